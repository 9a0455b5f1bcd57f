//! Lockstep simulation, Verilog replay, proof and synthesis of the fpgazip cores.
//!
//! ```
//! use fpgazip_codec::encode::image_of;
//! use fpgazip_codec::runs::{RunCode, encode};
//! use fpgazip_hdl::Spec;
//! use fpgazip_sim::{Bench, Job, Stalls};
//!
//! let payload = [0, 0, 0x10, 0, 0, 0, 0x81];
//! let encoded = encode(&payload, &[RunCode::Gamma]);
//! let mut core = Spec::new(encoded.codec).core()?;
//! let image = image_of(&payload, encoded);
//! let report = Bench::new(&mut *core).run(&Job::decode(&image), &mut Stalls::new(1))?;
//! assert_eq!((report.bytes_out, report.error_code), (7, None));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bench;
pub mod boot;
mod error;
mod job;
mod lint;
mod monitor;
mod pace;
pub mod ports;
mod proof;
pub mod reconfiguration;
mod replay;
mod scoreboard;
mod synth;
mod tool;
mod trace;
mod vcd;

pub use bench::{Bench, Report};
pub use error::{Error, Mismatch};
pub use job::Job;
pub use lint::lint;
pub use pace::{FullSpeed, Pace, Stalls};
pub use proof::prove;
pub use replay::{Engine, replay};
pub use synth::{Cost, Target, netlist, synthesize};
pub use trace::Trace;
pub use vcd::write_vcd;
