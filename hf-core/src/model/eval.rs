//! The truth of formulas.
//!
//! A quantifier goes through the values that its [guards](super::guards) leave. One with no guard
//! gets a search, in passes that are each twice as wide as the last. What a limit cuts short is
//! `Unknown`, and so is whatever depends on it.

use std::fmt;
use std::ops::Not;
use std::time::Instant;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::guards::{Range, candidates};
use super::terms::Terms;
use super::values::Values;
use super::{Env, Interpretation, Limit, Reading, Set, TooLarge, Value};
use crate::pseudo::{Folding, PseudoTm, fold};
use crate::support::{Budget, deep};
use crate::syntax::{Definition, Fm, Name, Node, Shape};

/// The verdict on a formula. `True` and `False` are never guesses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Truth {
    /// It holds in the standard model.
    True,
    /// It does not.
    False,
    /// The search for a witness or a counterexample ran out.
    Unknown,
}

impl From<bool> for Truth {
    fn from(holds: bool) -> Self {
        if holds { Self::True } else { Self::False }
    }
}

impl Not for Truth {
    type Output = Self;

    fn not(self) -> Self {
        match self {
            Self::True => Self::False,
            Self::False => Self::True,
            Self::Unknown => Self::Unknown,
        }
    }
}

impl fmt::Display for Truth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["true", "false", "unknown"][*self as usize])
    }
}

/// The paper's `eval_fm e a`, with the default budget of [`Evaluator`].
pub fn eval_fm(e: &Env, a: Fm) -> Truth {
    Evaluator::new().eval(e, a)
}

/// Evaluation, with limits of your choosing.
///
/// A quantifier is decided exactly if the formula bounds its variable, as `x IN t AND …`,
/// `HPair x y IN t AND …` and `t EQ Q_Neg x AND …` do. Any other gets a search through small sets.
/// Numbers are computed in binary, so they may be far larger than any [`Set`].
#[derive(Clone, Copy, Debug)]
pub struct Evaluator {
    budget: Budget,
    is_thorough: bool,
}

impl Default for Evaluator {
    fn default() -> Self {
        Self::new()
    }
}

impl Evaluator {
    /// A budget of 200,000 steps, and no deadline.
    pub fn new() -> Self {
        Self { budget: Budget::new(200_000), is_thorough: false }
    }

    crate::support::budget_setters! {
        /// How many subformulas and values the searches may try. Bounded work outside them is not
        /// counted.
        budget;
        /// When to give up on all work, bounded or not.
        deadline;
    }

    /// The truth of `a` in the environment `e`.
    pub fn eval(&self, e: &Env, a: Fm) -> Truth {
        Run::new(*self, e.clone()).settle(a.node()).map_or(Truth::Unknown, Truth::from)
    }
}

/// What `goedel eval` needs: large values for variables, and the reason when there is no answer.
#[doc(hidden)]
impl Evaluator {
    /// Runs the rules of inductive predicates, and lets only the deadline end bounded work.
    pub fn thorough(deadline: Instant) -> Self {
        Self { is_thorough: true, ..Self::new().deadline(deadline) }
    }

    pub fn holds(&self, values: &[(Name, Value)], a: Fm) -> Result<bool, Limit> {
        let (mut run, a) = self.start(values, a.node());
        run.settle(a)
    }

    pub fn value(&self, values: &[(Name, Value)], t: PseudoTm) -> Result<Value, Limit> {
        let (mut run, t) = self.start(values, t.into());
        run.value(t).ok_or_else(|| run.limit())
    }

    /// Values for all the free variables of `a` that make it true, if there are any.
    pub(super) fn solve(&self, names: &[Name], a: Fm) -> Result<Option<Vec<(Name, Value)>>, Limit> {
        let mut run = Run::new(*self, Env::default());
        (run.bound, run.unknowns) = (vec![None; names.len()], names.len());
        let holds = run.settle(with_indices(a.node(), names))?;
        let values = run.bound.into_iter().rev().map(|value| value.unwrap_or(Set::empty().into()));
        Ok(holds.then(|| names.iter().copied().zip(values).collect()))
    }

