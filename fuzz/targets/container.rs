//! Whole files: headers, blocks, sets and wrappers, on a host and in a loader.
#![no_main]

use std::io::{self, Cursor, Write};

use fpgazip::Archive;
use fpgazip_bitstream::Rewrapper;
use fpgazip_codec::crc32;
use fpgazip_loader::{Error, Loader};

const LIMIT: usize = 1 << 17;

fn restore(file: &[u8]) {
    let Ok(mut archive) = Archive::open(Cursor::new(file)) else {
        return;
    };
    archive.set_max_size(LIMIT as u64);
    for index in 0..archive.count() {
        let mut payload = Vec::new();
        if archive.restore_payload(index, &mut payload).is_ok() {
            let image = archive.image(index).unwrap();
            // `mix` has no stepwise decoder.
            let is_mix = archive.check(index).unwrap().codec.name() == "mix";
            assert!(is_mix || fpgazip_fuzz::decode_by_reference(&image) == (payload, Ok(())));
            assert!(archive.restore(index, io::sink()).unwrap_or(0) <= LIMIT as u64);
        }
    }
}

/// The loader finds images by itself, and must take all that a host takes.
fn load(file: &[u8]) {
    let mut archive = Archive::open(Cursor::new(file)).ok();
    for index in 0..3 {
        let workspace = &mut [0; 4096];
        let mut loader = Loader::new(workspace).image(index);
        let refused = matches!(loader.verify(file), Err(Error::Image(_)));
        let by_host = archive.as_mut().map(|archive| archive.check(index));
        assert!(!refused || !matches!(by_host, Some(Ok(_))));
    }
}

/// The file with the CRC of a set's directory made right.
fn with_sealed_directory(file: &[u8]) -> Option<Vec<u8>> {
    let end = fpgazip_codec::set::Directory::byte_len(file).ok()?;
    let crc = crc32(file.get(..end - 4)?).to_le_bytes();
    Some([&file[..end - 4], &crc, file.get(end..)?].concat())
}

/// A CRC would stop nearly every wrapper that the fuzzer makes, so it is tried directly as well.
fn rewrap(file: &[u8]) -> io::Result<()> {
    let (payload, wrapper) = file.split_at(file.len() / 2);
    let mut bounded = vec![0; LIMIT];
    let mut rewrapper = Rewrapper::new(wrapper, &mut bounded[..])?;
    rewrapper.write_all(payload)?;
    rewrapper.finish().map(drop)
}

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let sealed = with_sealed_directory(file);
    restore(sealed.as_deref().unwrap_or(file));
    load(sealed.as_deref().unwrap_or(file));
    let _ = rewrap(file);
});
