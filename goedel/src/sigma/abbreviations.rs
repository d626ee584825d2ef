//! Facts about the abbreviations that have shortcuts, with their witnesses computed.
//!
//! No matching would find those of the two axiom schemes, since each needs a binder opened. So the
//! code is decoded, the binder is opened with a fresh name, and the parts are coded again.

use hf_core::{Axiom, Fm, Matcher, Name, Result, Thm, Tm};

use crate::coded_syntax::instances::*;
use crate::coded_syntax::predicates::{KRP, Q_All, Q_Imp, VarNonOccFormP};
use crate::lists::conjoin;
use crate::provability::{Induction_axP, Special_axP};
use crate::sets::numerals::{less, not_a, ordinal};

/// `⊢ Special_axP p`.
pub fn special(p: Tm) -> Result<Thm> {
    let refusal = || not_a(p, "the code of a special axiom");
    let axiom = p.decode_fm()?;
    let (instance, existential) = axiom.as_imp().ok_or_else(refusal)?;
    let i = Name::fresh_for(&axiom);
    let body = existential.as_ex().ok_or_else(refusal)?.at(i);
    let mut matcher = Matcher::default();
    matcher.formula(body, instance);
    let t = matcher.get(i).unwrap_or(Tm::ZERO);
    if body.subst(i, t) != instance {
        return Err(refusal());
    }

    let (v, x, y) = (Tm::var(i).quot()?, body.quot()?, t.quot()?);
    let (bound, substituted) = (prove_AbstFormP(v, Tm::ZERO, x)?, prove_SubstFormP(v, y, x)?);
    let witnesses = [v, x, output(&bound), y, output(&substituted)];
    let parts = [prove_FormP(x)?, variable(v)?, prove_TermP(y)?, bound, substituted, Thm::refl(p)?];
    introduce(try_fm!(Special_axP p)?, &witnesses, &parts)
}

/// `⊢ Induction_axP p`.
pub fn induction(p: Tm) -> Result<Thm> {
    let refusal = || not_a(p, "the code of an induction axiom");
    let axiom = p.decode_fm()?;
    let conclusion = || axiom.as_imp()?.1.as_imp()?.1.as_all();
    let i = Name::fresh_for(&axiom);
    let (j, body) = (Name::fresh_for(&(axiom, i)), conclusion().ok_or_else(refusal)?.at(i));
    if Axiom::Induction(body, i, j).formula()? != axiom {
        return Err(refusal());
    }

    let (v, w, x) = (Tm::var(i).quot()?, Tm::var(j).quot()?, body.quot()?);
    let different = conjoin(&[ordinal(v)?, ordinal(w)?, less(v, w)?.or_intro_left(fm!(w IN v))?])?;
    let unchanged = [prove_FormP(x)?, variable(w)?, prove_SubstFormP(w, Tm::ZERO, x)?];
    let fresh = introduce(try_fm!(VarNonOccFormP w x)?, &[], &unchanged)?;
    let (at, bind) = (|t| prove_SubstFormP(v, t, x), |v, a| prove_AbstFormP(v, Tm::ZERO, a));
    let (zero, member, both) = (at(Tm::ZERO)?, at(w)?, at(tm!(Q_Eats v w))?);
    let inner = bind(w, tm!(Q_Imp x (Q_Imp {output(&member)} {output(&both)})))?;
    let outer = bind(v, tm!(Q_All {output(&inner)}))?;
    let computed = [zero, member, both, inner, outer, bind(v, x)?];
    let witnesses: Vec<_> = [v, w, x].into_iter().chain(computed.iter().map(output)).collect();
    let parts = [&[different, fresh][..], &computed, &[Thm::refl(p)?]].concat();
    introduce(try_fm!(Induction_axP p)?, &witnesses, &parts)
}

/// `⊢ KRP v x z`, where `z` is computed.
pub fn diagonal(v: Tm, x: Tm) -> Result<Thm> {
    let quoted = nested_pairs(x)?;
    let y = output(&quoted);
    let substituted = prove_SubstFormP(v, y, x)?;
    introduce(try_fm!(KRP v x {output(&substituted)})?, &[y], &[quoted, substituted])
}

/// The last argument of a fact about a pseudo-function.
fn output(fact: &Thm) -> Tm {
    fact.concl().as_pred().and_then(|(_, args)| args.last().copied()).unwrap_or(Tm::ZERO)
}

/// A predicate that abbreviates `Ex x… (A₁ AND … AND Aₙ)`, from the Aᵢ at the witnesses.
fn introduce(goal: Fm, witnesses: &[Tm], parts: &[Thm]) -> Result<Thm> {
    Ok(conjoin(parts)?.ex_intro_all(goal.unfold(), witnesses)?.fold(goal)?)
}
