//! `fpgazip compare`.

mod advice;
mod costs;
mod html;
mod paper;
mod peers;
mod time;

use std::fmt;
use std::io::Write;
use std::path::{Path, PathBuf};

use fpgazip::{CodecName, Compressed, Error, Note};
use fpgazip_codec::Checker;
use rayon::prelude::*;
use serde::Serialize;

use crate::args::{Common, DecoderArgs};
use crate::failure::{for_each_file, usage};
use crate::link::{Conditions, LinkArgs, Time};
use crate::output::Outputs;
use crate::{console, input, table};

/// Show what each codec makes of a file, beside gzip, LZ4, zstd and xz
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Bitstreams, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Try only these codecs [default: all]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    codec: Vec<CodecName>,
    /// Leave out gzip, LZ4, zstd and xz
    #[arg(long)]
    no_peers: bool,
    /// Also write a page with pictures of where the bytes go, and charts; - for standard output
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// Overwrite a page that exists
    #[arg(short, long, requires = "html")]
    force: bool,
    #[command(flatten)]
    decoder: DecoderArgs,
    #[command(flatten)]
    link: LinkArgs,
}

const EXAMPLES: &str = "\
Examples:
  fpgazip compare top.bin
  fpgazip compare top.bin --html top.html
  fpgazip compare region.bit --port icap --source qspi
  fpgazip compare top.bit --for mcu --max-ram 1K";

pub fn run(args: &Args, common: &Common) -> anyhow::Result<()> {
    if args.html.is_some() && args.files.len() > 1 {
        return Err(usage("--html takes one file"));
    }
    for_each_file(&args.files, |path| {
        let contents = input::read(path, common)?;
        let Some(output) = &args.html else {
            return Ok(console::report(
                &compare(path, &contents, args, common)?,
                common,
            )?);
        };
        let mut page = Outputs::new(args.force, [path]).create(output)?;
        let comparison = compare(path, &contents, args, common)?;
        let original = fpgazip::gzip::look_inside(&contents, common.max_size)?.0;
        page.write_all(html::page(&comparison, &original)?.as_bytes())?;
        page.commit()?;
        Ok(console::report_beside(output, &comparison, common)?)
    })
}

#[derive(Serialize)]
struct Comparison {
    file: String,
    bytes: usize,
    /// What the times are for, with --port or --html.
    conditions: Option<Conditions>,
    codecs: Vec<CodecRow>,
    peers: Vec<PeerRow>,
    /// The codecs that cannot meet the options, each with the reason.
    left_out: Vec<String>,
    advice: advice::Advice,
}

#[derive(Serialize)]
struct CodecRow {
    name: CodecName,
    settings: String,
    #[serde(flatten)]
    size: Size,
    decoder_memory: usize,
    clocks_per_byte: Option<f64>,
    time: Option<Time>,
    core_luts: Option<usize>,
    cortex_m0: Option<costs::McuCost>,
    #[serde(skip)]
    feeds_port: bool,
}

#[derive(Serialize)]
struct PeerRow {
    name: &'static str,
    settings: &'static str,
    #[serde(flatten)]
    size: Size,
}

#[derive(Clone, Copy, Serialize)]
struct Size {
    bytes: usize,
    /// Compressed over uncompressed.
    ratio: f64,
    /// The paper's measure: uncompressed over compressed, times 100.
    efficiency_percent: f64,
}

impl Size {
    fn new(compressed: &[u8], original: &[u8]) -> Self {
        let (after, before) = (compressed.len() as f64, original.len() as f64);
        Self {
            bytes: compressed.len(),
            ratio: after / before.max(1.0),
            efficiency_percent: 100.0 * before / after,
        }
    }

    fn cells(self, name: &str) -> Vec<String> {
        vec![
            name.into(),
            self.bytes.to_string(),
            format!("{:.4}", self.ratio),
            format!("{:.0}%", self.efficiency_percent),
        ]
    }
}

impl CodecRow {
    fn new(mut compressed: Compressed, original: &[u8], conditions: Option<&Conditions>) -> Self {
        let time = conditions.and_then(|conditions| time::estimate(&compressed, conditions));
        let report = compressed.reports.remove(0);
        // Firmware holds the image without its wrapper.
        let image_len = Checker::new().update(&compressed.bytes);
        Self {
            core_luts: costs::core_luts(&report),
            cortex_m0: (image_len.ok()).and_then(|len| costs::cortex_m0(&report, len)),
            feeds_port: !report.notes.contains(&Note::PortNotFed),
            name: report.codec,
            settings: report.settings,
            size: Size::new(&compressed.bytes, original),
            decoder_memory: report.decoder_memory,
            clocks_per_byte: report.clocks_per_byte,
            time,
        }
    }
}

fn compare(
    path: &Path,
    contents: &[u8],
    args: &Args,
    common: &Common,
) -> anyhow::Result<Comparison> {
    let (original, note) = fpgazip::gzip::look_inside(contents, common.max_size)?;
    let file = console::name(path);
    if let Some(note) = note {
        console::warn(format_args!("{file}: {note}"));
    }
    let usual_port = || args.html.is_some().then(|| html::usual_port(&original));
    let port = args.decoder.port.or_else(usual_port);
    let conditions = port.map(|port| args.link.conditions(port, port.width()));
    let (mut codecs, mut left_out) = (Vec::new(), Vec::new());
    let wanted = |codec: &CodecName| args.codec.is_empty() || args.codec.contains(codec);
    for codec in CodecName::all().filter(wanted) {
        let mut options = args.decoder.options(common);
        options.codec = Some(codec);
        match fpgazip::compress(contents, &options) {
            Ok(compressed) => {
                codecs.push(CodecRow::new(compressed, &original, conditions.as_ref()))
            }
            Err(Error::Options(reason) | Error::Unfit(reason)) => left_out.push(reason),
            Err(error) => return Err(error.into()),
        }
    }
    let peers = peers::PEERS.into_par_iter().filter(|_| !args.no_peers);
    let peers = peers.map(|(name, settings, compress)| {
        let size = Size::new(&compress(&original)?, &original);
        Ok(PeerRow {
            name,
            settings,
            size,
        })
    });
    Ok(Comparison {
        file,
        bytes: original.len(),
        conditions,
        advice: advice::Advice::new(&codecs),
        codecs,
        peers: peers.collect::<anyhow::Result<_>>()?,
        left_out,
    })
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}: {} bytes", self.file, self.bytes)?;
        let headings = [
            "codec",
            "bytes",
            "ratio",
            "efficiency",
            "RAM",
            "clocks/byte",
        ];
        let mut rows = vec![table::headings(&headings)];
        for row in &self.codecs {
            let clocks = row.clocks_per_byte.map(|clocks| format!("{clocks:.2}"));
            let costs = vec![row.decoder_memory.to_string(), table::optional(clocks)];
            rows.push([row.size.cells(&row.settings), costs].concat());
        }
        rows.extend(self.peers.iter().map(|row| row.size.cells(row.settings)));
        table::write(f, &rows)?;
        paper::write(f, &self.codecs)?;
        if let Some(conditions) = &self.conditions {
            time::write(f, &self.codecs, conditions)?;
        }
        self.advice.write(f, &self.codecs)?;
        (self.left_out.iter()).try_for_each(|reason| writeln!(f, "left out: {reason}"))
    }
}
