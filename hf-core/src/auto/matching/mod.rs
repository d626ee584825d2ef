//! The search for instances that the branch does not satisfy, cheapest first.
//!
//! An instance costs its generation, plus a penalty for each way in which it is a guess. One that
//! the branch refutes outright is free. Only finitely many lie below each cost, so all get a turn.
//!
//! An attempt follows one path of the patterns, most selective condition first. Each condition is
//! matched with an atom of the branch, or else left open. Variables that are still without a value
//! get one from a hint, or by a guess. An attempt is dropped once a condition is false or it costs
//! more than the ceiling, which only falls.

mod patterns;

use std::rc::Rc;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::auto::branch::{Branch, Generation, Generations};
use crate::auto::costs::{Cost, Costs};
use crate::auto::paths::{Condition, Patterns};
use crate::auto::store::{CoreShape, Function, Relation, Store, Term, TermShape, Terms};
use crate::auto::symbols::Symbols;
use crate::support::deep;

/// Scanning this many classes counts as one step.
const CLASSES_PER_STEP: usize = 4;

/// A class for each slot that has one.
type Binding = SmallVec<[Option<Term>; 12]>;

/// Every class and the penalty for trying it, best first.
type Guesses = Rc<[(Term, Cost)]>;

/// A match in progress.
#[derive(Clone)]
struct Attempt {
    binding: Binding,
    /// Bits for the slots with values, and for the conditions yet to be tried or put off.
    bound: u64,
    untried: u64,
    deferred: u64,
    /// How many conditions the branch leaves open, counting the deferred.
    open: u32,
    generation: Generation,
    /// How many conditions were matched to give values.
    joins: u32,
    penalty: Cost,
    novelty: Novelty,
}

impl Attempt {
    fn cost(&self, costs: &Costs) -> Cost {
        match self.open {
            0 => 0,
            n => {
                let novelty = [0, costs.witness, costs.term][self.novelty as usize];
                self.generation
                    + 1
                    + self.joins.saturating_sub(1) * costs.join
                    + (n - 1) * costs.open / 2
                    + self.penalty
                    + novelty
            }
        }
    }
}

/// What an instance would bring to the branch.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Novelty {
    None,
    Witness,
    Term,
}

/// What the branch makes of a condition whose slots all have values.
enum Verdict {
    True(Generation),
    False,
    Open(Novelty),
}

/// How far a universal formula may go to find values.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    /// To the terms of the branch, making no new ones.
    Existing,
    /// To what follows once the first condition of a path is matched.
    Consequences,
    /// To whatever matching suggests.
    Matching,
    /// To any term.
    Enumeration,
}

impl Reach {
    /// What an instance costs at least, if no nearer reach finds it.
    pub(super) fn least_cost(self, costs: &Costs) -> Cost {
        match self {
            Self::Existing | Self::Consequences => 0,
            Self::Matching => 1 + costs.term,
            Self::Enumeration => 1 + costs.familiar,
        }
    }
}

/// The matching of one universal formula against one branch.
pub(super) struct Matching<'a> {
    pub(super) costs: &'a Costs,
    pub(super) store: &'a Store,
    pub(super) symbols: &'a Symbols,
    pub(super) branch: &'a Branch,
    pub(super) generations: &'a Generations,
    pub(super) patterns: &'a Patterns,
    pub(super) reach: Reach,
    /// Attempts that cost more are dropped.
    pub(super) ceiling: Cost,
    /// How many more steps may be taken.
    pub(super) allowance: usize,
    /// For each variable, once they are asked for.
    pub(super) guesses: Vec<Option<Guesses>>,
    /// Takes the classes of an instance and its cost, and gives the new ceiling.
    pub(super) offer: &'a mut dyn FnMut(Terms, Cost) -> Option<Cost>,
}

