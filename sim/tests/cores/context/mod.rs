//! The core of the `context` codec.

mod lockstep;
mod refusals;
mod streams;
mod verilog;

use fpgazip_codec::Codec;
use fpgazip_codec::context::{Limits, Settings, encode};
use fpgazip_codec::encode::image_of;
use fpgazip_hdl::{Core, Spec};

/// The core that fits an HX1K and the default one, each at the width that it is most used at.
const USUAL: [(usize, usize); 2] = [(1024, 1), (4096, 8)];

fn core(limits: Limits, width: usize) -> Box<dyn Core> {
    let spec = Spec::new(Codec::Context(limits)).with_width(width);
    spec.core().unwrap()
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!(
        "{}/../bitstreams/{name}",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

fn encoded(payload: &[u8], limits: Limits) -> Vec<u8> {
    image_of(payload, encode(payload, &Settings::new(limits)).0)
}
