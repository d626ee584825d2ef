//! Every Σ formula is equivalent to a strict one (§3.3).
//!
//! The paper's induction on the sizes of two terms takes exponential time. Here each argument that
//! is not a variable of its own is named instead: `A(t)` becomes `Ex x (x EQ t AND A(x))`, and
//! `x EQ t` is made strict once for each distinct `t`.
//!
//! Invariants:
//! - A strict form has no free variable that its original lacks.
//! - The strict side of a [`Twin`] is only ever applied to distinct variables, so it stays strict.
//! - Each distinct formula, term and predicate is reduced once.

mod twins;

use hf_core::support::deep;
use hf_core::{Equivalence, Error, Fm, FmView, Name, Nominal, Result, Thm, Tm, TmView};
use rustc_hash::FxHashMap;

use super::{SigmaError, ss_fm};
use crate::lists::{all2_mono, terms};
use twins::{Eats_strict_iff, Eq_strict_iff, Twin, Zero_strict_iff};

/// A strict Σ formula, and the proof that it says the same as the one it was made from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Strict {
    /// It satisfies [`ss_fm`], and has no free variable that the original lacks.
    pub formula: Fm,
    /// `⊢ original IFF formula`.
    pub thm: Thm,
}

/// A strict equivalent of the Σ formula `a`, or [`SigmaError::NotSigma`].
///
/// A predicate `P` that is not strict already becomes a folded predicate `P_strict`.
#[hf_macros::listed(sigma)]
pub fn strict(a: Fm) -> Result<Strict, SigmaError> {
    let equivalence = match a.non_sigma_part() {
        None => Reducer::default().formula(a)?,
        Some(_) if ss_fm(a) => Equivalence::identity(a)?,
        Some(why) => return Err(SigmaError::NotSigma(why)),
    };
    Ok(Strict { formula: equivalence.result, thm: equivalence.iff()? })
}

/// The recursion, and what it has done so far. In the comments, A' is the strict form of A.
#[derive(Default)]
struct Reducer {
    formulas: FxHashMap<Fm, Equivalence>,
    /// For `z EQ t`, where `z` is the least name that is fresh for `t`.
    terms: FxHashMap<Tm, Equivalence>,
}

impl Reducer {
    fn formula(&mut self, a: Fm) -> Result<Equivalence> {
        if let Some(known) = self.formulas.get(&a) {
            return Ok(known.clone());
        }
        let found = deep(|| self.by_shape(a))?;
        let found = if found.is_identity() { Equivalence::identity(a)? } else { found };
        self.formulas.insert(a, found.clone());
        Ok(found)
    }

    fn by_shape(&mut self, a: Fm) -> Result<Equivalence> {
        match a.view() {
            FmView::Mem(t, u) if t.as_var().and(u.as_var()).is_some() => Equivalence::identity(a),
            FmView::Mem(t, u) => self.instance(&Twin::membership()?, &[t, u]),
            FmView::Eq(t, u) => match t.as_var() {
                Some(z) if !u.mentions(z) => self.value(z, u),
                _ => self.instance(&Twin::stated(&Eq_strict_iff)?, &[t, u]),
            },
            FmView::Pred(p, args) => self.instance(&Twin::of(p)?, args),
            FmView::Disj(b, c) => self.formula(b)?.or(&self.formula(c)?),
            FmView::Ex(x, body) => self.formula(body)?.exists(x),
            FmView::Neg(_) if let Some((b, c)) = a.as_and() => self.conjunction(b, c),
            FmView::Neg(_) => self.universal(a),
        }
    }

    fn conjunction(&mut self, a: Fm, b: Fm) -> Result<Equivalence> {
        Equivalence::lift([&self.formula(a)?, &self.formula(b)?], |[(a, left), (b, right)]| {
            // {A AND B} ⊢ A', and the same for B'.
            let both = Thm::assume(a.and(b));
            let (left, right) = (left.mp(&both.and_left()?)?, right.mp(&both.and_right()?)?);
            // ⊢ A AND B IMP A' AND B'
            Ok(left.and_intro(&right)?.discharge(both.concl()))
        })
    }

