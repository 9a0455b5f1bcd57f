//! The outside tools, where the temporary folder has an awkward name.

use std::process::Command;
use std::{env, fs};

use fpgazip_codec::runs::encode_raw;
use fpgazip_sim::{Bench, Engine, Job, Target, replay, synthesize};

use crate::bare::bare;
use crate::support::*;

const AWKWARD: &str = "a b'c\"d;$e";

fn use_every_tool() {
    let mut core = bare(agc(2), 1);
    let design = design(&*core);
    let mut bench = Bench::recording(&mut *core);
    let stream = encode_raw(&[0, 0x10], agc(2)).unwrap();
    run(&mut bench, &Job::raw(&stream, agc(2)), 1, "bare");
    let mut trace = bench.into_trace();
    for engine in [Engine::Icarus, Engine::Verilator] {
        replay(&design, &mut trace, engine).unwrap_or_else(|error| panic!("{error}"));
    }
    synthesize(&design, Target::Ice40Hx1k, 1).unwrap_or_else(|error| panic!("{error}"));
}

/// The environment is the whole process's, so the test runs itself again in another.
#[test]
fn the_folders_name_stays_text_and_nothing_is_left() {
    if env::temp_dir().ends_with(AWKWARD) {
        return use_every_tool();
    }
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join(AWKWARD);
    fs::create_dir(&folder).unwrap();
    let output = Command::new(env::current_exe().unwrap())
        .args([
            "--exact",
            "tools::the_folders_name_stays_text_and_nothing_is_left",
        ])
        .envs(["TMPDIR", "TMP", "TEMP"].map(|variable| (variable, &folder)))
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&output.stdout);
    assert!(log.contains("ok. 1 passed"), "{log}");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}
