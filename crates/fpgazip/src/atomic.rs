//! Output files that appear whole or not at all.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::TempPath;

use crate::Error;

/// The temporary files that exist now.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes every unfinished file and calls `exit`, before another can be started or committed.
pub fn abandon_all(exit: impl FnOnce()) {
    let paths = unfinished();
    for path in paths.iter() {
        // There is nobody left to tell.
        let _ = fs::remove_file(path);
    }
    exit();
}

/// A file that is written under a temporary name beside its own. Dropping it removes it.
#[derive(Debug)]
pub struct AtomicFile {
    file: Option<File>,
    /// `None` for a device or a pipe, which is written in place.
    temporary: Option<TempPath>,
    /// As the user named it, and with links followed.
    path: PathBuf,
    target: PathBuf,
    overwrite: bool,
}

impl AtomicFile {
    /// Fails if `path` is one of `inputs`, or if it exists and `overwrite` is off.
    pub fn create(path: &Path, overwrite: bool, inputs: &[&Path]) -> Result<Self, Error> {
        let failed = Error::file(path);
        let mut output = Self {
            file: None,
            temporary: None,
            path: path.to_owned(),
            target: fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()),
            overwrite,
        };
        let existing = fs::metadata(path).ok();
        let is_this = |input: &&Path| {
            input.is_file() && same_file::is_same_file(input, path).unwrap_or(false)
        };
        match &existing {
            Some(found) if found.is_dir() => {
                return Err(failed(io::ErrorKind::IsADirectory.into()));
            }
            Some(found) if !found.is_file() => {
                output.file = Some(File::options().write(true).open(path).map_err(failed)?);
                return Ok(output);
            }
            Some(_) if inputs.iter().any(is_this) => {
                return Err(failed(io::Error::other("is both the input and the output")));
            }
            Some(_) if !overwrite => return Err(failed(already_exists())),
            _ => {}
        }
        let folder = output.target.parent().unwrap_or(Path::new(""));
        let mut paths = unfinished();
        let mut builder = tempfile::Builder::new();
        // Made by name, it gets the user's usual permissions and not a temporary file's.
        let made = (builder.prefix(".fpgazip-")).make_in(folder, |path| File::create_new(path));
        let (file, temporary) = made.map_err(&failed)?.into_parts();
        paths.push(temporary.to_path_buf());
        drop(paths);
        output.temporary = Some(temporary);
        if let Some(existing) = existing {
            file.set_permissions(existing.permissions())
                .map_err(failed)?;
        }
        output.file = Some(file);
        Ok(output)
    }

    /// Closes the file, which then waits for [`commit`](Self::commit) without holding a handle.
    pub fn close(&mut self) {
        self.file = None;
    }

    /// Gives the file its name.
    pub fn commit(mut self) -> Result<(), Error> {
        self.close();
        let Some(temporary) = self.temporary.take() else {
            return Ok(());
        };
        let mut paths = unfinished();
        paths.retain(|path| *path != *temporary);
        let renamed = match self.overwrite {
            true => temporary.persist(&self.target),
            false => temporary.persist_noclobber(&self.target),
        };
        renamed.map_err(|failure| match failure.error.kind() {
            io::ErrorKind::AlreadyExists => Error::file(&self.path)(already_exists()),
            _ => Error::file(&self.path)(failure.error),
        })
    }
}

fn already_exists() -> io::Error {
    io::Error::new(io::ErrorKind::AlreadyExists, "exists; -f overwrites it")
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let file = self.file.as_mut().ok_or(io::ErrorKind::NotConnected)?;
        file.write(bytes).map_err(|cause| match cause.kind() {
            io::ErrorKind::Interrupted => cause,
            kind => io::Error::new(kind, Error::file(&self.path)(cause)),
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Drop for AtomicFile {
    fn drop(&mut self) {
        self.close();
        if let Some(temporary) = self.temporary.take() {
            let mut paths = unfinished();
            paths.retain(|path| *path != *temporary);
            drop(temporary);
        }
    }
}
