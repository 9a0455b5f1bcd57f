use std::io::{Read, Write};

use fpgazip::{CodecName, Error, Options, Reader, Writer};

use crate::support::{Folder, sparse};

#[test]
fn the_adapters_round_trip_and_leave_what_follows_unread() {
    let data = sparse(1_300_000, 1);
    let mut options = Options::default();
    options.codec = Some(CodecName::Agc);
    let mut file = Vec::new();
    let mut writer = Writer::new(&mut file, options);
    data.chunks(7777)
        .for_each(|piece| writer.write_all(piece).unwrap());
    writer.finish().unwrap();
    file.extend(b"next");
    let (mut input, mut payload) = (&file[..], Vec::new());
    Reader::new(&mut input)
        .unwrap()
        .read_to_end(&mut payload)
        .unwrap();
    assert!(payload == data);
    assert_eq!(input, b"next");
}

#[test]
fn compress_file_replaces_its_output_but_never_its_input() {
    let folder = Folder::with("a", b"data");
    folder.write("b", b"old");
    let compress =
        |to| fpgazip::compress_file(folder.path("a"), folder.path(to), &Options::default());
    compress("b").unwrap();
    assert_eq!(fpgazip::decompress(&folder.read("b")).unwrap(), b"data");
    assert!(matches!(compress("a"), Err(Error::File { .. })));
}
