//! The reference decoder: an image in, its payload out.

use crate::framing::Stage;
use crate::image_reader::ImageReader;
use crate::{Crc32, Error, Header};

/// Why [`Decoder::decode`] returned. There will be no other reasons.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The input is used up. If there is no more, the image is truncated.
    NeedInput,
    /// The output is full.
    NeedOutput,
    /// The payload is complete and every check has passed.
    Done,
}

/// What one call of [`Decoder::decode`] did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// Bytes taken from the input. Bytes after the image are never taken.
    pub read: usize,
    /// Bytes put at the start of the output.
    pub written: usize,
    /// What the next call needs.
    pub status: Status,
}

/// Decodes one image, in pieces of any size, as the [crate's example](crate) does, or all at once.
///
/// It reads every codec but `mix`. Output is handed out before the CRCs at the image's end are
/// reached, so [`check`](crate::check) the image first.
///
/// ```
/// use fpgazip_codec::{Decoder, Status};
///
/// # let image = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../golden/v1/agc-m4.fpz"));
/// let mut payload = [0; 1000];
/// let step = Decoder::new(&mut []).decode(image, &mut payload)?;
/// assert_eq!((step.status, step.written), (Status::Done, 601));
/// # Ok::<(), fpgazip_codec::Error>(())
/// ```
#[derive(Debug)]
pub struct Decoder<'w> {
    reader: ImageReader<'w>,
    framing: Option<Stage>,
    produced: u32,
    crc: Crc32,
    failure: Option<Error>,
}

impl<'w> Decoder<'w> {
    /// A decoder for any image whose [`Header::workspace_len`] fits in `workspace`.
    ///
    /// Another image is refused as [`Error::Unsupported`]. `--max-ram` bytes are always enough, and
    /// the run codes need none. What `workspace` holds does not matter.
    pub fn new(workspace: &'w mut [u8]) -> Self {
        Self {
            reader: ImageReader::new(workspace),
            framing: None,
            produced: 0,
            crc: Crc32::default(),
            failure: None,
        }
    }

    /// The header, once it has been read and accepted.
    pub fn header(&self) -> Option<Header> {
        self.reader.header
    }

    /// Decodes as much as `input` and `output` allow. After an error, every call returns it.
    pub fn decode(&mut self, input: &[u8], output: &mut [u8]) -> Result<Step, Error> {
        match self.failure {
            Some(error) => Err(error),
            None => self
                .advance(input, output)
                .inspect_err(|&error| self.failure = Some(error)),
        }
    }

    fn advance(&mut self, input: &[u8], output: &mut [u8]) -> Result<Step, Error> {
        // The header comes first, since its length bounds the output.
        let lead = self.reader.read(input, &mut [])?;
        let Some(header) = self.reader.header else {
            return Ok(lead);
        };
        let payload_left = header.payload_len - self.produced;
        let room = output.len().min(payload_left as usize);
        let output = output.get_mut(..room).unwrap_or_default();
        let input = input.get(lead.read..).unwrap_or_default();
        let mut step = if header.framing.is_none() {
            self.reader.read(input, output)?
        } else {
            let stage = self.framing.get_or_insert_with(|| Stage::new(header));
            stage.read(&mut self.reader, input, output)?
        };
        step.read += lead.read;
        self.crc
            .update(output.get(..step.written).unwrap_or_default());
        self.produced += step.written as u32;
        let complete = self.produced == header.payload_len;
        match step.status {
            Status::NeedOutput if complete => Err(Error::Corrupt),
            Status::Done if !complete => Err(Error::Corrupt),
            Status::Done if self.reader.payload_crc != Some(self.crc.value()) => {
                Err(Error::PayloadCheck)
            }
            _ => Ok(step),
        }
    }
}
