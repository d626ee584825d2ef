//! D1: a derivation replayed inside `PfP` (§4.4).
//!
//! Each line `H ⊢ A` is mirrored by its *image*, `{DerP g ⌊h⌋ | h ∈ H} ⊢ DerP g ⌊A⌋`. The context g
//! is a variable, and in the pseudo-code `⌊A⌋` so is the code of each free variable. Then the
//! kernel's own hypotheses and substitution do for the coded ones, and each step becomes a few
//! lemma instances. Only the conclusion needs its true code.
//!
//! Invariants:
//! - An image's only other hypotheses are `DbFormP Zero g`, and `TermP x` for variables x that
//!   stand for codes of terms. For a placeholder `AnyP p`, `DbFormP Zero p` is one.
//! - No such variable is the context: see [`variables`].
//! - An image depends only on its line and on how predicates are coded, so a lemma is replayed once
//!   however often it is used.

mod axioms;
mod idioms;
mod replay;
mod twins;
pub(crate) mod variables;
mod wrapping;

use hf_core::{Fm, Name, Nominal, Result, Thm, Tm};

use super::Theory;
use super::calculus::DerP_PfP;
use crate::coded_syntax::instances::well_formed;
pub(crate) use replay::AnyP;
use replay::General;
pub(super) use replay::Replay;
pub use replay::replayed_lines;
use variables::{code_name, context_name};

/// A derivation with more steps than this is replayed with its predicates [wrapped](wrapping).
const SHORT: usize = 10_000;

/// D1: `⊢ PfP ⌈A⌉`, from `⊢ A`.
#[allow(non_snake_case)]
#[hf_macros::listed(provability)]
pub fn proved_imp_proved_PfP(th: &Thm) -> Result<Thm> {
    Theory::HF.d1(th)
}

/// `⊢ PfP ⌈A⌉`, from `⊢ A`, which the caller has checked for hypotheses.
pub(super) fn provable(th: &Thm) -> Result<Thm> {
    provable_as(&general(th)?, th.concl().quot()?, |x| Ok(Tm::var(x).quot()?))
}

/// `{TermP t, …} ⊢ PfP ⌊A⌋`, from `⊢ A`. The code has the term `t` that `code` gives for each
/// variable.
pub(crate) fn provable_of_codes(th: &Thm, code: impl Fn(Name) -> Result<Tm>) -> Result<Thm> {
    provable_in(Replay::plain(), &general(th)?, th.concl(), code)
}

/// `{DbFormP Zero t, …} ⊢ PfP ⌊A⌋`, from `⊢ A`. The code has the term `t` that `code` gives for the
/// variable of each placeholder `AnyP p`.
pub(crate) fn provable_scheme(th: &Thm, code: impl Fn(Name) -> Result<Tm>) -> Result<Thm> {
    provable_in(Replay::schematic(), &Replay::schematic().general(th)?, th.concl(), code)
}

/// It is proved with the variables of the image, so that all instances share that proof.
fn provable_in(
    replay: &Replay,
    image: &General,
    a: Fm,
    code: impl Fn(Name) -> Result<Tm>,
) -> Result<Thm> {
    let codes = a.support().into_iter().map(|x| Ok((code_name(x), code(x)?)));
    let of_variables = provable_as(image, replay.code(a)?, |x| Ok(code_name(x).into()))?;
    Ok(of_variables.subst(&codes.collect::<Result<Vec<_>>>()?))
}

/// `{DbFormP Zero g} ⊢ TermP x… IMP DerP g ⌊A⌋`, from `⊢ A`.
fn general(th: &Thm) -> Result<General> {
    match th.lines().nth(SHORT) {
        None => Replay::plain().general(th),
        Some(_) => Replay::wrapped().general(&twins::exposed(th)?),
    }
}

/// `PfP code`, where `code` is that of A if each variable has the code that `variable` gives.
fn provable_as(image: &General, code: Tm, variable: impl Fn(Name) -> Result<Tm>) -> Result<Thm> {
    // {DbFormP Zero g} ⊢ DerP g ⌈A⌉
    let in_any_context = image.at(variable)?;
    // ⊢ DerP ⌈A⌉ ⌈A⌉
    let in_its_own = in_any_context.subst(&[(context_name(), code)]).cut(&well_formed(code)?)?;
    DerP_PfP.apply(&[&in_its_own])
}
