//! What the macros' code calls. It is no part of the public interface.

pub use hf_core::macro_support::*;
pub use hf_macros as macros;

pub use crate::arithmetic::arith::arith;
pub use crate::arithmetic::{Div, DividesP, Factorial, Mod};
pub use crate::finite_sets::Card;
pub use crate::inductive::{Inductive, Specification, WrittenRule, invert, stand_in, unique};
pub use crate::modal::gl::gl;
pub use crate::report::testing::test_theorems;
pub use crate::sets::{OrdP, Subset};
// For the benchmark.
pub use crate::suggest::suggestion;

/// What is in an inductive predicate's `cell`, from `specify` the first time.
pub fn inductive(
    cell: &Once<&'static Inductive>,
    spelling: &'static str,
    specify: fn() -> Result<Specification>,
) -> Result<&'static Inductive> {
    cell.get(spelling, || Inductive::new(specify()?)).copied()
}

/// The method `decide`.
pub fn decide(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    crate::sigma::method(proof, cited)
}

/// `x NEQ y`.
pub fn neq(x: Tm, y: Tm) -> Result<Fm> {
    try_fm!(OrdP x AND OrdP y AND (x IN y OR y IN x))
}

/// What `modal!` calls.
pub mod modal {
    pub use hf_grammar::modal::{Infix, Part, Prefix};

    pub use crate::modal::gl::assemble;
}

/// What `function!` calls.
pub mod function {
    pub use crate::functions::{
        Body, Claim, Description, Equation, Specification, define, prove, stand_in, statement,
    };
}

/// What `induct` and `cases on` call.
pub mod induct {
    pub use crate::inductive::tactics::{inversion, rules};
    pub use crate::sets::tactics::{membership, ordinals, sets};
}
