//! Why there is no theorem.

use std::fmt;

use hf_core::kernel::RuleError;
use hf_core::support::Exhausted;
use hf_core::{Error, Name};

/// Why a formula was not proved, decided or made strict. `?` turns it into an [`Error`].
#[derive(Clone)]
#[non_exhaustive]
pub enum SigmaError {
    /// The sentence is false in the standard model. This is never a guess.
    False,
    /// The budget of steps ran out. The sentence may be true or false.
    Budget(u64),
    /// The deadline passed. The sentence may be true or false.
    Deadline,
    /// The formula is not Σ, for this reason.
    NotSigma(String),
    /// The formula is not a sentence, because this variable is free in it.
    NotSentence(Name),
    /// The sentence has this truth value, but only by an exhaustive search for something that is
    /// not bounded, and the kernel cannot follow that.
    NoDerivation(bool),
    /// Anything else, such as a witness with a variable in it.
    Other(Error),
}

/// The result of a step of the search or of the proof.
pub(super) type Attempt<T> = Result<T, SigmaError>;

impl fmt::Display for SigmaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::False => f.write_str("the sentence is false"),
            Self::Budget(steps) => {
                write!(f, "the budget of {steps} steps is spent: raise it, or give the witnesses")
            }
            Self::Deadline => f.write_str("the time allowed is spent"),
            Self::NotSigma(why) => write!(f, "not a Σ formula: {why}"),
            Self::NotSentence(x) => write!(f, "not a sentence: `{x}` is free in it"),
            Self::NoDerivation(truth) => write!(
                f,
                "the sentence is {truth}, but it is not bounded and no derivation shows that"
            ),
            Self::Other(error) => error.fmt(f),
        }
    }
}

/// The message, so that `main` and tests can return one.
impl fmt::Debug for SigmaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for SigmaError {}

impl From<Error> for SigmaError {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}

impl From<Exhausted> for SigmaError {
    fn from(limit: Exhausted) -> Self {
        match limit {
            Exhausted::Steps(steps) => Self::Budget(steps),
            Exhausted::Deadline => Self::Deadline,
        }
    }
}

impl From<RuleError> for SigmaError {
    fn from(error: RuleError) -> Self {
        Self::Other(error.into())
    }
}

impl From<SigmaError> for Error {
    fn from(error: SigmaError) -> Self {
        match error {
            SigmaError::Other(error) => error,
            other => Self::Refused(other.to_string()),
        }
    }
}