impl Matching<'_> {
    pub(super) fn run(&mut self, generation: Generation) {
        let start = Attempt {
            binding: smallvec::smallvec![None; self.patterns.slots],
            bound: 0,
            untried: 0,
            deferred: 0,
            open: 0,
            generation,
            joins: 0,
            penalty: 0,
            novelty: Novelty::None,
        };
        for path in &self.patterns.paths {
            self.extend(path, Attempt { untried: (1 << path.len()) - 1, ..start.clone() }, 0);
        }
        if let Some(trigger) = self.patterns.trigger {
            for matched in self.occurrences(trigger, &Attempt { open: 1, ..start }) {
                self.extend(&[], matched, 0);
            }
        }
    }

    /// The ways to extend `attempt` so that the compound term `pattern` is on the branch.
    fn occurrences(&mut self, pattern: Term, attempt: &Attempt) -> Vec<Attempt> {
        let mut found = Vec::new();
        let TermShape::Apply(f, ..) = self.store[pattern] else { return found };
        for &class in self.branch.classes.iter().filter(|&&c| self.has(c, f)) {
            self.unify(&[(pattern, class)], attempt.clone(), &mut found);
        }
        self.allowance =
            self.allowance.saturating_sub(self.branch.classes.len() / CLASSES_PER_STEP);
        found
    }

    fn step(&mut self) -> bool {
        self.allowance = self.allowance.saturating_sub(1);
        self.allowance > 0
    }

    /// Carries an attempt on. Hints before `first_hint` have had their turn.
    fn extend(&mut self, path: &[Condition], mut attempt: Attempt, first_hint: usize) {
        if !self.step()
            || !self.settle(path, &mut attempt)
            || attempt.cost(self.costs) > self.ceiling
        {
            return;
        }
        if attempt.novelty == Novelty::Term && self.reach == Reach::Existing {
            return;
        }
        let is_first = self.reach == Reach::Consequences && attempt.bound == 0 && !path.is_empty();
        let Some(n) = is_first.then_some(0).or_else(|| self.most_selective(path, &attempt)) else {
            return self.complete(path, attempt, first_hint);
        };
        attempt.untried &= !(1 << n);
        if let Condition::Literal(lit) = path[n] {
            for matched in self.matches(lit, &attempt) {
                deep(|| {
                    self.extend(path, Attempt { joins: matched.joins + 1, ..matched }, first_hint)
                });
            }
        }
        if is_first {
            return;
        }
        attempt.deferred |= 1 << n;
        attempt.open += 1;
        deep(|| self.extend(path, attempt, first_hint));
    }

    /// Judges the conditions that have become ground, and says if the attempt survives.
    fn settle(&mut self, path: &[Condition], attempt: &mut Attempt) -> bool {
        for n in bits(attempt.untried | attempt.deferred) {
            if self.store.core_slots(path[n].lit().core()) & !attempt.bound != 0 {
                continue;
            }
            let was_deferred = attempt.deferred >> n & 1 == 1;
            attempt.untried &= !(1 << n);
            attempt.deferred &= !(1 << n);
            match self.judge(&path[n], attempt) {
                Verdict::False => return false,
                // Then matching it, which was tried first, has found this already.
                Verdict::True(_) if was_deferred && !self.is_equation(&path[n]) => return false,
                Verdict::True(generation) => {
                    attempt.open -= u32::from(was_deferred);
                    attempt.generation = attempt.generation.max(generation)
                }
                Verdict::Open(novelty) => {
                    attempt.open += u32::from(!was_deferred);
                    attempt.novelty = attempt.novelty.max(novelty);
                }
            }
        }
        true
    }

    fn is_equation(&self, condition: &Condition) -> bool {
        let lit = condition.lit();
        lit.is_positive() && matches!(self.store[lit.core()], CoreShape::Atom(Relation::Eq, _))
    }

    fn judge(&mut self, condition: &Condition, attempt: &Attempt) -> Verdict {
        let lit = condition.lit();
        let known = match (condition, &self.store[lit.core()]) {
            (Condition::Opaque { witnesses, .. }, _) => {
                let exists = |path: &Vec<_>| self.holds(path, (1 << path.len()) - 1, attempt);
                return if witnesses.iter().any(exists) {
                    Verdict::False
                } else {
                    Verdict::Open(if witnesses.is_empty() {
                        Novelty::None
                    } else {
                        Novelty::Witness
                    })
                };
            }
            (_, CoreShape::Atom(relation, args)) => {
                let classes = args.iter().map(|&t| self.class(t, &attempt.binding)).collect();
                let Some(classes) = classes else {
                    let is_redex = |&t: &Term| {
                        matches!(self.store[t], TermShape::Apply(Function::Call(_), ..))
                            && self.class(t, &attempt.binding).is_some()
                    };
                    // To rewrite an application that is there already is no wild guess.
                    if *relation == Relation::Eq && args.iter().any(is_redex) {
                        return Verdict::Open(Novelty::Witness);
                    }
                    let novelty =
                        |(n, &t)| self.novelty(t, *relation == Relation::Mem && n == 0, attempt);
                    return Verdict::Open(
                        args.iter().enumerate().map(novelty).fold(Novelty::None, Novelty::max),
                    );
                };
                self.branch.value(*relation, classes)
            }
            _ => self.branch.values.get(&lit.core()).map(|&value| (value, Some(lit.core()))),
        };
        match known {
            Some((value, _)) if value != lit.is_positive() => Verdict::False,
            Some((_, core)) => Verdict::True(core.map_or(0, |c| self.generations.cores[c.index()])),
            None => Verdict::Open(Novelty::None),
        }
    }

    /// What is new about a term or, if it `may_list` them, about the terms in a tuple.
    fn novelty(&self, pattern: Term, may_list: bool, attempt: &Attempt) -> Novelty {
        match self.symbols.as_tuple(self.store, pattern).filter(|_| may_list) {
            Some((a, b)) if a == b => deep(|| self.novelty(a, true, attempt)),
            Some((a, b)) => {
                deep(|| self.novelty(a, true, attempt).max(self.novelty(b, true, attempt)))
            }
            None if self.class(pattern, &attempt.binding).is_some() => Novelty::None,
            // There are only so many of these, and a definition is bound to bring some.
            None if self.store.term_slots(pattern) == 0 && attempt.joins <= 1 => Novelty::None,
            None => Novelty::Term,
        }
    }

    /// Whether the branch makes all the `untried` conditions true at once.
    fn holds(&mut self, path: &[Condition], untried: u64, outer: &Attempt) -> bool {
        let mut attempt = Attempt { untried, deferred: 0, open: 0, ..outer.clone() };
        if !self.step() || !self.settle(path, &mut attempt) || attempt.open > 0 {
            return false;
        }
        let Some(n) = self.most_selective(path, &attempt) else { return true };
        let Condition::Literal(lit) = path[n] else { return false };
        let matches = self.matches(lit, &attempt);
        matches
            .iter()
            .any(|matched| deep(|| self.holds(path, attempt.untried & !(1 << n), matched)))
    }

    /// Finds values for the variables that the conditions left open, and offers the instance.
    fn complete(&mut self, path: &[Condition], mut attempt: Attempt, first_hint: usize) {
        let variables = &attempt.binding[..self.patterns.variables];
        let Some(missing) = variables.iter().position(Option::is_none) else {
            let ceiling = (self.offer)(
                variables.iter().flatten().copied().collect(),
                attempt.cost(self.costs),
            );
            self.ceiling = self.ceiling.min(ceiling.unwrap_or(Cost::MAX));
            return;
        };
        if self.patterns.is_idle(missing) {
            self.bind(&mut attempt, missing, self.branch.classes[0]);
            return deep(|| self.extend(path, attempt, first_hint));
        }
        let hinted = Attempt { penalty: attempt.penalty + self.costs.hint, ..attempt.clone() };
        let hints = self.patterns.term_hints.len() + self.patterns.atom_hints.len();
        for hint in (first_hint..hints)
            .take_while(|_| hinted.cost(self.costs) <= self.ceiling)
            .collect::<Vec<_>>()
        {
            for matched in self.follow_hint(hint, &hinted) {
                deep(|| self.extend(path, matched, hint + 1));
            }
        }
        if self.reach != Reach::Enumeration {
            return;
        }
        for &(class, penalty) in self.guesses(missing).iter() {
            let mut guess = Attempt { penalty: attempt.penalty + penalty, ..attempt.clone() };
            self.bind(&mut guess, missing, class);
            if penalty + self.branch.oldest[&class].0 >= self.ceiling || !self.step() {
                break;
            }
            deep(|| self.extend(path, guess, hints));
        }
    }

    fn guesses(&mut self, variable: usize) -> Guesses {
        self.guesses.resize(self.patterns.variables, None);
        let Self { costs, store, symbols, branch, patterns, allowance, .. } = self;
        let guesses = self.guesses[variable].get_or_insert_with(|| {
            let positions = &patterns.positions[variable];
            let familiar: FxHashSet<Term> =
                positions.iter().flat_map(|p| p.occupants(branch)).collect();
            *allowance = allowance.saturating_sub(branch.classes.len() / CLASSES_PER_STEP);
            let penalty = |class: &Term| match familiar.contains(class) {
                true => costs.familiar,
                false if symbols.is_individual(store, branch.oldest[class].1) => costs.individual,
                false => costs.strange,
            };
            let mut guesses: Vec<_> =
                branch.classes.iter().map(|class| (*class, penalty(class))).collect();
            guesses.sort_by_key(|&(class, penalty)| branch.oldest[&class].0 + penalty);
            guesses.into()
        });
        guesses.clone()
    }

    fn follow_hint(&mut self, hint: usize, attempt: &Attempt) -> Vec<Attempt> {
        let missing = !attempt.bound & ((1 << self.patterns.variables) - 1);
        let mut found = Vec::new();
        match self.patterns.term_hints.get(hint) {
            Some(&t) if self.store.term_slots(t) & missing != 0 => {
                found = self.occurrences(t, attempt);
            }
            Some(_) => {}
            None => {
                let atom = self.patterns.atom_hints[hint - self.patterns.term_hints.len()];
                if self.store.core_slots(atom) & missing != 0 {
                    found =
                        [true, false].map(|value| self.matches(atom.lit(value), attempt)).concat();
                }
            }
        }
        // A hint says nothing about the variables of inner quantifiers.
        for matched in &mut found {
            for slot in bits(matched.bound & !attempt.bound & !missing) {
                matched.binding[slot] = None;
                matched.bound &= !(1 << slot);
            }
        }
        found
    }
}

/// The places of the ones in `word`.
fn bits(word: u64) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(word), |w| Some(w & w.wrapping_sub(1)))
        .take_while(|&w| w != 0)
        .map(|w| w.trailing_zeros() as usize)
}
