//! Valid images on every run core.

use fpgazip_codec::Error;
use fpgazip_codec::runs::RunCode;
use fpgazip_sim::{Bench, FullSpeed, Job, Stalls};

use crate::support::*;

#[test]
fn every_code_decodes_at_every_width() {
    for code in codes() {
        for width in WIDTHS {
            let mut core = spec(code, width).core().unwrap();
            let mut bench = Bench::new(&mut *core);
            decode(
                &mut bench,
                &coded_image(&payload(1, 300), code),
                1,
                (code, width),
            );
            decode(&mut bench, &coded_image(&[], code), 2, (code, width));
            for last_len in 1..=9 {
                let image = mixed_image(code, last_len as u64, last_len);
                decode(&mut bench, &image, last_len as u64, (code, width, last_len));
            }
        }
    }
}

#[test]
fn a_payload_may_end_in_a_one_at_any_byte_of_a_word() {
    for width in WIDTHS {
        let mut core = spec(agc(1), width).core().unwrap();
        let mut bench = Bench::new(&mut *core);
        for len in 1..=9 {
            for last in [0x00, 0x01, 0x02, 0x80, 0xFF] {
                let payload = [vec![0; len - 1], vec![last]].concat();
                decode(
                    &mut bench,
                    &coded_image(&payload, agc(1)),
                    3,
                    (width, len, last),
                );
            }
        }
    }
}

#[test]
fn one_core_takes_every_power_of_two_from_the_stream() {
    let rice = |m| RunCode::Rice(group(m));
    for code_of in [agc, rice] {
        let mut core = spec(code_of(2), 8).core().unwrap();
        let mut bench = Bench::new(&mut *core);
        for bits in 0..=20 {
            let code = code_of(1 << bits);
            decode(
                &mut bench,
                &coded_image(&payload(bits, 60), code),
                bits,
                code,
            );
        }
    }
}

#[test]
fn a_stream_beyond_the_cores_limits_is_refused_before_any_output() {
    let golomb = RunCode::Golomb(group(2));
    for (made_for, given) in [
        (agc(2), agc(6)),
        (agc(6), agc(8)),
        (agc(6), agc(7)),
        (agc(2), golomb),
    ] {
        let mut core = spec(made_for, 8).core().unwrap();
        let image = coded_image(&payload(1, 20), given);
        let job = Job::refuse(&image, Error::Unsupported);
        let report = run(&mut Bench::new(&mut *core), &job, 1, given);
        assert_eq!(report.error_code, Some(Error::Unsupported.code()));
    }
}

#[test]
fn bytes_after_the_image_are_left_alone() {
    let image = mixed_image(agc(2), 1, 5);
    let padded = [&image[..], &[0xFF; 16]].concat();
    let mut core = spec(agc(2), 8).core().unwrap();
    let mut bench = Bench::new(&mut *core);
    for job in [Job::check(&padded), Job::decode(&padded)] {
        let report = bench.run(&job, &mut FullSpeed).unwrap();
        assert_eq!(
            (report.bytes_in, report.error_code),
            (image.len() as u64, None)
        );
    }
}

#[test]
fn a_reset_at_any_clock_leaves_nothing_behind() {
    for (code, width) in [(agc(2), 1), (agc(2), 32), (agc(6), 8)] {
        let image = mixed_image(code, 4, 6);
        let job = Job::decode(&image);
        let mut core = spec(code, width).core().unwrap();
        let mut bench = Bench::new(&mut *core);
        for clocks in (0..260).step_by(3) {
            bench
                .interrupt(&job, &mut Stalls::new(clocks), clocks)
                .unwrap();
            decode(&mut bench, &image, clocks, (code, width));
        }
    }
}

#[test]
fn the_default_core_takes_a_codeword_a_clock() {
    const OVERHEAD: u64 = 80;
    // With m = 64 each of these ones is a codeword of eight bits.
    for m in [1, 64] {
        let image = coded_image(&[0x55; 200], agc(m));
        let mut core = spec(agc(m), 8).core().unwrap();
        let report = Bench::new(&mut *core)
            .run(&Job::decode(&image), &mut FullSpeed)
            .unwrap();
        assert!(report.clocks <= 800 + OVERHEAD, "m = {m}: {report:?}");
    }
    let image = coded_image(&[0; 4000], agc(1));
    let mut core = spec(agc(1), 32).core().unwrap();
    let report = Bench::new(&mut *core)
        .run(&Job::decode(&image), &mut FullSpeed)
        .unwrap();
    assert!(report.clocks <= 1000 + OVERHEAD, "{report:?}");
}
