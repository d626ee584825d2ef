//! Provability, and the derivability conditions (§4.4, §6), for HF and for HF with one more axiom.
//!
//! The theorems of this library are about [`PfP`], and the kernel cannot tell whether that means
//! what it should. The file `definition.rs` holds its axioms and rules, and nothing else.
//!
//! In reading order: the definition, D2, the coded [`calculus`], D1, the [`derived`] rules that D1
//! gives that calculus, D3, and then [`Theory`], which has all three conditions for HF + E.

pub(crate) mod definition;
mod d2;
pub mod calculus;
pub(crate) mod d1;
pub mod derived;
mod d3;
mod extensions;
pub(crate) mod lifting;
pub(crate) mod metatheory;

pub use d1::proved_imp_proved_PfP;
pub use d2::*;
pub use d3::*;
pub use definition::*;
pub use derived::{QuoteP_Mem_imp_QMem, QuoteP_Mem_imp_QSubset};
pub use extensions::*;
