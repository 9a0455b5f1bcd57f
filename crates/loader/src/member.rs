//! Finds an image in a file, which may be a set, and reads it front to back.

use fpgazip_codec::Crc32;
use fpgazip_codec::set::{Directory, Part};

use crate::{Error, ImageError, Source};

/// The bytes of an image that are still unread.
#[derive(Clone, Copy)]
pub(crate) struct Member([Part; 2]);

impl Member {
    const WHOLE_FILE: Self = Self([
        Part {
            offset: 0,
            len: u32::MAX,
        },
        Part { offset: 0, len: 0 },
    ]);

    /// A set's directory can be larger than RAM, so it is checked as it streams past.
    pub(crate) fn find(source: &mut impl Source, index: usize) -> Result<Self, Error> {
        let mut file = Self::WHOLE_FILE;
        let start: [u8; 8] = file.read_array(source)?;
        let count = match Directory::byte_len(&start) {
            Err(ImageError::NotAnImage) if index == 0 => return Ok(Self::WHOLE_FILE),
            Err(ImageError::NotAnImage) => return Err(Error::NoSuchImage),
            len => len? / 16,
        };
        let mut crc = Crc32::default();
        crc.update(&start);
        let mut found = Err(Error::NoSuchImage);
        for current in 0..count {
            let mut parts = Self::WHOLE_FILE.0;
            for field in parts
                .iter_mut()
                .flat_map(|part| [&mut part.offset, &mut part.len])
            {
                let bytes = file.read_array(source)?;
                crc.update(&bytes);
                *field = u32::from_le_bytes(bytes);
            }
            if current == index {
                found = Ok(Self(parts));
            }
        }
        crc.update(&file.read_array::<4>(source)?);
        match crc.holds() {
            true => found,
            false => Err(ImageError::HeaderCheck.into()),
        }
    }

    /// Reads at least one byte.
    pub(crate) fn read<'b>(
        &mut self,
        source: &mut impl Source,
        buffer: &'b mut [u8],
    ) -> Result<&'b [u8], Error> {
        let part = self.0.iter_mut().find(|part| part.len != 0);
        let part = part.ok_or(ImageError::Truncated)?;
        let room = usize::try_from(part.len).map_or(buffer.len(), |len| len.min(buffer.len()));
        let buffer = buffer.get_mut(..room).unwrap_or_default();
        let count = source.read(part.offset, buffer)?;
        let bytes = buffer.get(..count).ok_or(Error::Source)?;
        let end = part.offset.checked_add(count as u32).filter(|_| count != 0);
        part.offset = end.ok_or(ImageError::Truncated)?;
        part.len -= count as u32;
        Ok(bytes)
    }

    pub(crate) fn read_array<const N: usize>(
        &mut self,
        source: &mut impl Source,
    ) -> Result<[u8; N], Error> {
        let mut bytes = [0; N];
        let mut filled = 0;
        while let Some(rest @ [_, ..]) = bytes.get_mut(filled..) {
            filled += self.read(source, rest)?.len();
        }
        Ok(bytes)
    }
}
