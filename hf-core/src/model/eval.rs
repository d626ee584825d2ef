//! The truth of formulas.

use std::fmt;
use std::ops::Not;
use std::time::Instant;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::guards::{Unfoldings, candidates};
use super::values::Values;
use super::{Env, Set};
use crate::pseudo::{Folding, fold};
use crate::support::{Budget, Exhausted, deep};
use crate::syntax::{Definition, Fm, Node, Shape};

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
#[derive(Clone, Copy, Debug)]
pub struct Evaluator {
    budget: Budget,
}

impl Default for Evaluator {
    fn default() -> Self {
        Self::new()
    }
}

impl Evaluator {
    /// A budget of 200,000 steps, and no deadline.
    pub fn new() -> Self {
        Self { budget: Budget::new(200_000) }
    }

    /// How many subformulas and values the searches may try. Bounded work outside them is not
    /// counted.
    pub fn budget(mut self, steps: u64) -> Self {
        self.budget.steps = steps;
        self
    }

    /// When to give up on all work, bounded or not.
    pub fn deadline(mut self, deadline: Instant) -> Self {
        self.budget.deadline = Some(deadline);
        self
    }

    /// The truth of `a` in the environment `e`.
    pub fn eval(&self, e: &Env, a: Fm) -> Truth {
        let mut run = Run {
            values: Values::new(e.clone()),
            budget: self.budget,
            is_late: false,
            searches: 0,
            is_searching_allowed: true,
            domain: Vec::new(),
            decided: FxHashMap::default(),
            undecided: FxHashSet::default(),
            bodies: FxHashMap::default(),
            unfoldings: Unfoldings::default(),
        };
        run.values.deadline = self.budget.deadline;
        let a = fold(a.node(), FOLDING);
        // The first pass searches nothing, and each later one twice as far as the last.
        for width in (0..20).map(|pass| 1 << pass) {
            let truth = run.truth(a);
            if truth != Truth::Unknown || run.budget.left() < width as u64 || run.is_late {
                return truth;
            }
            run.widen(a, width);
        }
        Truth::Unknown
    }
}

/// A formula and the values of its loose indices.
type Instance = (Node, SmallVec<[Option<Set>; 4]>);

/// A function is computed, and its graph is never searched.
pub(super) const FOLDING: Folding<'_> = Folding { except: &[], has_equations: true };

/// How many verdicts are remembered at a time.
const MEMORY: usize = 1 << 20;

struct Run {
    values: Values,
    budget: Budget,
    is_late: bool,
    /// How many searches are under way.
    searches: usize,
    is_searching_allowed: bool,
    /// What a search tries in this pass.
    domain: Vec<Set>,
    decided: FxHashMap<Instance, Truth>,
    undecided: FxHashSet<(Instance, bool)>,
    /// The body of each predicate, with indices for its parameters.
    bodies: FxHashMap<Definition, Node>,
    unfoldings: Unfoldings,
}

impl Run {
    /// The first sets and ordinals, and the first terms of the formula with their successors.
    fn widen(&mut self, a: Node, width: usize) {
        let atoms = a.nodes(|n| !n.is_term());
        let terms = atoms
            .flat_map(|n| n.shape().children())
            .filter(|&t| t.loose() == 0 && t.is_term() && t != Node::ZERO);
        let named: Vec<_> = terms.take(width).filter_map(|t| self.values.of_open(t)).collect();
        let mut seen = FxHashSet::default();
        self.domain = (0..width as u64)
            .map(Set::nth)
            .chain((0..width.isqrt() * 2).map(Set::ordinal))
            .chain(named.into_iter().flat_map(|x| [x, x.succ()]))
            .filter(|&x| seen.insert(x))
            .collect();
        self.undecided.clear();
    }

    fn is_spent(&self) -> bool {
        self.is_late || (self.searches > 0 && self.budget.left() == 0)
    }

    /// Counts a step, and says whether to take it.
    fn step(&mut self) -> bool {
        let counted =
            if self.searches > 0 { self.budget.spend(1) } else { self.budget.pass_time(1) };
        self.is_late |= counted == Err(Exhausted::Deadline);
        counted.is_ok() && !self.is_late
    }

