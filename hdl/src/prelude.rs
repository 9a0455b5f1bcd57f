//! What every description imports: rust-hdl, with this crate's [`Bits`] and [`Constant`].

pub use rust_hdl_core::prelude::*;
pub use rust_hdl_widgets::prelude::{DFF, dff_setup};

pub use crate::bits::{Bits, ToBits, bit_cast};
pub use crate::constant::{Constant, constant, flag};
