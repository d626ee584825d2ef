//! The search for counterexamples.
//!
//! Values come from four sources, which take turns: small sets in order, a procedure for arithmetic,
//! the evaluator's own search, and the rules of inductive predicates. Only values at which the goal
//! has been evaluated, and is false, are ever returned.

use std::time::{Duration, Instant};

use num_bigint::BigUint;

use super::{Env, Evaluator, Limit, Set, Truth, Value};
use crate::proof::open_nodes;
use crate::registry::{self, Entry};
use crate::support::Exhausted;
use crate::syntax::{Fm, Name, Nominal};

/// How many environments of small sets are tried, and how many of them before any other source.
const TRIES: u64 = 4096;
const FIRST_TRIES: u64 = 256;

/// How many of them are tried for the variables that a proposal leaves open.
const TRIES_PER_PROPOSAL: u64 = 64;

/// The time for checking the proposals, and for making the numbers of a counterexample smaller.
const CHECKING_TIME: Duration = Duration::from_millis(500);

/// The most quantifiers that are opened, and the most nodes that this may copy.
const MAX_OPENED: usize = 64;
const MAX_COPIED: usize = 2_000_000;

/// The Ackermann numbers of the first values tried: 0, 1, 2, {1}, 3 and {{1}}.
const FAVOURITES: [u64; 6] = [0, 1, 3, 2, 11, 4];

/// Values for the free variables that make every one of `facts` true and `goal` false, if a search
/// finds some within two seconds. It goes through small sets and numbers, solves inequalities, and
/// runs the rules of inductive predicates.
pub fn counterexample(facts: &[Fm], goal: Fm) -> Option<Env> {
    Refuter::new(facts.iter().rfold(goal, |rest, fact| fact.imp(rest))).run()
}

/// Values for some of the variables of a formula, at which it may be false. It takes little time.
#[doc(hidden)]
pub type Proposer = fn(Fm) -> Vec<Env>;

/// Values that make a formula false, from a package that can run the rules of its predicates.
/// It stops at the deadline, or at a budget of its own.
#[doc(hidden)]
pub type Solver = fn(Fm, Instant) -> Result<Option<Env>, Exhausted>;

/// The same search, in instalments.
#[doc(hidden)]
pub struct Refuter {
    goal: Fm,
    names: Vec<Name>,
    /// Those of them that stand for bound variables, outermost first.
    bound: Vec<Name>,
    tried: u64,
    /// The other sources that may yet give values.
    proposer: Option<Proposer>,
    may_search: bool,
    solver: Option<Solver>,
}

impl Refuter {
    fn new(goal: Fm) -> Self {
        Self::naming(goal, [])
    }

