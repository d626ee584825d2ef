//! Limits on loading. A small file can describe a derivation that no machine could finish.
//!
//! The kernel does what it is asked, however long that takes. So before each rule, a [`Meter`]
//! walks the nodes that the rule will, and gives up as soon as there are too many. Each of them may
//! cost a new node, so they must also fit in the memory that is left.

use rustc_hash::FxHashSet;

use crate::kernel::Thm;
use crate::support::Budget;
use crate::syntax::{Fm, Form, Node};

/// What a node is taken to occupy, with its share of the tables.
const NODE_BYTES: u64 = 80;
/// The same for a record, apart from its nodes, and for each item in it or in its hypotheses.
const RECORD_BYTES: u64 = 96;
const ITEM_BYTES: u64 = 8;

/// Up to this weight, a node is charged as a tree, with no walk.
const LIGHT: u32 = 64;

/// How much [`read_within`](super::read_within) may spend on a certificate.
///
/// The default is 2,000 million units of work and 8,000 MB. Memory is an estimate, and includes the
/// terms and formulas that other threads make meanwhile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    work: u64,
    bytes: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self { work: 2_000_000_000, bytes: 0 }.megabytes(8000)
    }
}

impl Limits {
    /// Sets the limit on work. A unit is a node visited, or an operand or a hypothesis handled.
    pub fn work(self, units: u64) -> Self {
        Self { work: units, ..self }
    }

    /// Sets the limit on memory.
    pub fn megabytes(self, megabytes: u64) -> Self {
        Self { bytes: megabytes.saturating_mul(1_000_000), ..self }
    }
}

/// The limit that was passed, in words.
pub(super) struct Exceeded(pub(super) String);

type Metered<T = ()> = Result<T, Exceeded>;

/// What a load has spent.
pub(super) struct Meter {
    work: Budget,
    bytes_allowed: u64,
    /// What is held besides nodes.
    bytes_held: u64,
    nodes_before: usize,
    /// The nodes that a quotation has paid for. The kernel keeps their codes.
    quoted: FxHashSet<Node>,
}

impl Meter {
    pub(super) fn new(limits: Limits) -> Self {
        Self {
            work: Budget::new(limits.work),
            bytes_allowed: limits.bytes,
            bytes_held: 0,
            nodes_before: Node::count(),
            quoted: FxHashSet::default(),
        }
    }

    pub(super) fn work(&mut self, units: usize) -> Metered {
        let allowed = self.work.steps();
        self.work.spend(units).map_err(|_| Exceeded(format!("{allowed} units of work")))
    }

    /// Pays for keeping a record, or a set of hypotheses, with this many items.
    pub(super) fn keep(&mut self, items: usize) -> Metered {
        self.bytes_held += RECORD_BYTES + ITEM_BYTES * items as u64;
        self.work(1 + items)?;
        self.room_for(0)
    }

    fn room_for(&self, new_nodes: usize) -> Metered {
        let nodes = ((Node::count() - self.nodes_before) as u64).saturating_add(new_nodes as u64);
        if nodes.saturating_mul(NODE_BYTES).saturating_add(self.bytes_held) > self.bytes_allowed {
            return Err(Exceeded(format!("{} MB", self.bytes_allowed / 1_000_000)));
        }
        Ok(())
    }

    /// Pays for looking at each node of `a`.
    pub(super) fn inspect(&mut self, a: Fm) -> Metered {
        self.work(a.node().nodes(|_| true).count())
    }

    /// Pays for substituting closed terms for some names throughout a sequent.
    pub(super) fn substitute(&mut self, th: &Thm, names: usize) -> Metered {
        let mut rebuilt = 0;
        for a in th.hyps().iter().chain([&th.concl()]) {
            rebuilt += self.walk(a.node(), false)?;
            self.work(names)?;
        }
        self.room_for(rebuilt)
    }

    /// Pays for binding or opening a variable of `a`, this many times.
    pub(super) fn rebind(&mut self, a: Node, times: usize) -> Metered {
        let places = self.walk(a, true)?;
        self.work(places * times)?;
        self.room_for(places * times)
    }

    /// Pays for the code of `a`, which is that of its unfolding.
    pub(super) fn quote(&mut self, a: Node) -> Metered {
        /// The code of a pair is the largest: six `Q_Eats`, of two pairs each.
        const CODE_NODES: usize = 12;
        let (mut pending, before) = (vec![a], self.quoted.len());
        while let Some(node) = pending.pop() {
            self.work(1)?;
            if !self.quoted.insert(node) {
                continue;
            }
            self.room_for((self.quoted.len() - before) * CODE_NODES)?;
            let Form::Pred(atom) = node.form() else {
                pending.extend(node.form().parts());
                continue;
            };
            // An argument with a loose index is rebuilt at each depth where the body uses it.
            let mut shifted = 0;
            for t in atom.args().filter(|t| t.loose() > 0) {
                shifted += self.walk(t, false)?;
            }
            self.rebind(atom.predicate().body().node(), 1 + shifted)?;
            pending.extend(node.definiens());
        }
        Ok(())
    }

    /// Counts the nodes that have a name or a loose index, and pays for them. With `by_depth`, a
    /// node counts once for each number of binders that it stands under.
    fn walk(&mut self, root: Node, by_depth: bool) -> Metered<usize> {
        if root.weight() <= LIGHT {
            let count = root.weight() as usize;
            return self.work(1 + count).map(|()| count);
        }
        let (mut pending, mut seen) = (vec![(root, 0_u32)], FxHashSet::default());
        while let Some((node, depth)) = pending.pop() {
            self.work(1)?;
            if (node.has_names() || node.loose() > 0) && seen.insert((node, depth)) {
                self.room_for(seen.len())?;
                let binds = by_depth && matches!(node.form(), Form::Ex(_));
                pending.extend(node.form().parts().map(|part| (part, depth + u32::from(binds))));
            }
        }
        Ok(seen.len())
    }
}
