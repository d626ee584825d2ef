//! Deciding the provability logic GL.
//!
//! The [`search`] gives a modal proof or a Kripke model. The kernel checks the one when it is
//! [derived](derivation), and the evaluator in [`model`] checks the other, so the search is not
//! trusted.

mod branch;
mod derivation;
mod fixed_point;
mod formula;
mod limits;
mod model;
mod reading;
mod reasons;
mod schematic;
mod search;
mod sentences;
mod subformulas;
mod text;
mod unread;
mod worlds;

use hf_core::support::Budget;
use hf_core::{Error, Name, Result, Thm};

pub use fixed_point::Solution;
pub use formula::{Modal, ModalView};
pub use model::Model;
use search::{Argument, Outcome, Problem};
pub use sentences::gl;
pub(crate) use sentences::prove_about_sentences;
pub use text::assemble;

const DEFAULT_STEPS: u64 = 500_000_000;

/// Whether a formula is a theorem of GL.
#[derive(Clone, Debug)]
pub enum Decision {
    /// It is.
    Valid(ModalProof),
    /// It is false at world 0 of this model.
    Invalid(Model),
}

/// A proof in GL, which the kernel has not seen yet.
#[derive(Clone, Debug)]
pub struct ModalProof {
    formula: Modal,
    argument: Argument,
}

impl ModalProof {
    /// What it proves.
    pub fn formula(&self) -> Modal {
        self.formula
    }

    /// `{SentenceP p, …} ⊢ PfP A*`, where `A*` is the [code](Modal::code) of the formula.
    ///
    /// If that has more applications of `Box` than an atom may, each has a variable `b` in its
    /// place, with the hypothesis `Box x b`. The first call derives the lemmas that all proofs
    /// share, which takes seconds.
    #[hf_macros::listed(modal::ModalProof)]
    pub fn derive(&self) -> Result<Thm> {
        schematic::derive(self.formula, &self.argument)
    }
}

/// The decision procedure, with its limits.
#[derive(Clone, Copy, Debug)]
pub struct Prover {
    budget: Budget,
}

impl Default for Prover {
    fn default() -> Self {
        Self::new()
    }
}

impl Prover {
    /// A prover with a budget of 500 million steps for each formula, and no deadline.
    pub fn new() -> Self {
        Self { budget: Budget::adjustable(DEFAULT_STEPS) }
    }

    hf_core::support::budget_setters! {
        /// Gives up after this many steps, with [`Error::Unproved`].
        budget;
        /// Gives up at this time, likewise.
        deadline;
    }

    /// Decides `a`. This derives nothing.
    pub fn decide(&self, a: Modal) -> Result<Decision> {
        Ok(match (Problem { theorems: &[], goal: a }).solve(self.budget)? {
            Outcome::Proved(argument) => Decision::Valid(ModalProof { formula: a, argument }),
            Outcome::Refuted(model) => Decision::Invalid(model),
        })
    }

    /// The de Jongh-Sambin fixed point of `a`, in which `p` must occur only under □.
    pub fn fixed_point(&self, a: Modal, p: Name) -> Result<Solution> {
        fixed_point::solve(self, a, p)
    }

    /// The proof of a formula that is known to be valid.
    pub(crate) fn prove(&self, a: Modal) -> Result<ModalProof> {
        match self.decide(a)? {
            Decision::Valid(proof) => Ok(proof),
            Decision::Invalid(_) => Err(Error::Refused(format!("`{a}` is not a theorem of GL"))),
        }
    }
}
