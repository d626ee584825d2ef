//! Finite Kripke models, and truth in them. Nothing here is shared with the search.

use std::collections::BTreeMap;
use std::fmt;

use fixedbitset::FixedBitSet;
use hf_core::Name;
use hf_core::support::deep;
use rustc_hash::FxHashMap;

use super::{Modal, ModalView};

/// A finite Kripke model that is transitive and irreflexive. Its worlds are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Model {
    /// The worlds that each world sees.
    sees: Vec<FixedBitSet>,
    /// The worlds at which each atom is true.
    valuation: BTreeMap<Name, FixedBitSet>,
}

impl Model {
    /// The model, if the relation is transitive and irreflexive.
    pub(super) fn new(
        sees: Vec<FixedBitSet>,
        valuation: BTreeMap<Name, FixedBitSet>,
    ) -> Option<Self> {
        let is_strict_order = sees.iter().enumerate().all(|(world, later)| {
            !later.contains(world) && later.ones().all(|next| sees[next].is_subset(later))
        });
        is_strict_order.then_some(Self { sees, valuation })
    }

    /// The number of worlds.
    pub fn worlds(&self) -> usize {
        self.sees.len()
    }

    /// Each world, with each that it sees.
    pub fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.worlds()).flat_map(|world| self.sees[world].ones().map(move |next| (world, next)))
    }

    /// Each atom, with the worlds at which it is true.
    pub fn valuation(&self) -> impl Iterator<Item = (Name, Vec<usize>)> {
        self.valuation.iter().map(|(&p, worlds)| (p, worlds.ones().collect()))
    }

    /// The worlds at which `a` is true. An atom that the model lacks is false everywhere.
    pub fn satisfying(&self, a: Modal) -> Vec<usize> {
        self.extension(a, &mut FxHashMap::default()).ones().collect()
    }

    fn extension(&self, a: Modal, known: &mut FxHashMap<Modal, FixedBitSet>) -> FixedBitSet {
        if let Some(worlds) = known.get(&a) {
            return worlds.clone();
        }
        let mut worlds = FixedBitSet::with_capacity(self.worlds());
        deep(|| match a.view() {
            ModalView::False => {}
            ModalView::Atom(p) => {
                worlds.extend(self.valuation.get(&p).into_iter().flat_map(FixedBitSet::ones))
            }
            ModalView::Not(b) => worlds.extend(self.extension(b, known).zeroes()),
            ModalView::Or(b, c) => {
                worlds.extend(self.extension(b, known).union(&self.extension(c, known)))
            }
            ModalView::Box(b) => {
                let inside = self.extension(b, known);
                worlds.extend(
                    (0..self.worlds()).filter(|&world| self.sees[world].is_subset(&inside)),
                );
            }
        });
        known.insert(a, worlds.clone());
        worlds
    }

    /// A picture for Graphviz. It leaves out each edge that follows from others.
    pub fn dot(&self) -> String {
        format!("digraph countermodel {{\n  rankdir=BT;\n{}}}\n", self.dot_statements("  ", ""))
    }

    /// The lines of its nodes and edges. A world's node is called `prefix` and its number.
    pub(crate) fn dot_statements(&self, indent: &str, prefix: &str) -> String {
        let mut lines = Vec::new();
        for (world, later) in self.sees.iter().enumerate() {
            let root = if world == 0 { ", peripheries=2" } else { "" };
            let node = format!("{indent}{prefix}{world}");
            lines.push(format!("{node} [label=\"{world}\\n{}\"{root}];\n", self.atoms_at(world)));
            let mut nearest = later.clone();
            later.ones().for_each(|next| nearest.difference_with(&self.sees[next]));
            lines.extend(nearest.ones().map(|next| format!("{node} -> {prefix}{next};\n")));
        }
        lines.concat()
    }

    /// `sees 1, 2`.
    pub(super) fn outlook(&self, world: usize) -> String {
        let later = Vec::from_iter(self.sees[world].ones().map(|next| next.to_string()));
        format!("sees {}", if later.is_empty() { "none".into() } else { later.join(", ") })
    }

    fn atoms_at(&self, world: usize) -> String {
        let literal = |(p, worlds): (&Name, &FixedBitSet)| {
            format!("{}{p}", if worlds.contains(world) { "" } else { "~" })
        };
        Vec::from_iter(self.valuation.iter().map(literal)).join(", ")
    }
}

/// A line for each world, with its atoms and the worlds that it sees.
impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = |world| match self.valuation.is_empty() {
            true => format!("world {world} {}", self.outlook(world)),
            false => format!("world {world} ({}) {}", self.atoms_at(world), self.outlook(world)),
        };
        f.write_str(&Vec::from_iter((0..self.worlds()).map(line)).join("\n"))
    }
}
