//! The bare cores on raw streams.

use fpgazip_codec::runs::{RunCode, Symbols, encode_raw};
use fpgazip_hdl::Core;
use fpgazip_sim::{Bench, Job, Stalls, Target, prove, synthesize};

use crate::support::*;

pub fn bare(code: RunCode, width: usize) -> Box<dyn Core> {
    let mut spec = spec(code, width);
    spec.bare = true;
    spec.core().unwrap()
}

fn decode_raw(bench: &mut Bench, data: &[u8], code: RunCode, seed: u64) {
    let stream = encode_raw(data, code).unwrap();
    let report = run(bench, &Job::raw(&stream, code), seed, (code, data));
    assert_eq!(
        (report.bytes_out, report.error_code),
        (data.len() as u64, None),
        "{code}"
    );
}

#[test]
fn every_code_decodes_at_every_width() {
    let of_runs = codes()
        .into_iter()
        .filter(|code| code.symbols() == Symbols::Runs);
    for code in of_runs.chain([agc(1), agc(1 << 15)]) {
        for width in WIDTHS {
            let mut core = bare(code, width);
            let mut bench = Bench::new(&mut *core);
            decode_raw(&mut bench, &payload(1, 120), code, 1);
            for len in 0..=5 {
                for last in [0x00, 0x01, 0x80] {
                    let mut data = payload(len, len as usize);
                    data.last_mut().into_iter().for_each(|byte| *byte = last);
                    decode_raw(&mut bench, &data, code, len);
                }
            }
        }
    }
}

#[test]
fn a_cut_codeword_and_an_endless_prefix_are_errors() {
    for (code, cut) in [(agc(2), 0x03), (agc(6), 0x03)] {
        let mut core = bare(code, 8);
        let mut bench = Bench::new(&mut *core);
        for (stream, error) in [(&[cut][..], 4), (&[0; 8], 5)] {
            assert_eq!(
                run(&mut bench, &Job::raw(stream, code), 1, code).error_code,
                Some(error)
            );
        }
    }
}

#[test]
fn the_verilog_replays_and_keeps_the_rules() {
    for (code, width) in [
        (agc(2), 1),
        (RunCode::Gamma, 32),
        (RunCode::Golomb(group(11)), 8),
    ] {
        let mut core = bare(code, width);
        let design = design(&*core);
        let mut bench = Bench::recording(&mut *core);
        let stream = encode_raw(&payload(2, 30), code).unwrap();
        bench
            .interrupt(&Job::raw(&stream, code), &mut Stalls::new(1), 90)
            .unwrap();
        decode_raw(&mut bench, &payload(3, 61), code, 1);
        check_verilog(&design, bench, code);
        prove(&design).unwrap_or_else(|error| panic!("{code}: {error}"));
    }
}

#[test]
fn the_smallest_core_keeps_its_budget() {
    let cost = synthesize(&design(&*bare(agc(2), 1)), Target::Ice40Hx8k, 1).unwrap();
    assert!(
        (50..=100).contains(&cost.luts) && cost.block_rams == 0,
        "{cost:?}"
    );
    assert!(cost.fmax_mhz[0] >= 150.0, "{cost:?}");
}

#[test]
fn it_routes_on_ecp5() {
    let cost = synthesize(&design(&*bare(agc(2), 1)), Target::Ecp5, 1);
    let cost = cost.unwrap_or_else(|error| panic!("{error}"));
    assert!(cost.luts > 50 && cost.fmax_mhz[0] > 100.0, "{cost:?}");
}

#[test]
fn a_code_without_a_raw_stream_has_no_bare_core() {
    let mut spec = spec(agc(1 << 16), 1);
    spec.bare = true;
    assert_eq!(spec.core().err(), Some(fpgazip_hdl::Error::NotBare));
}
