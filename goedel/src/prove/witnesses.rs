//! Terms to try for an existential goal, built with the operations on sets or with the function
//! symbols of the facts.
//!
//! The search builds a term only when matching calls for it, and nothing calls for `a ∪ b` in "some
//! set includes both a and b". Problems write the function f as `<f, x, y>`.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use hf_core::proof::Proof;
use hf_core::{Fm, FmView, Name, Nominal, PseudoTm, Result, Thm, Tm};

use super::members::is_about_sets;
use crate::functions::algebra::{BigUnion, Diff, Inter, Pow, Product, Union};
use crate::lists::tuple;

/// The most subformulas that are looked at, arguments of a function, and terms of each depth.
const MAX_VISITS: usize = 2000;
const MAX_ARITY: usize = 3;
const MAX_TERMS: usize = 4000;

/// The most variables that the operations on sets are applied to.
const MAX_OPERANDS: usize = 4;

/// A function symbol, and how many arguments it takes.
type Function = (Name, usize);

/// Terms over the variables of the goal: those with one function symbol, then some with two.
pub fn candidates(proof: &Proof) -> Vec<PseudoTm> {
    if proof.goal().as_ex().is_none() || proof.goal().as_atom().is_some() {
        return Vec::new();
    }
    let mut all = of_set_operations(proof.claim()).unwrap_or_default();
    all.extend(of_symbols(proof).into_iter().map(PseudoTm::from));
    all
}

/// One operation on the variables, if the claim is about such operations.
fn of_set_operations(claim: Fm) -> Result<Vec<PseudoTm>> {
    let mut all = Vec::new();
    if !is_about_sets(claim) {
        return Ok(all);
    }
    let variables = Vec::from_iter(claim.support().into_iter().take(MAX_OPERANDS));
    for &x in &variables {
        all.extend([try_ptm!([x])?, try_ptm!(BigUnion x)?, try_ptm!(Pow x)?]);
        for &y in variables.iter().filter(|&&y| y != x) {
            all.extend([try_ptm!(Diff x y)?, try_ptm!(Product x y)?]);
            all.extend(
                (x < y)
                    .then_some([try_ptm!(Union x y)?, try_ptm!(Inter x y)?])
                    .into_iter()
                    .flatten(),
            );
        }
    }
    Ok(all)
}

fn of_symbols(proof: &Proof) -> Vec<Tm> {
    let (functions, symbols) = signature(proof.facts().map(Thm::concl).collect(), proof.goal());
    let variables: Vec<Tm> =
        proof.goal().support().difference(&symbols).map(|&x| x.into()).collect();
    let applications = |&(f, arity): &Function| {
        tuples(&variables, arity).into_iter().map(move |args| apply(f, &args))
    };
    let simple: Vec<Tm> = functions.iter().flat_map(applications).take(MAX_TERMS).collect();
    let mut nested = Vec::new();
    for (&inner, &(f, arity)) in simple.iter().flat_map(|t| functions.iter().map(move |f| (t, f))) {
        if nested.len() >= MAX_TERMS {
            break;
        }
        for args in tuples(&variables, arity - 1) {
            let around = |place| [&args[..place], &[inner], &args[place..]].concat();
            nested.extend((0..arity).map(|place| apply(f, &around(place))));
        }
    }
    // A witness usually depends on every variable of the goal.
    nested.sort_by_cached_key(|t| Reverse(t.support().difference(&symbols).count()));
    [simple, nested].concat()
}

fn apply(f: Name, args: &[Tm]) -> Tm {
    Tm::pair(f.into(), tuple(args))
}

/// Lists of this length over `items`: all of them, unless there are very many.
fn tuples(items: &[Tm], length: usize) -> Vec<Vec<Tm>> {
    (0..length).fold(vec![Vec::new()], |shorter, _| {
        let extend = |list: Vec<Tm>| items.iter().map(move |&t| [&list[..], &[t]].concat());
        shorter.into_iter().flat_map(extend).take(MAX_TERMS).collect()
    })
}

/// The functions that the facts apply to bound variables, and all the names that serve as symbols.
fn signature(mut pending: Vec<Fm>, goal: Fm) -> (BTreeSet<Function>, BTreeSet<Name>) {
    let free = (pending.clone(), goal).support();
    let context = Vec::from_iter(free.iter().copied());
    let (mut terms, mut symbols) = (Vec::new(), BTreeSet::new());
    for _ in 0..MAX_VISITS {
        match pending.pop().map(|a| a.view_avoiding(&context)) {
            Some(FmView::Mem(t, u)) => match (t.as_pair(), u.as_var()) {
                (Some((first, rest)), Some(relation)) => {
                    symbols.insert(relation);
                    terms.extend([first, rest]);
                }
                _ => terms.extend([t, u]),
            },
            Some(FmView::Eq(t, u)) => terms.extend([t, u]),
            Some(FmView::Pred(_, args)) => terms.extend(args),
            Some(FmView::Disj(a, b)) => pending.extend([a, b]),
            Some(FmView::Neg(a) | FmView::Ex(_, a)) => pending.push(a),
            None => break,
        }
    }
    let mut functions = BTreeSet::new();
    for _ in 0..MAX_VISITS {
        let Some(t) = terms.pop() else { break };
        let Some((first, rest)) = t.as_pair() else { continue };
        terms.extend([first, rest]);
        let tails = std::iter::successors(Some(rest), |tail| Some(tail.as_pair()?.1));
        let arity = tails.take(MAX_ARITY + 1).count();
        if let Some(f) = first.as_var().filter(|f| free.contains(f))
            && arity <= MAX_ARITY
            && rest.support().is_disjoint(&free)
        {
            symbols.insert(f);
            functions.insert((f, arity));
        }
    }
    (functions, symbols)
}
