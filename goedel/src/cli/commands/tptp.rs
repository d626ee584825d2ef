//! `goedel tptp`.

use hf_core::proof::Sequent;
use hf_core::tptp;

use crate::cli::failure::{Outcome, Status};
use crate::cli::input::Text;
use crate::cli::lookup::{selection, theorems_called};
use crate::cli::output::say;

/// Write a goal as a TPTP problem, with the axioms of HF and its definitions
#[derive(clap::Args)]
pub struct Args {
    /// A formula, a sequent, the name of a theorem, or `-` to read one from standard input
    #[arg(value_name = "GOAL")]
    goal: String,
    /// Give the problem these theorems too, or all those of a module
    #[arg(long = "using", value_name = "NAME", value_delimiter = ',')]
    lemmas: Vec<String>,
}

impl Args {
    pub fn run(self) -> Outcome {
        let text = Text::given(&self.goal)?;
        let goal: Sequent = match theorems_called(text.trimmed()).first() {
            Some(theorem) => theorem.statement()?,
            None => {
                text.doubt_notation();
                text.parse()?
            }
        };
        let cited = if self.lemmas.is_empty() { Vec::new() } else { selection(&self.lemmas)? };
        let lemmas = cited.iter().map(|theorem| theorem.lemma()).collect::<Result<Vec<_>, _>>()?;
        say(tptp::problem(goal.implication(), &lemmas).trim_end())?;
        Ok(Status::Success)
    }
}
