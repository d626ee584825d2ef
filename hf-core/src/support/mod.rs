//! Mechanisms that know nothing of logic, one of each. They are no part of the public interface.

mod budget;
pub mod files;
mod memo;
mod once;
mod panics;
mod scoped;

pub use crate::__budget_setters as budget_setters;
pub(crate) use budget::within;
pub use budget::{Budget, Exhausted};
pub use hf_grammar::deep;
pub use memo::Memo;
pub use once::Once;
pub(crate) use panics::caught;
pub(crate) use scoped::scoped;