    /// It gives values to the leading universal variables too, for as many as have a spelling.
    pub fn naming<'a>(goal: Fm, spellings: impl IntoIterator<Item = &'a str>) -> Self {
        let (mut proposer, mut solver) = (None, None);
        for entry in registry::entries() {
            match *entry {
                Entry::Proposer(found) => proposer = Some(found),
                Entry::Solver(found) => solver = Some(found),
                _ => {}
            }
        }
        let (goal, bound) = opened(goal, spellings);
        let names = Vec::from_iter(goal.support());
        let proposer = proposer.filter(|_| !names.is_empty());
        Self { goal, may_search: true, names, bound, tried: 0, proposer, solver }
    }

    /// The names that it has given to bound variables.
    pub fn bound(&self) -> &[Name] {
        &self.bound
    }

    /// Looks for two seconds.
    pub fn run(mut self) -> Option<Env> {
        self.advance(Instant::now() + Duration::from_secs(2))
    }

    /// Goes on looking, until `pause`, for values that make the goal false.
    pub fn advance(&mut self, pause: Instant) -> Option<Env> {
        // The end of the first of so many equal parts of the time that is left.
        let share =
            |parts: u32| Instant::now() + pause.saturating_duration_since(Instant::now()) / parts;
        self.enumerate(FIRST_TRIES, share(2))
            .or_else(|| self.check_proposals())
            .or_else(|| self.enumerate(TRIES, share(3)))
            .or_else(|| self.search(share(2)))
            .or_else(|| self.solve(pause))
            .or_else(|| self.enumerate(TRIES, pause))
    }

    fn check_proposals(&mut self) -> Option<Env> {
        let proposals = self.proposer.take()?(self.goal);
        let evaluator = self.evaluator(Instant::now() + CHECKING_TIME);
        let completions = |proposal: Env| {
            let is_whole = proposal.iter().count() == self.names.len();
            let others =
                (0..if is_whole { 1 } else { TRIES_PER_PROPOSAL }).map(|n| self.environment(n));
            others.map(move |env| Env::from_iter(env.iter().chain(proposal.iter())))
        };
        let mut candidates = proposals.into_iter().flat_map(completions);
        let found = candidates.find(|env| evaluator.eval(env, self.goal) == Truth::False)?;
        self.least(found.iter().map(|(x, set)| (x, set.into())).collect())
    }

    /// The evaluator goes by the bounds and the constants that the goal has.
    fn search(&mut self, pause: Instant) -> Option<Env> {
        self.may_search.then_some(())?;
        let found = Evaluator::new().deadline(pause).solve(&self.names, self.goal.negated());
        self.may_search = found == Err(Limit::Deadline);
        self.least(found.ok()??)
    }

    /// A counterexample, with each number in turn lowered by bisection while it remains one.
    fn least(&self, mut values: Vec<(Name, Value)>) -> Option<Env> {
        let evaluator = self.evaluator(Instant::now() + CHECKING_TIME);
        for place in 0..values.len() {
            let Some(mut high) = values[place].1.as_number() else { continue };
            let mut low = BigUint::ZERO;
            while low < high && high.bits() <= u64::BITS.into() {
                let (middle, mut lower) = ((&low + &high) / 2_u8, values.clone());
                lower[place].1 = middle.clone().into();
                if evaluator.holds(&lower, self.goal) == Ok(false) {
                    (high, values) = (middle, lower);
                } else {
                    low = middle + 1_u8;
                }
            }
        }
        values.into_iter().map(|(x, value)| Some((x, value.to_set()?))).collect()
    }

    /// For trying one environment.
    fn evaluator(&self, deadline: Instant) -> Evaluator {
        Evaluator::new().budget(if self.names.is_empty() { 20_000 } else { 200 }).deadline(deadline)
    }

    fn solve(&mut self, pause: Instant) -> Option<Env> {
        let found = self.solver?(self.goal, pause);
        if !matches!(found, Err(Exhausted::Deadline)) {
            self.solver = None;
        }
        found.ok()?
    }

    fn enumerate(&mut self, tries: u64, pause: Instant) -> Option<Env> {
        let evaluator = self.evaluator(pause);
        while self.tried < tries && !self.has_tried_all() {
            let env = self.environment(self.tried);
            match evaluator.eval(&env, self.goal) {
                Truth::False => return Some(env),
                _ if Instant::now() > pause => break,
                _ => self.tried += 1,
            }
        }
        None
    }

    pub fn is_exhausted(&self) -> bool {
        self.has_tried_all() && !self.may_search && self.solver.is_none()
    }

    fn has_tried_all(&self) -> bool {
        self.tried >= if self.names.len() < 2 { 1 << (8 * self.names.len()) } else { TRIES }
    }

    /// The bits of `n` are dealt out to the variables in turn, so that all of them grow together.
    fn environment(&self, n: u64) -> Env {
        let value = |place: usize| {
            let bits = (place..u64::BITS as usize).step_by(self.names.len()).enumerate();
            let number: u64 = bits.map(|(to, from)| (n >> from & 1) << to).sum();
            let sets = FAVOURITES.into_iter().chain((0..).filter(|k| !FAVOURITES.contains(k)));
            sets.take(number as usize + 1).last().map_or_else(Set::empty, Set::nth)
        };
        self.names.iter().enumerate().map(|(place, &x)| (x, value(place))).collect()
    }
}

/// `goal`, with a new free variable for each universal quantifier down its right side, and those
/// variables. The quantifiers that a pseudo-term abbreviates are not the user's, and stay.
fn opened<'a>(goal: Fm, spellings: impl IntoIterator<Item = &'a str>) -> (Fm, Vec<Name>) {
    let mut spellings = spellings.into_iter().take(MAX_OPENED).peekable();
    let affordable = spellings.peek().map_or(0, |_| MAX_COPIED / open_nodes(goal).max(1));
    let (mut taken, mut bound) = (goal.support(), Vec::new());
    let (mut alternatives, mut rest) = (Vec::new(), goal);
    while bound.len() < affordable {
        let denied = rest.as_neg();
        rest = if let Some((a, b)) = rest.as_or() {
            alternatives.push(a);
            b
        } else if let Some(a) = denied.and_then(Fm::as_neg) {
            a
        } else if let Some(body) = denied.filter(|a| a.as_atom().is_none()).and_then(Fm::as_ex)
            && let Some(Ok(x)) = spellings.next().map(Name::new)
            && let Some(x) = primed(x).find(|&x| taken.insert(x))
        {
            bound.push(x);
            body.at(x).negated()
        } else {
            break;
        };
    }
    let whole = || alternatives.into_iter().rfold(rest, |rest, a| a.or(rest));
    (if bound.is_empty() { goal } else { whole() }, bound)
}

/// `x`, `x'`, `x''` and so on.
fn primed(x: Name) -> impl Iterator<Item = Name> {
    std::iter::successors(Some(x), |x| Name::new(&format!("{x}'")).ok())
}
