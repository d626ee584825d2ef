//! Choosing the definitions and library lemmas that bear on a goal.

use hf_core::proof::{Proof, Theorem};
use hf_core::registry::path_below;
use hf_core::{Definition, Fm, Function, Matcher};
use once_cell::sync::Lazy;

use crate::arithmetic::arith::has_numbers;
use crate::functions::algebra::{HPair_Mem_Product, Mem_Pow_self, Pow, Product};
use crate::functions::citing::{is_worth_citing, meaning, symbols};
use crate::places::modules::theorems_in;
use crate::sets::{
    Foundation, Mem_asym, Mem_ext, Mem_irrefl, OrdP, SUCC_inject, Subset, UnionP, UnionP_exists,
    Zero_or_Mem,
};

theorem! {
    /// The search never makes up a term, but it does name what a lemma says exists.
    Eats_exists: |- Ex z (z EQ Eats x y) proof { witness Eats x y; by auto; }
}

/// What one search is told.
#[derive(Clone, Default)]
pub struct Knowledge {
    /// The predicates to unfold, and the graphs of the functions whose equations may be used.
    pub definitions: Vec<Definition>,
    pub lemmas: Vec<&'static Theorem>,
    pub has_arithmetic: bool,
}

/// A library theorem, its conclusion, and the predicates in its statement.
struct Entry {
    theorem: &'static Theorem,
    concl: Fm,
    predicates: Vec<Definition>,
}

static LIBRARY: Lazy<Vec<Entry>> = Lazy::new(|| {
    let entry = |theorem: &'static Theorem| {
        let statement = theorem.statement().ok()?;
        let predicates = predicates(statement.hyps.iter().copied().chain([statement.concl]));
        Some(Entry { theorem, concl: statement.concl, predicates })
    };
    // All that a selection has is derived. The search for lemmas takes the incompleteness theorems
    // by their statements, and derives only what it uses.
    let is_early = |theorem: &&Theorem| {
        let late = [
            "goedel::coded_syntax::metatheory",
            "goedel::provability::metatheory",
            "goedel::incompleteness",
            "goedel::all_codes",
            "goedel::modal",
        ];
        late.iter().all(|module| path_below(theorem.module(), module).is_none())
    };
    theorems_in("goedel").into_iter().filter(is_early).filter_map(entry).collect()
});

/// What to tell the search about the goal of `proof`, from the least to the most.
///
/// A lemma that is not needed can drown the search, so there are several selections and not one.
pub fn selections(proof: &Proof) -> Vec<Knowledge> {
    let shown = predicates(proof.facts().map(|fact| fact.concl()).chain([proof.goal()]));
    let near = closure(&shown, is_worth_citing);
    let plain: Vec<_> = near.iter().copied().filter(|&p| is_worth_citing(p)).collect();
    if near.iter().any(|&p| Function::of(p).is_some()) {
        return for_functions(proof, &near, &plain);
    }
    let far = closure(&shown, |_| true);
    let about = |wanted: &[Definition]| {
        select(|entry| {
            entry.predicates.iter().any(|p| wanted.contains(p))
                && entry.predicates.iter().all(|p| far.contains(p))
        })
    };
    let matching = select(|entry| {
        Matcher::default().formula(entry.concl, proof.goal())
            && entry.predicates.iter().all(|p| far.contains(p))
    });
    let foundation = [&Mem_ext, &Mem_irrefl, &Mem_asym, &SUCC_inject];
    let with_unions: Vec<_> = plain.iter().copied().chain(UnionP.definition()).collect();
    let choices = [
        (&plain[..], Vec::new()),
        (&plain, vec![&Mem_ext]),
        (&[], matching),
        (&[], [&about(&shown)[..], &foundation[1..]].concat()),
        (&plain, [&foundation[..], &[&Zero_or_Mem, &Foundation]].concat()),
        (&plain, vec![&Eats_exists]),
        (&with_unions, vec![&UnionP_exists]),
        (&plain, [&about(&near)[..], &foundation].concat()),
    ];
    let mut all =
        Vec::from_iter(choices.map(|(definitions, lemmas)| Knowledge::new(definitions, lemmas)));
    if OrdP.definition().is_ok_and(|ordinal| near.contains(&ordinal)) {
        all.push(Knowledge::of_numbers(&plain));
    }
    all
}

/// The same for a goal with pseudo-terms, whose laws the search has unasked.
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
    let foundation = [&Mem_irrefl, &Mem_asym, &Zero_or_Mem];
    for more in [&[][..], &members, &[&members[..], &foundation].concat()] {
        let knowledge = Knowledge::new(&unfolded, [&[&Mem_ext], more].concat());
        if all.last().is_none_or(|last| last.lemmas.len() != knowledge.lemmas.len()) {
            all.push(knowledge);
        }
    }
    all
}

impl Knowledge {
    fn new(definitions: &[Definition], lemmas: Vec<&'static Theorem>) -> Self {
        Self { definitions: definitions.to_vec(), lemmas, has_arithmetic: false }
    }

    /// For `arith`, to which `OrdP` and `SUBS` say more while they are folded.
    fn of_numbers(plain: &[Definition]) -> Self {
        let folded = Vec::from_iter([OrdP.definition(), Subset.definition()].into_iter().flatten());
        let definitions = plain.iter().copied().filter(|p| !folded.contains(p)).collect();
        Self { definitions, lemmas: Vec::new(), has_arithmetic: true }
    }
}

fn select(is_wanted: impl Fn(&Entry) -> bool) -> Vec<&'static Theorem> {
    LIBRARY.iter().filter(|entry| is_wanted(entry)).map(|entry| entry.theorem).collect()
}

fn predicates(formulas: impl Iterator<Item = Fm>) -> Vec<Definition> {
    formulas.reduce(Fm::or).map_or_else(Vec::new, symbols)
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
