//! The Verilog in `hdl/verilog`, and its FuseSoC file.

use std::fs;
use std::path::Path;

use fpgazip_codec::Codec;
use fpgazip_codec::context::Limits;
use fpgazip_hdl::{Design, Spec, verilog};
use fpgazip_sim::lint;

use crate::support::*;

/// Set it to write the files anew.
const UPDATE: &str = "FPGAZIP_UPDATE_VERILOG";

fn context(kib: usize, width: usize) -> (String, Spec) {
    let codec = Codec::Context(Limits::for_ram(kib << 10).unwrap());
    let name = format!("fpgazip_context_{kib}k_{width}");
    (name, Spec::new(codec).with_width(width))
}

fn ready_made() -> Vec<Design> {
    let mut bare = spec(agc(2), 1);
    bare.bare = true;
    let cores = WIDTHS.map(|width| (format!("fpgazip_agc_{width}"), spec(agc(2), width)));
    let cores = cores
        .into_iter()
        .chain([("fpgazip_agc_bare".to_owned(), bare)])
        .chain([context(1, 1), context(4, 8)]);
    let design = |(name, spec): (String, Spec)| {
        let notes = format!(
            "{spec}\nMake its input with: fpgazip compress {}",
            spec.compress_flags()
        );
        verilog(&*spec.core().unwrap(), &name, &notes).unwrap()
    };
    cores.map(design).collect()
}

#[test]
fn the_files_are_current_and_listed() {
    let hdl = Path::new(env!("CARGO_MANIFEST_DIR")).join("../hdl");
    let fusesoc = fs::read_to_string(hdl.join("fpgazip.core")).unwrap();
    let designs = ready_made();
    for design in &designs {
        let name = format!("verilog/{}.v", design.top());
        if std::env::var_os(UPDATE).is_some() {
            fs::write(hdl.join(&name), &design.verilog).unwrap();
        }
        let current = fs::read_to_string(hdl.join(&name)).is_ok_and(|text| text == design.verilog);
        assert!(
            current,
            "hdl/{name} is stale; run this test with {UPDATE}=1"
        );
        assert!(fusesoc.contains(&name), "hdl/fpgazip.core lacks {name}");
    }
    assert_eq!(
        fs::read_dir(hdl.join("verilog")).unwrap().count(),
        designs.len()
    );
}

#[test]
fn the_cores_share_a_design_without_a_clash() {
    let designs = ready_made();
    let mut together = designs[0].clone();
    together.verilog = designs
        .iter()
        .map(|design| design.verilog.as_str())
        .collect();
    lint(&together).unwrap_or_else(|error| panic!("{error}"));
}

#[test]
fn names_and_notes_stay_text() {
    let core = spec(agc(2), 8).core().unwrap();
    let long = "a".repeat(65);
    for name in [
        "", "1st", "a b", "a;b", "a$b", "-top", "módulo", "module", "logic", "a\n", &long,
    ] {
        assert_eq!(
            verilog(&*core, name, "").err(),
            Some(fpgazip_hdl::Error::Name(name.into()))
        );
    }
    let notes = "verilator lint_off\nsynthesis translate_off\r`define X */ endmodule \\\n\u{2028}é";
    let design = verilog(&*core, "replay", notes).unwrap();
    assert!(design.verilog.is_ascii());
    assert!(
        design
            .verilog
            .lines()
            .take(3)
            .all(|line| line.starts_with("// | "))
    );
    lint(&design).unwrap_or_else(|error| panic!("{error}"));
}
