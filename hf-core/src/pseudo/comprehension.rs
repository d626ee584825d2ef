//! `{x ∈ t | A}` and `{u | x ∈ t}`, as applications of functions.
//!
//! Each largest term in the body that has no bound variable becomes a parameter, once for each
//! occurrence. What is left is the *shape* of the set. It is the same after any substitution, and
//! there is one function for each shape, whose arguments are t and those terms.

use hf_grammar::limits::MAX_APPLICATIONS;

use super::written::{Folding, fold};
use super::{Comprehension, Function, Library, Notation, PseudoTm};
use crate::support::deep;
use crate::syntax::{Fm, Form, Name, Node, Shape};
use crate::{Error, Result};

/// The most parts that the body of a set may have, counted as a tree.
const MAX_PARTS: usize = 20 * MAX_APPLICATIONS;

/// The shape of a set.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Abstraction {
    kind: Comprehension,
    /// A written formula or term, with index 0 for the member and names for the parameters.
    body: Node,
    parameters: usize,
}

impl Abstraction {
    /// The shape of a set with this body, and the values of its parameters.
    pub(crate) fn of(kind: Comprehension, body: Node) -> Result<(Self, Vec<Node>)> {
        let body = if body.is_term() { body } else { fold(body.flattened()?, Folding::EXACT) };
        let mut lifter = Lifter { values: Vec::new(), fuel: MAX_PARTS };
        let body = lifter.lift(body, 1).ok_or_else(|| {
            Error::Refused(format!(
                "the body of this set has more than {MAX_PARTS} parts: define a predicate for it"
            ))
        })?;
        Ok((Self { kind, body, parameters: lifter.values.len() }, lifter.values))
    }

    /// Which form of set it is.
    pub fn kind(self) -> Comprehension {
        self.kind
    }

    /// The parameters of its function. The first is the bound.
    pub fn params(self) -> Vec<Name> {
        (0..=self.parameters as u64).map(Name::nth).collect()
    }

    /// A number that tells it from other shapes, and is the same on every run.
    pub fn fingerprint(self) -> u64 {
        self.body.stable_hash()
    }

    /// The body under its binder, for these arguments of the function.
    pub(crate) fn body(self, args: &[Node]) -> Node {
        let values = args.iter().map(|t| t.shift(1));
        self.body.subst(&Vec::from_iter(self.params().into_iter().zip(values)))
    }

    fn at(self, args: &[PseudoTm], member: PseudoTm) -> Node {
        let x = Name::nth(self.parameters as u64 + 1);
        let mut map = Vec::from_iter(self.params().into_iter().zip(args.iter().copied()));
        map.push((x, member));
        opened(self.body, x).subst(&map)
    }

    /// `A(x ::= member)`, for a separation with these arguments.
    pub fn property(self, args: &[PseudoTm], member: PseudoTm) -> Result<Fm> {
        self.at(args, member).real()
    }

    /// `u(x ::= member)`, for an image with these arguments.
    pub fn value(self, args: &[PseudoTm], member: PseudoTm) -> Result<PseudoTm> {
        let value = Some(self.at(args, member)).filter(|value| value.is_term());
        value.map(PseudoTm).ok_or_else(|| Error::Refused("expected a term".into()))
    }

    pub(super) fn functions(self) -> Vec<Function> {
        let graphs = self.body.nodes(Node::has_calls).filter_map(Node::as_call);
        graphs.filter_map(Function::of).collect()
    }
}

/// `body`, with the name `x` for its one loose index.
fn opened(body: Node, x: Name) -> Node {
    fn open(node: Node, depth: u32, x: Name) -> Node {
        match node.form() {
            _ if node.loose() <= depth => node,
            Form::Ind(_) => Node::new(Shape::Var(x)),
            form => {
                let depth = depth + u32::from(matches!(form, Form::Ex(_)));
                let opened = match node.as_succ() {
                    Some(t) => Some(deep(|| open(t, depth, x))).map(|t| t.eats(t)),
                    None => node.try_map(|part| Some(deep(|| open(part, depth, x)))),
                };
                opened.unwrap_or(node)
            }
        }
    }
    open(body, 0, x)
}

struct Lifter {
    values: Vec<Node>,
    fuel: usize,
}

impl Lifter {
    /// The shape of a part that stands under this many of the set's own binders.
    fn lift(&mut self, node: Node, depth: u32) -> Option<Node> {
        self.fuel = self.fuel.checked_sub(1)?;
        let is_own = |t: Node| matches!(t.form(), Form::Ind(k) if k < depth);
        if node.is_term() && !node.nodes(|t| t.loose() > 0).any(is_own) {
            self.values.push(node.lowered(depth));
            return Some(Node::new(Shape::Var(Name::nth(self.values.len() as u64))));
        }
        deep(|| match node.form() {
            Form::Ex(body) => Some(self.lift(body, depth + 1)?.exists()),
            Form::Disj(..) | Form::Imp(..) | Form::Neg(_) => {
                node.try_map(|part| self.lift(part, depth))
            }
            _ => {
                let parts = node.written_parts().into_iter().map(|part| self.lift(part, depth));
                Some(node.with_written_parts(&parts.collect::<Option<Vec<_>>>()?))
            }
        })
    }
}

impl Node {
    /// The set with this bound, and with this written body under its binder.
    pub(crate) fn comprehension(kind: Comprehension, bound: Node, body: Node) -> Result<Node> {
        let (abstraction, values) = Abstraction::of(kind, body)?;
        let function = (Library::get()?.comprehension)(abstraction)?;
        Ok(Node::apply(function.graph(), [bound].into_iter().chain(values)))
    }
}

impl PseudoTm {
    /// `{x ∈ bound | property}`. An `x` in the bound stays free.
    pub fn separation(x: Name, bound: Self, property: Fm) -> Result<Self> {
        let body = property.node().abstracted(x, 0);
        Node::comprehension(Comprehension::Separation, bound.0, body).map(Self)
    }

    /// `{value | x ∈ bound}`. An `x` in the bound stays free.
    pub fn image(x: Name, bound: Self, value: Self) -> Result<Self> {
        Node::comprehension(Comprehension::Image, bound.0, value.0.abstracted(x, 0)).map(Self)
    }

    /// The shape and the arguments, if this is a set in either form.
    #[doc(hidden)]
    pub fn as_comprehension(self) -> Option<(Abstraction, Vec<Self>)> {
        let (function, args) = self.as_call()?;
        let Notation::Set(abstraction) = function.package().notation() else { return None };
        Some((abstraction, args))
    }
}
