//! Hereditarily finite set theory (HF): its syntax, a proof kernel, automation and its model.
//!
//! Section numbers refer to L. C. Paulson, *A Mechanised Proof of Gödel's Incompleteness Theorems
//! using Nominal Isabelle*. Most users want the `goedel` crate, which adds macros and a library.
//!
//! ```
//! use hf_core::{Fm, Thm};
//!
//! let a: Fm = "x IN y".parse()?;
//! let th = Thm::assume(a).and_intro(&Thm::not_fls()?)?.discharge(a);
//! assert_eq!(th.to_string(), "|- x IN y IMP x IN y AND Neg Fls");
//! # Ok::<(), hf_core::Error>(())
//! ```

pub mod auto;
pub mod coding;
mod derived;
#[doc(hidden)]
pub mod environment;
mod error;
mod formats;
#[doc(hidden)]
pub mod macro_support;
pub mod model;
pub mod notation;
#[doc(hidden)]
pub mod place;
pub mod proof;
pub mod pseudo;
#[doc(hidden)]
pub mod registry;
#[doc(hidden)]
pub mod script;
#[doc(hidden)]
pub mod support;
pub mod syntax;
mod trusted;

#[doc(hidden)]
pub use derived::Equivalence;
pub use derived::{Lemma, Matcher, count_steps};
pub use error::{Error, Result};
#[doc(hidden)]
pub use formats::parts;
pub use formats::{certificate, tptp};
pub use kernel::{Axiom, Thm};
pub use pseudo::{Function, PseudoTm};
pub use syntax::{Definition, Fm, FmView, Name, Nominal, Perm, Tm, TmView};
pub use trusted::kernel;
