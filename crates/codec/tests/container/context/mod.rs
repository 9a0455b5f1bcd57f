//! The `context` codec.

mod encoder;
mod format;

use fpgazip_codec::Error;

use crate::support::{decode_by_blocks, decode_in_pieces};

/// Decodes with the reference decoder, and checks that the host's path agrees.
fn both_paths(image: &[u8]) -> Result<Vec<u8>, Error> {
    let stepwise = decode_in_pieces(image, 9, 1);
    assert!(decode_by_blocks(image).ok() == stepwise.clone().ok());
    stepwise
}
