//! The core of `words`.

use fastrand::Rng;
use fpgazip_codec::encode::{Block, Encoded, image_of};
use fpgazip_codec::words::{Sizes, core_clocks, encode, encode_with};
use fpgazip_codec::{BlockHeader, BlockKind, Codec, CodecDecoder, Error};
use fpgazip_hdl::{Core, Spec};
use fpgazip_sim::{Bench, Engine, FullSpeed, Job, Stalls, Target, lint, prove, replay, synthesize};

use crate::support::{decode, design, payload, reseal_header, run};

fn core(width: usize) -> Box<dyn Core> {
    Spec::new(Codec::Words(Sizes::SMALLEST))
        .with_width(width)
        .core()
        .unwrap()
}

/// An image of seeded blocks of every kind and of seeded operations, which no encoder would write.
/// If `exact`, a block ends with the last word that it needs.
fn random_image(seed: u64, most_words: usize, exact: bool) -> Vec<u8> {
    let random = &mut Rng::with_seed(seed);
    let sizes = Sizes::new(random.u8(3..=10), random.u8(4..=5)).unwrap();
    let codec = Codec::Words(sizes.with_lead(random.usize(..4)));
    let decoded = |blocks: &[Block]| {
        let mut workspace = vec![0; codec.workspace_len()];
        let mut decoder = CodecDecoder::new(codec, &mut workspace).unwrap();
        let mut payload = Vec::new();
        for block in blocks {
            let (kind, stored_len) = (block.kind, block.stored.len() as u32);
            let mut output = vec![0; block.output_len];
            let header = BlockHeader {
                kind,
                stored_len,
                ..BlockHeader::default()
            };
            decoder
                .decode_block(header, &block.stored, &mut output)
                .ok()?;
            payload.extend(output);
        }
        Some(payload)
    };
    let (mut blocks, count) = (Vec::<Block>::new(), random.usize(1..6));
    while blocks.len() < count {
        let after_coded = blocks.iter().any(|block| block.kind == BlockKind::Coded);
        let kinds = [BlockKind::Plain, BlockKind::Coded, BlockKind::Continues];
        let kind = kinds[random.usize(..2 + usize::from(after_coded))];
        let words = random.usize(..=most_words);
        let tail = if blocks.len() + 1 == count {
            random.usize(..4)
        } else {
            0
        };
        // Zero nibbles keep most runs short.
        let stored = (0..4 * random.usize(..40 + words)).map(|_| random.u8(..) * random.u8(..2));
        blocks.push(Block {
            kind,
            stored: stored.collect(),
            output_len: 4 * words + tail,
        });
        if decoded(&blocks).is_none() {
            blocks.pop();
        } else if exact {
            let last = blocks.len() - 1;
            while let Some(len) = blocks[last].stored.len().checked_sub(4) {
                let word = blocks[last].stored.split_off(len);
                if decoded(&blocks).is_none() {
                    blocks[last].stored.extend(word);
                    break;
                }
            }
        }
    }
    image_of(&decoded(&blocks).unwrap(), Encoded { codec, blocks })
}

fn small_image() -> Vec<u8> {
    let payload = payload(1, 42);
    image_of(
        &payload,
        encode_with(&payload, Sizes::SMALLEST.with_lead(1)),
    )
}

#[test]
fn any_valid_blocks_decode_at_every_width() {
    for (width, seeds) in [(32, 0..300), (16, 300..330), (8, 330..360), (1, 360..370)] {
        let mut core = core(width);
        let mut bench = Bench::new(&mut *core);
        for seed in seeds {
            let image = random_image(seed, [1, 6, 60][seed as usize % 3], seed % 2 == 0);
            let padded = [&image[..], &[0xFF; 8]].concat();
            assert_eq!(
                run(&mut bench, &Job::check(&image), seed, width).error_code,
                None
            );
            decode(&mut bench, &padded, seed, width);
        }
    }
}

#[test]
fn the_largest_sizes_decode_at_a_word_a_clock() {
    let frame = payload(2, 404);
    let data = [
        frame.repeat(3),
        payload(3, 3000),
        frame,
        vec![0; 70_000],
        payload(4, 9000),
    ]
    .concat();
    let sizes = Sizes::LARGEST;
    let mut core = core(32);
    let mut bench = Bench::new(&mut *core);
    for encoded in [encode_with(&data, sizes), encode(&data, 1000)] {
        let Codec::Words(sizes) = encoded.codec else {
            unreachable!()
        };
        let (foretold, blocks) = (
            core_clocks(sizes, &encoded.blocks, 32),
            encoded.blocks.len(),
        );
        let image = image_of(&data, encoded);
        let report = bench.run(&Job::decode(&image), &mut FullSpeed).unwrap();
        assert_eq!(report.error_code, None);
        assert!(
            report.clocks.abs_diff(foretold) <= 2 * blocks as u64,
            "{report:?} {foretold}"
        );
        assert!(
            data.len() as f64 / 4.0 / report.clocks as f64 > 0.97,
            "{report:?}"
        );
    }
}

