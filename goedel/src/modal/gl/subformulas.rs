//! The subformulas of a problem, numbered so that each comes after its parts.

use std::ops::Not;

use hf_core::Name;
use hf_core::support::deep;
use rustc_hash::FxHashMap;

use super::{Modal, ModalView};

/// The number of a subformula that is no negation.
pub type Id = usize;

/// A subformula, or its negation.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Literal {
    pub id: Id,
    pub holds: bool,
}

impl Literal {
    pub fn of(id: Id) -> Self {
        Self { id, holds: true }
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self { holds: !self.holds, ..self }
    }
}

#[derive(Clone, Copy)]
pub enum Node {
    False,
    Atom,
    Or(Literal, Literal),
    /// The body as it is written, and as a literal.
    Box(Modal, Literal),
}

#[derive(Default)]
pub struct Subformulas {
    pub nodes: Vec<Node>,
    pub atoms: Vec<(Name, Id)>,
    literals: FxHashMap<Modal, Literal>,
}

impl Subformulas {
    /// The literal for `a`, after adding its subformulas.
    pub fn add(&mut self, a: Modal) -> Literal {
        if let Some(&known) = self.literals.get(&a) {
            return known;
        }
        let literal = deep(|| {
            let node = match a.view() {
                ModalView::Not(b) => return !self.add(b),
                ModalView::False => Node::False,
                ModalView::Atom(p) => {
                    self.atoms.push((p, self.nodes.len()));
                    Node::Atom
                }
                ModalView::Or(b, c) => Node::Or(self.add(b), self.add(c)),
                ModalView::Box(b) => Node::Box(b, self.add(b)),
            };
            self.nodes.push(node);
            Literal::of(self.nodes.len() - 1)
        });
        self.literals.insert(a, literal);
        literal
    }
}
