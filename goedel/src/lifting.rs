//! Methods for reasoning inside `PfP`.
//!
//! | Method | Proves `PfP x` from |
//! |---|---|
//! | [`connectives`] | the provable facts, by the connectives on their codes |
//! | [`lift`]`(L, …)` | those, and theorems of HF with their variables quoted: D1 |
//! | [`complete`]`(fact)` | those, and a Σ fact with its variables quoted: D3 |
//!
//! Each also proves `PfP_with e x`, from facts of either kind. Their side conditions are left to
//! [`syntax`], which is a method too.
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

pub use crate::provability::lifting::{complete, connectives, lift, syntax};
