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
//! `docs/sigma.md` says where witnesses come from, and what the limits are.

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
