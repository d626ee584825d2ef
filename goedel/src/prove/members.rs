//! Restating a claim about the operations on sets as one about members.

use hf_core::proof::{Citation, Proof};
use hf_core::{Fm, Lemma, Name, Result};

use crate::arithmetic::arith::has_numbers;
use crate::sets::{Mem_ext, Subset};

theorem! {
    equal_members: |- x EQ y IFF All u (u IN x IFF u IN y) by auto(Mem_ext);
}

/// Whether the claim applies functions, and none that gives numbers.
pub fn is_about_sets(claim: Fm) -> bool {
    !claim.functions().is_empty() && !has_numbers(claim)
}

/// A proof of `claim` whose goal has no inclusion, and no equation with an application for a side.
/// What it is to be in each operation is written out.
pub fn restated(claim: Fm) -> Result<Proof> {
    names!(x, y);
    let (law, mut rules) = (equal_members.thm()?, Vec::new());
    for function in claim.functions() {
        let args = Vec::from_iter(function.params().iter().map(|&param| param.into()));
        let (call, other) = (function.apply(&args)?, Name::fresh_for(&args).into());
        for sides in [[(x, call), (y, other)], [(x, other), (y, call)]] {
            rules.push(Citation::Lemma(Lemma::from(&law.subst_pseudo(&sides)?), Vec::new()));
        }
    }
    let mut proof = Proof::new(claim);
    proof.simplify(&[&rules, &Subset])?;
    Ok(proof)
}
