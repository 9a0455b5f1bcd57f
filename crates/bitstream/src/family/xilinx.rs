//! Xilinx, from Spartan-II to UltraScale+.

use fpgazip_codec::framing::{Ecc, Framing};

use super::xilinx_packets::{Packets, Write};
use super::{Format, big_endian, xilinx_crc, xilinx_devices};
use crate::image::{self, Family, Image, Warning};

const START: u32 = 5;
const RESET_CRC: u32 = 7;
const DESYNC: u32 = 13;
/// What stands for a CRC when checking is off.
const NO_CRC: [u32; 2] = [0xDEFC, 0x9876_DEFC];
/// The parts of one configuration, each with its own sync word, are no further apart.
const MAX_PAUSE: usize = 4096;
const SPARTAN6_FRAME_BITS: u32 = 65 * 16;
/// With fewer addresses, predicting them is not worth a stage.
const MIN_ADDRESSES: u64 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Register {
    Crc,
    Address,
    Frames,
    Command,
    FrameLength,
    Idcode,
    CopyFrame,
    /// The start vector of the cipher.
    Cipher,
    Other,
}

impl Register {
    fn of(family: Family, number: u32) -> Self {
        use Family::{Spartan2, Spartan3, Spartan3a, Spartan6};
        match (family, number) {
            (_, 0) => Self::Crc,
            (_, 1) => Self::Address,
            (Spartan3a | Spartan6, 3) => Self::Frames,
            (Spartan3a | Spartan6, 5) => Self::Command,
            (Spartan3a, 13) | (Spartan2 | Spartan3, 11) => Self::FrameLength,
            (Spartan3 | Spartan3a | Spartan6, 14) => Self::Idcode,
            (Spartan3a, 24) | (Spartan6, 27) => Self::CopyFrame,
            (Spartan6, 34) => Self::Cipher,
            (Spartan3a | Spartan6, _) | (Spartan2 | Spartan3, 12) => Self::Other,
            (_, 2) => Self::Frames,
            (_, 4) => Self::Command,
            (_, 10) => Self::CopyFrame,
            (_, 11) => Self::Cipher,
            (_, 12) => Self::Idcode,
            _ => Self::Other,
        }
    }
}

/// Reads the configuration at `start` and tests its check values.
pub(super) fn read(payload: &[u8], start: usize) -> Image {
    Reader::read(payload, start, true).image
}

/// Where the configuration at `start` ends, found without reading its frames.
pub(super) fn end(payload: &[u8], start: usize) -> usize {
    Reader::read(payload, start, false).image.end
}

/// The framing stages that make the configuration at `start` smaller.
pub(crate) fn stages(payload: &[u8], start: usize) -> Framing {
    let Reader {
        image, addresses, ..
    } = Reader::read(payload, start, false);
    let address = match image.family {
        _ if image.encrypted => return Framing::NONE,
        _ if addresses < MIN_ADDRESSES => Framing::NONE,
        Family::Spartan3a | Family::Spartan6 => Framing::SPARTAN_ADDRESS,
        _ => Framing::XILINX_ADDRESS,
    };
    address.with(ecc_stage(image.family))
}

fn ecc_stage(family: Family) -> Framing {
    match family {
        Family::Series7 => Framing::SERIES7_ECC,
        Family::Ultrascale => Framing::ULTRASCALE_ECC,
        Family::UltrascalePlus => Framing::ULTRASCALE_PLUS_ECC,
        _ => Framing::NONE,
    }
}

struct Reader {
    image: Image,
    checks: bool,
    crc: u32,
    frame_data_bits: u64,
    addresses: u64,
    /// Whether the start-up command has been given.
    started: bool,
}

impl Reader {
    /// A partial configuration has several sync words, and starts the device after one of them.
    fn read(payload: &[u8], start: usize, checks: bool) -> Self {
        let mut reader = Self::new(start, checks);
        let mut outcome = reader.read_part(payload, start);
        while outcome.is_ok() && !reader.image.encrypted {
            let end = reader.image.end;
            let near = payload.get(..end + MAX_PAUSE).unwrap_or(payload);
            let Some(next) = Format::Xilinx.find(near, end) else {
                break;
            };
            let mut alone = Self::new(next, false);
            if reader.started && (alone.read_part(payload, next).is_err() || alone.started) {
                break;
            }
            outcome = reader.read_part(payload, next);
        }
        if let Some(bits) = reader.image.frame_bits {
            reader.image.frames = reader.frame_data_bits / u64::from(bits);
        }
        let end = reader.image.end;
        Self {
            image: reader.image.ended(end, outcome),
            ..reader
        }
    }

