//! Listed sets that are equal, because they list the same members.
//!
//! That takes extensionality, which the search does not have. But it follows from two equations, for
//! swapping neighbours and for dropping a repeat. So where two lists of a branch have the same
//! classes for members, each is sorted by instances of those, and congruence closure does the rest.
//! A pair is a list too, and is spelt out if the branch lists one of its two members.
//!
//! Every instance is a law whatever the branch, and none is given twice.

use rustc_hash::{FxHashMap, FxHashSet};

use super::branch::Branch;
use super::store::{Function, Store, Term, TermShape, Terms};
use crate::pseudo::PseudoTm;
use crate::support::deep;

/// The most members of a list, with repeats. A numeral is a list as long as its value.
const MAX_LENGTH: usize = 32;

/// The most pairs of terms that [`are_alike`] compares.
const MAX_COMPARISONS: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum ListLaw {
    /// `Eats (Eats a b) c EQ Eats (Eats a c) b`.
    Swap,
    /// `Eats (Eats a b) b EQ Eats a b`.
    Absorb,
    /// `{{a, a}, {b, a}} EQ HPair a b`.
    Pair,
}

/// A law, and values for its variables.
pub(super) type Instance = (ListLaw, Terms);

/// `Eats (… (Eats base m₁) …) mₙ`, by the oldest term of each class.
#[derive(Clone, PartialEq, Eq, Hash)]
struct List {
    base: Term,
    members: Terms,
}

impl List {
    /// The list that `t` is, or that something equal to it is, unless that is too long.
    fn of(t: Term, store: &Store, branch: &Branch) -> Option<Self> {
        let (mut base, mut members) = (t, Terms::new());
        while members.len() <= MAX_LENGTH {
            let (rest, member) = match store[base] {
                TermShape::Apply(Function::Eats, rest, member) => (rest, member),
                _ => match branch.applications.get(&(branch.egraph.class(base)?, Function::Eats)) {
                    Some(equal) => equal[0],
                    None => {
                        members.reverse();
                        return Some(Self { base: oldest(base, branch)?, members });
                    }
                },
            };
            members.push(oldest(member, branch)?);
            base = rest;
        }
        None
    }

    fn sorted(mut self) -> Self {
        self.members.sort();
        self.members.dedup();
        self
    }

    /// The steps of an insertion sort.
    fn sorting(&self, store: &mut Store) -> Vec<Instance> {
        let (mut steps, mut sorted) = (Vec::new(), Vec::new());
        for &member in &self.members {
            // The list of the first k that are sorted, for each k.
            let mut prefixes = vec![self.base];
            for (k, &earlier) in sorted.iter().enumerate() {
                prefixes.push(store.term(TermShape::Apply(Function::Eats, prefixes[k], earlier)));
            }
            let place = sorted.partition_point(|&earlier| earlier <= member);
            for k in place..sorted.len() {
                steps.push((ListLaw::Swap, Terms::from_slice(&[prefixes[k], sorted[k], member])));
            }
            if sorted[..place].last() == Some(&member) {
                steps.push((ListLaw::Absorb, Terms::from_slice(&[prefixes[place - 1], member])));
            } else {
                sorted.insert(place, member);
            }
        }
        steps
    }
}

fn oldest(t: Term, branch: &Branch) -> Option<Term> {
    Some(branch.oldest[&branch.egraph.class(t)?].1)
}

/// The instances that a search has had.
#[derive(Default)]
pub(super) struct Lists(FxHashSet<Instance>);

impl Lists {
    /// New instances, which make equal those lists of the branch that have the same members.
    pub(super) fn instances(&mut self, store: &mut Store, branch: &Branch) -> Vec<Instance> {
        let is_list = |&&t: &&Term| matches!(store[t], TermShape::Apply(Function::Eats, ..));
        let lists = branch.egraph.terms.iter().filter(is_list);
        let lists = Vec::from_iter(lists.filter_map(|&t| Some((t, List::of(t, store, branch)?))));
        let mut classes = FxHashMap::<List, FxHashSet<Option<Term>>>::default();
        for (t, list) in &lists {
            classes.entry(list.clone().sorted()).or_default().insert(branch.egraph.class(*t));
        }
        let mut found = Vec::new();
        for (_, list) in lists.iter().filter(|(_, list)| classes[&list.clone().sorted()].len() > 1)
        {
            found.extend(list.sorting(store));
        }
        let zero = store.term(TermShape::Zero);
        let is_listed = |members: [Term; 2]| {
            let members = members.into_iter().map(|t| oldest(t, branch)).collect::<Option<_>>()?;
            classes.get(&List { base: oldest(zero, branch)?, members }.sorted())
        };
        for &t in &branch.egraph.terms {
            if let TermShape::Apply(Function::Pair, a, b) = store[t]
                && is_listed([a, a]).or(is_listed([a, b])).is_some()
            {
                found.push((ListLaw::Pair, Terms::from_slice(&[a, b])));
            }
        }
        found.retain(|instance| self.0.insert(instance.clone()));
        found
    }
}

/// Whether two terms differ only in the order and the repeats of the members that they list.
pub(super) fn are_alike(t: PseudoTm, u: PseudoTm) -> bool {
    fn listed(t: PseudoTm) -> Option<(PseudoTm, Vec<PseudoTm>)> {
        let layers = std::iter::successors(t.as_eats(), |(rest, _)| rest.as_eats());
        let layers = Vec::from_iter(layers.take(MAX_LENGTH + 1));
        let &(base, _) = layers.last().filter(|_| layers.len() <= MAX_LENGTH)?;
        Some((base, layers.into_iter().map(|(_, member)| member).collect()))
    }
    fn compare(t: PseudoTm, u: PseudoTm, fuel: &mut usize) -> bool {
        if t == u || *fuel == 0 {
            return t == u;
        }
        *fuel -= 1;
        if let Some(((a, b), (c, d))) = t.as_pair().zip(u.as_pair()) {
            return deep(|| compare(a, c, fuel) && compare(b, d, fuel));
        }
        let Some(((base, these), (other, those))) = listed(t).zip(listed(u)) else { return false };
        let mut covers = |some: &[PseudoTm], all: &[PseudoTm]| {
            all.iter().all(|&x| some.iter().any(|&y| deep(|| compare(x, y, fuel))))
        };
        base == other && covers(&these, &those) && covers(&those, &these)
    }
    compare(t, u, &mut { MAX_COMPARISONS })
}
