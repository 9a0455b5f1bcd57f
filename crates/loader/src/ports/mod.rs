//! The configuration ports.

mod ecp5;
mod ice40;
mod intel;
mod wires;
mod xilinx;

pub use ecp5::Ecp5Spi;
pub use ice40::Ice40Spi;
pub use intel::IntelPs;
pub use xilinx::XilinxSerial;

use crate::Error;

/// A way into an FPGA. Implement it for a port that this crate lacks.
///
/// ```
/// use fpgazip_loader::{Error, Port};
///
/// /// Loads a bitstream that is not compressed.
/// fn load_plain(bitstream: &mut [u8], port: &mut impl Port) -> Result<(), Error> {
///     port.begin()?;
///     port.send(bitstream)?;
///     port.finish()
/// }
/// ```
pub trait Port {
    /// Resets the FPGA and waits until it takes data.
    fn begin(&mut self) -> Result<(), Error>;

    /// Sends the next bytes, which are in the vendor's order. The port may reorder them in place.
    fn send(&mut self, bytes: &mut [u8]) -> Result<(), Error>;

    /// Starts the design and confirms that it runs.
    fn finish(&mut self) -> Result<(), Error>;

    /// Puts the FPGA in reset and frees the bus, as far as the pins allow.
    fn hold_in_reset(&mut self);
}
