//! A Σ formula that is provably equivalent to one with bounded negations and pseudo-terms.
//!
//! Negations are pushed inwards. At an atom they become [`ApartP`] or [`NotMemP`], and at a
//! predicate a twin of it. A bound that is a pseudo-term is named first. The formula is found with
//! no proof run, since the graph of a function is made so.

use std::sync::Arc;

use hf_core::pseudo::{Atom, Relation};
use hf_core::support::Once;
use hf_core::{
    Definition, Equivalence, Error, Fm, Function, Name, Nominal, PseudoTm, Result, Thm, Tm,
};

use super::apartness::{ApartP, ApartP_iff, NotMemP, NotMemP_iff};
use super::plain;
use crate::lists::all2_mono;
use crate::opaque::Opaque;

/// The first thing to do to a formula. A' is the result for A.
enum Step {
    /// It is Σ by its shape.
    Keep,
    /// `A' OR B'`.
    Or(Fm, Fm),
    /// `(Neg A)' AND (Neg B)'`, for `Neg (A OR B)`.
    Neither(Fm, Fm),
    /// `A'`, for `Neg (Neg A)`.
    Twice(Fm),
    /// `Ex x A'`.
    Ex(Name, Fm),
    /// `All2 x t A'`.
    All(Name, Tm, Fm),
    /// `All x (guard IMP A)` is an `Ex`, since the guard is about a function.
    Turn(Turn, Name, Fm, Fm),
    /// The denial of `t IN u` or `t EQ u`.
    Denial(Fm),
    /// The value is another, for the denial of an atom about a graph.
    OtherValue(Fm),
    /// The twin of a predicate, or of its denial, at these arguments.
    Twin(Definition, bool, &'static [Tm]),
}

#[derive(Clone, Copy)]
enum Turn {
    /// The guard is `F t x`.
    Value,
    /// The guard is `x IN t`, for this pseudo-term.
    Bound(PseudoTm),
}

impl Turn {
    fn result(self, x: Name, guard: Fm, body: Fm) -> Result<Fm> {
        match self {
            Self::Value => Ok(Fm::ex(x, guard.and(body))),
            Self::Bound(t) => try_fm!(Ex c (c EQ t AND All2 {x} c body)),
        }
    }
}

impl Step {
    /// `None` if there is an unbounded `All` on the outside.
    fn of(a: Fm) -> Result<Option<Self>> {
        let x = Name::fresh_for(&a);
        Ok(Some(match a.as_neg() {
            _ if a.is_sigma() => Self::Keep,
            _ if let Some((b, c)) = a.as_or() => Self::Or(b, c),
            _ if let Some(body) = a.as_ex() => Self::Ex(x, body.at(x)),
            _ if let Some((p, args)) = a.as_pred() => Self::Twin(p, true, args),
            _ if let Some((bound, body)) = a.as_all2() => Self::All(x, bound, body.at(x)),
            Some(b) if let Some(c) = b.as_neg() => Self::Twice(c),
            Some(b) if let Some((c, d)) = b.as_or() => Self::Neither(c, d),
            Some(b) if let Some((t, u)) = b.as_mem() => Self::Denial(try_fm!(NotMemP t u)?),
            Some(b) if let Some((t, u)) = b.as_equal() => Self::Denial(try_fm!(ApartP t u)?),
            Some(b) if let Some((p, args)) = b.as_pred() => match (Function::of(p), args) {
                (Some(_), [inputs @ .., value]) => {
                    let own = p.apply(&[inputs, &[x.into()]].concat())?;
                    Self::OtherValue(fm!(Ex {x} (own AND Neg (x EQ value))))
                }
                _ => Self::Twin(p, false, args),
            },
            _ => return Ok(Self::turn(a, x)),
        }))
    }

