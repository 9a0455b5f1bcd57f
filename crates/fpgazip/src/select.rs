//! Runs the encoders that the options allow, and keeps the best result.

use fpgazip_codec::encode::Encoded;

use crate::request::{Choice, Request};
use crate::{CodecName, Error, Target, context_codec, mix_codec, run_codes, word_codecs};

/// What is tried when no codec is named. The smaller decoder comes first and wins a tie.
const AUTOMATIC: &[CodecName] = &[CodecName::Agc, CodecName::Words, CodecName::Context];

pub(crate) fn choose(request: &Request) -> Result<Choice, Error> {
    if let Some(codec) = request.options.fixed_codec() {
        return encode_within_limits(request, codec);
    }
    // It has no core, so it feeds no port.
    let mixes = request.options.decoder() == Target::Host && request.options.port.is_none();
    let mut mixed = mixes
        .then(|| encode_within_limits(request, CodecName::Mix).ok())
        .flatten();
    if let Some(choice) = mixed.take_if(|choice| mix_codec::is_clear_winner(request, choice)) {
        return Ok(choice);
    }
    let (mut best, mut obstacles) = (None::<Choice>, Vec::new());
    let readable = |codec: &&CodecName| codec.smallest_target() <= request.options.decoder();
    for &codec in AUTOMATIC.iter().filter(readable) {
        let fast = |choice| check_speed(request, codec, &choice).map(|()| choice);
        match encode_within_limits(request, codec).and_then(fast) {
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

fn encode(request: &Request, codec: CodecName) -> Result<Choice, Error> {
    if codec == CodecName::Mix {
        return Ok(mix_codec::encode(request));
    }
    if codec == CodecName::Context {
        return context_codec::encode(request);
    }
    if codec == CodecName::Words {
        let clocks = |image: &_, _: &_| word_codecs::words_clocks(image, request.width());
        return Ok(with_clocks(
            request,
            codec,
            word_codecs::encode_words(request)?,
            clocks,
        ));
    }
    if let Some(scheme) = word_codecs::scheme(codec) {
        let images = word_codecs::encode_dic(request, scheme);
        return Ok(Choice {
            images,
            clocks: None,
        });
    }
    let codes = run_codes::allowed_codes(codec, request.options)?;
    let images = run_codes::encode_all(request.streams, &codes);
    Ok(with_clocks(request, codec, images, |image, stream| {
        run_codes::core_clocks(image, stream, request.width())
    }))
}

fn with_clocks(
    request: &Request,
    codec: CodecName,
    images: Vec<Encoded>,
    clocks: impl Fn(&Encoded, &[u8]) -> u64,
) -> Choice {
    let has_core = codec.smallest_target() == Target::Core;
    let each = images.iter().zip(request.streams);
    let clocks = has_core.then(|| each.map(|(image, stream)| clocks(image, stream)).collect());
    Choice { images, clocks }
}

fn encode_within_limits(request: &Request, codec: CodecName) -> Result<Choice, Error> {
    let choice = encode(request, codec)?;
    let needed = choice.images[0].codec.decoder_memory();
    if needed > request.max_ram {
        let needed = needed + request.framing_ram;
        let message = format!("{codec} needs --max-ram {needed} or more");
        return Err(Error::Options(message));
    }
    Ok(choice)
}

fn check_speed(request: &Request, codec: CodecName, choice: &Choice) -> Result<(), Error> {
    let Some(port) = request.options.port else {
        return Ok(());
    };
    let fed = |index| {
        let clocks = request.clocks_per_byte(choice, index);
        clocks.is_some_and(|clocks| port.is_fed_by(clocks))
    };
    if (0..request.streams.len()).all(fed) {
        return Ok(());
    }
    Err(Error::Unfit(format!("{codec} is too slow for {port}")))
}
