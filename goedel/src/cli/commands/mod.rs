//! The subcommands. Each has a file with its `Args` and their `run`, and a line in the list here.

mod book;
mod check;
mod completions;
mod decode;
mod derivation;
mod diagonal;
mod eval;
mod export;
mod find;
mod gl;
mod graph;
mod overview;
mod prove;
mod quote;
mod show;
mod size;
mod tptp;

use std::path::Path;

pub use overview::overview;

use crate::cli::answers::Answerer;
use crate::cli::failure::{Outcome, Status};
use crate::cli::memory::Limit;

#[derive(clap::Subcommand)]
pub enum Command {
    Check(check::Args),
    Show(show::Args),
    Find(find::Args),
    Graph(graph::Args),
    Prove(prove::Args),
    Gl(gl::Args),
    Eval(eval::Args),
    Quote(quote::Args),
    Decode(decode::Args),
    Size(size::Args),
    Diagonal(diagonal::Args),
    Export(export::Args),
    Book(book::Args),
    Tptp(tptp::Args),
    Completions(completions::Args),
}

impl Command {
    /// The theory files that are among its arguments.
    pub fn theory_files(&self) -> Vec<&Path> {
        if let Self::Check(args) = self { args.files().collect() } else { Vec::new() }
    }

    pub fn run(self) -> Outcome {
        match self {
            Self::Check(args) => args.run(),
            Self::Show(args) => args.run(),
            Self::Find(args) => args.run(),
            Self::Graph(args) => args.run(),
            Self::Prove(args) => args.run(),
            Self::Gl(args) => args.run(),
            Self::Eval(args) => args.run(),
            Self::Quote(args) => args.run(),
            Self::Decode(args) => args.run(),
            Self::Size(args) => args.run(),
            Self::Diagonal(args) => args.run(),
            Self::Export(args) => args.run(),
            Self::Book(args) => args.run(),
            Self::Tptp(args) => args.run(),
            Self::Completions(args) => args.run(),
        }
    }

    /// Does the jobs that [`run`](Self::run) sends from this process's parent, if it sends any.
    pub fn serve(self, limit: Limit) -> Outcome {
        match self {
            Self::Check(args) => args.serve(limit),
            Self::Prove(args) => args.serve(limit),
            Self::Gl(args) => args.serve(limit),
            Self::Eval(args) => args.serve(limit),
            Self::Quote(args) => args.serve(limit),
            Self::Decode(args) => args.serve(limit),
            Self::Size(args) => args.serve(limit),
            _ => Ok(Status::Success),
        }
    }
}
