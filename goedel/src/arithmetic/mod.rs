//! Arithmetic on the ordinals, inside the calculus.
//!
//! On numbers, `x IN y` is x < y and `x SUBS y` is x ≤ y.

pub(crate) mod addition;
mod functions;
mod semiring;
mod order;
pub(crate) mod numerals;
pub(crate) mod arith;
pub(crate) mod chains;
mod cancellation;
mod subtraction;
mod powers;
mod division;
mod primes;
mod builtin;

pub use addition::*;
pub use cancellation::*;
pub use division::*;
pub use functions::*;
pub use order::*;
pub use powers::*;
pub use primes::*;
pub use semiring::*;
pub use subtraction::*;

/// The names that text may use for these too.
pub use {DividesP as Divides, PrimeP as Prime};
