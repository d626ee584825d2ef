//! The worlds that a search has found. Each is kept, and serves wherever it is found to fit.
//!
//! A world has only its atoms and its successors. Truth in it is worked out when it is asked for,
//! so to keep one does not cost the size of the whole problem.

use std::collections::BTreeMap;

use fixedbitset::FixedBitSet;
use hf_core::auto::Unproved;
use hf_core::support::deep;
use hf_core::{Error, Name, Result};
use rustc_hash::FxHashMap;

use super::Model;
use super::limits::Limits;
use super::subformulas::{Id, Literal, Node};

/// The most worlds in a countermodel. Its edges may be as many as half the square of this.
const MOST_WORLDS: usize = 2048;

/// How many of the latest worlds are tried for a box that they were not found for.
const RECENT: usize = 32;

/// How many truths are remembered from one question to the next, and at most what each takes.
const MOST_TRUTHS: usize = 1 << 22;
const TRUTH_BYTES: usize = 96;

struct World {
    /// Those that are true, in order.
    atoms: Vec<Id>,
    /// A world for each false box. Each was found before this one.
    next: Vec<usize>,
}

pub struct Worlds<'a> {
    nodes: &'a [Node],
    all: Vec<World>,
    /// Those that were found for each false box.
    witnesses: FxHashMap<Id, Vec<usize>>,
    truths: FxHashMap<(usize, Id), bool>,
}

impl<'a> Worlds<'a> {
    pub fn new(nodes: &'a [Node]) -> Self {
        let (all, witnesses, truths) = Default::default();
        Self { nodes, all, witnesses, truths }
    }

    /// Adds a world that was sought for the false box `denied`, if for any, and gives its number.
    pub fn add(
        &mut self,
        mut atoms: Vec<Id>,
        next: Vec<usize>,
        denied: Option<Id>,
        limits: &mut Limits,
    ) -> Result<usize, Unproved> {
        limits.spend(atoms.len())?;
        limits.hold(4 * size_of::<World>() + size_of::<Id>() * (atoms.len() + next.capacity()))?;
        atoms.sort_unstable();
        self.all.push(World { atoms, next });
        let number = self.all.len() - 1;
        denied.into_iter().for_each(|id| self.witnesses.entry(id).or_default().push(number));
        Ok(number)
    }

    /// A likely world for the false box `denied`, at which all that is `needed` holds.
    pub fn fitting<Literals: Iterator<Item = Literal>>(
        &mut self,
        denied: Id,
        needed: impl Fn() -> Literals,
        limits: &mut Limits,
    ) -> Result<Option<usize>, Unproved> {
        let recent = self.all.len().saturating_sub(RECENT)..self.all.len();
        let older =
            self.witnesses.get(&denied).into_iter().flatten().take_while(|&&n| n < recent.start);
        'worlds: for world in Vec::from_iter(recent.clone().chain(older.copied())) {
            if self.truths.len() > MOST_TRUTHS {
                limits.release(std::mem::take(&mut self.truths).len() * TRUTH_BYTES);
            }
            for literal in needed() {
                if !self.satisfies(world, literal, limits)? {
                    continue 'worlds;
                }
            }
            return Ok(Some(world));
        }
        Ok(None)
    }

    fn satisfies(
        &mut self,
        world: usize,
        literal: Literal,
        limits: &mut Limits,
    ) -> Result<bool, Unproved> {
        limits.spend(1)?;
        let id = literal.id;
        let truth = match self.nodes[id] {
            Node::False => false,
            Node::Atom => self.all[world].has(id),
            _ if let Some(&known) = self.truths.get(&(world, id)) => known,
            Node::Or(a, b) => self.remembered(world, id, limits, |this, limits| {
                Ok(this.satisfies(world, a, limits)? || this.satisfies(world, b, limits)?)
            })?,
            Node::Box(_, body) => self.remembered(world, id, limits, |this, limits| {
                for n in 0..this.all[world].next.len() {
                    let next = this.all[world].next[n];
                    if !(this.satisfies(next, body, limits)?
                        && this.satisfies(next, Literal::of(id), limits)?)
                    {
                        return Ok(false);
                    }
                }
                Ok(true)
            })?,
        };
        Ok(truth == literal.holds)
    }

    fn remembered(
        &mut self,
        world: usize,
        id: Id,
        limits: &mut Limits,
        evaluate: impl FnOnce(&mut Self, &mut Limits) -> Result<bool, Unproved>,
    ) -> Result<bool, Unproved> {
        limits.hold(TRUTH_BYTES)?;
        let truth = deep(|| evaluate(self, limits))?;
        self.truths.insert((world, id), truth);
        Ok(truth)
    }

    /// The worlds that `root` sees, numbered so that each sees only later ones.
    pub fn model(&self, root: usize, atoms: &[(Name, Id)]) -> Result<Option<Model>> {
        let mut is_seen = FixedBitSet::with_capacity(self.all.len());
        is_seen.insert(root);
        let mut kept = Vec::new();
        for (found, world) in self.all.iter().enumerate().rev() {
            if is_seen.contains(found) {
                is_seen.extend(world.next.iter().copied());
                kept.push(found);
            }
        }
        if kept.len() > MOST_WORLDS {
            return Err(Error::Refused(format!(
                "the countermodel found has over {MOST_WORLDS} worlds, which is the limit"
            )));
        }

        let numbers = FxHashMap::from_iter(kept.iter().copied().zip(0..));
        let mut sees = vec![FixedBitSet::with_capacity(kept.len()); kept.len()];
        for (number, &found) in kept.iter().enumerate().rev() {
            let (own, later) = sees[number..].split_at_mut(1);
            for next in self.all[found].next.iter().map(|next| numbers[next]) {
                own[0].insert(next);
                own[0].union_with(&later[next - number - 1]);
            }
        }
        let extension = |id| (0..kept.len()).filter(|&n| self.all[kept[n]].has(id)).collect();
        let valuation = BTreeMap::from_iter(atoms.iter().map(|&(p, id)| (p, extension(id))));
        Ok(Model::new(sees, valuation))
    }
}

impl World {
    fn has(&self, atom: Id) -> bool {
        self.atoms.binary_search(&atom).is_ok()
    }
}
