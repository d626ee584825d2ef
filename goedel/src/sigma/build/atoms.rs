//! `IN`, `EQ`, `SUBS` and `OrdP` of terms with no variables, and their negations.
//!
//! The values of the terms choose a rule whose premises are true, and those are proved in turn. So
//! each function here must be given a true goal. The terms need not be canonical. Numerals and
//! pairs have rules of their own, so that neither is taken apart member by member.

use hf_core::model::Set;
use hf_core::{Fm, Thm, Tm};

use super::Builder;
use crate::sets::*;
use crate::sigma::error::{Attempt, SigmaError};
use crate::sigma::values::{layers, members};

theorem! {
    Mem_last: {x EQ z} |- x IN Eats y z by auto;
    Subset_rest: {Eats x y SUBS z} |- x SUBS z by auto(Subset);
    Subset_one_more: {x SUBS z, y IN z} |- Eats x y SUBS z by auto(Subset);
    OrdP_Subset_of_Mem: {OrdP y, x IN y} |- x SUBS y by auto(OrdP);

    not_Mem_Eats: {Neg (x IN y), Neg (x EQ z)} |- Neg (x IN Eats y z) by auto;
    not_Mem_of_Subset: {y SUBS x} |- Neg (x IN y) by auto(Subset, Mem_irrefl);
    not_Mem_OrdP: {OrdP y, Neg (OrdP x)} |- Neg (x IN y) by auto(OrdP_Mem);
    not_Subset: {z IN x, Neg (z IN y)} |- Neg (x SUBS y) by auto(Subset);

    not_Eq_sym: {Neg (y EQ x)} |- Neg (x EQ y) by auto;
    not_Eq_of_not_Subset: {Neg (x SUBS y)} |- Neg (x EQ y) by auto(Subset_refl);
    not_Eq_OrdP: {OrdP x, Neg (OrdP y)} |- Neg (x EQ y) by auto;
    not_Eq_first: {Neg (a EQ c)} |- Neg (HPair a b EQ HPair c d) by auto;
    not_Eq_second: {Neg (b EQ d)} |- Neg (HPair a b EQ HPair c d) by auto;

    not_OrdP_of_member: {y IN x, Neg (OrdP y)} |- Neg (OrdP x) by auto(OrdP_Mem);
    not_OrdP_of_gap: {y IN x, Neg (y SUBS x)} |- Neg (OrdP x) by auto(OrdP);
}

impl Builder {
    fn value(&mut self, t: Tm) -> Set {
        self.search.values.of(t)
    }

    fn is_ordinal(&mut self, t: Tm) -> bool {
        self.value(t).as_ordinal().is_some()
    }

    /// `n`, if `t` is `ORD_OF n`.
    fn numeral(&mut self, t: Tm) -> Option<usize> {
        self.value(t).as_ordinal().filter(|_| self.search.values.canonical(t) == t)
    }

    /// A member of `t`, as it is spelt there, whose value passes the test.
    fn member_that(&mut self, t: Tm, test: impl Fn(Set) -> bool) -> Option<Tm> {
        members(t).find(|&member| test(self.value(member)))
    }

    /// `⊢ t IN u`.
    pub(super) fn member(&mut self, t: Tm, u: Tm) -> Attempt<Thm> {
        if let (Some(m), Some(n)) = (self.numeral(t), self.numeral(u))
            && m + 1 < n
        {
            // Going by the roundest number between them, all such facts share n log n steps.
            let low_bits = (m ^ (n - 1)).ilog2();
            let k = Tm::ordinal((n - 1) >> low_bits << low_bits);
            return self.by(&OrdP_trans, fm!(t IN u), [fm!(OrdP u), fm!(t IN k), fm!(k IN u)]);
        }
        // Each inner part of `u` is shown to be a subset once, for all the members.
        let (value, mut part) = (self.value(t), u);
        for (rest, last) in layers(u) {
            if self.value(last) == value {
                let found = self.by(&Mem_last, fm!(t IN part), [fm!(t EQ last)])?;
                if part == u {
                    return Ok(found);
                }
                return Ok(Subset_Mem.apply(&[&self.truth(fm!(part SUBS u))?, &found])?);
            }
            let inclusion = fm!(rest SUBS u);
            if !self.proved.contains_key(&inclusion) {
                self.search.budget.spend(1)?;
                let th = self.by(&Subset_rest, inclusion, [fm!(part SUBS u)])?;
                self.proved.insert(inclusion, th);
            }
            part = rest;
        }
        Err(SigmaError::NoDerivation(true))
    }

