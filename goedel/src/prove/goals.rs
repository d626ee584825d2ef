//! Taking a goal apart, so that each part can have a strategy of its own.

use hf_core::proof::Proof;
use hf_core::{Fm, Result, Thm};

use super::allowance::Allowance;
use crate::inductive::Inductive;
use crate::sets::OrdP;

/// The most quantifiers and premises that are opened in a row, and the most conjuncts split off.
const MAX_OPENED: usize = 64;
const MAX_PARTS: usize = 8;

/// A goal with its leading `All`s fixed and its premises assumed, and the conjuncts of what is
/// left.
pub struct Goals {
    whole: Proof,
    parts: Vec<Proof>,
}

impl Goals {
    pub fn new(goal: Fm, binders: &[&str], allowance: &mut Allowance) -> Result<Self> {
        let whole = open(Proof::new(goal), binders, allowance)?;
        let parts = conjuncts(whole.goal())
            .into_iter()
            .map(|part| open(whole.nested(part), &[], allowance));
        Ok(Self { parts: parts.collect::<Result<_>>()?, whole })
    }

    pub fn parts(&self) -> impl Iterator<Item = &Proof> {
        self.parts.iter()
    }

    /// The goal, from a proof of what is left of each part.
    pub fn finish(&self, proved: Vec<Thm>) -> Result<Thm> {
        let parts = self.parts.iter().zip(proved).map(|(part, th)| part.finish(Ok(th)));
        self.whole.finish(crate::lists::conjoin(&parts.collect::<Result<Vec<_>>>()?))
    }
}

/// Spellings for the variables of the leading `All`s, beginning with the user's.
pub fn spellings<'a>(binders: &'a [&str]) -> impl Iterator<Item = &'a str> {
    binders.iter().copied().chain(["x", "y", "z"].into_iter().cycle())
}

/// Fixes the variable of a leading `All`, and says if there was one that could be afforded.
pub fn fix<'a>(
    proof: &mut Proof,
    spellings: &mut impl Iterator<Item = &'a str>,
    allowance: &mut Allowance,
) -> Result<bool> {
    let is_possible = proof.goal().as_all().is_some() && allowance.take(1, proof.goal());
    if is_possible {
        proof.fix(spellings.next().unwrap_or("x"))?;
    }
    Ok(is_possible)
}

fn open(mut proof: Proof, binders: &[&str], allowance: &mut Allowance) -> Result<Proof> {
    let mut spellings = spellings(binders);
    for _ in 0..MAX_OPENED {
        if proof.goal().as_imp().is_some() {
            // Induction looks for facts such as `OrdP x`, so each conjunct is a fact of its own.
            let premise = proof.suppose()?;
            for fact in crate::lists::conjuncts(&premise, conjuncts(premise.concl()).len())? {
                proof.note(None, &fact);
            }
        } else if !fix(&mut proof, &mut spellings, allowance)? {
            break;
        }
    }
    // Conjunctions may be nested in any way.
    let ordinal = OrdP.definition()?;
    proof.split(&|a| a.as_pred().is_some_and(|(p, _)| p == ordinal || Inductive::of(p).is_some()))
}

fn conjuncts(mut a: Fm) -> Vec<Fm> {
    let mut parts = Vec::new();
    while let Some((first, rest)) = a.as_and().filter(|_| parts.len() + 1 < MAX_PARTS) {
        parts.push(first);
        a = rest;
    }
    parts.push(a);
    parts
}
