//! Procedures that find proofs with the help of the library.

pub mod arith;
pub mod gl;
pub mod lifting;
pub mod prove;
pub mod sigma;
pub mod suggest;
