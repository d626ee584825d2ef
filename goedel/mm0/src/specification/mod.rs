//! The `.mm0` file, which is all that the sceptic reads.
//!
//! It is [the calculus](CALCULUS), then the definitions that the statements need, then the
//! theorems.

#[cfg(test)]
mod axiom_tests;
mod comments;
mod labels;
pub mod parser;
mod reader;
mod text;
mod writer;

use hf_core::parts::Part;
use hf_core::{Definition, Fm, Name, Thm, Tm};

use self::writer::Writer;
use crate::error::{Cause, Error, Result};

/// The part that every export shares. It has all the axioms.
pub const CALCULUS: &str = include_str!("calculus.mm0");

const THEOREMS: &str = "
-- 6. Theorems
--
-- Each holds for any terms in place of its free variables.
";

pub struct Specification<'a> {
    pub definitions: Vec<Entry>,
    pub theorems: Vec<Theorem<'a>>,
}

/// A declaration or two, with their comment.
pub struct Entry {
    pub text: String,
    pub meaning: Meaning,
}

pub enum Meaning {
    /// A definition that only shortens the text.
    Abbreviation,
    Predicate(Definition),
    /// A definition with no body, and the theorem that it is this code.
    Quotation(Quotation),
}

/// If `code` has variables then it is the pseudo-code of `source`, and they are its parameters.
pub struct Quotation {
    pub code: Tm,
    pub source: Part,
    /// The free variables of `source`, in the order of the scope and of the parameters.
    pub names: Vec<Name>,
}

pub struct Theorem<'a> {
    pub text: String,
    pub name: &'a str,
    pub derivation: &'a Thm,
    /// These are in the order of the text.
    pub hypotheses: Vec<Fm>,
    pub names: Vec<Name>,
}

impl<'a> Specification<'a> {
    pub fn of(theorems: &'a [(&'a str, Thm)]) -> Result<Self> {
        let statements =
            theorems.iter().flat_map(|(_, th)| th.hyps().iter().copied().chain([th.concl()]));
        let mut writer = Writer::new(statements)?;
        let state = |(name, th): &'a (&'a str, Thm)| {
            let is_finished = !th.hyps().iter().any(|h| h.is_pending());
            let stated =
                if is_finished { writer.theorem(name, th) } else { Err(Cause::Unfinished.into()) };
            stated.map_err(|error: Error| error.in_theorem(name))
        };
        let theorems = theorems.iter().map(state).collect::<Result<_>>()?;
        Ok(Self { definitions: writer.entries, theorems })
    }

    pub fn text(&self) -> Result<String> {
        let definitions = self.definitions.iter().map(|entry| entry.text.as_str());
        let theorems = self.theorems.iter().map(|theorem| theorem.text.as_str());
        // A checkout may have given the source carriage returns, which `mm0-c` refuses.
        let calculus = CALCULUS.replace('\r', "");
        let text: String = [calculus.as_str(), "\n"]
            .into_iter()
            .chain(definitions)
            .chain([THEOREMS, "\n"])
            .chain(theorems)
            .collect();
        if text.len() > reader::MOST_BYTES { Err(Cause::Text.into()) } else { Ok(text) }
    }
}