    fn turn(a: Fm, x: Name) -> Option<Self> {
        let (guard, body) = a.as_all()?.at(x).as_imp()?;
        let Atom { relation, args } = guard.as_atom()?;
        let turn = match (relation, &args[..]) {
            (Relation::Mem, &[member, bound]) if member == x.into() && !bound.mentions(x) => {
                Turn::Bound(bound)
            }
            (Relation::Pred(p), [inputs @ .., value])
                if Function::of(p).is_some() && *value == x.into() && !inputs.mentions(x) =>
            {
                Turn::Value
            }
            _ => return None,
        };
        Some(Self::Turn(turn, x, guard, body))
    }
}

/// The Σ formula, unless `a` has an `All` with no bound, or denies an `Ex` with none.
pub fn positive(a: Fm) -> Result<Option<Fm>> {
    memoised!(fn(Fm) -> Option<Fm>, a, {
        let both = |b: Fm, c: Fm| Result::<_>::Ok(positive(b)?.zip(positive(c)?));
        Ok(match Step::of(a)? {
            None => None,
            Some(Step::Keep) => Some(a),
            Some(Step::Or(b, c)) => both(b, c)?.map(|(b, c)| b.or(c)),
            Some(Step::Neither(b, c)) => both(b.negated(), c.negated())?.map(|(b, c)| b.and(c)),
            Some(Step::Twice(b) | Step::OtherValue(b)) => positive(b)?,
            Some(Step::Ex(x, b)) => positive(b)?.map(|b| Fm::ex(x, b)),
            Some(Step::All(x, bound, b)) => positive(b)?.map(|b| Fm::all2(x, bound, b)),
            Some(Step::Turn(turn, x, guard, b)) => positive(turn.result(x, guard, b)?)?,
            Some(Step::Denial(b)) => Some(b),
            Some(Step::Twin(p, holds, args)) => {
                twin(p, holds)?.map(|q| q.apply(args)).transpose()?
            }
        })
    })
}

/// The equivalence of `a` with [`positive`] of it.
pub fn equivalence(a: Fm) -> Result<Equivalence> {
    memoised!(fn(Fm) -> Equivalence, a, {
        let refusal = || Error::Refused(format!("`{a:.200}` has no Σ form"));
        match Step::of(a)?.ok_or_else(refusal)? {
            Step::Keep => Equivalence::identity(a),
            Step::Or(b, c) => equivalence(b)?.or(&equivalence(c)?),
            Step::Neither(b, c) => {
                // B is equivalent to `Neg (Neg B)'`.
                let denied = |b: Fm| {
                    Equivalence::double_negation(b)?.then(equivalence(b.negated())?.negated()?)
                };
                denied(b)?.or(&denied(c)?)?.negated()
            }
            Step::Twice(b) => Equivalence::double_negation(b)?.reversed().then(equivalence(b)?),
            Step::Ex(x, b) => equivalence(b)?.exists(x),
            Step::All(x, bound, b) => {
                Equivalence::lift([&equivalence(b)?], |[(_, th)]| all2_mono(th, x, bound))
            }
            Step::Turn(turn, x, guard, b) => {
                let opaque = Opaque::new(|t, _| b.subst(x, t))?;
                let body = opaque.of_one(x.into());
                let turned = turn.result(x, guard, body)?;
                let scheme =
                    opaque.unfold(&proof!(|- All {x} (guard IMP body) IFF turned by plain)?)?;
                Equivalence::of_iff(&scheme)?.then(equivalence(turn.result(x, guard, b)?)?)
            }
            Step::Denial(b) => {
                let is_equation = a.as_neg().and_then(Fm::as_equal).is_some();
                let law = if is_equation { &ApartP_iff } else { &NotMemP_iff };
                Equivalence::of_iff(&law.prove(a.iff(b), &[])?)
            }
            Step::OtherValue(b) => {
                Equivalence::of_iff(&proof!(|- a IFF b by plain)?)?.then(equivalence(b)?)
            }
            Step::Twin(p, holds, args) => {
                let twin = twin(p, holds)?.ok_or_else(refusal)?.head();
                let unfolded = Equivalence::new(Thm::unfolding(p.head())?, Thm::folding(p.head())?);
                let unfolded = if holds { unfolded } else { unfolded.negated()? };
                let inside = equivalence(unfolded.result)?;
                let folded = Equivalence::new(Thm::folding(twin)?, Thm::unfolding(twin)?);
                let general = unfolded.then(inside)?.then(folded)?;
                Ok(general
                    .subst(&Vec::from_iter(p.params().iter().copied().zip(args.iter().copied()))))
            }
        }
    })
}

/// A predicate for the Σ form of `p`, or of its denial.
fn twin(p: Definition, holds: bool) -> Result<Option<Definition>> {
    // The cell keeps two threads from each defining a twin.
    let cell = memoised!(
        fn(Definition, bool) -> Arc<Once<Option<Definition>>>,
        (p, holds),
        Ok(Arc::default())
    )?;
    let twin = cell.get(p.spelling(), || {
        let Some(body) = positive(if holds { p.body() } else { p.body().negated() })? else {
            return Ok(None);
        };
        let spelling = suffixed(p, if holds { "sigma" } else { "not" });
        Ok(Some(Definition::new(&spelling, p.params(), body)?))
    });
    twin.copied()
}

/// The spelling `P_suffix`. In a family, the Rust parameters stay at the end.
pub fn suffixed(p: Definition, suffix: &str) -> String {
    let spelling = p.spelling();
    let (stem, family) = spelling.split_at(spelling.find('{').unwrap_or(spelling.len()));
    format!("{stem}_{suffix}{family}")
}
