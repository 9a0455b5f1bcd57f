//! Lockstep simulation, Verilog replay and synthesis of the fpgazip cores.

pub mod ports;
