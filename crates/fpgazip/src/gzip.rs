//! Looks into gzip files.

use std::borrow::Cow;
use std::io::{self, Read};

use flate2::bufread::MultiGzDecoder;

use crate::{Error, Note};

/// The length of the file inside, counted to just past `limit`. `None` if this is no sound gzip.
///
/// The length in the trailer cannot be trusted, so this decodes, without keeping anything.
pub fn inner_len(input: &[u8], limit: u64) -> Option<u64> {
    let mut inside = MultiGzDecoder::new(input).take(limit.saturating_add(1));
    io::copy(&mut inside, &mut io::sink()).ok()
}

/// The file inside `input` if that is a whole gzip file, and otherwise `input`.
pub fn look_inside(input: &[u8], limit: u64) -> Result<(Cow<'_, [u8]>, Option<Note>), Error> {
    if input.len() as u64 > limit {
        return Err(Error::TooLarge { limit });
    }
    if !input.starts_with(&[0x1F, 0x8B, 0x08]) {
        return Ok((input.into(), None));
    }
    match inner_len(input, limit) {
        None => Ok((input.into(), Some(Note::DamagedGzip))),
        Some(len) if len > limit => Err(Error::TooLarge { limit }),
        Some(len) => {
            let mut inside = Vec::new();
            let reserved = inside.try_reserve_exact(len as usize);
            reserved.map_err(|_| io::Error::from(io::ErrorKind::OutOfMemory))?;
            MultiGzDecoder::new(input).read_to_end(&mut inside)?;
            Ok((inside.into(), Some(Note::Gunzipped)))
        }
    }
}
