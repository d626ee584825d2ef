//! Theorems about particular codes, by one instance of a rule for each distinct node.
//!
//! No witnessing sequence is ever built. A code may be a pseudo-code (§6.1): a variable in the
//! place of a term is then assumed to be a term, or a constant where that is needed.

pub(crate) mod code;
mod idioms;
mod indices;
mod quotations;
mod syntax;

pub use indices::prove_FormP;
pub(crate) use indices::{at_level, open, well_formed};
pub use quotations::{HRP_TermP, KRP_intro, KRP_subst_fm, prove_HRP, prove_KRP, prove_QuoteP};
pub(crate) use quotations::{diagonalised, nested_pairs};
pub use syntax::{prove_AbstFormP, prove_ConstP, prove_StTermP, prove_SubstFormP, prove_TermP};
pub(crate) use syntax::{substitute, variable};
