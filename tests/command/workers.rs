//! A user's program, whose theorems are checked by workers that are that program too.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use crate::{compiler, outcome};

const PASSED: &str = "needs more memory than the limit of 100 MiB";

static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/command/greedy.rs");
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("greedy");
    assert!(compiler().arg(source).arg("-o").arg(&program).status().unwrap().success());
    program
});

fn check(args: &str) -> Command {
    let mut command = Command::new(&*PROGRAM);
    command.args(["check", "--memory-limit=100M"]).args(args.split(' '));
    // An abort may leave a core file.
    command.current_dir(env!("CARGO_TARGET_TMPDIR"));
    command
}

pub fn a_theorem_past_the_limit_fails_by_name() {
    let (_, alone, _) = outcome(&mut check("Plain Last"));
    let steps = alone.split(", ").find(|part| part.ends_with("kernel steps")).unwrap();
    let (status, out, err) = outcome(&mut check("Plain Greedy Uses Aborts Last"));
    let lines = "before\nPlain: |- x EQ x\nFAILED Greedy: |- x EQ x\nFAILED Uses: |- Zero EQ Zero\n\
        FAILED Aborts: |- x EQ x\nLast: |- x SUBS x\n5 theorems (3 FAILED)";
    assert!(status == 1 && out.starts_with(&format!("{lines}, {steps}, ")), "{out}");
    for part in [&format!("`Greedy` {PASSED}"), "waiting for Greedy", "`Aborts` ended its process"]
    {
        assert!(err.contains(part), "no `{part}` in {err}");
    }

    let (_, json, _) = outcome(&mut check("Greedy Uses --json"));
    for part in
        [&format!(r#""error":"`Greedy` {PASSED}"#), r#""kind":"waiting","theorem":"Greedy""#]
    {
        assert!(json.contains(part), "no `{part}` in {json}");
    }
}

pub fn theorems_that_fit_only_apart_are_all_proved() {
    let (status, out, err) = outcome(&mut check("Half Other_half"));
    assert!(status == 0 && out.contains("\n2 theorems, kernel steps not counted, "), "{out}{err}");
    assert!(err.contains(&format!("counting the kernel steps {PASSED}")), "{err}");
}

pub fn what_main_and_the_proofs_print_is_printed_once() {
    let (status, out, err) = outcome(&mut check("Prints"));
    assert_eq!((status, err.as_str()), (0, "starting\na remark\n"));
    let lines = Vec::from_iter(out.lines().filter(|line| !line.starts_with("1 theorem, ")));
    assert_eq!(lines, ["before", "proving, with None", "Prints: |- x EQ x", "after"]);
}

pub fn a_main_that_reads_its_input_gets_no_worker() {
    let input = PROGRAM.with_extension("txt");
    fs::write(&input, "a line\n").unwrap();
    let (status, out, err) =
        outcome(check("Prints").env("READS_A_LINE", "1").stdin(File::open(input).unwrap()));
    assert_eq!((status, err.as_str()), (0, "starting\na remark\n"));
    assert!(out.starts_with("before\nproving, with Some(\"a line\")\nPrints: "), "{out}");
}

pub fn a_step_that_overruns_its_time_ends_with_its_worker() {
    let input = PROGRAM.with_extension("lines");
    fs::write(&input, "Announced\nEndless\nAnnounced\n").unwrap();
    let (_, out, err) =
        outcome(Command::new(&*PROGRAM).args(["eval", "--timeout=2", "--file"]).arg(input));
    assert!(out.contains("true\tAnnounced\nunknown\tEndless\ntrue\tAnnounced\n"), "{out}");
    let readers = Vec::from_iter(err.lines().filter(|line| line.starts_with("read by ")));
    assert!(matches!(readers[..], [first, second] if first != second), "{err}");
}
