//! The values of real terms.

use std::collections::BTreeMap;
use std::fmt;

use rustc_hash::FxHashMap;

use super::Set;
use crate::support::deep;
use crate::syntax::{Name, Tm};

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
    known: FxHashMap<Tm, Set>,
    terms: FxHashMap<Set, Tm>,
    /// The members that have had to be sorted. One small term can cost a whole large set, as
    /// `Eats x (HPair 0 0)` does for each `x` that a search guesses.
    pub sorted: usize,
}

impl Values {
    pub(super) fn new(env: Env) -> Self {
        Self { env, ..Self::default() }
    }

    /// ⟦t⟧.
    pub fn of(&mut self, t: Tm) -> Set {
        if let Some(&known) = self.known.get(&t) {
            return known;
        }
        let value = match (t.as_pair(), t.as_eats()) {
            (Some((a, b)), _) => deep(|| Set::pair(self.of(a), self.of(b))),
            (_, Some((n, m))) if n == m => deep(|| self.of(n)).succ(),
            (_, Some(_)) => deep(|| self.listed(t)),
            _ => return t.as_var().map_or(Set::empty(), |x| self.env.get(x)),
        };
        self.known.insert(t, value);
        value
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
        self.known.insert(t, set);
        t
    }

    /// The canonical term with the value of `t`.
    pub fn canonical(&mut self, t: Tm) -> Tm {
        let value = self.of(t);
        self.term(value)
    }

    /// A long `Eats … Eats …` is sorted once, where adding each member could take n² steps.
    fn listed(&mut self, t: Tm) -> Set {
        let (mut base, mut members) = (t, Vec::new());
        while let Some((rest, member)) = base.as_eats() {
            members.push(member);
            base = rest;
            if self.known.contains_key(&base) {
                break;
            }
        }
        let members = members.iter().rev().map(|&member| self.of(member)).collect();
        let base = self.of(base);
        let value = base.extended(members);
        if value != base && value.split_last().is_some_and(|(below, _)| below != base) {
            self.sorted += value.len();
        }
        value
    }
}
