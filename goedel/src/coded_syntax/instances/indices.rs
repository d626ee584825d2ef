//! Where the indices of a code are, and what opening a binder gives.

use hf_core::{Lemma, Result, Thm, Tm};

use super::code::{FormulaCode, TermCode};
use super::idioms::Idiom;
use super::prove_TermP;
use crate::coded_syntax::de_bruijn::*;
use crate::sets::numerals::{less, not_a, ordinal, value};

/// `⊢ FormP code`.
#[allow(non_snake_case)]
#[hf_macros::listed(coded_syntax::instances)]
pub fn prove_FormP(code: Tm) -> Result<Thm> {
    DbFormP_FormP.apply(&[&well_formed(code)?])
}

/// `⊢ DbFormP Zero code`.
pub fn well_formed(code: Tm) -> Result<Thm> {
    at_level(0, code)
}

/// `⊢ DbFormP n code`.
pub fn at_level(n: usize, code: Tm) -> Result<Thm> {
    if formula_level(code)? > n {
        return Err(not_a(code, "the code of a formula: it has a loose index"));
    }
    formula(n, code)
}

/// `⊢ OpenP Zero u body result`, where the result is computed.
pub fn open(u: Tm, body: Tm) -> Result<Thm> {
    match formula_level(body)? {
        0 | 1 => open_formula(0, u, body),
        _ => Err(not_a(body, "the code of a quantifier's body: it has a loose index")),
    }
}

/// The least number above every index.
fn term_level(code: Tm) -> Result<usize> {
    memoised!(fn(Tm) -> usize, code, {
        match (TermCode::as_pair(code), TermCode::of(code)?) {
            (Some((x, y)), _) | (_, TermCode::Eats(x, y)) => Ok(term_level(x)?.max(term_level(y)?)),
            (_, TermCode::Index(k)) => Ok(value(k)? + 1),
            _ => Ok(0),
        }
    })
}

/// The least number above every loose index.
fn formula_level(code: Tm) -> Result<usize> {
    memoised!(fn(Tm) -> usize, code, {
        Ok(match FormulaCode::of(code)? {
            outermost if let Some((idiom, parts)) = Idiom::of(outermost) => {
                let level = parts
                    .iter()
                    .try_fold(0, |level, &a| formula_level(a).map(|own| own.max(level)))?;
                level.saturating_sub(idiom.binders())
            }
            FormulaCode::Mem(t, u) | FormulaCode::Eq(t, u) => term_level(t)?.max(term_level(u)?),
            FormulaCode::Disj(a, b) => formula_level(a)?.max(formula_level(b)?),
            FormulaCode::Neg(a) => formula_level(a)?,
            FormulaCode::Ex(a) => formula_level(a)?.saturating_sub(1),
            FormulaCode::Unknown => 0,
        })
    })
}

/// `DbTermP n code`. Each node is taken apart only at its own level.
fn term(n: usize, code: Tm) -> Result<Thm> {
    memoised!(fn(usize, Tm) -> Thm, (n, code), {
        let (level, bound) = (term_level(code)?, Tm::ordinal(n));
        match (TermCode::as_pair(code), TermCode::of(code)?) {
            _ if level == 0 => DbTermP_of_TermP.apply(&[&ordinal(bound)?, &prove_TermP(code)?]),
            (_, TermCode::Index(k)) => DbTermP_Ind.apply(&[&ordinal(bound)?, &less(k, bound)?]),
            (Some((x, y)), _) if level == n => DbTermP_HPair.apply(&[&term(n, x)?, &term(n, y)?]),
            (_, TermCode::Eats(x, y)) if level == n => {
                DbTermP_Eats.apply(&[&term(n, x)?, &term(n, y)?])
            }
            _ => DbTermP_mono.apply(&[
                &term(level, code)?,
                &ordinal(bound)?,
                &less(Tm::ordinal(level), bound)?,
            ]),
        }
    })
}

