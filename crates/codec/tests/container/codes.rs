//! Published and worked values of each code.

use fpgazip_codec::bits::BitWriter;
use fpgazip_codec::runs::*;

use crate::support::{every_kind_of_code, m};

const INPUT_A: [u8; 12] = [
    0x10, 0x2A, 0x20, 0x06, 0x08, 0xAB, 0x10, 0x54, 0x01, 0x11, 0x00, 0x01,
];
const RUNS_A: [u32; 21] = [
    3, 6, 1, 1, 3, 10, 0, 5, 3, 1, 1, 1, 0, 3, 5, 1, 1, 9, 3, 3, 15,
];
/// `00001001100010010000000001001110000100001000100`, and one more 0 to fill the byte.
const INPUT_B: [u8; 6] = [0x09, 0x89, 0x00, 0x4E, 0x10, 0x88];
const RUNS_B: [u32; 13] = [4, 2, 0, 3, 2, 9, 2, 0, 0, 4, 4, 3, 2];

fn digits(codewords: impl IntoIterator<Item = Option<Codeword>>) -> String {
    let mut writer = BitWriter::default();
    for codeword in codewords {
        codeword.unwrap().write(&mut writer);
    }
    writer.into_digits()
}

fn read(code: RunCode, digits: &str) -> Result<Vec<u32>, fpgazip_codec::Error> {
    let mut reader = CodewordReader::new(code);
    let numbers = digits.bytes().map(|digit| reader.push(digit == b'1'));
    numbers.filter_map(Result::transpose).collect()
}

fn coded(code: RunCode, data: &[u8]) -> String {
    let mut writer = BitWriter::default();
    write_runs(data, code, false, &mut writer).unwrap();
    writer.into_digits()
}

#[track_caller]
fn assert_codewords(code: RunCode, table: &[(u32, &str)]) {
    for &(number, expected) in table {
        assert_eq!(digits([code.codeword(number)]), expected, "{code} {number}");
        assert_eq!(read(code, expected), Ok(vec![number]), "{code} {expected}");
    }
}

#[test]
fn unary_gamma_rice_and_rle() {
    assert_codewords(RunCode::Unary { ones: true }, &[(3, "1110")]);
    assert_codewords(RunCode::Unary { ones: false }, &[(3, "0001")]);
    assert_codewords(RunCode::Gamma, &[(0, "1"), (1, "010"), (8, "0001001")]);
    assert_codewords(RunCode::Rice(m(4)), &[(19, "0000111")]);
    let rle = [(2, "10"), (3, "1100"), (4, "1101")];
    assert_codewords(RunCode::Rle { width: 2 }, &rle);
}

#[test]
fn golomb() {
    assert_codewords(RunCode::Golomb(m(4)), &[(9, "11001")]);
    let six = "000 001 0100 0101 0110 0111 1000 1001 10100 10101 10110 10111";
    let table: Vec<_> = (0..).zip(six.split(' ')).collect();
    assert_codewords(RunCode::Golomb(m(6)), &table);
    assert_eq!(
        coded(RunCode::Golomb(m(4)), &INPUT_A),
        "0111010001001011110100001001011001001001000011100100100111001011011111011"
    );
    let code = RunCode::Golomb(m(2));
    assert_eq!(digits(RUNS_B.map(|run| code.codeword(run))).len(), 42);
}

#[test]
fn limited_length_with_both_escapes() {
    let lg = Lg::new(m(4), Symbols::Bytes);
    let after_zeros = |count: usize, rest: &str| "0".repeat(count) + rest;
    let table = [
        (91, &*after_zeros(22, "111")),
        (92, &after_zeros(23, "101011100")),
        (100, &after_zeros(23, "101100100")),
    ];
    assert_codewords(RunCode::Lg(lg), &table);
    let jpeg_ls = RunCode::Lg(Lg {
        escape_minus_one: true,
        ..lg
    });
    assert_codewords(jpeg_ls, &[(100, &after_zeros(23, "101100011"))]);
}

#[test]
fn differences_are_mapped_to_alternating_signs() {
    let code = RunCode::Lg(Lg::new(m(4), Symbols::Differences));
    let numbers = read(code, &coded(code, &[0, 255, 0, 254, 0, 50, 178]));
    assert_eq!(numbers.unwrap(), [0, 1, 2, 3, 4, 100, 255]);
}

