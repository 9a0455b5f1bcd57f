//! Looks into gzip files.

use std::borrow::Cow;
use std::io::{self, Read};

use flate2::bufread::MultiGzDecoder;

use crate::{Error, Note};

pub fn starts_as_gzip(input: &[u8]) -> bool {
    input.starts_with(&[0x1F, 0x8B, 0x08])
}

/// The file inside `input` if that is a whole gzip file, and otherwise `input`.
pub fn look_inside(input: &[u8], limit: u64) -> Result<(Cow<'_, [u8]>, Option<Note>), Error> {
    if input.len() as u64 > limit {
        return Err(Error::TooLarge { limit });
    }
    if !starts_as_gzip(input) {
        return Ok((input.into(), None));
    }
    // The length in the trailer cannot be trusted, so count before taking any memory.
    let mut counted = MultiGzDecoder::new(input).take(limit.saturating_add(1));
    match io::copy(&mut counted, &mut io::sink()) {
        Err(_) => Ok((input.into(), Some(Note::DamagedGzip))),
        Ok(len) if len > limit => Err(Error::TooLarge { limit }),
        Ok(len) => {
            let mut inside = Vec::new();
            let reserved = inside.try_reserve_exact(len as usize);
            reserved.map_err(|_| io::Error::from(io::ErrorKind::OutOfMemory))?;
            MultiGzDecoder::new(input).read_to_end(&mut inside)?;
            Ok((inside.into(), Some(Note::Gunzipped)))
        }
    }
}
