//! The vendors' own compression of frames, redone a byte at a time.

/// What a coder carries from one byte to the next.
#[derive(Clone, Debug, Default)]
pub(super) struct Coder {
    /// The last eight key bytes, the latest lowest.
    pub keys: u64,
    /// Code bits that do not fill a byte yet.
    pub bits: u32,
    pub bit_count: u8,
    /// Gowin: zeros not yet written. Cyclone: the first byte of a pair.
    pub held: u8,
    pub holds_half_pair: bool,
}

/// The code of `byte` in an ECP5 frame, and its length in bits.
#[inline]
pub(super) fn ecp5_code(keys: u64, byte: u8) -> (u16, u8) {
    if byte == 0 {
        (0, 1)
    } else if byte.is_power_of_two() {
        (0x20 | byte.trailing_zeros() as u16, 6)
    } else if let Some(entry) = keys.to_le_bytes().iter().position(|&key| key == byte) {
        (0x28 | entry as u16, 6)
    } else {
        (0x300 | u16::from(byte), 10)
    }
}

impl Coder {
    pub fn push_key(&mut self, key: u8) {
        self.keys = self.keys << 8 | u64::from(key);
    }

    /// Forgets everything but the keys.
    pub fn restart(&mut self) {
        *self = Self {
            keys: self.keys,
            ..Self::default()
        };
    }

    #[inline]
    pub fn ecp5(&mut self, byte: u8, ends_frame: bool, mut emit: impl FnMut(u8)) {
        let (code, length) = ecp5_code(self.keys, byte);
        self.bits = self.bits << length | u32::from(code);
        self.bit_count += length;
        if ends_frame {
            let fill = self.bit_count.wrapping_neg() & 7;
            self.bits <<= fill;
            self.bit_count += fill;
        }
        while self.bit_count >= 8 {
            self.bit_count -= 8;
            emit(self.bits.wrapping_shr(self.bit_count.into()) as u8);
        }
    }

    #[inline]
    pub fn gowin(&mut self, byte: u8, ends_group: bool, mut emit: impl FnMut(u8)) {
        if byte == 0 {
            self.held += 1;
            if !ends_group {
                return;
            }
        }
        let [two, four, eight, ..] = self.keys.to_le_bytes();
        while self.held > 0 {
            let (zeros, key) = match self.held {
                8.. if eight != 0 => (8, eight),
                4.. if four != 0 => (4, four),
                2.. if two != 0 => (2, two),
                _ => (1, 0),
            };
            self.held -= zeros;
            emit(key);
        }
        if byte != 0 {
            emit(byte);
        }
    }

    #[inline]
    pub fn cyclone(&mut self, byte: u8, mut emit: impl FnMut(u8)) {
        self.holds_half_pair = !self.holds_half_pair;
        if self.holds_half_pair {
            self.held = byte;
            return;
        }
        let pair = u32::from(u16::from_le_bytes([self.held, byte]));
        let (mut code, mut length) = (0, 4);
        for index in 0..4 {
            let nibble = pair >> (4 * index) & 15;
            let present = u32::from(nibble != 0);
            code |= present << index | nibble.wrapping_shl(length);
            length += 4 * present;
        }
        self.bits |= code.wrapping_shl(self.bit_count.into());
        self.bit_count += length as u8;
        while self.bit_count >= 8 {
            emit(self.bits as u8);
            self.bits >>= 8;
            self.bit_count -= 8;
        }
    }
}
