//! The syntax of HF, coded in HF (§4, §5).
//!
//! In reading order: the paper's [`predicates`] on codes, the theory of [`de_bruijn`] indices that
//! makes them easy to establish, and their [`instances`] for a given code.

pub mod predicates;
pub mod de_bruijn;
pub mod instances;
pub(crate) mod metatheory;