    /// An environment holds only sets, so a variable with a larger value is bound instead.
    fn start(&self, values: &[(Name, Value)], node: Node) -> (Run, Node) {
        let small = values.iter().filter_map(|(x, value)| Some((*x, value.to_set()?)));
        let large = values.iter().filter(|(_, value)| value.to_set().is_none());
        let mut run = Run::new(*self, small.collect());
        run.bound.extend(large.clone().rev().map(|(_, value)| Some(value.clone())));
        (run, with_indices(node, &Vec::from_iter(large.map(|&(x, _)| x))))
    }
}

/// A formula and the values of its loose indices.
type Instance = (Node, SmallVec<[Option<Value>; 4]>);

/// A function is computed, and its graph is never searched.
pub(super) const FOLDING: Folding<'_> = Folding { except: &[], has_equations: true };

/// How many verdicts, or values of functions, are remembered at a time.
pub(super) const MEMORY: usize = 1 << 20;

/// The steps for one piece of [work](Meter::Work), unless the evaluator is thorough.
const WORK_STEPS: u64 = 200_000;

/// The steps for running the rules on one atom.
const RULE_STEPS: u64 = 50_000;

/// `node`, with the index k for the kth of `names`.
pub(super) fn with_indices(node: Node, names: &[Name]) -> Node {
    names.iter().zip(0..).fold(node, |node, (&x, k)| node.abstracted(x, k))
}

/// What a step is counted against.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meter {
    /// Only the deadline: it goes through values that are at hand.
    Free,
    /// The caller's budget.
    Search,
    /// It will end, but perhaps not soon: it follows a function's definition, or counts up to a
    /// large number.
    Work,
}

pub(super) struct Run {
    /// The values of real terms with no bound variable.
    pub(super) values: Values,
    pub(super) terms: Terms,
    /// The bound variables in scope, innermost last. `None` is a value yet to be chosen.
    pub(super) bound: Vec<Option<Value>>,
    /// How many of the first are to be solved for, and keep the values that succeed.
    unknowns: usize,
    /// Predicates unfolded in place, for the guards.
    pub(super) unfoldings: FxHashMap<Node, Node>,
    is_thorough: bool,
    meter: Meter,
    budget: Budget,
    /// What is left for the piece of work that is under way.
    work: Option<Budget>,
    /// The deadline if it has passed, and otherwise the first limit met outside a search.
    limit: Option<Limit>,
    is_searching_allowed: bool,
    /// Whether this pass has searched, so that a wider one might find more.
    has_searched: bool,
    /// What a search tries in this pass, for any set and for a number.
    sets: Vec<Value>,
    numbers: Vec<Value>,
    decided: FxHashMap<Instance, Truth>,
    undecided: FxHashSet<(Instance, bool)>,
    /// The body of each predicate, with indices for its parameters.
    bodies: FxHashMap<Definition, Node>,
    readings: FxHashMap<Definition, Option<Reading>>,
}

/// # Limits
impl Run {
    fn limit(&self) -> Limit {
        self.limit.unwrap_or(Limit::Search(self.budget.steps()))
    }

    fn is_late(&self) -> bool {
        self.limit == Some(Limit::Deadline)
    }

    /// The result, unless it is a limit, which is then noted.
    pub(super) fn within_limits<T>(&mut self, result: Result<T, impl Into<Limit>>) -> Option<T> {
        let note = |limit: Limit| {
            if limit == Limit::Deadline || (self.limit.is_none() && self.meter != Meter::Search) {
                self.limit = Some(limit);
            }
        };
        result.map_err(Into::into).map_err(note).ok()
    }

