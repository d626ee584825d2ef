//! Recognising Σ and strict Σ formulas.
//!
//! `AND` and `All2` are abbreviations, and a predicate can hide any part of one. So the test for
//! strictness matches their expansions, and unfolds a predicate wherever it needs to see further.
//! It visits each distinct node once.

use hf_core::support::deep;
use hf_core::{Fm, FmView, Name, Nominal, Tm};
use rustc_hash::FxHashSet;

/// Whether `a` is Σ by its shape: built from `IN` and `EQ` by `OR`, `AND`, `Ex` and `All2`.
///
/// [`strict`](super::strict()) shows that such a formula is Σ in the paper's sense too.
#[allow(non_snake_case)]
pub fn Sigma_fm(a: Fm) -> bool {
    a.is_sigma() || ss_fm(a)
}

/// Whether `a`, with its predicates unfolded, is a strict Σ formula.
///
/// Those are `x IN y`, `A OR B`, `A AND B`, `Ex x A` and `All2 x y A`, where `x` and `y` are
/// variables and the bound `y` is not free in `A`.
pub fn ss_fm(a: Fm) -> bool {
    is_strict(a, &mut FxHashSet::default())
}

/// One failure ends the whole walk, so a formula that was `seen` before needs no second look.
fn is_strict(a: Fm, seen: &mut FxHashSet<Fm>) -> bool {
    if !seen.insert(a) {
        return true;
    }
    deep(|| match a.view() {
        FmView::Mem(t, u) => t.as_var().and(u.as_var()).is_some(),
        FmView::Eq(..) => false,
        FmView::Disj(b, c) => is_strict(b, seen) && is_strict(c, seen),
        FmView::Ex(_, body) => is_strict(body, seen),
        FmView::Neg(b) => parts_of_negation(b)
            .is_some_and(|parts| parts.into_iter().all(|part| is_strict(part, seen))),
        FmView::Pred(_, args) => is_strict(renamed(a, args).unfold(), seen),
    })
}

/// Only the pattern of a predicate's arguments matters, so each pattern is looked at once.
fn renamed(a: Fm, args: &[Tm]) -> Fm {
    let Some(names) = args.iter().map(|t| t.as_var()).collect::<Option<Vec<_>>>() else { return a };
    a.subst_all(
        &names.into_iter().zip(0..).map(|(x, n)| (x, Name::nth(n).into())).collect::<Vec<_>>(),
    )
}

/// The parts of `Neg a`, if it is a conjunction or an `All2` with a bound that the rules allow.
fn parts_of_negation(a: Fm) -> Option<Vec<Fm>> {
    let negated = |a| exposed(a).as_neg();
    match exposed(a).view() {
        FmView::Disj(b, c) => Some(vec![negated(b)?, negated(c)?]),
        FmView::Ex(x, counterexample) => {
            let (unguarded, body) = exposed(negated(counterexample)?).as_or()?;
            let (member, bound) = exposed(negated(unguarded)?).as_mem()?;
            let y = bound.as_var()?;
            // A predicate may ignore an argument.
            let is_free = body.mentions(y) && body.unfold_all().mentions(y);
            (member == x.into() && y != x && !is_free).then(|| vec![body])
        }
        _ => None,
    }
}

/// `a`, unfolded until it is no predicate.
fn exposed(mut a: Fm) -> Fm {
    while a.as_pred().is_some() {
        a = a.unfold();
    }
    a
}
