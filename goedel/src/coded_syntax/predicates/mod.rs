//! The predicates that recognise codes and compute on them (§4.2, §4.5, §5).
//!
//! [`PfP`](crate::provability::PfP) is defined from those in `terms.rs` and `formulas.rs`, which
//! hold definitions and nothing else.

mod terms;
mod formulas;
mod quoting;
mod laws;
mod unique;

pub use formulas::*;
pub use laws::*;
pub use quoting::*;
pub use terms::*;
pub use unique::*;
