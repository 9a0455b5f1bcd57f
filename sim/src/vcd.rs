//! Writes a trace as a waveform.

use std::io::{self, Write};
use std::ops::Range;

use crate::Trace;

const PERIOD_NS: u64 = 10;

/// Writes those of `clocks` that `trace` has as a VCD file. Clock n starts at 10 n ns.
pub fn write_vcd(trace: &mut Trace, clocks: Range<u64>, out: &mut dyn Write) -> io::Result<()> {
    let layout = trace.layout();
    writeln!(
        out,
        "$timescale 1ns $end\n$scope module core $end\n$var wire 1 c clock $end"
    )?;
    for (index, (port, _)) in layout.iter().enumerate() {
        writeln!(out, "$var wire {} p{index} {} $end", port.bits, port.name)?;
    }
    writeln!(out, "$upscope $end\n$enddefinitions $end")?;

    let end = clocks.end.min(trace.clocks());
    let (start, record_len) = (clocks.start.min(end), trace.record_len());
    trace.read(start, |records| {
        let mut before = None;
        for clock in start..end {
            let mut bytes = [0; 16];
            records.read_exact(&mut bytes[16 - record_len..])?;
            let record = u128::from_be_bytes(bytes);
            let changed = before
                .replace(record)
                .map_or(u128::MAX, |before| before ^ record);
            writeln!(out, "#{}\n1c", clock * PERIOD_NS)?;
            for (index, &(port, place)) in layout.iter().enumerate() {
                let field = |record: u128| record >> place & ((1 << port.bits) - 1);
                match (field(changed), port.bits) {
                    (0, _) => {}
                    (_, 1) => writeln!(out, "{}p{index}", field(record))?,
                    _ => writeln!(out, "b{:b} p{index}", field(record))?,
                }
            }
            writeln!(out, "#{}\n0c", clock * PERIOD_NS + PERIOD_NS / 2)?;
        }
        writeln!(out, "#{}", end * PERIOD_NS)
    })
}
