//! Tuples, conjunctions, disjunctions and quantifiers over lists, and their rules.

use hf_core::{Error, Fm, Name, Result, Thm, Tm};

/// `A₁ AND … AND Aₙ`, or `Zero EQ Zero` if there are none.
pub fn conjunction(parts: &[Fm]) -> Fm {
    let nested = parts.iter().copied().rev().reduce(|rest, a| a.and(rest));
    nested.unwrap_or_else(|| Fm::equal(Tm::ZERO, Tm::ZERO))
}

/// `A₁ OR … OR Aₙ`, or `Fls` if there are none.
pub fn disjunction(parts: &[Fm]) -> Fm {
    parts.iter().copied().rev().reduce(|rest, a| a.or(rest)).unwrap_or_else(Fm::fls)
}

/// `Ex x₁ (… (Ex xₙ body))`.
pub fn exists(variables: &[Name], body: Fm) -> Fm {
    variables.iter().rfold(body, |body, &x| Fm::ex(x, body))
}

/// `All x₁ (… (All xₙ body))`.
pub fn forall(variables: &[Name], body: Fm) -> Fm {
    variables.iter().rfold(body, |body, &x| Fm::all(x, body))
}

pub fn terms(variables: &[Name]) -> Vec<Tm> {
    variables.iter().map(|&x| x.into()).collect()
}

/// `<t₁, <…, tₙ>>`, or `Zero` if there are none.
pub fn tuple<T: Copy + Into<Tm>>(components: &[T]) -> Tm {
    let nested = components.iter().map(|&t| t.into()).rev().reduce(|rest, t| Tm::pair(t, rest));
    nested.unwrap_or(Tm::ZERO)
}

/// The [`conjunction`], from its parts.
pub fn conjoin(parts: &[Thm]) -> Result<Thm> {
    Ok(match parts.split_last() {
        Some((last, others)) => {
            others.iter().try_rfold(last.clone(), |rest, th| th.and_intro(&rest))?
        }
        None => Thm::refl(Tm::ZERO)?,
    })
}

/// The first `count` parts of a [`conjunction`] of that many.
pub fn conjuncts(th: &Thm, count: usize) -> Result<Vec<Thm>> {
    let (mut parts, mut rest) = (Vec::new(), th.clone());
    for _ in 1..count {
        parts.push(rest.and_left()?);
        rest = rest.and_right()?;
    }
    parts.extend((count > 0).then_some(rest));
    Ok(parts)
}

/// The [`disjunction`] of `parts`, from the one at this place.
pub fn inject(th: &Thm, parts: &[Fm], place: usize) -> Result<Thm> {
    let th = match &parts[place + 1..] {
        [] => th.clone(),
        later => th.or_intro_left(disjunction(later))?,
    };
    Ok(parts[..place].iter().try_rfold(th, |th, &a| th.or_intro_right(a))?)
}

/// `A₁ OR … OR Aₙ IMP goal`, from each `Aᵢ IMP goal`.
pub fn join(cases: &[Thm], goal: Fm) -> Result<Thm> {
    Ok(match cases.split_last() {
        Some((last, others)) => {
            others.iter().try_rfold(last.clone(), |rest, case| case.or_join(&rest))?
        }
        None => Thm::not_fls()?.or_intro_left(goal)?,
    })
}

/// `Ex x… A IMP B`, from `{A} ⊢ B`.
pub fn discharge_existential(th: &Thm, variables: &[Name], body: Fm) -> Result<Thm> {
    Ok(variables.iter().try_rfold(th.discharge(body), |th, &x| th.exists(x))?)
}

/// `A(x… ::= t…)`, from `All x… A`.
pub fn instantiate(th: &Thm, values: &[Tm]) -> Result<Thm> {
    values.iter().try_fold(th.clone(), |th, &t| th.all_elim(t)).map_err(Error::from)
}

/// `All2 x bound A IMP All2 x bound B`, from `A IMP B`.
pub fn all2_mono(th: &Thm, x: Name, bound: Tm) -> Result<Thm> {
    let (a, _) = th.concl().as_imp().ok_or_else(|| Error::Refused("expected `A IMP B`".into()))?;
    let all = Fm::all2(x, bound, a);
    let instance = Thm::assume(all).all2_elim(&Thm::assume(Fm::mem(x.into(), bound)))?;
    Ok(th.mp(&instance)?.all2_intro(x, bound)?.discharge(all))
}

/// `Aₙ₊₁` with the hypotheses `A₁ … Aₙ`, from `A₁ IMP … IMP Aₙ₊₁`.
pub fn undischarge(th: &Thm, count: usize) -> Result<Thm> {
    Ok((0..count).try_fold(th.clone(), |th, _| th.undischarge())?)
}
