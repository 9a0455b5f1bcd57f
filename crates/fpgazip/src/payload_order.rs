//! The orders in which a port may want its payload.

use fpgazip_bitstream::Order;

/// The order of a payload's bits and bytes. Loaders take only the vendor's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum PayloadOrder {
    /// As in the vendor's plain .bin or .rbf
    #[default]
    Vendor,
    /// The bits of each byte reversed
    BitReversed,
    /// The bytes of each 32-bit word swapped
    WordSwapped,
    /// Both changes, which reverses the bits of each word
    BitReversedWordSwapped,
}

impl PayloadOrder {
    pub(crate) fn order(self) -> Order {
        Order::new(
            matches!(self, Self::BitReversed | Self::BitReversedWordSwapped),
            matches!(self, Self::WordSwapped | Self::BitReversedWordSwapped),
        )
    }
}
