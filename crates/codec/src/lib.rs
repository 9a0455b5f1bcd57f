//! The fpgazip container and codecs.
//!
//! Decoders need only `core`: no heap, no panic, and they resume at any byte of input or output.
//! The `std` feature adds the encoders and the fast paths of a host.
//!
//! Firmware needs [`check`] and [`Decoder`]:
//!
//! ```
//! use fpgazip_codec::{Decoder, Error, Status, check};
//!
//! fn load(mut image: &[u8], mut send: impl FnMut(&[u8])) -> Result<(), Error> {
//!     check(image)?;
//!     let mut workspace = [0; 4096];
//!     let mut decoder = Decoder::new(&mut workspace);
//!     let mut chunk = [0; 64];
//!     loop {
//!         let step = decoder.decode(image, &mut chunk)?;
//!         image = &image[step.read..];
//!         send(&chunk[..step.written]);
//!         match step.status {
//!             Status::NeedOutput => {}
//!             Status::NeedInput => return Err(Error::Truncated),
//!             Status::Done => return Ok(()),
//!         }
//!     }
//! }
//! assert_eq!(load(b"FPZ", |_| {}), Err(Error::Truncated));
//! ```
#![cfg_attr(not(feature = "std"), no_std)]

mod block;
mod checker;
mod codec;
mod crc;
mod decoder;
mod error;
mod header;
mod image_reader;
pub mod set;

// What follows serves the other fpgazip crates and is no part of the stable interface.
#[cfg(feature = "std")]
#[doc(hidden)]
pub mod bits;
#[doc(hidden)]
pub mod context;
#[doc(hidden)]
pub mod dic;
#[cfg(feature = "std")]
#[doc(hidden)]
pub mod encode;
#[doc(hidden)]
pub mod framing;
#[cfg(feature = "std")]
#[doc(hidden)]
pub mod mix;
#[doc(hidden)]
pub mod runs;
#[doc(hidden)]
pub mod words;

#[doc(hidden)]
pub use block::{BlockDecoder, BlockHeader, BlockKind, PlainDecoder, Progress};
pub use checker::{Checker, check};
#[doc(hidden)]
pub use codec::{Codec, CodecDecoder};
#[doc(hidden)]
pub use crc::{Crc32, crc32};
pub use decoder::{Decoder, Status, Step};
pub use error::Error;
pub use header::{Flags, Header};
