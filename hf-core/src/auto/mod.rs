//! Automation: a prover for first-order logic with equality, and a rewriting simplifier.
//!
//! The prover works by instantiation, since the kernel has no function symbols to Skolemise with.
//! A SAT solver proposes a model of the ground formulas, congruence closure checks it, and
//! matching finds instances of the universal formulas that it does not satisfy. All that runs on
//! the prover's own data. Only the refutation found is replayed through the kernel.

mod branch;
mod costs;
mod egraph;
mod export;
mod functions;
mod instances;
mod laws;
mod lists;
mod matching;
mod memory;
mod needs;
mod paths;
mod procedure;
mod replay;
mod sat;
mod search;
mod simp;
mod store;
mod symbols;

use std::cell::RefCell;

pub use laws::{extensionality, pair_injective};
#[doc(hidden)]
pub use procedure::{Procedure, Situation};
pub use simp::Simplifier;

use crate::derived::Lemma;
use crate::kernel::Thm;
use crate::pseudo::{Function, Naming};
use crate::support::{Budget, Exhausted, scoped};
use crate::syntax::{Definition, Fm, Name};
use crate::{Result, tptp};
use memory::Room;
use sat::ClauseId;
use search::Search;

/// How many steps one search takes before the other has its turn.
const TURN: u64 = 200_000;

/// The steps that a search gets unless it is told otherwise. One for a tautology always ends, and
/// gets more.
const DEFAULT_STEPS: u64 = 20_000_000;
const TAUTOLOGY_STEPS: u64 = 1_000_000_000;

/// The bytes that the searches may hold unless they are told otherwise.
const DEFAULT_MEMORY: u64 = 1 << 30;

/// How many variables of a lemma are instantiated. The other slots are for its inner quantifiers.
const MAX_VARIABLES: usize = paths::MAX_SLOTS / 2;

/// Why a search ended without a proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unproved {
    /// Nothing was left to try.
    #[error("no proof: the goal does not follow from the facts given by logic alone")]
    Saturated,
    /// The budget of steps ran out.
    #[error("no proof within the budget of {0} steps")]
    Budget(u64),
    /// The deadline passed.
    #[error("no proof in the time allowed")]
    Deadline,
    /// The search would have held more than this many bytes.
    #[error("no proof within the limit of {0} bytes of memory")]
    Memory(u64),
}

impl From<Exhausted> for Unproved {
    fn from(limit: Exhausted) -> Self {
        match limit {
            Exhausted::Steps(steps) => Self::Budget(steps),
            Exhausted::Deadline => Self::Deadline,
        }
    }
}

/// The first-order prover, and what it may use.
///
/// It always knows when a set is in `Zero`, an `Eats` or an `HPair`, and the same for `∪` and the
/// other set forms. It knows that `HPair` is injective, that order and repeats do not matter in a
/// listed set, and when a function's value is a number.
/// Given the same input and limits, it does the same on every run and machine.
///
/// ```
/// use hf_core::auto::Auto;
///
/// let drinker = "∃x. x ∈ d → (∀y. y ∈ d)".parse()?;
/// assert_eq!(Auto::new().prove(drinker)?.concl(), drinker);
/// # Ok::<(), hf_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Auto {
    facts: Vec<Thm>,
    /// Theorems, each with the variables that may be instantiated.
    lemmas: Vec<(Thm, Vec<Name>)>,
    definitions: Vec<Definition>,
    /// The functions whose equations may be used.
    functions: Vec<Function>,
    /// Whether anything is known of the other functions.
    has_laws: bool,
    procedure: Option<fn() -> Box<dyn Procedure>>,
    budget: Budget,
    memory: u64,
    theory: Theory,
}

/// What the search knows unasked. The lesser theories serve to prove the laws of the greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Theory {
    Propositional,
    Membership,
    Pairs,
}

impl Default for Auto {
    fn default() -> Self {
        Self::new()
    }
}

impl Auto {
    /// No facts, a budget of 20 million steps (about a second), 1 GiB of memory, and no deadline.
    /// In a step of a proof that says `within`, the budget is that.
    pub fn new() -> Self {
        Self {
            facts: Vec::new(),
            lemmas: Vec::new(),
            definitions: Vec::new(),
            functions: Vec::new(),
            has_laws: true,
            procedure: None,
            budget: Budget::adjustable(DEFAULT_STEPS),
            memory: DEFAULT_MEMORY,
            theory: Theory::Pairs,
        }
    }

    /// Adds a fact about particular variables. If it is used, its hypotheses carry over.
    pub fn fact(mut self, fact: &Thm) -> Self {
        self.facts.push(fact.clone());
        self
    }

    /// Adds a lemma, which holds for all values of its variables.
    ///
    /// Only its first 32 variables are instantiated.
    pub fn lemma(self, lemma: &Lemma) -> Self {
        self.general(lemma.implication(), &[])
    }

    /// Adds a theorem with no hypotheses, for all values of its variables other than `fixed`.
    pub(crate) fn general(mut self, th: &Thm, fixed: &[Name]) -> Self {
        let variables = th.concl().node().names().filter(|x| !fixed.contains(x));
        self.lemmas.push((th.clone(), variables.take(MAX_VARIABLES).collect()));
        self
    }

