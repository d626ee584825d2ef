//! The propositional part of the tableau: what must be true on one branch at one world, and why.
//!
//! A branch extends another, as that was at a [`Mark`], and never copies it. So a world costs only
//! what it adds to its heritage.
//!
//! Invariants:
//! - A literal is *held* if the world must be made to satisfy it. Its negation is then *excluded*.
//! - A choice that has failed is excluded too, but its negation is not held: that follows from the
//!   rest, so it needs no choices and no worlds of its own.
//! - A held disjunction has a held part, or else it is open and watches both for being excluded.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::reasons::Reason;
use super::subformulas::{Id, Literal, Node};

/// At most what one change to a branch takes, with the slack of its tables.
const CHANGE_BYTES: usize = 192;

/// The most parts of a failed disjunction that are excluded with it. To take them all, at each
/// level of a long one, would be quadratic.
const MOST_REJECTED: usize = 16;

/// A moment in the life of a branch.
#[derive(Clone, Copy, Default)]
pub struct Mark {
    changes: usize,
    pub atoms: usize,
    pub boxes: usize,
    pub denied: usize,
    disjunctions: usize,
    /// The newest disjunction that may still be open, of its own and of those that it inherits.
    own: Option<usize>,
    inherited: Option<usize>,
}

/// What a branch is read with.
#[derive(Clone, Copy)]
pub struct Basis<'a> {
    pub nodes: &'a [Node],
    /// The branch that it extends, if it extends one.
    pub outer: Option<&'a Branch>,
}

#[derive(Default)]
pub struct Branch {
    /// How much of the outer branch it has.
    pub start: Mark,
    /// Each entry of these three has its place in `changes`.
    held: FxHashMap<Literal, usize>,
    excluded: FxHashMap<Literal, (usize, Reason)>,
    watches: FxHashMap<Literal, Vec<Watch>>,
    changes: Vec<Change>,
    /// The true atoms, the true boxes and the false boxes that are held, oldest first.
    pub atoms: Vec<Id>,
    pub boxes: Vec<Id>,
    pub denied: Vec<Id>,
    disjunctions: Vec<Disjunction>,
    own: Option<usize>,
    inherited: Option<usize>,
    /// The literals that have been looked at, for the budget.
    pub work: usize,
}

enum Change {
    Held(Literal),
    Excluded(Literal),
    Watched(Literal),
}

/// A disjunction whose other part must hold if the watched one is excluded.
struct Watch {
    place: usize,
    other: Literal,
    reason: Reason,
}

#[derive(Clone, Copy)]
struct Disjunction {
    parts: [Literal; 2],
    /// The newest that may have been open when this one came.
    older: Option<usize>,
}

/// Literals to be held.
type Agenda = VecDeque<(Literal, Reason)>;

impl Branch {
    pub fn extending(outer: &Self) -> Self {
        Self { start: outer.mark(), inherited: outer.own, ..Self::default() }
    }

    /// The most that it has taken. Its tables do not shrink.
    pub fn bytes(&self) -> usize {
        self.changes.capacity() * CHANGE_BYTES
    }

    /// All that it holds itself, newest first.
    pub fn literals(&self) -> impl Iterator<Item = Literal> {
        let held = |change: &Change| if let Change::Held(it) = *change { Some(it) } else { None };
        self.changes.iter().rev().filter_map(held)
    }

    fn holds(&self, basis: Basis<'_>, literal: Literal) -> bool {
        let inherited = || basis.outer?.held.get(&literal);
        self.held.contains_key(&literal) || inherited().is_some_and(|&at| at < self.start.changes)
    }

    /// Why `literal` cannot hold, if that is known.
    pub fn against(&self, basis: Basis<'_>, literal: Literal) -> Option<Reason> {
        let inherited =
            || basis.outer?.excluded.get(&literal).filter(|(at, _)| *at < self.start.changes);
        self.excluded.get(&literal).or_else(inherited).map(|(_, reason)| reason.clone())
    }

    /// Holds `literal`, and all that is then forced. The error is the reason for a clash.
    pub fn assert(
        &mut self,
        basis: Basis<'_>,
        literal: Literal,
        reason: Reason,
    ) -> Result<(), Reason> {
        self.settle(basis, Agenda::from([(literal, reason)]))
    }

    /// Excludes a choice that has failed, and holds all that is then forced.
    pub fn reject(
        &mut self,
        basis: Basis<'_>,
        choice: Literal,
        reason: &Reason,
    ) -> Result<(), Reason> {
        let (mut agenda, mut failed) = (Agenda::new(), vec![choice]);
        for _ in 0..MOST_REJECTED {
            let Some(literal) = failed.pop() else { break };
            let is_new = self.exclude(basis, literal, reason, &mut agenda);
            if let (Node::Or(a, b), true) = (basis.nodes[literal.id], is_new && literal.holds) {
                failed.extend([b, a]);
            }
        }
        self.settle(basis, agenda)
    }

