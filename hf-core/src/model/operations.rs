//! The usual operations on sets, with pairs, ordinals and sequences.

use std::sync::Mutex;

use super::{Set, Values};
use crate::syntax::Tm;
use crate::trusted::intern::lock;

/// A result that would not fit in memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("too large to compute: {0}")]
pub struct TooLarge(pub(super) &'static str);

#[doc(hidden)]
impl TooLarge {
    pub const MEMBERS: Self = Self("a set of more than 300000 members");
    pub const ARGUMENT: Self = Self("a search that begins from a number above 524288");

    pub const fn new(what: &'static str) -> Self {
        Self(what)
    }
}

impl Set {
    /// The ordinal {0, …, n − 1}.
    pub fn ordinal(n: usize) -> Self {
        static ORDINALS: Mutex<Vec<Set>> = Mutex::new(Vec::new());
        let mut ordinals = lock(&ORDINALS);
        while ordinals.len() <= n {
            let next = ordinals.last().map_or(Self::empty(), |last| last.succ());
            ordinals.push(next);
        }
        ordinals[n]
    }

    /// `self ∪ {self}`.
    pub fn succ(self) -> Self {
        self.eats(self)
    }

    /// `self ∪ other`.
    pub fn union(self, other: Set) -> Self {
        let (small, large) = if self.len() < other.len() { (self, other) } else { (other, self) };
        large.extended(small.members().filter(|&x| !large.contains(x)).collect())
    }

    /// `self ∩ other`.
    pub fn intersection(self, other: Set) -> Self {
        self.members().filter(|&x| other.contains(x)).collect()
    }

    /// `self − other`.
    pub fn difference(self, other: Set) -> Self {
        self.members().filter(|&x| !other.contains(x)).collect()
    }

    /// Whether `self ⊆ other`.
    pub fn is_subset(self, other: Set) -> bool {
        self.len() <= other.len() && self.members().all(|x| other.contains(x))
    }

    /// The set of all subsets, of a set with at most 20 members.
    pub fn power_set(self) -> Result<Self, TooLarge> {
        if self.len() > 20 {
            return Err(TooLarge("the power set of more than 20 members"));
        }
        let mut subsets = vec![Self::empty()];
        for member in self.ascending() {
            let with_member: Vec<_> = subsets.iter().map(|s| s.eats(member)).collect();
            subsets.extend(with_member);
        }
        Ok(subsets.into_iter().collect())
    }

    /// The ordered pair {{a}, {a, b}}.
    pub fn pair(a: Set, b: Set) -> Self {
        let single = Self::empty().eats(a);
        Self::empty().eats(single).eats(single.eats(b))
    }

    /// `(a, b)`, if this is the ordered pair of them.
    pub fn as_pair(self) -> Option<(Set, Set)> {
        let only = |set: Set| set.split_last().filter(|(rest, _)| rest.is_empty()).map(|s| s.1);
        let (rest, both) = self.split_last()?;
        if rest.is_empty() {
            return only(both).map(|a| (a, a));
        }
        let a = only(only(rest)?)?;
        let b = both.members().find(|&x| x != a)?;
        (both.len() == 2 && both.contains(a)).then_some((a, b))
    }

    /// The sequence {⟨0, x₀⟩, ⟨1, x₁⟩, …}.
    pub fn sequence(entries: impl IntoIterator<Item = Set>) -> Self {
        let indices = std::iter::successors(Some(Self::empty()), |k| Some(k.succ()));
        entries.into_iter().zip(indices).map(|(x, k)| Self::pair(k, x)).collect()
    }

    /// The entries, if this is a function whose domain is an ordinal.
    pub fn as_sequence(self) -> Option<Vec<Set>> {
        let mut entries = vec![None; self.len()];
        for member in self.members() {
            let (k, x) = member.as_pair()?;
            *entries.get_mut(k.as_ordinal()?)? = Some(x);
        }
        entries.into_iter().collect()
    }

    /// The paper's `app self x`: the y with ⟨x, y⟩ ∈ `self`, if there is exactly one.
    pub fn app(self, x: Set) -> Option<Set> {
        let mut values = self.members().filter_map(Self::as_pair).filter(|p| p.0 == x);
        values.next().filter(|_| values.next().is_none()).map(|p| p.1)
    }

    /// A term that denotes this set. It uses `HPair` and numerals as codes do, so the value of a
    /// code gives the code back.
    pub fn to_tm(self) -> Tm {
        Values::default().term(self)
    }

    pub(super) fn ascending(self) -> impl Iterator<Item = Set> {
        self.members().collect::<Vec<_>>().into_iter().rev()
    }
}
