//! The diagonal lemma and the incompleteness theorems (§5, §7), with those of Tarski and Löb.
//!
//! Each is a method of [`Theory`](crate::provability::Theory), and so holds for HF + E too. The
//! arguments use nothing but D1, D2, D3 and fixed points. In the proofs, `Pf` is the theory's
//! provability predicate, and a fact `pf_a` says that `a` is provable.

#![allow(non_snake_case)]

mod diagonal;
mod first;
mod sentences;
pub(crate) mod metatheory;
mod second;
mod loeb;

pub use diagonal::*;
pub use first::*;
pub use loeb::*;
pub use second::*;
pub use sentences::*;
