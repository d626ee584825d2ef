//! The truth of sentences, with a record of the witnesses and rules that make them true.
//!
//! The search runs in passes, each twice as wide as the last, so that one endless branch cannot
//! hide a witness in another.
//!
//! Invariants:
//! - A settled verdict is certain, and is kept from pass to pass. What a limit cut short is
//!   `Unknown`, and is tried again in the next pass.
//! - Each `Ex x A` that is settled as true has a witness on record.
//! - Verdicts on inductive predicates are kept only in [`tables`], which know when one is final.

mod functions;
mod solve;
mod tables;

use hf_core::model::{Set, Truth, Values};
use hf_core::support::{Budget, deep};
use hf_core::{Definition, Fm, Function, Name, Tm};
use rustc_hash::{FxHashMap, FxHashSet};

use super::error::Attempt;
use super::library::Library;
use super::values::members;
use crate::inductive::Inductive;
pub use functions::Redex;
pub use solve::vague;
use solve::{Outcome, Solver};
pub use tables::Reason;
use tables::Tables;

pub struct Search {
    pub budget: Budget,
    pub values: Values,
    pub library: &'static Library,
    /// The caller's witnesses.
    hints: Vec<Tm>,
    /// How many guesses, answers and growing calls this pass allows.
    width: usize,
    settled: FxHashMap<Fm, bool>,
    /// What this pass has failed to settle.
    unsettled: FxHashSet<Fm>,
    witnesses: FxHashMap<Fm, Tm>,
    calls: FxHashMap<(Function, Vec<Set>), Set>,
    tables: Tables,
    /// Whether this is within a compound premise of the rule that is being run.
    is_nested: bool,
}

impl Search {
    pub fn new(budget: Budget, hints: Vec<Tm>) -> Attempt<Self> {
        Ok(Self {
            budget,
            values: Values::default(),
            library: Library::get()?,
            hints,
            width: 2,
            settled: FxHashMap::default(),
            unsettled: FxHashSet::default(),
            witnesses: FxHashMap::default(),
            calls: FxHashMap::default(),
            tables: Tables::default(),
            is_nested: false,
        })
    }

    /// What `pass` finds, however many passes that takes.
    pub fn widening<T>(
        &mut self,
        mut pass: impl FnMut(&mut Self) -> Attempt<Option<T>>,
    ) -> Attempt<T> {
        loop {
            let found = pass(self)?;
            self.unsettled.clear();
            match found {
                Some(found) => return Ok(found),
                None => self.width = self.width.saturating_mul(2),
            }
        }
    }

    /// Whether the sentence `a` is true.
    pub fn settle(&mut self, a: Fm) -> Attempt<bool> {
        self.widening(|search| Ok(Some(search.truth(a)?).filter(|&t| t != Truth::Unknown)))
            .map(|t| t == Truth::True)
    }

    /// Values for the first `unknowns` names that make `a` true, if there are any.
    pub fn solve(&mut self, a: Fm, unknowns: usize) -> Attempt<Option<Vec<Set>>> {
        self.widening(|search| {
            let mut solution = None;
            let accept = &mut |search: &mut Search, map: &[(Name, Tm)]| {
                solution =
                    Some(map[..unknowns].iter().map(|&(_, t)| search.values.of(t)).collect());
                true
            };
            let outcome =
                Solver::new(search, unknowns as u64, accept).conjunction(vec![a], Vec::new())?;
            Ok((outcome != Outcome::Cut).then_some(solution))
        })
    }

    /// The witness for a sentence `Ex x A` that was found true.
    pub fn witness(&self, a: Fm) -> Option<Tm> {
        self.witnesses.get(&a).copied()
    }

    /// Whether it is the left part that makes the true sentence `a OR b` true.
    pub fn is_left(&mut self, a: Fm, b: Fm) -> Attempt<bool> {
        Ok(match (self.settled.get(&a), self.settled.get(&b)) {
            (Some(&holds), _) => holds,
            (_, Some(&holds)) => !holds,
            _ => self.truth(a)? == Truth::True,
        })
    }

    /// Whether facts about `p` come from rules or a shortcut, and not from its unfolding.
    pub fn is_tabled(&self, p: Definition, args: &[Tm]) -> bool {
        self.library.shortcut(p, |n| args[n].is_ground()).is_some() || Inductive::of(p).is_some()
    }

    /// Pays for one step, and for the values worked out since the last.
    fn step(&mut self) -> Attempt<()> {
        Ok(self.budget.spend(1 + std::mem::take(&mut self.values.sorted))?)
    }

