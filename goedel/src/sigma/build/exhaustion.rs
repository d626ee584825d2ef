//! Showing that facts about some unknowns cannot all hold, by going through the values that they
//! leave.
//!
//! It follows the search's own moves, with a theorem for each. An unknown is a variable, and to
//! give it a value is to rewrite with an equation. Nothing is guessed, so where the search would
//! have to guess there is no derivation.

use hf_core::model::Set;
use hf_core::support::deep;
use hf_core::{Fm, Function, Name, Nominal, Thm, Tm};

use super::Builder;
use crate::sets::*;
use crate::sigma::error::{Attempt, SigmaError};
use crate::sigma::library::Reach;
use crate::sigma::search::vague;
use crate::sigma::values::members;

theorem! {
    Mem_of_Eats: {Eats r m EQ s} |- m IN s by auto;
    rest_of_Eats: {Eats r m EQ s, Eats t m EQ s, Neg (m IN t)} |- r EQ s OR r EQ t by auto(Mem_ext);
    OrdP_of_HPair: {HPair a b EQ s, OrdP s} |- Fls by auto(HPair_not_OrdP);
    Mem_cases: {x IN Eats r m} |- x EQ m OR x IN r by auto;
}

/// What can be done with a fact. They are tried in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Move {
    /// It is taken apart, with no cases.
    Simplify,
    /// It gives a variable its value, or says that two constructions are equal.
    Equation,
    /// It has no unknowns.
    Test,
    /// It is about a function, or a single-valued predicate, whose inputs are known.
    Evaluate,
    /// Something is in an `Eats`, or an `Eats` is a known set.
    Pick,
    Expand,
    Branch,
    /// It is about an inductive predicate, whose arguments are this [`vague`].
    Call(usize),
}

impl Builder {
    /// `⊢ Neg a`, where `a` is an `Ex`, or is about a function or an inductive predicate.
    pub(super) fn exhausted(&mut self, a: Fm) -> Attempt<Thm> {
        let given = Thm::assume(a);
        let absurd = if a.as_ex().is_some() {
            self.opened(&given, Vec::new())?
        } else if let Some(equation) = self.evaluated(&given)? {
            self.absurd(vec![equation])?
        } else {
            self.called(&given, &[])?.ok_or(SigmaError::NoDerivation(false))?
        };
        Ok(absurd.neg_intro(a)?)
    }

    /// `Fls`, from facts that cannot all hold. The newest is last.
    pub(super) fn absurd(&mut self, facts: Vec<Thm>) -> Attempt<Thm> {
        self.search.budget.spend(1 + facts.len())?;
        let mut moves = Vec::from_iter(
            facts
                .iter()
                .enumerate()
                .rev()
                .filter_map(|(n, th)| Some((self.move_for(th.concl())?, n))),
        );
        moves.sort_by_key(|&(kind, _)| kind);
        for (kind, place) in moves {
            let mut others = facts.clone();
            let fact = others.remove(place);
            if let Some(absurd) = deep(|| self.make(kind, &fact, others))? {
                return Ok(absurd);
            }
        }
        Err(SigmaError::NoDerivation(false))
    }

    fn move_for(&self, a: Fm) -> Option<Move> {
        let denied = a.as_neg();
        Some(match denied.unwrap_or(a).as_pred() {
            Some((p, args)) if denied.is_none() && self.inversions.is_hypothesis(p) => {
                Move::Call(vague(args))
            }
            _ if denied.is_some_and(|b| b.as_neg().is_some() || b.as_or().is_some())
                && self.is_open(a) =>
            {
                Move::Simplify
            }
            _ if !self.is_open(a) => Move::Test,
            _ if a.as_ex().is_some() => Move::Simplify,
            _ if let Some((t, u)) = a.as_equal() => equating(t, u).or(equating(u, t))?,
            _ if let Some((_, set)) = a.as_mem() => set.as_var().is_none().then_some(Move::Pick)?,
            _ if a.as_or().is_some() => Move::Branch,
            _ if let Some((bound, _)) = a.as_all2() => bound.is_ground().then_some(Move::Expand)?,
            Some((p, _)) if p == self.search.library.ordinal => return None,
            Some((p, args)) if Function::of(p).is_none() && !self.search.is_tabled(p, args) => {
                Move::Simplify
            }
            Some((p, args @ [inputs @ .., _])) if denied.is_none() => {
                match self.search.library.shortcut(p, |n| args[n].is_ground()) {
                    _ if Function::of(p).is_some() => {
                        inputs.iter().all(|t| t.is_ground()).then_some(Move::Evaluate)?
                    }
                    Some(shortcut) if matches!(shortcut.reach, Reach::Unique(_)) => Move::Evaluate,
                    _ => Move::Call(vague(args)),
                }
            }
            _ => return None,
        })
    }

