//! Small images to load.

use fpgazip_codec::encode::image_of;
use fpgazip_codec::runs::{GroupSize, RunCode, encode};

pub fn payload(seed: u64, len: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut sparse = || random.u8(..) & random.u8(..) & random.u8(..) & random.u8(..);
    (0..len).map(|_| sparse()).collect()
}

pub fn agc_image(payload: &[u8]) -> Vec<u8> {
    let code = RunCode::Agc(GroupSize::new(4).unwrap());
    image_of(payload, encode(payload, &[code]))
}

/// Makes the header's CRC and the stored CRC right again after a change.
pub fn reseal(image: &mut [u8]) {
    for end in [16, image.len() - 4] {
        let crc = fpgazip_codec::crc32(&image[..end]);
        image[end..end + 4].copy_from_slice(&crc.to_le_bytes());
    }
}
