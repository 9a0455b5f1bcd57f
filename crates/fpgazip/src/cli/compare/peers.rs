//! The general-purpose compressors that `compare` sets beside our codecs, each at its best level.

use std::io::{self, Write};

/// A peer's name, its settings, and what makes its file.
pub type Peer = (&'static str, &'static str, fn(&[u8]) -> io::Result<Vec<u8>>);

pub const PEERS: [Peer; 4] = [
    ("lz4", "lz4 -12", lz4),
    ("gzip", "gzip -9", gzip),
    ("zstd", "zstd -19", zstd),
    ("xz", "xz -9e", xz),
];

/// The bytes of history that a peer's decoder keeps for a file of `len` bytes.
pub fn window(name: &str, len: usize) -> usize {
    len.min(match name {
        "gzip" => 1 << 15,
        "lz4" => 1 << 16,
        "zstd" => 1 << 23,
        _ => 1 << 26,
    })
}

fn lz4(data: &[u8]) -> io::Result<Vec<u8>> {
    let mut builder = lz4::EncoderBuilder::new();
    builder.level(12).block_size(lz4::BlockSize::Max4MB);
    builder.block_checksum(lz4::liblz4::BlockChecksum::NoBlockChecksum);
    let mut encoder = builder.build(Vec::new())?;
    encoder.write_all(data)?;
    let (file, outcome) = encoder.finish();
    outcome.map(|()| file)
}

fn gzip(data: &[u8]) -> io::Result<Vec<u8>> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
    encoder.write_all(data)?;
    encoder.finish()
}

fn zstd(data: &[u8]) -> io::Result<Vec<u8>> {
    zstd::bulk::compress(data, 19)
}

fn xz(data: &[u8]) -> io::Result<Vec<u8>> {
    use liblzma::stream::{Check, Filters, LzmaOptions, Stream};
    const EXTREME: u32 = 1 << 31;
    let mut options = LzmaOptions::new_preset(9 | EXTREME)?;
    // A dictionary beyond the data gains nothing and takes 674 MiB.
    options.dict_size(data.len().clamp(1 << 12, 1 << 26) as u32);
    let stream = Stream::new_stream_encoder(Filters::new().lzma2(&options), Check::Crc64)?;
    let mut encoder = liblzma::write::XzEncoder::new_stream(Vec::new(), stream);
    encoder.write_all(data)?;
    encoder.finish()
}
