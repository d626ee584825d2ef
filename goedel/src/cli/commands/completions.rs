//! `goedel completions`.

use std::env;
use std::path::PathBuf;

use clap::CommandFactory;
use clap_complete::Shell;

use crate::cli::Cli;
use crate::cli::failure::{Outcome, Status};
use crate::cli::output::say;

/// Print a completion script for a shell
#[derive(clap::Args)]
pub struct Args {
    /// The shell that will read it
    shell: Shell,
}

impl Args {
    pub fn run(self) -> Outcome {
        let name = program_name();
        let script = match self.shell {
            Shell::Bash => for_bash(&name),
            other => script(other, &name),
        };
        say(script.trim_end())?;
        Ok(Status::Success)
    }
}

fn script(shell: Shell, name: &str) -> String {
    // The generator panics if a write fails, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), name, &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

/// The generator spells a hyphen of the name in two ways, and its script then knows no subcommand.
/// So it is given an identifier, and only the lines that register the script get the name.
fn for_bash(name: &str) -> String {
    let identifier = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    let registered = |name: &str| format!(" -o default {name}\n");
    script(Shell::Bash, &identifier).replace(&registered(&identifier), &registered(name))
}

/// A user's crate is the command under a name of its own. This is the one that was typed, which may
/// be that of a link.
fn program_name() -> String {
    let path = PathBuf::from(env::args_os().next().unwrap_or_default());
    let name = path.file_name().and_then(|name| name.to_str()).unwrap_or("goedel");
    name.strip_suffix(env::consts::EXE_SUFFIX).unwrap_or(name).to_owned()
}
