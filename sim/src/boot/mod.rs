//! A board with a boot core between a flash model and a port model.
//!
//! ```
//! use fpgazip_codec::encode::image_of;
//! use fpgazip_codec::runs::{RunCode, encode};
//! use fpgazip_hdl::Spec;
//! use fpgazip_hdl::boot::{BootCore, BootPort, Place, Settings};
//! use fpgazip_sim::{boot::Board, ports::any_bytes};
//!
//! let payload = [0, 0, 0x10, 0, 0, 0, 0x81];
//! let encoded = encode(&payload, &[RunCode::Gamma]);
//! let mut settings = Settings::new(BootPort::IntelPs);
//! settings.clock_mhz = 2.0;
//! let core = BootCore::new(&Spec::new(encoded.codec), settings)?;
//! let mut board = Board::new(core, any_bytes(7));
//! board.flash.write(0, &image_of(&payload, encoded));
//! assert!(board.boot(Place::default(), Place::default())?.done);
//! assert_eq!(board.fpga.received(), payload);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod flash;

use fpgazip_hdl::boot::{BootCore, BootPort, INPUTS, Inputs, OUTPUTS, Outputs, Place};

pub use flash::Flash;
use flash::FlashPins;

use crate::ports::{Judge, Pins, Port, PortModel};
use crate::{Error, Mismatch, Trace};

/// The lowest rate is that of the slowest of the payload's pieces of this length.
const RATE_WINDOW: usize = 256;
/// A check that decodes can spend so long on one block without reading.
const DECODING_CLOCKS: u64 = 1 << 25;

/// How a boot went.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct BootReport {
    /// The FPGA runs. Otherwise it is held in reset.
    pub done: bool,
    /// The first image failed.
    pub fell_back: bool,
    /// The core's `error_code`.
    pub error_code: u8,
    /// Clocks from the start to `done` or `error`.
    pub clocks: u64,
    /// The same in milliseconds.
    pub boot_ms: f64,
    /// The rate from the payload's first bit to its last, in Mbit/s.
    pub mean_mbit_s: f64,
    /// The rate over the payload's slowest 256 bytes.
    pub lowest_mbit_s: f64,
    /// The longest time between two bits of the payload.
    pub longest_gap_ns: u64,
}

/// A pin that a broken board holds at one level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stuck {
    pub flash_miso: Option<bool>,
    pub fpga_status: Option<bool>,
    pub fpga_done: Option<bool>,
}

/// The models answer a clock late, as over slow wires.
pub struct Board {
    pub flash: Flash,
    pub fpga: PortModel,
    pub stuck: Stuck,
    core: BootCore,
    inputs: Inputs,
    outputs: Outputs,
    clocks: u64,
    first_clock: u64,
    /// The bytes that the FPGA had at the start of this window, and the time.
    window: (usize, u64),
    slowest_window_ns: u64,
    trace: Option<Trace>,
}

impl Board {
    /// A board at power-up with an erased flash and an FPGA of the core's kind.
    pub fn new(core: BootCore, judge: Judge) -> Self {
        let port = match core.settings().port {
            BootPort::Ice40Spi => Port::Ice40Spi,
            BootPort::XilinxSerial => Port::XilinxSerial,
            BootPort::IntelPs => Port::IntelPs,
        };
        Self {
            flash: Flash::default(),
            fpga: PortModel::new(port, judge),
            stuck: Stuck::default(),
            core,
            inputs: Inputs::default(),
            outputs: Outputs::default(),
            clocks: 0,
            first_clock: 0,
            window: (0, 0),
            slowest_window_ns: 0,
            trace: None,
        }
    }

    /// Keeps a trace of the core's ports.
    pub fn recording(self) -> Self {
        let trace = Some(empty_trace());
        Self { trace, ..self }
    }

    /// The core and its trace, which is empty without [`recording`](Self::recording).
    pub fn into_trace(self) -> (BootCore, Trace) {
        (self.core, self.trace.unwrap_or_else(empty_trace))
    }

    /// Runs a whole boot. A breach of either model's rules is an error, and a refusal is not.
    pub fn boot(&mut self, first: Place, fallback: Place) -> Result<BootReport, Error> {
        self.begin(first, fallback)?;
        self.finish()
    }

    /// Starts a boot: with `restart` after one that has ended, and with `rst` during one.
    pub fn begin(&mut self, first: Place, fallback: Place) -> Result<(), Error> {
        let ended = self.has_ended();
        self.first_clock = self.clocks;
        (self.inputs.restart, self.inputs.rst) = (ended, !ended && self.clocks > 0);
        (self.inputs.first, self.inputs.fallback) = (first, fallback);
        self.step()?;
        (self.inputs.restart, self.inputs.rst) = (false, false);
        self.step()
    }

