use crate::support::Folder;

#[test]
fn prints_one_codeword_a_line() {
    let escape = "0".repeat(23) + "1";
    let cases = [
        ("agc -m 4 0 3 8 56", "1000 1011 010000 0001000000".into()),
        ("agc -m 6 2 12", "10100 010000".into()),
        ("golomb -m 6 0 2 6 11", "000 0100 1000 10111".into()),
        ("rice -m 4 19", "0000111".into()),
        ("gamma 1 2 9", "1 010 0001001".into()),
        ("unary 3", "1110".into()),
        ("unary --zeros 3", "0001".into()),
        ("rle -m 2 4", "1101".into()),
        ("rice -m 4 --signed 0 -1 1 -2", "100 101 110 111".into()),
        ("lg -m 4 91", "0".repeat(22) + "111"),
        ("lg -m 4 --signed 50", format!("{escape}01100100")),
        ("lg -m 4 --jpeg-ls 100", format!("{escape}01100011")),
    ];
    for (arguments, expected) in cases {
        let text = Folder::new()
            .run(&format!("code --codec {arguments}"))
            .text();
        assert_eq!(text, expected.replace(' ', "\n") + "\n", "{arguments}");
    }
}

#[test]
fn the_published_form_is_labelled_and_ambiguous() {
    let joined = |arguments: &str| {
        let outcome = Folder::new().run(&format!("code --codec agc -m 4 --published {arguments}"));
        assert!(outcome.stderr.contains("not decodable"));
        outcome.text().replace('\n', "")
    };
    assert_eq!([joined("56"), joined("0 0")], ["000000"; 2]);
    let with_hole = [joined("--hole-bit 128"), joined("--hole-bit 0 0")];
    assert_eq!(with_hole, ["10001000"; 2]);
    let report = Folder::new().run("code --codec agc -m 4 --published --json 1");
    assert_eq!(report.json()["decodable"], false);
}

#[test]
fn refuses_what_a_code_cannot_spell() {
    let cases = [
        ("gamma 0", "outside the range"),
        ("agc -m 2 -1", "outside the range"),
        ("agc -m 2 99999999999", "outside the range"),
        ("agc -m 0 1", "m must be from 1"),
        ("agc 1", "needs -m"),
        ("rice -m 3 1", "power of two"),
        ("gamma -m 2 1", "has no m"),
        ("golomb -m 2 --published 1", "needs --codec agc"),
        ("agc -m 2 --limit 20 1", "need --codec lg"),
    ];
    for (arguments, cause) in cases {
        let outcome = Folder::new().run(&format!("code --codec {arguments}"));
        assert!(outcome.fails(2, cause).stdout.is_empty());
    }
}