    fn new(start: usize, checks: bool) -> Self {
        Self {
            image: Image::new(Family::Xilinx, start),
            checks,
            crc: 0,
            frame_data_bits: 0,
            addresses: 0,
            started: false,
        }
    }

    fn read_part(&mut self, payload: &[u8], start: usize) -> Result<(), Warning> {
        let (mut packets, family) = Packets::open(payload, start).ok_or(Warning::Damaged)?;
        if self.image.family == Family::Xilinx {
            self.image.family = family;
        }
        if family == Family::Spartan6 {
            self.image.frame_bits = Some(SPARTAN6_FRAME_BITS);
        }
        self.crc = 0;
        let outcome = self.read_writes(&mut packets);
        self.image.end = packets.cursor.at;
        outcome
    }

    fn read_writes(&mut self, packets: &mut Packets) -> Result<(), Warning> {
        loop {
            let write = packets.next_write()?;
            let family = self.image.family;
            let register = Register::of(family, write.register);
            let value = match write.data.first_chunk() {
                Some(&word) => u32::from_be_bytes(word),
                None => big_endian(write.data),
            };
            if self.checks && register != Register::Crc {
                self.crc = xilinx_crc::update(family, self.crc, write);
            }
            match (register, value) {
                (Register::Crc, _) => {
                    self.check(value, packets.narrow);
                    // Spartan-II has no command that ends a configuration.
                    if family == Family::Spartan2 && self.started {
                        return Ok(());
                    }
                }
                (Register::Command, RESET_CRC) => self.crc = 0,
                (Register::Command, START) => self.started = true,
                (Register::Command, DESYNC) => return Ok(()),
                (Register::Address, _) => self.addresses += 1,
                (Register::CopyFrame, _) => self.image.vendor_compressed = true,
                (Register::FrameLength, _) => self.set_frame_length(value, packets.narrow),
                (Register::Idcode, _) => self.identify(value),
                (Register::Frames, _) => {
                    self.read_frames(write);
                    let end = packets.cursor.at;
                    self.image.writes.push(image::Write {
                        bytes: end - write.data.len()..end,
                        ..Default::default()
                    });
                    if matches!(family, Family::Spartan3 | Family::Spartan6) {
                        self.check(big_endian(packets.cursor.take(4)?), packets.narrow);
                    }
                }
                (Register::Cipher, _) => {
                    self.image.encrypted = true;
                    return Ok(());
                }
                _ => {}
            }
        }
    }

    fn check(&mut self, stored: u32, narrow: bool) {
        if self.checks && (stored == self.crc || !NO_CRC.contains(&stored)) {
            self.image.crc.count(stored == self.crc);
        }
        if !narrow {
            self.crc = 0;
        }
    }

    fn set_frame_length(&mut self, value: u32, narrow: bool) {
        let words = (value & 0xFFFF) + 1;
        self.image.frame_bits = Some(words * if narrow { 16 } else { 32 });
        if self.image.family == Family::Spartan2 {
            self.image.device = xilinx_devices::spartan2(words);
        }
    }

    fn identify(&mut self, idcode: u32) {
        self.image.idcode = Some(idcode);
        self.image.device = xilinx_devices::name(idcode);
        if self.image.family == Family::Xilinx {
            self.image.family = xilinx_devices::family(idcode);
            let ecc = Ecc::of(ecc_stage(self.image.family));
            self.image.frame_bits = ecc.map(|ecc| ecc.frame_bytes() as u32 * 8);
        }
    }

    fn read_frames(&mut self, write: Write) {
        self.frame_data_bits += write.data.len() as u64 * 8;
        let Some(ecc) = Ecc::of(ecc_stage(self.image.family)).filter(|_| self.checks) else {
            return;
        };
        for frame in write.data.chunks_exact(ecc.frame_bytes()) {
            // Tools leave the field at 0 where they store no ECC.
            if let (stored @ 1.., computed) = ecc.stored_and_computed(frame) {
                self.image.ecc.count(stored == computed);
            }
        }
    }
}
