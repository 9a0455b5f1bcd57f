//! The decoders of the run codes, in images and in raw streams.
#![no_main]

use fpgazip_codec::runs::encode_raw;
use fpgazip_codec::{Codec, Header};

/// Whatever a raw stream decodes to comes back from a raw stream of its own.
fn decode_raw(input: &[u8]) -> Option<()> {
    let (header, stream) = input.split_first_chunk::<{ Header::LEN }>()?;
    let Ok(Codec::Runs(code)) = Codec::parse(header[4], *header[8..].first_chunk()?) else {
        return None;
    };
    encode_raw(&[], code)?;
    let decode = |stream: &[u8]| {
        let mut payload = Vec::new();
        let outcome = fpgazip::raw::decompress(stream, code, &mut payload, 1 << 14);
        outcome.ok().map(|_| payload)
    };
    let payload = decode(stream)?;
    assert!(decode(&encode_raw(&payload, code)?) == Some(payload));
    Some(())
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    fpgazip_fuzz::compare_decoders(input, 1..=7, false);
    decode_raw(input);
});
