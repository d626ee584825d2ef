//! A statement or a definition's body, kept after its arena has gone.

use super::arena::Args;
use super::{Arena, Expr, Head, Variables};

pub struct Template {
    /// The variables that are arguments.
    pub declared: Variables,
    /// Each distinct expression, after its parts, with the number of those.
    nodes: Box<[(Head, u16)]>,
    /// The place of each part of each node, and then of each root.
    places: Box<[u32]>,
}

impl Template {
    pub fn new(arena: &Arena, roots: &[Expr]) -> Self {
        let (uses, mut place) = (arena.uses(roots.iter().copied()), vec![0; arena.len()]);
        let (mut nodes, mut places) = (Vec::new(), Vec::new());
        for e in arena.all().filter(|e| uses[e.index()] > 0) {
            place[e.index()] = nodes.len() as u32;
            nodes.push((arena.head(e), arena.args(e).len() as u16));
            places.extend(arena.args(e).iter().map(|arg| place[arg.index()]));
        }
        places.extend(roots.iter().map(|root| place[root.index()]));
        Self { declared: arena.declared(), nodes: nodes.into(), places: places.into() }
    }

    /// The roots, at these arguments.
    pub fn instantiate(&self, arena: &mut Arena, args: &[Expr]) -> Args {
        let (variables, others) = args.split_at(self.declared.iter().count());
        let (mut values, mut places) = (Vec::with_capacity(self.nodes.len()), self.places.iter());
        for &(head, arity) in &self.nodes {
            let parts: Args =
                places.by_ref().take(arity.into()).map(|&n| values[n as usize]).collect();
            values.push(match head {
                Head::Variable(x) if self.declared.contains(x) => variables[self.declared.place(x)],
                Head::Variable(dummy) => arena.variable(dummy),
                Head::Argument(n) => others[n as usize],
                Head::Term(id) => arena.term(id, &parts),
            });
        }
        places.map(|&n| values[n as usize]).collect()
    }
}
