//! Compares a core's output words with the reference's payload.

use fpgazip_hdl::Outputs;

use crate::{Job, Mismatch};

pub(crate) struct Scoreboard<'a> {
    job: &'a Job<'a>,
    width: u64,
    /// Output bits that have been taken.
    pub bits: u64,
}

impl<'a> Scoreboard<'a> {
    pub fn new(job: &'a Job<'a>, width: usize) -> Self {
        Self {
            job,
            width: width as u64,
            bits: 0,
        }
    }

    /// Checks a word on every clock on which it is valid.
    pub fn check(&mut self, word: Outputs, taken: bool) -> Result<(), Mismatch> {
        let room = self.job.output_limit.saturating_mul(8) - self.bits;
        if room == 0 {
            return Err(Mismatch::of("out_valid", "no more output", "another word"));
        }
        let bits = room.min(self.width);
        let lanes = self.width.div_ceil(8);
        let keep = ((1 << bits.div_ceil(8)) - 1) << (lanes - bits.div_ceil(8));
        // A damaged raw stream has no known end.
        if self.job.output_limit != u64::MAX {
            if word.out_keep != keep {
                let [expected, actual] = [keep, word.out_keep].map(|keep| format!("{keep:#b}"));
                return Err(Mismatch::of("out_keep", expected, actual));
            }
            if word.out_last != (bits == room) {
                return Err(Mismatch::of("out_last", bits == room, word.out_last));
            }
        }
        let actual = word.out_data >> (self.width - bits);
        if let Some(expected) = self.expected(bits).filter(|&expected| expected != actual) {
            let [expected, actual] = [expected, actual].map(|data| format!("{data:#04x}"));
            return Err(Mismatch::of("out_data", expected, actual));
        }
        if taken {
            self.bits += bits;
        }
        Ok(())
    }

    /// The next `bits` bits, unless the reference has refused the stream before them.
    fn expected(&self, bits: u64) -> Option<u32> {
        let start = (self.bits / 8) as usize;
        let bytes = self
            .job
            .payload
            .get(start..start + bits.div_ceil(8) as usize)?;
        Some(match bits {
            1 => u32::from(bytes[0] >> (7 - self.bits % 8) & 1),
            _ => big_endian(bytes),
        })
    }
}

/// The word of a port that carries these bytes.
pub(crate) fn big_endian(bytes: &[u8]) -> u32 {
    bytes
        .iter()
        .fold(0, |word, &byte| word << 8 | u32::from(byte))
}
