use fastrand::Rng;
use fpgazip_codec::dic::{Masks, RunStage, Scheme, Settings, encode, encode_with};
use fpgazip_codec::encode::image_of;
use fpgazip_codec::{Codec, Error};

use crate::support::*;

/// Seeded settings of `scheme`, from all that a header may hold.
fn any_settings(scheme: Scheme, random: &mut Rng) -> Settings {
    loop {
        let mut byte = |used: bool, mask: u8| if used { random.u8(..) & mask } else { 0 };
        let parameters = [
            1 << byte(true, 3),
            byte(true, 15),
            byte(scheme != Scheme::Dic, 0x7F),
            byte(scheme.run_code(1).is_some(), 0x9F),
        ];
        if let Ok(Codec::Dic(settings)) = Codec::parse(scheme as u8, parameters) {
            return settings;
        }
    }
}

#[test]
fn any_settings_round_trip_in_any_pieces() {
    let mut random = Rng::with_seed(1);
    for scheme in Scheme::ALL {
        for len in (0..6).chain([300, 1001, 2002, 3003].repeat(10)) {
            let settings = any_settings(scheme, &mut random);
            let data = mixed_data(&mut random, len);
            let image = image_of(&data, encode_with(&data, settings));
            assert!(
                decode_in_pieces(&image, 9, 2).unwrap() == data,
                "{settings}"
            );
            assert!(decode_by_blocks(&image).unwrap() == data, "{settings}");
        }
    }
}

#[test]
fn the_documented_example_is_what_is_written() {
    let settings = Settings {
        scheme: Scheme::BmAgc,
        word_bytes: 1,
        index_bits: 1,
        masks: Some(Masks {
            width: 2,
            sliding: false,
            most: 1,
        }),
        runs: Some(RunStage {
            bits: 2,
            on_bit_string: false,
        }),
    };
    let data = [0, 0, 0, 0, 0, 0, 0, 0, 0xF0, 0xF0, 0xF8, 0x5A];
    let stored = &encode_with(&data, settings).blocks[0].stored;
    assert_eq!(
        *stored,
        [
            0x00,
            0xF0,
            0b0011_0011,
            0b1001_0111,
            0b1001_1100,
            0b1011_0100
        ]
    );
}

#[test]
fn each_added_part_helps_and_nothing_grows() {
    let data = include_bytes!("../../../../bitstreams/hx1k-mac.bin");
    let [dic, masked, with_runs @ ..] = Scheme::ALL.map(|scheme| {
        let encoded = encode(data, scheme, 200);
        assert!(encoded.codec.decoder_memory() <= 200);
        let image = image_of(data, encoded);
        assert!(decode_by_blocks(&image).unwrap() == data);
        image.len()
    });
    assert!(masked < dic && dic < data.len());
    assert!(with_runs.iter().all(|&len| len < masked));
    assert_eq!(encode(data, Scheme::Dic, 0).codec.decoder_memory(), 97);

    let mut random = Rng::with_seed(2);
    let noise: Vec<u8> = std::iter::repeat_with(|| random.u8(..))
        .take(2000)
        .collect();
    assert!(encode(&noise, Scheme::BmAgc, 4096).image_len() <= noise.len() + 40);
}

#[test]
fn later_blocks_keep_the_dictionary() {
    let data = [&mixed_data(&mut Rng::with_seed(3), 5000)[..], &[0; 600_000]]
        .concat()
        .repeat(2);
    for scheme in [Scheme::Dic, Scheme::BmGolomb] {
        let encoded = encode(&data, scheme, 4096);
        assert_eq!(encoded.blocks.len(), 3);
        assert!(decode_by_blocks(&image_of(&data, encoded)).unwrap() == data);
    }
}

#[test]
fn parameters_that_a_scheme_does_not_have_are_refused() {
    for (id, parameters) in [
        (11, [3, 0, 0, 0]),
        (11, [1, 9, 0, 0]),
        (11, [4, 13, 0, 0]),
        (11, [1, 0, 0x22, 0]),
        (12, [1, 0, 0x23, 0]),
        (12, [1, 0, 0x82, 0]),
        (12, [1, 0, 0x22, 1]),
        (13, [1, 0, 0x22, 0]),
        (15, [1, 0, 0x22, 21]),
        (15, [1, 0, 0x22, 0x7F]),
    ] {
        assert_eq!(
            Codec::parse(id, parameters),
            Err(Error::Unsupported),
            "{parameters:?}"
        );
    }
}

#[test]
fn damage_behind_a_valid_crc_never_gives_a_wrong_payload() {
    let mut random = Rng::with_seed(4);
    let data = mixed_data(&mut random, 80);
    for scheme in Scheme::ALL {
        let settings = Settings {
            index_bits: 2,
            ..any_settings(scheme, &mut random)
        };
        let image = image_of(&data, encode_with(&data, settings));
        for bit in 5 * 8..(image.len() - 4) * 8 {
            let mut damaged = image.clone();
            damaged[bit / 8] ^= 1 << (bit % 8);
            reseal(&mut damaged);
            let stepwise = decode_in_pieces(&damaged, 50, 0).ok();
            assert!(stepwise.as_ref().is_none_or(|payload| *payload == data));
            assert_eq!(
                decode_by_blocks(&damaged).ok(),
                stepwise,
                "{settings} {bit}"
            );
        }
    }
}
