//! Checks an image and decodes it into a port.

use fpgazip_codec::{Checker, Decoder, Header, Status};

use crate::member::Member;
use crate::{Error, Port, Source};

/// The size of both buffers on the stack, in whole words as [`Port::send`] promises. The port's
/// clock stops while one is refilled.
const CHUNK: usize = 64;

/// What is tested before the FPGA is reset. The header is always tested then, and both CRCs again
/// during the load.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Check {
    /// The CRC of the stored bytes, which takes one read of the image and no decoding.
    #[default]
    Stored,
    /// That and the CRC of the payload, which takes a whole decoding.
    Payload,
    /// The header alone. A damaged design may run for a moment before it is put back in reset.
    Header,
}

/// Loads an image into an FPGA.
///
/// ```
/// use fpgazip_loader::{Error, Loader, Port};
///
/// /// Loads image 1 of a set, or image 0 if that fails.
/// fn boot(set: &[u8], port: &mut impl Port) -> Result<(), Error> {
///     let mut workspace = [0; 4096];
///     let update = Loader::new(&mut workspace).image(1).load(set, port);
///     update.or_else(|_| Loader::new(&mut workspace).load(set, port))
/// }
/// ```
#[derive(Debug)]
pub struct Loader<'w> {
    workspace: &'w mut [u8],
    index: usize,
    check: Check,
}

impl<'w> Loader<'w> {
    /// A loader for images that were compressed with a `--max-ram` of at most `workspace.len()`.
    /// The run codes need no workspace.
    pub fn new(workspace: &'w mut [u8]) -> Self {
        Self {
            workspace,
            index: 0,
            check: Check::default(),
        }
    }

    /// Chooses an image of a set. The default is 0, which is also a single image's index.
    #[must_use]
    pub fn image(self, index: usize) -> Self {
        Self { index, ..self }
    }

    /// Chooses what is tested before the FPGA is reset.
    #[must_use]
    pub fn check(self, check: Check) -> Self {
        Self { check, ..self }
    }

    /// Makes the tests that [`load`](Self::load) starts with, and leaves the FPGA alone.
    ///
    /// ```
    /// use fpgazip_loader::{Check, Error, ImageError, Loader};
    ///
    /// # let update = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../golden/v1/agc-m4.fpz"));
    /// let mut loader = Loader::new(&mut []).check(Check::Payload);
    /// assert_eq!(loader.verify(update), Ok(()));
    /// let erased = loader.verify(&[0xFF; 64]);
    /// assert_eq!(erased, Err(Error::Image(ImageError::NotAnImage)));
    /// ```
    pub fn verify(&mut self, mut source: impl Source) -> Result<(), Error> {
        self.find_checked(&mut source).map(drop)
    }

    /// Configures the FPGA. On any error, a failed check included, it is left held in reset.
    pub fn load(&mut self, mut source: impl Source, port: &mut impl Port) -> Result<(), Error> {
        let outcome = self.find_checked(&mut source).and_then(|member| {
            port.begin()?;
            self.decode(member, &mut source, &mut |chunk| port.send(chunk))?;
            port.finish()
        });
        outcome.inspect_err(|_| port.hold_in_reset())
    }

    fn find_checked(&mut self, source: &mut impl Source) -> Result<Member, Error> {
        let member = Member::find(source, self.index)?;
        let header = Header::parse(&{ member }.read_array::<{ Header::LEN }>(source)?)?;
        if header.workspace_len() > self.workspace.len() {
            return Err(Error::Workspace(header.workspace_len()));
        }
        let flags = header.flags;
        if flags.flash_image || flags.bits_reversed || flags.words_swapped {
            return Err(Error::NotLoadable);
        }
        match self.check {
            Check::Stored => check_stored(member, source)?,
            Check::Payload => self.decode(member, source, &mut |_| Ok(()))?,
            Check::Header => {}
        }
        Ok(member)
    }

    /// Sends only full chunks, and the last one only after both CRCs have passed.
    fn decode(
        &mut self,
        mut member: Member,
        source: &mut impl Source,
        send: &mut dyn FnMut(&mut [u8]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut decoder = Decoder::new(self.workspace);
        let (mut buffer, mut chunk) = ([0; CHUNK], [0; CHUNK]);
        let (mut input, mut filled): (&[u8], _) = (&[], 0);
        loop {
            let step = decoder.decode(input, chunk.get_mut(filled..).unwrap_or_default())?;
            input = input.get(step.read..).unwrap_or_default();
            filled += step.written;
            if step.status == Status::NeedInput {
                input = member.read(source, &mut buffer)?;
                continue;
            }
            send(chunk.get_mut(..filled).unwrap_or_default())?;
            filled = 0;
            if step.status == Status::Done {
                return Ok(());
            }
        }
    }
}

fn check_stored(mut member: Member, source: &mut impl Source) -> Result<(), Error> {
    let (mut checker, mut buffer) = (Checker::new(), [0; CHUNK]);
    while !checker.is_done() {
        checker.update(member.read(source, &mut buffer)?)?;
    }
    Ok(())
}
