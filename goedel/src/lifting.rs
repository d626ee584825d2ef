//! Methods for reasoning about provability and self-reference.
//!
//! | Method | Proves `PfP x` from |
//! |---|---|
//! | [`D1`]`(theorem)` | the theorem whose code is x |
//! | [`D2`] | the provable facts, by modus ponens |
//! | [`D3`]`(fact)` | the Σ sentence whose code is x |
//! | [`connectives`] | the provable facts, by the connectives on their codes |
//! | [`lift`]`(L, …)` | those, and theorems of HF with their variables quoted: D1 |
//! | [`complete`]`(fact)` | those, and a Σ fact with its variables quoted: D3 |
//!
//! Each also proves `PfP_with e x`, from facts of either kind. The last three leave their side
//! conditions to [`syntax`], which is a method too.
//!
//! | Method | Knows |
//! |---|---|
//! | [`diagonalise`] | what a sentence that is defined by diagonalisation says |
//! | [`instances`] | the members of a sequence of formulas that speaks of itself |
//! | [`compare`] | the laws of a comparison of two Σ formulas |
//!
//! ```
//! use goedel::lifting::{complete, lift};
//! use goedel::prelude::*;
//!
//! theorem! {
//!     /// That x is not in y is no Σ fact, but here it is provable all the same.
//!     provably_outside: {below: y IN x, QuoteP x c, QuoteP y d} |- PfP (vquot (Neg (c IN d))) proof {
//!         have PfP (vquot (d IN c)) by complete(below);
//!         by lift(Mem_asym);
//!     }
//! }
//!
//! provably_outside.thm()?;
//! # Ok::<(), Error>(())
//! ```

pub use crate::all_codes::methods::{compare, instances};
pub use crate::incompleteness::method::diagonalise;
pub use crate::provability::lifting::{D1, D2, D3, complete, connectives, lift, syntax};
