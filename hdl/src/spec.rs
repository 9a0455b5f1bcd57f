//! Which core to generate, and the list of the codecs that have one.

use fpgazip_codec::Codec;

use crate::{Core, Error, runs};

/// What a core is generated for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Spec {
    /// The codec. Its parameters set the core's limits.
    pub codec: Codec,
    /// Bits of `out_data`: 1, 8, 16 or 32.
    pub width: usize,
    /// Read a raw stream, with no container.
    pub bare: bool,
}

impl Spec {
    /// The core for images of `codec`, at its usual width.
    pub fn new(codec: Codec) -> Self {
        Self {
            codec,
            width: 8,
            bare: false,
        }
    }

    /// The same with another output width.
    pub fn with_width(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// Generates the core.
    pub fn core(&self) -> Result<Box<dyn Core>, Error> {
        #[allow(unreachable_patterns)]
        match self.codec {
            Codec::Runs(code) => runs::core(self, code),
            other => Err(Error::NoCore(other.name())),
        }
    }
}
