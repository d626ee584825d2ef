//! Reading and writing the paper's notation.
//!
//! `str::parse` reads a [`Tm`](crate::Tm) or an [`Fm`](crate::Fm), and `Display` writes one. The
//! macros go through the same grammar, which `docs/notation.md` describes.

mod abbreviations;
pub mod catalog;
pub(crate) mod elaborate;
mod expression;
mod folding;
mod layout;
mod marks;
mod printer;
mod sequent;
mod vocabulary;
mod warnings;

pub use expression::{Expression, ParseError};
pub(crate) use folding::Quotations;
pub use hf_grammar::limits;
#[doc(hidden)]
pub use layout::latex_escaped;
#[doc(hidden)]
pub use marks::{Piece, pieces};
pub use printer::{Printer, Style};
#[doc(hidden)]
pub use sequent::tree as sequent_tree;
#[doc(hidden)]
pub use warnings::{Warning, modal_warnings, warnings};
