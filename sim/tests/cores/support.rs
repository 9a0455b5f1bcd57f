//! Payloads, images and codes for the tests.

use fpgazip_codec::encode::{Block, Encoded, image_of};
use fpgazip_codec::runs::{GroupSize, Lg, RunCode, Symbols, encode_with};
use fpgazip_codec::{BlockKind, Codec, Error, Header, crc32};
use fpgazip_hdl::{Core, Design, Spec, verilog};
use fpgazip_sim::{Bench, Engine, Job, Report, Stalls, lint, replay};

pub const WIDTHS: [usize; 4] = [1, 8, 16, 32];

pub fn group(m: u32) -> GroupSize {
    GroupSize::new(m).unwrap()
}

pub fn agc(m: u32) -> RunCode {
    RunCode::Agc(group(m))
}

/// One of each kind of core.
pub fn codes() -> Vec<RunCode> {
    let lg = |symbols| Lg::new(group(4), symbols);
    vec![
        agc(2),
        agc(6),
        RunCode::Gamma,
        RunCode::Golomb(group(8)),
        RunCode::Golomb(group(11)),
        RunCode::Rice(group(1)),
        RunCode::Unary { ones: true },
        RunCode::Unary { ones: false },
        RunCode::Lg(lg(Symbols::Runs)),
        RunCode::Lg(Lg {
            escape_minus_one: true,
            ..lg(Symbols::Runs)
        }),
        RunCode::Lg(lg(Symbols::Bytes)),
        RunCode::Lg(lg(Symbols::Differences)),
    ]
}

pub fn spec(code: RunCode, width: usize) -> Spec {
    Spec::new(Codec::Runs(code)).with_width(width)
}

pub fn design(core: &dyn Core) -> Design {
    verilog(core, "decoder", "").unwrap()
}

/// Dense stretches, sparse ones and zeros, as in a bitstream.
pub fn payload(seed: u64, len: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut bytes = Vec::new();
    while bytes.len() < len {
        let kind = random.u8(..4);
        for _ in 0..random.usize(1..=len.min(400) / 4 + 1) {
            bytes.push(match kind {
                0 => random.u8(..),
                1 => random.u8(..) & random.u8(..) & random.u8(..),
                2 => u8::from(random.u8(..4) == 0) << random.u8(..8),
                _ => 0,
            });
        }
    }
    bytes.truncate(len);
    bytes
}

pub fn plain(stored: &[u8], output_len: usize) -> Block {
    Block {
        kind: BlockKind::Plain,
        output_len,
        stored: stored.to_vec(),
    }
}

pub fn coded(data: &[u8], code: RunCode) -> Block {
    encode_with(data, code).unwrap().blocks.remove(0)
}

pub fn image(payload: &[u8], code: RunCode, blocks: Vec<Block>) -> Vec<u8> {
    image_of(
        payload,
        Encoded {
            codec: Codec::Runs(code),
            blocks,
        },
    )
}

pub fn coded_image(payload: &[u8], code: RunCode) -> Vec<u8> {
    image_of(payload, encode_with(payload, code).unwrap())
}

/// A coded block, a plain one that ends in a fill, and a coded one of `last_len` bytes.
pub fn mixed_image(code: RunCode, seed: u64, last_len: usize) -> Vec<u8> {
    let (first, last) = (payload(seed, 12), payload(seed + 1, last_len));
    let fill = [
        7, 1, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF,
    ];
    let blocks = vec![
        coded(&first, code),
        plain(&fill[..3], fill.len()),
        coded(&last, code),
    ];
    image(&[&first[..], &fill, &last].concat(), code, blocks)
}

/// Runs a job under stalls; a difference fails the test with `context`.
#[track_caller]
pub fn run(bench: &mut Bench, job: &Job, seed: u64, context: impl std::fmt::Debug) -> Report {
    match bench.run(job, &mut Stalls::new(seed)) {
        Ok(report) => report,
        Err(error) => panic!("{context:?}, seed {seed}: {error}"),
    }
}

/// The same for an image that has to be valid.
#[track_caller]
pub fn decode(bench: &mut Bench, image: &[u8], seed: u64, context: impl std::fmt::Debug) {
    let report = run(bench, &Job::decode(image), seed, &context);
    assert_eq!(report.error_code, None, "{context:?}");
}

/// Replays what `bench` recorded on `design` in Icarus, and lints the design.
#[track_caller]
pub fn check_verilog(design: &Design, bench: Bench, context: impl std::fmt::Debug) {
    let replayed = replay(design, &mut bench.into_trace(), Engine::Icarus);
    if let Err(error) = replayed.and_then(|()| lint(design)) {
        panic!("{context:?}: {error}");
    }
}

/// Cuts `image` at every byte and flips each of its bits, one at a time.
///
/// The bench compares each verdict with the reference's and allows no output past the length, nor
/// any after a damaged header.
pub fn damage_everywhere(core: &mut dyn Core, image: &[u8], context: impl std::fmt::Debug) {
    let word_len = core.interface().input_bits / 8;
    let mut bench = Bench::new(core);
    for len in (word_len..image.len()).step_by(word_len) {
        let report = run(
            &mut bench,
            &Job::decode(&image[..len]),
            len as u64,
            (&context, len),
        );
        assert_eq!(
            report.error_code,
            Some(Error::Truncated.code()),
            "{context:?}, {len}"
        );
    }
    for bit in 0..8 * image.len() {
        let mut damaged = image.to_vec();
        damaged[bit / 8] ^= 0x80 >> (bit % 8);
        let job = Job::decode(&damaged);
        let report = run(&mut bench, &job, bit as u64, (&context, bit));
        assert!(report.error_code.is_some(), "{context:?}, bit {bit}");
    }
    decode(&mut bench, image, 0, context);
}

/// Mends the stored CRC of `image`, so that only decoding can find what is wrong with it.
pub fn reseal(image: &mut [u8]) {
    let (body, check) = image.split_last_chunk_mut().unwrap();
    *check = crc32(body).to_le_bytes();
}

/// Mends the header's CRC, and with it the stored one.
pub fn reseal_header(image: &mut [u8]) {
    reseal(&mut image[..Header::LEN]);
    reseal(image);
}
