//! Replays a trace on Verilog and compares every output on every clock.

use std::fmt::Write;
use std::fs::File;
use std::time::Duration;

use fpgazip_hdl::Design;

use crate::tool::{Tool, Workshop, connections};
use crate::{Error, Mismatch, Trace};

/// Verilator has no delays without a much longer build, so a program gives the ticks.
const VERILATOR_MAIN: &str = "#include \"Vreplay.h\"
int main() {
    Vreplay replay;
    for (replay.tick = 0; !Verilated::gotFinish(); replay.tick = !replay.tick) replay.eval();
}
";

/// A Verilog simulator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Takes seconds to build and is then fast.
    Verilator,
    /// Starts at once, is slow, and shows unknown values.
    Icarus,
}

/// Drives `design` with the inputs of `trace`, which starts at power-up, and expects its outputs.
pub fn replay(design: &Design, trace: &mut Trace, engine: Engine) -> Result<(), Error> {
    let mut workshop = Workshop::new(design)?;
    workshop.time_limit = Duration::from_secs(600 + trace.clocks() / 100);
    let mut file = File::create(workshop.path("trace.bin"))?;
    trace.read(0, |records| std::io::copy(records, &mut file))?;
    let top = format!("{}_replay", design.top());
    workshop.write("replay.v", &test_bench(design, trace, &top))?;

    let (tool, log) = match engine {
        Engine::Icarus => {
            let ticker = format!(
                "module {top}_ticks; reg tick = 0; always #1 tick = !tick; \
                 {top} replay(tick); endmodule\n"
            );
            workshop.write("ticks.v", &ticker)?;
            let root = format!("{top}_ticks");
            let build = [
                "-g2005", "-s", &root, "-o", "replay", "ticks.v", "replay.v", "core.v",
            ];
            workshop.run(Tool::IVERILOG, &build)?;
            (Tool::VVP, workshop.run(Tool::VVP, &["-n", "replay"])?)
        }
        Engine::Verilator => {
            workshop.write("main.cpp", VERILATOR_MAIN)?;
            // Optimizing takes longer than it saves on all but the longest traces.
            let level = if trace.clocks() > 2_000_000 {
                "-O1"
            } else {
                "-O0"
            };
            // Verilator's makefile refuses a CURDIR with a space, though every path here is relative.
            let make = format!("OPT_FAST={level} OPT_GLOBAL=-O0 CURDIR=.");
            let options = "--cc --exe --build -Wno-fatal --prefix Vreplay replay.v core.v main.cpp";
            let mut build: Vec<&str> = options.split(' ').collect();
            build.extend(["--top-module", &top, "-MAKEFLAGS", &make]);
            workshop.run(Tool::VERILATOR, &build)?;
            (Tool::VERILATED, workshop.run(Tool::VERILATED, &[])?)
        }
    };
    verdict(&log, trace.clocks()).unwrap_or_else(|| Err(tool.failure(&log)))
}

fn verdict(log: &str, clocks: u64) -> Option<Result<(), Error>> {
    log.lines()
        .find_map(|line| match line.split(' ').collect::<Vec<_>>()[..] {
            ["same", count] if count.parse() == Ok(clocks) => Some(Ok(())),
            ["differs", clock, port, expected, actual] => {
                let mismatch = Mismatch::of(port, format!("0x{expected}"), format!("0x{actual}"));
                Some(Err(Mismatch {
                    clock: clock.parse().ok()?,
                    ..mismatch
                }
                .into()))
            }
            _ => None,
        })
}

/// A clock takes three ticks: new inputs, the comparison, and the fall of the clock.
fn test_bench(design: &Design, trace: &Trace, name: &str) -> String {
    let (mut wires, mut checks) = (String::new(), String::new());
    for (index, (port, place)) in trace.layout().into_iter().enumerate() {
        let (port, high) = (port.name, port.bits - 1);
        let recorded = format!("record[{}:{place}]", place + high);
        let _ = if index < trace.inputs.len() {
            writeln!(wires, "  wire [{high}:0] {port} = {recorded};")
        } else {
            let _ = writeln!(wires, "  wire [{high}:0] {port};");
            writeln!(
                checks,
                "      if ({port} !== {recorded}) begin\n        \
                 $display(\"differs %0d {port} %h %h\", clocks, {recorded}, {port});\n        \
                 $finish;\n      end"
            )
        };
    }
    let (len, top, connections) = (trace.record_len(), design.top(), connections(design));
    let high = 8 * len - 1;
    format!(
        "module {name}(input wire tick);
  reg clock = 0;
  reg [1:0] phase = 0;
  reg [63:0] clocks = 0;
  reg [{high}:0] record, upcoming;
  integer file, count;
{wires}  {top} core({connections});
  initial file = $fopen(\"trace.bin\", \"rb\");
  always @(posedge tick) begin
    phase <= phase == 2 ? 0 : phase + 1;
    if (phase == 0) begin
      count = $fread(upcoming, file);
      record <= upcoming;
      if (file == 0 || count != {len}) begin
        $display(\"same %0d\", clocks);
        $finish;
      end
    end else if (phase == 1) begin
{checks}      clock <= 1;
      clocks <= clocks + 1;
    end else clock <= 0;
  end
endmodule
"
    )
}
