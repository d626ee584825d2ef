//! Gödel's incompleteness theorems, as derivations in hereditarily finite set theory (HF) that a
//! small kernel checks.
//!
//! The library follows L. C. Paulson, *A Mechanised Proof of Gödel's Incompleteness Theorems using
//! Nominal Isabelle*. Section numbers refer to that paper, and definitions and theorems keep its
//! names.
//!
//! ```
//! use goedel::prelude::*;
//!
//! nominal_primrec! {
//!     /// Every member of `x` is a subset of `x`.
//!     pub TransP x = All2 y x (y SUBS x);
//! }
//!
//! theorem! {
//!     pub Trans_succ: {TransP x} |- TransP (SUCC x) by auto(TransP, Subset);
//! }
//!
//! assert_eq!(Trans_succ.thm()?.to_string(), "{TransP x} |- TransP (SUCC x)");
//! # Ok::<(), Error>(())
//! ```

#[macro_use]
mod macros;
#[macro_use]
mod memo;

// The theories, in the paper's order. Each is at the root, so that a theorem's module is also the
// path that imports it and the name that `goedel check` takes.
#[path = "theory/sets/mod.rs"]
pub mod sets;

#[path = "theory/sequences/mod.rs"]
pub mod sequences;

#[path = "theory/arithmetic/mod.rs"]
pub mod arithmetic;

#[path = "theory/finite_sets/mod.rs"]
pub mod finite_sets;

#[path = "theory/coded_syntax/mod.rs"]
pub mod coded_syntax;

#[path = "theory/provability/mod.rs"]
pub mod provability;

#[path = "theory/incompleteness/mod.rs"]
pub mod incompleteness;

#[path = "theory/all_codes/mod.rs"]
pub mod all_codes;

#[path = "theory/modal/mod.rs"]
pub mod modal;

#[doc(hidden)]
#[path = "runtime.rs"]
pub mod __rt;
#[cfg(feature = "cli")]
pub mod cli;
mod lists;
mod opaque;
mod packages;
pub mod prelude;
mod released;
pub mod report;
mod semantics;
mod tactics;

pub use hf_core::{
    Axiom, Definition, Error, Fm, FmView, Function, Lemma, Matcher, Name, Nominal, Perm, PseudoTm,
    Result, Thm, Tm, TmView, auto, certificate, coding, count_steps, kernel, model, notation,
    proof, syntax, tptp,
};
pub use packages::inductive;
pub use released::{addition, codes, facts};
pub use semantics::{coded_proofs, shadow};
pub use tactics::{lifting, prove, sigma};
