//! What the fuzz targets share. Their inputs are `.fpz` images, so the golden files are seeds.

use std::io::Read;
use std::ops::RangeInclusive;

use fpgazip_codec::{BlockHeader, Decoder, Error, Header, Status, crc32};

/// Small outputs keep the fuzzer fast.
const MOST_OUTPUT: u32 = 1 << 14;

/// Makes an image of `input` whose lengths and stored checks hold, so that decoders get past them.
///
/// Its codec is among `codecs`. Only the payload's CRC is left as it is.
pub fn repair(input: &[u8], codecs: RangeInclusive<u8>, framed: bool) -> Option<Vec<u8>> {
    let (header, mut rest) = input.split_first_chunk::<{ Header::LEN }>()?;
    let mut image = header.to_vec();
    image[..4].copy_from_slice(b"FPZ\x01");
    if !codecs.contains(&image[4]) {
        image[4] = codecs.start() + image[4] % codecs.len() as u8;
    }
    image[5] = 0;
    let mut total = 0;
    loop {
        let (&[a, b, _, flags, c, d, ..], after) =
            rest.split_first_chunk::<{ BlockHeader::LEN }>()?;
        let output_len = u32::from(u16::from_le_bytes([a, b])).min(MOST_OUTPUT - total);
        let stored;
        (stored, rest) = after.split_at(after.len().min(u16::from_le_bytes([c, d]).into()));
        let last = flags & 1 == 1 || rest.len() < BlockHeader::LEN;
        image.extend((output_len | u32::from(flags & 6 | u8::from(last)) << 24).to_le_bytes());
        image.extend((stored.len() as u32).to_le_bytes());
        image.extend(stored);
        total += output_len;
        if last {
            break;
        }
    }
    if framed {
        image[14..16].fill(0);
    } else {
        image[6..8].fill(0);
        image[12..16].copy_from_slice(&total.to_le_bytes());
    }
    image.extend([0; 8]);
    seal(&mut image, 0);
    Some(image)
}

/// Writes the header's CRC, the payload's and the stored one.
pub fn seal(image: &mut [u8], payload_crc: u32) {
    let trailer = image.len() - 8;
    image[trailer..trailer + 4].copy_from_slice(&payload_crc.to_le_bytes());
    for end in [16, trailer + 4] {
        let crc = crc32(&image[..end]);
        image[end..end + 4].copy_from_slice(&crc.to_le_bytes());
    }
}

/// Runs the reference decoder in pieces of changing sizes. Returns all that it wrote, too.
pub fn decode_by_reference(mut image: &[u8]) -> (Vec<u8>, Result<(), Error>) {
    let header = Header::parse(image);
    let mut workspace = vec![0xA5; header.map_or(0, |header| header.workspace_len())];
    let mut decoder = Decoder::new(&mut workspace);
    let (mut payload, mut chunk) = (Vec::new(), [0; 256]);
    let mut sizes = crc32(image);
    let mut starved = false;
    loop {
        sizes = sizes.wrapping_mul(0x9E37_79B1).wrapping_add(1);
        // The last byte comes alone, since a call that fails does not say what it wrote.
        let kept = usize::from(image.len() > 1 || !starved).min(image.len());
        let offered = (image.len() - kept).min(sizes as usize >> 27);
        let room = &mut chunk[..sizes as usize >> 19 & 0xFF];
        let step = match decoder.decode(&image[..offered], room) {
            Ok(step) => step,
            Err(error) => return (payload, Err(error)),
        };
        image = &image[step.read..];
        starved = step.status == Status::NeedInput && step.written < room.len();
        payload.extend(&room[..step.written]);
        assert!(payload.len() <= header.map_or(0, |header| header.payload_len as usize));
        match step.status {
            Status::Done => return (payload, Ok(())),
            Status::NeedInput if image.is_empty() => return (payload, Err(Error::Truncated)),
            Status::NeedInput => assert_eq!(step.read, offered),
            Status::NeedOutput => assert_eq!(step.written, room.len()),
        }
    }
}

/// The image with its payload's CRC made right, and that payload if the image is then valid.
pub fn complete(mut image: Vec<u8>) -> (Vec<u8>, Option<Vec<u8>>) {
    let (payload, outcome) = decode_by_reference(&image);
    seal(&mut image, crc32(&payload));
    let valid = matches!(outcome, Ok(()) | Err(Error::PayloadCheck));
    (image, valid.then_some(payload))
}

/// Asserts that the host's fast paths agree with the reference on validity and payload.
pub fn compare_decoders(input: &[u8], codecs: RangeInclusive<u8>, framed: bool) {
    let Some((image, expected)) = repair(input, codecs, framed).map(complete) else {
        return;
    };
    let by_host = || {
        let (mut reader, mut payload) = (fpgazip::Reader::new(&image[..]).ok()?, Vec::new());
        reader.read_to_end(&mut payload).ok().map(|_| payload)
    };
    assert!(by_host() == expected);
}
