//! Kripke semantics from its definition, and every small model.

use std::sync::LazyLock;

use goedel::modal::{Modal, ModalView, Model};
use goedel::prelude::*;

pub struct Structure {
    worlds: usize,
    edges: Vec<(usize, usize)>,
    truths: Vec<(Name, usize)>,
}

impl Structure {
    pub fn of(model: &Model) -> Self {
        let truths =
            model.valuation().flat_map(|(p, worlds)| worlds.into_iter().map(move |w| (p, w)));
        Self { worlds: model.worlds(), edges: model.edges().collect(), truths: truths.collect() }
    }

    fn seen_from(&self, world: usize) -> impl Iterator<Item = usize> {
        self.edges.iter().filter(move |edge| edge.0 == world).map(|edge| edge.1)
    }

    pub fn is_strict_order(&self) -> bool {
        let is_closed = |u, v| self.seen_from(v).all(|w| self.edges.contains(&(u, w)));
        self.edges.iter().all(|&(u, v)| u != v && u.max(v) < self.worlds && is_closed(u, v))
    }

    pub fn holds(&self, a: Modal, world: usize) -> bool {
        match a.view() {
            ModalView::False => false,
            ModalView::Atom(p) => self.truths.contains(&(p, world)),
            ModalView::Not(b) => !self.holds(b, world),
            ModalView::Or(b, c) => self.holds(b, world) || self.holds(c, world),
            ModalView::Box(b) => self.seen_from(world).all(|next| self.holds(b, next)),
        }
    }

    pub fn validates(&self, a: Modal) -> bool {
        (0..self.worlds).all(|world| self.holds(a, world))
    }
}

fn subsets<T: Copy>(items: &[T]) -> impl Iterator<Item = Vec<T>> {
    let chosen = |bits: usize| (0..items.len()).filter(move |n| bits >> n & 1 == 1);
    (0..1 << items.len()).map(move |bits| chosen(bits).map(|n| items[n]).collect())
}

/// Every model of three worlds for the atoms p and q. Each smaller one is a part of some of these.
pub fn small_structures() -> &'static [Structure] {
    static ALL: LazyLock<Vec<Structure>> = LazyLock::new(|| {
        names!(p, q);
        let facts = [(p, 0), (p, 1), (p, 2), (q, 0), (q, 1), (q, 2)];
        let mut all = Vec::new();
        for edges in subsets(&[(0, 1), (0, 2), (1, 2)]) {
            all.extend(subsets(&facts).map(|truths| Structure {
                worlds: 3,
                edges: edges.clone(),
                truths,
            }));
        }
        all.retain(Structure::is_strict_order);
        all
    });
    &ALL
}
