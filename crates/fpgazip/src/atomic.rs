//! Output files that appear whole or not at all.

use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempPath;

use crate::Error;
use crate::unfinished::{Unfinished, uninterrupted};

/// A file that is written under a temporary name beside its own. Dropping it removes it.
///
/// That name exists only from the first write on, so a run that the system kills while it
/// compresses leaves nothing.
#[derive(Debug)]
pub struct AtomicFile {
    file: Option<File>,
    place: Place,
    /// As the user named it, and with links followed.
    path: PathBuf,
    target: PathBuf,
    overwrite: bool,
    /// Those of the file that is replaced.
    permissions: Option<Permissions>,
}

#[derive(Debug)]
enum Place {
    NotYet,
    Temporary(TempPath, Unfinished),
    /// A device or a pipe is written in place.
    Device,
}

impl AtomicFile {
    /// Fails if `path` is one of `inputs`, or if it exists and `overwrite` is off.
    pub fn create(
        path: &Path,
        overwrite: bool,
        inputs: &[impl AsRef<Path>],
    ) -> Result<Self, Error> {
        let failed = Error::file(path);
        let existing = fs::metadata(path).ok();
        let mut output = Self {
            file: None,
            place: Place::NotYet,
            path: path.to_owned(),
            target: without_links(path).map_err(&failed)?,
            overwrite,
            permissions: existing.as_ref().map(fs::Metadata::permissions),
        };
        let is_this =
            |input: &Path| input.is_file() && same_file::is_same_file(input, path).unwrap_or(false);
        match existing {
            Some(found) if found.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            None if path.to_string_lossy().ends_with(std::path::is_separator) => {
                Err(io::ErrorKind::IsADirectory.into())
            }
            Some(found) if !found.is_file() => File::options().write(true).open(path).map(|file| {
                (output.file, output.place) = (Some(file), Place::Device);
            }),
            Some(_) if inputs.iter().map(AsRef::as_ref).any(is_this) => {
                Err(io::Error::other("is both the input and the output"))
            }
            Some(_) if !overwrite => Err(already_exists()),
            // A folder that cannot be written is reported before the work.
            _ => output.make_temporary().map(drop),
        }
        .map_err(failed)?;
        Ok(output)
    }

    /// The same for all names of one output.
    pub fn target(&self) -> &Path {
        &self.target
    }

    fn make_temporary(&self) -> io::Result<(File, Place)> {
        let folder = self.target.parent().unwrap_or(Path::new(""));
        let make = || {
            let mut builder = tempfile::Builder::new();
            // Made by name, it gets the user's usual permissions and not a temporary file's.
            let made = (builder.prefix(".fpgazip-")).make_in(folder, |path| File::create_new(path));
            made.map(|made| (made.path().to_owned(), made.into_parts()))
        };
        let (unfinished, (file, temporary)) = Unfinished::new(make, |path| fs::remove_file(path))?;
        if let Some(permissions) = &self.permissions {
            file.set_permissions(permissions.clone())?;
        }
        Ok((file, Place::Temporary(temporary, unfinished)))
    }

    fn start(&mut self) -> io::Result<()> {
        if let Place::NotYet = self.place {
            let (file, place) = self.make_temporary()?;
            (self.file, self.place) = (Some(file), place);
        }
        Ok(())
    }

    /// Closes the file, which then waits for [`commit`] without holding a handle.
    pub fn close(&mut self) -> Result<(), Error> {
        self.start().map_err(Error::file(&self.path))?;
        self.file = None;
        Ok(())
    }
}

/// Gives the files their names. A signal comes before the first or after the last.
pub fn commit(files: impl IntoIterator<Item = AtomicFile>) -> Result<(), Error> {
    let (mut renames, mut unfinished) = (Vec::new(), Vec::new());
    for mut file in files {
        file.close()?;
        if let Place::Temporary(temporary, guard) = file.place {
            renames.push((temporary, file.target, file.overwrite, file.path));
            unfinished.push(guard);
        }
    }
    let rename = |(temporary, target, overwrite, path): (TempPath, PathBuf, bool, PathBuf)| {
        let renamed = match overwrite {
            true => temporary.persist(target),
            false => temporary.persist_noclobber(target),
        };
        renamed.map_err(|failure| match failure.error.kind() {
            io::ErrorKind::AlreadyExists => Error::file(&path)(already_exists()),
            _ => Error::file(&path)(failure.error),
        })
    };
    uninterrupted(|| renames.into_iter().try_for_each(rename))
}

/// The absolute path of a file that need not exist.
fn without_links(path: &Path) -> io::Result<PathBuf> {
    let absolute = std::path::absolute(path)?;
    let in_folder = || {
        let folder = fs::canonicalize(absolute.parent()?).ok()?;
        Some(folder.join(absolute.file_name()?))
    };
    let found = fs::canonicalize(path).ok().or_else(in_folder);
    Ok(found.unwrap_or(absolute))
}

fn already_exists() -> io::Error {
    io::Error::new(io::ErrorKind::AlreadyExists, "exists; -f overwrites it")
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let written = self.start().and_then(|()| {
            let file = self.file.as_mut().ok_or(io::ErrorKind::NotConnected)?;
            file.write(bytes)
        });
        written.map_err(|cause| match cause.kind() {
            io::ErrorKind::Interrupted => cause,
            kind => io::Error::new(kind, Error::file(&self.path)(cause)),
        })
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
