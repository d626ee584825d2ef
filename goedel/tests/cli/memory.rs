//! `--memory-limit`, and the worker that answers the lines of a file.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use goedel::certificate;
use serde_json::Value;

use crate::folder::Folder;
use crate::{Run, command, fed, goedel};

const LIMIT: &str = "--memory-limit=40M";
const PASSED: &str = "needs more memory than the limit of 40 MiB: raise that with `--memory-limit`";

/// A term that takes hundreds of megabytes to read.
const HUGE: &str = "quot (0 IN 300000)";

#[test]
fn a_line_past_the_limit_fails_and_the_others_are_answered() {
    let (formula, code) = (format!("0 IN {HUGE}"), "quot (0 IN 1)");
    for (subcommand, small, large) in [
        ("prove", "0 IN 1", formula.as_str()),
        ("eval", "0 IN 1", &formula),
        ("quote", "0 IN 1", HUGE),
        ("decode", code, HUGE),
        ("size", "0 IN 1", HUGE),
    ] {
        let args = [subcommand, "--file", "-", LIMIT];
        let answer = fed(&args, small).ok();
        let run = fed(&args, [small, large, small].join("\n"));
        assert_eq!(run.out, format!("{answer}error\t{large}\tthis line {PASSED}\n{answer}"));
        assert_eq!((run.status, run.err.matches("<stdin>:2:1: this line needs").count()), (2, 1));
    }
    let object: Value = fed(&["size", "--json", "--file", "-", LIMIT], HUGE).out.parse().unwrap();
    assert!(object["line"] == 1 && object["error"].as_str().unwrap().ends_with(PASSED), "{object}");
}

/// Lines that share few nodes. Together they leave over 60 MB behind.
fn littering() -> impl Iterator<Item = String> {
    (0..200).map(|n| format!("{} IN y", vec![format!("x{n}"); 5000].join(" ◁ ")))
}

#[test]
fn no_line_fails_for_what_others_left_behind() {
    let lines = Vec::from_iter(littering()).join("\n");
    let out = fed(&["size", "--file", "-", "--memory-limit=28M"], lines).ok();
    assert_eq!(out, "nodes 5002, tree 10001, depth 5001\n".repeat(200));
}

#[test]
fn a_worker_that_has_grown_is_replaced_long_before_the_limit() {
    let mut size = Running::after("0", &["size", "--file", "-"]);
    let first = size.worker();
    littering().for_each(|line| assert!(size.ask(&line).starts_with("nodes 5002")));
    assert_ne!(size.worker(), first);
    assert!(size.child.wait().unwrap().success());
}

#[test]
fn a_file_may_be_longer_than_the_limit() {
    let folder = Folder::new("long-file");
    let lines = format!("0 IN 1\n#{}\n", "-".repeat(1 << 20)).repeat(66);
    fs::write(folder.at("in"), lines).unwrap();
    let out = goedel(&["eval", "--file", &folder.arg("in"), LIMIT]).ok();
    assert_eq!(out, "true\t0 IN 1\n".repeat(66));
}

#[test]
fn any_other_work_past_the_limit_ends_the_command_and_leaves_no_draft() {
    let folder = Folder::new("limit");
    let theorem = "Goedel_II_formalised";
    for (args, subject) in [
        (&[][..], "`goedel --memory-limit=40M`, while proving `"),
        (&["size", HUGE], "`goedel size quot (0 IN 300000) "),
        (&["diagonal", "x", &format!("x IN {HUGE}")], "`goedel diagonal x x IN quot"),
        (&["show", theorem, "--proof"], "`goedel show Goedel_II_formalised --proof "),
        (&["graph", theorem], "while proving `Goedel_II_formalised`"),
        (&["export", theorem, "-o", "c"], "while proving `Goedel_II_formalised`"),
        (&["book", theorem, "-o", "."], "while proving `Goedel_II_formalised`"),
    ] {
        let run = Run::of(command(args).arg(LIMIT).current_dir(&folder.0));
        assert!(run.err.contains(subject), "{}", run.err);
        run.refused(PASSED);
    }
    assert!(folder.names().is_empty());
}

#[test]
fn a_limit_is_a_size() {
    for size in ["1g", "1.5 GiB", "500MB", "512"] {
        goedel(&["--memory-limit", size, "size", "0"]).ok();
    }
    for size in ["0", "1K", "nan", "much", "4 parsecs", ""] {
        goedel(&["size", "0", "--memory-limit", size]).refused("expected a size");
    }
}

/// A command that is still running.
struct Running {
    child: Child,
    answers: BufReader<ChildStdout>,
}

impl Running {
    fn start(args: &[&str]) -> Self {
        let mut child = command(args).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        Self { answers: BufReader::new(child.stdout.take().unwrap()), child }
    }

    fn after(line: &str, args: &[&str]) -> Self {
        let mut running = Self::start(args);
        running.ask(line);
        running
    }

    fn ask(&mut self, line: &str) -> String {
        self.child.stdin.as_ref().unwrap().write_all(format!("{line}\n").as_bytes()).unwrap();
        self.answer()
    }

    fn answer(&mut self) -> String {
        let mut answer = String::new();
        self.answers.read_line(&mut answer).unwrap();
        answer
    }

    /// The process of its worker.
    fn worker(&self) -> String {
        let parent = format!("\nPPid:\t{}\n", self.child.id());
        let processes = fs::read_dir("/proc").unwrap().map(|entry| entry.unwrap());
        let mut children = processes.filter(|process| {
            fs::read_to_string(process.path().join("status")).is_ok_and(|it| it.contains(&parent))
        });
        children.next().unwrap().file_name().into_string().unwrap()
    }
}

#[test]
fn a_certificate_has_the_theorems_of_a_worker_that_was_lost() {
    let folder = Folder::new("lost-worker");
    let mut gl = Running::after("p -> p", &["gl", "--file", "-", "-o", &folder.arg("c")]);
    // Once this is answered, the parent has been told of the line before.
    assert!(gl.ask("p").starts_with("invalid\t"));
    let kill = format!("kill -9 {}", gl.worker());
    Run::of(Command::new("sh").args(["-c", &kill])).ok();
    gl.ask("[]q -> [][]q");
    drop(gl.child.stdin.take());
    assert!(gl.answers.lines().count() <= 1);
    assert_eq!(gl.child.wait().unwrap().code(), Some(1));
    let names = certificate::load(folder.at("c")).unwrap().into_iter().map(|(name, _)| name);
    assert_eq!(Vec::from_iter(names), ["gl_1", "gl_3"]);
}

#[test]
fn a_busy_worker_ends_with_its_parent() {
    let mut size = Running::after("0", &["size", "--file", "-"]);
    // The worker gets both lines at once, so it is busy with the second when the first is answered.
    size.ask(&format!("0\n{HUGE}"));
    size.child.kill().unwrap();
    size.child.wait().unwrap();
    // The pipe ends when the worker does.
    assert_eq!(size.answers.lines().count(), 0);
}
