//! Pseudo-coding (§6.1, §6.2), and D3 for formulas with free variables (§6.4).
//!
//! As in the paper, V is a set of variables, and the permutation `p` takes each `i` in V to the
//! variable that holds its quotation. It must take them out of V.

#![allow(non_snake_case)]

mod star;
mod variables;

use std::collections::BTreeSet;

use hf_core::{Equivalence, Error, Fm, Name, Nominal, Perm, Result, Thm, Tm};

use super::d1::provable_of_codes;
use super::definition::*;
use super::derived::QuoteP_TermP;
use super::{PfP_implies_ModPon_PfP, proved_imp_proved_PfP};
use crate::coded_syntax::instances::substitute;
use crate::coded_syntax::predicates::*;
use crate::functions::positive::{equivalence, positive};

/// `t` with `f(i)` in place of each variable `i` in V, all at once.
pub fn ssubst(t: Tm, v: &BTreeSet<Name>, f: impl Fn(Name) -> Tm) -> Tm {
    t.subst_all(&v.iter().map(|&i| (i, f(i))).collect::<Vec<_>>())
}

/// `{QuoteP i (p • i) | i ∈ V}`.
#[hf_macros::listed(provability)]
pub fn quote_all(p: &Perm, v: &BTreeSet<Name>) -> Vec<Fm> {
    v.iter().map(|&i| fm!(QuoteP i {p.apply(i)})).collect()
}

theorem! {
    /// A substitution instance of a provable formula is provable.
    pub PfP_SubstFormP: {PfP p, SubstFormP v u p q} |- PfP q by auto(PfP_Subst, SubstP);
}

/// `{ConstP (p • i) | i ∈ V} ⊢ PfP (ssubst ⌊β⌋V V p)`, from `⊢ PfP ⌈β⌉`.
#[hf_macros::listed(provability)]
pub fn PfP_implies_PfP_ssubst(provable: &Thm, p: &Perm, v: &BTreeSet<Name>) -> Result<Thm> {
    check_renaming(p, v)?;
    v.iter().try_fold(provable.clone(), |th, &i| {
        let code = match th.concl().as_pred() {
            Some((predicate, &[code])) if predicate == PfP.definition()? => code,
            _ => {
                return Err(Error::Refused(format!(
                    "expected a theorem `PfP (quot A)`, found `{th}`"
                )));
            }
        };
        let constant = Tm::var(p.apply(i));
        let is_term = ConstP_TermP.apply(&[&Thm::assume(try_fm!(ConstP constant)?)])?;
        PfP_SubstFormP.apply(&[&th, &substitute(try_tm!(quot i)?, constant, &is_term, code)?])
    })
}

/// `quote_all p V ⊢ PfP (ssubst ⌊β⌋V V p)`, from `⊢ β`.
#[hf_macros::listed(provability)]
pub fn quote_all_PfP_ssubst(beta: &Thm, p: &Perm, v: &BTreeSet<Name>) -> Result<Thm> {
    let th = PfP_implies_PfP_ssubst(&proved_imp_proved_PfP(beta)?, p, v)?;
    quote_all(p, v)
        .into_iter()
        .try_fold(th, |th, quoted| Ok(th.cut(&QuoteP_imp_ConstP.apply(&[&Thm::assume(quoted)])?)?))
}

/// `{α} ∪ quote_all p V ⊢ PfP (ssubst ⌊α⌋V V p)`, for a Σ formula α whose free variables are in V.
///
/// α may have pseudo-terms, and may deny what has only bounded quantifiers.
#[hf_macros::listed(provability)]
pub fn star(alpha: Fm, p: &Perm, v: &BTreeSet<Name>) -> Result<Thm> {
    check_renaming(p, v)?;
    let Some(sigma) = positive(alpha)? else {
        let why = alpha.non_sigma_part().unwrap_or_default();
        return Err(Error::Refused(format!("`{alpha:.200}` is not a Σ formula: {why}")));
    };
    if let Some(x) = alpha.support().difference(v).next() {
        return Err(Error::Refused(format!(
            "`{x}` is free in `{alpha:.200}`, and is not among the variables quoted"
        )));
    }
    let mut th = star::star(sigma, &v.iter().map(|&i| (i, p.apply(i))).collect::<Vec<_>>())?;
    if sigma != alpha {
        // α implies its Σ form, and inside `PfP` that implies α again.
        let Equivalence { forward, backward, .. } = equivalence(alpha)?;
        let mut inside = provable_of_codes(&backward, |i| Ok(p.apply(i).into()))?;
        for quoted in quote_all(p, v) {
            inside = inside.cut(&QuoteP_TermP.apply(&[&Thm::assume(quoted)])?)?;
        }
        th = PfP_implies_ModPon_PfP.apply(&[&inside, &th.cut(&forward.undischarge()?)?])?;
    }
    Ok(quote_all(p, v).into_iter().chain([alpha]).try_fold(th, |th, a| th.weaken(a))?)
}

fn check_renaming(p: &Perm, v: &BTreeSet<Name>) -> Result<()> {
    match v.iter().find(|&&i| v.contains(&p.apply(i))) {
        Some(i) => {
            Err(Error::Refused(format!("the permutation must take `{i}` to a variable outside V")))
        }
        None => Ok(()),
    }
}
