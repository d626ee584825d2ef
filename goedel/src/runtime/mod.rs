//! What the macros' code calls. It is no part of the public interface.

mod compiled;
mod item;

pub use compiled::{Compiled, Written, fill_nothing};
pub use hf_core::macro_support::*;
use hf_core::script::Principles;
pub use hf_macros as macros;
pub use item::{Item, Scripts};

pub use crate::arithmetic::arith::arith;
pub use crate::inductive::{Inductive, invert, unique};
pub use crate::modal::gl::gl;
pub use crate::report::testing::test_theorems;
// For the benchmark.
pub use crate::suggest::suggestion;
use crate::{arithmetic, inductive, sets};

/// What `induct`, `cases on` and `calc` do.
pub static PRINCIPLES: Principles = Principles {
    sets: sets::tactics::sets,
    membership: sets::tactics::membership,
    ordinals: sets::tactics::ordinals,
    rules: inductive::tactics::rules,
    inversion: inductive::tactics::inversion,
    transitivity: arithmetic::chains::transitivity,
    conclusion: (arith, "arith"),
};

/// The method `decide`.
pub fn decide(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    crate::sigma::method(proof, cited)
}

/// What `modal!` calls.
pub mod modal {
    pub use hf_grammar::modal::{Infix, Part, Prefix};

    pub use crate::modal::gl::assemble;
}
