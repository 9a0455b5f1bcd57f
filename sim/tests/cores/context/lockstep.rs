//! Valid streams, against the reference decoder.

use fpgazip_codec::BlockKind;
use fpgazip_codec::context::{Limits, Settings, encode_set};
use fpgazip_codec::encode::image_of;
use fpgazip_sim::{Bench, FullSpeed, Job};

use super::streams::{any_image, limits};
use super::{USUAL, core, encoded, sample};
use crate::support::{decode, run};

/// One core decodes the images of `seeds` in turn, so each finds the state that the last one left.
fn decode_noise(limits: Limits, width: usize, seeds: std::ops::Range<u64>, block_len: usize) {
    let mut core = core(limits, width);
    let mut bench = Bench::new(&mut *core);
    let mut valid = 0;
    for seed in seeds.clone() {
        let image = any_image(seed, limits, block_len);
        let job = Job::decode(&image);
        valid += usize::from(job.refusal().is_none());
        if seed % 2 == 0 {
            run(&mut bench, &job, seed, limits);
        } else if let Err(error) = bench.run(&job, &mut FullSpeed) {
            panic!("{limits:?}, seed {seed}: {error}");
        }
    }
    assert!(10 * valid >= 9 * seeds.count(), "only {valid} are valid");
}

#[test]
fn the_small_core_decodes_any_model() {
    decode_noise(limits(1024), 8, 0..120, 160);
    decode_noise(limits(1024), 1, 120..140, 700);
}

#[test]
fn the_default_core_decodes_any_model() {
    decode_noise(limits(4096), 8, 0..60, 160);
    decode_noise(limits(4096), 1, 60..64, 1500);
}

#[test]
fn every_size_of_memory_has_a_core() {
    for max_ram in [Limits::MIN_RAM, 300, 500, 2047, 2048] {
        decode_noise(limits(max_ram), 8, 0..6, 120);
    }
    // Its models take long to load.
    decode_noise(limits(1 << 20), 8, 0..1, 120);
}

#[test]
fn either_shape_has_a_core_with_any_pool() {
    for (pool, close) in [(40, true), (2500, false)] {
        decode_noise(Limits { pool, close }, 8, 0..6, 120);
    }
}

#[test]
fn a_bitstream_is_decoded_under_stalls() {
    let payload = &sample("hx1k-iir2.bin")[3000..9000];
    for (max_ram, width) in USUAL {
        let mut core = core(limits(max_ram), width);
        let image = encoded(payload, limits(max_ram));
        decode(&mut Bench::new(&mut *core), &image, 1, max_ram);
    }
}

#[test]
fn a_full_image_keeps_a_serial_port_fed() {
    let payload = sample("hx1k-fft4.bin");
    let mut core = core(limits(1024), 1);
    let image = encoded(&payload, limits(1024));
    let report = Bench::new(&mut *core).run(&Job::decode(&image), &mut FullSpeed);
    let rate = 8.0 * payload.len() as f64 / report.unwrap().clocks as f64;
    assert!(rate >= 0.7, "{rate} bits a clock");
}

#[test]
fn the_images_of_a_set_share_a_model() {
    let whole = sample("hx1k-mac.bin");
    let payloads = [&whole[3000..4000], &whole[3000..4200], &whole[3000..3900]];
    let images = encode_set(&payloads, &Settings::new(limits(1024)));
    let mut core = core(limits(1024), 8);
    let mut bench = Bench::new(&mut *core);
    for (payload, (image, _)) in payloads.into_iter().zip(images) {
        assert_eq!(image.blocks[1].kind, BlockKind::Continues);
        decode(&mut bench, &image_of(payload, image), 1, payload.len());
    }
}

#[test]
fn a_core_reads_streams_of_narrower_limits() {
    let mut core = core(limits(4096), 8);
    let mut bench = Bench::new(&mut *core);
    for (seed, max_ram) in (0..).zip([Limits::MIN_RAM, 1024, 1024, 2048]) {
        decode(
            &mut bench,
            &any_image(seed, limits(max_ram), 120),
            seed,
            max_ram,
        );
    }
}
