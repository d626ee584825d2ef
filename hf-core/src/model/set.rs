//! The representation of sets.

use std::cmp::Ordering;
use std::fmt;

use super::Value;
use crate::trusted::intern::{Interner, compare_by_identity, mix};

/// A hereditarily finite set: hash-consed, `Copy`, and ordered by its Ackermann number.
///
/// Membership takes a logarithmic number of comparisons. Adding a new greatest member takes
/// constant time, so the ordinal n takes space n.
#[derive(Clone, Copy)]
pub struct Set(&'static Cell);

/// A list of members, greatest first.
struct Cell {
    top: Set,
    rest: Set,
    /// A tail further down, placed as in a skew-binary list.
    jump: Set,
    len: usize,
    rank: usize,
    is_ordinal: bool,
    hash: u64,
}

compare_by_identity!(Set);

static EMPTY: Cell = Cell {
    top: Set(&EMPTY),
    rest: Set(&EMPTY),
    jump: Set(&EMPTY),
    len: 0,
    rank: 0,
    is_ordinal: true,
    hash: 0,
};

impl Set {
    /// The empty set.
    pub fn empty() -> Self {
        Self(&EMPTY)
    }

    /// `self ◁ member`, which is `self ∪ {member}`.
    pub fn eats(self, member: Set) -> Self {
        self.extended(vec![member])
    }

    /// Whether `member ∈ self`.
    pub fn contains(self, member: Set) -> bool {
        if self.0.is_ordinal {
            return member.0.is_ordinal && member.len() < self.len();
        }
        let is_above = |tail: Set| !tail.is_empty() && tail.0.top > member;
        let mut tail = self;
        while is_above(tail) {
            tail = if is_above(tail.0.jump) { tail.0.jump } else { tail.0.rest };
        }
        !tail.is_empty() && tail.0.top == member
    }

    /// The number of members.
    pub fn len(self) -> usize {
        self.0.len
    }

    /// Whether there are no members.
    pub fn is_empty(self) -> bool {
        self.0.len == 0
    }

    /// The length of the longest chain of memberships below this set.
    pub fn rank(self) -> usize {
        self.0.rank
    }

    /// `n`, if this is the ordinal {0, …, n − 1}.
    pub fn as_ordinal(self) -> Option<usize> {
        self.0.is_ordinal.then_some(self.len())
    }

    /// The other members and the greatest one, unless the set is empty.
    pub fn split_last(self) -> Option<(Set, Set)> {
        (!self.is_empty()).then_some((self.0.rest, self.0.top))
    }

    /// The members, greatest first.
    pub fn members(self) -> impl Iterator<Item = Set> + Clone {
        std::iter::successors(self.split_last(), |(rest, _)| rest.split_last()).map(|(_, top)| top)
    }

    /// Adds many members at once, sharing the part of the list that lies below them all.
    pub(super) fn extended(self, mut members: Vec<Set>) -> Self {
        let Some(&least) = members.iter().min() else { return self };
        let mut below = self;
        while let Some((rest, top)) = below.split_last().filter(|(_, top)| *top >= least) {
            members.push(top);
            below = rest;
        }
        members.sort();
        members.dedup();
        members.into_iter().fold(below, Self::push)
    }

    /// Adds a member that is greater than all the others.
    fn push(self, top: Set) -> Self {
        static SETS: Interner<Set> = Interner::new();
        let hash = mix(mix(1, self.0.hash), top.0.hash);
        let make = || {
            let (near, far) = (self.0.jump, self.0.jump.0.jump);
            Self(Box::leak(Box::new(Cell {
                top,
                rest: self,
                jump: if self.len() - near.len() == near.len() - far.len() { far } else { self },
                len: self.len() + 1,
                rank: top.rank() + 1,
                is_ordinal: self.0.is_ordinal && top == self,
                hash,
            })))
        };
        SETS.intern(hash, |old| old.0.top == top && old.0.rest == self, make)
    }
}

impl Ord for Set {
    fn cmp(&self, other: &Self) -> Ordering {
        let (mut a, mut b) = (*self, *other);
        // The greatest member in which they differ decides, and a greater rank is a greater set.
        while a != b && a.rank() == b.rank() {
            (a, b) = if a.0.top == b.0.top { (a.0.rest, b.0.rest) } else { (a.0.top, b.0.top) };
        }
        a.rank().cmp(&b.rank())
    }
}

impl PartialOrd for Set {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Default for Set {
    fn default() -> Self {
        Self::empty()
    }
}

impl FromIterator<Set> for Set {
    fn from_iter<I: IntoIterator<Item = Set>>(members: I) -> Self {
        Self::empty().extended(members.into_iter().collect())
    }
}

/// Ordinals as numerals, pairs as `<a, b>` and the rest in braces, up to 1,000 parts.
impl fmt::Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", Value::from(*self))
    }
}

impl fmt::Debug for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