    /// Whether it has to be taken apart, and cannot just be looked up.
    fn is_open(&self, a: Fm) -> bool {
        !a.is_ground() || self.inversions.is_under_way(a)
    }

    /// `Fls`, unless the move turns out not to be possible.
    fn make(&mut self, kind: Move, fact: &Thm, mut others: Vec<Thm>) -> Attempt<Option<Thm>> {
        let a = fact.concl();
        match kind {
            Move::Simplify if a.as_ex().is_some() => return self.opened(fact, others).map(Some),
            Move::Simplify => others.extend(parts(fact)?),
            Move::Equation => {
                let is_forward = a.as_equal().is_some_and(|(t, u)| equating(t, u) == Some(kind));
                return self
                    .equated(&if is_forward { fact.clone() } else { fact.sym()? }, others)
                    .map(Some);
            }
            Move::Test if self.search.settle(a)? => {}
            Move::Test => return Ok(Some(self.sentence(a, false)?.neg_elim(fact, Fm::fls())?)),
            Move::Evaluate => match self.evaluated(fact)? {
                Some(equation) => others.push(equation),
                None => return Ok(None),
            },
            Move::Pick => return self.picked(fact, others).map(Some),
            Move::Expand => {
                let bound = a.as_all2().map_or(Tm::ZERO, |(bound, _)| bound);
                for member in members(bound) {
                    others.push(fact.all2_elim(&self.truth(fm!(member IN bound))?)?);
                }
            }
            Move::Branch => return self.branched(fact, &others).map(Some),
            Move::Call(_) => return self.called(fact, &others),
        }
        self.absurd(others).map(Some)
    }

    /// By a new variable for the witness of `Ex x A`.
    fn opened(&mut self, fact: &Thm, mut others: Vec<Thm>) -> Attempt<Thm> {
        let formulas = others
            .iter()
            .chain([fact])
            .flat_map(|th| th.hyps().iter().copied().chain([th.concl()]));
        let x = Name::fresh_for(&Vec::from_iter(formulas));
        others.extend(fact.concl().as_ex().map(|body| Thm::assume(body.at(x))));
        Ok(fact.ex_elim(x, &self.absurd(others)?)?)
    }

    pub(super) fn branched(&mut self, fact: &Thm, others: &[Thm]) -> Attempt<Thm> {
        let (a, b) = fact.concl().as_or().ok_or(SigmaError::NoDerivation(false))?;
        let mut case = |side: Fm| self.absurd([others, &[Thm::assume(side)]].concat());
        Ok(fact.or_elim(&case(a)?, &case(b)?)?)
    }

    /// By an equation whose left side is a variable, a pair or a successor.
    fn equated(&mut self, equation: &Thm, mut others: Vec<Thm>) -> Attempt<Thm> {
        let (t, u) = equation.concl().as_equal().ok_or(SigmaError::NoDerivation(false))?;
        let canonical = if u.is_ground() { self.search.values.canonical(u) } else { u };
        let equation = if canonical == u {
            equation.clone()
        } else {
            equation.trans(&self.truth(fm!(u EQ canonical))?)?
        };
        match (t.as_var(), t.as_pair(), canonical.as_pair()) {
            _ if t == canonical => {}
            (Some(x), ..) => {
                for other in others.iter_mut().filter(|other| other.concl().mentions(x)) {
                    *other = equation.formula_cong(x, other.concl())?.mp(other)?;
                }
            }
            (_, Some(_), Some(_)) => others.push(HPair_inject.apply(&[&equation])?),
            _ if t.as_succ().and(canonical.as_succ()).is_some() => {
                others.push(SUCC_inject.apply(&[&equation])?)
            }
            (_, Some(_), _) if self.search.values.of(canonical).as_ordinal().is_some() => {
                return Ok(OrdP_of_HPair.apply(&[&equation, &self.truth(fm!(OrdP canonical))?])?);
            }
            _ => return self.picked(&equation, others),
        }
        self.absurd(others)
    }

