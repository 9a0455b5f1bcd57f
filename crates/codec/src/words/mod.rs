//! The `words` codec: one 32-bit word a clock, from a dictionary, a history or the stream.
//!
//! `docs/words.md` defines the format.

mod decoder;
mod memory;
mod ops;

#[cfg(feature = "std")]
mod clocks;
#[cfg(feature = "std")]
mod dictionary;
#[cfg(feature = "std")]
mod encoder;
#[cfg(feature = "std")]
mod fast_decoder;
#[cfg(feature = "std")]
mod matches;
#[cfg(feature = "std")]
mod parse;

pub(crate) use decoder::WordsDecoder;
pub use memory::{MIN_DISTANCE, Sizes};
pub use ops::{Field, OPS, Op};
#[cfg(feature = "std")]
pub use {
    clocks::core_clocks,
    encoder::{encode, encode_with},
};
