//! Nothing but an intact, loadable image starts an FPGA.

use fpgazip_loader::{Check, Error, ImageError, Loader, Source};
use fpgazip_sim::ports::{Port, any_bytes};

use crate::board::{Board, PORTS};
use crate::images::{agc_image, payload, reseal};

/// The error of a load that must fail before the FPGA leaves reset.
fn refusal(port: Port, loader: Loader, file: &[u8]) -> Error {
    let board = Board::new(port, any_bytes(1));
    let error = board.load(loader, file).unwrap_err();
    assert_eq!(board.fpga().attempts(), 0);
    assert!(!board.fpga().was_ever_done());
    error
}

fn assert_no_damage_reaches_done(image: &[u8], payload: &[u8]) {
    let workspace = &mut [0; 8192];
    for port in PORTS {
        let board = Board::new(port, any_bytes(payload.len()));
        board.load(Loader::new(workspace), image).unwrap();
        assert_eq!(board.fpga().received(), payload);
        for bit in 0..image.len() * 8 {
            let mut damaged = image.to_vec();
            damaged[bit / 8] ^= 1 << (bit % 8);
            refusal(port, Loader::new(workspace), &damaged);
        }
        for len in 0..image.len() {
            let error = refusal(port, Loader::new(workspace), &image[..len]);
            assert_eq!(error, ImageError::Truncated.into());
        }
    }
}

#[test]
fn no_flipped_bit_or_truncation_reaches_done() {
    let payload = payload(1, 600);
    assert_no_damage_reaches_done(&agc_image(&payload), &payload);
}

#[test]
fn flash_images_and_reordered_payloads_are_refused_whatever_the_check() {
    for flag in [1, 4, 8] {
        let mut image = agc_image(&payload(1, 100));
        image[5] |= flag;
        reseal(&mut image);
        for check in [Check::Header, Check::Stored, Check::Payload] {
            let loader = Loader::new(&mut []).check(check);
            assert_eq!(refusal(Port::IntelPs, loader, &image), Error::NotLoadable);
        }
    }
}

#[test]
fn only_the_payload_check_finds_a_wrong_payload_before_the_reset() {
    let mut image = agc_image(&payload(1, 300));
    let payload_crc = image.len() - 8;
    image[payload_crc] ^= 1;
    reseal(&mut image);
    let wrong = Error::Image(ImageError::PayloadCheck);
    let thorough = Loader::new(&mut []).check(Check::Payload);
    assert_eq!(refusal(Port::Ice40Spi, thorough, &image), wrong);
    let board = Board::new(Port::Ice40Spi, any_bytes(300));
    assert_eq!(board.load(Loader::new(&mut []), &image[..]), Err(wrong));
    assert_eq!(board.fpga().attempts(), 1);
}

/// Flash that reads well for the check, and then flips a bit or fails.
struct FlakyFlash {
    image: Vec<u8>,
    passes: u32,
    flip: Option<usize>,
}

impl Source for FlakyFlash {
    fn read(&mut self, offset: u32, buffer: &mut [u8]) -> Result<usize, Error> {
        self.passes += u32::from(offset == 64);
        let mut image = self.image.clone();
        if self.passes > 1 {
            let bit = self.flip.ok_or(Error::Source)?;
            image[bit / 8] ^= 1 << (bit % 8);
        }
        image.as_slice().read(offset, buffer)
    }
}

#[test]
fn damage_after_the_check_withholds_the_end_of_the_bitstream() {
    let image = agc_image(&payload(1, 300));
    let flips = (64 * 8..image.len() * 8).step_by(5).map(Some);
    for (flip, port) in flips.chain([None]).zip(PORTS.into_iter().cycle()) {
        let board = Board::new(port, any_bytes(300));
        let flash = FlakyFlash {
            image: image.clone(),
            passes: 0,
            flip,
        };
        let error = board.load(Loader::new(&mut []), flash).unwrap_err();
        assert_eq!(error == Error::Source, flip.is_none());
        assert_eq!(board.fpga().attempts(), 1);
        assert!(!board.fpga().was_ever_done());
    }
}

#[test]
fn a_single_image_has_only_index_0() {
    let image = agc_image(&payload(1, 10));
    let second = Loader::new(&mut []).image(1);
    assert_eq!(refusal(Port::Ecp5Spi, second, &image), Error::NoSuchImage);
}
