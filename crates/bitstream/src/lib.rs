//! Detects, unwraps, unframes and describes FPGA bitstream files.
