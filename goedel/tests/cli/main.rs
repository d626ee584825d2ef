//! The `goedel` command, run as a user runs it, and the library behind it.

#[cfg(target_os = "linux")]
mod access;
mod book;
mod checkout;
mod codes;
#[cfg(unix)]
mod completions;
#[cfg(unix)]
mod export;
mod folder;
mod gl;
mod headlines;
mod input;
mod latex;
mod library;
mod listing;
mod lookups;
#[cfg(target_os = "linux")]
mod memory;
#[cfg(unix)]
mod overwriting;
mod pipes;
mod prove;
mod released;
mod searching;
mod theorems;
mod theory_files;
mod timeout;
mod warnings;

use std::io::Write;
use std::process::{Command, Output, Stdio};

/// What a run printed, and its exit status.
#[derive(Debug, PartialEq)]
struct Run {
    status: i32,
    out: String,
    err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code().unwrap(),
            out: String::from_utf8(output.stdout).unwrap(),
            err: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Run {
    fn of(command: &mut Command) -> Self {
        command.output().unwrap().into()
    }

    /// The output of a run that must have succeeded, with nothing to remark.
    #[track_caller]
    fn ok(self) -> String {
        assert_eq!((self.status, self.err.as_str()), (0, ""), "{}", self.out);
        self.out
    }

    #[track_caller]
    fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.ok()).unwrap()
    }

    /// The output of a run of `eval` that must have met this limit.
    #[track_caller]
    fn limited(self, limit: &str) -> String {
        assert!(self.status == 0 && self.err.contains(limit), "{}", self.err);
        self.out
    }

    /// Checks that the input was refused, briefly, for this cause.
    #[track_caller]
    fn refused(self, cause: &str) {
        assert_eq!((self.status, self.out.as_str()), (2, ""), "{}", self.err);
        assert!(self.err.contains(cause) && self.err.len() < 1000, "{}", self.err);
    }
}

fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_goedel"));
    command.args(args).env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR");
    command
}

fn goedel(args: &[&str]) -> Run {
    fed(args, "")
}

fn fed(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut command = command(args);
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_ref()).unwrap();
    child.wait_with_output().unwrap().into()
}

/// A run with a terminal for all three streams. What it shows is in `out`.
#[cfg(target_os = "linux")]
fn on_terminal(args: &str) -> Run {
    let mut script = Command::new("script");
    script.args(["-qec", &format!("\"$GOEDEL\" {args}"), "/dev/null"]);
    Run::of(script.env("GOEDEL", env!("CARGO_BIN_EXE_goedel")).env("TERM", "xterm"))
}

#[test]
fn no_color_turns_colour_off() {
    let mut command = command(&["eval", "0 IN"]);
    command.env("CLICOLOR_FORCE", "1");
    assert!(command.output().unwrap().stderr.contains(&0x1b));
    assert!(!command.env("NO_COLOR", "1").output().unwrap().stderr.contains(&0x1b));
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(goedel(&["completions", shell]).ok().contains("max-lines"), "{shell}");
    }
}

#[test]
fn the_help_says_that_the_checker_shares_no_code() {
    assert!(goedel(&["export", "--help"]).ok().contains("shares no code"));
}
