//! The part of a firmware that configures an iCE40. The pins come from the board's HAL.
#![no_std]

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::SpiBus;
use fpgazip_loader::{Error, Ice40Spi, Loader};

static IMAGE: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/top.fpz"));

pub fn configure_fpga(
    spi: impl SpiBus,
    ss: impl OutputPin,
    creset_b: impl OutputPin,
    cdone: impl InputPin,
    delay: impl DelayNs,
) -> Result<(), Error> {
    let mut port = Ice40Spi::new(spi, ss, creset_b, cdone, delay);
    Loader::new(&mut [0; 4096]).load(IMAGE, &mut port)
}
