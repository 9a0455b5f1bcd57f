//! Whatever goes wrong, the input stays and no partial output does.

use std::ffi::OsStr;
use std::io::Write;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::Stdio;
use std::{fs, thread, time};

use crate::round_trip::gzip;
use crate::support::{BINARY, Folder, finish, noise, sparse};

#[test]
fn nothing_is_overwritten_without_force() {
    let folder = Folder::with("a", b"new");
    folder.write("a.fpz", b"old");
    folder.run("compress a").fails(1, "a.fpz: exists; -f");
    assert_eq!(folder.read("a.fpz"), b"old");
    folder.run("compress a -f").ok();
    folder.run("decompress a.fpz").fails(1, "a: exists; -f");
}

#[test]
fn the_input_is_never_the_output() {
    let folder = Folder::with("a", b"precious");
    symlink("a", folder.path("soft")).unwrap();
    fs::hard_link(folder.path("a"), folder.path("hard")).unwrap();
    for line in ["a -o a", "a -o ./a", "a -o soft", "a -o hard", "- -o a < a"] {
        let outcome = folder.shell(&format!("$FPGAZIP compress -f {line}"));
        outcome.fails(1, "both the input and the output");
    }
    assert_eq!(folder.read("a"), b"precious");
    assert_eq!(folder.names(), ["a", "hard", "soft"]);
}

#[test]
fn a_full_disk_leaves_the_old_output() {
    let folder = Folder::with("a", &noise(50_000, 1));
    folder.write("out", b"old");
    let limited = "ulimit -f 8; $FPGAZIP compress --codec agc a -f -o out";
    folder.shell(limited).fails(1, "out: File too large");
    folder
        .run("compress --codec agc a -o /dev/full")
        .fails(1, "No space left");
    assert_eq!(folder.read("out"), b"old");
    assert_eq!(folder.names(), ["a", "out"]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = Folder::with("a", &vec![0; 3_000_000]);
    folder.run("compress --codec agc a").ok();
    for arguments in ["decompress a.fpz -o -", "info a", "completions zsh", "man"] {
        let mut command = folder.command(arguments.split(' '));
        let writer = std::io::pipe().unwrap().1;
        let output = command.stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(1), vec![]));
    }
}

#[test]
fn a_signal_removes_the_partial_output() {
    let folder = Folder::new();
    let mut command = folder.command("decompress - --raw --codec gamma -o out".split(' '));
    let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(&[0xFF; 100]).unwrap();
    while folder.names().is_empty() {
        assert!(child.try_wait().unwrap().is_none());
        thread::sleep(time::Duration::from_millis(5));
    }
    // Ctrl-C takes the same path, but a test runner may start us with it ignored.
    folder.shell(&format!("kill -TERM {}", child.id())).ok();
    assert_eq!(child.wait().unwrap().signal(), Some(15));
    assert_eq!(folder.names(), [""; 0]);
}

#[test]
fn a_read_only_folder_is_named() {
    let folder = Folder::with("a", b"data");
    fs::copy(BINARY, folder.path("fpgazip")).unwrap();
    let set_mode = |mode| fs::set_permissions(folder.path(""), PermissionsExt::from_mode(mode));
    set_mode(0o555).unwrap();
    let mut command = std::process::Command::new("bash");
    command.args(["-c", "./fpgazip compress a"]);
    command.current_dir(folder.path(""));
    // Permissions do not bind root.
    if folder.path("a").metadata().unwrap().uid() == 0 {
        command.uid(65534);
    }
    finish(command, &[]).fails(1, "a.fpz: Permission denied");
    set_mode(0o755).unwrap();
}

#[test]
fn outputs_get_the_usual_permissions() {
    let folder = Folder::with("a", b"data");
    folder.shell("umask 022; $FPGAZIP compress a").ok();
    assert_eq!(
        folder.path("a.fpz").metadata().unwrap().mode() & 0o777,
        0o644
    );
}

#[test]
fn odd_names_work_and_stay_text() {
    let name = OsStr::from_bytes(b"my \xFF\x1B[2J\n design");
    let folder = Folder::new();
    folder.write(name, b"data");
    let run = |arguments: &[&OsStr]| finish(folder.command(arguments), &[]).text();
    let said = run(&["compress".as_ref(), name]);
    assert!(
        said.starts_with("my \u{FFFD}\\u{1b}[2J\\n design ->"),
        "{said}"
    );
    fs::remove_file(folder.path(name)).unwrap();
    let packed = folder.path(name).with_added_extension("fpz");
    let said = run(&["decompress".as_ref(), "--json".as_ref(), packed.as_ref()]);
    assert!(serde_json::from_str::<serde_json::Value>(&said).is_ok());
    assert_eq!(folder.read(name), b"data");
}

#[test]
fn one_bad_file_fails_the_run_without_stopping_it() {
    let folder = Folder::with("a", b"1");
    folder.write("c", b"3");
    folder.run("compress a b . c").fails(1, "b: No such file");
    assert_eq!(folder.names(), ["a", "a.fpz", "c", "c.fpz"]);
    let outcome = folder
        .run("verify a.fpz a c.fpz")
        .fails(1, "a: not an .fpz");
    assert_eq!(outcome.stdout, b"a.fpz: OK\nc.fpz: OK\n");
}

#[test]
fn what_is_too_large_is_refused_with_the_flag_that_allows_it() {
    let folder = Folder::with("a", &sparse(5000, 2));
    folder.write("b.gz", &gzip(&[0; 5000]));
    folder.run("compress a --codec agc").ok();
    for arguments in [
        "compress a -o x",
        "compress b.gz",
        "decompress a.fpz -o x",
        "info a",
    ] {
        folder
            .run(&format!("{arguments} --max-size 4K"))
            .fails(1, "--max-size");
    }
    assert_eq!(folder.names(), ["a", "a.fpz", "b.gz"]);
    folder.run("decompress a.fpz -o x --max-size 5000").ok();
}

#[test]
fn a_header_that_claims_gigabytes_takes_no_memory() {
    let mut file = fpgazip::compress(b"", &Default::default()).unwrap().bytes;
    file[12..16].copy_from_slice(&u32::MAX.to_le_bytes());
    for end in [16, file.len() - 4] {
        let crc = fpgazip_codec::crc32(&file[..end]);
        file[end..end + 4].copy_from_slice(&crc.to_le_bytes());
    }
    let folder = Folder::with("a.fpz", &file);
    let limited = "ulimit -v 100000; $FPGAZIP decompress a.fpz";
    folder.shell(limited).fails(1, "--max-size");
    folder
        .shell("$FPGAZIP decompress - < /dev/zero")
        .fails(1, "not an .fpz");
    assert_eq!(folder.names(), ["a.fpz"]);
}

#[test]
fn no_result_or_reference_is_lost_to_another_output() {
    let folder = Folder::with("a", b"first");
    folder.write("a.gz", &gzip(b"second"));
    let twice = folder.run("compress a a.gz -f --codec agc");
    twice.fails(1, "the output of two inputs");
    let over_reference = folder.run("compress a.gz --like a.fpz -f");
    over_reference.fails(1, "both the input and the output");
    let drained = folder.pipe("compress - --like - -o x", &folder.read("a.fpz"));
    drained.fails(2, "--like needs a file");
    let piped = folder.run("decompress a.fpz -o /dev/stdout");
    assert_eq!(piped.ok().stdout, b"first");
}