    /// By `t IN u`, or by `Eats rest member EQ u` for a known u, either way round.
    fn picked(&mut self, fact: &Thm, mut others: Vec<Thm>) -> Attempt<Thm> {
        if let Some((t, set)) = fact.concl().as_mem() {
            if set == Tm::ZERO {
                return Ok(Thm::not_mem_zero(t)?.neg_elim(fact, Fm::fls())?);
            }
            return self.branched(&Mem_cases.apply(&[fact])?, &others);
        }
        let is_forward = fact.concl().as_equal().is_some_and(|(_, u)| u.is_ground());
        let equation = if is_forward { fact.clone() } else { fact.sym()? };
        let parts = equation.concl().as_equal().and_then(|(t, set)| Some((t.as_eats()?.1, set)));
        let (member, set) = parts.ok_or(SigmaError::NoDerivation(false))?;
        let is_member = Mem_of_Eats.apply(&[&equation])?;
        if !member.is_ground() || !self.search.settle(is_member.concl())? {
            // The equation waits until the member is known.
            others.push(equation);
            return self.picked(&is_member, others);
        }
        let (whole, last) = (self.search.values.of(set), self.search.values.of(member));
        let less = self.search.values.term(whole.difference(Set::empty().eats(last)));
        let facts =
            [self.truth(fm!(Eats less member EQ set))?, self.truth(fm!(Neg (member IN less)))?];
        self.branched(&rest_of_Eats.apply(&[&equation, &facts[0], &facts[1]])?, &others)
    }

    /// That the last argument is the right one, if the fact is about something single-valued.
    fn evaluated(&mut self, fact: &Thm) -> Attempt<Option<Thm>> {
        let Some((p, args @ [inputs @ .., _])) = fact.concl().as_pred() else { return Ok(None) };
        if let Some(function) = Function::of(p) {
            return Ok(Some(
                function.unique()?.apply(&[&self.application(function, inputs)?, fact])?,
            ));
        }
        if let Some(shortcut) = self.search.library.shortcut(p, |n| args[n].is_ground())
            && let Reach::Unique(unique) = shortcut.reach
            && let Some(found) = shortcut.fact(|&n| self.search.values.canonical(args[n]))?
            && let Some((_, [.., output])) = found.concl().as_pred()
        {
            let right = p.apply(&[inputs, &[*output]].concat()).map_err(hf_core::Error::from)?;
            return Ok(Some(unique.apply(&[&self.respelt(found, right)?, fact])?));
        }
        Ok(None)
    }
}

/// The move for `t EQ u`, by the form of `t`.
fn equating(t: Tm, u: Tm) -> Option<Move> {
    let both = |form: fn(Tm) -> bool| form(t) && (u.is_ground() || form(u));
    match t.as_var() {
        _ if t == u => Some(Move::Equation),
        Some(x) => (!u.mentions(x)).then_some(Move::Equation),
        None if t.is_ground() => None,
        None if t.as_pair().is_some()
            && u.is_ground()
            && u.as_pair().is_none()
            && u.as_succ().is_none() =>
        {
            Some(Move::Pick)
        }
        None if both(|t| t.as_pair().is_some())
            || (t.as_succ().is_some() && u.as_succ().is_some()) =>
        {
            Some(Move::Equation)
        }
        None => u.is_ground().then_some(Move::Pick),
    }
}

/// What a negation or an abbreviation comes to.
fn parts(fact: &Thm) -> Attempt<Vec<Thm>> {
    let Some(denied) = fact.concl().as_neg() else { return Ok(vec![fact.unfold()?]) };
    Ok(match denied.as_or() {
        _ if denied.as_neg().is_some() => vec![fact.double_neg_elim()?],
        Some((a, b)) => {
            let deny =
                |side: Fm, whole: Thm| fact.neg_elim(&whole, side.negated())?.neg_intro(side);
            vec![
                deny(b, Thm::assume(b).or_intro_right(a)?)?,
                deny(a, Thm::assume(a).or_intro_left(b)?)?,
            ]
        }
        None => vec![Thm::folding(denied)?.modus_tollens(fact)?],
    })
}
