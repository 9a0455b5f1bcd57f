//! Sets: several images in one file, found by index.

use crate::{Error, crc32};

/// The first bytes of a set.
#[doc(hidden)]
pub const MAGIC: [u8; 4] = *b"FPS\x01";
/// The most images that a set holds.
pub const MAX_IMAGES: usize = 65_535;

const ENTRY_LEN: usize = 16;

/// Where some bytes of an image lie, counted from the start of the set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// The first byte.
    pub offset: u32,
    /// The number of bytes.
    pub len: u32,
}

/// The checked directory at the start of a set.
///
/// ```
/// use fpgazip_codec::{Checker, Error, set::Directory};
///
/// fn check_member(set: &[u8], index: usize) -> Result<(), Error> {
///     let mut checker = Checker::new();
///     for part in Directory::parse(set)?.image(set, index)? {
///         checker.update(part)?;
///     }
///     checker.finish().map(drop)
/// }
/// assert_eq!(check_member(b"FPS\x01", 0), Err(Error::Truncated));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Directory<'a> {
    entries: &'a [[u8; ENTRY_LEN]],
}

impl<'a> Directory<'a> {
    /// The directory's length in bytes, from the set's first eight.
    pub fn byte_len(start: &[u8]) -> Result<usize, Error> {
        if start.iter().zip(*b"FPS").any(|(&a, b)| a != b) {
            return Err(Error::NotAnImage);
        }
        let &[_, _, _, version, count @ ..] = start.first_chunk::<8>().ok_or(Error::Truncated)?;
        match u32::from_le_bytes(count) as usize {
            _ if version != MAGIC[3] => Err(Error::Unsupported),
            count @ 1..=MAX_IMAGES => Ok(12 + ENTRY_LEN * count),
            _ => Err(Error::HeaderCheck),
        }
    }

    /// Reads and checks the directory at the start of `set`.
    pub fn parse(set: &'a [u8]) -> Result<Self, Error> {
        let (covered, check) = set
            .get(..Self::byte_len(set)?)
            .and_then(<[u8]>::split_last_chunk)
            .ok_or(Error::Truncated)?;
        if crc32(covered).to_le_bytes() != *check {
            return Err(Error::HeaderCheck);
        }
        let entries = covered.get(8..).unwrap_or_default().as_chunks().0;
        Ok(Self { entries })
    }

    /// The number of images.
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    /// The two parts that, joined, are image `index`.
    pub fn parts(&self, index: usize) -> Option<[Part; 2]> {
        let entry = u128::from_le_bytes(*self.entries.get(index)?);
        Some([entry as u64, (entry >> 64) as u64].map(|part| Part {
            offset: part as u32,
            len: (part >> 32) as u32,
        }))
    }

    /// The bytes of both parts, for a set in memory. An index past the last is `NotAnImage`.
    pub fn image<'s>(&self, set: &'s [u8], index: usize) -> Result<[&'s [u8]; 2], Error> {
        let [first, second] = self.parts(index).ok_or(Error::NotAnImage)?;
        let bytes = |part: Part| {
            set.get(part.offset as usize..)
                .and_then(|rest| rest.get(..part.len as usize))
                .ok_or(Error::Truncated)
        };
        Ok([bytes(first)?, bytes(second)?])
    }
}
