//! The decoder of `mix`, with its smallest tables and blocks, which keep each run short.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let mut input = input.to_vec();
    if let Some(parameters) = input.get_mut(8..12) {
        parameters.copy_from_slice(&[0, 12, 16, 0]);
    }
    fpgazip_fuzz::compare_decoders(&input, 10..=10, false);
});
