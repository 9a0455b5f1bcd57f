use fpgazip::{Options, Target};

const BITSTREAM: &str = "../../bitstreams/hx1k-fft4.bin";

fn main() {
    println!("cargo::rerun-if-changed={BITSTREAM}");
    let image = std::env::var("OUT_DIR").unwrap() + "/top.fpz";
    fpgazip::compress_file(BITSTREAM, image, &Options::for_target(Target::Mcu)).unwrap();
}
