//! The boot core on the command line, and the examples of its how-to.

use crate::support::{Folder, sample, sparse};

const EXAMPLES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples");

/// Runs `make` on an example, building into `folder`, and gives what it printed.
fn make(folder: &Folder, example: &str, arguments: &str) -> String {
    let tools = "make iverilog yosys nextpnr-ice40 icepack";
    let packages = "make iverilog yosys nextpnr-ice40 fpga-icestorm";
    let line = format!(
        r#"hash {tools} || {{ echo "apt install {packages}" >&2; exit 1; }}
        make -s -C "{EXAMPLES}/{example}" FPGAZIP="$FPGAZIP" BUILD="$PWD" {arguments}"#
    );
    folder.shell(&line).text()
}

fn lint(folder: &Folder, top: &str, generated: &str) {
    let line = format!(r#"verilator --lint-only -Wall "{EXAMPLES}/{top}" {generated}"#);
    folder.shell(&line).ok();
}

#[test]
fn the_example_of_a_core_decodes_its_rom() {
    let payload = &sample("hx1k-fft4.bin")[..1500];
    let folder = Folder::with("a.bin", payload);
    make(&folder, "core", r#"BITSTREAM="$PWD/a.bin""#);
    assert_eq!(folder.read("decoded.bin"), payload);
    lint(&folder, "core/unpacker.v", "decoder.v");
}

#[test]
fn the_example_of_a_boot_core_becomes_an_ice40_image_and_boots_a_model() {
    let folder = Folder::new();
    make(&folder, "boot-core", "");
    assert!(folder.run("info top.bin").text().contains("iCE40"));
    let flash = folder.read("flash.bin");
    for (slot, name) in flash
        .chunks(1 << 16)
        .zip(["top.bin", "golden.fpz", "update.fpz"])
    {
        assert!(slot.starts_with(&folder.read(name)), "{name}");
    }
    assert_eq!(flash.len(), 3 << 16);
    assert!(make(&folder, "boot-core", "sim").contains("all 32220 bytes and starts"));
    lint(&folder, "boot-core/top.v", "boot.v");
}

#[test]
fn sim_boots_a_member_of_a_set_on_each_port() {
    let folder = Folder::with("a.bin", &sparse(300, 1));
    folder.write("b.bin", &sparse(400, 2));
    for (codec, port) in [
        ("agc", "ice40-spi"),
        ("words", "xilinx-serial"),
        ("context", "intel-ps"),
    ] {
        folder
            .run(&format!(
                "compress --set a.bin b.bin --codec {codec} -o set.fpz -f"
            ))
            .ok();
        let sim = format!("sim set.fpz --image 1 --port {port} --clock-mhz 2 --json");
        let report = folder.run(&sim).json();
        assert_eq!(
            (&report["done"], &report["payload_bytes"]),
            (&true.into(), &400.into())
        );
        let rate = report["lowest_mbit_s"].as_f64().unwrap();
        assert!((0.3..1.001).contains(&rate), "{report}");
    }
}

#[test]
fn sim_replays_a_boot_and_shows_its_pins() {
    let folder = Folder::with("a.bin", &sparse(60, 1));
    folder.run("compress a.bin --codec agc").ok();
    let sim = "sim a.bin.fpz --port ice40-spi --clock-mhz 2 --engine icarus --vcd a.vcd";
    assert!(folder.run(sim).text().contains("the same in Icarus"));
    assert!(
        String::from_utf8(folder.read("a.vcd"))
            .unwrap()
            .contains("fpga_reset_n")
    );
    folder.run("compress a.bin --codec gamma -o old.fpz").ok();
    let old_core = "sim a.bin.fpz --port ice40-spi --clock-mhz 2 --from old.fpz";
    folder.run(old_core).fails(1, "error 2, unsupported");
}

#[test]
fn a_boot_core_that_could_not_work_is_refused() {
    let folder = Folder::with("a.bin", &sparse(900, 1));
    folder.run("compress a.bin --codec agc").ok();
    folder
        .run("compress --set a.bin --codec agc -o set.fpz")
        .ok();
    for (flags, status, cause) in [
        ("--codec agc --clock-mhz 12", 2, "need --port"),
        ("--codec agc --port ecp5-spi", 2, "ecp5-spi"),
        (
            "--codec agc --port ice40-spi --clock-mhz nan",
            2,
            "2 to 500 MHz",
        ),
        (
            "--codec agc --port ice40-spi --clock-mhz 100 --serial-mhz 50",
            2,
            "1 to 25 MHz",
        ),
        ("--codec agc --port intel-ps --timeout-ms 0", 2, "time-out"),
        ("--codec agc --port intel-ps --slot-size 17M", 2, "16 MiB"),
        ("--codec agc --port intel-ps --width 1", 2, "whole bytes"),
        (
            "--from a.bin.fpz --port intel-ps --slot-size 256",
            1,
            "do not fit",
        ),
        ("--from set.fpz --port intel-ps --no-sets", 1, "it is a set"),
    ] {
        folder
            .run(&format!("verilog {flags} -o boot.v"))
            .fails(status, cause);
    }
    assert!(!folder.path("boot.v").exists());
}
