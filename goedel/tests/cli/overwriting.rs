//! No output may be an input, however either is reached.

use std::fs;
use std::os::unix::fs::symlink;

use crate::Run;
use crate::export::certified;
use crate::folder::Folder;

/// A folder with the file `in`, and other ways to reach it.
fn with_input(test: &str, contents: &[u8]) -> Folder {
    let folder = Folder::new(test);
    fs::write(folder.at("in"), contents).unwrap();
    fs::hard_link(folder.at("in"), folder.at("twin")).unwrap();
    symlink("in", folder.at("link")).unwrap();
    symlink(".", folder.at("here")).unwrap();
    folder
}

const SPELLINGS: [&str; 6] = ["in", "./in", "twin", "link", "here/in", "/dev/fd/3 3>> in"];

#[track_caller]
fn assert_refused(folder: &Folder, line: &str) {
    let before = (folder.names(), folder.read("in"));
    Run::of(&mut folder.shell(line)).refused("are the same file");
    assert_eq!((folder.names(), folder.read("in")), before, "{line}");
}

#[test]
fn gl_does_not_write_to_its_formulas() {
    let folder = with_input("gl-input", b"p -> p\n");
    for input in ["--file in", "--file link", "--file - < in", "- < in", "--file /dev/stdin < in"] {
        for output in ["-o", "-o c --statements", "--dot"] {
            for path in SPELLINGS {
                assert_refused(&folder, &format!("goedel gl {input} {output} {path}"));
            }
        }
    }
}

#[test]
fn export_does_not_write_to_its_certificate() {
    let folder = with_input("export-input", &certified());
    for input in ["in", "/dev/fd/4 4< in"] {
        for output in ["-o", "-o c --statements", "--format mm0 -o"] {
            for path in SPELLINGS.into_iter().chain(["- >> in"]) {
                assert_refused(&folder, &format!("goedel export --from {input} {output} {path}"));
            }
        }
    }
}

#[test]
fn standard_output_is_no_input() {
    let folder = with_input("stdout-input", b"0 IN 1\n");
    for subcommand in ["prove", "gl", "eval", "quote", "decode", "size"] {
        assert_refused(&folder, &format!("goedel {subcommand} --file link >> in"));
    }
    for subcommand in ["eval", "eval --file", "show", "find", "tptp", "diagonal x"] {
        assert_refused(&folder, &format!("goedel {subcommand} - < in >> twin"));
    }
    Run::of(&mut folder.shell("goedel eval --file /dev/null > /dev/null 2>&1")).ok();
}

#[test]
fn what_is_printed_is_not_replaced() {
    let folder = with_input("stdout-output", b"old");
    for options in ["-o in", "--dot link", "-o c --statements twin"] {
        assert_refused(&folder, &format!("goedel gl p {options} >> in"));
    }
}
