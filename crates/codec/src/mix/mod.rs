//! The `mix` codec: context mixing over pictures of the frames, for a host. See `docs/mix.md`.

mod align;
mod area;
mod bits;
mod block;
mod coder;
mod counter;
mod encoder;
mod feature;
mod hints;
mod histories;
mod layout;
mod logistic;
mod matches;
mod measure;
mod mixer;
mod model;
mod patch;
mod picture;
mod rows;
mod settings;
mod shadow;
mod shortcut;
mod surroundings;
mod table;
mod unknown;
mod votes;

pub use area::{Area, Geometry, Span};
pub use block::{Instructions, decode_block};
pub use encoder::{Input, encode};
pub use measure::{COST_OF_A_BIT, measure};
pub use settings::Settings;
pub use shadow::{Base, BaseId};
pub use unknown::guess_area;
