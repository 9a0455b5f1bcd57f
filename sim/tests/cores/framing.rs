//! The framing stage behind a codec.

use fpgazip_codec::encode::write_image;
use fpgazip_codec::framing::{Command, Framing, Reframer};
use fpgazip_codec::{Codec, Error, Header, crc32};
use fpgazip_hdl::Core;
use fpgazip_sim::{Bench, Job, Stalls, prove};

use crate::support::*;

const FAMILIES: [(Framing, Framing); 3] = [
    (Framing::ECP5, Framing::ECP5_CODING),
    (Framing::GOWIN, Framing::GOWIN_CODING),
    (Framing::CYCLONE, Framing::CYCLONE_CODING),
];

fn framed_core(framing: Framing, width: usize) -> Box<dyn Core> {
    let mut spec = spec(agc(2), width);
    spec.framing = framing;
    spec.core().unwrap()
}

/// Commands with any flags, whose data is rich in zeros, single bits and keys.
pub fn commands(seed: u64, count: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut stream = Vec::new();
    for _ in 0..count {
        let (length, count) = (random.u32(1..20), random.u32(1..4));
        let command = Command {
            flags: random.u8(..),
            lead: random.u8(..3),
            length,
            count,
        };
        stream.extend(command.to_bytes());
        stream.extend((0..length * count).map(|_| match random.u8(..8) {
            0 => random.u8(..),
            1 => 1 << random.u8(..8),
            2 | 3 => 0x30 + random.u8(..6),
            _ => 0,
        }));
    }
    stream
}

/// The image of an unframed stream, whose length and CRC are of whatever that gives.
pub fn framed_image(framing: Framing, stream: &[u8]) -> Vec<u8> {
    let mut payload = vec![0; 1 << 18];
    let (_, len) = Reframer::new(framing, u32::MAX).run(stream, &mut payload);
    let codec = Codec::Runs(agc(2));
    let header = Header::new(codec, framing, len as u32);
    write_image(&header, vec![coded(stream, agc(2))], crc32(&payload[..len]))
}

#[test]
fn the_cores_have_exactly_the_stages_that_compress_counts_on() {
    let all = FAMILIES
        .iter()
        .fold(Framing::NONE, |all, &(family, coding)| {
            all.with(family).with(coding)
        });
    assert_eq!(all, Framing::HARDWARE);
    let mut spec = spec(agc(2), 8);
    spec.framing = Framing::CYCLONE.with(Framing::CYCLONE_CRC32);
    assert_eq!(
        spec.core().err(),
        Some(fpgazip_hdl::Error::Framing(spec.framing))
    );
}

#[test]
fn a_core_reads_every_stream_within_its_stages_and_refuses_the_rest() {
    let fields = [0, 0x01, 0x03, 0x04, 0x0C, 0x10, 0x30, 0x50, 0x100];
    let stages = FAMILIES
        .into_iter()
        .flat_map(|(family, coding)| [family, family.with(coding)]);
    for (stages, width) in stages.zip([8, 32, 1, 16, 32, 8]) {
        let mut core = framed_core(stages, width);
        let mut bench = Bench::new(&mut *core);
        for framing in fields.map(|field| Framing::from_field(field).unwrap()) {
            if !stages.contains(framing) {
                let image = framed_image(framing, &commands(1, 1));
                let report = run(
                    &mut bench,
                    &Job::refuse(&image, Error::Unsupported),
                    1,
                    framing,
                );
                assert_eq!(report.error_code, Some(Error::Unsupported.code()));
                continue;
            }
            for seed in 0..if framing == stages { 12 } else { 2 } {
                decode(
                    &mut bench,
                    &framed_image(framing, &commands(seed, 8)),
                    seed,
                    (stages, framing),
                );
            }
        }
    }
}

#[test]
fn the_longest_frame_lead_and_count_are_followed() {
    let mut core = framed_core(Framing::ECP5, 8);
    let mut bench = Bench::new(&mut *core);
    for (lead, length, count) in [(255, Command::MAX, 1), (0, 1, 0x1FF)] {
        let command = Command {
            flags: Command::CHECK,
            lead,
            length,
            count,
        };
        let stream = [&command.to_bytes()[..], &vec![0; (length * count) as usize]].concat();
        decode(
            &mut bench,
            &framed_image(Framing::ECP5, &stream),
            1,
            command,
        );
    }
}

#[test]
fn a_stream_that_ends_inside_a_command_is_corrupt() {
    for (family, coding) in FAMILIES {
        let framing = family.with(coding);
        let command = Command {
            flags: Command::CHECK | Command::CODED,
            lead: 1,
            length: 3,
            count: 2,
        };
        let stream = [&command.to_bytes()[..], &[1, 0, 3, 0, 0, 6]].concat();
        let mut core = framed_core(framing, 8);
        let mut bench = Bench::new(&mut *core);
        for len in 1..stream.len() {
            let image = framed_image(framing, &stream[..len]);
            let report = run(&mut bench, &Job::decode(&image), 1, (framing, len));
            assert_eq!(
                report.error_code,
                Some(Error::Corrupt.code()),
                "{framing:?}, {len}"
            );
        }
        damage_everywhere(
            &mut *framed_core(framing, 8),
            &framed_image(framing, &stream),
            framing,
        );
    }
}

#[test]
fn the_verilog_replays_and_keeps_the_rules() {
    let coded = FAMILIES.map(|(family, coding)| family.with(coding));
    for (framing, width) in coded
        .into_iter()
        .chain([Framing::GOWIN])
        .zip([8, 16, 32, 1])
    {
        let mut core = framed_core(framing, width);
        let design = design(&*core);
        let mut bench = Bench::recording(&mut *core);
        let image = framed_image(framing, &commands(3, 10));
        bench
            .interrupt(&Job::decode(&image), &mut Stalls::new(1), 200)
            .unwrap();
        decode(&mut bench, &image, 1, framing);
        check_verilog(&design, bench, framing);
        if framing.contains(Framing::ECP5) {
            prove(&design).unwrap_or_else(|error| panic!("{error}"));
        }
    }
}
