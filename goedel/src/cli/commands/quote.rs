//! `goedel quote`.

use hf_core::Tm;
use hf_core::notation::Expression;

use crate::cli::answers::{Answer, Answerer};
use crate::cli::failure::{Outcome, warn};
use crate::cli::input::{Input, Text};
use crate::cli::output::{Notation, in_full, is_cut_short};
use crate::cli::timeout::Allowance;

/// Print the code of a term or formula
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    input: Input,
    /// How to write it
    #[arg(long, value_enum, default_value_t)]
    style: Notation,
}

impl Answerer for Args {
    type Note = ();

    fn input(&self) -> &Input {
        &self.input
    }

    fn answer(&self, text: &Text, _: Allowance) -> Outcome<Answer> {
        let code = match text.expression()? {
            Expression::Term(t) => t.quot(),
            Expression::Formula(a) => a.quot(),
        };
        let code = code.map_err(|error| text.error(error.to_string()))?;
        let printed = in_full(self.style.printer().open_quotations(), |p| p.print(code));
        let is_for_reading = self.style != Notation::Latex;
        if is_for_reading && (is_cut_short(&printed) || printed.parse::<Tm>().is_err()) {
            warn("this code is too large to read back: write `quot (…)` round the input instead");
        }
        Ok(Answer::text(self.style.laid_out(&printed)))
    }
}
