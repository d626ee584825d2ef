//! The one error type that every other converts to.

use crate::auto::Unproved;
use crate::coding::{DecodeError, QuoteError};
use crate::kernel::RuleError;
use crate::model::TooLarge;
use crate::notation::ParseError;
use crate::proof::{ProofError, Site};
use crate::syntax::{DefinitionError, NameError};

/// `Result`, with [`Error`] unless another is given.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Anything that can go wrong. `Debug` prints the message, so `main` and tests can return one.
#[derive(Clone, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A rule was misapplied.
    #[error(transparent)]
    Rule(#[from] RuleError),
    /// Automation found no proof.
    #[error(transparent)]
    Unproved(#[from] Unproved),
    /// A step of a structured proof failed, or a theorem was not proved as stated.
    #[error(transparent)]
    Proof(#[from] ProofError),
    /// A theorem or definition needs itself.
    #[error("`{0}` depends on itself")]
    Circular(&'static str),
    /// The result of a recursion has the bound name that its `Ex` case opened.
    #[error("the `Ex` case of `{0}` returned its bound name: bind it again, as in `Ex {{j}} …`")]
    Leak(&'static str),
    /// A function that builds theorems was given something outside its domain.
    #[error("{0}")]
    Refused(String),
    /// A string is not a name.
    #[error(transparent)]
    Name(#[from] NameError),
    /// A definition was refused.
    #[error(transparent)]
    Definition(#[from] DefinitionError),
    /// Text could not be read.
    #[error(transparent)]
    Parse(#[from] ParseError),
    /// Something has no code.
    #[error(transparent)]
    Quote(#[from] QuoteError),
    /// A term is not a code.
    #[error(transparent)]
    Decode(#[from] DecodeError),
    /// A set or number would not fit in memory.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// The Rust code of a proof, statement or definition panicked. This has the place and message.
    #[error("{0}")]
    Panicked(String),
    /// The item of this name, in a theory file, has a mistake that leaves it no meaning.
    #[error("{site}: {message}")]
    #[allow(missing_docs, reason = "the variant explains the fields")]
    Faulty { name: &'static str, site: Site, message: Box<str> },
}

impl std::fmt::Debug for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        std::fmt::Display::fmt(self, f)
    }
}
