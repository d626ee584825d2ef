//! The kernel derivation of a lemma that the procedure has given.
//!
//! A fact `p − q ≥ 0` becomes `BelowP q p`. Each is derived in whatever form its rule gives, and
//! then *moved* to that one, by normalising both sides of a cross-sum.

use hf_core::proof::Theorem;
use hf_core::pseudo::{Atom, Naming, Relation};
use hf_core::support::deep;
use hf_core::{Error, Fm, PseudoTm, Result, Thm, Tm};
use rustc_hash::FxHashMap;

use super::Reason;
use super::expressions::*;
use super::normal::{Normaliser, PLUS, TIMES, as_leaf, constant};
use super::numbers::{Comparison, Form, Leaves, Numbers, Why};
use super::polynomial::Polynomial;
use super::system::{Contradiction, Origin};
use crate::sets::numerals::{less, ordinal};
use crate::sets::{OrdP, OrdP_Mem, OrdP_SUCC};

theorem! {
    OrdP_of_equal: {OrdP y, x EQ y} |- OrdP x by auto;
}

pub fn prove(lemma: Fm, reason: &Reason, leaves: &Leaves) -> Result<Thm> {
    let numbers = match reason {
        Reason::Instance(theorem, map) => return theorem.lemma()?.implication().subst_pseudo(map),
        Reason::Witness(t) => {
            let (instance, goal) = lemma.as_imp().ok_or_else(unexpected)?;
            return Ok(Thm::assume(instance).ex_intro_pseudo(goal, *t)?.discharge(instance));
        }
        Reason::Number(numbers, _)
        | Reason::Identity(numbers, ..)
        | Reason::Contradiction(numbers, _) => numbers,
    };
    let mut naming = Naming::new();
    naming.avoid(&lemma);
    let (is_number, denotes, has_value, normaliser) = Default::default();
    let mut replay = Replay { numbers, leaves, naming, is_number, denotes, has_value, normaliser };
    let th = match reason {
        Reason::Number(_, t) => replay.number(*t)?,
        Reason::Identity(_, t, u) => {
            let (t, u) = (replay.denotation(*t)?, replay.denotation(*u)?);
            GivesP_equal.apply(&[
                &t,
                &u,
                &replay.normal(sides(&t)[0])?,
                &replay.normal(sides(&u)[0])?,
            ])?
        }
        Reason::Contradiction(_, contradiction) => replay.contradiction(contradiction)?,
        _ => return Err(unexpected()),
    };
    // No literal is an implication, so these are the premises.
    let steps = std::iter::successors(lemma.as_imp(), |(_, rest)| rest.as_imp());
    let premises = steps.map(|(a, _)| replay.naming.formula(a)).collect::<Result<Vec<_>>>()?;
    replay.naming.conclude(&th.discharge_all(&premises), lemma)
}

fn unexpected() -> Error {
    Error::Refused("`arith` has lost the reason for a lemma".into())
}

/// The arguments of a fact about a predicate.
fn sides(th: &Thm) -> &'static [Tm] {
    th.concl().as_pred().map_or(&[Tm::ZERO; 2], |(_, args)| args)
}

/// The theorems so far. Each has named literals for hypotheses, and has names for applications.
struct Replay<'a> {
    numbers: &'a Numbers,
    leaves: &'a Leaves,
    naming: Naming,
    /// `OrdP t`, `DenotesP e t` and `BelowP (leaf 0) e`.
    is_number: FxHashMap<Tm, Thm>,
    denotes: FxHashMap<PseudoTm, Thm>,
    has_value: FxHashMap<Tm, Thm>,
    normaliser: Normaliser,
}