    /// A budget for another procedure: these steps if the evaluator is thorough, and fewer if not.
    pub(super) fn allowance(&self, steps: u64) -> Budget {
        let steps = if self.is_thorough { steps } else { steps.min(WORK_STEPS) };
        Budget::new(steps).until(self.budget.deadline)
    }

    pub(super) fn is_spent(&self) -> bool {
        self.is_late()
            || match self.meter {
                Meter::Free => false,
                Meter::Search => self.budget.left() == 0,
                Meter::Work => self.work.is_some_and(|work| work.left() == 0),
            }
    }

    /// Counts a step, and says whether to take it.
    pub(super) fn step(&mut self) -> bool {
        let counted = match (self.meter, &mut self.work) {
            (Meter::Search, _) => self.budget.spend(1),
            (Meter::Work, Some(work)) => work.spend(1),
            _ => self.budget.pass_time(1),
        };
        self.within_limits(counted).is_some() && !self.is_late()
    }

    /// Looks at the clock after arithmetic that may have been slow.
    pub(super) fn pay_for(&mut self, number: &Value) {
        if number.size() == usize::MAX {
            let counted = self.budget.pass_time(usize::MAX);
            self.within_limits(counted);
        }
    }

    pub(super) fn metered<T>(&mut self, meter: Meter, part: impl FnOnce(&mut Self) -> T) -> T {
        let begins_work = meter == Meter::Work && self.work.is_none();
        if begins_work {
            self.work = Some(self.allowance(u64::MAX));
        }
        let outer = std::mem::replace(&mut self.meter, meter);
        let result = part(self);
        self.meter = outer;
        self.work.take_if(|_| begins_work);
        result
    }

    pub(super) fn without_search<T>(&mut self, part: impl FnOnce(&mut Self) -> T) -> T {
        let was_allowed = std::mem::replace(&mut self.is_searching_allowed, false);
        let result = part(self);
        self.is_searching_allowed = was_allowed;
        result
    }
}

impl Run {
    fn new(Evaluator { budget, is_thorough }: Evaluator, env: Env) -> Self {
        Self {
            values: Values::new(env),
            terms: Terms::default(),
            bound: Vec::new(),
            unknowns: 0,
            unfoldings: FxHashMap::default(),
            is_thorough,
            meter: Meter::Free,
            budget,
            work: None,
            limit: None,
            is_searching_allowed: true,
            has_searched: false,
            sets: Vec::new(),
            numbers: Vec::new(),
            decided: FxHashMap::default(),
            undecided: FxHashSet::default(),
            bodies: FxHashMap::default(),
            readings: FxHashMap::default(),
        }
    }

    fn settle(&mut self, a: Node) -> Result<bool, Limit> {
        let a = fold(a, FOLDING);
        // The first pass searches nothing, and each later one twice as far as the last.
        for width in (0..20).map(|pass| 1 << pass) {
            let truth = self.exists(a, 0);
            if truth != Truth::Unknown {
                return Ok(truth == Truth::True);
            }
            let has_searched = std::mem::take(&mut self.has_searched);
            if !has_searched || self.budget.left() < width as u64 || self.is_late() {
                break;
            }
            self.widen(a, width);
        }
        Err(self.limit())
    }

    /// The first sets and ordinals, and the first terms of the formula with their successors.
    fn widen(&mut self, a: Node, width: usize) {
        let atoms = a.nodes(|n| !n.is_term());
        let terms = atoms
            .flat_map(|n| n.shape().children())
            .filter(|&t| t.loose() == 0 && t.is_term() && t != Node::ZERO);
        let named = terms.take(width).filter_map(|t| self.value(t));
        let near = Vec::from_iter(named.flat_map(|x| [x.clone(), x.succ()]));
        let and_near = |first: &mut dyn Iterator<Item = Set>| {
            let mut seen = FxHashSet::default();
            let all = first.map(Value::from).chain(near.iter().cloned());
            Vec::from_iter(all.filter(|x| seen.insert(x.clone())))
        };
        let ordinals = |count: usize| (0..count).map(Set::ordinal);
        self.sets =
            and_near(&mut (0..width as u64).map(Set::nth).chain(ordinals(width.isqrt() * 2)));
        self.numbers = and_near(&mut ordinals(width.max(2)));
        self.undecided.clear();
    }

