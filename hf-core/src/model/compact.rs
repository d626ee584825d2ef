//! Sets that may be, or hold, numbers too large to write out.
//!
//! As a [`Set`], the number n takes space n. A [`Value`] keeps a large number in binary, and a set
//! that has one inside it as the list of its members.
//!
//! Each set has just one form, so values are equal exactly if the sets are:
//! - up to [`MAX_RANK`] it is a `Set`;
//! - above that it is a `Number` if it is an ordinal, and is `Listed` if not.

use std::cmp::Ordering;
use std::fmt;
use std::hash::BuildHasher;
use std::sync::Arc;

use hf_grammar::limits::MAX_NUMERAL;
use num_bigint::BigUint;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::{Set, TooLarge};
use crate::support::deep;
use crate::trusted::intern::{Interner, compare_by_identity};

/// It leaves room for terms around the largest numeral.
const MAX_RANK: usize = 1 << 19;

/// A hereditarily finite set. Numbers are in their usual order.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Value(Form);

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Form {
    Set(Set),
    Number(Arc<BigUint>),
    Listed(List),
}

/// It is hash-consed, so that shared parts are compared once.
#[derive(Clone, Copy)]
struct List(&'static Members);

struct Members {
    ascending: Vec<Value>,
    rank: BigUint,
    hash: u64,
}

compare_by_identity!(List);

impl Ord for List {
    fn cmp(&self, other: &Self) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        deep(|| self.0.ascending.cmp(&other.0.ascending))
    }
}

impl PartialOrd for List {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<BigUint> for Value {
    fn from(n: BigUint) -> Self {
        match usize::try_from(&n) {
            Ok(small) if small <= MAX_RANK => Self(Form::Set(Set::ordinal(small))),
            _ => Self(Form::Number(Arc::new(n))),
        }
    }
}

impl From<Set> for Value {
    fn from(set: Set) -> Self {
        fn convert(set: Set, known: &mut FxHashMap<Set, Value>) -> Value {
            if set.rank() <= MAX_RANK {
                return Value(Form::Set(set));
            }
            if let Some(value) = known.get(&set) {
                return value.clone();
            }
            let value: Value = match set.as_ordinal() {
                Some(n) => BigUint::from(n).into(),
                None => set.members().map(|member| deep(|| convert(member, known))).collect(),
            };
            known.insert(set, value.clone());
            value
        }
        convert(set, &mut FxHashMap::default())
    }
}

impl FromIterator<Value> for Value {
    fn from_iter<I: IntoIterator<Item = Value>>(members: I) -> Self {
        static LISTS: Interner<List> = Interner::new();
        let mut ascending = Vec::from_iter(members);
        let low = |member: &Value| member.to_set().filter(|set| set.rank() < MAX_RANK);
        if let Some(set) = ascending.iter().map(low).collect() {
            return Self(Form::Set(set));
        }
        ascending.sort();
        ascending.dedup();
        let rank = ascending.iter().map(Self::rank).max().unwrap_or_default() + 1_u8;
        if rank == ascending.len().into() && ascending.iter().all(Self::is_number) {
            return rank.into();
        }
        let hash = FxBuildHasher.hash_one(&ascending);
        let make =
            || List(Box::leak(Box::new(Members { ascending: ascending.clone(), rank, hash })));
        Self(Form::Listed(LISTS.intern(hash, |old| old.0.ascending == ascending, make)))
    }
}

impl Value {
    /// The same set, unless it is too large.
    pub fn to_set(&self) -> Option<Set> {
        if let Form::Set(set) = self.0 { Some(set) } else { None }
    }

    /// Whether it is an ordinal.
    pub fn is_number(&self) -> bool {
        match self.0 {
            Form::Set(set) => set.as_ordinal().is_some(),
            Form::Number(_) => true,
            Form::Listed(_) => false,
        }
    }

    /// `n`, if this is the ordinal {0, …, n − 1}.
    pub fn as_number(&self) -> Option<BigUint> {
        self.is_number().then(|| self.cardinality())
    }

    /// The number of members.
    pub fn cardinality(&self) -> BigUint {
        match &self.0 {
            Form::Number(n) => BigUint::clone(n),
            _ => self.size().into(),
        }
    }

