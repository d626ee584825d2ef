//! `goedel diagonal`.

use hf_core::notation::limits::MAX_EXPANSION;
use hf_core::notation::warnings;
use hf_core::{Error, Fm, Name, Tm};

use super::size::describe;
use crate::cli::failure::{Outcome, Status};
use crate::cli::input::Text;
use crate::cli::output::say;
use crate::incompleteness::diagonal;

/// Build a formula that says that its own code satisfies a given one, and prove that it does
#[derive(clap::Args)]
pub struct Args {
    /// The variable that is to stand for the code
    #[arg(value_name = "VAR")]
    variable: String,
    /// The formula, or `-` to read it from standard input
    #[arg(value_name = "FORMULA")]
    formula: String,
}

impl Args {
    pub fn run(self) -> Outcome {
        let (variable, text) = (Text::argument(&self.variable), Text::given(&self.formula)?);
        let i = Name::new(variable.trimmed()).map_err(|error| variable.error(error.to_string()))?;
        Tm::var(i).quot().map_err(|error| variable.error(error.to_string()))?;
        text.doubt(warnings(text.as_str(), |x| x == i.as_str()));
        let alpha: Fm = text.parse()?;
        // The derivation holds the code of the code, with some seventy times the nodes.
        let limit = MAX_EXPANSION / 10;
        if alpha.size().nodes > limit
            || alpha.quot().map_err(|e| text.error(e.to_string()))?.node_count() > MAX_EXPANSION
        {
            return Err(text.error(format!(
                "too large to diagonalise: the limits are {limit} nodes, \
                 and {MAX_EXPANSION} for its code"
            )));
        }
        let (delta, th) = diagonal(alpha, i)?;
        say(format_args!("δ = {delta}"))?;
        say(format_args!("proved: δ IFF ({alpha})({i} ::= quot δ)"))?;
        say(format_args!("δ: {}", describe(&delta.size())))?;
        say(format_args!("quot δ: {}", describe(&delta.quot().map_err(Error::from)?.size())))?;
        say(format_args!("{} kernel steps", th.lines().count()))?;
        Ok(Status::Success)
    }
}
