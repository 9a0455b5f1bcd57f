//! Puts a reframer behind the blocks of an image.

use super::Reframer;
use crate::image_reader::ImageReader;
use crate::{Error, Header, Status, Step};

const BUFFER_LEN: usize = if cfg!(feature = "std") { 2048 } else { 32 };

#[derive(Debug)]
pub(crate) struct Stage {
    reframer: Reframer,
    /// Unframed bytes, of which those from `start` to `end` wait for the reframer.
    buffer: [u8; BUFFER_LEN],
    start: usize,
    end: usize,
}

impl Stage {
    pub(crate) fn new(header: Header) -> Self {
        Self {
            reframer: Reframer::new(header.framing, header.payload_len),
            buffer: [0; BUFFER_LEN],
            start: 0,
            end: 0,
        }
    }

    /// As [`ImageReader::read`], but gives the payload.
    pub(crate) fn read(
        &mut self,
        reader: &mut ImageReader<'_>,
        input: &[u8],
        output: &mut [u8],
    ) -> Result<Step, Error> {
        let (mut read, mut written) = (0, 0);
        let status = loop {
            let waiting = self.buffer.get(self.start..self.end).unwrap_or_default();
            let space = output.get_mut(written..).unwrap_or_default();
            let (taken, given) = self.reframer.run(waiting, space);
            self.start += taken;
            written += given;
            if self.start < self.end {
                break Status::NeedOutput;
            }
            let step = reader.read(input.get(read..).unwrap_or_default(), &mut self.buffer)?;
            read += step.read;
            (self.start, self.end) = (0, step.written);
            match step.status {
                _ if step.written > 0 => {}
                Status::Done if self.reframer.is_idle() => break Status::Done,
                Status::Done if written == output.len() => break Status::NeedOutput,
                Status::Done => return Err(Error::Corrupt),
                status => break status,
            }
        };
        Ok(Step {
            read,
            written,
            status,
        })
    }
}
