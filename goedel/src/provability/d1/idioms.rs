//! Recognising the derived rules for `Neg` and `AND` among the steps of a derivation.
//!
//! The shape of the last steps only says where to look for the premises. A rule is chosen by its
//! sequents: the conclusions must fit it, and the premises may have no hypothesis that the line
//! lacks.

use hf_core::kernel::Step;
use hf_core::proof::Theorem;
use hf_core::{Axiom, Thm};

use crate::provability::calculus::*;

/// A rule of the coded calculus that gives the image of `th`, and the lines that it starts from.
pub fn derived_rule(th: &Thm) -> Option<(&'static Theorem, Vec<&Thm>)> {
    let (major, minor) = as_mp(th)?;
    let is_available = |premise: &&Thm| premise.hyps().iter().all(|h| th.hyps().contains(h));
    let (rule, premises) = match major.step() {
        Step::Axiom(Axiom::DisjCont(_)) => {
            conjunction(th, minor).or_else(|| classical(th, minor))?
        }
        _ if th.concl().as_neg()?.as_neg()? == minor.concl() && major.hyps().is_empty() => {
            (&DerP_Neg_Neg_intro, vec![minor])
        }
        _ => return None,
    };
    premises.iter().all(is_available).then_some((rule, premises))
}

/// `th` is `A AND B`, and `doubled` refutes its denial with proofs of A and of B.
fn conjunction<'a>(th: &Thm, doubled: &'a Thm) -> Option<(&'static Theorem, Vec<&'a Thm>)> {
    let (not_b, b) = as_clash(doubled)?;
    let (_, a) = as_mp(not_b)?;
    (th.concl().as_and()? == (a.concl(), b.concl())).then(|| (&DerP_both, vec![a, b]))
}

/// `th` is A, and `doubled` comes from the excluded middle and `Neg A IMP A`.
fn classical<'a>(th: &Thm, doubled: &'a Thm) -> Option<(&'static Theorem, Vec<&'a Thm>)> {
    let (a, (_, implication)) = (th.concl(), as_mp(doubled)?);
    if implication.concl().as_imp().filter(|&(_, b)| b == a)?.0.as_neg()? != a {
        return None;
    }
    let both = as_clash(implication).and_then(|(both, _)| Some((both, both.concl().as_and()?)));
    Some(match (as_expansion(implication), both) {
        (Some(twice_negated), _) => (&DerP_Neg_Neg_elim, vec![twice_negated]),
        (_, Some((both, (first, _)))) if first == a => (&DerP_first, vec![both]),
        (_, Some((both, (_, second)))) if second == a => (&DerP_second, vec![both]),
        _ => (&DerP_classical, vec![implication]),
    })
}

fn as_mp(th: &Thm) -> Option<(&Thm, &Thm)> {
    let Step::Mp(major, minor) = th.step() else { return None };
    Some((major, minor))
}

/// The proof of A, if `th` is `A OR B` from that.
fn as_expansion(th: &Thm) -> Option<&Thm> {
    let (major, minor) = as_mp(th)?;
    matches!(major.step(), Step::Axiom(Axiom::DisjI1(..))).then_some(minor)
}

/// The proofs of `Neg A` and of A, if `th` discharges an assumption after their clash.
fn as_clash(th: &Thm) -> Option<(&Thm, &Thm)> {
    let Step::Discharge(absurd, _) = th.step() else { return None };
    let (denial, positive) = as_mp(absurd)?;
    Some((as_expansion(denial)?, positive))
}
