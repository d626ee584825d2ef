//! What a strategy's search is told: the definitions to unfold, a few principles, and how many of
//! the [ranked] lemmas.
//!
//! The principles are named here because no ranking by statements can find them. They speak only
//! of `IN` and `EQ`, so they fit every goal alike, or their use is to bring a term that the goal
//! lacks.

use hf_core::proof::{Proof, Theorem};
use hf_core::{Definition, Fm, Function, Matcher};

use crate::arithmetic::arith::has_numbers;
use crate::functions::algebra::{HPair_Mem_Product, Mem_Pow_self, Pow, Product};
use crate::functions::citing::{is_worth_citing, meaning, symbols};
use crate::places::order::module_place;
use crate::places::paths::is_in_library;
use crate::released::exporting_module;
use crate::sets::{
    Foundation, Mem_asym, Mem_ext, Mem_irrefl, OrdP, Subset, UnionP, UnionP_exists, Zero_or_Mem,
};
use crate::suggest::ranked;

theorem! {
    /// The search never makes up a term, but it does name what a lemma says exists.
    Eats_exists: |- Ex z (z EQ Eats x y) proof { witness Eats x y; by auto; }
}

/// Foundation, in the forms that cost a search little: no set is in itself, or in a member.
static NO_CYCLES: [&Theorem; 2] = [&Mem_irrefl, &Mem_asym];

/// How many ranked lemmas a search gets: for a goal that is nearly an instance of one, and else.
const FEW: usize = 4;
const MANY: usize = 24;

/// How much more relevant a lemma is if the claim is an instance of it, so that a proof names it.
const INSTANCE: f32 = 4.0;

/// What one search is told.
#[derive(Clone, Default)]
pub struct Knowledge {
    /// The predicates to unfold, and the graphs of the functions whose equations may be used.
    pub definitions: Vec<Definition>,
    /// The principles.
    pub lemmas: Vec<&'static Theorem>,
    /// How many lemmas it takes from the head of the [`ranking`].
    pub ranked: usize,
    pub has_arithmetic: bool,
}

/// The lemmas for the goal of `proof`, the most relevant first.
///
/// Released programs expect `proved` alone from a strategy, and the names of the lemmas from the
/// search that comes after. So this leaves to that search a user's theorems, those that are
/// exported from `incompleteness` on, and those about a predicate that no unfolding would show.
pub fn ranking(proof: &Proof) -> Vec<&'static Theorem> {
    let (claim, end) = (proof.claim(), module_place("goedel::incompleteness"));
    let far = closure(&symbols(claim), |_| true);
    let favour = |theorem: &Theorem| {
        let (module, name) = (theorem.module(), theorem.name());
        (is_in_library(module, name) && module_place(&exporting_module(module, name)) < end)
            .then_some(())?;
        let lemma = theorem.statement().ok()?.implication();
        let factor = || if Matcher::default().formula(lemma, claim) { INSTANCE } else { 1.0 };
        symbols(lemma).iter().all(|p| far.contains(p)).then(factor)
    };
    ranked(proof, Vec::new(), &favour, MANY)
}

/// What to tell the search about the goal of `proof`, from the least to the most.
///
/// A lemma that is not needed can drown the search, so there are several selections and not one.
pub fn selections(proof: &Proof) -> Vec<Knowledge> {
    let near = closure(&symbols(proof.claim()), is_worth_citing);
    let plain: Vec<_> = near.iter().copied().filter(|&p| is_worth_citing(p)).collect();
    if near.iter().any(|&p| Function::of(p).is_some()) {
        return for_functions(proof, &near, &plain);
    }
    let basics = [&[&Mem_ext], &NO_CYCLES[..]].concat();
    let with_unions: Vec<_> = plain.iter().copied().chain(UnionP.definition()).collect();
    let mut all = vec![
        // The definitions, without extensionality and with it, since it applies to any two terms.
        Knowledge::new(&plain, &[], 0),
        Knowledge::new(&plain, &[&Mem_ext], 0),
        // The lemmas, which fit the predicates best while those are folded.
        Knowledge::new(&[], &[], FEW),
        Knowledge::new(&[], &NO_CYCLES, MANY),
        // Each of these makes new terms without end: members, larger sets, and unions.
        Knowledge::new(&plain, &[&basics[..], &[&Zero_or_Mem, &Foundation]].concat(), 0),
        Knowledge::new(&plain, &[&Eats_exists], 0),
        Knowledge::new(&with_unions, &[&UnionP_exists], 0),
        // The definitions and the lemmas together.
        Knowledge::new(&plain, &basics, MANY),
    ];
    if OrdP.definition().is_ok_and(|ordinal| near.contains(&ordinal)) {
        all.push(Knowledge::of_numbers(&plain));
    }
    all
}

/// The same for a goal with pseudo-terms, whose laws the search has unasked, so it gets no
/// ranked lemmas.
fn for_functions(proof: &Proof, near: &[Definition], plain: &[Definition]) -> Vec<Knowledge> {
    let is_near = |p: hf_core::Result<Definition>| p.is_ok_and(|p| near.contains(&p));
    let is_numeric = has_numbers(near.iter().map(|p| p.head()).fold(proof.goal(), Fm::or));
    let mut all = Vec::new();
    if is_numeric || is_near(OrdP.definition()) {
        all.push(Knowledge::of_numbers(plain));
    }
    let is_on_sets = |p: &Definition| Function::of(*p).is_some() && !has_numbers(p.head());
    if !near.iter().any(is_on_sets) && is_near(OrdP.definition()) {
        return all;
    }
    // An equation or an inclusion of sets is about their members. These bring the terms for some.
    let members = [(Pow.definition(), &Mem_Pow_self), (Product.definition(), &HPair_Mem_Product)];
    let members =
        Vec::from_iter(members.into_iter().filter_map(|(p, lemma)| is_near(p).then_some(lemma)));
    let unfolded = Vec::from_iter(plain.iter().copied().chain(Subset.definition()));
    for more in [&[][..], &members, &[&members[..], &NO_CYCLES, &[&Zero_or_Mem]].concat()] {
        let knowledge = Knowledge::new(&unfolded, &[&[&Mem_ext], more].concat(), 0);
        if all.last().is_none_or(|last| last.lemmas.len() != knowledge.lemmas.len()) {
            all.push(knowledge);
        }
    }
    all
}

impl Knowledge {
    fn new(definitions: &[Definition], lemmas: &[&'static Theorem], ranked: usize) -> Self {
        Self {
            definitions: definitions.to_vec(),
            lemmas: lemmas.to_vec(),
            ranked,
            has_arithmetic: false,
        }
    }

    /// For `arith`, to which `OrdP` and `SUBS` say more while they are folded.
    fn of_numbers(plain: &[Definition]) -> Self {
        let folded = Vec::from_iter([OrdP.definition(), Subset.definition()].into_iter().flatten());
        let definitions = plain.iter().copied().filter(|p| !folded.contains(p)).collect();
        Self { definitions, has_arithmetic: true, ..Self::default() }
    }
}

/// These predicates, and those that show when the ones that `unfolds` are unfolded.
fn closure(start: &[Definition], unfolds: impl Fn(Definition) -> bool) -> Vec<Definition> {
    let (mut all, mut done) = (start.to_vec(), 0);
    while let Some(&p) = all.get(done) {
        done += 1;
        if unfolds(p) {
            let mut inner = symbols(meaning(p));
            inner.retain(|q| !all.contains(q));
            all.extend(inner);
        }
    }
    all
}
