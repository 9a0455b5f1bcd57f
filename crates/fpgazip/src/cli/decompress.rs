//! `fpgazip decompress`.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::{fmt, fs, io};

use anyhow::Context;
use fpgazip::Archive;
use fpgazip_codec::runs::RunCode;
use serde::Serialize;

use crate::args::{CodecArgs, Common};
use crate::console;
use crate::failure::{for_each_file, usage};
use crate::files::{self, Output, ReadSeek, is_standard_stream};

/// Restore the files that were compressed
///
/// The stored bytes are checked before anything is written. A set's images are restored under
/// their names, all or none.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Compressed files, or - for standard input
    #[arg(required = true, value_name = "IN")]
    inputs: Vec<PathBuf>,
    /// The output, or - for standard output; for a whole set, a folder [default: IN without .fpz]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Overwrite an output that exists
    #[arg(short, long)]
    force: bool,
    /// Write what the FPGA is sent, without the file's header or text form
    #[arg(long)]
    payload: bool,
    /// Restore only this image of a set, counted from 0
    #[arg(long, value_name = "N")]
    image: Option<usize>,
    /// The image that an update was made against
    #[arg(long, value_name = "OLD", conflicts_with = "raw")]
    base: Option<PathBuf>,
    /// Read a raw stream, whose --codec and -m must be given
    #[arg(long, conflicts_with = "image")]
    raw: bool,
    #[command(flatten)]
    codec: CodecArgs,
}

const EXAMPLES: &str = "\
Examples:
  fpgazip decompress top.bit.fpz
  fpgazip decompress top.bit.fpz --payload -o top.bin
  fpgazip decompress images.fpz --image 1 -o -
  fpgazip decompress new.bin.fpz --base old.bin
  fpgazip decompress top.raw --raw --codec agc -m 2 -o top.bin";

type Input = Archive<Box<dyn ReadSeek>>;

pub fn run(args: &Args, common: &Common) -> anyhow::Result<()> {
    if args.output.is_some() && args.inputs.len() > 1 {
        return Err(usage("-o takes one input"));
    }
    let raw_code = args.codec.raw_code(args.raw)?;
    let base = files::read_base(args.base.as_deref(), &args.inputs, common)?;
    for_each_file(&args.inputs, |input| {
        let job = Job {
            args,
            input,
            common,
        };
        match raw_code {
            Some(code) => job.restore_raw(code),
            None => {
                let mut archive = files::open_archive(input, common)?;
                if let Some(base) = &base {
                    archive.set_base(base.clone());
                }
                job.restore(archive)
            }
        }
    })
}

struct Job<'a> {
    args: &'a Args,
    input: &'a Path,
    common: &'a Common,
}

