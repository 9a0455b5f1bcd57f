//! Reads the frames of a Cyclone bitstream, in Intel's compressed form or plain.

use super::Cursor;
use crate::image::Warning;

/// The plain bytes of a stretch of the payload.
#[derive(Clone, Copy)]
pub(super) struct FrameSource<'a> {
    cursor: Cursor<'a>,
    pub coded: bool,
    /// Nibbles read since `cursor`.
    nibbles: usize,
    /// The second byte of a pair that straddles two frames, and where that pair started.
    spare: Option<(u8, usize)>,
}

impl<'a> FrameSource<'a> {
    pub fn new(payload: &'a [u8], at: usize, coded: bool) -> Self {
        Self {
            cursor: Cursor { payload, at },
            coded,
            nibbles: 0,
            spare: None,
        }
    }

    /// How much of the payload a reframer has written once it has had the bytes read so far.
    pub fn end(&self) -> usize {
        self.cursor.at + self.spare.map_or(self.nibbles, |(_, start)| start) / 2
    }

    /// Fills `frame`. Fails on a zero nibble that is spelled out, as coding would not repeat it.
    pub fn read(&mut self, frame: &mut [u8]) -> Result<(), Warning> {
        if !self.coded {
            frame.copy_from_slice(self.cursor.take(frame.len())?);
            return Ok(());
        }
        let mut rest = frame;
        if let Some((byte, _)) = self.spare.take() {
            rest[0] = byte;
            rest = &mut rest[1..];
        }
        let (pairs, odd) = rest.as_chunks_mut::<2>();
        for pair in pairs {
            *pair = self.pair()?;
        }
        if let [last] = odd {
            let start = self.nibbles;
            let [first, second] = self.pair()?;
            *last = first;
            self.spare = Some((second, start));
        }
        Ok(())
    }

    #[inline]
    fn pair(&mut self) -> Result<[u8; 2], Warning> {
        // A trailer follows the last frame, so there are always four bytes to look at.
        let rest = self.cursor.payload.get(self.cursor.at + self.nibbles / 2..);
        let window = rest
            .and_then(<[u8]>::first_chunk)
            .ok_or(Warning::Truncated)?;
        let mask = u32::from_le_bytes(*window) >> (self.nibbles % 2 * 4);
        let (mut source, mut pair, mut spelled_zero) = (mask >> 4, 0, false);
        self.nibbles += 1;
        for index in 0..4 {
            let present = mask >> index & 1;
            spelled_zero |= (present == 1) & (source & 15 == 0);
            pair |= ((source & 15) * present) << (4 * index);
            source >>= 4 * present;
            self.nibbles += present as usize;
        }
        match spelled_zero {
            true => Err(Warning::Damaged),
            false => Ok((pair as u16).to_le_bytes()),
        }
    }
}
