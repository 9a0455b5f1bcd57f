//! The decoders of the run codes.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| fpgazip_fuzz::compare_decoders(input, 1..=7, false));
