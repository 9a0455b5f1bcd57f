//! Flags that several subcommands share.

use std::num::NonZeroUsize;

use clap::ValueEnum;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use fpgazip::{CodecName, Options, Port, RunOptions, Target};
use fpgazip_codec::framing::Framing;
use fpgazip_codec::runs::{RunCode, Symbols};

use crate::failure::usage;

#[derive(clap::Args)]
#[command(next_help_heading = "Common options")]
pub struct Common {
    /// Report as JSON, one object a line
    #[arg(long, global = true)]
    pub json: bool,
    /// Use at most this many threads [default: one for each core]
    #[arg(long, global = true, value_name = "N", value_parser = threads)]
    pub threads: Option<NonZeroUsize>,
    /// Refuse to read or restore a file, or a whole set, larger than this
    #[arg(long, global = true, value_name = "BYTES", default_value = "1G", value_parser = size::<u64>)]
    pub max_size: u64,
}

fn threads(text: &str) -> Result<NonZeroUsize, &'static str> {
    let threads = text.parse().ok().filter(|n: &NonZeroUsize| n.get() <= 1024);
    threads.ok_or("expected a number from 1 to 1024")
}

/// Reads a number of bytes such as `4096`, `4K` or `4KiB`.
pub fn size<T: TryFrom<u64>>(text: &str) -> Result<T, &'static str> {
    let digits = text.trim_end_matches(char::is_alphabetic);
    let shift = match text[digits.len()..].to_ascii_lowercase().as_str() {
        "" | "b" => Some(0),
        "k" | "kib" => Some(10),
        "m" | "mib" => Some(20),
        "g" | "gib" => Some(30),
        _ => None,
    };
    let bytes = || digits.parse::<u64>().ok()?.checked_mul(1 << shift?);
    let bytes = bytes().and_then(|bytes| bytes.try_into().ok());
    bytes.ok_or("expected a number of bytes, such as 4096, 4K, 16M or 2G")
}

/// What the decoder can afford.
#[derive(clap::Args)]
pub struct DecoderArgs {
    /// The kind of decoder that must read the result [default: core, if the codec has one]
    #[arg(long = "for", value_name = "DECODER")]
    pub target: Option<Target>,
    /// The most memory that the decoder may need [default: 4096; no limit for host]
    #[arg(long, value_name = "BYTES", value_parser = size::<usize>)]
    pub max_ram: Option<usize>,
    /// The port that the decoder must keep fed
    #[arg(long, value_name = "NAME")]
    pub port: Option<Port>,
}

impl DecoderArgs {
    pub fn options(&self, common: &Common) -> Options {
        let mut options = Options::default();
        options.target = self.target;
        options.max_ram = self.max_ram;
        options.port = self.port;
        options.max_size = common.max_size;
        options
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum LgSymbols {
    /// Zero runs
    Runs,
    /// Bytes
    Bytes,
    /// Each byte's signed difference from the one before
    Differences,
}

/// A codec and its parameters.
#[derive(clap::Args)]
pub struct CodecArgs {
    /// The codec
    #[arg(long, value_name = "NAME")]
    pub codec: Option<CodecName>,
    /// The group size of a run code; for rle, the bits of a count
    #[arg(short, value_name = "M")]
    pub m: Option<u32>,
    /// lg: what the numbers stand for [default: runs]
    #[arg(long, value_name = "KIND", hide_short_help = true)]
    symbols: Option<LgSymbols>,
    /// lg: the bits of the longest codeword [default: 32]
    #[arg(long, value_name = "BITS", hide_short_help = true)]
    limit: Option<u8>,
    /// lg: the bits of an escaped number, L [default: 24 for runs; 8 for bytes and in `code`]
    #[arg(long, value_name = "BITS", hide_short_help = true)]
    value_bits: Option<u8>,
    /// lg: the escape holds n - 1, as in JPEG-LS
    #[arg(long, hide_short_help = true)]
    jpeg_ls: bool,
    /// unary: n zeros and a 1, in place of n ones and a 0
    #[arg(long, hide_short_help = true)]
    zeros: bool,
}

impl CodecArgs {
    pub fn form(&self) -> RunOptions {
        RunOptions {
            lg_symbols: self.symbols.map(|symbols| match symbols {
                LgSymbols::Runs => Symbols::Runs,
                LgSymbols::Bytes => Symbols::Bytes,
                LgSymbols::Differences => Symbols::Differences,
            }),
            lg_limit: self.limit,
            lg_value_bits: self.value_bits,
            lg_escape_minus_one: self.jpeg_ls,
            unary_zeros: self.zeros,
        }
    }

    /// The run code, where nothing else can tell it: the codec and its m must be given.
    pub fn run_code(&self, form: RunOptions) -> anyhow::Result<RunCode> {
        let codec = self.codec.ok_or_else(|| usage("this needs --codec"))?;
        let code = fpgazip::run_code(codec, self.m, form)?;
        let code = code.ok_or_else(|| usage(format!("{codec} is not an integer code")))?;
        if self.m.is_none() && (code.group().is_some() || codec == CodecName::Rle) {
            return Err(usage(format!("{codec} needs -m")));
        }
        Ok(code)
    }

    /// The code of a raw stream if `raw`. An `.fpz` names its own.
    pub fn raw_code(&self, raw: bool) -> anyhow::Result<Option<RunCode>> {
        if raw {
            return self.run_code(self.form()).map(Some);
        }
        if self.codec.is_some() || self.m.is_some() || self.form() != RunOptions::default() {
            return Err(usage(
                "an .fpz names its codec; --codec and -m go with --raw",
            ));
        }
        Ok(None)
    }
}

/// Each framing that a core can have, named after its last stage.
fn hardware_framings() -> impl Iterator<Item = (&'static str, Framing)> {
    let framings = (1..=Framing::HARDWARE.bits()).filter_map(Framing::from_field);
    let framings = framings.filter(|&framing| Framing::HARDWARE.contains(framing));
    framings.filter_map(|framing| Some((framing.names().last()?, framing)))
}

pub fn framing_parser() -> impl TypedValueParser<Value = Framing> {
    let names = PossibleValuesParser::new(hardware_framings().map(|(name, _)| name));
    names.try_map(|name| {
        let found = hardware_framings().find(|&(known, _)| known == name);
        found.map(|(_, framing)| framing).ok_or("no such framing")
    })
}
