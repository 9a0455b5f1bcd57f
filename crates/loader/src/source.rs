//! Where an `.fpz` file is read from.

use crate::Error;

/// An `.fpz` file. Slices are sources; implement this for external flash.
///
/// ```
/// use fpgazip_loader::{Error, Source};
/// # struct Chip;
/// # impl Chip { fn read(&mut self, _: u32, _: &mut [u8]) -> Result<(), ()> { Ok(()) } }
///
/// struct Slot {
///     chip: Chip,
///     address: u32,
/// }
///
/// impl Source for Slot {
///     fn read(&mut self, offset: u32, buffer: &mut [u8]) -> Result<usize, Error> {
///         let address = self.address.checked_add(offset).ok_or(Error::Source)?;
///         self.chip.read(address, buffer).map_err(|_| Error::Source)?;
///         Ok(buffer.len())
///     }
/// }
/// ```
pub trait Source {
    /// Copies bytes from `offset` on to the start of `buffer`, and returns how many: at least one,
    /// unless the source ends there. The buffer may reach past the end of the file.
    ///
    /// A load reads the file more than once. Report a failure as [`Error::Source`].
    fn read(&mut self, offset: u32, buffer: &mut [u8]) -> Result<usize, Error>;
}

impl Source for &[u8] {
    fn read(&mut self, offset: u32, buffer: &mut [u8]) -> Result<usize, Error> {
        let start = usize::try_from(offset).unwrap_or(usize::MAX);
        let rest = self.get(start..).unwrap_or_default();
        for (to, &from) in buffer.iter_mut().zip(rest) {
            *to = from;
        }
        Ok(rest.len().min(buffer.len()))
    }
}

/// What `include_bytes!` gives.
impl<const N: usize> Source for &[u8; N] {
    fn read(&mut self, offset: u32, buffer: &mut [u8]) -> Result<usize, Error> {
        self.as_slice().read(offset, buffer)
    }
}

impl<S: Source + ?Sized> Source for &mut S {
    fn read(&mut self, offset: u32, buffer: &mut [u8]) -> Result<usize, Error> {
        S::read(self, offset, buffer)
    }
}