    fn truth(&mut self, a: Node) -> Truth {
        if !self.step() {
            return Truth::Unknown;
        }
        if a.loose() > 0 && a.weight() < 64 {
            return deep(|| self.by_shape(a));
        }
        self.remembered(a)
    }

    fn remembered(&mut self, a: Node) -> Truth {
        let bound = &self.values.bound;
        let instance = (a, bound[bound.len() - a.loose() as usize..].into());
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
            Shape::Mem(t, u) => match (self.values.of_open(t), self.values.of_open(u)) {
                (Some(x), Some(y)) => y.contains(x).into(),
                (_, Some(y)) if y.is_empty() => Truth::False,
                _ => Truth::Unknown,
            },
            Shape::Eq(t, u) => match (self.values.of_open(t), self.values.of_open(u)) {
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

    fn predicate(&mut self, p: Definition, args: impl DoubleEndedIterator<Item = Node>) -> Truth {
        let body = *self.bodies.entry(p).or_insert_with(|| {
            let body = fold(p.body().node(), FOLDING);
            p.params().iter().zip(0..).fold(body, |body, (&x, k)| body.abstracted(x, k))
        });
        let args: SmallVec<[_; 8]> = args.rev().map(|t| self.values.of_open(t)).collect();
        let outer = self.values.bound.len();
        self.values.bound.extend(args);
        let truth = self.remembered(body);
        self.values.bound.truncate(outer);
        truth
    }

    /// `Ex x₁ (… (Ex xₙ A))`, whose variables can be given values in any order.
    fn block(&mut self, mut a: Node) -> Truth {
        let outer = self.values.bound.len();
        while let Shape::Ex(body) = a.shape() {
            self.values.bound.push(None);
            a = body;
        }
        let truth = self.exists(a, outer);
        self.values.bound.truncate(outer);
        truth
    }

    /// Whether the variables from slot `first` on that have no value can be given one.
    fn exists(&mut self, a: Node, first: usize) -> Truth {
        let depth = self.values.bound.len();
        let reach = first.max(depth - a.loose() as usize);
        let open: Vec<_> = (reach..depth).filter(|&s| self.values.bound[s].is_none()).collect();
        let Some(&outermost) = open.first() else { return self.truth(a) };
        if !self.step() {
            return Truth::Unknown;
        }
        let mut best: Option<(usize, Vec<Set>)> = None;
        for slot in open {
            if let Some(found) = candidates(&mut self.values, &mut self.unfoldings, a, slot)
                && best.as_ref().is_none_or(|(_, best)| found.len() < best.len())
            {
                let is_forced = found.len() <= 1;
                best = Some((slot, found));
                if is_forced {
                    break;
                }
            }
        }
        match (best, a.shape()) {
            (Some((slot, values)), _) => self.try_values(a, first, slot, values),
            (None, Shape::Disj(b, c)) if a.weight() < 4096 => {
                self.any([b, c], |run, case| deep(|| run.exists(case, first)))
            }
            (None, _) => self.search(a, first, outermost),
        }
    }

    fn search(&mut self, a: Node, first: usize, slot: usize) -> Truth {
        let was_allowed = std::mem::replace(&mut self.is_searching_allowed, false);
        let whatever_the_value = self.truth(a);
        self.is_searching_allowed = was_allowed;
        if whatever_the_value != Truth::Unknown || !was_allowed {
            return whatever_the_value;
        }
        self.searches += 1;
        let found = self.try_values(a, first, slot, self.domain.clone());
        self.searches -= 1;
        if found == Truth::True { Truth::True } else { Truth::Unknown }
    }

    fn try_values(&mut self, a: Node, first: usize, slot: usize, values: Vec<Set>) -> Truth {
        let truth = self.any(values, |run, value| {
            run.values.bound[slot] = Some(value);
            deep(|| run.exists(a, first))
        });
        self.values.bound[slot] = None;
        truth
    }
}
