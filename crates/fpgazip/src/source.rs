//! Takes a user's file apart: the wrapper, the payload, and the stream that a codec is given.

use std::borrow::Cow;

use fpgazip_bitstream::{Unframed, unframe, unwrap};
use fpgazip_codec::Flags;
use fpgazip_codec::framing::Framing;

use crate::limit::ensure_within;
use crate::{Error, Note, Options, Target};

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
    unframed: Option<Unframed>,
    pub(crate) notes: Vec<Note>,
}

impl<'a> Source<'a> {
    pub(crate) fn new(file: &'a [u8], depth: Depth, options: &Options) -> Result<Self, Error> {
        let mut source = Self {
            file,
            payload: file.into(),
            wrapper: Vec::new(),
            flags: Flags::default(),
            unframed: None,
            notes: Vec::new(),
        };
        if depth >= Depth::Unwrapped {
            source.unwrap(options);
        }
        if u32::try_from(source.payload.len()).is_err() {
            let message = "the payload is 4 GiB or more, which the format cannot hold";
            return Err(Error::Unfit(message.into()));
        }
        ensure_within(source.payload.len() as u64, options.max_size)?;
        if depth == Depth::Unframed {
            source.unframed = unframe(&source.payload, allowed_framing(options));
        }
        Ok(source)
    }

    fn unwrap(&mut self, options: &Options) {
        let order = options.order();
        let parts = unwrap(self.file, order);
        self.flags.flash_image = parts.flash_image;
        self.flags.bits_reversed = order.bits_reversed;
        self.flags.words_swapped = order.words_swapped;
        self.payload = parts.payload;
        if parts.malformed_text {
            self.notes.push(Note::MalformedText);
        }
        if !options.drop_wrapper {
            self.wrapper = parts.wrapper;
        } else if !parts.wrapper.is_empty() {
            self.notes.push(Note::WrapperDropped);
        }
    }

    pub(crate) fn framing(&self) -> Framing {
        self.unframed
            .as_ref()
            .map_or(Framing::NONE, |unframed| unframed.framing)
    }

    /// What the codec is given.
    pub(crate) fn stream(&self) -> &[u8] {
        self.unframed
            .as_ref()
            .map_or(&self.payload, |unframed| &unframed.stream)
    }

    /// What restoring gives.
    pub(crate) fn restored(&self) -> &[u8] {
        if self.wrapper.is_empty() {
            &self.payload
        } else {
            self.file
        }
    }

    /// The next thing to try if this gives a file that has grown.
    pub(crate) fn fall_back(&self) -> Option<Depth> {
        let reordered = self.flags.bits_reversed || self.flags.words_swapped;
        match (&self.unframed, self.wrapper.is_empty() || reordered) {
            (Some(_), _) => Some(Depth::Unwrapped),
            (None, false) => Some(Depth::Plain),
            (None, true) => None,
        }
    }
}

/// The stages that the decoder has, and that are worth their share of its memory.
fn allowed_framing(options: &Options) -> Framing {
    let by_decoder = match (options.like, options.decoder()) {
        _ if !options.framing => Framing::NONE,
        // A core's framing stage makes a byte a clock.
        (_, Target::Core) if options.port.is_some_and(|port| port.width() > 8) => Framing::NONE,
        (Some(old), _) if options.target != Some(Target::Core) => old.framing,
        (Some(old), _) => old.framing.within(Framing::HARDWARE),
        (None, Target::Core) => Framing::HARDWARE,
        (None, _) => Framing::ALL,
    };
    let by_decoder = by_decoder.within(options.core_framing.unwrap_or(Framing::ALL));
    match options.max_ram {
        // The rest is the codec's, whose model gains more from it.
        Some(max_ram) => by_decoder.fitting(max_ram / 2),
        None => by_decoder,
    }
}
