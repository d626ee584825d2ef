//! Arithmetic on the ordinals, inside the calculus.
//!
//! On numbers, `x IN y` is x < y and `x SUBS y` is x ≤ y.

pub(crate) mod addition;
mod cancellation;
mod division;
mod functions;
pub(crate) mod numerals;
mod order;
mod powers;
mod primes;
mod semiring;
mod subtraction;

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
