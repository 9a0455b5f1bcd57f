//! The decoders of the dictionary schemes.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| fpgazip_fuzz::compare_decoders(input, 11..=15, false));
