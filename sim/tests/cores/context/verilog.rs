//! The emitted Verilog: replay, lint, proof, netlist and size.

use fpgazip_hdl::Design;
use fpgazip_sim::{Bench, Engine, Job, Stalls, Target, Trace};
use fpgazip_sim::{lint, netlist, prove, replay, synthesize};

use super::streams::{any_image, limits};
use super::{USUAL, core};
use crate::support::{design, run};

/// A trace with resets in a model and after it, a check and `images` of noise, and its Verilog.
fn traced(max_ram: usize, width: usize, images: u64) -> (Design, Trace) {
    let mut core = core(limits(max_ram), width);
    let design = design(&*core);
    let mut bench = Bench::recording(&mut *core);
    let first = any_image(0, limits(max_ram), 100);
    for clocks in [400, 700] {
        let job = Job::decode(&first);
        bench.interrupt(&job, &mut Stalls::new(1), clocks).unwrap();
    }
    run(&mut bench, &Job::check(&first), 2, max_ram);
    for seed in 0..images {
        let image = any_image(seed, limits(max_ram), 100);
        run(&mut bench, &Job::decode(&image), seed, max_ram);
    }
    (design, bench.into_trace())
}

#[test]
fn the_cores_replay_in_icarus_and_pass_lint() {
    for (max_ram, width, images) in [(1024, 1, 4), (300, 8, 4), (4096, 8, 2)] {
        let (design, mut trace) = traced(max_ram, width, images);
        let checked = replay(&design, &mut trace, Engine::Icarus).and_then(|()| lint(&design));
        checked.unwrap_or_else(|error| panic!("{max_ram} bytes: {error}"));
    }
}

#[test]
fn the_default_core_replays_in_verilator() {
    let (design, mut trace) = traced(4096, 8, 24);
    replay(&design, &mut trace, Engine::Verilator).unwrap_or_else(|error| panic!("{error}"));
}

#[test]
fn the_netlist_replays() {
    let (design, mut trace) = traced(1024, 1, 2);
    let checked = netlist(&design).and_then(|cells| replay(&cells, &mut trace, Engine::Icarus));
    checked.unwrap_or_else(|error| panic!("{error}"));
}

#[test]
fn the_handshake_rules_are_proved() {
    for (max_ram, width) in USUAL {
        let proved = prove(&design(&*core(limits(max_ram), width)));
        proved.unwrap_or_else(|error| panic!("{max_ram} bytes: {error}"));
    }
}

#[test]
fn the_small_core_fits_an_hx1k() {
    let cost = synthesize(&design(&*core(limits(1024), 1)), Target::Ice40Hx1k, 1).unwrap();
    assert!(cost.luts <= 1000 && cost.block_rams == 4, "{cost:?}");
    assert!(cost.fmax_mhz[0] >= 50.0, "{cost:?}");
}
