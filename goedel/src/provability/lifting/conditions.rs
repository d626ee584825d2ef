//! The derivability conditions as the paper has them, one to a step and with no side conditions.

#![allow(non_snake_case)]

use hf_core::proof::{Citation, Proof};
use hf_core::{Error, Result, Thm, Tm};
use rustc_hash::FxHashMap;

use super::connectives::Claim;
use crate::coded_syntax::instances::code::FormulaCode;
use crate::provability::Theory;

/// Proves `PfP ⌈A⌉`, from a theorem A or a fact A that rests on no assumption.
///
/// It also proves `PfP_with e ⌈A⌉`. If `e` is `⌈E⌉`, what is cited may assume E.
pub fn D1(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let claim = Claim::of_goal(proof.goal())?;
    let Some(mut th) = cited.first().and_then(stated).cloned() else {
        return Err(Error::Refused("`D1` needs a theorem, or the label of a fact".into()));
    };
    for &h in th.clone().hyps().iter().filter(|h| !h.is_pending()) {
        if claim.extra.is_none_or(|e| h.quot().ok() != Some(e)) {
            return Err(Error::Refused(format!(
                "`D1` needs a theorem, and this fact rests on the assumption `{h:.200}`: \
                 prove it before that is assumed, or use `D3` if it is Σ"
            )));
        }
        th = th.discharge(h);
    }
    let (a, code) = (th.concl(), th.concl().quot()?);
    match claim.given([].into_iter())?.first() {
        _ if code == claim.code => claim.adopt(&Theory::HF.d1(&th)?),
        Some((e, axiom)) if as_implication(code) == Some((*e, claim.code)) => {
            claim.detach(&Theory::HF.d1(&th)?, axiom)
        }
        _ => Err(Error::Refused(format!(
            "`D1` shows that `{a:.200}` is provable, and the goal has another code: \
             cite just that formula, or use `lift`"
        ))),
    }
}

/// Proves `PfP y`, from the facts `PfP (Q_Imp x y)` and `PfP x`, in any number of such steps.
///
/// It also proves `PfP_with e y`, from facts of either kind.
pub fn D2(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let claim = Claim::of_goal(proof.goal())?;
    let mut pending = claim.given(facts(proof, cited)?.iter())?;
    let mut provable = FxHashMap::default();
    // For each antecedent that is not yet provable, the consequents and the facts that wait for it.
    let mut waiting = FxHashMap::<Tm, Vec<(Tm, Thm)>>::default();
    while let Some((code, th)) = pending.pop() {
        if code == claim.code {
            return claim.adopt(&th);
        }
        if provable.insert(code, th.clone()).is_some() {
            continue;
        }
        for (y, implication) in waiting.remove(&code).unwrap_or_default() {
            pending.push((y, claim.detach(&implication, &th)?));
        }
        if let Some((x, y)) = as_implication(code) {
            match provable.get(&x) {
                Some(antecedent) => pending.push((y, claim.detach(&th, antecedent)?)),
                None => waiting.entry(x).or_default().push((y, th)),
            }
        }
    }
    let leads_to_goal = |&(y, _): &(Tm, Thm)| {
        std::iter::successors(Some(y), |&y| Some(as_implication(y)?.1)).any(|y| y == claim.code)
    };
    let missing = waiting.iter().filter(|(_, all)| all.iter().any(leads_to_goal));
    Err(Error::Refused(match missing.map(|(&x, _)| format!("{:.200}", claim.about(x))).min() {
        Some(fact) => format!("`D2` needs the fact `{fact}`"),
        None => "`D2` needs a provable implication that ends in the goal's code".into(),
    }))
}

/// Proves `PfP ⌈α⌉` or `PfP_with e ⌈α⌉`, from the fact α, which is a Σ sentence.
pub fn D3(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let claim = Claim::of_goal(proof.goal())?;
    let is_coded = |th: &Thm| th.concl().quot().is_ok_and(|code| code == claim.code);
    let whole = cited.iter().filter_map(stated).chain(proof.ambient()).cloned();
    match whole.chain(facts(proof, cited)?).find(is_coded) {
        Some(fact) if fact.concl().is_ground() => {
            claim.adopt(&Theory::HF.d3(fact.concl())?.cut(&fact)?)
        }
        Some(fact) => Err(Error::Refused(format!(
            "`D3` needs a sentence, and `{:.200}` has a free variable: use `complete`",
            fact.concl()
        ))),
        None => Err(Error::Refused(
            "`D3` needs the fact whose code is in the goal: cite it, or use `complete`".into(),
        )),
    }
}

/// What a fact or a theorem says.
fn stated(citation: &Citation) -> Option<&Thm> {
    match citation {
        Citation::Fact(th) => Some(th),
        Citation::Lemma(lemma, _) => Some(lemma.implication()),
        _ => None,
    }
}

/// The conjuncts of what is cited, and of the facts with no label.
fn facts(proof: &Proof, cited: &[Citation]) -> Result<Vec<Thm>> {
    let all = cited.iter().filter_map(stated).chain(proof.ambient());
    Ok(all.map(Thm::conjuncts).collect::<Result<Vec<_>, _>>()?.concat())
}

/// x and y, if this is `Q_Imp x y`.
fn as_implication(code: Tm) -> Option<(Tm, Tm)> {
    let Ok(FormulaCode::Disj(denial, y)) = FormulaCode::of(code) else { return None };
    if let Ok(FormulaCode::Neg(x)) = FormulaCode::of(denial) { Some((x, y)) } else { None }
}
