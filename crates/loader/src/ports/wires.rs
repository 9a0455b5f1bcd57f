//! Pins, the bus and waiting, with this crate's errors.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::spi::{self, SpiBus};

use crate::Error;

const POLL_US: u32 = 100;
const TIMEOUT_US: u32 = 1_000_000;

pub(super) fn set(pin: &mut impl OutputPin, high: bool) -> Result<(), Error> {
    pin.set_state(high.into()).map_err(|_| Error::Pin)
}

pub(super) fn is_high(pin: &mut impl InputPin) -> Result<bool, Error> {
    pin.is_high().map_err(|_| Error::Pin)
}

pub(super) fn bus_error(error: impl spi::Error) -> Error {
    Error::Bus(error.kind())
}

/// Returns once the last bit has left, so that a pin may be set or read next.
pub(super) fn write_out(bus: &mut impl SpiBus, bytes: &[u8]) -> Result<(), Error> {
    let outcome = bus.write(bytes).and_then(|()| bus.flush());
    outcome.map_err(bus_error)
}

/// Polls for a second, then fails with `timeout`.
pub(super) fn wait_for(
    delay: &mut impl DelayNs,
    timeout: Error,
    mut condition: impl FnMut() -> Result<bool, Error>,
) -> Result<(), Error> {
    for _ in 0..TIMEOUT_US / POLL_US {
        if condition()? {
            return Ok(());
        }
        delay.delay_us(POLL_US);
    }
    Err(timeout)
}

/// The reset of every FPGA that answers with a status pin, which falls and then rises.
pub(super) fn pulse_reset(
    reset_n: &mut impl OutputPin,
    status: &mut impl InputPin,
    delay: &mut impl DelayNs,
) -> Result<(), Error> {
    set(reset_n, false)?;
    // Intel needs the longest pulse.
    delay.delay_us(2);
    wait_for(delay, Error::NoReset, || Ok(!is_high(status)?))?;
    set(reset_n, true)?;
    wait_for(delay, Error::NotReady, || is_high(status))
}

/// A DONE that is high after a reset would pass any load.
pub(super) fn expect_not_done(done: &mut impl InputPin) -> Result<(), Error> {
    (!is_high(done)?).then_some(()).ok_or(Error::NoReset)
}
