//! Runs the encoders that the options allow, and keeps the best result.

use fpgazip_codec::encode::Encoded;
use fpgazip_codec::framing::Framing;

use crate::{CodecName, Error, Options, Port, context_codec, mix_codec, run_codes, word_codecs};

/// What is tried when no codec is named. The smaller decoder comes first and wins a tie.
const AUTOMATIC: &[CodecName] = &[CodecName::Agc, CodecName::Words, CodecName::Context];

/// The images of a file: one, or those of a set, all with one codec and its parameters.
pub(crate) struct Choice {
    pub(crate) images: Vec<Encoded>,
    /// For each image, the clocks that a core of [`Request::width`] needs, if there is a core.
    pub(crate) clocks: Option<Vec<u64>>,
}

/// What the encoders are given.
pub(crate) struct Request<'a> {
    pub(crate) options: &'a Options,
    /// The unframed payloads.
    pub(crate) streams: &'a [&'a [u8]],
    /// The length of each payload, which is what a port is sent.
    pub(crate) payload_lens: &'a [usize],
    /// The state that the framing leaves for the container and the codec.
    pub(crate) max_ram: usize,
    pub(crate) framing_ram: usize,
    /// What has been taken out of each stream.
    pub(crate) framings: &'a [Framing],
}

impl Request<'_> {
    /// The width of the core whose clocks are counted.
    pub(crate) fn width(&self) -> u32 {
        self.options.port.map_or(8, Port::width)
    }

    pub(crate) fn choose(&self) -> Result<Choice, Error> {
        if let Some(codec) = self.options.fixed_codec() {
            return self.encode_within_limits(codec);
        }
        // It has no core, so it feeds no port.
        let mixes = self.options.decoder() == crate::Target::Host && self.options.port.is_none();
        let mut mixed = mixes
            .then(|| self.encode_within_limits(CodecName::Mix).ok())
            .flatten();
        if let Some(choice) = mixed.take_if(|choice| mix_codec::is_clear_winner(self, choice)) {
            return Ok(choice);
        }
        let (mut best, mut obstacles) = (None::<Choice>, Vec::new());
        let readable = |codec: &&CodecName| codec.smallest_target() <= self.options.decoder();
        for &codec in AUTOMATIC.iter().filter(readable) {
            let fast = |choice| self.check_speed(codec, &choice).map(|()| choice);
            match self.encode_within_limits(codec).and_then(fast) {
                Ok(choice) if best.as_ref().is_some_and(|best| best.len() <= choice.len()) => {}
                Ok(choice) => best = Some(choice),
                Err(error) => obstacles.push(error),
            }
        }
        let best = best.into_iter().chain(mixed).min_by_key(Choice::len);
        best.ok_or_else(|| {
            let reasons: Vec<String> = obstacles.iter().map(Error::to_string).collect();
            let message = format!("no codec fits the options: {}", reasons.join("; "));
            match obstacles
                .iter()
                .all(|error| matches!(error, Error::Options(_)))
            {
                true => Error::Options(message),
                false => Error::Unfit(message),
            }
        })
    }

    fn encode(&self, codec: CodecName) -> Result<Choice, Error> {
        if codec == CodecName::Mix {
            return Ok(mix_codec::encode(self));
        }
        if codec == CodecName::Context {
            return context_codec::encode(self);
        }
        if codec == CodecName::Words {
            let clocks = |image: &_, _: &_| word_codecs::words_clocks(image, self.width());
            return Ok(self.choice(codec, word_codecs::encode_words(self)?, clocks));
        }
        if let Some(scheme) = word_codecs::scheme(codec) {
            let images = word_codecs::encode_dic(self, scheme);
            return Ok(Choice {
                images,
                clocks: None,
            });
        }
        let codes = run_codes::allowed_codes(codec, self.options)?;
        let images = run_codes::encode_all(self.streams, &codes);
        Ok(self.choice(codec, images, |image, stream| {
            run_codes::core_clocks(image, stream, self.width())
        }))
    }

    fn choice(
        &self,
        codec: CodecName,
        images: Vec<Encoded>,
        clocks: impl Fn(&Encoded, &[u8]) -> u64,
    ) -> Choice {
        let has_core = codec.smallest_target() == crate::Target::Core;
        let each = images.iter().zip(self.streams);
        let clocks = has_core.then(|| each.map(|(image, stream)| clocks(image, stream)).collect());
        Choice { images, clocks }
    }

    fn encode_within_limits(&self, codec: CodecName) -> Result<Choice, Error> {
        let choice = self.encode(codec)?;
        let needed = choice.images[0].codec.decoder_memory();
        if needed > self.max_ram {
            let needed = needed + self.framing_ram;
            let message = format!("{codec} needs --max-ram {needed} or more");
            return Err(Error::Options(message));
        }
        Ok(choice)
    }

    fn check_speed(&self, codec: CodecName, choice: &Choice) -> Result<(), Error> {
        let Some(port) = self.options.port else {
            return Ok(());
        };
        let fed = |index| {
            let clocks = self.clocks_per_byte(choice, index);
            clocks.is_some_and(|clocks| port.is_fed_by(clocks))
        };
        if (0..self.streams.len()).all(fed) {
            return Ok(());
        }
        Err(Error::Unfit(format!("{codec} is too slow for {port}")))
    }

    /// A core's clocks for each byte of payload, which the framing stage and the width bound.
    pub(crate) fn clocks_per_byte(&self, choice: &Choice, index: usize) -> Option<f64> {
        let clocks = choice.clocks.as_ref()?[index] as f64;
        let per_byte = clocks / self.payload_lens[index].max(1) as f64;
        let framing = self.framings[index];
        let bits_a_clock = match self.width() {
            _ if framing.contains(Framing::ECP5_CODING) => 1,
            width if framing.is_none() => width,
            width => width.min(8),
        };
        Some(per_byte.max(8.0 / f64::from(bits_a_clock)))
    }
}

impl Choice {
    /// The size of the images, with a first block that several share counted once.
    fn len(&self) -> usize {
        let first = self.images[0].blocks.first();
        let shared = |image: &Encoded| match first {
            Some(block) if image.blocks.first() == first => block.stored.len(),
            _ => 0,
        };
        let total: usize = self.images.iter().map(Encoded::image_len).sum();
        total - self.images[1..].iter().map(shared).sum::<usize>()
    }
}
