//! The standard model (§2.2, §3.1.1): hereditarily finite sets, and truth in them.
//!
//! This is ordinary Rust. No theorem depends on it.
//!
//! ```
//! use hf_core::model::{Env, Set, Truth, eval_fm, eval_tm};
//!
//! let e = Env::default().with("n".parse()?, Set::ordinal(2));
//! assert_eq!(eval_tm(&e, "SUCC n".parse()?), Set::ordinal(3));
//! assert_eq!(eval_fm(&e, "All2 x n (x IN 3)".parse()?), Truth::True);
//! assert_eq!(eval_fm(&e, "All x (Ex y (x IN y))".parse()?), Truth::Unknown);
//! # Ok::<(), hf_core::Error>(())
//! ```

mod ackermann;
mod compact;
mod counterexample;
mod eval;
mod guards;
mod interpretation;
mod operations;
mod set;
mod terms;
mod values;

#[doc(hidden)]
pub use compact::Value;
pub use counterexample::{Proposer, Refuter, Solver, counterexample};
pub use eval::{Evaluator, Truth, eval_fm};
#[doc(hidden)]
pub use interpretation::{Direct, Equation, Interpretation, Limit, Reading};
pub use operations::TooLarge;
pub use set::Set;
pub use values::{Env, Values, eval_tm};