    /// The same, or the greatest `usize` if it is more.
    pub fn size(&self) -> usize {
        match &self.0 {
            Form::Set(set) => set.len(),
            Form::Number(n) => usize::try_from(&**n).unwrap_or(usize::MAX),
            Form::Listed(list) => list.0.ascending.len(),
        }
    }

    /// The length of the longest chain of memberships below it.
    pub fn rank(&self) -> BigUint {
        match &self.0 {
            Form::Set(set) => set.rank().into(),
            Form::Number(n) => BigUint::clone(n),
            Form::Listed(list) => list.0.rank.clone(),
        }
    }

    /// Whether `member ∈ self`.
    pub fn contains(&self, member: &Self) -> bool {
        match &self.0 {
            Form::Set(set) => member.to_set().is_some_and(|member| set.contains(member)),
            Form::Number(_) => member.is_number() && member < self,
            Form::Listed(list) => list.0.ascending.binary_search(member).is_ok(),
        }
    }

    /// The members, least first. Those of a number are made as they are needed.
    pub(super) fn members(&self) -> Box<dyn Iterator<Item = Self>> {
        match self.0 {
            Form::Listed(list) => Box::new(list.0.ascending.iter().cloned()),
            Form::Set(set) if !self.is_number() => Box::new(set.ascending().map(Self::from)),
            _ => Box::new((0..self.size()).map(|k| BigUint::from(k).into())),
        }
    }

    /// The same, unless they are those of a large number.
    pub(super) fn listed(&self) -> Result<impl Iterator<Item = Self> + use<>, TooLarge> {
        if let Form::Number(_) = self.0 { Err(TooLarge::MEMBERS) } else { Ok(self.members()) }
    }

    /// `self ∪ {self}`.
    pub(super) fn succ(&self) -> Self {
        match &self.0 {
            Form::Set(set) => set.succ().into(),
            Form::Number(n) => (&**n + 1_u8).into(),
            Form::Listed(_) => self.members().chain([self.clone()]).collect(),
        }
    }

    /// This set with more members. A large number can only be added to in order.
    pub(super) fn extended(&self, mut more: Vec<Self>) -> Result<Self, TooLarge> {
        more.retain(|member| !self.contains(member));
        if let (Some(set), Some(more)) = (self.to_set(), more.iter().map(Self::to_set).collect()) {
            return Ok(set.extended(more).into());
        }
        if let Ok(members) = self.listed() {
            return Ok(members.chain(more).collect());
        }
        more.sort();
        more.dedup();
        let count_on = |n: Self, next: Self| (next == n).then(|| n.succ());
        more.into_iter().try_fold(self.clone(), count_on).ok_or(TooLarge::MEMBERS)
    }

    /// The ordered pair {{a}, {a, b}}.
    pub(super) fn pair(a: Self, b: Self) -> Self {
        match (a.to_set(), b.to_set()) {
            (Some(a), Some(b)) => Set::pair(a, b).into(),
            _ => Self::from_iter([Self::from_iter([a.clone()]), Self::from_iter([a, b])]),
        }
    }

    /// `(a, b)`, if this is the ordered pair of them.
    pub(super) fn as_pair(&self) -> Option<(Self, Self)> {
        if let Some(set) = self.to_set() {
            return set.as_pair().map(|(a, b)| (a.into(), b.into()));
        }
        let few = |set: &Self| (set.size() <= 2).then(|| Vec::from_iter(set.members()));
        let mut halves = few(self)?.iter().map(few).collect::<Option<Vec<_>>>()?;
        halves.sort_by_key(Vec::len);
        let a = halves.first()?.first()?;
        let b = halves.last()?.iter().find(|&x| x != a).unwrap_or(a);
        (Self::pair(a.clone(), b.clone()) == *self).then(|| (a.clone(), b.clone()))
    }

