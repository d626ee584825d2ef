//! What it takes `mm0-c` to read a specification. The machine has the limits on a proof.

use hf_core::support::deep;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::error::{Cause, Result};
use crate::machine::{Arena, Expr, Head, UNIFY_STACK};

/// The checker's buffer, less what it reads ahead.
pub const MOST_BYTES: usize = (1 << 29) - 16;

/// One of the checker's tables of names. It is a trie with a node for each half of a character, so
/// names that begin alike take less room.
pub struct Table {
    children: FxHashMap<(usize, u8), usize>,
    capacity: usize,
    overflow: Cause,
}

impl Table {
    /// The node that stands for no name, and then the root.
    const RESERVED: usize = 2;

    pub fn of_terms() -> Self {
        Self { children: FxHashMap::default(), capacity: 1 << 16, overflow: Cause::Names }
    }

    pub fn of_theorems() -> Self {
        Self { children: FxHashMap::default(), capacity: 1 << 20, overflow: Cause::TheoremNames }
    }

    pub fn add(&mut self, name: &str) -> Result<()> {
        self.add_path(halves(name))
    }

    /// A variable is kept one node below its spelling.
    pub fn add_variable(&mut self, name: &str) -> Result<()> {
        self.add_path(halves(name).chain([0]))
    }

    fn add_path(&mut self, path: impl Iterator<Item = u8>) -> Result<()> {
        let mut node = Self::RESERVED - 1;
        for half in path {
            let new = Self::RESERVED + self.children.len();
            node = *self.children.entry((node, half)).or_insert(new);
        }
        let fits = Self::RESERVED + self.children.len() <= self.capacity;
        if fits { Ok(()) } else { Err(self.overflow.into()) }
    }
}

fn halves(name: &str) -> impl Iterator<Item = u8> {
    name.bytes().flat_map(|byte| [byte & 0xF, byte >> 4])
}

/// Checks that the text of `e` can be matched with its statement in the proof.
///
/// The text shares nothing. So where a part comes again, the checker compares the two copies, on the
/// same stack as has the parts that are waiting.
pub fn check_repeats(arena: &Arena, e: Expr) -> Result<()> {
    let (mut waiting, mut seen, mut known) = (vec![e], FxHashSet::default(), FxHashMap::default());
    while let Some(e) = waiting.pop() {
        if seen.insert(e) {
            waiting.extend(arena.args(e).iter().rev());
        } else if matches!(arena.head(e), Head::Term(_))
            && waiting.len() + places_to_compare(arena, e, &mut known) > UNIFY_STACK
        {
            return Err(Cause::Repeats.into());
        }
    }
    Ok(())
}

/// Each pair of arguments takes two places, and the last pair is compared first.
fn places_to_compare(arena: &Arena, e: Expr, known: &mut FxHashMap<Expr, usize>) -> usize {
    if let Some(&places) = known.get(&e) {
        return places;
    }
    let with_earlier = |(n, &arg)| 2 * n + deep(|| places_to_compare(arena, arg, known));
    let places = arena.args(e).iter().enumerate().map(with_earlier).max().unwrap_or(2);
    known.insert(e, places);
    places
}
