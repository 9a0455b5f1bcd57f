//! Streaming decoder cores for fpgazip, described in rust-hdl.
//!
//! ```
//! use fpgazip_codec::{Codec, runs::RunCode};
//! use fpgazip_hdl::{Spec, verilog};
//!
//! let core = Spec::new(Codec::Runs(RunCode::Gamma)).core()?;
//! assert!(verilog(&*core, "unzip", "")?.verilog.contains("module unzip("));
//! # Ok::<(), fpgazip_hdl::Error>(())
//! ```

mod bits;
pub mod boot;
mod constant;
mod context;
mod controller;
mod design;
mod framing;
mod memory;
mod ports;
#[doc(hidden)]
pub mod prelude;
mod runs;
mod shell;
mod signal;
mod slot;
mod spec;
mod verilog;
mod words;

pub use controller::{Controller, ControllerInputs, ControllerOutputs, ParallelPort, Primitive};
pub use design::Design;
pub use ports::{Core, Inputs, Interface, Outputs, Port};
pub use spec::Spec;
pub use verilog::verilog;

/// Why a core cannot be generated.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The codec of this name is decoded only in software.
    #[error("the {0} codec has no hardware decoder")]
    NoCore(&'static str),
    /// The core does not come in this output width.
    #[error("this core has no output width of {0} bits")]
    Width(usize),
    /// No framing stage of the cores does all of this.
    #[error("this codec has no core that recomputes the framing {}", .0.names().collect::<Vec<_>>().join(" + "))]
    Framing(fpgazip_codec::framing::Framing),
    /// A bare core was asked for something that has no raw stream.
    #[error("a bare core takes a code of zero runs, for agc an m up to 32768, and no framing")]
    NotBare,
    /// This cannot be the name of a module.
    #[error(
        "{0:?} cannot name a Verilog module: use up to 64 letters, digits and underscores, with \
         no digit first, and no reserved word"
    )]
    Name(String),
    /// No boot core has these settings or this decoder.
    #[error("no such boot core: {0}")]
    Boot(&'static str),
    /// rust-hdl found a fault in the description.
    #[error("the core's description is faulty: {0}")]
    Description(String),
}