/// `DbFormP n code`.
fn formula(n: usize, code: Tm) -> Result<Thm> {
    memoised!(fn(usize, Tm) -> Thm, (n, code), {
        match (formula_level(code)?, FormulaCode::of(code)?) {
            (level, _) if level < n => DbFormP_mono.apply(&[
                &formula(level, code)?,
                &ordinal(Tm::ordinal(n))?,
                &less(Tm::ordinal(level), Tm::ordinal(n))?,
            ]),
            (_, outermost) if let Some((idiom, parts)) = Idiom::of(outermost) => {
                by_parts(&idiom.formula_rule()?, &parts, |a| formula(n + idiom.binders(), a))
            }
            (_, FormulaCode::Mem(t, u)) => DbFormP_Mem.apply(&[&term(n, t)?, &term(n, u)?]),
            (_, FormulaCode::Eq(t, u)) => DbFormP_Eq.apply(&[&term(n, t)?, &term(n, u)?]),
            (_, FormulaCode::Disj(a, b)) => DbFormP_Disj.apply(&[&formula(n, a)?, &formula(n, b)?]),
            (_, FormulaCode::Neg(a)) => DbFormP_Neg.apply(&[&formula(n, a)?]),
            (_, FormulaCode::Ex(a)) => DbFormP_Ex.apply(&[&formula(n + 1, a)?]),
            (_, FormulaCode::Unknown) => Ok(Thm::assume(fm!(DbFormP Zero code))),
        }
    })
}

fn open_term(n: usize, u: Tm, code: Tm) -> Result<Thm> {
    let part = |t| open_term(n, u, t);
    memoised!(fn(usize, Tm, Tm) -> Thm, (n, u, code), {
        match (TermCode::as_pair(code), TermCode::of(code)?) {
            _ if term_level(code)? <= n => {
                OpenTermP_skip.apply(&[&prove_TermP(u)?, &term(n, code)?])
            }
            (Some((x, y)), _) => OpenTermP_HPair.apply(&[&part(x)?, &part(y)?]),
            (_, TermCode::Eats(x, y)) => OpenTermP_Eats.apply(&[&part(x)?, &part(y)?]),
            _ => OpenTermP_Ind.apply(&[&prove_TermP(u)?, &ordinal(Tm::ordinal(n))?]),
        }
    })
}

fn open_formula(n: usize, u: Tm, code: Tm) -> Result<Thm> {
    let (part, term) = (|a| open_formula(n, u, a), |t| open_term(n, u, t));
    memoised!(fn(usize, Tm, Tm) -> Thm, (n, u, code), {
        match (formula_level(code)? > n, FormulaCode::of(code)?) {
            (false, _) | (_, FormulaCode::Unknown) => {
                OpenP_skip.apply(&[&prove_TermP(u)?, &formula(n, code)?])
            }
            (_, outermost) if let Some((idiom, parts)) = Idiom::of(outermost) => {
                let opened = |a| open_formula(n + idiom.binders(), u, a);
                by_parts(&idiom.opening_rule()?, &parts, opened)
            }
            (_, FormulaCode::Mem(s, t)) => OpenP_Mem.apply(&[&term(s)?, &term(t)?]),
            (_, FormulaCode::Eq(s, t)) => OpenP_Eq.apply(&[&term(s)?, &term(t)?]),
            (_, FormulaCode::Disj(a, b)) => OpenP_Disj.apply(&[&part(a)?, &part(b)?]),
            (_, FormulaCode::Neg(a)) => OpenP_Neg.apply(&[&part(a)?]),
            (_, FormulaCode::Ex(a)) => OpenP_Ex.apply(&[&open_formula(n + 1, u, a)?]),
        }
    })
}

/// An instance of `rule`, with what `prove` gives for each part as its premises.
fn by_parts(rule: &Lemma, parts: &[Tm], prove: impl Fn(Tm) -> Result<Thm>) -> Result<Thm> {
    let facts = parts.iter().map(|&part| prove(part)).collect::<Result<Vec<_>>>()?;
    Ok(rule.apply(&Vec::from_iter(&facts))?)
}
