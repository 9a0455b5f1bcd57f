//! The framing stages, behind the simplest codec.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| fpgazip_fuzz::compare_decoders(input, 1..=1, true));
