//! What HF proves of all that is provable: that it is a formula, the rules for `Ex`, and the
//! deduction theorem.

mod provable;
mod quantifiers;
mod deduction;

pub use deduction::*;
pub use provable::*;
pub use quantifiers::*;
