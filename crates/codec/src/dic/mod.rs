//! The dictionary schemes that the AGC paper compares: DIC, DIC+BM, and DIC+BM with a run code.
//!
//! `docs/paper.md` defines the formats.

mod decoder;
mod scheme;

#[cfg(feature = "std")]
mod encoder;
#[cfg(feature = "std")]
mod search;
#[cfg(feature = "std")]
mod speller;
#[cfg(feature = "std")]
mod writer;

pub(crate) use decoder::DicDecoder;
pub use scheme::{Masks, RunStage, Scheme, Settings};
#[cfg(feature = "std")]
pub use {encoder::encode_with, search::encode};