    /// The paper's `All2_term_Iff`. A variable that is free in the body is renamed as a term is.
    fn universal(&mut self, a: Fm) -> Result<Equivalence> {
        let (bound, body) = a.as_all2().ok_or_else(|| Error::Refused(format!("`{a}` is not Σ")))?;
        let x = Name::fresh_for(&a);
        let body = body.at(x);
        let allowed = bound.as_var().filter(|&y| !body.mentions(y));
        let y = allowed.unwrap_or_else(|| Name::fresh_for(&(a, x)));
        let all =
            Equivalence::lift([&self.formula(body)?], |[(_, th)]| all2_mono(th, x, y.into()))?;
        if allowed.is_some() { Ok(all) } else { self.named(&all, y, bound) }
    }

    /// For `z EQ t`, where `z` is fresh for `t`.
    fn value(&mut self, z: Name, t: Tm) -> Result<Equivalence> {
        let least = Name::fresh_for(&t);
        if !self.terms.contains_key(&t) {
            let found = deep(|| match t.as_pair() {
                Some((x, y)) => self.instance(Twin::pair()?, &[least.into(), x, y]),
                None => self.equation(least, t),
            })?;
            self.terms.insert(t, found);
        }
        Ok(self.terms[&t].subst(&[(least, z.into())]))
    }

    /// As [`value`](Self::value), by the outermost primitive constructor.
    fn equation(&mut self, z: Name, t: Tm) -> Result<Equivalence> {
        let z = z.into();
        match t.view() {
            TmView::Zero => self.instance(&Twin::stated(&Zero_strict_iff)?, &[z]),
            TmView::Var(_) => self.instance(&Twin::stated(&Eq_strict_iff)?, &[z, t]),
            TmView::Eats(x, y) => self.instance(&Twin::stated(&Eats_strict_iff)?, &[z, x, y]),
        }
    }

    /// For the twin's original at `args`, each of which is named unless it is a variable.
    /// A repeated one is named too, since it could become a bound that is free in its body.
    fn instance(&mut self, twin: &Twin, args: &[Tm]) -> Result<Equivalence> {
        let mut names: Vec<Name> = Vec::new();
        for t in args {
            let own = t.as_var().filter(|x| !names.contains(x));
            names.push(own.unwrap_or_else(|| Name::fresh_for(&(args.to_vec(), names.clone()))));
        }
        let map: Vec<_> = twin.params.iter().copied().zip(terms(&names)).collect();
        let mut others = names.into_iter().zip(args).filter(|&(x, &t)| t != x.into());
        others.try_fold(twin.equivalence.subst(&map), |inner, (x, &t)| self.named(&inner, x, t))
    }

    /// From an equivalence for `A`, one for `A(x ::= t)`, where `x` is fresh for `t`. Its strict
    /// side is `Ex x (V AND A')`, where V is the strict form of `x EQ t`.
    fn named(&mut self, inner: &Equivalence, x: Name, t: Tm) -> Result<Equivalence> {
        let (value, at) = (self.value(x, t)?, [(x, t)]);
        let both = Thm::assume(value.result.and(inner.result));

        // {A(x ::= t)} ⊢ Ex x (V AND A'), with the witness t.
        let denotes = value.forward.subst(&at).mp(&Thm::refl(t)?)?;
        let holds = inner.forward.subst(&at).undischarge()?;
        let forward = denotes.and_intro(&holds)?.ex_intro(Fm::ex(x, both.concl()), t)?;

        // {V AND A'} ⊢ x EQ t, and A, and so A(x ::= t).
        let equation = value.backward.mp(&both.and_left()?)?;
        let original = inner.backward.mp(&both.and_right()?)?;
        let backward = equation.formula_cong(x, inner.original)?.mp(&original)?;

        Ok(Equivalence::new(
            forward.discharge(backward.concl()),
            backward.discharge(both.concl()).exists(x)?,
        ))
    }
}
