//! Drop any one conjunct from a recogniser, and it accepts a case that it should not.
//!
//! The cases are those of the other tests, so each such mutant would fail them. The few conjuncts
//! that follow from the rest are listed, and must be exactly the ones whose mutants survive.
//!
//! | Predicate | Conjunct | Why it is redundant |
//! |---|---|---|
//! | `Special_axP` | `VarP v`, `TermP y` | `SubstFormP v y x sx` implies both. The paper has them. |
//! | `LstSeqP` | `OrdP k` | `HFun_Sigma` allows only ordinals as indices. The paper has it. |
//! | `VarNonOccFormP` | `VarP v` | `SubstFormP v Zero x x` implies it. |
//! | `Induction_axP` | `v NEQ w` | If v is w then it is not free in the formula, and two fresh variables give the same axiom. |

#![allow(non_snake_case, reason = "a test is named after its predicate")]

use goedel::prelude::*;

use crate::cases::cases;
use crate::meanings::shadow_of;
use crate::semantics::{Semantics, definition};

/// Each conjunct of `a`, at any depth, with what is left of `a` without it.
///
/// Quantifiers are opened with `binders`, in order, so that a conjunct prints as it was written.
fn mutants(a: Fm, binders: &mut impl Iterator<Item = Name>) -> Vec<(Fm, Fm)> {
    let within = |part, rebuild: &dyn Fn(Fm) -> Fm, binders: &mut _| {
        let found: Vec<_> = mutants(part, binders);
        found.into_iter().map(|(dropped, rest)| (dropped, rebuild(rest))).collect::<Vec<_>>()
    };
    if let Some((first, rest)) = a.as_and() {
        let mut found = vec![(first, rest)];
        found.extend(rest.as_and().is_none().then_some((rest, first)));
        found.extend(within(rest, &|rest| first.and(rest), binders));
        found
    } else if let Some((b, c)) = a.as_or() {
        [within(b, &|b| b.or(c), binders), within(c, &|c| b.or(c), binders)].concat()
    } else if let Some(body) = a.as_ex() {
        let x = binders.next().unwrap();
        within(body.at(x), &|body| Fm::ex(x, body), binders)
    } else if let Some((bound, body)) = a.as_all2() {
        let x = binders.next().unwrap();
        within(body.at(x), &|body| Fm::all2(x, bound, body), binders)
    } else {
        Vec::new()
    }
}

fn check(spelling: &str, binders: &str, conjuncts: usize, redundant: &[&str]) {
    let p = definition(spelling);
    let mut refused = cases(spelling, 60);
    refused.retain(|args| !shadow_of(p).unwrap()(args));
    let mutants = mutants(p.body(), &mut binders.split_whitespace().map(|x| x.parse().unwrap()));
    assert_eq!(mutants.len(), conjuncts, "the conjuncts of {p}");
    let survivors = mutants.into_iter().filter(|&(_, mutant)| {
        let mut semantics = Semantics::with_shadows().redefine(p, mutant);
        !refused.iter().any(|args| semantics.holds(p, args))
    });
    let redundant: Vec<Fm> = redundant.iter().map(|text| text.parse().unwrap()).collect();
    assert_eq!(survivors.map(|(dropped, _)| dropped).collect::<Vec<_>>(), redundant, "in {p}");
}

macro_rules! mutation {
    ($($predicate:ident($binders:literal): $conjuncts:literal $(, $redundant:literal)*;)*) => {$(
        #[test]
        fn $predicate() {
            check(stringify!($predicate), $binders, $conjuncts, &[$($redundant),*]);
        }
    )*};
}

mod of {
    use super::check;

    // Each predicate, its bound variables, its number of conjuncts, and the redundant ones.
    mutation! {
        VarP(""): 2;
        IndP("m"): 2;
        SubstTermP(""): 2;
        AtomicP("t u"): 3;
        MakeFormP("v au"): 2;
        // `SubstFormP v …` holds only of a variable.
        VarNonOccFormP(""): 3, "VarP v";
        SentP("x y z"): 4;
        // The paper has these two, though `SubstFormP v y …` implies both.
        Special_axP("v x ax y sx"): 6, "VarP v", "TermP y";
        // If v is w, it is not free in x, and p is the same as for any two fresh variables.
        Induction_axP("v w x x0 xw xvw allw allvw ax"): 9, "v NEQ w";
        ExistsP("x ax y v"): 5;
        // The paper has this one, though `HFun_Sigma` allows only ordinals as indices.
        LstSeqP(""): 4, "OrdP k";
        PrfP("l sl m n sm sn"): 9;
        PrfP_with("l sl m n sm sn"): 9;
    }
}
