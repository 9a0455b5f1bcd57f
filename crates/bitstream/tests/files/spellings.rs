//! Each text form in each spelling that editors and Windows produce.

use fastrand::Rng;
use fpgazip_bitstream::Family;

use crate::support::{parts, sample};
use crate::{intel, text, xilinx};

/// The wrapper's length and check take the rest of 100 bytes.
const MAX_WRAPPER: usize = 95;

/// A name, the text, its payload and the length of its header.
fn forms() -> Vec<(&'static str, String, Vec<u8>, usize)> {
    let (xilinx, cyclone) = (
        xilinx::bitstream(Family::Series7, 0),
        intel::cyclone_v(true),
    );
    let fs = |name| {
        let file = sample(name);
        (
            name,
            String::from_utf8(file.clone()).unwrap(),
            text::fs_binary(&file),
            0,
        )
    };
    let ttf = |name, spell, between| {
        (
            name,
            text::ttf(&cyclone, spell, between),
            cyclone.clone(),
            0,
        )
    };
    vec![
        fs("gw1n1-blink.fs"),
        fs("gw1n1-blink-compressed.fs"),
        ("rbt", text::rbt(&xilinx), xilinx.clone(), 150),
        ("mcs", text::mcs(&xilinx), xilinx.clone(), 0),
        (
            "efinix",
            text::efinix_hex(&[0x16, 0x8A, 0xBC].repeat(99)),
            [0x16, 0x8A, 0xBC].repeat(99),
            0,
        ),
        ttf("ttf", |byte| format!("{byte:3}"), ","),
        ttf("spaced ttf", |byte| format!("{byte:3}"), ", "),
        ttf("unpadded ttf", |byte| format!("{byte}"), ","),
        ttf("unpadded spaced ttf", |byte| format!("{byte}"), ", "),
        ttf("zero-padded ttf", |byte| format!("{byte:03}"), ","),
    ]
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn a_uniform_spelling_costs_a_few_bytes() {
    for (form, text, payload, header) in forms() {
        let windows = text.replace('\n', "\r\n");
        let marked = format!("\u{FEFF}{windows}");
        let spellings: [(&str, Vec<u8>); _] = [
            ("as written", text.clone().into()),
            ("CRLF", windows.clone().into()),
            ("CR", text.replace('\n', "\r").into()),
            ("CRLF twice converted", text.replace('\n', "\r\r\n").into()),
            ("blank lines", text.replace('\n', "\n\n").into()),
            ("trailing blanks", text.replace('\n', " \t\n").into()),
            (
                "no-break spaces",
                text.replace("I B", "I\u{A0}B")
                    .replace('\n', "\u{A0}\n")
                    .into(),
            ),
            ("indented", text.replace('\n', "\n    ").into()),
            ("no final newline", text.trim_end().into()),
            ("blank lines around", format!("\n\n{text}\n\n").into()),
            ("end-of-file mark", format!("{windows}\x1A").into()),
            ("lower case", text.to_lowercase().into()),
            ("upper case", text.to_uppercase().into()),
            ("comments", format!("// ü\n{text}# end").into()),
            ("UTF-8 mark", marked.clone().into()),
            ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
            ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
            (
                "UTF-16LE unmarked",
                utf16(&format!("// 設計\n{text}"), u16::to_le_bytes),
            ),
            (
                "UTF-32LE",
                marked
                    .chars()
                    .flat_map(|letter| u32::from(letter).to_le_bytes())
                    .collect(),
            ),
        ];
        for (spelling, file) in spellings {
            let parts = parts(&file);
            assert!(parts.payload == payload, "{form}, {spelling}");
            let len = parts.wrapper.len();
            assert!(
                len <= MAX_WRAPPER + 2 * header,
                "{form}, {spelling}: {len} bytes"
            );
        }
    }
}

#[test]
fn each_change_of_spelling_costs_a_few_more() {
    let mut random = Rng::with_seed(6);
    for (form, text, payload, header) in forms() {
        let (mut file, mut changes) = (String::new(), 0);
        for line in text.lines() {
            let kind = random.usize(..20);
            changes += usize::from(kind < 5);
            file += &match kind {
                0 => format!("{line}\r\n"),
                1 => format!("{line} // a comment\n"),
                2 => format!("{}\n", line.to_lowercase()),
                3 => format!("{}\n", line.replacen('A', "a", 1)),
                4 => format!("{line}\n\n"),
                _ => format!("{line}\n"),
            };
        }
        let parts = parts(file.as_bytes());
        assert!(parts.payload == payload, "{form}");
        assert!(
            parts.wrapper.len() <= MAX_WRAPPER + header + 6 * changes,
            "{form}"
        );
    }
}

#[test]
fn a_text_may_be_one_long_line() {
    let file = sample("gw1n1-blink.fs");
    let joined: Vec<u8> = file
        .iter()
        .copied()
        .filter(|&letter| letter != b'\n')
        .collect();
    assert!(parts(&joined).payload == text::fs_binary(&file));
    let payload = sample("hx1k-mac.bin");
    let joined = text::ttf(&payload, |byte| format!("{byte}"), ",").replace('\n', "");
    assert!(parts(joined.as_bytes()).payload == payload);
}
