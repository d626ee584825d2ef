//! Pseudo-functions and pseudo-terms (§4.5), as notation above the kernel.
//!
//! A function is a predicate `F x… y`, its *graph*, that is total and single-valued. An atom
//! `A(F t)` abbreviates `Ex y (F t y AND A(y))`. That is done at each atom, once for each
//! occurrence and innermost first, so it commutes with the substitution of real terms.
//!
//! A pseudo-term is stored as the graph without its last argument. Such a node is ill sorted, so no
//! `Tm` or `Fm` can contain it, and the kernel never sees one. A formula that has them is called
//! *written* here, and the `Fm` that it abbreviates is *real*.

mod bridge;
mod comprehension;
mod function;
mod matching;
mod naming;
mod term;
mod written;

pub use function::Function;
#[doc(hidden)]
pub use function::{Library, Notation, Package};
#[doc(hidden)]
pub use hf_grammar::{Comprehension, Operator};
#[doc(hidden)]
pub use matching::PseudoMatcher;
#[doc(hidden)]
pub use naming::Naming;
pub use term::PseudoTm;
pub(crate) use written::{Folding, fold};
#[doc(hidden)]
pub use {
    comprehension::Abstraction,
    term::{Atom, Relation},
};
