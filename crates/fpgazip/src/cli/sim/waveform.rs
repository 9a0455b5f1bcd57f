//! The waveforms that `fpgazip sim` writes.

use std::io::{self, BufWriter, Write};
use std::ops::Range;
use std::path::Path;

use fpgazip_sim::{Trace, write_vcd};

use crate::console;
use crate::output::{Output, Outputs};

/// The clocks before a difference that its waveform shows, unless `--vcd` asks for all.
const CLOCKS_BEFORE: u64 = 1000;

/// The output of `--vcd`.
pub struct Waveform {
    output: Output,
    name: String,
}

impl Waveform {
    pub fn create(outputs: &mut Outputs, path: &Path) -> anyhow::Result<Self> {
        Ok(Self {
            output: outputs.create(path)?,
            name: console::name(path),
        })
    }

    /// Writes every clock, and gives the file's name.
    pub fn write(mut self, trace: &mut Trace) -> anyhow::Result<String> {
        write_clocks(trace, 0..u64::MAX, &mut self.output)?;
        self.output.commit()?;
        Ok(self.name)
    }
}

/// Writes the clocks before a difference into a new file, and gives its name.
pub fn write_up_to(trace: &mut Trace, clock: u64) -> anyhow::Result<String> {
    let mut builder = tempfile::Builder::new();
    // Not in the scratch folder, which goes with the run.
    let mut file = (builder.prefix("fpgazip-").suffix(".vcd")).tempfile_in(std::env::temp_dir())?;
    write_clocks(
        trace,
        clock.saturating_sub(CLOCKS_BEFORE)..clock + 1,
        &mut file,
    )?;
    Ok(console::name(&file.keep()?.1))
}

fn write_clocks(trace: &mut Trace, clocks: Range<u64>, file: &mut dyn Write) -> io::Result<()> {
    let mut file = BufWriter::new(file);
    write_vcd(trace, clocks, &mut file).and_then(|()| file.flush())
}