impl Job<'_> {
    fn restore_raw(&self, code: RunCode) -> anyhow::Result<()> {
        let stream = io::BufReader::new(files::open(self.input)?);
        let path = (self.args.output.clone()).map_or_else(|| self.name_without_fpz(), Ok)?;
        let mut file = Output::create(&path, self.args.force, &[self.input])?;
        let len = fpgazip::raw::decompress(stream, code, &mut file, self.common.max_size)?;
        self.commit(vec![(path, file, len)])
    }

    fn restore(&self, mut archive: Input) -> anyhow::Result<()> {
        let whole_set = archive.name(0).is_some() && self.args.image.is_none();
        let index = self.args.image.unwrap_or(0);
        match &self.args.output {
            Some(output) if whole_set && is_standard_stream(output) => Err(usage(
                "this is a set; choose an image with --image, or give -o a folder",
            )),
            output if whole_set => {
                let folder = output.as_deref().unwrap_or(self.folder());
                let made = output.is_some() && !folder.exists();
                if made {
                    fs::create_dir_all(folder).with_context(|| console::name(folder))?;
                }
                self.restore_set(archive, folder).inspect_err(|_| {
                    // It is empty, and the first error is the one to report.
                    let _ = made.then(|| fs::remove_dir(folder));
                })
            }
            output => {
                let path = match output {
                    Some(output) => output.clone(),
                    None => self.default_name(&mut archive, index, self.folder())?,
                };
                self.commit(vec![self.write(&mut archive, index, path)?])
            }
        }
    }

    fn restore_set(&self, mut archive: Input, folder: &Path) -> anyhow::Result<()> {
        let mut names = std::collections::HashSet::new();
        let indices = 0..archive.count();
        let mut write = |index| {
            let path = self.default_name(&mut archive, index, folder)?;
            anyhow::ensure!(
                names.insert(path.clone()),
                "two payloads would be named {}; take them with --image and -o",
                console::name(&path)
            );
            self.write(&mut archive, index, path)
        };
        let written = indices.map(|index| write(index).with_context(|| format!("image {index}")));
        self.commit(written.collect::<anyhow::Result<_>>()?)
    }

    fn write(
        &self,
        archive: &mut Input,
        index: usize,
        path: PathBuf,
    ) -> anyhow::Result<(PathBuf, Output, u64)> {
        let inputs: Vec<&Path> = self
            .args
            .base
            .as_deref()
            .into_iter()
            .chain([self.input])
            .collect();
        let mut file = Output::create(&path, self.args.force, &inputs)?;
        let len = match self.args.payload {
            true => archive.restore_payload(index, &mut file)?,
            false => archive.restore(index, &mut file)?,
        };
        file.close();
        Ok((path, file, len))
    }

    fn commit(&self, written: Vec<(PathBuf, Output, u64)>) -> anyhow::Result<()> {
        let mut summaries = Vec::new();
        for (path, file, output_bytes) in written {
            file.commit()?;
            summaries.push((path, output_bytes));
        }
        for (path, output_bytes) in summaries {
            let summary = Summary {
                input: console::name(self.input),
                output: console::name(&path),
                output_bytes,
            };
            if self.common.json || !is_standard_stream(&path) {
                console::report_beside(&path, &summary, self.common)?;
            }
        }
        Ok(())
    }

    fn folder(&self) -> &Path {
        let parent = self.input.parent().filter(|parent| *parent != "");
        parent.unwrap_or(Path::new("."))
    }

    fn default_name(
        &self,
        archive: &mut Input,
        index: usize,
        folder: &Path,
    ) -> anyhow::Result<PathBuf> {
        let has_wrapper = archive.check(index)?.flags.wrapper;
        let path = match archive.name(index) {
            Some(name) => folder.join(member_name(name)?),
            None => self.name_without_fpz()?,
        };
        // A payload must not pass for the `.bit` or the text that it came from.
        let renamed = self.args.payload && has_wrapper && !is_standard_stream(&path);
        Ok(match renamed {
            true => path.with_extension("bin"),
            false => path,
        })
    }

    fn name_without_fpz(&self) -> anyhow::Result<PathBuf> {
        match self.input.extension() {
            Some(end) if end.eq_ignore_ascii_case("fpz") => Ok(self.input.with_extension("")),
            _ if is_standard_stream(self.input) => Ok(self.input.to_owned()),
            _ => Err(usage(
                "the name does not end in .fpz; name the output with -o",
            )),
        }
    }
}

/// The library has refused separators; this also refuses what else the system takes for a path.
fn member_name(name: &[u8]) -> anyhow::Result<&OsStr> {
    #[cfg(unix)]
    let name = <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(name);
    #[cfg(not(unix))]
    let name = OsStr::new(str::from_utf8(name)?);
    let plain = Path::new(name).file_name().filter(|&last| last == name);
    plain.context("a name in the set is not that of a file; use --image and -o")
}

#[derive(Serialize)]
struct Summary {
    input: String,
    output: String,
    output_bytes: u64,
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (input, output) = (&self.input, &self.output);
        write!(f, "{input} -> {output}: {} bytes", self.output_bytes)
    }
}
