//! Guesses at the frames of a stream whose family is not known.

use super::area::{Area, Geometry, Span};
use crate::context::analysis::Autocorrelation;

/// The longest frame that is looked for, in bytes.
const REACH: usize = 1024;

/// The whole stream as one picture, if it repeats itself at some distance as frames do.
pub fn guess_area(stream: &[u8]) -> Option<Area> {
    let along = Autocorrelation::new(&[stream], REACH);
    let row_bits = along.frame_bits()?;
    let tile_bits = along.tile_bits(row_bits).min(Geometry::MAX_TILE);
    let geometry = Geometry {
        row_bits,
        lanes: 1,
        tile_bits,
        tile_rows: 1,
        memory: false,
    };
    let spans = vec![Span {
        rows: stream.len() * 8 / row_bits,
        ..Span::default()
    }];
    let mut area = Area { geometry, spans };
    area.geometry.tile_rows = super::align::tile_rows(&area, stream);
    Some(area)
}