    /// Runs until `condition` holds. It is an error if nothing moves for longer than any wait.
    pub fn run_until(&mut self, condition: impl Fn(&Self) -> bool) -> Result<(), Error> {
        let settings = *self.core.settings();
        let patience = (2e3 * f64::from(settings.timeout_ms + 10) * settings.clock_mhz) as u64;
        let (mut progress, mut deadline) = (None, 0);
        while !condition(self) {
            self.step()?;
            let now = Some((self.flash.bytes_read(), self.fpga.received().len()));
            if std::mem::replace(&mut progress, now) != now {
                deadline = self.clocks + patience.max(DECODING_CLOCKS);
            } else if self.clocks > deadline {
                return Err(self.breach("the boot", "an end", "a hang"));
            }
        }
        Ok(())
    }

    /// Runs until `done` or `error`, and holds the core to what each promises.
    pub fn finish(&mut self) -> Result<BootReport, Error> {
        self.run_until(Self::has_ended)?;
        if self.outputs.done && !self.fpga.is_running() {
            return Err(self.breach("done", "a running FPGA", "none"));
        }
        if self.outputs.error && !self.fpga.is_in_reset() {
            return Err(self.breach("error", "an FPGA in reset", "none"));
        }
        Ok(self.report())
    }

    /// Runs one clock.
    pub fn step(&mut self) -> Result<(), Error> {
        let now_ns = self.nanos(self.clocks);
        let outputs = self.core.step(self.inputs);
        if let Some(trace) = &mut self.trace {
            trace.push(&self.inputs.values(), &outputs.values())?;
        }
        let flash_pins = FlashPins {
            cs_n: outputs.flash_cs_n,
            clock: outputs.flash_clock,
            mosi: outputs.flash_mosi,
        };
        let fpga_pins = Pins {
            reset_n: outputs.fpga_reset_n,
            select_n: outputs.fpga_select_n,
            clock: outputs.fpga_clock,
            data: outputs.fpga_data,
        };
        let miso = self.flash.drive(now_ns, flash_pins);
        let answer = self.fpga.drive(now_ns, fpga_pins);
        self.inputs.flash_miso = self.stuck.flash_miso.unwrap_or(miso);
        self.inputs.fpga_status = self.stuck.fpga_status.unwrap_or(answer.ready);
        self.inputs.fpga_done = self.stuck.fpga_done.unwrap_or(answer.done);
        if let Some(fault) = self.flash.fault() {
            return Err(self.breach("the flash's rules", "no breach", fault));
        }
        if let Some(fault) = self.fpga.fault() {
            return Err(self.breach("the port's rules", "no breach", fault));
        }
        self.time_window(now_ns);
        self.outputs = outputs;
        self.clocks += 1;
        Ok(())
    }

    fn has_ended(&self) -> bool {
        self.outputs.done || self.outputs.error
    }

    fn nanos(&self, clocks: u64) -> u64 {
        (clocks as f64 * 1e3 / self.core.settings().clock_mhz) as u64
    }

    /// The first window opens with the first byte's last bit.
    fn time_window(&mut self, now_ns: u64) {
        let (received, (start, start_ns)) = (self.fpga.received().len(), self.window);
        if received == 0 || start == 0 {
            (self.window, self.slowest_window_ns) = ((received, now_ns), 0);
        } else if received == start + RATE_WINDOW {
            self.slowest_window_ns = self.slowest_window_ns.max(now_ns - start_ns);
            self.window = (received, now_ns);
        }
    }

    fn report(&self) -> BootReport {
        let mbit_s = |bits: usize, ns: u64| bits as f64 * 1e3 / ns.max(1) as f64;
        let periods = (8 * self.fpga.received().len()).saturating_sub(1);
        let mean_mbit_s = mbit_s(periods, self.fpga.transfer_ns());
        let clocks = self.clocks - self.first_clock;
        BootReport {
            done: self.outputs.done,
            fell_back: self.outputs.fell_back,
            error_code: self.outputs.error_code,
            clocks,
            boot_ms: self.nanos(clocks) as f64 / 1e6,
            mean_mbit_s,
            lowest_mbit_s: mean_mbit_s.min(mbit_s(8 * RATE_WINDOW, self.slowest_window_ns)),
            longest_gap_ns: self.fpga.longest_gap_ns(),
        }
    }

    fn breach(&self, subject: &str, expected: &str, actual: impl std::fmt::Display) -> Error {
        Mismatch {
            clock: self.clocks,
            byte_offset: Some(self.fpga.received().len() as u64),
            ..Mismatch::of(subject, expected, actual)
        }
        .into()
    }
}

fn empty_trace() -> Trace {
    Trace::new(INPUTS.into(), OUTPUTS.into())
}
