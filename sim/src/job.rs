//! A stream, and what the reference decoder makes of it.

use fpgazip_codec::runs::{RunCode, RunDecoder};
use fpgazip_codec::{BlockDecoder, Checker, Decoder, Error, Header, Status};

const CHUNK_LEN: usize = 1 << 14;

/// One stream for a core, with the reference's result.
#[derive(Clone, Debug)]
pub struct Job<'a> {
    pub(crate) input: &'a [u8],
    pub(crate) check_only: bool,
    /// The payload, or for an invalid stream as much of it as the reference gave.
    pub(crate) payload: Vec<u8>,
    /// The most output that the core may give.
    pub(crate) output_limit: u64,
    /// The bytes of `input` that belong to a valid stream.
    pub(crate) verdict: Result<usize, Error>,
}

impl<'a> Job<'a> {
    /// Decodes the image at the start of `input`.
    pub fn decode(input: &'a [u8]) -> Self {
        let header = match Header::parse(input) {
            Ok(header) => header,
            Err(error) => return Self::refuse(input, error),
        };
        let mut workspace = vec![0; header.workspace_len()];
        let mut decoder = Decoder::new(&mut workspace);
        let (mut payload, mut read, mut chunk) = (Vec::new(), 0, [0; CHUNK_LEN]);
        let verdict = loop {
            let step = match decoder.decode(&input[read..], &mut chunk) {
                Ok(step) => step,
                Err(error) => break Err(error),
            };
            read += step.read;
            payload.extend(&chunk[..step.written]);
            match step.status {
                Status::NeedOutput => {}
                Status::NeedInput => break Err(Error::Truncated),
                Status::Done => break Ok(read),
            }
        };
        let output_limit = header.payload_len.into();
        Self {
            input,
            check_only: false,
            payload,
            output_limit,
            verdict,
        }
    }

    /// Walks the image with `check_only` high.
    pub fn check(input: &'a [u8]) -> Self {
        let mut checker = Checker::new();
        let verdict = checker
            .update(input)
            .and_then(|read| checker.finish().map(|_| read));
        Self {
            check_only: true,
            verdict,
            ..Self::refuse(input, Error::Corrupt)
        }
    }

    /// An image that the core must refuse before any output, as one beyond its limits.
    pub fn refuse(input: &'a [u8], error: Error) -> Self {
        Self {
            input,
            check_only: false,
            payload: Vec::new(),
            output_limit: 0,
            verdict: Err(error),
        }
    }

    /// Decodes a raw stream of `code`.
    pub fn raw(input: &'a [u8], code: RunCode) -> Self {
        let mut decoder = RunDecoder::new(code);
        let (mut payload, mut read, mut chunk) = (Vec::new(), 0, [0; CHUNK_LEN]);
        let verdict = loop {
            let progress = match decoder.decode(&input[read..], &mut chunk) {
                Ok(progress) => progress,
                Err(error) => break Err(error),
            };
            read += progress.read;
            payload.extend(&chunk[..progress.written]);
            if progress.written < CHUNK_LEN {
                break decoder
                    .ends_raw_stream()
                    .then_some(read)
                    .ok_or(Error::Truncated);
            }
        };
        let output_limit = verdict.map_or(u64::MAX, |_| payload.len() as u64);
        Self {
            input,
            check_only: false,
            payload,
            output_limit,
            verdict,
        }
    }

    /// What the reference decodes.
    pub fn payload(&self) -> &[u8] {
        &self.payload
    }

    /// Why the reference refuses the stream, if it does.
    pub fn refusal(&self) -> Option<Error> {
        self.verdict.err()
    }
}
