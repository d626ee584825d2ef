//! Relations, functions and finite sequences, inside the calculus (§3.2).

mod functions;
pub(crate) mod append;

pub use functions::*;
