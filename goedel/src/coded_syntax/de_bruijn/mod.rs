//! The theory of de Bruijn indices, inside HF.
//!
//! [`FormP`](super::predicates::FormP) and the quantifier axioms speak of a variable being
//! abstracted, so to use them as they stand one must pick a variable for every binder and rebuild
//! the formula under it. The lemmas here do that once and for all. What is left to check about a
//! code is only where its indices are.
//!
//! | To show | Use |
//! |---|---|
//! | `FormP` of a code | the rules of [`DbFormP`] and [`DbTermP`], then [`DbFormP_FormP`] |
//! | that its parts are | the converses, such as [`DbFormP_Disj_parts`] |
//! | something of every formula | induction on [`ShapeP`] |
//! | that some variable is unused | [`FreshP_exists`], with a tuple of all that it must avoid |
//! | what a quantifier's body is at a term | the rules of [`OpenP`] and [`OpenTermP`] |
//! | `AbstFormP` or `SubstFormP` of that | [`OpenP_AbstFormP`], [`OpenP_SubstFormP`] |
//!
//! ```
//! use goedel::coded_syntax::de_bruijn::*;
//! use goedel::prelude::*;
//!
//! theorem! {
//!     /// For any term t, `Ex x (x IN t)` is a formula.
//!     inhabited: {TermP t} |- FormP (Q_Ex (Q_Mem (Q_Ind Zero) t)) proof {
//!         have OrdP (SUCC Zero) by auto(OrdP_Zero, OrdP_SUCC);
//!         have DbTermP (SUCC Zero) (Q_Ind Zero) by auto(DbTermP_Ind);
//!         have DbTermP (SUCC Zero) t by rule(DbTermP_of_TermP);
//!         by auto(DbFormP_Mem, DbFormP_Ex, DbFormP_FormP);
//!     }
//! }
//!
//! inhabited.thm()?;
//! # Ok::<(), Error>(())
//! ```
//!
//! [`FreshP`], [`OpenTermP`] and [`OpenP`] are not Σ, so D3 does not apply to them. `PfP` is not
//! defined from anything here, so nothing here need be trusted.

mod levels;
mod fresh;
mod abstraction;
mod opening;

pub use abstraction::*;
pub use fresh::*;
pub use levels::*;
pub use opening::*;