impl Replay<'_> {
    fn literal(&mut self, place: usize) -> Result<Thm> {
        Ok(Thm::assume(self.naming.formula(self.numbers.formula(place)?)?))
    }

    fn normal(&mut self, e: Tm) -> Result<Thm> {
        self.normaliser.normal(e)?.thm()
    }

    /// `OrdP t`.
    fn number(&mut self, t: PseudoTm) -> Result<Thm> {
        let named = self.naming.term(t);
        if let Some(known) = self.is_number.get(&named) {
            return Ok(known.clone());
        }
        let th = match self.numbers.why(t).ok_or_else(unexpected)? {
            Why::Numeral => ordinal(named)?,
            Why::Stated(place) => self.literal(place)?,
            Why::Related(place, other) => {
                let (number, related) = (deep(|| self.number(other))?, self.literal(place)?);
                match related.concl().as_equal() {
                    None => OrdP_Mem.apply(&[&number, &related])?,
                    Some((left, _)) if left == named => {
                        OrdP_of_equal.apply(&[&number, &related])?
                    }
                    Some(_) => OrdP_of_equal.apply(&[&number, &related.sym()?])?,
                }
            }
            Why::Parts(parts) => {
                let facts = parts.into_iter().map(|part| deep(|| self.number(part)));
                let facts = facts.collect::<Result<Vec<_>>>()?;
                match t.as_call() {
                    None => OrdP_SUCC.apply(&[&facts[0]])?,
                    Some((function, _)) => {
                        let (lemma, graph) =
                            (function.number()?.ok_or_else(unexpected)?, self.naming.graph(t)?);
                        let map = Vec::from_iter(
                            function.params().iter().copied().zip(sides(&graph).iter().copied()),
                        );
                        self.naming.opened(&lemma.implication().subst(&map).mp_all(&facts)?)?
                    }
                }
            }
        };
        self.is_number.insert(named, th.clone());
        Ok(th)
    }

    /// `DenotesP e t`, where e is the expression that `t` is written as.
    fn denotation(&mut self, t: PseudoTm) -> Result<Thm> {
        if let Some(known) = self.denotes.get(&t) {
            return Ok(known.clone());
        }
        let form = self.numbers.form(t)?;
        let mut of = |part| deep(|| self.denotation(part));
        let th = match form {
            Form::Numeral(_) | Form::Leaf => DenotesP_Leaf.apply(&[&self.number(t)?])?,
            Form::Successor(n) => DenotesP_SUCC.apply(&[&of(n)?])?,
            Form::Sum(a, b) => DenotesP_Plus.apply(&[&of(a)?, &of(b)?, &self.naming.graph(t)?])?,
            Form::Product(a, b) => {
                DenotesP_Times.apply(&[&of(a)?, &of(b)?, &self.naming.graph(t)?])?
            }
        };
        self.denotes.insert(t, th.clone());
        Ok(th)
    }

    /// An expression for a polynomial with no negative coefficient.
    fn expression(&mut self, polynomial: &Polynomial) -> Result<Tm> {
        let mut terms = Vec::new();
        for (monomial, coefficient) in polynomial.terms() {
            let mut factors = Vec::from_iter(
                (coefficient != 1 || monomial.degree() == 0)
                    .then(|| constant(coefficient as usize)),
            );
            for &number in &monomial.0 {
                factors.push(leaf(sides(&self.number(self.leaves.terms[number])?)[0]));
            }
            terms.extend(factors.into_iter().reduce(|a, b| TIMES.of(a, b)));
        }
        Ok(terms.into_iter().reduce(|a, b| PLUS.of(a, b)).unwrap_or(constant(0)))
    }

    /// `BelowP (leaf 0) e`, for an expression over numerals and terms that have been shown numbers.
    fn value(&mut self, e: Tm) -> Result<Thm> {
        if let Some(known) = self.has_value.get(&e) {
            return Ok(known.clone());
        }
        let mut of_both =
            |rule: &Theorem, (a, b)| deep(|| rule.apply(&[&self.value(a)?, &self.value(b)?]));
        let th = match (PLUS.parts(e), TIMES.parts(e)) {
            (Some(parts), _) => of_both(&Plus_has_value, parts)?,
            (_, Some(parts)) => of_both(&Times_has_value, parts)?,
            _ => {
                let x = as_leaf(e).ok_or_else(unexpected)?;
                Leaf_has_value.apply(&[&self
                    .is_number
                    .get(&x)
                    .cloned()
                    .map_or_else(|| ordinal(x), Ok)?])?
            }
        };
        self.has_value.insert(e, th.clone());
        Ok(th)
    }

    /// `BelowP c d`, from `BelowP a b` where b − a is d − c.
    fn moved(&mut self, th: Thm, [c, d]: [Tm; 2]) -> Result<Thm> {
        let (a, b) = (sides(&th)[0], sides(&th)[1]);
        if (a, b) == (c, d) {
            return Ok(th);
        }
        let (values, sums) = (
            [self.value(c)?, self.value(d)?],
            [self.normal(PLUS.of(a, d))?, self.normal(PLUS.of(b, c))?],
        );
        BelowP_moved.apply(&[&th, &values[0], &values[1], &sums[0], &sums[1]])
    }

    /// `BelowP a b`, for the literal at this place.
    fn comparison(&mut self, place: usize, is_reversed: bool) -> Result<Thm> {
        let (literal @ (Atom { relation, .. }, holds), fact) =
            (&self.numbers.literals[place], self.literal(place)?);
        let (rule, t, u, fact) = match (self.numbers.comparison(literal)?, relation, holds) {
            (Some(Comparison::Equal(t, u)), ..) if is_reversed => (&BelowP_Eq, u, t, fact.sym()?),
            (Some(Comparison::Equal(t, u)), ..) => (&BelowP_Eq, t, u, fact),
            (Some(Comparison::Less(t, u)), Relation::Mem, _) => (&BelowP_Mem, t, u, fact),
            (Some(Comparison::Less(t, u)), ..) => (&BelowP_not_Subset, t, u, fact),
            (Some(Comparison::AtMost(t, u)), _, true) => (&BelowP_Subset, t, u, fact),
            (Some(Comparison::AtMost(t, u)), _, false) => (&BelowP_not_Mem, t, u, fact),
            _ => return Err(unexpected()),
        };
        rule.apply(&[&self.denotation(t)?, &self.denotation(u)?, &fact])
    }

    fn contradiction(&mut self, contradiction: &Contradiction) -> Result<Thm> {
        let mut proved = FxHashMap::<usize, Thm>::default();
        for id in contradiction.needed() {
            let fact = &contradiction.facts[id];
            let [lesser, greater] = fact.polynomial.sides();
            let [lesser, greater] = [self.expression(&lesser)?, self.expression(&greater)?];
            let th = match fact.origin {
                Origin::Literal(place, is_reversed) => self.comparison(place, is_reversed)?,
                Origin::Natural => self.value(greater)?,
                Origin::Product(a, b) => BelowP_Times.apply(&[&proved[&a], &proved[&b]])?,
                Origin::Sum(ref parts) => {
                    self.sum(parts.iter().map(|(multiple, part)| (*multiple, &proved[part])))?
                }
                Origin::Rounded(whole, divisor) => {
                    let remainder =
                        contradiction.facts[whole].polynomial.constant().rem_euclid(divisor);
                    let [g, r] = [divisor, remainder].map(|n| Tm::ordinal(n as usize));
                    let multiples =
                        [TIMES.of(leaf(g), lesser), PLUS.of(TIMES.of(leaf(g), greater), leaf(r))];
                    BelowP_divided
                        .apply(&[&self.moved(proved[&whole].clone(), multiples)?, &less(r, g)?])?
                }
            };
            proved.insert(id, self.moved(th, [lesser, greater])?);
        }
        BelowP_absurd.apply(&[&proved[&contradiction.last]])
    }

    fn sum<'t>(&mut self, parts: impl Iterator<Item = (i64, &'t Thm)>) -> Result<Thm> {
        let mut sum: Option<Thm> = None;
        for (multiple, part) in parts {
            let part = match multiple {
                1 => part.clone(),
                _ => BelowP_Times.apply(&[&self.value(constant(multiple as usize))?, part])?,
            };
            sum = Some(sum.map_or(Ok(part.clone()), |sum| BelowP_Plus.apply(&[&sum, &part]))?);
        }
        sum.ok_or_else(unexpected)
    }
}
