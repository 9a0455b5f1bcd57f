//! The `mix` codec: context mixing over pictures of the frames, for a host. See `docs/mix.md`.

mod align;
mod bits;
mod block;
mod coder;
mod counter;
mod encoder;
mod layout;
mod logistic;
mod matches;
mod mixer;
mod model;
mod patch;
mod picture;
mod settings;
mod shadow;
mod shortcut;
mod surroundings;
mod unknown;
mod votes;

pub use block::{Instructions, decode_block};
pub use encoder::{Input, costs, encode};
pub use picture::{Area, Geometry, Span};
pub use settings::Settings;
pub use shadow::{Base, BaseId};
pub use unknown::guess_area;

#[inline(always)]
fn t(_: usize, value: i32) -> i32 {
    value
}
