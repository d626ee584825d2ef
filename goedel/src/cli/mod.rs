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
mod timeout;
mod worker;

use std::process::{self, ExitCode};

use clap::Parser;

use self::memory::Limit;

/// Kernel-checked proofs in hereditarily finite set theory
///
/// With no subcommand, it derives the incompleteness theorems from the axioms.
#[derive(Parser)]
#[command(name = "goedel", version)]
#[command(after_help = "Exit status: 0 on success, 1 for a failed check, 2 for bad input.")]
struct Cli {
    #[command(subcommand)]
    command: Option<commands::Command>,
    /// Give up on a formula, a theorem or the command when it needs more than this, as 500M or 8G
    #[arg(long, global = true, value_name = "SIZE", default_value_t = Limit::DEFAULT)]
    memory_limit: Limit,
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
    let Cli { command, memory_limit } = Cli::parse();
    if worker::is_worker() {
        // What follows this call in a user's `main` is for the parent alone.
        let _ = command.map(|command| command.serve(memory_limit));
        process::exit(0);
    }
    let _watch = memory_limit.enforce();
    let outcome = command.map_or_else(commands::overview, commands::Command::run);
    let status = outcome.unwrap_or_else(|failure| failure.report());
    ExitCode::from(status.code())
}
