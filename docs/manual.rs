//! The pages of the manual, so that `cargo test` compiles and runs their Rust blocks.

#[cfg(doctest)]
#[doc = include_str!("tutorial.md")]
mod tutorial {}

#[cfg(doctest)]
#[doc = include_str!("theory-files.md")]
mod theory_files {}

#[cfg(doctest)]
#[doc = include_str!("notation.md")]
mod notation {}

#[cfg(doctest)]
#[doc = include_str!("kernel.md")]
mod kernel {}

#[cfg(doctest)]
#[doc = include_str!("proofs.md")]
mod proofs {}

#[cfg(doctest)]
#[doc = include_str!("functions.md")]
mod functions {}

#[cfg(doctest)]
#[doc = include_str!("sigma.md")]
mod sigma {}

#[cfg(doctest)]
#[doc = include_str!("trust.md")]
mod trust {}

#[cfg(doctest)]
#[doc = include_str!("incompleteness.md")]
mod incompleteness {}

#[cfg(doctest)]
#[doc = include_str!("all-codes.md")]
mod all_codes {}

#[cfg(doctest)]
#[doc = include_str!("provability-logic.md")]
mod provability_logic {}

#[cfg(doctest)]
#[doc = include_str!("certificates.md")]
mod certificates {}

#[cfg(doctest)]
#[doc = include_str!("tptp.md")]
mod tptp {}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
