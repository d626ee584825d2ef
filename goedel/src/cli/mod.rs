//! The `goedel` command. `docs/command.md` is its manual.

mod answers;
mod book;
mod commands;
mod failure;
mod files;
mod functions;
mod input;
mod keywords;
mod latex;
mod lookup;
mod memory;
mod output;
mod progress;
#[cfg(unix)]
mod signals;
mod theories;
mod timeout;
mod worker;

use std::path::PathBuf;
use std::process::{self, ExitCode};

use clap::Parser;

use self::commands::Command;
use self::failure::Outcome;
use self::memory::Limit;
use self::theories::Remark;

/// Kernel-checked proofs in hereditarily finite set theory
///
/// With no subcommand, it derives the incompleteness theorems from the axioms.
#[derive(Parser)]
#[command(name = "goedel", version)]
#[command(after_help = "Exit status: 0 on success, 1 for a failed check, 2 for bad input.")]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    /// Give up on a formula, a theorem or the command when it needs more than this, as 500M or 8G
    #[arg(long, global = true, value_name = "SIZE", default_value_t = Limit::DEFAULT)]
    memory_limit: Limit,
    /// Use the items of this theory file too. It may be given more than once
    #[arg(long, global = true, value_name = "FILE")]
    theory: Vec<PathBuf>,
}

/// Runs the command on the arguments of this process.
///
/// In a crate of your own, this is the whole command, over your definitions and theorems as well as
/// the library's. There, `check` and `graph` with no names take yours.
///
/// For `check` and `--file` it starts the program again, as a worker that it can end and replace.
/// So what `main` does before this call is done again there, though what it prints is not shown.
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     goedel::cli::main()
/// }
/// ```
pub fn main() -> ExitCode {
    let Cli { command, memory_limit, theory } = Cli::parse();
    let _watch = (!worker::is_worker()).then(|| memory_limit.enforce());
    let checked = command.iter().flat_map(Command::theory_files);
    theories::install(&Vec::from_iter(theory.iter().map(PathBuf::as_path).chain(checked)));
    if worker::is_worker() {
        // What follows this call in a user's `main` is for the parent alone.
        let _ = command.map(|command| command.serve(memory_limit));
        process::exit(0);
    }
    let status = run(command).unwrap_or_else(|failure| failure.report());
    ExitCode::from(status.code())
}

fn run(command: Option<Command>) -> Outcome {
    if let Some(theories) = theories::installed() {
        theories.sources().try_for_each(|source| source.check_unwritten([]))?;
        // `check` goes on to the items that have no fault.
        if !matches!(command, Some(Command::Check(_)))
            && let Some(status) = theories.faults().iter().map(Remark::report).max()
        {
            return Ok(status);
        }
    }
    command.map_or_else(commands::overview, Command::run)
}
