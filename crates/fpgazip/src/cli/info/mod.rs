//! `fpgazip info`.

mod compressed;
pub mod runs;

use std::fmt;
use std::path::PathBuf;

use fpgazip_bitstream::{Description, Order, describe, unwrap};
use serde::Serialize;

use crate::args::Common;
use crate::failure::for_each_file;
use crate::{console, input};

/// Describe a bitstream or a compressed file
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  fpgazip info top.bit\n  fpgazip info top.bit.fpz --json")]
pub struct Args {
    /// Bitstreams or compressed files, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub fn run(args: &Args, common: &Common) -> anyhow::Result<()> {
    for_each_file(&args.files, |path| {
        let (file, contents) = (console::name(path), input::read(path, common)?);
        if input::is_fpz(&contents) {
            let description = compressed::describe(file, &contents, common)?;
            return Ok(console::report(&description, common)?);
        }
        let (inside, note) = fpgazip::gzip::look_inside(&contents, common.max_size)?;
        let description = Bitstream {
            file,
            kind: "bitstream",
            bytes: inside.len(),
            notes: note.into_iter().collect(),
            contents: describe(&inside),
            runs: runs::Statistics::of(&unwrap(&inside, Order::VENDOR).payload),
        };
        Ok(console::report(&description, common)?)
    })
}

#[derive(Serialize)]
struct Bitstream {
    file: String,
    kind: &'static str,
    bytes: usize,
    notes: Vec<fpgazip::Note>,
    #[serde(flatten)]
    contents: Description,
    runs: runs::Statistics,
}

impl fmt::Display for Bitstream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}: {} bytes", self.file, self.bytes)?;
        for note in &self.notes {
            writeln!(f, "note: {note}")?;
        }
        self.contents.fmt(f)?;
        self.runs.fmt(f)
    }
}
