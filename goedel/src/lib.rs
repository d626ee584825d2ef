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

// Each module uses only those above it, and `tests/layers.rs` says so. The order of the `mod` lines,
// here and in each folder, is the order in which theorems are listed.

#[macro_use]
mod macros;
#[macro_use]
mod memo;
mod lists;
mod opaque;
mod parts;

// The theories, each with the methods that rest on it.
pub mod sets;
pub mod sequences;
pub mod inductive;
mod functions;
pub mod arithmetic;
pub mod finite_sets;
pub mod coded_syntax;
pub mod provability;
pub mod incompleteness;
pub mod all_codes;
pub mod modal;

// Other paths to what those declare.
pub mod lifting;
pub mod prelude;
mod released;

// The tools.
mod places;
pub mod sigma;
mod suggest;
pub mod prove;
pub mod shadow;
pub mod coded_proofs;
pub mod report;

// The front ends.
#[doc(hidden)]
#[path = "runtime/mod.rs"]
pub mod __rt;
pub mod theory_file;
#[cfg(feature = "cli")]
pub mod cli;

pub use hf_core::{
    Axiom, Definition, Error, Fm, FmView, Function, Lemma, Matcher, Name, Nominal, Perm, PseudoTm,
    Result, Thm, Tm, TmView, auto, certificate, coding, count_steps, kernel, model, notation,
    proof, syntax, tptp,
};
pub use released::{addition, codes, facts};
