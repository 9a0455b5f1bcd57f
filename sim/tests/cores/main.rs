//! The cores against the reference decoder, the Verilog simulators and Yosys.

mod lockstep;
mod support;
mod verilog;
