//! Every encoder on any input. The first two bytes choose the codec and the decoder's memory.
#![no_main]

use fpgazip::{CodecName, Error, Options};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let &[codec, ram, ref file @ ..] = input else {
        return;
    };
    let mut options = Options::default();
    options.codec = CodecName::all().nth(usize::from(codec) % CodecName::all().count());
    options.max_ram = (ram > 0).then_some(usize::from(ram) * 40);
    options.max_size = 1 << 20;
    // The compressor decodes its own result, and fails if that differs.
    match fpgazip::compress(file, &options) {
        Ok(compressed) => {
            let report = &compressed.reports[0];
            assert!(report.output_bytes <= report.input_bytes + report.input_bytes / 1000 + 64);
            assert!(report.decoder_memory <= options.max_ram.unwrap_or(usize::MAX));
        }
        Err(Error::Options(_) | Error::TooLarge { .. }) => {}
        Err(error) => panic!("{error}"),
    }
});
