//! `context` from the command line.

use crate::support::*;

#[test]
fn it_is_chosen_where_it_is_smallest_and_fast_enough() {
    let original = sample("hx1k-mac.bin");
    let folder = Folder::with("a.bin", &original);
    let report = folder.run("compress a.bin --port ice40-spi --json").json();
    assert_eq!(report["codec"], "context");
    assert_eq!(report["decoder_memory"], 4096);
    assert!((8.0..16.0).contains(&report["clocks_per_byte"].as_f64().unwrap()));
    assert_eq!(
        folder.run("decompress a.bin.fpz -o -").ok().stdout,
        original
    );
    for port in ["selectmap8", "icap"] {
        let outcome = folder.run(&format!("compress a.bin -f --port {port} --json"));
        assert_eq!(outcome.json()["codec"], "words");
    }
}

#[test]
fn like_keeps_the_parameters_of_a_nearly_empty_image() {
    let folder = Folder::with("old.bin", &sample("hx1k-blink.bin"));
    folder.write("new.bin", &sample("hx1k-mac.bin"));
    folder
        .run("compress old.bin --codec context --max-ram 1024")
        .ok();
    folder
        .run("compress new.bin --like old.bin.fpz --max-ram 8K")
        .ok();
    let like = folder.read("new.bin.fpz");
    assert_eq!(like[..12], folder.read("old.bin.fpz")[..12]);
    let free = folder.run("compress new.bin --codec context --max-ram 1024 -o -");
    assert!(
        free.ok().stdout == like,
        "the old decoder costs the new image nothing"
    );
}

#[test]
fn too_little_memory_names_the_least() {
    let folder = Folder::with("a.bin", &sparse(500, 1));
    folder
        .run("compress a.bin --codec context --max-ram 207")
        .fails(2, "--max-ram 208");
    folder
        .run("compress a.bin --codec context --max-ram 208")
        .ok();
}
