//! HF set theory, inside the calculus (§2.2, §3.2).

mod subset;
mod schemes;
mod foundation;
mod pairs;
mod operations;
mod ordinals;
pub(crate) mod numerals;
pub(crate) mod tactics;

pub use foundation::*;
pub use operations::*;
pub use ordinals::*;
pub use pairs::*;
pub use schemes::*;
pub use subset::*;
