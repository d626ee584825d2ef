//! The values of terms.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Instant;

use once_cell::sync::Lazy;
use rustc_hash::FxHashMap;

use super::Set;
use crate::pseudo::Function;
use crate::registry::{self, Entry};
use crate::support::deep;
use crate::syntax::{Definition, Name, Node, Shape, Tm};

/// Values for free variables. Any other name stands for 0, so the default is the paper's `e0`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Env(BTreeMap<Name, Set>);

impl Env {
    /// This environment, with `value` for `name`.
    pub fn with(mut self, name: Name, value: Set) -> Self {
        self.0.insert(name, value);
        self
    }

    /// The value of `name`.
    pub fn get(&self, name: Name) -> Set {
        self.0.get(&name).copied().unwrap_or_default()
    }

    /// The names that were given a value, in order, with their values.
    pub fn iter(&self) -> impl Iterator<Item = (Name, Set)> {
        self.0.iter().map(|(&name, &value)| (name, value))
    }
}

impl FromIterator<(Name, Set)> for Env {
    fn from_iter<I: IntoIterator<Item = (Name, Set)>>(values: I) -> Self {
        Self(values.into_iter().collect())
    }
}

impl fmt::Display for Env {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let values: Vec<_> = self.iter().map(|(name, value)| format!("{name} = {value}")).collect();
        f.write_str(&values.join(", "))
    }
}

/// ⟦t⟧e.
pub fn eval_tm(e: &Env, t: Tm) -> Set {
    Values::new(e.clone()).of(t)
}

/// The values of terms in an environment, and the way back, remembered from one call to the next.
#[doc(hidden)]
#[derive(Default)]
pub struct Values {
    env: Env,
    /// The bound variables in scope, innermost last. `None` is a value yet to be chosen.
    pub(super) bound: Vec<Option<Set>>,
    closed: Known,
    terms: FxHashMap<Set, Tm>,
    /// The members that have had to be sorted. One small term can cost a whole large set, as
    /// `Eats x (HPair 0 0)` does for each `x` that a search guesses.
    pub sorted: usize,
    /// The values of pseudo-functions, and when to stop computing them.
    calls: FxHashMap<(Definition, Vec<Set>), Option<Set>>,
    pub(super) deadline: Option<Instant>,
}

/// The value of a function, unless it is too large or is not found by the deadline.
#[doc(hidden)]
pub type Calculator = fn(Function, &[Set], Option<Instant>) -> Option<Set>;

type Known = FxHashMap<Node, Option<Set>>;

impl Values {
    pub(super) fn new(env: Env) -> Self {
        Self { env, ..Self::default() }
    }

    /// ⟦t⟧.
    pub fn of(&mut self, t: Tm) -> Set {
        // A term has no indices, so it has a value.
        self.of_open(t.node()).unwrap_or_default()
    }

    /// The value of each term.
    pub fn all(&mut self, terms: &[Tm]) -> Vec<Set> {
        terms.iter().map(|&t| self.of(t)).collect()
    }

    /// The canonical term for `set`: see [`Set::to_tm`].
    pub fn term(&mut self, set: Set) -> Tm {
        if let Some(&known) = self.terms.get(&set) {
            return known;
        }
        let t = deep(|| match (set.as_pair(), set.split_last()) {
            (Some((a, b)), _) => Tm::pair(self.term(a), self.term(b)),
            (_, Some((rest, top))) => self.term(rest).eats(self.term(top)),
            (_, None) => Tm::ZERO,
        });
        self.terms.insert(set, t);
        self.closed.insert(t.node(), Some(set));
        t
    }

    /// The canonical term with the value of `t`.
    pub fn canonical(&mut self, t: Tm) -> Tm {
        let value = self.of(t);
        self.term(value)
    }

    /// The value of `t`, unless it depends on a bound variable that has none yet, or on a
    /// function that cannot be computed.
    pub(super) fn of_open(&mut self, t: Node) -> Option<Set> {
        self.value(t, &mut Known::default())
    }

    /// The place in `bound` of the variable with this index.
    pub(super) fn slot(&self, index: u32) -> usize {
        self.bound.len() - 1 - index as usize
    }

    fn value(&mut self, t: Node, open: &mut Known) -> Option<Set> {
        if let Some(&known) = self.table(t, open).get(&t) {
            return known;
        }
        let value = match t.as_pair() {
            Some((a, b)) => deep(|| Some(Set::pair(self.value(a, open)?, self.value(b, open)?))),
            None => match t.shape() {
                Shape::Var(x) => return Some(self.env.get(x)),
                Shape::Ind(k) => return self.bound[self.slot(k)],
                Shape::Eats(n, m) if n == m => deep(|| self.value(n, open)).map(Set::succ),
                Shape::Eats(..) => deep(|| self.listed(t, open)),
                Shape::Pred(graph, call) => {
                    let args = call.args().map(|arg| deep(|| self.value(arg, open)));
                    args.collect::<Option<_>>().and_then(|args| self.call(graph, args))
                }
                _ => return Some(Set::empty()),
            },
        };
        self.table(t, open).insert(t, value);
        value
    }

    fn call(&mut self, graph: Definition, args: Vec<Set>) -> Option<Set> {
        static CALCULATOR: Lazy<Option<Calculator>> = Lazy::new(|| {
            registry::entries().find_map(|entry| match *entry {
                Entry::Calculator(calculator) => Some(calculator),
                _ => None,
            })
        });
        let (function, calculate, deadline) = (Function::of(graph)?, (*CALCULATOR)?, self.deadline);
        let entry = self.calls.entry((graph, args));
        *entry.or_insert_with_key(|(_, args)| calculate(function, args, deadline))
    }

    /// A long `Eats … Eats …` is sorted once, where adding each member could take n² steps.
    fn listed(&mut self, t: Node, open: &mut Known) -> Option<Set> {
        let (mut base, mut members) = (t, Vec::new());
        while let Some((rest, member)) = base.as_eats() {
            members.push(member);
            base = rest;
            if self.table(base, open).contains_key(&base) {
                break;
            }
        }
        let members: Option<_> = members.iter().rev().map(|&m| self.value(m, open)).collect();
        let base = self.value(base, open)?;
        let value = base.extended(members?);
        if value != base && value.split_last().is_some_and(|(below, _)| below != base) {
            self.sorted += value.len();
        }
        Some(value)
    }

    fn table<'t>(&'t mut self, t: Node, open: &'t mut Known) -> &'t mut Known {
        if t.loose() == 0 { &mut self.closed } else { open }
    }
}
