//! The choices of citations that are tried, the likeliest first.

use std::hash::Hash;

use hf_core::proof::{Citation, Proof, Theorem};
use hf_core::{Definition, Fm, Function, Thm};
use rustc_hash::FxHashSet;

use super::relevance::ranked;
use super::{Premise, Scope};
use crate::functions::citing::{is_worth_citing, meaning, symbols};

/// How many theorems the slices have.
const SIZES: [usize; 11] = [0, 2, 4, 7, 11, 16, 24, 36, 54, 80, 120];

/// Up to this size, a slice may also unfold the predicates that only its theorems have.
const MAX_OPENED_SIZE: usize = 11;

/// The most predicates that are each tried alone, and that are unfolded together.
const MAX_SINGLES: usize = 6;
pub const MAX_UNFOLDED: usize = 24;

/// Places in a list of premises.
pub type Slice = Vec<usize>;

struct Premises<'a> {
    proof: &'a Proof,
    scope: Scope,
    all: Vec<Premise>,
}

/// The premises, of which those that were `written` come first, and the slices.
pub fn slices(proof: &Proof, written: Vec<Premise>, scope: Scope) -> (Vec<Premise>, Vec<Slice>) {
    let as_written = Vec::from_iter(0..written.len());
    let mut premises = Premises { proof, scope, all: written };
    let (of_goal, shown) = (plain(proof.goal()), plain(proof.claim()));
    let theorems = premises.theorems();
    let labels = premises.labels();

    let mut choices = vec![Vec::new(), of_goal.clone(), shown.clone()];
    choices.extend([deeper(&of_goal), deeper(&shown), deeper(&deeper(&shown))]);
    choices.extend(shown.iter().take(MAX_SINGLES).map(|&p| vec![p]));
    let prefixes = SIZES.map(|size| &theorems[..size.min(theorems.len())]);
    let mut additions = Vec::new();
    for choice in &choices {
        let unfolded = premises.unfoldings(choice);
        additions.extend(prefixes.map(|prefix| [prefix, &unfolded].concat()));
    }
    for prefix in prefixes.into_iter().filter(|prefix| prefix.len() <= MAX_OPENED_SIZE) {
        let stated = prefix.iter().flat_map(|&n| &premises.all[n].citations).filter_map(statement);
        let mut theirs = plain(stated.fold(Fm::fls(), Fm::or));
        theirs.retain(|p| !shown.contains(p));
        additions.push([prefix, &premises.unfoldings(&deeper(&theirs))].concat());
    }

    // What was written may itself be what drowns the search.
    let mut slices = Vec::new();
    for start in [&as_written[..], &[]] {
        for addition in &additions {
            let slice = distinct([start, &labels, addition].concat());
            slices.extend((!slices.contains(&slice)).then_some(slice));
        }
    }
    (premises.all, slices)
}

impl Premises<'_> {
    /// The place of the premise with this text, which is added if it is new.
    fn add(
        &mut self,
        text: String,
        theorem: Option<&'static Theorem>,
        citation: Citation,
    ) -> usize {
        self.all.iter().position(|old| old.text == text).unwrap_or_else(|| {
            self.all.push(Premise { text, theorem, citations: vec![citation] });
            self.all.len() - 1
        })
    }

    /// The relevant theorems, best first. The premises so far are taken for hints.
    fn theorems(&mut self) -> Slice {
        let cited = self.all.iter().flat_map(|premise| &premise.citations).filter_map(statement);
        let scope = self.scope;
        let favour = |theorem: &Theorem| scope.favour(theorem);
        let theorems = ranked(self.proof, cited.collect(), &favour, SIZES[SIZES.len() - 1]);

        let add = |theorem: &'static Theorem| {
            let lemma = Citation::Lemma(theorem.assumed_lemma().ok()?.clone(), Vec::new());
            Some(self.add(scope.theorem_path(theorem)?, Some(theorem), lemma))
        };
        theorems.into_iter().filter_map(add).collect()
    }

    /// The facts that a method uses only if they are cited. A label means its newest fact.
    fn labels(&mut self) -> Slice {
        let facts = self.proof.labelled().rev().filter_map(|(label, th)| Some((label?, th)));
        let add = |(label, th): (&str, &Thm)| {
            Some(self.add(self.scope.label(label)?, None, Citation::Fact(th.clone())))
        };
        facts.filter_map(add).collect::<Slice>().into_iter().rev().collect()
    }

    fn unfoldings(&mut self, predicates: &[Definition]) -> Slice {
        let add = |&p: &Definition| {
            let text = self.scope.predicate_path(p)?;
            Some(self.add(
                text,
                None,
                Function::of(p).map_or(Citation::Definition(p), Citation::Function),
            ))
        };
        predicates.iter().take(MAX_UNFOLDED).filter_map(add).collect()
    }
}

/// What it says for all values of its variables, unless it is a fact.
fn statement(citation: &Citation) -> Option<Fm> {
    match citation {
        Citation::Lemma(lemma, _) => Some(lemma.implication().concl()),
        Citation::Definition(p) => Some(p.head().iff(p.body())),
        _ => None,
    }
}

/// The predicates and functions of `a` that are worth citing.
pub fn plain(a: Fm) -> Vec<Definition> {
    symbols(a).into_iter().filter(|&p| is_worth_citing(p)).collect()
}

/// These predicates, and those that show in their bodies.
fn deeper(shown: &[Definition]) -> Vec<Definition> {
    distinct(shown.iter().copied().chain(shown.iter().flat_map(|&p| plain(meaning(p)))).collect())
}

fn distinct<T: Copy + Eq + Hash>(mut items: Vec<T>) -> Vec<T> {
    let mut seen = FxHashSet::default();
    items.retain(|&item| seen.insert(item));
    items
}