    /// `⊢ Neg (t IN u)`.
    pub(super) fn non_member(&mut self, t: Tm, u: Tm) -> Attempt<Thm> {
        let goal = fm!(Neg (t IN u));
        let Some((rest, last)) = u.as_eats() else { return Ok(Thm::not_mem_zero(t)?) };
        match (self.is_ordinal(t), self.is_ordinal(u)) {
            (true, true) => self.by(&not_Mem_of_Subset, goal, [fm!(u SUBS t)]),
            (false, true) => self.by(&not_Mem_OrdP, goal, [fm!(OrdP u), fm!(Neg (OrdP t))]),
            _ => self.by(&not_Mem_Eats, goal, [fm!(Neg (t IN rest)), fm!(Neg (t EQ last))]),
        }
    }

    /// `⊢ t EQ u`.
    pub(super) fn equal(&mut self, t: Tm, u: Tm) -> Attempt<Thm> {
        if t == u {
            Ok(Thm::refl(t)?)
        } else if let (Some((a, b)), Some((c, d))) = (t.as_pair(), u.as_pair()) {
            Ok(self.truth(fm!(a EQ c))?.pair_cong(&self.truth(fm!(b EQ d))?)?)
        } else if let (Some(m), Some(n)) = (t.as_succ(), u.as_succ()) {
            let below = self.truth(fm!(m EQ n))?;
            Ok(below.eats_cong(&below)?)
        } else {
            self.by(&Subset_antisym, fm!(t EQ u), [fm!(t SUBS u), fm!(u SUBS t)])
        }
    }

    /// `⊢ Neg (t EQ u)`.
    pub(super) fn unequal(&mut self, t: Tm, u: Tm) -> Attempt<Thm> {
        let goal = fm!(Neg (t EQ u));
        if let (Some((a, b)), Some((c, d))) = (t.as_pair(), u.as_pair()) {
            return match self.value(a) == self.value(c) {
                false => self.by(&not_Eq_first, goal, [fm!(Neg (a EQ c))]),
                true => self.by(&not_Eq_second, goal, [fm!(Neg (b EQ d))]),
            };
        }
        match (self.is_ordinal(t), self.is_ordinal(u)) {
            (true, false) => self.by(&not_Eq_OrdP, goal, [fm!(OrdP t), fm!(Neg (OrdP u))]),
            // The greater set is no subset of the other.
            (x, y) if x == y && self.value(t) > self.value(u) => {
                self.by(&not_Eq_of_not_Subset, goal, [fm!(Neg (t SUBS u))])
            }
            _ => self.by(&not_Eq_sym, goal, [fm!(Neg (u EQ t))]),
        }
    }

    /// `⊢ t SUBS u`.
    pub(super) fn subset(&mut self, t: Tm, u: Tm) -> Attempt<Thm> {
        let goal = fm!(t SUBS u);
        match t.as_eats() {
            _ if t == u => self.by(&Subset_refl, goal, []),
            None => self.by(&Zero_Subset, goal, []),
            _ if self.numeral(t).zip(self.numeral(u)).is_some() => {
                self.by(&OrdP_Subset_of_Mem, goal, [fm!(OrdP u), fm!(t IN u)])
            }
            Some((rest, last)) => {
                self.by(&Subset_one_more, goal, [fm!(rest SUBS u), fm!(last IN u)])
            }
        }
    }

    /// `⊢ Neg (t SUBS u)`.
    pub(super) fn non_subset(&mut self, t: Tm, u: Tm) -> Attempt<Thm> {
        let set = self.value(u);
        let z = self.member_that(t, |z| !set.contains(z)).ok_or(SigmaError::NoDerivation(false))?;
        self.by(&not_Subset, fm!(Neg (t SUBS u)), [fm!(z IN t), fm!(Neg (z IN u))])
    }

    /// `⊢ OrdP t`.
    pub(super) fn ordinal(&mut self, t: Tm) -> Attempt<Thm> {
        let numeral = self.search.values.canonical(t);
        self.respelt(numerals::ordinal(numeral)?, fm!(OrdP t))
    }

    /// `⊢ Neg (OrdP t)`.
    pub(super) fn non_ordinal(&mut self, t: Tm) -> Attempt<Thm> {
        let goal: Fm = fm!(Neg (OrdP t));
        if t.as_pair().is_some() {
            return self.by(&HPair_not_OrdP, goal, []);
        }
        if let Some(y) = self.member_that(t, |y| y.as_ordinal().is_none()) {
            return self.by(&not_OrdP_of_member, goal, [fm!(y IN t), fm!(Neg (OrdP y))]);
        }
        // A set of ordinals that is not one lacks something below its greatest member.
        let greatest = self.value(t).members().next();
        let y =
            self.member_that(t, |y| Some(y) == greatest).ok_or(SigmaError::NoDerivation(false))?;
        self.by(&not_OrdP_of_gap, goal, [fm!(y IN t), fm!(Neg (y SUBS t))])
    }
}
