//! Takes a user's file apart: the wrapper, the payload, and the stream that a codec is given.

use std::borrow::Cow;

use fpgazip_codec::Flags;

use crate::{Error, Note, Options};

/// How much of a file's structure is used. Each step down is the fall-back of the one above.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Depth {
    /// The file is the payload.
    Plain,
    /// The wrapper is taken off.
    Unwrapped,
    /// The framing is taken out as well.
    Unframed,
}

/// A file in pieces.
pub(crate) struct Source<'a> {
    /// What restoring must give, unless the wrapper is dropped.
    pub(crate) file: &'a [u8],
    pub(crate) payload: Cow<'a, [u8]>,
    /// Empty if the payload is all that comes back.
    pub(crate) wrapper: Vec<u8>,
    pub(crate) flags: Flags,
    pub(crate) framing: u16,
    unframed: Option<Vec<u8>>,
    pub(crate) notes: Vec<Note>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(file: &'a [u8], _: Depth, _: &Options) -> Result<Self, Error> {
        if u32::try_from(file.len()).is_err() {
            let message = "the payload is 4 GiB or more, which the format cannot hold";
            return Err(Error::Unfit(message.into()));
        }
        Ok(Self {
            file,
            payload: file.into(),
            wrapper: Vec::new(),
            flags: Flags::default(),
            framing: 0,
            unframed: None,
            notes: Vec::new(),
        })
    }

    /// What the codec is given.
    pub(crate) fn stream(&self) -> &[u8] {
        self.unframed.as_deref().unwrap_or(&self.payload)
    }

    /// What restoring gives.
    pub(crate) fn restored(&self) -> &[u8] {
        if self.wrapper.is_empty() {
            &self.payload
        } else {
            self.file
        }
    }

    /// The decoder state that the framing takes.
    pub(crate) fn framing_memory(&self) -> usize {
        0
    }

    pub(crate) fn framing_names(&self) -> Vec<&'static str> {
        Vec::new()
    }

    /// The next thing to try if this gives a file that has grown.
    pub(crate) fn fall_back(&self) -> Option<Depth> {
        match (&self.unframed, self.wrapper.is_empty()) {
            (Some(_), _) => Some(Depth::Unwrapped),
            (None, false) => Some(Depth::Plain),
            (None, true) => None,
        }
    }
}
