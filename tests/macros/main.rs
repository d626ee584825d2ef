//! The macros and the proof language, as a user's crate sees them.

mod chains;
mod definitions;
mod failures;
mod formulas;
mod identifiers;
mod inductive;
mod methods;
mod paper;
mod proofs;
mod recursion;
mod theorems;

use goedel::prelude::*;

/// Proves every theorem that `module` declares, and says how many there are.
fn check_module(module: &str) -> Result<usize> {
    let own = goedel::proof::theorems().into_iter().filter(|theorem| theorem.module() == module);
    let errors: Vec<_> = own.map(|theorem| theorem.thm().err()).collect();
    let messages: Vec<_> = errors.iter().flatten().map(Error::to_string).collect();
    if messages.is_empty() { Ok(errors.len()) } else { Err(Error::Refused(messages.join("\n"))) }
}

fn parse(text: &str) -> Fm {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}
