//! Zero runs in the integer codes: AGC, Golomb, Rice, LG, gamma, unary and RLE.

mod code;
mod decoder;
mod reader;

#[cfg(feature = "std")]
mod encoder;
#[cfg(feature = "std")]
mod fast_decoder;
#[cfg(feature = "std")]
mod fast_encoder;
#[cfg(feature = "std")]
mod histogram;
#[cfg(feature = "std")]
mod plan;
#[cfg(feature = "std")]
mod scan;
#[cfg(feature = "std")]
mod search;
#[cfg(feature = "std")]
mod writer;

pub use code::{GroupSize, Lg, RunCode, Symbols};
pub use decoder::RunDecoder;
pub use reader::CodewordReader;
#[cfg(feature = "std")]
pub use {
    encoder::{encode, encode_raw, encode_with, write_runs},
    histogram::Histogram,
    search::candidates,
    writer::{Codeword, published_agc},
};
