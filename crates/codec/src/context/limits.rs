//! The header's parameters: what a decoder must be built for.

use core::fmt;

/// The limits that every model of an image keeps within.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Bytes for the stored model and the history together.
    pub pool: u16,
    /// Taps that are not chained, over all tables.
    pub lanes: u8,
    /// Taps plus row bits of one table.
    pub width: u8,
    pub tables: u8,
    pub copies: bool,
    /// Whether any table may have any tap and rows, which takes a larger core.
    pub close: bool,
}

impl Limits {
    /// The codec's number in the header.
    pub const ID: u8 = 8;
    /// The state of the smallest decoder beside its pool, container included.
    pub const OVERHEAD: usize = 176;
    /// The smallest `max_ram` that has limits.
    pub const MIN_RAM: usize = Self::OVERHEAD + Self::MIN_POOL as usize;

    const MIN_POOL: u16 = 32;
    const MAX_LANES: u8 = 16;
    const MAX_WIDTH: u8 = 12;
    /// From here on, a core is not expected to fit the smallest FPGAs.
    const LARGE_RAM: usize = 2048;

    /// All that a decoder with `max_ram` bytes of state can offer.
    pub fn for_ram(max_ram: usize) -> Option<Self> {
        let pool = u16::try_from(max_ram.checked_sub(Self::OVERHEAD)?).unwrap_or(u16::MAX);
        let large = max_ram >= Self::LARGE_RAM;
        (pool >= Self::MIN_POOL).then_some(Self {
            pool,
            lanes: if large { Self::MAX_LANES } else { 4 },
            width: if large { Self::MAX_WIDTH } else { 7 },
            tables: if large { 4 } else { 2 },
            copies: true,
            close: large,
        })
    }

    pub fn parse([low, high, lanes, features]: [u8; 4]) -> Option<Self> {
        let limits = Self {
            pool: u16::from_le_bytes([low, high]),
            lanes,
            width: features & 15,
            tables: (features >> 4 & 3) + 1,
            copies: features & 0x40 != 0,
            close: features & 0x80 != 0,
        };
        (limits.pool >= Self::MIN_POOL
            && limits.lanes <= Self::MAX_LANES
            && limits.width <= Self::MAX_WIDTH)
            .then_some(limits)
    }

    pub fn parameters(self) -> [u8; 4] {
        let [low, high] = self.pool.to_le_bytes();
        let switches = u8::from(self.copies) << 6 | u8::from(self.close) << 7;
        let features = self.width | (self.tables - 1) << 4 | switches;
        [low, high, self.lanes, features]
    }

    /// Whether a decoder built for these limits reads a stream that has `other`.
    pub fn covers(self, other: Self) -> bool {
        self.pool >= other.pool
            && self.lanes >= other.lanes
            && self.width >= other.width
            && self.tables >= other.tables
            && self.copies >= other.copies
            && self.close >= other.close
    }

    /// No table and no history has more bytes than this.
    pub fn largest_memory(self) -> usize {
        1 << self.pool.max(1).ilog2()
    }

    pub fn decoder_memory(self) -> usize {
        usize::from(self.pool) + Self::OVERHEAD
    }
}

impl fmt::Display for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { tables, lanes, .. } = self;
        write!(f, "context, up to {tables} tables and {lanes} lanes")
    }
}
