//! The decoders of `words`.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| fpgazip_fuzz::compare_decoders(input, 9..=9, false));
