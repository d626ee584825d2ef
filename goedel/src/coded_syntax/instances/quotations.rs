//! Codes of codes (§5).

#![allow(non_snake_case)]

use hf_core::{Fm, Name, Result, Thm, Tm};

use super::syntax::substitute;
use crate::coded_syntax::predicates::*;
use crate::sets::numerals::not_a;

/// `⊢ HRP ⌈α⌉ ⌈⌈α⌉⌉`.
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_HRP(alpha: Fm) -> Result<Thm> {
    nested_pairs(alpha.quot()?)
}

/// `⊢ HRP t ⌈t⌉`, for a code `t` or any other term made of numerals and pairs.
pub(crate) fn nested_pairs(t: Tm) -> Result<Thm> {
    fn numeral(n: Tm) -> Result<Thm> {
        memoised!(fn(Tm) -> Thm, n, {
            match n.as_succ() {
                Some(m) => WRP_SUCC.apply(&[&numeral(m)?]),
                None if n == Tm::ZERO => WRP_Zero.thm(),
                None => Err(not_a(n, "a numeral or a pair")),
            }
        })
    }
    memoised!(fn(Tm) -> Thm, t, {
        match t.as_pair() {
            Some((x, y)) => HRP_HPair.apply(&[&nested_pairs(x)?, &nested_pairs(y)?]),
            None => HRP_Ord.apply(&[&numeral(t)?]),
        }
    })
}

/// `⊢ QuoteP t ⌈t⌉`, for a term with no variables.
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_QuoteP(t: Tm) -> Result<Thm> {
    fn is_nest(t: Tm) -> Result<bool> {
        memoised!(fn(Tm) -> bool, t, {
            Ok(match (t.as_pair(), t.as_succ()) {
                (Some((x, y)), _) => is_nest(x)? && is_nest(y)?,
                (_, Some(n)) => n.as_pair().is_none() && is_nest(n)?,
                _ => t == Tm::ZERO,
            })
        })
    }
    memoised!(fn(Tm) -> Thm, t, {
        match t.as_eats() {
            // The diagonal lemma needs these facts about a code too, so they are shared.
            _ if is_nest(t)? => HRP_QuoteP.apply(&[&nested_pairs(t)?]),
            Some((x, y)) => QuoteP_Eats.apply(&[&prove_QuoteP(x)?, &prove_QuoteP(y)?]),
            None => Err(not_a(t, "a term with no variables")),
        }
    })
}

theorem! {
    /// What `HRP` gives is the code of a term.
    pub HRP_TermP: {HRP x y} |- TermP y by auto(HRP_QuoteP, QuoteP_imp_ConstP, ConstP_TermP);
    /// `KRP` substitutes the code that `HRP` gives.
    pub KRP_intro: {HRP x y, SubstFormP v y x z} |- KRP v x z by auto(KRP);
}

/// `⊢ KRP ⌈Var i⌉ ⌈α⌉ ⌈α(i ::= ⌈α⌉)⌉`.
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_KRP(i: Name, alpha: Fm) -> Result<Thm> {
    diagonalised(try_tm!(quot i)?, alpha.quot()?)
}

/// `⊢ KRP v code result`, where the result is computed.
pub(crate) fn diagonalised(v: Tm, code: Tm) -> Result<Thm> {
    let quoted = nested_pairs(code)?;
    KRP_intro.apply(&[&quoted, &substitute(v, code.quot()?, &HRP_TermP.apply(&[&quoted])?, code)?])
}

/// `{KRP ⌈Var i⌉ ⌈α⌉ j} ⊢ j EQ ⌈α(i ::= ⌈α⌉)⌉`.
#[hf_macros::listed(coded_syntax::instances)]
pub fn KRP_subst_fm(i: Name, alpha: Fm, j: Name) -> Result<Thm> {
    KRP_unique.apply(&[&prove_KRP(i, alpha)?, &Thm::assume(try_fm!(KRP (quot i) (quot alpha) j)?)])
}
