//! The diagonal lemma and the incompleteness theorems (§5, §7), with those of Tarski and Löb.
//!
//! The named theorems are about HF. Each is a method of [`Theory`](crate::provability::Theory) too,
//! which gives it for HF + E. The arguments use nothing but D1, D2, D3 and fixed points.

#![allow(non_snake_case)]

mod diagonal;
pub(crate) mod method;
mod first;
mod sentences;
pub(crate) mod metatheory;
mod second;
mod loeb;
mod extensions;

pub use diagonal::*;
pub use first::*;
pub use loeb::*;
pub use second::*;
pub use sentences::*;
