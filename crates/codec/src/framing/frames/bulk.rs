//! A host's fast path through the data of a frame.

use super::{Family, Frames};
use crate::framing::{CRC16_LSB, CRC16_MSB, Command, reverse_bits};

/// Cyclone bytes are turned round this many at a time.
const PIECE: usize = 1024;
/// The most bytes that a coder may owe for earlier input.
const BACKLOG: usize = 8;

impl Frames {
    /// Does what as many steps would do, stopping before the frame's last byte.
    pub(super) fn bulk(&mut self, input: &[u8], output: &mut [u8]) -> (usize, usize) {
        // No vendor's code doubles a byte.
        let fits = output.len().saturating_sub(BACKLOG) / 2;
        let count = input.len().min(fits).min(self.left as usize - 1);
        if count < BACKLOG || self.command.has(Command::KEYS) {
            return (0, 0);
        }
        let data = &input[..count.min(PIECE)];
        let written = match self.family {
            Family::Cyclone => self.bulk_cyclone(data, output),
            _ => self.bulk_checked_as_written(data, output),
        };
        self.left -= data.len() as u32;
        (data.len(), written)
    }

    fn bulk_checked_as_written(&mut self, data: &[u8], output: &mut [u8]) -> usize {
        let mut written = 0;
        let mut coder = self.coder.clone();
        let mut emit = |code| {
            output[written] = code;
            written += 1;
        };
        if !self.command.has(Command::CODED) {
            output[..data.len()].copy_from_slice(data);
            written = data.len();
        } else if self.family == Family::Ecp5 {
            let (groups, rest) = data.as_chunks::<8>();
            for group in groups {
                if *group == [0; 8] {
                    emit(coder.ecp5_eight_zeros());
                } else {
                    group
                        .iter()
                        .for_each(|&byte| coder.ecp5(byte, false, &mut emit));
                }
            }
            rest.iter()
                .for_each(|&byte| coder.ecp5(byte, false, &mut emit));
        } else {
            for (&byte, left) in data.iter().zip((0..self.left).rev()) {
                coder.gowin(byte, left & 7 == 0, &mut emit);
            }
        }
        self.coder = coder;
        let crc = if self.family == Family::Ecp5 {
            &CRC16_MSB
        } else {
            &CRC16_LSB
        };
        self.crc = crc.update(self.crc, &output[..written]);
        written
    }

    fn bulk_cyclone(&mut self, data: &[u8], output: &mut [u8]) -> usize {
        let plain = &mut [0; PIECE][..data.len()];
        plain.copy_from_slice(data);
        reverse_bits(plain);
        self.crc = CRC16_LSB.update(self.crc, plain);
        if self.command.has(Command::CRC32) {
            self.column_crc
                .update(self.command.length - self.left, plain);
        }
        if !self.command.has(Command::CODED) {
            output[..plain.len()].copy_from_slice(plain);
            return plain.len();
        }
        let mut written = 0;
        let mut coder = self.coder.clone();
        for &byte in &*plain {
            coder.cyclone(byte, |code| {
                output[written] = code;
                written += 1;
            });
        }
        self.coder = coder;
        written
    }
}
