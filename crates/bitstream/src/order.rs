//! The orders in which tools write a bitstream's bits and bytes.

use std::fmt;

use fpgazip_codec::framing::reverse_bits;
use serde::Serialize;

/// How bytes differ from the vendor's plain `.bin` or `.rbf`. Each change undoes itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Order {
    /// The bits of each byte are reversed.
    pub bits_reversed: bool,
    /// The bytes of each whole 32-bit word are reversed.
    pub words_swapped: bool,
    /// The bytes of each whole 16-bit word are swapped, as for a 16-bit flash.
    pub pairs_swapped: bool,
}

impl Order {
    /// The vendor's own order.
    pub const VENDOR: Self = Self::new(false, false);
    pub(crate) const WORDS_SWAPPED: Self = Self::new(false, true);

    /// An order that a port may want.
    pub const fn new(bits_reversed: bool, words_swapped: bool) -> Self {
        Self {
            bits_reversed,
            words_swapped,
            pairs_swapped: false,
        }
    }

    /// The orders that files are found in, other than the vendor's.
    pub(crate) fn unusual() -> impl Iterator<Item = Self> {
        (1..6).map(Self::from_bits)
    }

    pub(crate) fn from_bits(bits: u8) -> Self {
        Self {
            bits_reversed: bits & 1 != 0,
            words_swapped: bits & 2 != 0,
            pairs_swapped: bits & 4 != 0,
        }
    }

    pub(crate) fn bits(self) -> u8 {
        u8::from(self.bits_reversed)
            | u8::from(self.words_swapped) << 1
            | u8::from(self.pairs_swapped) << 2
    }

    /// The change that leads from one of the orders to the other.
    pub(crate) fn towards(self, other: Self) -> Self {
        Self::from_bits(self.bits() ^ other.bits())
    }

    /// Turns `bytes` from the vendor's order into this one, or back.
    pub fn apply(self, bytes: &mut [u8]) {
        if self.bits_reversed {
            reverse_bits(bytes);
        }
        if self.words_swapped {
            for word in bytes.as_chunks_mut().0 {
                *word = u32::from_le_bytes(*word).to_be_bytes();
            }
        }
        if self.pairs_swapped {
            for pair in bytes.as_chunks_mut().0 {
                *pair = u16::from_le_bytes(*pair).to_be_bytes();
            }
        }
    }

    pub(crate) fn applied(self, bytes: &[u8]) -> Vec<u8> {
        let mut copy = bytes.to_vec();
        self.apply(&mut copy);
        copy
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let changes = [
            (*self == Self::VENDOR, "the vendor's"),
            (self.bits_reversed, "bits reversed in each byte"),
            (self.words_swapped, "bytes swapped in each 32-bit word"),
            (self.pairs_swapped, "bytes swapped in each 16-bit word"),
        ];
        let names: Vec<_> = changes
            .iter()
            .filter(|change| change.0)
            .map(|change| change.1)
            .collect();
        f.write_str(&names.join(", "))
    }
}