#[test]
fn agc() {
    let four = [
        (0, "1000"),
        (3, "1011"),
        (4, "1100"),
        (7, "1111"),
        (8, "010000"),
        (15, "010111"),
        (23, "011111"),
        (24, "00100000"),
        (55, "00111111"),
        (56, "0001000000"),
    ];
    assert_codewords(RunCode::Agc(m(4)), &four);
    let six = [(0, "1000"), (2, "10100"), (11, "11111"), (12, "010000")];
    assert_codewords(RunCode::Agc(m(6)), &six);
    let one = [
        (0, "10"),
        (1, "11"),
        (2, "0100"),
        (5, "0111"),
        (6, "001000"),
    ];
    assert_codewords(RunCode::Agc(m(1)), &one);
    assert_eq!(
        coded(RunCode::Agc(m(4)), &INPUT_A),
        "101111101001100110110100101000110110111001100110011000101111011001100101000110111011010111"
    );
}

#[test]
fn published_agc_is_ambiguous() {
    let published =
        |runs: &[u32], hole| digits(runs.iter().map(|&run| published_agc(m(4), run, hole)));
    let table = "000 001 010 011 100 101 110 111 0000 0001 0010 0011 0100 0101 0110 0111";
    for (run, expected) in (0..).zip(table.split(' ')) {
        assert_eq!(published(&[run], false), expected);
    }
    assert_eq!(
        published(&RUNS_A, false),
        "011110001001011001000010101100100100100001110100100100010110110111"
    );
    assert_eq!(published(&RUNS_A, true).len(), 87);
    assert_eq!(published(&[56], false), published(&[0, 0], false));
    assert_eq!(published(&[128], true), published(&[0, 0], true));
}

#[test]
fn data_is_cut_into_runs() {
    let runs = |data: &[u8]| read(RunCode::Gamma, &coded(RunCode::Gamma, data)).unwrap();
    assert_eq!(runs(&[0x40, 0x88, 0x27])[..6], [1, 6, 3, 5, 2, 0]);
    assert_eq!(runs(&INPUT_A), RUNS_A);
    assert_eq!(runs(&INPUT_B)[..12], RUNS_B[..12]);
    assert_eq!(runs(&INPUT_B)[12..], [3]);
}

#[test]
fn entropy() {
    for (symbols, bits) in [
        (&[1, 1, 1, 1, 2, 2, 3, 4][..], 1.75),
        (
            &[1, 2, 1, 2, 3, 3, 3, 3, 1, 2, 3, 3, 3, 3, 1, 2, 3, 3, 1, 2],
            1.5,
        ),
    ] {
        let mut histogram = Histogram::default();
        histogram.add(symbols, Symbols::Bytes);
        assert_eq!(histogram.entropy(), bits);
    }
}

#[test]
fn the_search_finds_the_shortest_output() {
    let mut histogram = Histogram::default();
    histogram.add(&INPUT_A, Symbols::Runs);
    let sizes = (1..40).map(|size| coded(RunCode::Golomb(m(size)), &INPUT_A).len() as u64);
    let (_, bits) = histogram
        .best(&candidates(RunCode::Golomb(m(1)), true))
        .unwrap();
    assert_eq!(Some(bits), sizes.min());
    let for_cores = candidates(RunCode::Agc(m(1)), false);
    assert!(
        for_cores
            .iter()
            .all(|code| code.group().unwrap().cutoff() == 0)
    );
}

#[test]
fn every_code_reads_what_it_writes() {
    for code in every_kind_of_code() {
        let numbers: Vec<u32> = match code.symbols() {
            Symbols::Runs => (0..300).chain([4095, 4096, 70_000]).collect(),
            _ => (0..256).collect(),
        };
        let written = digits(numbers.iter().map(|&number| code.codeword(number)));
        assert_eq!(read(code, &written).unwrap(), numbers, "{code}");
    }
}

#[test]
fn writer_and_reader_share_their_limits() {
    let code = RunCode::Agc(m(2));
    let largest = (1 << 24) - 5;
    assert_eq!(
        read(code, &digits([code.codeword(largest)])),
        Ok(vec![largest])
    );
    assert_eq!(code.codeword(largest + 1), None);
    assert!(read(code, &"0".repeat(22)).is_err());
    assert!(read(RunCode::Gamma, &"0".repeat(24)).is_err());
    assert!(read(RunCode::Lg(Lg::new(m(4), Symbols::Runs)), "00000000").is_err());
    assert!(read(RunCode::Rle { width: 23 }, &"1".repeat(69)).is_err());
    let past_the_limit = "1".repeat(16) + &"0".repeat(21);
    assert!(read(RunCode::Golomb(m(1 << 20)), &past_the_limit).is_err());
}
