//! What turns declarations into theorems.

pub mod function;
pub mod inductive;
pub mod positive;
