//! Inputs and outputs, each a file or `-`.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use fpgazip::atomic::AtomicFile;
use fpgazip::{Archive, Base, Error};

use crate::args::Common;
use crate::failure::{about, usage};

/// Input from a pipe is kept in memory up to here, and in a temporary file beyond.
const SPOOL_LEN: usize = 1 << 21;

pub trait ReadSeek: Read + Seek {}
impl<T: Read + Seek> ReadSeek for T {}

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(match is_standard_stream(path) {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path)?),
    })
}

/// The whole of an input, if it is within `--max-size`.
pub fn read(path: &Path, common: &Common) -> Result<Vec<u8>, Error> {
    let limit = common.max_size;
    let len = regular_len(path).unwrap_or(0);
    if len > limit {
        return Err(Error::TooLarge { limit });
    }
    let mut contents = Vec::new();
    let reserved = contents.try_reserve_exact(len as usize);
    reserved.map_err(|_| io::Error::from(io::ErrorKind::OutOfMemory))?;
    let mut input = open(path)?.take(limit.saturating_add(1));
    if input.read_to_end(&mut contents)? as u64 > limit {
        return Err(Error::TooLarge { limit });
    }
    Ok(contents)
}

fn regular_len(path: &Path) -> Option<u64> {
    let metadata = path.metadata().ok()?;
    (metadata.is_file() && !is_standard_stream(path)).then_some(metadata.len())
}

/// Opens an `.fpz`. It is checked before it is decoded, so a pipe is copied first.
pub fn open_archive(path: &Path, common: &Common) -> Result<Archive<Box<dyn ReadSeek>>, Error> {
    let limit = common.max_size;
    let input: Box<dyn ReadSeek> = if regular_len(path).is_some() {
        Box::new(File::open(path)?)
    } else {
        let mut spool = tempfile::spooled_tempfile(SPOOL_LEN);
        let mut input = open(path)?;
        io::copy(&mut input.by_ref().take(3), &mut spool)?;
        spool.rewind()?;
        let mut start = Vec::new();
        spool.read_to_end(&mut start)?;
        // An endless stream of something else is refused at once.
        if is_fpz(&start) && io::copy(&mut input.take(limit), &mut spool)? == limit {
            return Err(Error::TooLarge { limit });
        }
        Box::new(spool)
    };
    let mut archive = Archive::open(input)?;
    archive.set_max_size(limit);
    Ok(archive)
}

/// Reads what `--base` names, if anything, for use with `inputs`.
pub fn read_base(
    path: Option<&Path>,
    inputs: &[PathBuf],
    common: &Common,
) -> anyhow::Result<Option<Base>> {
    let Some(path) = path else {
        return Ok(None);
    };
    if is_standard_stream(path) && inputs.iter().any(|input| is_standard_stream(input)) {
        return Err(usage("standard input cannot be both an input and the base"));
    }
    let base = read(path, common).and_then(|file| Base::new(&file, common.max_size));
    about(path, base.map(Some).map_err(Into::into))
}

pub fn is_fpz(contents: &[u8]) -> bool {
    contents.starts_with(b"FPZ") || contents.starts_with(b"FPS")
}

/// Where a result goes. A file appears only on [`commit`](Self::commit).
pub enum Output {
    Standard(io::Stdout),
    File(AtomicFile),
}

impl Output {
    /// Fails if `path` is one of `inputs`, or if it exists and `force` is off.
    pub fn create(path: &Path, force: bool, inputs: &[&Path]) -> Result<Self, Error> {
        if is_standard_stream(path) {
            return Ok(Self::Standard(io::stdout()));
        }
        static WRITTEN: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
        let name = std::path::absolute(path)?;
        let is_new = WRITTEN.lock().is_ok_and(|mut paths| paths.insert(name));
        if !is_new && path.is_file() {
            let cause = io::Error::other("is the output of two inputs");
            return Err(Error::File {
                path: path.to_owned(),
                cause,
            });
        }
        let file_behind = |&input: &&'_ Path| match is_standard_stream(input) {
            true => Path::new("/dev/stdin").to_owned(),
            false => input.to_owned(),
        };
        let inputs: Vec<_> = inputs.iter().map(file_behind).collect();
        let inputs: Vec<&Path> = inputs.iter().map(AsRef::as_ref).collect();
        AtomicFile::create(path, force, &inputs).map(Self::File)
    }

    /// Lets go of the file's handle, for when many outputs wait to be committed together.
    pub fn close(&mut self) {
        if let Self::File(file) = self {
            file.close();
        }
    }

    pub fn commit(self) -> Result<(), Error> {
        match self {
            Self::Standard(mut stream) => Ok(stream.flush()?),
            Self::File(file) => file.commit(),
        }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Standard(stream) => stream.write(bytes),
            Self::File(file) => file.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self {
            Self::Standard(stream) => stream.flush(),
            Self::File(file) => file.flush(),
        }
    }
}
