//! Codes of sentences.

use hf_core::{Error, Name, Nominal, Result, Thm, Tm};

use crate::coded_syntax::instances::{prove_FormP, prove_SubstFormP};
use crate::coded_syntax::predicates::*;

nominal_primrec! {
    /// `x` is the code of a formula in which no variable is free.
    pub SentenceP x = FormP x AND All v (VarP v IMP SubstFormP v Zero x x);
}

theorem! {
    /// A sentence is a formula.
    pub SentenceP_FormP: {SentenceP x} |- FormP x by auto(SentenceP);
    /// No variable is free in a sentence.
    pub SentenceP_absent: {SentenceP x, VarP v} |- SubstFormP v Zero x x by auto(SentenceP);
    /// The negation of a sentence is one.
    pub SentenceP_Neg: {SentenceP x} |- SentenceP (Q_Neg x)
        by auto(SentenceP, FormP_Neg, SubstFormP_Neg);
    /// A disjunction of sentences is one.
    pub SentenceP_Disj: {SentenceP x, SentenceP y} |- SentenceP (Q_Disj x y)
        by auto(SentenceP, FormP_Disj, SubstFormP_Disj);
}

/// `⊢ SentenceP code`, in time linear in its distinct nodes.
///
/// In a pseudo-code, each variable is assumed to be a constant.
#[allow(non_snake_case)]
#[hf_macros::listed(all_codes)]
pub fn prove_SentenceP(code: Tm) -> Result<Thm> {
    let v = Name::fresh_for(&code);
    let is_variable = try_fm!(VarP v)?;
    // {VarP v} ⊢ SubstFormP v Zero code code, if v is none of the variables that are free.
    let unchanged = prove_SubstFormP(v.into(), Tm::ZERO, code)?.discharge(is_variable);
    if unchanged.hyps().iter().any(|h| h.mentions(v)) {
        let message = format!("`{code:.200}` is not the code of a sentence: a variable is free");
        return Err(Error::Refused(message));
    }
    Ok(prove_FormP(code)?.and_intro(&unchanged.all_intro(v)?)?.fold(try_fm!(SentenceP code)?)?)
}
