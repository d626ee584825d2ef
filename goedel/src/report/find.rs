//! Searching the statements of theorems.

use std::hash::Hash;

use hf_core::parts::Sources;
use hf_core::proof::{Theorem, theorems};
use hf_core::pseudo::PseudoMatcher;
use hf_core::support::{Budget, deep};
use hf_core::{Definition, Fm, FmView, Name, PseudoTm, Tm, registry};
use rustc_hash::FxHashSet;

use super::is_listed;
use super::quoted::Quoted;
use crate::functions::citing::symbols;

/// The most premises that are tried against each other, for one part of one statement.
const MAX_TRIES: u64 = 10_000;

/// What to look for. Each free variable of a formula or term stands for any term.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// The statement mentions this predicate, or quotes a formula that does.
    Predicate(Definition),
    /// Part of the statement is an instance of this. `{A} |- B` counts as `A IMP B`. If this has
    /// premises, they may be any of that part's, in any order, joined by `AND` or by `IMP`.
    Formula(Fm),
    /// A term in the statement, or in a formula that it quotes, is an instance of this.
    Term(Tm),
    /// The same, for a pseudo-term.
    PseudoTerm(PseudoTm),
    /// The theorem's name contains this, in either case.
    Name(String),
    /// Each of these words is in the theorem's name or doc comment, in either case. `oe` finds `ö`.
    Words(String),
}

/// The theorems of the whole program that fit `pattern`, but for the library's private lemmas,
/// which cannot be cited. This runs no proof.
///
/// ```
/// use goedel::report::{Pattern, find};
///
/// let found = find(&Pattern::Formula("a SUBS b IMP b SUBS a IMP a EQ b".parse()?));
/// assert_eq!(found[0].name(), "Subset_antisym");
/// # Ok::<(), goedel::Error>(())
/// ```
pub fn find(pattern: &Pattern) -> Vec<&'static Theorem> {
    let mut sources = Sources::new([]);
    let fits = |theorem: &&Theorem| is_listed(theorem) && pattern.fits(theorem, &mut sources);
    theorems().into_iter().filter(fits).collect()
}

impl Pattern {
    fn fits(&self, theorem: &Theorem, sources: &mut Sources) -> bool {
        let statement = || theorem.statement().ok().map(|s| s.implication());
        let formulas = || reachable(statement(), subformulas);
        match self {
            Self::Name(part) => theorem.name().to_lowercase().contains(&part.to_lowercase()),
            Self::Words(words) => {
                let doc = registry::about(theorem.module(), theorem.name()).map(|about| about.doc);
                has_words(words, &[theorem.name(), doc.unwrap_or_default()])
            }
            Self::Predicate(p) => statement().is_some_and(|a| {
                symbols(a).contains(p) || Quoted::within(a, sources).predicates.contains(p)
            }),
            Self::Formula(pattern) => formulas().any(|a| {
                PseudoMatcher::default().formula(*pattern, a) || is_rule_like(*pattern, a)
            }),
            Self::Term(pattern) => Self::PseudoTerm((*pattern).into()).fits(theorem, sources),
            Self::PseudoTerm(pattern) => {
                let arguments = formulas().filter_map(Fm::as_atom).flat_map(|atom| atom.args);
                let quoted =
                    statement().map(|a| Quoted::within(a, sources).terms).unwrap_or_default();
                reachable(arguments.chain(quoted.into_iter().map(PseudoTm::from)), PseudoTm::parts)
                    .any(|t| PseudoMatcher::default().term(*pattern, t))
            }
        }
    }
}

/// Whether each of the `words` is in one of the `texts`.
pub fn has_words(words: &str, texts: &[&str]) -> bool {
    let plain = |text: &str| text.to_lowercase().replace('ö', "oe");
    let text = plain(&texts.join(" "));
    plain(words).split_whitespace().all(|word| text.contains(word))
}

/// Whether the pattern's conclusion matches that of `a`, and each of its premises one of `a`'s.
fn is_rule_like(pattern: Fm, a: Fm) -> bool {
    let ((wanted, conclusion), (premises, found)) = (as_rule(pattern), as_rule(a));
    let mut matcher = PseudoMatcher::default();
    (1..=premises.len()).contains(&wanted.len())
        && matcher.formula(conclusion, found)
        && are_among(&wanted, &premises, &matcher, &mut Budget::new(MAX_TRIES))
}

/// The conjuncts of the premises, and the last conclusion.
fn as_rule(mut a: Fm) -> (Vec<Fm>, Fm) {
    let mut premises = Vec::new();
    while let Some((premise, rest)) = a.as_imp() {
        let parts = |a: Fm| a.as_and().map_or_else(Vec::new, |(b, c)| vec![b, c]);
        premises.extend(reachable([premise], parts).filter(|part| part.as_and().is_none()));
        a = rest;
    }
    (premises, a)
}

/// Whether each pattern matches a premise of its own.
fn are_among(
    patterns: &[Fm],
    premises: &[Fm],
    matcher: &PseudoMatcher,
    budget: &mut Budget,
) -> bool {
    let Some((&first, rest)) = patterns.split_first() else { return true };
    (0..premises.len()).any(|n| {
        let mut matcher = matcher.clone();
        budget.spend(1).is_ok() && matcher.formula(first, premises[n]) && {
            let others = [&premises[..n], &premises[n + 1..]].concat();
            deep(|| are_among(rest, &others, &matcher, budget))
        }
    })
}

/// The roots and all that is below them, each once.
fn reachable<T: Copy + Eq + Hash>(
    roots: impl IntoIterator<Item = T>,
    parts: fn(T) -> Vec<T>,
) -> impl Iterator<Item = T> {
    let (mut pending, mut seen) = (Vec::from_iter(roots), FxHashSet::default());
    std::iter::from_fn(move || {
        let next = std::iter::from_fn(|| pending.pop()).find(|&item| seen.insert(item))?;
        pending.extend(parts(next));
        Some(next)
    })
}

/// The parts as they are written, so that the `Neg A` inside `A IMP B` is not one.
fn subformulas(a: Fm) -> Vec<Fm> {
    if a.as_atom().is_some() {
        return Vec::new();
    }
    if let Some((b, c)) = a.as_iff().or_else(|| a.as_and()).or_else(|| a.as_imp()) {
        return vec![b, c];
    }
    match (a.as_all(), a.view()) {
        (Some(body), _) => vec![body.at(Name::fresh_for(&a))],
        (_, FmView::Disj(b, c)) => vec![b, c],
        (_, FmView::Neg(b) | FmView::Ex(_, b)) => vec![b],
        _ => Vec::new(),
    }
}
