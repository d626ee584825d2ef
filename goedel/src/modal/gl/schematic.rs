//! A modal proof, for all sentences at once: each atom is a variable, and each box has a name.

use hf_core::pseudo::Naming;
use hf_core::{Error, Name, Result, Thm, Tm};

use super::Modal;
use super::derivation::{Derivation, Realisation};
use super::search::Argument;
use crate::coded_syntax::metatheory::SentenceP;
use crate::modal::boxes::{Box, BoxP_of_graph};
use crate::provability::PfP;

impl Realisation for Naming {
    fn atom(&mut self, p: Name) -> Result<Thm> {
        Ok(Thm::assume(try_fm!(SentenceP p)?))
    }

    fn boxed(&mut self, x: Tm, is_sentence: &Thm) -> Result<Thm> {
        BoxP_of_graph.apply(&[is_sentence, &self.graph(try_ptm!(Box x)?)?])
    }

    fn theorem(&mut self, _: usize) -> Result<Thm> {
        Err(Error::Refused("a proof for all sentences has no theorems to use".into()))
    }
}

/// `{SentenceP p, …} ⊢ PfP A*`.
pub fn derive(a: Modal, argument: &Argument) -> Result<Thm> {
    let mut naming = Naming::new();
    a.atoms().iter().for_each(|p| naming.avoid(p));
    let mut derivation = Derivation::new(argument, &[], naming);
    // {SentenceP p, …, Box x b, …} ⊢ PfP A*, with the names.
    let named = derivation.provable(a, &argument.grounds)?;

    let mut naming = derivation.realisation;
    let (th, mut hypotheses) = match try_fm!(PfP {a.code()?}) {
        Ok(statement) => (naming.conclude(&named, statement)?, Vec::new()),
        // There are too many applications for one atom.
        Err(_) => (named, naming.hypotheses().to_vec()),
    };
    for p in a.atoms() {
        hypotheses.push(try_fm!(SentenceP p)?);
    }
    hypotheses.retain(|h| !th.hyps().contains(h));
    Ok(hypotheses.into_iter().try_fold(th, |th, h| th.weaken(h))?)
}
