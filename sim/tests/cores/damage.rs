//! Damaged images, and legal ones that the encoder never writes.

use fpgazip_codec::bits::BitWriter;
use fpgazip_codec::encode::Block;
use fpgazip_codec::runs::{Lg, RunCode, RunDecoder, Symbols};
use fpgazip_codec::{BlockDecoder, BlockKind, Error, Header};
use fpgazip_sim::{Bench, Job};

use crate::support::*;

#[test]
fn every_cut_and_every_flipped_bit_is_an_error() {
    let others = codes()
        .into_iter()
        .skip(1)
        .zip(WIDTHS.into_iter().cycle().skip(1));
    for (code, width) in WIDTHS
        .map(|width| (agc(2), width))
        .into_iter()
        .chain(others)
    {
        let image = match code == agc(2) {
            true => mixed_image(code, 2, 3),
            false => coded_image(&[0x10, 0, 0x83], code),
        };
        damage_everywhere(
            &mut *spec(code, width).core().unwrap(),
            &image,
            (code, width),
        );
    }
}

#[test]
fn the_check_alone_finds_every_flipped_bit() {
    let image = mixed_image(agc(2), 2, 3);
    let mut core = spec(agc(2), 8).core().unwrap();
    let mut bench = Bench::new(&mut *core);
    for bit in 0..8 * image.len() {
        let mut damaged = image.clone();
        damaged[bit / 8] ^= 0x80 >> (bit % 8);
        assert!(
            run(&mut bench, &Job::check(&damaged), 1, bit)
                .error_code
                .is_some(),
            "{bit}"
        );
    }
}

#[test]
fn each_fault_has_its_code() {
    let image = coded_image(&[0x10, 0, 0x83], agc(2));
    let end = image.len();
    let changed = |at: usize, mask: u8, seal_header: bool, seal: bool| {
        let mut image = image.clone();
        image[at] ^= mask;
        if seal_header {
            reseal(&mut image[..Header::LEN]);
        }
        if seal {
            reseal(&mut image);
        }
        image
    };
    let cases = [
        (changed(1, 1, false, false), Error::NotAnImage),
        (changed(3, 3, true, true), Error::Unsupported),
        (changed(5, 0x10, true, true), Error::Unsupported),
        (changed(6, 0x02, true, true), Error::Unsupported),
        (changed(7, 0x80, true, true), Error::Unsupported),
        (changed(8, 20, true, true), Error::Unsupported),
        (changed(11, 0x80, true, true), Error::Unsupported),
        (changed(4, 0x40, false, true), Error::HeaderCheck),
        (image[..end - 1].to_vec(), Error::Truncated),
        (changed(12, 1, true, true), Error::Corrupt),
        (changed(12, 4, true, true), Error::Corrupt),
        (changed(23, 4, false, true), Error::Corrupt),
        (changed(23, 8, false, true), Error::Corrupt),
        (changed(22, 0x10, false, true), Error::Corrupt),
        (changed(26, 0x10, false, true), Error::Corrupt),
        (changed(27, 0x80, false, true), Error::Corrupt),
        (changed(end - 1, 1, false, false), Error::StoredCheck),
        (changed(end - 5, 1, false, true), Error::PayloadCheck),
    ];
    for width in WIDTHS {
        let mut core = spec(agc(2), width).core().unwrap();
        let mut bench = Bench::new(&mut *core);
        for (index, (image, error)) in cases.iter().enumerate() {
            let report = run(&mut bench, &Job::decode(image), 1, (width, index));
            assert_eq!(
                report.error_code,
                Some(error.code()),
                "width {width}, case {index}"
            );
        }
    }
}

#[test]
fn no_word_goes_past_the_headers_length() {
    for width in WIDTHS {
        let mut core = spec(agc(2), width).core().unwrap();
        let mut bench = Bench::new(&mut *core);
        for len in 0..8 {
            for block in [coded(&[1; 8], agc(2)), plain(&[1], 8)] {
                let image = image(&vec![1; len], agc(2), vec![block]);
                let report = run(&mut bench, &Job::decode(&image), 1, (width, len));
                assert_eq!(report.error_code, Some(Error::Corrupt.code()));
            }
        }
    }
}

