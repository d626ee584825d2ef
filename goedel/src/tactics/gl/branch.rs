//! The propositional part of the tableau: what is true on one branch at one world, and why.
//!
//! Each value keeps its reason, so a clash is traced back to the assumptions and choices that cause
//! it.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::subformulas::{Id, Literal, Node};

/// What a clash can rest on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    /// The denial of what is to be proved at this world.
    Goal,
    /// The box of that, which Löb's rule allows.
    Loeb,
    /// The body of a box that is true at the world before.
    Body(Id),
    /// That box itself.
    Boxed(Id),
    /// One of the theorems that hold at every world.
    Theorem(usize),
    /// A use of the modal rule.
    Step(usize),
    /// The choice to make this subformula true, or false.
    Choice(Id),
}

pub type Causes = BTreeSet<Cause>;

#[derive(Clone)]
pub enum Reason {
    Given(Causes),
    /// It follows from the values of these subformulas.
    Follows(Id, Id),
}

impl From<Cause> for Reason {
    fn from(cause: Cause) -> Self {
        Self::Given(Causes::from([cause]))
    }
}

/// What is left to do about the disjunctions.
pub enum State {
    /// One has no true part yet, and this is the part to try.
    Undecided(Literal),
    Satisfied,
}

#[derive(Default)]
pub struct Branch {
    values: FxHashMap<Id, (bool, Reason)>,
    /// All that is true, oldest first.
    pub trail: Vec<Literal>,
    /// The literals that have been looked at, for the budget.
    pub work: usize,
}

impl Branch {
    pub fn value(&self, literal: Literal) -> Option<bool> {
        self.values.get(&literal.id).map(|(holds, _)| *holds == literal.holds)
    }

    /// Makes `literal` true, and both parts false of each false disjunction that comes of it.
    pub fn assert(
        &mut self,
        nodes: &[Node],
        literal: Literal,
        reason: Reason,
    ) -> Result<(), Causes> {
        let mut pending = vec![(literal, reason)];
        while let Some((literal @ Literal { id, holds }, reason)) = pending.pop() {
            self.work += 1;
            match (self.value(literal), nodes[id]) {
                (Some(true), _) => continue,
                (Some(false), _) => return Err(self.causes(vec![reason, Reason::Follows(id, id)])),
                (None, Node::False) if holds => return Err(self.causes(vec![reason])),
                (None, Node::Or(a, b)) if !holds => {
                    pending.extend([!b, !a].map(|part| (part, Reason::Follows(id, id))));
                }
                (None, _) => {}
            }
            self.values.insert(id, (holds, reason));
            self.trail.push(literal);
        }
        Ok(())
    }

    /// Makes a part of each true disjunction true, wherever the other is false.
    pub fn propagate(&mut self, nodes: &[Node]) -> Result<State, Causes> {
        loop {
            let (before, mut state, mut place) = (self.trail.len(), State::Satisfied, 0);
            while let Some(&Literal { id, holds }) = self.trail.get(place) {
                (place, self.work) = (place + 1, self.work + 1);
                let (Node::Or(a, b), true) = (nodes[id], holds) else { continue };
                match (self.value(a), self.value(b)) {
                    (Some(true), _) | (_, Some(true)) => {}
                    (Some(false), _) => self.assert(nodes, b, Reason::Follows(id, a.id))?,
                    (_, Some(false)) => self.assert(nodes, a, Reason::Follows(id, b.id))?,
                    // A false box needs a world, so the other part comes first.
                    _ if matches!(nodes[a.id], Node::Box(..)) && !a.holds => {
                        state = State::Undecided(b)
                    }
                    _ => state = State::Undecided(a),
                }
            }
            if self.trail.len() == before {
                return Ok(state);
            }
        }
    }

    /// Forgets all but the first `length` literals.
    pub fn undo(&mut self, length: usize) {
        for literal in self.trail.drain(length..) {
            self.values.remove(&literal.id);
        }
    }

    /// All that these reasons rest on.
    pub fn causes(&mut self, mut pending: Vec<Reason>) -> Causes {
        let (mut causes, mut seen) = (Causes::new(), FxHashSet::default());
        while let Some(reason) = pending.pop() {
            self.work += 1;
            match reason {
                Reason::Given(given) => causes.extend(given),
                Reason::Follows(first, second) => {
                    let new = [first, second].into_iter().filter(|&id| seen.insert(id));
                    pending.extend(new.map(|id| self.values[&id].1.clone()));
                }
            }
        }
        causes
    }
}
