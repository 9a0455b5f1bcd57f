//! `words`, the paper's schemes, and reconfiguration.

use crate::support::*;

/// Words with one of a few values in each half, behind a sync word.
fn frames(words: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(1);
    let half = |_| [0, 0, 0x8101_u16, 0x7E42, 0x0330][random.usize(..5)].to_be_bytes();
    [0xAA, 0x99, 0x55, 0x66]
        .into_iter()
        .chain((0..2 * words).flat_map(half))
        .collect()
}

#[test]
fn icap_gets_a_codec_that_keeps_up() {
    let folder = Folder::with("a.bin", &frames(20_000));
    let report = folder.run("compress a.bin --port icap --json").json();
    assert_eq!(report["codec"], "words");
    assert!(report["clocks_per_byte"].as_f64().unwrap() < 0.25 / 0.97);
    assert_eq!(
        folder.run("decompress a.bin.fpz -o -").ok().stdout,
        frames(20_000)
    );
}

#[test]
fn words_for_a_core_has_no_framing() {
    let folder = Folder::with("a.bit", &sample("ecp5-fft4.bit"));
    let report = folder.run("compress a.bit --codec words --json").json();
    assert_eq!(report["framing"], serde_json::json!([]));
}

#[test]
fn the_decoders_memory_is_respected() {
    let folder = Folder::with("a.bin", &frames(2000));
    folder
        .run("compress a.bin --codec words --max-ram 100")
        .fails(2, "--max-ram 160");
    let old = folder
        .run("compress a.bin --codec words --max-ram 300 --json")
        .json();
    let new = folder
        .run("compress a.bin -o b.fpz --like a.bin.fpz --max-ram 8K --json")
        .json();
    assert!(new["decoder_memory"].as_u64() <= old["decoder_memory"].as_u64());
    assert!(old["decoder_memory"].as_u64() <= Some(300));
}

#[test]
fn compare_prints_the_papers_table() {
    let folder = Folder::with("a.bin", &sparse(300, 1));
    let text = folder.run("compare a.bin --no-peers").text();
    let mut table = text
        .lines()
        .skip_while(|line| !line.contains("paper's table"))
        .skip(1);
    let mut cells = || table.next().unwrap().split_whitespace().collect::<Vec<_>>();
    let headings = "DIC DIC+BM DIC+BM+RLE RLE Golomb AGC DIC+BM+Golomb DIC+BM+AGC";
    assert_eq!(cells().join(" "), headings);
    assert_eq!(
        cells()
            .iter()
            .filter(|cell| cell.parse::<f64>().unwrap() > 1.0)
            .count(),
        8
    );
}
