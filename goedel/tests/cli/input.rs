//! Files as editors save them, and input that is bad, huge or deep.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use crate::folder::Folder;
use crate::{command, fed, goedel};

const EVAL: [&str; 3] = ["eval", "--file", "-"];

#[test]
fn every_encoding_reads_the_same() {
    let clean = "# A comment\n∀x∈2. x ∈ 3  # another\n\nOrdP#1 (HPair 0 0)\n";
    let expected = "true\t∀x∈2. x ∈ 3\nfalse\tOrdP#1 (HPair 0 0)\n";
    let edits = [("", ""), ("\n", "\r\n"), ("\n", "\r"), (" ", "\u{a0}"), (" ", "\u{202f}")];
    for (mark, (from, to)) in ["", "\u{feff}"].into_iter().flat_map(|m| edits.map(|e| (m, e))) {
        let text = format!("{mark}{}", clean.replace(from, to));
        let utf16 = |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            assert_eq!(fed(&EVAL, &bytes).ok(), expected, "{bytes:?}");
        }
    }
}

#[test]
fn a_read_may_end_anywhere_in_a_character_or_a_line_ending() {
    let folder = Folder::new("blocks");
    // Each padding puts another byte of the last lines at the end of the first 64 KiB.
    let lines = "\r\n𝒫 0 = 1\r\n0 IN IN";
    for padding in 0..16 {
        let text = |width: usize| format!("#{}{lines}", " ".repeat((1 << 16) / width - padding));
        let utf16 = text(2).encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text(1).into_bytes(), utf16] {
            fs::write(folder.at("in"), bytes).unwrap();
            let run = goedel(&["eval", "--file", &folder.arg("in")]);
            assert!(
                run.out.starts_with("true\t𝒫 0 = 1\nerror\t") && run.err.contains("in:3:6: "),
                "{run:?}"
            );
        }
    }
}

#[test]
fn a_line_is_answered_before_the_next_is_written() {
    let mut child = command(&EVAL).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (formula, verdict) in [("0 IN 1", "true"), ("1 IN 0", "false")] {
        writeln!(child.stdin.as_ref().unwrap(), "{formula}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), format!("{verdict}\t{formula}"));
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn all_the_input_may_be_written_before_any_answer_is_read() {
    let line = format!("x IN y # {}\n", "-".repeat(40));
    let out = fed(&["size", "--file", "-"], line.repeat(20_000)).ok();
    assert_eq!(out, "nodes 3, tree 3, depth 2\n".repeat(20_000));
}

#[test]
fn a_bad_line_is_reported_and_the_rest_run() {
    let run = fed(&EVAL, b"0 IN 1 # caf\xe9\n0 IN IN\n\xac(0 IN 1)\n1 IN 0");
    let verdicts: Vec<_> = run.out.lines().filter_map(|line| line.split('\t').next()).collect();
    assert_eq!((run.status, verdicts), (2, vec!["true", "error", "error", "false"]));
    assert!(run.err.contains("<stdin>:2:6: ") && run.err.contains("2 | 0 IN IN\n  |      ^^\n"));
    assert!(run.err.contains("<stdin>:3:1: this is not valid UTF-8"), "{}", run.err);
}

#[test]
fn standard_input_is_one_formula() {
    assert_eq!(fed(&["eval", "-"], "# Two lines\n0 IN 1 AND\n  1 IN 2\n").ok(), "true\n");
    fed(&["eval", "-"], "0 IN 1\n1 IN 2\n").refused("use `--file -`");
    fed(&["eval", "-"], "").refused("found the end");
}

#[test]
fn what_is_not_a_text_file_is_refused() {
    goedel(&["eval", "--file", "no-such-file"]).refused("cannot read no-such-file");
    fed(&EVAL, b"\xff\xfe\0\0x\0\0\0").refused("UTF-32");
    fed(&EVAL, [0; 100]).refused("zero byte");
    fed(&EVAL, vec![b' '; (64 << 20) + 1]).refused("too long");
}

#[test]
fn input_past_a_limit_is_refused_briefly() {
    let long = format!("{}0 IN ☃{}", "0 IN 1 AND ".repeat(5000), " AND 0 IN 1".repeat(5000));
    fed(&["eval", "-"], long).refused("1:55006: ");
    for text in ["(".repeat(1_000_000), "¬".repeat(1_000_000), "x ".repeat(3_000_000)] {
        fed(&["size", "-"], text).refused("limit");
    }
    goedel(&["eval", "0 IN 99999999999999999999999"]).refused("300000");
    for seconds in ["0", "-1", "nan", "inf", "1e300", "soon"] {
        goedel(&["prove", "0 IN 1", "--timeout", seconds]).refused("number of seconds");
    }
}
