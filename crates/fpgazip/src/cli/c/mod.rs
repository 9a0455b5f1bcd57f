//! `fpgazip c`: a decoder in C, and the image as an array.

mod array;
mod decoder;

use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use anyhow::{Context, bail};
use fpgazip::{Archive, Error};
use fpgazip_codec::runs::RunCode;
use serde::Serialize;

use crate::args::{CodecArgs, Common};
use crate::console;
use crate::failure::{about, usage};
use crate::files::{self, Output};
use array::Array;
use decoder::Decoder;

/// Write a decoder in C for a compressed file, and the file as an array
#[derive(clap::Args)]
#[command(after_help = "Examples:
  fpgazip compress top.bin --for mcu
  fpgazip c --from top.bin.fpz -o firmware
  fpgazip c --from top.raw --raw --codec agc -m 4 -o firmware")]
pub struct Args {
    /// The compressed file or set, or - for standard input
    #[arg(long, value_name = "FILE.fpz")]
    from: PathBuf,
    /// The folder for fpgazip.c, fpgazip.h, NAME.c and NAME.h
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// The name of the array and of its files
    #[arg(long, default_value = "fpgazip_image", value_parser = array::check_name)]
    name: String,
    /// Overwrite existing files
    #[arg(short, long)]
    force: bool,
    /// Read a raw stream, for the smallest decoder: no header and no checks
    #[arg(long)]
    raw: bool,
    #[command(flatten)]
    codec: CodecArgs,
}

pub fn run(args: &Args, common: &Common) -> anyhow::Result<()> {
    if files::is_standard_stream(&args.output) {
        return Err(usage("c writes four files, so -o must name a folder"));
    }
    let raw_code = args.codec.raw_code(args.raw)?;
    let (decoder, array) = about(&args.from, read(&args.from, raw_code, common))?;
    let texts = [
        ("fpgazip.h".into(), decoder.header()),
        ("fpgazip.c".into(), decoder.source()),
        (format!("{}.h", args.name), array.header(&args.name)),
        (format!("{}.c", args.name), array.source(&args.name)),
    ];
    let texts = texts.map(|(name, text)| (args.output.join(name), text));
    write_together(&texts, args)?;

    let update_command = match raw_code.and_then(RunCode::group) {
        Some(group) => format!("fpgazip compress --raw --codec agc -m {} NEW", group.m()),
        None => {
            let set = if array.members.is_empty() {
                ""
            } else {
                "--set "
            };
            let old = shell_word(&console::name(&args.from));
            format!("fpgazip compress --for mcu --like {old} {set}NEW")
        }
    };
    let report = Report {
        files: texts.map(|(path, _)| console::name(&path)),
        decoder: decoder.to_string(),
        decoder_memory: decoder.memory(),
        image_bytes: array.bytes.len(),
        update_command,
    };
    Ok(console::report(&report, common)?)
}

/// Decodes the file first, so that nothing damaged is built into firmware.
fn read(path: &Path, raw: Option<RunCode>, common: &Common) -> anyhow::Result<(Decoder, Array)> {
    let mut array = Array {
        bytes: files::read(path, common)?,
        members: Vec::new(),
    };
    if let Some(code) = raw {
        let decoder = Decoder::for_raw(code)?;
        if files::is_fpz(&array.bytes) && Archive::open(Cursor::new(&array.bytes))?.check(0).is_ok()
        {
            bail!("this is an .fpz and not a raw stream; leave out --raw");
        }
        fpgazip::raw::decompress(&array.bytes[..], code, std::io::sink(), common.max_size)?;
        return Ok((decoder, array));
    }
    let mut archive = Archive::open(Cursor::new(&array.bytes))?;
    archive.set_max_size(common.max_size);
    let headers = (0..archive.count()).map(|index| archive.check(index));
    let headers = headers.collect::<Result<Vec<_>, _>>()?;
    let names = (0..).map_while(|index| archive.name(index));
    let members: Vec<_> = names.map(<[u8]>::to_vec).collect();
    let decoder = Decoder::for_images(&headers, !members.is_empty())?;
    for index in 0..archive.count() {
        let restored = archive.restore(index, std::io::sink());
        restored.with_context(|| format!("image {index}"))?;
    }
    if members.is_empty() {
        // Firmware has no use for the wrapper.
        array.bytes = archive.image(0)?;
    }
    array.members = members;
    Ok((decoder, array))
}

/// No file gets its name until all are written.
fn write_together(texts: &[(PathBuf, String)], args: &Args) -> Result<(), anyhow::Error> {
    about(
        &args.output,
        fs::create_dir_all(&args.output).map_err(Into::into),
    )?;
    let mut outputs = Vec::new();
    for (path, text) in texts {
        let mut output = Output::create(path, args.force, &[&args.from])?;
        output.write_all(text.as_bytes())?;
        outputs.push(output);
    }
    let committed: Result<(), Error> = outputs.into_iter().try_for_each(Output::commit);
    Ok(committed?)
}

fn shell_word(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "._-/+".contains(c);
    match text.chars().all(is_plain) {
        true => text.into(),
        false => format!("'{}'", text.replace('\'', r"'\''")),
    }
}

#[derive(Serialize)]
struct Report {
    files: [String; 4],
    decoder: String,
    decoder_memory: usize,
    image_bytes: usize,
    update_command: String,
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [decoder_h, decoder_c, array_h, array_c] = &self.files;
        let (decoder, memory) = (&self.decoder, self.decoder_memory);
        writeln!(
            f,
            "{decoder_c}, {decoder_h}: {decoder}, at most {memory} bytes of state"
        )?;
        writeln!(f, "{array_c}, {array_h}: {} bytes", self.image_bytes)?;
        write!(f, "This decoder also reads: {}", self.update_command)
    }
}
