//! Work on all images of an `.fpz`. Those of a set may share their bytes, so a small file can
//! stand for any amount of work: `--max-size` bounds their sum.

use std::io::{Read, Seek};
use std::path::Path;

use anyhow::{Context, bail, ensure};
use fpgazip::limit::ensure_within;
use fpgazip::{Archive, Header};
use fpgazip_hdl::Spec;

use crate::args::Common;
use crate::failure::about;
use crate::input;

/// What a decoder for a file has to know of it.
pub struct Images {
    /// At least one.
    pub headers: Vec<Header>,
    pub is_set: bool,
    pub file_len: u64,
}

impl Images {
    pub fn read(path: &Path, common: &Common) -> anyhow::Result<Self> {
        let read = || Self::check(&mut input::open_archive(path, common)?, common);
        about(path, read())
    }

    /// Tests the stored bytes of every image.
    pub fn check(archive: &mut Archive<impl Read + Seek>, common: &Common) -> anyhow::Result<Self> {
        let file_len = archive.file_len();
        if archive.images_len() > file_len {
            ensure_within(archive.images_len(), common.max_size)?;
        }
        Ok(Self {
            headers: for_each(archive, |archive, index| Ok(archive.check(index)?))?,
            is_set: archive.name(0).is_some(),
            file_len,
        })
    }

    /// The header that stands for the decoder which reads them all.
    pub fn decoder(&self) -> anyhow::Result<Header> {
        let mut all = self.headers[0];
        for header in &self.headers {
            ensure!(
                header.codec == all.codec,
                "the images differ in their codec or its parameters"
            );
            all.framing = all.framing.with(header.framing);
        }
        Ok(all)
    }

    /// Calls `restore` on each image of `archive`; it gives the bytes that it has written.
    pub fn restore_each<R: Read + Seek>(
        &self,
        archive: &mut Archive<R>,
        common: &Common,
        mut restore: impl FnMut(&mut Archive<R>, usize) -> anyhow::Result<u64>,
    ) -> anyhow::Result<()> {
        let claimed = self
            .headers
            .iter()
            .map(|header| u64::from(header.payload_len));
        ensure_within(claimed.sum(), common.max_size)?;
        // Wrappers add to what the headers claim.
        let mut written = 0;
        let restored = for_each(archive, |archive, index| {
            written += restore(archive, index)?;
            Ok(ensure_within(written, common.max_size)?)
        });
        restored.map(drop)
    }

    /// A port takes one configuration, in the vendor's order.
    pub fn ensure_for_port(&self) -> anyhow::Result<()> {
        let mut flags = self.headers.iter().map(|header| header.flags);
        if flags.any(|flags| flags.flash_image || flags.bits_reversed || flags.words_swapped) {
            bail!(
                "a port's core refuses a flash image, and a payload in another bit or byte order"
            );
        }
        Ok(())
    }
}

/// The core that reads images with this header.
pub fn core_for(header: Header) -> Spec {
    let mut spec = Spec::new(header.codec);
    spec.framing = header.framing;
    spec
}

/// An error in a set names its image.
fn for_each<R: Read + Seek, T>(
    archive: &mut Archive<R>,
    mut work: impl FnMut(&mut Archive<R>, usize) -> anyhow::Result<T>,
) -> anyhow::Result<Vec<T>> {
    let indices = 0..archive.count();
    let one = |index| match archive.name(index) {
        Some(_) => work(archive, index).with_context(|| format!("image {index}")),
        None => work(archive, index),
    };
    indices.map(one).collect()
}