    /// Whether `self ⊆ other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        if self.is_number() && other.is_number() {
            return self <= other;
        }
        self.size() <= other.size() && self.members().all(|x| other.contains(&x))
    }

    /// `self ∪ other`.
    pub fn union(&self, other: &Self) -> Result<Self, TooLarge> {
        let (small, large) = if self.size() < other.size() { (self, other) } else { (other, self) };
        if self.is_number() && other.is_number() {
            return Ok(self.max(other).clone());
        }
        large.extended(small.listed()?.collect())
    }

    /// `self ∩ other`.
    pub fn intersection(&self, other: &Self) -> Self {
        let (small, large) = if self.size() < other.size() { (self, other) } else { (other, self) };
        if self.is_number() && other.is_number() {
            return self.min(other).clone();
        }
        small.members().filter(|x| large.contains(x)).collect()
    }

    /// `self ∖ other`.
    pub fn difference(&self, other: &Self) -> Result<Self, TooLarge> {
        if self.intersection(other).size() == 0 {
            return Ok(self.clone());
        }
        let (Some(end), Some(start)) = (self.as_number(), other.as_number()) else {
            return Ok(self.listed()?.filter(|x| !other.contains(x)).collect());
        };
        let count = usize::try_from(&end - (&start).min(&end)).ok();
        let count = count.filter(|&count| count <= MAX_NUMERAL).ok_or(TooLarge::MEMBERS)?;
        Ok((0..count).map(|k| Self::from(&start + k)).collect())
    }

    /// `⋃self`, which for a positive number is its predecessor.
    pub fn big_union(&self) -> Result<Self, TooLarge> {
        if let Some(n) = self.as_number() {
            return Ok(if self.size() == 0 { n } else { n - 1_u8 }.into());
        }
        let (numbers, others): (Vec<_>, Vec<_>) = self.members().partition(Self::is_number);
        let greatest = numbers.into_iter().max().unwrap_or_else(|| Set::empty().into());
        greatest.extended(others.iter().flat_map(Self::members).collect())
    }

    /// The set of all subsets.
    pub fn power_set(&self) -> Result<Self, TooLarge> {
        if self.size() > MAX_NUMERAL.ilog2() as usize {
            return Err(TooLarge::MEMBERS);
        }
        if let Some(set) = self.to_set() {
            return Ok(set.power_set()?.into());
        }
        let subset = |bits: usize| {
            let chosen = self.members().enumerate().filter(|(place, _)| bits >> place & 1 == 1);
            chosen.map(|(_, member)| member).collect::<Self>()
        };
        Ok((0..1 << self.size()).map(subset).collect())
    }

    /// `self × other`.
    pub fn product(&self, other: &Self) -> Result<Self, TooLarge> {
        let pairs_with = |a: Self| other.members().map(move |b| Self::pair(a.clone(), b));
        match self.size().saturating_mul(other.size()) {
            0 => Ok(Set::empty().into()),
            1..=MAX_NUMERAL => Ok(self.members().flat_map(pairs_with).collect()),
            _ => Err(TooLarge::MEMBERS),
        }
    }

    /// The members, their members, and so on.
    pub fn transitive_closure(&self) -> Result<Self, TooLarge> {
        if self.is_number() {
            return Ok(self.clone());
        }
        let (mut numbers, mut others) = (Self::from(Set::empty()), FxHashSet::default());
        let mut pending = Vec::from_iter(self.members());
        while let Some(x) = pending.pop() {
            if x.is_number() {
                numbers = numbers.max(x.succ());
            } else if others.insert(x.clone()) {
                pending.extend(x.members());
            }
        }
        numbers.extended(others.into_iter().collect())
    }

    /// Writes it with at most `room` more parts, and takes those that it uses.
    fn write(
        &self,
        may_be_pair: bool,
        room: &mut usize,
        f: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        let (open, parts, close) = match (self.as_number(), self.as_pair()) {
            (Some(n), _) => return write!(f, "{n}"),
            (_, Some((a, b))) if may_be_pair => ("<", vec![a, b], ">"),
            _ if self.size() > *room => return f.write_str("{…}"),
            _ => ("{", self.members().collect(), "}"),
        };
        let Some(left) = room.checked_sub(parts.len()) else { return f.write_str("…") };
        *room = left;
        for (n, part) in parts.iter().enumerate() {
            f.write_str(if n == 0 { open } else { ", " })?;
            deep(|| part.write(true, room, f))?;
        }
        f.write_str(close)
    }
}

/// As a [`Set`] is shown. The precision, if there is one, is the most parts. With `#`, a set that
/// happens to be a pair, as {1, 2} is, has its members listed.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(!f.alternate(), &mut f.precision().unwrap_or(1000), f)
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
