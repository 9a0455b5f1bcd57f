//! Compresses FPGA bitstreams for decoders in hardware and on microcontrollers.