    /// The place in `bound` of the variable with this index.
    pub(super) fn slot(&self, index: u32) -> usize {
        self.bound.len() - 1 - index as usize
    }

    /// Does `part` with more variables bound, of which the first has the index 0.
    pub(super) fn given<T>(
        &mut self,
        values: impl IntoIterator<Item = Option<Value>, IntoIter: DoubleEndedIterator>,
        part: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = self.bound.len();
        self.bound.extend(values.into_iter().rev());
        let result = part(self);
        self.bound.truncate(outer);
        result
    }

    pub(super) fn reading(&mut self, p: Definition) -> Option<Reading> {
        *self.readings.entry(p).or_insert_with(|| (Interpretation::get()?.predicate)(p))
    }

    pub(super) fn truth(&mut self, a: Node) -> Truth {
        if !self.step() {
            return Truth::Unknown;
        }
        if a.loose() > 0 && a.weight() < 64 {
            return deep(|| self.by_shape(a));
        }
        self.remembered(a)
    }

    fn remembered(&mut self, a: Node) -> Truth {
        let instance = (a, self.bound[self.bound.len() - a.loose() as usize..].into());
        if let Some(&truth) = self.decided.get(&instance) {
            return truth;
        }
        let attempt = (instance, self.is_searching_allowed);
        if self.undecided.contains(&attempt) {
            return Truth::Unknown;
        }
        let truth = deep(|| self.by_shape(a));
        if self.decided.len() + self.undecided.len() > MEMORY {
            self.decided.clear();
            self.undecided.clear();
        }
        match truth {
            Truth::Unknown => drop(self.undecided.insert(attempt)),
            _ => drop(self.decided.insert(attempt.0, truth)),
        }
        truth
    }

    fn by_shape(&mut self, a: Node) -> Truth {
        match a.shape() {
            Shape::Mem(t, u) => match (self.value(t), self.value(u)) {
                (Some(x), Some(y)) => y.contains(&x).into(),
                (_, Some(y)) if y.size() == 0 => Truth::False,
                _ => Truth::Unknown,
            },
            Shape::Eq(t, u) => match (self.value(t), self.value(u)) {
                (Some(x), Some(y)) => (x == y).into(),
                _ if t == u => Truth::True,
                _ => Truth::Unknown,
            },
            Shape::Disj(a, b) => self.any([a, b], Self::truth),
            Shape::Neg(a) => !self.truth(a),
            Shape::Ex(_) => self.block(a),
            Shape::Pred(p, atom) => self.predicate(p, atom.args()),
            _ => unreachable!("a term is never evaluated as a formula"),
        }
    }

    fn any<T>(
        &mut self,
        cases: impl IntoIterator<Item = T>,
        mut test: impl FnMut(&mut Self, T) -> Truth,
    ) -> Truth {
        let mut verdict = Truth::False;
        for case in cases {
            match test(self, case) {
                Truth::True => return Truth::True,
                Truth::Unknown if self.is_spent() => return Truth::Unknown,
                Truth::Unknown => verdict = Truth::Unknown,
                Truth::False => {}
            }
        }
        verdict
    }

    fn predicate(&mut self, p: Definition, args: impl Iterator<Item = Node>) -> Truth {
        let args: SmallVec<[_; 8]> = args.map(|t| self.value(t)).collect();
        if let Some(reading) = self.reading(p)
            && let Some(values) = args.iter().cloned().collect::<Option<SmallVec<[_; 8]>>>()
            && let Some(holds) = self.read_off(p, reading, &values)
        {
            return self.within_limits(holds).map_or(Truth::Unknown, Truth::from);
        }
        let body = *self
            .bodies
            .entry(p)
            .or_insert_with(|| with_indices(fold(p.body().node(), FOLDING), p.params()));
        self.given(args, |run| run.remembered(body))
    }

