//! `--timeout` covers reading the input.

use std::fs::{self, File};
use std::io;

use crate::{Run, command, goedel};

#[test]
fn the_limit_covers_parsing() {
    // Reading this takes seconds, and then finds a mistake.
    let atom = |n| format!("0 IN {}{n}{} OR ", "Q_Subset 0 (".repeat(100), ")".repeat(100));
    let slow = (0..3000).map(atom).collect::<String>() + "Mistake 0";
    for (subcommand, verdict) in [("eval", "unknown\n"), ("prove", "unproved\n")] {
        let run = |input: &[&str]| {
            let mut command = command(&[subcommand, "--timeout", "0.001"]);
            Run::of(command.args(input).stdin(stored("slow-to-read", &slow)))
        };
        assert_eq!(run(&["-"]).out, verdict);
        assert!(!run(&["--file", "-"]).err.contains("Mistake"));
    }
}

fn stored(name: &str, text: &str) -> File {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&path, text).and_then(|()| File::open(path)).unwrap()
}

#[test]
fn the_limit_covers_the_values_of_variables() {
    let values: Vec<_> = (0..50).map(|n| format!("--let=x{n}=quot (0 IN 300000)")).collect();
    let mut options = vec!["eval", "--timeout", "0.001"];
    options.extend(values.iter().map(String::as_str));
    assert_eq!(goedel(&[&options[..], &["0 IN x0"]].concat()).limited("time limit"), "unknown\n");
    // A pipe could itself be later than the limit.
    let lines = stored("two-lines", "0 IN x0\n0 IN 1");
    let out =
        Run::of(command(&options).args(["--file", "-"]).stdin(lines)).limited("<stdin>:2: unknown");
    assert_eq!(out, "unknown\t0 IN x0\nunknown\t0 IN 1\n");
}

#[test]
fn the_limit_covers_input_that_never_ends() -> io::Result<()> {
    let (reader, _writer) = io::pipe()?;
    let run = |args: &[&str]| {
        Run::of(command(args).args(["--timeout", "0.01"]).stdin(reader.try_clone().unwrap()))
    };
    for (subcommand, status, verdict) in [("eval", 0, "unknown\n"), ("prove", 1, "unproved\n")] {
        let lone = run(&[subcommand, "-"]);
        assert_eq!((lone.status, lone.out.as_str()), (status, verdict));
        assert!(lone.err.contains("did not end"), "{}", lone.err);
        run(&[subcommand, "--file", "-"]).refused("did not end within `--timeout`");
    }
    Ok(())
}
