//! Checks that the tools which users have accept a design without a warning.

use fpgazip_hdl::Design;

use crate::Error;
use crate::tool::{Tool, Workshop};

/// Runs Verilator's lint, and has Yosys look for undeclared names, loops and undriven wires.
pub fn lint(design: &Design) -> Result<(), Error> {
    let (workshop, top) = (Workshop::new(design)?, design.top());
    workshop.run(
        Tool::VERILATOR,
        &["--lint-only", "-Wall", "--top-module", top, "core.v"],
    )?;
    let checks = "proc; flatten; opt_expr -fine; opt_clean; check -assert";
    let no_latches = "select -assert-none t:$dlatch";
    workshop
        .yosys(&format!(
            "hierarchy -check -top {top}; {checks}; {no_latches}"
        ))
        .map(drop)
}