#[test]
fn every_cut_and_every_flipped_bit_is_refused() {
    let (image, mut core) = (small_image(), core(32));
    let mut bench = Bench::new(&mut *core);
    for len in (4..image.len()).step_by(4) {
        for job in [Job::check(&image[..len]), Job::decode(&image[..len])] {
            assert_eq!(
                run(&mut bench, &job, 1, len).error_code,
                Some(Error::Truncated.code())
            );
        }
    }
    for bit in 0..8 * image.len() {
        let mut damaged = image.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        let job = Job::check(&damaged);
        let code = run(&mut bench, &job, bit as u64, bit).error_code;
        assert_eq!(code, Some(job.refusal().unwrap().code()), "bit {bit}");
    }
}

#[test]
fn damage_behind_a_valid_crc_gets_the_references_verdict() {
    let mut core = core(32);
    let mut bench = Bench::new(&mut *core);
    let mut codes = Vec::new();
    let mut attempt = |image: &[u8], bit: usize| {
        let mut damaged = image.to_vec();
        damaged[bit / 8] ^= 1 << (bit % 8);
        reseal_header(&mut damaged);
        // The reference reads other codecs and framing, too.
        let job = match bit / 8 {
            4 | 6 | 7 => Job::refuse(&damaged, Error::Unsupported),
            _ => Job::decode(&damaged),
        };
        codes.extend(run(&mut bench, &job, bit as u64, bit).error_code);
    };
    let image = small_image();
    (0..8 * (image.len() - 4)).for_each(|bit| attempt(&image, bit));
    for seed in 0..400 {
        let image = random_image(seed, 6, true);
        attempt(
            &image,
            Rng::with_seed(seed).usize(8 * 20..8 * (image.len() - 4)),
        );
    }
    for error in [
        Error::NotAnImage,
        Error::Unsupported,
        Error::Corrupt,
        Error::PayloadCheck,
    ] {
        assert!(codes.contains(&error.code()), "{error}");
    }
}

#[test]
fn a_reset_at_any_clock_leaves_nothing_behind() {
    let image = small_image();
    for width in [8, 32] {
        let mut core = core(width);
        let mut bench = Bench::new(&mut *core);
        for clocks in 0..130 {
            bench
                .interrupt(&Job::decode(&image), &mut Stalls::new(clocks), clocks)
                .unwrap();
            decode(&mut bench, &random_image(clocks, 6, false), clocks, width);
        }
    }
}

#[test]
fn the_verilog_replays_passes_lint_and_keeps_the_handshake_rules() {
    // The other widths are replayed within the controller.
    for width in [1, 32] {
        let mut core = core(width);
        let design = design(&*core);
        let mut bench = Bench::recording(&mut *core);
        let mut image = small_image();
        bench
            .interrupt(&Job::decode(&image), &mut Stalls::new(1), 60)
            .unwrap();
        run(&mut bench, &Job::check(&image), 2, width);
        image[100] ^= 0x10;
        run(&mut bench, &Job::decode(&image), 3, width);
        for seed in 0..2 + width as u64 / 2 {
            decode(
                &mut bench,
                &random_image(seed, 12, seed % 2 == 0),
                seed,
                width,
            );
        }
        if width == 32 {
            let data = payload(5, 2400).repeat(2);
            decode(
                &mut bench,
                &image_of(&data, encode_with(&data, Sizes::LARGEST)),
                4,
                width,
            );
        }
        let checked = replay(&design, &mut bench.into_trace(), Engine::Icarus)
            .and_then(|()| lint(&design))
            .and_then(|()| prove(&design));
        checked.unwrap_or_else(|error| panic!("width {width}: {error}"));
    }
}

#[test]
fn the_core_keeps_its_budget() {
    let cost = synthesize(&design(&*core(32)), Target::Xc7, 0).unwrap();
    assert!(
        (400..=800).contains(&cost.luts) && cost.block_rams == 4,
        "{cost:?}"
    );
}
