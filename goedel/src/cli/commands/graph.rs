//! `goedel graph`.

use crate::cli::failure::{Outcome, Status};
use crate::cli::lookup::selection;
use crate::cli::output::say;
use crate::cli::progress::Progress;
use crate::report::Graph;

/// Write the dependencies between theorems, for Graphviz
#[derive(clap::Args)]
pub struct Args {
    /// Only these theorems or modules, and what they rest on
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// One node for each module, with its kernel steps
    #[arg(long)]
    modules: bool,
}

impl Args {
    pub fn run(self) -> Outcome {
        let theorems = selection(&self.names)?;
        let progress = Progress::start(&theorems);
        for theorem in &theorems {
            progress.during(theorem, || theorem.thm())?;
        }
        drop(progress);
        let graph = Graph::of(theorems)?;
        say(if self.modules { graph.by_module() } else { graph })?;
        Ok(Status::Success)
    }
}
