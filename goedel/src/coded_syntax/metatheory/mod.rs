//! What HF proves of the codes of all formulas, and of all sentences.

mod formulas;
mod occurrence;
mod sentences;
mod quotation;
mod operations;

pub use formulas::*;
pub use occurrence::*;
pub use operations::*;
pub use quotation::*;
pub use sentences::*;
