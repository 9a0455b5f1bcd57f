//! `fpgazip verilog`.

use std::fmt;
use std::io::Write;
use std::path::PathBuf;

use serde::Serialize;

use crate::args::Common;
use crate::console;
use crate::core_args::CoreArgs;
use crate::output::Outputs;

/// Write a decoder core as one Verilog-2005 file
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    core: CoreArgs,
    /// The output, or - for standard output
    #[arg(short, long, value_name = "OUT.v")]
    output: PathBuf,
    /// Overwrite an output that exists
    #[arg(short, long)]
    force: bool,
}

const EXAMPLES: &str = "\
Examples:
  fpgazip verilog --from top.bin.fpz -o decoder.v
  fpgazip verilog --from top.bin.fpz --port ice40-spi --clock-mhz 12 --name boot -o boot.v
  fpgazip verilog --codec agc --width 32 --name unzip -o unzip.v
  fpgazip verilog --codec agc -m 2 --bare --width 1 -o tiny.v";

pub fn run(args: &Args, common: &Common) -> anyhow::Result<()> {
    let spec = args.core.spec(common)?;
    let design = args.core.design(&spec)?;
    let mut output = Outputs::new(args.force, &args.core.from).create(&args.output)?;
    output.write_all(design.verilog.as_bytes())?;
    output.commit()?;
    let written = Written {
        output: console::name(&args.output),
        top: design.top(),
        core: args.core.describe(&spec),
        codec: spec.codec.name(),
        framing: spec.framing.names().collect(),
        width: spec.width,
        bare: spec.bare,
        compress_command: args.core.compress_command(&spec),
    };
    Ok(console::report_beside(&args.output, &written, common)?)
}

#[derive(Serialize)]
struct Written<'a> {
    output: String,
    top: &'a str,
    core: String,
    codec: &'static str,
    framing: Vec<&'static str>,
    width: usize,
    bare: bool,
    compress_command: String,
}

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}: module {}, {}", self.output, self.top, self.core)?;
        write!(f, "Make its input with: {}", self.compress_command)
    }
}
