//! `goedel decode`.

use hf_core::Tm;
use hf_core::coding::{DecodeError, Tag};
use hf_core::notation::Expression;

use crate::cli::answers::{Answer, Answerer};
use crate::cli::failure::Outcome;
use crate::cli::input::{Input, Text};
use crate::cli::output::{Notation, in_full};
use crate::cli::timeout::Allowance;

/// Print the term or formula that a code stands for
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
        let decoded = decode(text.parse()?).map_err(|error| text.error(error.to_string()))?;
        let printed = in_full(self.style.printer(), |printer| printer.print(decoded));
        Ok(Answer::text(self.style.laid_out(&printed)))
    }
}

fn decode(code: Tm) -> Result<Expression, DecodeError> {
    match Tag::split(code) {
        None | Some((Tag::Eats | Tag::Ind, _)) => code.decode_tm().map(Into::into),
        Some(_) => code.decode_fm().map(Into::into),
    }
}