    /// What this pass can tell of the sentence `a`.
    fn truth(&mut self, a: Fm) -> Attempt<Truth> {
        self.step()?;
        if let Some(&holds) = self.settled.get(&a) {
            return Ok(holds.into());
        }
        if let Some((p, args)) = a.as_pred().filter(|&(p, args)| self.is_tabled(p, args)) {
            // Inside a cycle of calls the verdict is provisional, so only the tables keep it.
            return self.holds(p, args);
        }
        if self.unsettled.contains(&a) {
            return Ok(Truth::Unknown);
        }
        let was_nested = std::mem::replace(&mut self.is_nested, true);
        let truth = deep(|| self.by_shape(a))?;
        self.is_nested = was_nested;
        match truth {
            Truth::Unknown => drop(self.unsettled.insert(a)),
            _ => drop(self.settled.insert(a, truth == Truth::True)),
        }
        Ok(truth)
    }

    fn by_shape(&mut self, a: Fm) -> Attempt<Truth> {
        if let Some((t, u)) = a.as_mem() {
            Ok(self.values.of(u).contains(self.values.of(t)).into())
        } else if let Some((t, u)) = a.as_equal() {
            Ok((self.values.of(t) == self.values.of(u)).into())
        } else if let Some((b, c)) = a.as_or() {
            self.any([b, c], Self::truth)
        } else if let Some(b) = a.as_neg() {
            Ok(!self.truth(b)?)
        } else if let Some((p, args)) = a.as_pred() {
            self.predicate(a, p, args)
        } else if let Some(redex) = Redex::of(a) {
            redex.with(|t| self.computed(t))?.map_or(Ok(Truth::Unknown), |real| self.truth(real))
        } else if let Some((bound, body)) = a.negated().as_all2() {
            self.any(members(bound), |search, member| {
                let truth = !search.truth(body.at(member))?;
                if truth == Truth::True {
                    search.found(a, member);
                }
                Ok(truth)
            })
        } else {
            self.unbounded(a)
        }
    }

    fn any<T>(
        &mut self,
        cases: impl IntoIterator<Item = T>,
        mut test: impl FnMut(&mut Self, T) -> Attempt<Truth>,
    ) -> Attempt<Truth> {
        let mut verdict = Truth::False;
        for case in cases {
            match test(self, case)? {
                Truth::True => return Ok(Truth::True),
                Truth::Unknown => verdict = Truth::Unknown,
                Truth::False => {}
            }
        }
        Ok(verdict)
    }

    fn predicate(&mut self, a: Fm, p: Definition, args: &[Tm]) -> Attempt<Truth> {
        if p == self.library.ordinal {
            return Ok(self.values.of(args[0]).as_ordinal().is_some().into());
        }
        if let (Some(function), [inputs @ .., output]) = (Function::of(p), args) {
            let (inputs, output) = (self.values.all(inputs), self.values.of(*output));
            return Ok(self
                .value(function, &inputs)?
                .map_or(Truth::Unknown, |value| (value == output).into()));
        }
        if p != self.library.subset {
            return self.truth(a.unfold());
        }
        let (x, y) = (self.values.of(args[0]), self.values.of(args[1]));
        if let (Some(m), Some(n)) = (x.as_ordinal(), y.as_ordinal()) {
            return Ok((m <= n).into());
        }
        self.budget.spend(x.len())?;
        Ok(x.is_subset(y).into())
    }

    fn unbounded(&mut self, a: Fm) -> Attempt<Truth> {
        if self.is_true_at_hints(a)? {
            return Ok(Truth::True);
        }
        let stop = &mut |_: &mut Search, _: &[(Name, Tm)]| true;
        Ok(match Solver::new(self, 0, stop).existential(a)? {
            Outcome::Stopped => Truth::True,
            Outcome::Exhausted => Truth::False,
            Outcome::Cut => Truth::Unknown,
        })
    }

    fn is_true_at_hints(&mut self, a: Fm) -> Attempt<bool> {
        let (mut instance, mut stages) = (a, Vec::new());
        for &hint in &self.hints {
            let Some(body) = instance.as_ex() else { break };
            stages.push((instance, hint));
            instance = body.at(hint);
        }
        let holds = !stages.is_empty() && self.truth(instance)? == Truth::True;
        if holds {
            stages.into_iter().for_each(|(stage, hint)| self.found(stage, hint));
        }
        Ok(holds)
    }

    fn found(&mut self, existential: Fm, witness: Tm) {
        self.settled.insert(existential, true);
        self.witnesses.entry(existential).or_insert(witness);
    }
}