    /// Uses the connectives alone.
    pub(crate) fn propositional(self) -> Self {
        Self { theory: Theory::Propositional, budget: Budget::adjustable(TAUTOLOGY_STEPS), ..self }
    }

    /// Lets a predicate be unfolded. Any other is opaque.
    pub fn unfold(mut self, predicate: Definition) -> Self {
        self.definitions.push(predicate);
        self
    }

    /// Lets the equations of a function be used, wherever it is applied.
    pub fn function(mut self, function: Function) -> Self {
        self.functions.push(function);
        self
    }

    /// Knows of a function only that it is one, unless it is given with
    /// [`function`](Self::function).
    #[doc(hidden)]
    pub fn without_laws(self) -> Self {
        Self { has_laws: false, ..self }
    }

    /// Has each model checked by a decision procedure.
    #[doc(hidden)]
    pub fn procedure(self, start: fn() -> Box<dyn Procedure>) -> Self {
        Self { procedure: Some(start), ..self }
    }

    crate::support::budget_setters! {
        /// Sets the budget, in steps of search.
        budget;
        /// Gives up at this time, whatever is left of the budget.
        deadline;
    }

    /// Gives up rather than hold more than this many bytes.
    ///
    /// They are counted from the terms, formulas and clauses that the search has made, and not
    /// asked of the system. The kernel derivation of a proof that it finds is not counted.
    pub fn memory(mut self, bytes: u64) -> Self {
        self.memory = bytes;
        self
    }

    /// A kernel theorem whose conclusion is `goal`, or [`Unproved`](crate::Error::Unproved).
    pub fn prove(&self, goal: Fm) -> Result<Thm> {
        let (search, conflict) = self.refute(goal)?;
        if self.theory == Theory::Pairs && self.procedure.is_none() {
            SOLVED.with_borrow_mut(|log| log.as_mut().map(|log| log.push((self.clone(), goal))));
        }
        replay::replay(self, &search, conflict, goal)
    }

    /// Shows `procedure` the branches on which `goal` is false, until the search ends in any way.
    #[doc(hidden)]
    pub fn explore(&self, goal: Fm, procedure: Box<dyn Procedure>) -> Result<()> {
        let mut search = Search::new(self, &costs::BUILDING, goal)?;
        search.consultant = Some(procedure::Consultant::new(procedure, self.naming(goal)));
        search.run(u64::MAX, &mut { self.budget }, Room::new(self.memory)).map(drop)
    }

    /// A source of names that the problem does not have.
    fn naming(&self, goal: Fm) -> Naming {
        let mut naming = Naming::new();
        naming.avoid(&goal);
        self.facts.iter().for_each(|fact| naming.avoid_theorem(fact));
        for (lemma, variables) in &self.lemmas {
            let fixed = lemma.concl().node().names().filter(|x| !variables.contains(x));
            fixed.for_each(|x| naming.avoid(&x));
        }
        naming
    }

    /// Two searches take turns. Most goals fall before the second has begun.
    fn refute(&self, goal: Fm) -> Result<(Search<'_>, ClauseId)> {
        let mut budget = self.budget;
        let mut waiting = None;
        let mut search = Search::new(self, &costs::BUILDING, goal)?;
        loop {
            let room = Room::new(self.memory).after(waiting.as_ref().map_or(0, Search::bytes))?;
            if let Some(conflict) = search.run(TURN, &mut budget, room)? {
                return Ok((search, conflict));
            }
            let next = waiting.map_or_else(|| Search::new(self, &costs::GUESSING, goal), Ok)?;
            waiting = Some(std::mem::replace(&mut search, next));
        }
    }

    /// The same problem in TPTP FOF, for another prover: see [`tptp`].
    pub fn to_tptp(&self, goal: Fm) -> String {
        let mut problem = tptp::Problem::new(&self.definitions);
        self.lemmas.iter().for_each(|(lemma, variables)| problem.lemma(lemma.concl(), variables));
        for (_, law) in self.function_laws(goal).unwrap_or_default() {
            problem.law(&law);
        }
        self.facts.iter().for_each(|fact| problem.fact(fact.concl()));
        problem.finish(goal)
    }
}

thread_local!(static SOLVED: RefCell<Option<Vec<(Auto, Fm)>>> = const { RefCell::new(None) });

/// Runs `work`, and gives with its result each goal that [`Auto`] proved meanwhile on this thread.
///
/// Tautologies are left out, and so is what an inner `record` takes.
pub fn record<T>(work: impl FnOnce() -> T) -> (T, Vec<(Auto, Fm)>) {
    let (result, solved) = scoped(&SOLVED, Some(Vec::new()), work);
    (result, solved.unwrap_or_default())
}

/// # Tautologies
impl Thm {
    /// `⊢ goal`, by the connectives alone. Quantified formulas and predicates count as atoms.
    pub fn tautology(goal: Fm) -> Result<Thm> {
        Auto::new().propositional().budget(TAUTOLOGY_STEPS).prove(goal)
    }
}
