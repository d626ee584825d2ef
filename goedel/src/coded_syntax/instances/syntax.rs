//! Terms, constants, substitution and abstraction.

#![allow(non_snake_case)]

use hf_core::{Nominal, Result, Thm, Tm};

use super::code::{FormulaCode, TermCode};
use crate::coded_syntax::predicates::*;
use crate::sets::numerals::{less, not_a, ordinal, predecessor, value};

/// `⊢ TermP code`.
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_TermP(code: Tm) -> Result<Thm> {
    memoised!(fn(Tm) -> Thm, code, {
        match (TermCode::as_pair(code), TermCode::of(code)?) {
            (Some((x, y)), _) => TermP_HPair.apply(&[&prove_TermP(x)?, &prove_TermP(y)?]),
            (_, TermCode::Eats(x, y)) => TermP_Eats.apply(&[&prove_TermP(x)?, &prove_TermP(y)?]),
            (_, TermCode::Ordinal) => TermP_OrdP.apply(&[&ordinal(code)?]),
            (_, TermCode::Unknown) => Ok(Thm::assume(fm!(TermP code))),
            (_, TermCode::Index(_)) => Err(not_a(code, "the code of a term: it is a loose index")),
        }
    })
}

/// `⊢ ConstP code`.
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_ConstP(code: Tm) -> Result<Thm> {
    memoised!(fn(Tm) -> Thm, code, {
        match (TermCode::as_pair(code), TermCode::of(code)?) {
            (Some((x, y)), _) => ConstP_HPair.apply(&[&prove_ConstP(x)?, &prove_ConstP(y)?]),
            (_, TermCode::Eats(x, y)) => ConstP_Eats.apply(&[&prove_ConstP(x)?, &prove_ConstP(y)?]),
            (_, TermCode::Unknown) => Ok(Thm::assume(fm!(ConstP code))),
            _ if code == Tm::ZERO => ConstP_Zero.thm(),
            _ => Err(not_a(code, "the code of a constant")),
        }
    })
}

fn is_constant(code: Tm) -> Result<bool> {
    memoised!(fn(Tm) -> bool, code, {
        Ok(match (TermCode::as_pair(code), TermCode::of(code)?) {
            (Some((x, y)), _) | (_, TermCode::Eats(x, y)) => is_constant(x)? && is_constant(y)?,
            (_, TermCode::Unknown) => true,
            _ => code == Tm::ZERO,
        })
    })
}

/// `⊢ StTermP v u code result`, where the result is computed.
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_StTermP(v: Tm, u: Tm, code: Tm) -> Result<Thm> {
    memoised!(fn(Tm, Tm, Tm) -> Thm, (v, u, code), {
        let (unchanged, is_variable) = (fm!(StTermP v u code code), variable(v)?);
        match TermCode::of(code)? {
            _ if code == v => StTermP_Var.prove(fm!(StTermP v u v u), &[&is_variable]),
            _ if is_constant(code)? && v.as_var().is_none_or(|v| !code.mentions(v)) => {
                StTermP_Const.prove(unchanged, &[&is_variable, &prove_ConstP(code)?])
            }
            TermCode::Eats(x, y) => {
                StTermP_Eats.apply(&[&prove_StTermP(v, u, x)?, &prove_StTermP(v, u, y)?])
            }
            TermCode::Index(k) => StTermP_Q_Ind.prove(unchanged, &[&is_variable, &ordinal(k)?]),
            // Nothing tells whether this is the unknown variable.
            _ if v.as_var().is_some() => Ok(Thm::assume(unchanged)),
            _ if value(code).ok() < value(v).ok() => {
                StTermP_below.prove(unchanged, &[&is_variable, &less(code, v)?])
            }
            _ => StTermP_above.prove(unchanged, &[&is_variable, &ordinal(code)?, &less(v, code)?]),
        }
    })
}

/// `⊢ SubstFormP v u code result`, where the result is computed.
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_SubstFormP(v: Tm, u: Tm, code: Tm) -> Result<Thm> {
    substitute(v, u, &prove_TermP(u)?, code)
}

/// As [`prove_SubstFormP`], given that `u` is a term.
pub(crate) fn substitute(v: Tm, u: Tm, is_term: &Thm, code: Tm) -> Result<Thm> {
    fn assuming_term(v: Tm, u: Tm, code: Tm) -> Result<Thm> {
        let (part, term) = (|a| assuming_term(v, u, a), |t| prove_StTermP(v, u, t));
        memoised!(fn(Tm, Tm, Tm) -> Thm, (v, u, code), {
            match FormulaCode::of(code)? {
                FormulaCode::Mem(x, y) => {
                    SubstFormP_Mem.apply(&[&Thm::assume(fm!(TermP u)), &term(x)?, &term(y)?])
                }
                FormulaCode::Eq(x, y) => {
                    SubstFormP_Eq.apply(&[&Thm::assume(fm!(TermP u)), &term(x)?, &term(y)?])
                }
                FormulaCode::Disj(a, b) => SubstFormP_Disj.apply(&[&part(a)?, &part(b)?]),
                FormulaCode::Neg(a) => SubstFormP_Neg.apply(&[&part(a)?]),
                FormulaCode::Ex(a) => SubstFormP_Ex.apply(&[&part(a)?]),
                FormulaCode::Unknown => Err(not_a(code, "the code of a formula")),
            }
        })
    }
    Ok(assuming_term(v, u, code)?.cut(is_term)?)
}

/// `⊢ AbstFormP v i code result`, where the result is computed.
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_AbstFormP(v: Tm, i: Tm, code: Tm) -> Result<Thm> {
    let (part, term) = (|a| prove_AbstFormP(v, i, a), |t| prove_StTermP(v, tm!(Q_Ind i), t));
    memoised!(fn(Tm, Tm, Tm) -> Thm, (v, i, code), {
        match FormulaCode::of(code)? {
            FormulaCode::Mem(x, y) => AbstFormP_Mem.apply(&[&ordinal(i)?, &term(x)?, &term(y)?]),
            FormulaCode::Eq(x, y) => AbstFormP_Eq.apply(&[&ordinal(i)?, &term(x)?, &term(y)?]),
            FormulaCode::Disj(a, b) => AbstFormP_Disj.apply(&[&part(a)?, &part(b)?]),
            FormulaCode::Neg(a) => AbstFormP_Neg.apply(&[&part(a)?]),
            FormulaCode::Ex(a) => AbstFormP_Ex.apply(&[&prove_AbstFormP(v, i.succ(), a)?]),
            FormulaCode::Unknown => Err(not_a(code, "the code of a formula")),
        }
    })
}

/// `VarP v`, which is assumed if `v` is itself a variable.
pub fn variable(v: Tm) -> Result<Thm> {
    memoised!(fn(Tm) -> Thm, v, {
        match v.as_var() {
            Some(_) => Ok(Thm::assume(try_fm!(VarP v)?)),
            None => VarP_SUCC.apply(&[&ordinal(predecessor(v)?)?]),
        }
    })
}
