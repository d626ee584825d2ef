//! Reading a formula of HF as a modal formula.
//!
//! A code has no predicates, so the reading sees through them everywhere: two formulas with one
//! unfolding have one reading. What the kernel needs to know of that is kept, as *bridges*.

use hf_core::support::deep;
use hf_core::{Definition, Error, Fm, Matcher, Name, Result, Thm, Tm};
use rustc_hash::FxHashMap;

use super::Modal;
use crate::coded_syntax::metatheory::prove_SentenceP;
use crate::coded_syntax::predicates::Q_Imp;
use crate::provability::metatheory::PfP_with_deduction;
use crate::provability::{PfP, PfP_with};

/// The most distinct nodes in a code. A proof may need the code of that, with eight times as many.
const MOST_NODES: usize = 2_000_000;

/// Refuses a code that is too large to quote again.
fn check_size(nodes: usize) -> Result<()> {
    if nodes > MOST_NODES {
        return Err(Error::Refused(format!(
            "a code here has {nodes} distinct nodes, and the limit of `gl` is {MOST_NODES}: each \
             `PfP (quot …)` multiplies them by eight, so state the goal for all sentences with \
             `goedel::modal::Box`, or give it to `goedel gl`"
        )));
    }
    Ok(())
}

#[derive(Default)]
pub struct Reading {
    /// By the formula, and whether it is outside any code.
    formulas: FxHashMap<(Fm, bool), Modal>,
    /// The atom for each unfolded formula, and the other way round.
    atoms: FxHashMap<Fm, Name>,
    pub unfoldings: FxHashMap<Name, Fm>,
    /// The form in which the kernel is told of each atom and box.
    usual: FxHashMap<Modal, Fm>,
    /// Formulas outside any code, each with another that differs only in which predicates are
    /// folded.
    pub bridges: Vec<(Fm, Fm)>,
    /// The e and x of each `PfP_with e x` that is about sentences.
    pub extensions: Vec<(Tm, Tm)>,
}

impl Reading {
    /// The reading of a formula that the kernel will reason about.
    pub fn outer(&mut self, a: Fm) -> Result<Modal> {
        self.read(a, true)
    }

    /// The reading of a formula that is only quoted or shown.
    pub fn inner(&mut self, a: Fm) -> Result<Modal> {
        self.read(a, false)
    }

    fn read(&mut self, a: Fm, is_outer: bool) -> Result<Modal> {
        if let Some(&known) = self.formulas.get(&(a, is_outer)) {
            return Ok(known);
        }
        let modal = deep(|| -> Result<Modal> {
            Ok(match a {
                _ if a == Fm::fls() => Modal::FALSE,
                _ if let Some(b) = a.as_neg() => self.read(b, is_outer)?.negated(),
                _ if let Some((b, c)) = a.as_or() => {
                    self.read(b, is_outer)?.or(self.read(c, is_outer)?)
                }
                _ if a.as_pred().is_some() && !is_provability(a)? => {
                    self.bridges.extend(is_outer.then(|| (a, a.unfold())));
                    self.read(a.unfold(), is_outer)?
                }
                _ => {
                    let (modal, folded) = self.leaf(a)?;
                    if is_outer {
                        let usual = *self.usual.entry(modal).or_insert(folded);
                        self.bridges.extend((usual != a).then_some((a, usual)));
                    }
                    modal
                }
            })
        })?;
        self.formulas.insert((a, is_outer), modal);
        Ok(modal)
    }

    /// A box or an atom, and the formula with `PfP` or `PfP_with` folded if it is one of those.
    fn leaf(&mut self, a: Fm) -> Result<(Modal, Fm)> {
        let folded = if a.as_pred().is_some() { a } else { fold_provability(a)? };
        let codes = folded.as_pred().map_or(&[][..], |(_, args)| args);
        let sentences =
            codes.iter().map(|&code| sentence(code)).collect::<Result<Option<Vec<_>>>>()?;
        if let Some([b]) = sentences.as_deref() {
            return Ok((self.inner(*b)?.boxed(), folded));
        }
        let (unfolded, new) = (a.unfold_all(), Name::nth(self.atoms.len() as u64));
        let p = *self.atoms.entry(unfolded).or_insert(new);
        if p == new {
            self.unfoldings.insert(p, unfolded);
            if let (Some(_), &[e, x]) = (sentences, codes) {
                self.extensions.push((e, x));
            }
        }
        Ok((Modal::atom(p), folded))
    }
}

pub fn provability() -> Result<[Definition; 2]> {
    Ok([PfP.definition()?, PfP_with.definition()?])
}

fn is_provability(a: Fm) -> Result<bool> {
    let predicates = provability()?;
    Ok(a.as_pred().is_some_and(|(p, _)| predicates.contains(&p)))
}

/// `PfP x` or `PfP_with e x` if `a` unfolds to the same, and else `a`.
pub fn fold_provability(a: Fm) -> Result<Fm> {
    for predicate in provability()? {
        let pattern = memoised!(fn(Fm) -> Fm, predicate.head(), Ok(predicate.head().unfold_all()))?;
        let mut matcher = Matcher::default();
        if matcher.formula(pattern, a.unfold_all()) {
            return Ok(predicate.head().subst_all(matcher.map()));
        }
    }
    Ok(a)
}

/// The sentence whose code this is, if there is one.
pub fn sentence(code: Tm) -> Result<Option<Fm>> {
    check_size(code.node_count())?;
    Ok(code.decode_fm().ok().filter(|a| a.is_ground() && a.quot() == Ok(code)))
}

/// `PfP_with e x IFF PfP (Q_Imp e x)`, by which a theory's box is one of HF.
pub fn deduction(e: Tm, x: Tm) -> Result<Fm> {
    try_fm!(PfP_with e x IFF PfP (Q_Imp e x))
}

/// Its proof.
pub fn prove_deduction(e: Tm, x: Tm) -> Result<Thm> {
    let is_sentence = memoised!(fn(Tm) -> Thm, e, prove_SentenceP(e))?;
    PfP_with_deduction.prove(deduction(e, x)?, &[&is_sentence])
}