    /// Whether `p` holds, if that can be told without its body.
    fn read_off(
        &self,
        p: Definition,
        reading: Reading,
        args: &[Value],
    ) -> Option<Result<bool, Limit>> {
        match reading {
            Reading::Ordinal => Some(Ok(args[0].is_number())),
            Reading::Subset => Some(Ok(args[0].is_subset(&args[1]))),
            Reading::Test(test) => Some(test(args)?.map_err(Limit::from)),
            Reading::Inductive(by_rules) if self.is_thorough && self.meter != Meter::Search => {
                let sets: Option<Vec<_>> = args.iter().map(Value::to_set).collect();
                let sets = sets.ok_or(TooLarge::ARGUMENT.into());
                Some(sets.and_then(|sets| by_rules(p, &sets, self.allowance(RULE_STEPS))))
            }
            Reading::Inductive(_) => None,
        }
    }

    /// `Ex x₁ (… (Ex xₙ A))`, whose variables can be given values in any order.
    fn block(&mut self, mut a: Node) -> Truth {
        let outer = self.bound.len();
        while let Shape::Ex(body) = a.shape() {
            self.bound.push(None);
            a = body;
        }
        let truth = self.exists(a, outer);
        self.bound.truncate(outer);
        truth
    }

    /// Whether the variables from slot `first` on that have no value can be given one.
    fn exists(&mut self, a: Node, first: usize) -> Truth {
        let depth = self.bound.len();
        let reach = first.max(depth - a.loose() as usize);
        let open: Vec<_> = (reach..depth).filter(|&s| self.bound[s].is_none()).collect();
        let Some(&outermost) = open.first() else { return self.truth(a) };
        if !self.step() {
            return Truth::Unknown;
        }
        let (mut best, mut is_number) = (None::<(usize, usize, Range)>, false);
        for slot in open {
            let Some(range) = candidates(self, a, slot) else { continue };
            is_number |= slot == outermost && matches!(range, Range::Numbers);
            if let Some(size) = range.size()
                && best.as_ref().is_none_or(|&(least, ..)| size < least)
            {
                best = Some((size, slot, range));
                if size <= 1 {
                    break;
                }
            }
        }
        match (best, a.shape()) {
            (Some((_, slot, range)), _) => {
                let is_work = self.meter == Meter::Free && !range.is_at_hand();
                let meter = if is_work { Meter::Work } else { self.meter };
                let Some(values) = range.values() else { return Truth::Unknown };
                self.metered(meter, |run| run.try_values(a, first, slot, values))
            }
            (None, Shape::Disj(b, c)) if a.weight() < 4096 => {
                self.any([b, c], |run, case| deep(|| run.exists(case, first)))
            }
            (None, _) => self.search(a, first, outermost, is_number),
        }
    }

    fn search(&mut self, a: Node, first: usize, slot: usize, is_number: bool) -> Truth {
        let whatever_the_value = self.without_search(|run| run.truth(a));
        if whatever_the_value != Truth::Unknown || !self.is_searching_allowed {
            return whatever_the_value;
        }
        self.has_searched = true;
        let domain = if is_number { self.numbers.clone() } else { self.sets.clone() };
        let found = self.metered(Meter::Search, |run| run.try_values(a, first, slot, domain));
        if found == Truth::True { Truth::True } else { Truth::Unknown }
    }

    fn try_values(
        &mut self,
        a: Node,
        first: usize,
        slot: usize,
        values: impl IntoIterator<Item = Value>,
    ) -> Truth {
        let truth = self.any(values, |run, value| {
            run.bound[slot] = Some(value);
            deep(|| run.exists(a, first))
        });
        if truth != Truth::True || slot >= self.unknowns {
            self.bound[slot] = None;
        }
        truth
    }
}