/// What the reference makes of `blocks`, with zeros where it fails.
fn output_of(blocks: &[Block], code: RunCode) -> Vec<u8> {
    let output = |block: &Block| {
        let mut bytes = vec![0; block.output_len];
        if block.kind == BlockKind::Plain {
            let repeated = block.stored.last().into_iter().cycle();
            bytes
                .iter_mut()
                .zip(block.stored.iter().chain(repeated))
                .for_each(|(to, from)| *to = *from);
        } else {
            let _ = RunDecoder::new(code).decode(&block.stored, &mut bytes);
        }
        bytes
    };
    blocks.iter().flat_map(output).collect()
}

/// Runs an image whose CRCs hold if its blocks decode, and says whether it was valid.
fn is_valid(bench: &mut Bench, code: RunCode, blocks: Vec<Block>, seed: u64) -> bool {
    let image = image(&output_of(&blocks, code), code, blocks.clone());
    run(bench, &Job::decode(&image), seed, (code, blocks))
        .error_code
        .is_none()
}

#[test]
fn random_blocks_get_the_references_verdict() {
    let narrow = Lg {
        limit: 9,
        value_bits: 5,
        ..Lg::new(group(2), Symbols::Runs)
    };
    let long = Lg {
        limit: 64,
        ..Lg::new(group(64), Symbols::Bytes)
    };
    let others = codes().into_iter().chain([narrow, long].map(RunCode::Lg));
    let others = others.zip(WIDTHS.into_iter().rev().cycle());
    let mut random = fastrand::Rng::with_seed(1);
    for (code, width) in WIDTHS
        .map(|width| (agc(1), width))
        .into_iter()
        .chain(others)
    {
        let mut core = spec(code, width).core().unwrap();
        let mut bench = Bench::new(&mut *core);
        let mut valid = 0;
        for seed in 0..120 {
            let count = random.usize(1..=2);
            let block = |index| Block {
                kind: if random.u8(..4) == 0 {
                    BlockKind::Plain
                } else {
                    BlockKind::Coded
                },
                output_len: random.usize(..10) & if index == count { !0 } else { !3 },
                stored: payload(random.u64(..), random.usize(..14)),
            };
            let blocks = (1..=count).map(block).collect();
            valid += usize::from(is_valid(&mut bench, code, blocks, seed));
        }
        assert!((5..115).contains(&valid), "{code}: {valid} valid");
    }
}

#[test]
fn codewords_at_and_past_each_limit_get_the_references_verdict() {
    let wide = Lg {
        limit: 64,
        escape_minus_one: true,
        ..Lg::new(group(1 << 20), Symbols::Runs)
    };
    let golomb = |m| RunCode::Golomb(group(m));
    let exp_golomb = [1, 2, 4, 8, 16, 1 << 18, 1 << 20]
        .map(agc)
        .into_iter()
        .chain([RunCode::Gamma]);
    let others = [
        agc(3),
        agc(700_001),
        golomb(1 << 20),
        golomb(700_001),
        RunCode::Lg(wide),
    ];
    for code in exp_golomb.chain(others) {
        let mut core = spec(code, 8).core().unwrap();
        let mut bench = Bench::new(&mut *core);
        let mut valid = 0;
        for prefix in 0..42 {
            for rest in [false, true] {
                let mut bits = BitWriter::default();
                let mut put = |bit: bool, count| (0..count).for_each(|_| bits.put(bit.into(), 1));
                put(code.prefix_bit(), prefix);
                put(!code.prefix_bit(), 1);
                put(rest, 48);
                let stored = bits.finish(rest);
                let block = Block {
                    kind: BlockKind::Coded,
                    output_len: 1,
                    stored,
                };
                valid += usize::from(is_valid(&mut bench, code, vec![block], prefix));
            }
        }
        assert!((1..84).contains(&valid), "{code}: {valid} valid");
    }
}

#[test]
fn a_block_before_the_last_must_be_whole_words() {
    let mut core = spec(agc(2), 8).core().unwrap();
    let mut bench = Bench::new(&mut *core);
    for len in 0..=4 {
        let blocks = vec![plain(&[9], len), plain(&[], 0)];
        assert_eq!(is_valid(&mut bench, agc(2), blocks, 1), len % 4 == 0);
    }
}
