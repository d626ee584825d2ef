//! The coded calculus: the axioms and rules of HF, as lemmas about codes.
//!
//! Use it to show that something is provable when its code has variables, so that D1 does not
//! apply. The rules of [`PfP`](super::PfP) ask each time that the parts be formulas, and these
//! predicates carry that along.
//!
//! | Predicate | Means | From `PfP` | Back to `PfP` |
//! |---|---|---|---|
//! | [`ThmP`] `a` | `a` is a formula and a theorem | unfold it | unfold it |
//! | [`DerP`] `g a` | `a` follows in the context `g` | [`DerP_ThmP`] | [`DerP_PfP`] |
//!
//! A context is any formula g, read as "some assumption is false". To assume `a` is to pass to the
//! context `Q_Disj g (Q_Neg a)`, and [`DerP_discharge`] is the deduction theorem. Prove a lemma for
//! every context, and at the end take the conclusion as its own context.
//!
//! ```
//! use goedel::coded_syntax::de_bruijn::*;
//! use goedel::prelude::*;
//! use goedel::provability::calculus::*;
//!
//! theorem! {
//!     /// For all formulas A and B, `A IMP B IMP A` follows in any context.
//!     in_context: {DbFormP Zero g, DbFormP Zero a, DbFormP Zero b}
//!         |- DerP g (Q_Imp a (Q_Imp b a))
//!     proof {
//!         let h = tm!(Q_Disj g (Q_Neg a));
//!         have DerP h a by rule(DerP_assume);
//!         have DerP h (Q_Imp b a) by rule(DerP_idle);
//!         by rule(DerP_discharge);
//!     }
//!     /// So it is provable.
//!     provable: {DbFormP Zero a, DbFormP Zero b} |- PfP (Q_Imp a (Q_Imp b a)) proof {
//!         let c = tm!(Q_Imp a (Q_Imp b a));
//!         have DbFormP Zero c by auto(DbFormP_Disj, DbFormP_Neg);
//!         have DerP c c by rule(in_context);
//!         by rule(DerP_PfP);
//!     }
//! }
//!
//! provable.thm()?;
//! # Ok::<(), Error>(())
//! ```
//!
//! [`de_bruijn`](crate::coded_syntax::de_bruijn) proves the premises about formulas, binders and
//! fresh variables. [`derived`](super::derived) has rules for `AND`, `All`, `EQ` and `IN`.

mod hilbert;
mod contexts;
mod connectives;

pub(crate) use connectives::*;
pub use contexts::*;
pub use hilbert::*;
