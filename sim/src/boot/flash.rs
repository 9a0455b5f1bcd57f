//! A pin-level model of an SPI flash that starts in deep power-down.

const WAKE: u8 = 0xAB;
const FAST_READ: u8 = 0x0B;
/// The command, three address bytes and a dummy byte.
const FAST_READ_BITS: u64 = 40;
const SIZE: usize = 1 << 24;

// Where devices vary, the model is slow.
const WAKING_NS: u64 = 70_000;
const SHORTEST_DESELECT_NS: u64 = 50;
const SHORTEST_PERIOD_NS: u64 = 8;

/// A breach of a flash's protocol or timing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum FlashFault {
    #[error("the flash was read before it was awake")]
    Asleep,
    #[error("the flash was not deselected for long enough")]
    ShortDeselect,
    #[error("the flash's clock was too fast")]
    ClockTooFast,
    #[error("an input of the flash changed with the rising clock edge")]
    NoSetupTime,
    #[error("the flash was sent the command {0:#04X}")]
    WrongCommand(u8),
}

/// The levels at the flash's inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct FlashPins {
    pub cs_n: bool,
    pub clock: bool,
    pub mosi: bool,
}

/// A flash of 16 MiB.
pub struct Flash {
    /// Each byte inverted, so that an erased flash is memory that was never touched.
    inverted: Vec<u8>,
    pins: FlashPins,
    miso: bool,
    /// The rising edges of this command, and its first four bytes.
    edges: u64,
    command: u32,
    awake_ns: Option<u64>,
    deselected_ns: Option<u64>,
    last_edge_ns: Option<u64>,
    bytes_read: u64,
    fault: Option<FlashFault>,
}

impl Default for Flash {
    /// Erased, and in deep power-down, as an iCE40 that has booted from it leaves it.
    fn default() -> Self {
        Self {
            inverted: vec![0; SIZE],
            pins: FlashPins {
                cs_n: true,
                clock: false,
                mosi: false,
            },
            miso: true,
            edges: 0,
            command: 0,
            awake_ns: None,
            deselected_ns: None,
            last_edge_ns: None,
            bytes_read: 0,
            fault: None,
        }
    }
}

impl Flash {
    /// Replaces the bytes from `address` on, wrapping around as a read does.
    pub fn write(&mut self, address: u32, bytes: &[u8]) {
        for (address, byte) in (address as usize..).zip(bytes) {
            self.inverted[address % SIZE] = !byte;
        }
    }

    /// Sets the inputs at a time that is not before the last, and returns the data output.
    pub(super) fn drive(&mut self, now_ns: u64, pins: FlashPins) -> bool {
        let before = std::mem::replace(&mut self.pins, pins);
        let outcome = self.follow(now_ns, before);
        self.fault = self.fault.or(outcome.err());
        self.miso
    }

    /// The first breach.
    pub(super) fn fault(&self) -> Option<FlashFault> {
        self.fault
    }

    /// How many whole bytes were clocked out.
    pub fn bytes_read(&self) -> u64 {
        self.bytes_read
    }

    fn follow(&mut self, now_ns: u64, before: FlashPins) -> Result<(), FlashFault> {
        let rising = self.pins.clock && !before.clock;
        if self.pins.cs_n {
            if !before.cs_n {
                self.deselect(now_ns);
            }
        } else if rising && (before.cs_n || before.mosi != self.pins.mosi) {
            return Err(FlashFault::NoSetupTime);
        } else if before.cs_n {
            if self
                .deselected_ns
                .is_some_and(|since_ns| now_ns - since_ns < SHORTEST_DESELECT_NS)
            {
                return Err(FlashFault::ShortDeselect);
            }
        } else if rising {
            return self.rising_edge(now_ns);
        } else if before.clock && !self.pins.clock {
            self.shift_out();
        }
        Ok(())
    }

    fn deselect(&mut self, now_ns: u64) {
        // A device acts on a wake-up only if it is deselected right after the eighth bit.
        if self.edges == 8 && self.command == u32::from(WAKE) {
            self.awake_ns = self.awake_ns.or(Some(now_ns + WAKING_NS));
        }
        (self.edges, self.command, self.miso) = (0, 0, true);
        self.deselected_ns = Some(now_ns);
    }

    fn rising_edge(&mut self, now_ns: u64) -> Result<(), FlashFault> {
        let previous_ns = self.last_edge_ns.replace(now_ns);
        if previous_ns.is_some_and(|previous_ns| now_ns - previous_ns < SHORTEST_PERIOD_NS) {
            return Err(FlashFault::ClockTooFast);
        }
        if self.edges < 32 {
            self.command = self.command << 1 | u32::from(self.pins.mosi);
        }
        self.edges += 1;
        self.bytes_read += u64::from(self.edges > FAST_READ_BITS && self.edges.is_multiple_of(8));
        let awake = self.awake_ns.is_some_and(|awake_ns| now_ns >= awake_ns);
        match self.command as u8 {
            _ if self.edges != 8 => Ok(()),
            WAKE => Ok(()),
            FAST_READ => awake.then_some(()).ok_or(FlashFault::Asleep),
            other => Err(FlashFault::WrongCommand(other)),
        }
    }

    fn shift_out(&mut self) {
        if let Some(bit) = self.edges.checked_sub(FAST_READ_BITS) {
            let byte = !self.inverted[(self.command as usize + (bit / 8) as usize) % SIZE];
            self.miso = byte << (bit % 8) & 0x80 != 0;
        }
    }
}
