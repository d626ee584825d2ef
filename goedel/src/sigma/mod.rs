//! Σ formulas (§3.3): their strict forms, and the proofs of true Σ sentences.
//!
//! ```
//! use goedel::prelude::*;
//! use goedel::sigma::{Sigma_fm_imp_thm, ss_fm, strict};
//!
//! let sum = fm!(Ex z (HaddP 2 3 z AND 4 IN z));
//! assert_eq!(Sigma_fm_imp_thm(sum)?.concl(), sum);
//!
//! let equivalent = strict(sum)?;
//! assert!(ss_fm(equivalent.formula));
//! assert_eq!(equivalent.thm.concl(), sum.iff(equivalent.formula));
//! # Ok::<(), Error>(())
//! ```
//!
//! `docs/sigma.md` has the settings, the errors and the shortcuts.
//!
//! # Strict forms
//!
//! `strict` names each compound or repeated argument: `A(t)` becomes `Ex x (x EQ t AND A(x))`. The
//! equation `x EQ t` is then reduced one constructor at a time:
//!
//! | Formula | Strict form |
//! |---|---|
//! | `z EQ Zero` | `Zero_strict z`, which is `All2 u z (u IN u)` |
//! | `z EQ x` | `Eq_strict z x`, which is `z SUBS x AND x SUBS z` |
//! | `z EQ Eats x y` | `Eats_strict z x y`, which is `All2 u z (u IN x OR Eq_strict u y) AND x SUBS z AND y IN z` |
//! | `z EQ HPair x y` | `HPair_strict z x y` |
//! | `P x…` | `P_strict x…`, defined and proved equivalent once; or `P x…` if that is strict already |
//!
//! The derivation has a fixed number of steps for each distinct node. Opening a binder rewrites the
//! nodes that use its variable, so a node also costs time for each binder whose variable is in it.
//!
//! # Where witnesses come from
//!
//! The search works on values, and only what it finds goes through the kernel. In a conjunction with
//! unknowns, it works on whichever part tells it most.
//!
//! | Source | Example | Can show that there is no witness |
//! |---|---|---|
//! | The caller | `witnesses([tm!(31)])` | no |
//! | A guard `p(x) EQ t` or `p(x) IN t` | `HPair 70 y IN s` | yes |
//! | A shortcut | `SubstFormP v u x y`, for `y` | yes |
//! | The rules of an inductive predicate | `HaddP 30 y 100` | if the calls and their answers are finite |
//! | Guessing: sets made from the terms at hand, then the first sets and ordinals | `3000 IN x` | no |
//!
//! Any predicate made by `inductive!` can be run, with any of its arguments unknown and with
//! intermediate variables in its rules. Each call has a table of answers, so left recursion and cycles
//! end. The search runs in passes. Each allows twice as many guesses, answers from an unfinished table,
//! and calls that are no smaller than their caller, so an endless branch does not hide a witness in
//! another. The proof uses the introduction rules, and never builds a witnessing sequence.

// `shape` recognises Σ formulas, and `strict` reduces them. `prover` runs `search`, which works on
// values, and then `build`, which takes only what was found through the kernel. Both use the
// shortcuts in `library`. `interpretation` lends the search, and what `direct` computes, to the
// model's evaluator.

mod abbreviations;
mod build;
mod direct;
mod error;
#[cfg(feature = "cli")]
pub(crate) mod evaluation;
mod interpretation;
mod library;
mod prover;
mod refute;
mod search;
mod shape;
mod strict;
mod values;

pub use error::SigmaError;
pub(crate) use prover::method;
pub use prover::{Decision, Prover, Sigma_fm_imp_thm, decide};
pub use shape::{Sigma_fm, ss_fm};
pub use strict::{Strict, strict};
