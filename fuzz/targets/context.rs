//! The decoders of `context`.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| fpgazip_fuzz::compare_decoders(input, 8..=8, false));
