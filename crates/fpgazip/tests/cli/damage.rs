//! A damaged file gives an error, and no output at all.

use std::io::{Cursor, Read};

use fpgazip::{Archive, CodecName, Error, Options, Reader};

use crate::support::{Folder, sample, sparse};

fn restore_all(file: &[u8], output: &mut Vec<u8>) -> Result<(), Error> {
    let mut archive = Archive::open(Cursor::new(file))?;
    let images = 0..archive.count();
    images
        .clone()
        .try_for_each(|index| archive.check(index).map(drop))?;
    images
        .into_iter()
        .try_for_each(|index| archive.restore(index, &mut *output).map(drop))
}

fn every_damage(file: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let flips = (0..file.len() * 8).map(|bit| {
        let mut damaged = file.to_vec();
        damaged[bit / 8] ^= 1 << (bit % 8);
        damaged
    });
    flips.chain((0..file.len()).map(|len| file[..len].to_vec()))
}

fn small_files() -> impl Iterator<Item = Vec<u8>> {
    let data = [sparse(40, 1), vec![0; 3000], sparse(41, 2)].concat();
    CodecName::all().map(move |codec| {
        let mut options = Options::default();
        options.codec = Some(codec);
        fpgazip::compress(&data, &options).unwrap().bytes
    })
}

#[test]
fn every_flip_and_cut_is_refused_before_any_output() {
    let members = [("a", sparse(30, 3)), ("bc", sparse(33, 4))];
    let set = fpgazip::compress_set(&members, &Default::default()).unwrap();
    for file in small_files().chain([set.bytes]) {
        restore_all(&file, &mut Vec::new()).unwrap();
        for damaged in every_damage(&file) {
            let mut output = Vec::new();
            assert!(restore_all(&damaged, &mut output).is_err() && output.is_empty());
        }
    }
}

#[test]
fn the_streaming_reader_fails_on_every_flip_and_cut() {
    let file = small_files().next().unwrap();
    for damaged in every_damage(&file) {
        if let Ok(mut reader) = Reader::new(&damaged[..]) {
            assert!(reader.read_to_end(&mut Vec::new()).is_err());
            assert!(reader.read(&mut [0]).is_err(), "the error must stay");
        }
    }
}

#[test]
fn seeded_damage_in_a_real_image_names_its_cause() {
    let folder = Folder::with("top.bin", &sample("hx8k-mac.bin"));
    folder.run("compress top.bin --codec agc").ok();
    let file = folder.read("top.bin.fpz");
    let mut random = fastrand::Rng::with_seed(5);
    for _ in 0..10 {
        let at = random.usize(20..file.len());
        let cut = folder.pipe("decompress -", &file[..at]);
        assert!(cut.fails(1, "truncated").stdout.is_empty());
        let mut damaged = file.clone();
        damaged[at] ^= 1 << random.u8(0..8);
        folder
            .pipe("decompress - -o out", &damaged)
            .fails(1, "damaged");
    }
    assert_eq!(folder.names(), ["top.bin", "top.bin.fpz"]);
}

#[test]
fn only_flash_padding_may_follow_a_file() {
    let file = fpgazip::compress(b"data", &Default::default())
        .unwrap()
        .bytes;
    let padded = [file.clone(), vec![0xFF; 5000]].concat();
    assert_eq!(fpgazip::decompress(&padded).unwrap(), b"data");
    let error = fpgazip::decompress(&[padded, file].concat()).unwrap_err();
    assert!(error.to_string().contains("follow the end"));
}
