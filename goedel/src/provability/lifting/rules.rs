//! The lemmas and computations by which facts about syntax follow.
//!
//! A lemma is chosen by its statement, so only those that fit are ever proved.

use hf_core::proof::{Sequent, Theorem};
use hf_core::{Fm, Matcher, Result, Thm};
use once_cell::sync::Lazy;

use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::instances::*;
use crate::coded_syntax::metatheory::*;
use crate::coded_syntax::predicates::*;
use crate::provability::metatheory::PfP_FormP;
use crate::sets::OrdP;
use crate::sets::numerals::ordinal;

type Table = Vec<(&'static Theorem, Sequent)>;

fn table(theorems: &[&'static Theorem]) -> Table {
    theorems.iter().filter_map(|&theorem| Some((theorem, theorem.statement().ok()?))).collect()
}

/// What follows at once from `fact`.
pub fn consequences(fact: &Thm) -> Result<Vec<Thm>> {
    static FORWARD: Lazy<Table> = Lazy::new(|| {
        table(&[
            &HRP_QuoteP,
            &QuoteP_imp_ConstP,
            &ConstP_TermP,
            &TermP_Var,
            &FreshP_VarP,
            &SubstFormP_parameters,
            &AbstFormP_VarP,
            &VarNonOccFormP_parts,
            &SentenceP_FormP,
            &PfP_FormP,
            &FormP_DbFormP,
            &DbFormP_Disj_parts,
            &DbFormP_Neg_part,
        ])
    });
    let fits = |(_, rule): &&(_, Sequent)| Matcher::default().formula(rule.hyps[0], fact.concl());
    FORWARD.iter().filter(fits).map(|(theorem, _)| theorem.apply(&[fact])).collect()
}

/// The lemmas that could give `goal`, each with its premises and the values of its variables.
///
/// A premise is about a part of the goal's code, or of a fact's, or asks less of the same code. So
/// a chain of these ends.
pub fn reductions(goal: Fm) -> impl Iterator<Item = (&'static Theorem, &'static [Fm], Matcher)> {
    static BACKWARD: Lazy<Table> = Lazy::new(|| {
        table(&[
            &QuoteP_HPair,
            &QuoteP_Eats,
            &HRP_HPair,
            &TermP_Eats,
            &DbTermP_of_TermP,
            &DbFormP_FormP,
            &DbFormP_Disj,
            &DbFormP_Neg,
            &DbFormP_Ex,
            &DbFormP_Mem,
            &DbFormP_Eq,
            &SubstFormP_level,
            &AbstFormP_level,
            &SentenceP_Disj,
            &SentenceP_Neg,
            &VarNonOccFormP_intro,
            &StTermP_Var,
            &StTermP_Const,
            &StTermP_Eats,
            &SubstFormP_Disj,
            &SubstFormP_Neg,
            &SubstFormP_Ex,
            &SubstFormP_Mem,
            &SubstFormP_Eq,
            &SentenceP_absent,
            &SubstFormP_gone,
            &AbstFormP_gone,
            &SubstFormP_absent,
            &AbstFormP_Disj,
            &AbstFormP_Neg,
            &AbstFormP_Ex,
            &AbstFormP_Mem,
            &AbstFormP_Eq,
        ])
    });
    BACKWARD.iter().filter_map(move |(theorem, rule)| {
        let mut matcher = Matcher::default();
        matcher.formula(rule.concl, goal).then_some((*theorem, &rule.hyps[..], matcher))
    })
}

/// `goal` by a walk over its code, with hypotheses for what that assumes of the variables.
pub fn computed(goal: Fm) -> Result<Option<Thm>> {
    let Some((p, args)) = goal.as_pred() else { return Ok(None) };
    let attempt = match *args {
        [n] if p == OrdP.definition()? => ordinal(n),
        [v] if p == VarP.definition()? => variable(v),
        [t] if p == ConstP.definition()? => prove_ConstP(t),
        [t] if p == TermP.definition()? => prove_TermP(t),
        [x] if p == SentenceP.definition()? => prove_SentenceP(x),
        [x, _] if p == QuoteP.definition()? && x.is_ground() => prove_QuoteP(x),
        [x, _] if p == HRP.definition()? && x.is_ground() => nested_pairs(x),
        [v, x, _] if p == KRP.definition()? && x.is_ground() => diagonalised(v, x),
        [n, x]
            if p == DbFormP.definition()?
                && let Some(n) = n.as_ordinal() =>
        {
            at_level(n, x)
        }
        [v, u, x, _] if p == SubstFormP.definition()? => prove_SubstFormP(v, u, x),
        [v, i, x, _] if p == AbstFormP.definition()? => prove_AbstFormP(v, i, x),
        _ => return Ok(None),
    };
    Ok(attempt.ok().filter(|th| th.concl() == goal))
}
