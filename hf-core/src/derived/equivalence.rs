//! An equivalence, kept as two implications so that no step has to take an `IFF` apart.

use crate::Result;
use crate::kernel::Thm;
use crate::syntax::{Fm, Name, Tm};

/// `original IMP result` and `result IMP original`.
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Equivalence {
    pub original: Fm,
    pub result: Fm,
    pub forward: Thm,
    pub backward: Thm,
}

impl Equivalence {
    /// From the two implications.
    pub fn new(forward: Thm, backward: Thm) -> Self {
        let (original, result) = forward.concl().as_imp().unwrap_or((Fm::fls(), Fm::fls()));
        Self { original, result, forward, backward }
    }

    /// From `A IFF B`.
    pub fn of_iff(iff: &Thm) -> Result<Self> {
        Ok(Self::new(iff.iff_forward()?, iff.iff_backward()?))
    }

    /// Between `a` and itself.
    pub fn identity(a: Fm) -> Result<Self> {
        let same = Thm::excluded_middle(a)?;
        Ok(Self::new(same.clone(), same))
    }

    /// From `a` to `Neg (Neg a)`.
    pub fn double_negation(a: Fm) -> Result<Self> {
        let twice = a.negated().negated();
        Ok(Self::new(
            Thm::assume(a).double_neg_intro()?.discharge(a),
            Thm::assume(twice).double_neg_elim()?.discharge(twice),
        ))
    }

    /// Whether the two sides are the same.
    pub fn is_identity(&self) -> bool {
        self.original == self.result
    }

    /// `original IFF result`.
    pub fn iff(&self) -> Result<Thm> {
        Ok(self.forward.iff_intro(&self.backward)?)
    }

    /// The other way round.
    pub fn reversed(self) -> Self {
        Self::new(self.backward, self.forward)
    }

    /// This, and then one that begins with its result.
    pub fn then(self, next: Self) -> Result<Self> {
        Ok(match (self.is_identity(), next.is_identity()) {
            (true, _) => next,
            (_, true) => self,
            _ => Self::new(
                self.forward.imp_trans(&next.forward)?,
                next.backward.imp_trans(&self.backward)?,
            ),
        })
    }

    /// An instance.
    pub fn subst(&self, map: &[(Name, Tm)]) -> Self {
        if map.iter().all(|&(x, t)| t == x.into()) {
            return self.clone();
        }
        Self::new(self.forward.subst(map), self.backward.subst(map))
    }

    /// Between the negations.
    pub fn negated(&self) -> Result<Self> {
        Ok(Self::new(self.backward.contrapose()?, self.forward.contrapose()?))
    }

    /// Between the disjunctions.
    pub fn or(&self, right: &Self) -> Result<Self> {
        Self::lift([self, right], |[(_, left), (_, right)]| Ok(left.or_mono(right)?))
    }

    /// Between `Ex x original` and `Ex x result`, where `x` is free in no hypothesis.
    pub fn exists(&self, x: Name) -> Result<Self> {
        Self::lift([self], |[(_, th)]| Ok(th.ex_mono(x)?))
    }

    /// Applies a monotone connective, whose rule takes an implication for each part.
    pub fn lift<const N: usize>(
        parts: [&Self; N],
        rule: impl Fn([(Fm, &Thm); N]) -> Result<Thm>,
    ) -> Result<Self> {
        Ok(Self::new(
            rule(parts.map(|part| (part.original, &part.forward)))?,
            rule(parts.map(|part| (part.result, &part.backward)))?,
        ))
    }
}