    fn settle(&mut self, basis: Basis<'_>, mut agenda: Agenda) -> Result<(), Reason> {
        while let Some((literal @ Literal { id, holds }, reason)) = agenda.pop_front() {
            self.work += 1;
            if self.holds(basis, literal) {
                continue;
            }
            if let Some(against) = self.against(basis, literal) {
                return Err(reason.and(&against));
            }
            self.held.insert(literal, self.changes.len());
            self.changes.push(Change::Held(literal));
            self.exclude(basis, !literal, &reason, &mut agenda);
            match (basis.nodes[id], holds) {
                (Node::False, true) => return Err(reason),
                (Node::Atom, true) => self.atoms.push(id),
                (Node::False | Node::Atom, false) => {}
                (Node::Box(..), true) => self.boxes.push(id),
                (Node::Box(..), false) => self.denied.push(id),
                (Node::Or(a, b), true) => self.open(basis, [a, b], &reason, &mut agenda),
                // The parts of a conjunction come before what is inferred, for a shorter reason.
                (Node::Or(a, b), false) => {
                    agenda.push_front((!b, reason.clone()));
                    agenda.push_front((!a, reason));
                }
            }
        }
        Ok(())
    }

    /// Whether it was not excluded already.
    fn exclude(
        &mut self,
        basis: Basis<'_>,
        literal: Literal,
        reason: &Reason,
        agenda: &mut Agenda,
    ) -> bool {
        if self.against(basis, literal).is_some() {
            return false;
        }
        self.excluded.insert(literal, (self.changes.len(), reason.clone()));
        self.changes.push(Change::Excluded(literal));

        let inherited = basis.outer.and_then(|outer| outer.watches.get(&literal));
        let inherited =
            inherited.into_iter().flatten().take_while(|it| it.place < self.start.changes);
        let watches = inherited.chain(self.watches.get(&literal).into_iter().flatten());
        let waiting = agenda.len();
        agenda.extend(watches.map(|watch| (watch.other, watch.reason.and(reason))));
        self.work += 1 + agenda.len() - waiting;
        true
    }

    fn open(
        &mut self,
        basis: Basis<'_>,
        [a, b]: [Literal; 2],
        reason: &Reason,
        agenda: &mut Agenda,
    ) {
        if self.holds(basis, a) || self.holds(basis, b) {
            return;
        }
        let forced = |(part, other)| Some((other, reason.and(&self.against(basis, part)?)));
        if let Some(forced) = [(a, b), (b, a)].into_iter().find_map(forced) {
            return agenda.push_back(forced);
        }
        for (part, other) in [(a, b), (b, a)] {
            let watch = Watch { place: self.changes.len(), other, reason: reason.clone() };
            self.watches.entry(part).or_default().push(watch);
            self.changes.push(Change::Watched(part));
        }
        self.disjunctions.push(Disjunction { parts: [a, b], older: self.own });
        self.own = Some(self.disjunctions.len() - 1);
    }

    /// A part to try of the newest open disjunction, which is no longer open whatever comes of that.
    pub fn choice(&mut self, basis: Basis<'_>) -> Option<Literal> {
        let Disjunction { parts: [a, b], older } = self.newest_open(basis)?;
        self.close(older);
        // Those that are satisfied are passed over now, and not again after each failure.
        self.newest_open(basis);
        // A false box needs a world, so the other part comes first.
        Some(if matches!(basis.nodes[a.id], Node::Box(..)) && !a.holds { b } else { a })
    }

    /// Forgets the newest disjunctions for as long as they are satisfied.
    pub fn tidy(&mut self, basis: Basis<'_>) {
        self.newest_open(basis);
    }

    fn newest_open(&mut self, basis: Basis<'_>) -> Option<Disjunction> {
        loop {
            self.work += 1;
            let inherited = || Some(basis.outer?.disjunctions[self.inherited?]);
            let newest = self.own.map(|n| self.disjunctions[n]).or_else(inherited)?;
            if !newest.parts.iter().any(|&part| self.holds(basis, part)) {
                return Some(newest);
            }
            self.close(newest.older);
        }
    }

    /// Goes on from the newest disjunction to the one that is `older`.
    fn close(&mut self, older: Option<usize>) {
        *(if self.own.is_some() { &mut self.own } else { &mut self.inherited }) = older;
    }

    pub fn mark(&self) -> Mark {
        Mark {
            changes: self.changes.len(),
            atoms: self.atoms.len(),
            boxes: self.boxes.len(),
            denied: self.denied.len(),
            disjunctions: self.disjunctions.len(),
            own: self.own,
            inherited: self.inherited,
        }
    }

    /// Forgets all that came after `mark`.
    pub fn undo(&mut self, mark: Mark) {
        for change in self.changes.drain(mark.changes..) {
            match change {
                Change::Held(literal) => drop(self.held.remove(&literal)),
                Change::Excluded(literal) => drop(self.excluded.remove(&literal)),
                Change::Watched(literal) => drop(self.watches.get_mut(&literal).and_then(Vec::pop)),
            }
        }
        self.atoms.truncate(mark.atoms);
        self.boxes.truncate(mark.boxes);
        self.denied.truncate(mark.denied);
        self.disjunctions.truncate(mark.disjunctions);
        (self.own, self.inherited) = (mark.own, mark.inherited);
    }
}
