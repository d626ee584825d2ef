//! Why something is true on a branch.
//!
//! Reasons share their parts, so to make one takes constant time. Each knows the latest choice that
//! it rests on, so to take that choice back visits only what was inferred since.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::rc::Rc;

use hf_core::support::deep;
use rustc_hash::FxHashSet;

use super::subformulas::Id;

/// What a clash can rest on, once no choice is left.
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
}

pub type Causes = BTreeSet<Cause>;

/// The bytes of all the reasons of a search that are still held.
#[derive(Clone, Default)]
pub struct Ledger(Rc<Cell<usize>>);

#[derive(Clone)]
pub struct Reason(Rc<Inference>);

struct Inference {
    /// The number of the latest choice that it rests on, from 1, or 0 if there is none.
    level: usize,
    cause: Option<Cause>,
    parts: Vec<Reason>,
    ledger: Ledger,
}

impl Ledger {
    pub fn bytes(&self) -> usize {
        self.0.get()
    }

    pub fn given(&self, cause: Cause) -> Reason {
        self.add(0, Some(cause), Vec::new())
    }

    pub fn choice(&self, level: usize) -> Reason {
        self.add(level, None, Vec::new())
    }

    pub fn all(&self, mut parts: Vec<Reason>) -> Reason {
        parts.dedup_by_key(|part| Rc::as_ptr(&part.0));
        match <[Reason; 1]>::try_from(parts) {
            Ok([only]) => only,
            Err(parts) => self.add(parts.iter().map(Reason::level).max().unwrap_or(0), None, parts),
        }
    }

    fn add(&self, level: usize, cause: Option<Cause>, parts: Vec<Reason>) -> Reason {
        let inference = Inference { level, cause, parts, ledger: self.clone() };
        self.0.update(|bytes| bytes + inference.bytes());
        Reason(Rc::new(inference))
    }
}

impl Reason {
    pub fn level(&self) -> usize {
        self.0.level
    }

    pub fn and(&self, other: &Self) -> Self {
        self.0.ledger.all(vec![self.clone(), other.clone()])
    }

    /// All that it rests on but its latest choice.
    pub fn without_choice(&self, work: &mut usize) -> Self {
        let is_recent = |reason: &Self| reason.level() == self.level();
        let older = self.reached(is_recent, work).into_iter().filter(|part| !is_recent(part));
        self.0.ledger.all(older.cloned().collect())
    }

    pub fn causes(&self, work: &mut usize) -> Causes {
        self.reached(|_| true, work).into_iter().filter_map(|part| part.0.cause).collect()
    }

    /// This, and the parts of each that is reached and that `opens` accepts, each once.
    fn reached(&self, opens: impl Fn(&Self) -> bool, work: &mut usize) -> Vec<&Self> {
        let (mut reached, mut seen, mut done) = (vec![self], FxHashSet::default(), 0);
        while let Some(&reason) = reached.get(done) {
            done += 1;
            if opens(reason) {
                *work += 1 + reason.0.parts.len();
                reached.extend(reason.0.parts.iter().filter(|it| seen.insert(Rc::as_ptr(&it.0))));
            }
        }
        reached
    }
}

impl Inference {
    fn bytes(&self) -> usize {
        /// The counts of the `Rc`, and what the allocator adds to two blocks.
        const OVERHEAD: usize = 48;
        OVERHEAD + size_of::<Self>() + self.parts.capacity() * size_of::<Reason>()
    }
}

impl Drop for Inference {
    fn drop(&mut self) {
        self.ledger.0.update(|bytes| bytes - self.bytes());
        deep(|| self.parts.clear());
    }
}
