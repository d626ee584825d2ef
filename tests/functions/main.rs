//! Pseudo-functions: their definitions and notation, and the methods that know them.

mod arithmetic;
mod computation;
mod definitions;
mod evaluation;
#[path = "../syntax_and_kernel/generate.rs"]
#[allow(dead_code, reason = "these tests need only some of it")]
mod generate;
mod notation;
mod ordinary_notation;
mod proofs;
mod warnings;

use generate::parse;

goedel::test_theorems!();
