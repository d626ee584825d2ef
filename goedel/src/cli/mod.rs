//! The `goedel` command. `docs/command.md` is its manual.

mod book;
mod commands;
mod failure;
mod files;
mod functions;
mod input;
mod keywords;
mod latex;
mod lookup;
mod output;
mod progress;
#[cfg(unix)]
mod signals;
mod timeout;

use std::process::ExitCode;

use clap::Parser;

/// Kernel-checked proofs in hereditarily finite set theory
///
/// With no subcommand, it derives the incompleteness theorems from the axioms.
#[derive(Parser)]
#[command(name = "goedel", version)]
#[command(after_help = "Exit status: 0 on success, 1 for a failed check, 2 for bad input.")]
struct Cli {
    #[command(subcommand)]
    command: Option<commands::Command>,
}

/// Runs the command on the arguments of this process.
///
/// In a crate of your own, this is the whole command, over your definitions and theorems as well as
/// the library's. There, `check` and `graph` with no names take yours.
///
/// ```no_run
/// fn main() -> std::process::ExitCode {
///     goedel::cli::main()
/// }
/// ```
pub fn main() -> ExitCode {
    let outcome = Cli::parse().command.map_or_else(commands::overview, commands::Command::run);
    let status = outcome.unwrap_or_else(|failure| failure.report());
    ExitCode::from(status.code())
}
