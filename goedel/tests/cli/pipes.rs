//! A closed pipe stops only what goes to it.

use std::fs;
use std::io::{self, Write};
use std::process::Stdio;

use goedel::certificate;

use crate::folder::Folder;
use crate::{Run, command};

fn closed_pipe() -> io::PipeWriter {
    io::pipe().unwrap().1
}

fn unread(args: &[&str]) -> Run {
    Run::of(command(args).stdout(closed_pipe()))
}

#[test]
fn a_closed_pipe_is_no_error() {
    for args in [&["check", "sets::subset"][..], &["completions", "bash"], &["eval", "0 IN 1"]] {
        unread(args).ok();
    }
}

#[test]
fn the_status_is_still_the_verdict() {
    for args in [["prove", "1 IN 0"], ["gl", "p"]] {
        let run = unread(&args);
        assert_eq!((run.status, run.err.as_str()), (1, ""));
    }
}

#[test]
fn files_are_still_written() {
    let folder = Folder::new("closed-pipe");
    let [input, proof, dot] = ["input", "proof", "dot"].map(|name| folder.arg(name));
    assert_eq!(unread(&["gl", "p", "--dot", &dot]).status, 1);
    assert!(folder.text("dot").starts_with("digraph"));

    fs::write(&input, "p -> p\n[]p -> p\np &\nq -> q\n").unwrap();
    assert_eq!(unread(&["gl", "--file", &input, "-o", &proof, "--dot", &dot]).status, 2);
    let names = certificate::load(&proof).unwrap().into_iter().map(|(name, _)| name);
    assert_eq!(Vec::from_iter(names), ["gl_1", "gl_4"]);
}

#[test]
fn with_nothing_else_to_write_the_lines_are_not_read_to_the_end() {
    let mut eval = command(&["eval", "--file", "-"]);
    let mut child = eval.stdin(Stdio::piped()).stdout(closed_pipe()).spawn().unwrap();
    let mut input = child.stdin.take().unwrap();
    while input.write_all(b"0 IN 1\n").is_ok() {}
    assert!(child.wait().unwrap().success());
}
