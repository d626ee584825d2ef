//! A Σ formula is true just if all its witnesses can be found within some set.
//!
//! `A[s]` is A with each unbounded `Ex` bounded by s. Both it and its negation are Σ, up to a
//! provable equivalence. It implies A, and if A is true then so is `A[t]` for all large enough t.

use std::sync::Arc;

use hf_core::support::Once;
use hf_core::{Definition, Error, Fm, Name, Result, Thm, Tm};

use crate::functions::positive::{positive, suffixed};
use crate::lists::all2_mono;
use crate::opaque::Opaque;
use crate::provability::PfP;
use crate::sets::*;

nominal_primrec! {
    /// `y` has a proof whose witnesses are all in the set `a`.
    pub PfP_within y a = {within(try_fm!(PfP y)?.unfold(), a)?};
}

/// The outermost construct of a Σ formula.
enum Part {
    /// It needs no bound.
    Bounded,
    Or(Fm, Fm),
    And(Fm, Fm),
    Ex(Name, Fm),
    All(Name, Tm, Fm),
    Predicate(Definition, &'static [Tm]),
}

impl Part {
    /// A quantifier is opened with a name that is not `s`.
    fn of(a: Fm, s: Name) -> Result<Self> {
        let x = Name::fresh_for(&(a, s));
        Ok(match a {
            _ if positive(a.negated())?.is_some() => Self::Bounded,
            _ if let Some((b, c)) = a.as_or() => Self::Or(b, c),
            _ if let Some((b, c)) = a.as_and() => Self::And(b, c),
            _ if let Some(body) = a.as_ex() => Self::Ex(x, body.at(x)),
            _ if let Some((bound, body)) = a.as_all2() => Self::All(x, bound, body.at(x)),
            _ if let Some((p, args)) = a.as_pred() => Self::Predicate(p, args),
            _ => return Err(Error::Refused(format!("`{a:.200}` is not a Σ formula"))),
        })
    }
}

/// `A[s]`, where `s` is not free in the Σ formula A.
pub(super) fn within(a: Fm, s: Name) -> Result<Fm> {
    memoised!(fn(Fm, Name) -> Fm, (a, s), {
        Ok(match Part::of(a, s)? {
            Part::Bounded => a,
            Part::Or(b, c) => within(b, s)?.or(within(c, s)?),
            Part::And(b, c) => within(b, s)?.and(within(c, s)?),
            Part::Ex(x, b) => Fm::ex(x, fm!(x IN s).and(within(b, s)?)),
            Part::All(x, bound, b) => Fm::all2(x, bound, within(b, s)?),
            Part::Predicate(p, args) => twin(p)?.apply(&[args, &[s.into()]].concat())?,
        })
    })
}

/// The last parameter of the twin of `p`.
fn bound_of(p: Definition) -> Name {
    Name::fresh_for(&p.head())
}

/// The predicate `P_within x… s`, for `(P x…)[s]`.
fn twin(p: Definition) -> Result<Definition> {
    if p == PfP.definition()? {
        return PfP_within.definition();
    }
    // The cell keeps two threads from each defining a twin.
    let cell = memoised!(fn(Definition) -> Arc<Once<Definition>>, p, Ok(Arc::default()))?;
    let twin = cell.get(p.spelling(), || {
        let params = [p.params(), &[bound_of(p)]].concat();
        Ok(Definition::new(&suffixed(p, "within"), &params, within(p.body(), bound_of(p))?)?)
    });
    twin.copied()
}

/// The arguments, for the parameters of `p`.
fn arguments(p: Definition, args: &[Tm]) -> Vec<(Name, Tm)> {
    p.params().iter().copied().zip(args.iter().copied()).collect()
}

/// `⊢ A[s] IMP A`.
pub(super) fn sound(a: Fm, s: Name) -> Result<Thm> {
    memoised!(fn(Fm, Name) -> Thm, (a, s), {
        let given = Thm::assume(within(a, s)?);
        Ok(match Part::of(a, s)? {
            Part::Bounded => given.discharge(a),
            Part::Or(b, c) => sound(b, s)?.or_mono(&sound(c, s)?)?,
            Part::And(b, c) => {
                let left = sound(b, s)?.mp(&given.and_left()?)?;
                left.and_intro(&sound(c, s)?.mp(&given.and_right()?)?)?.discharge(given.concl())
            }
            Part::Ex(x, b) => {
                let witnessed = Thm::assume(fm!(x IN s).and(within(b, s)?));
                sound(b, s)?.mp(&witnessed.and_right()?)?.discharge(witnessed.concl()).ex_mono(x)?
            }
            Part::All(x, bound, b) => all2_mono(&sound(b, s)?, x, bound)?,
            Part::Predicate(p, args) => {
                let values = [arguments(p, args), vec![(bound_of(p), s.into())]].concat();
                let of_body = sound(p.body(), bound_of(p))?.subst(&values);
                of_body.mp(&given.unfold()?)?.fold(a)?.discharge(given.concl())
            }
        })
    })
}

/// `Ex r (All s (r SUBS s IMP a))`: the formula holds for all large enough s.
fn eventually(s: Name, a: Fm) -> Fm {
    fm!(Ex r (All {s} (r SUBS s IMP a)))
}

/// `⊢ A IMP eventually A[s]`.
pub(super) fn reached(a: Fm, s: Name) -> Result<Thm> {
    memoised!(fn(Fm, Name) -> Thm, (a, s), {
        let (given, whole) = (Thm::assume(a), within(a, s)?);
        let part = |b: Fm| Result::<_>::Ok(reached(b, s)?.undischarge()?);
        let th = match Part::of(a, s)? {
            Part::Bounded => always(&given, s, Tm::ZERO)?,
            Part::Or(b, c) => {
                let (left, right) = (within(b, s)?, within(c, s)?);
                let if_left =
                    weakened(&part(b)?, &Thm::assume(left).or_intro_left(right)?, left, s)?;
                let if_right =
                    weakened(&part(c)?, &Thm::assume(right).or_intro_right(left)?, right, s)?;
                given.or_elim(&if_left, &if_right)?
            }
            Part::And(b, c) => {
                let (left, right) =
                    (part(b)?.cut(&given.and_left()?)?, part(c)?.cut(&given.and_right()?)?);
                both(within(b, s)?, within(c, s)?, s)?.mp_all([&left, &right])?
            }
            Part::Ex(x, b) => {
                // {b} ⊢ eventually (x IN s AND b[s])
                let (member, body) = (fm!(x IN s), within(b, s)?);
                let has_x = eventually_Mem.prove(eventually(s, member), &[])?;
                let witnessed = both(member, body, s)?.mp_all([&has_x, &part(b)?])?;
                let some = Thm::assume(member.and(body)).ex_intro(whole, x)?;
                given.ex_elim(x, &weakened(&witnessed, &some, member.and(body), s)?)?
            }
            Part::All(x, bound, b) => {
                let each = all2_mono(&reached(b, s)?, x, bound)?.mp(&given)?;
                all_members(x, bound, within(b, s)?, s)?.mp(&each)?
            }
            Part::Predicate(p, args) => {
                let of_body = reached(p.body(), bound_of(p))?.subst(&arguments(p, args));
                let unfolded = whole.unfold();
                weakened(
                    &of_body.mp(&given.unfold()?)?,
                    &Thm::assume(unfolded).fold(whole)?,
                    unfolded,
                    s,
                )?
            }
        };
        Ok(th.discharge(a))
    })
}

theorem! {
    eventually_Mem: |- Ex r (All s (r SUBS s IMP x IN s)) proof {
        witness Eats Zero x;
        by auto(Eats_Subset);
    }
    /// Any two sets have a bound.
    upper_bound: |- Ex u (All s (u SUBS s IMP p SUBS s AND q SUBS s)) proof {
        obtain u where UnionP p q u by rule(UnionP_exists);
        witness u;
        by auto(UnionP, Subset);
    }
}

/// `eventually A`, from A, where `s` is free in no hypothesis.
fn always(th: &Thm, s: Name, start: Tm) -> Result<Thm> {
    let above = th.discharge(fm!(start SUBS s)).all_intro(s)?;
    Ok(above.ex_intro(eventually(s, th.concl()), start)?)
}

/// `eventually B`, from `eventually A` and `{A} ⊢ B`.
fn weakened(th: &Thm, step: &Thm, a: Fm, s: Name) -> Result<Thm> {
    let r = Name::fresh_for(&(a, step.concl(), s));
    let (large, above) = (fm!(r SUBS s), fm!(All {s} (r SUBS s IMP a)));
    let of_s = step.cut(&Thm::assume(above).all_elim(s)?.mp(&Thm::assume(large))?)?;
    Ok(always(&of_s, s, r.into())?.discharge(above).exists(r)?.mp(th)?)
}

/// `⊢ eventually A IMP eventually B IMP eventually (A AND B)`.
fn both(a: Fm, b: Fm, s: Name) -> Result<Thm> {
    proof! {
        |- {eventually(s, a)} IMP {eventually(s, b)} IMP {eventually(s, a.and(b))} proof {
            assume first: _, second: _;
            obtain p where if_p: All {s} (p SUBS s IMP a) by rule(first);
            obtain q where if_q: All {s} (q SUBS s IMP b) by rule(second);
            obtain u where bound: All {s} (u SUBS s IMP p SUBS s AND q SUBS s) by rule(upper_bound);
            witness u;
            fix t;
            assume large: _;
            let includes = bound.all_elim(t)?.mp(&large)?;
            let left = if_p.all_elim(t)?.mp(&includes.and_left()?)?;
            by { left.and_intro(&if_q.all_elim(t)?.mp(&includes.and_right()?)?) }
        }
    }
}

/// `⊢ All2 x bound (eventually A) IMP eventually (All2 x bound A)`, since the bound is finite.
fn all_members(x: Name, bound: Tm, a: Fm, s: Name) -> Result<Thm> {
    let folded = Opaque::of(a, x, s)?;
    let holds = |x, s| folded.at(x, s);
    let general = proof! {
        |- All z (All2 x z (Ex r (All s (r SUBS s IMP holds x s))) IMP
            Ex r (All s (r SUBS s IMP All2 x z (holds x s)))) proof {
            fix z;
            induct z on sets;
            case Zero proof { assume _; witness Zero; by auto; }
            case Eats(z, y) proof {
                assume _;
                obtain p where All s (p SUBS s IMP All2 x z (holds x s)) by auto;
                obtain q where All s (q SUBS s IMP holds y s) by auto;
                obtain u where All s (u SUBS s IMP p SUBS s AND q SUBS s) by rule(upper_bound);
                witness u;
                by auto;
            }
        }
    };
    Ok(folded.unfold(&general?)?.all_elim(bound)?)
}
