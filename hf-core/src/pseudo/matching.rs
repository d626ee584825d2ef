//! Matching in which a variable may stand for a pseudo-term.

use super::{Naming, PseudoTm};
use crate::Result;
use crate::derived::matches;
use crate::kernel::Thm;
use crate::syntax::{Fm, Name, Node, Tm};

/// As [`Matcher`](crate::Matcher), on formulas as they are written.
#[derive(Clone, Debug, Default)]
pub struct PseudoMatcher(Vec<(Name, PseudoTm)>);

impl PseudoMatcher {
    /// Extends the substitution so that it turns `pattern` into `target`, or else leaves it be.
    pub fn formula(&mut self, pattern: Fm, target: Fm) -> bool {
        self.attempt(pattern.written(), target.written())
            || self.attempt(pattern.node(), target.node())
    }

    /// As [`formula`](Self::formula), for terms.
    pub fn term(&mut self, pattern: PseudoTm, target: PseudoTm) -> bool {
        self.attempt(pattern.0, target.0)
    }

    /// What `x` has been matched with.
    pub fn get(&self, x: Name) -> Option<PseudoTm> {
        self.0.iter().find(|entry| entry.0 == x).map(|entry| entry.1)
    }

    /// The substitution so far.
    pub fn map(&self) -> &[(Name, PseudoTm)] {
        &self.0
    }

    fn attempt(&mut self, pattern: Node, target: Node) -> bool {
        let before = self.0.len();
        let matched = matches(pattern, target, |x, value| match self.get(x) {
            Some(old) => old.0 == value,
            None => {
                self.0.push((x, PseudoTm(value)));
                value.loose() == 0
            }
        });
        if !matched {
            self.0.truncate(before);
        }
        matched
    }
}

/// # Pseudo-terms
impl Thm {
    /// `Hσ ⊢ Aσ` from `H ⊢ A`, where σ may have pseudo-terms.
    pub fn subst_pseudo(&self, map: &[(Name, PseudoTm)]) -> Result<Thm> {
        let real: Option<Vec<_>> = map.iter().map(|&(x, t)| Some((x, t.to_tm()?))).collect();
        if let Some(real) = real {
            return Ok(self.subst(&real));
        }
        let is_changed = |h: &Fm| map.iter().any(|&(x, _)| h.node().mentions(x));
        let changed = Vec::from_iter(self.hyps().iter().copied().filter(is_changed));
        let closed = self.discharge_all(&changed);
        let goal = closed.concl().subst_pseudo(map)?;
        let mut naming = Naming::new();
        naming.avoid_theorem(&closed);
        map.iter().for_each(|(_, t)| naming.avoid(t));
        let names: Vec<(Name, Tm)> = map.iter().map(|&(x, t)| (x, naming.term(t))).collect();
        let instance = naming.conclude(&closed.subst(&names), goal)?;
        Ok(changed.iter().try_fold(instance, |th, _| th.undischarge())?)
    }

    /// `goal`, which is `Ex x A`, from `A(x ::= witness)`.
    pub fn ex_intro_pseudo(&self, goal: Fm, witness: PseudoTm) -> Result<Thm> {
        if let Some(witness) = witness.to_tm() {
            return Ok(self.ex_intro(goal, witness)?);
        }
        let x = Name::fresh_for(&goal);
        let special = Thm::axiom(crate::kernel::Axiom::Special(goal, x.into()))?;
        Ok(special.subst_pseudo(&[(x, witness)])?.mp(self)?)
    }
}
