//! Between a formula as it is written, and the real one that it abbreviates.
//!
//! The applications in an atom are numbered from the left, each after those in its arguments, and
//! the nth gets the nth quantifier from the outside. `SUCC t` and `HPair t u` count as having t and
//! u once. Folding is the inverse: it leaves alone whatever is not in just that form.

use hf_grammar::limits::MAX_APPLICATIONS;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Function, Relation};
use crate::support::deep;
use crate::syntax::{Definition, Fm, Form, Node, Shape, Sort, Walk};
use crate::{Error, Result};

impl Node {
    /// The graph, if this is the application of a function.
    pub(crate) fn as_call(self) -> Option<Definition> {
        let Form::Pred(atom) = self.form() else { return None };
        (atom.args().len() + 1 == atom.predicate().params().len()).then(|| atom.predicate())
    }

    /// Whether this is a term or a pseudo-term.
    pub(crate) fn is_term(self) -> bool {
        self.sort() == Sort::Term
            || matches!(self.form(), Form::Eats(..) | Form::Pair(..))
            || self.as_call().is_some()
    }

    /// Whether there is a pseudo-term in it.
    pub(crate) fn has_calls(self) -> bool {
        self.sort() == Sort::Neither
    }

    /// The parts of a term or an atom, as they are written.
    pub(crate) fn written_parts(self) -> SmallVec<[Node; 4]> {
        match (self.as_pair(), self.as_succ()) {
            (Some((a, b)), _) => SmallVec::from_slice(&[a, b]),
            (_, Some(t)) => SmallVec::from_slice(&[t]),
            _ => self.form().parts().collect(),
        }
    }

    /// This term or atom, with others for its [`written_parts`](Self::written_parts).
    pub(crate) fn with_written_parts(self, parts: &[Node]) -> Node {
        match (Relation::of(self), parts) {
            (Some(relation), _) => relation.at(parts),
            (None, &[a, b]) if self.as_pair().is_some() => Node::pair(a, b),
            (None, &[t, u]) => t.eats(u),
            (None, &[t]) => t.eats(t),
            (None, _) => self,
        }
    }

    /// The real formula for a written one that has no loose index.
    pub(crate) fn real(self) -> Result<Fm> {
        self.flattened()?.to_fm().ok_or_else(|| Error::Refused("expected a formula".into()))
    }

    /// The real form of a written formula, which may have loose indices.
    pub(crate) fn flattened(self) -> Result<Node> {
        let flat = Walk::default().run(self, |a: Node, recur| match Relation::of(a) {
            _ if !a.has_calls() => Some(a),
            Some(_) => Some(flat_atom(a).unwrap_or(a)),
            None => a.try_map(recur),
        });
        if flat.has_calls() {
            return Err(Error::Refused(format!(
                "too many applications of functions in one atom: the limit is {MAX_APPLICATIONS}"
            )));
        }
        Ok(flat)
    }

    /// The graph atom and the rest, if this is `Ex y (F t… y AND B)` for a function that `known`
    /// gives. Both are as they stand under the binder.
    pub(crate) fn as_wrapper(self, known: Known<'_>) -> Option<(Node, Node)> {
        let (graph, rest) = self.as_ex()?.as_and()?;
        let Form::Pred(atom) = graph.form() else { return None };
        let is_value = |t: Node| t.form() == Form::Ind(0);
        let mut args = atom.args();
        let is_wrapper = args.next_back().is_some_and(is_value)
            && known(atom.predicate()).is_some()
            && !args.any(|t| t.nodes(|part| part.loose() > 0).any(is_value));
        is_wrapper.then_some((graph, rest))
    }
}

/// The function whose graph this is, if it is one that counts.
pub(crate) type Known<'a> = &'a dyn Fn(Definition) -> Option<Function>;

/// The real form of a written atom, unless it has too many applications.
fn flat_atom(atom: Node) -> Option<Node> {
    let mut flattener = Flattener { counts: FxHashMap::default(), graphs: Vec::new() };
    let total = flattener.count_within(atom);
    (total <= MAX_APPLICATIONS).then_some(())?;
    let rest = atom.with_written_parts(&flattener.parts(atom, total));
    Some(flattener.graphs.into_iter().rfold(rest, |rest, graph| graph.and(rest).exists()))
}

struct Flattener {
    counts: FxHashMap<Node, usize>,
    /// The graph atom of each application so far, as it stands under its own quantifier.
    graphs: Vec<Node>,
}

impl Flattener {
    /// The applications in the parts of a term or atom, with repeats.
    fn count_within(&mut self, node: Node) -> usize {
        if let Some(&known) = self.counts.get(&node) {
            return known;
        }
        let parts = node.written_parts().into_iter().filter(|part| part.has_calls());
        let count = parts.fold(0_usize, |sum, part| {
            let own = usize::from(part.as_call().is_some());
            sum.saturating_add(deep(|| self.count_within(part))).saturating_add(own)
        });
        self.counts.insert(node, count);
        count
    }

    fn parts(&mut self, node: Node, depth: usize) -> Vec<Node> {
        node.written_parts().into_iter().map(|part| deep(|| self.term(part, depth))).collect()
    }

    /// The real term for `t`, as it stands under the first `depth` quantifiers.
    fn term(&mut self, t: Node, depth: usize) -> Node {
        let index = |k: usize| Node::new(Shape::Ind(k as u32));
        match t.as_call() {
            _ if !t.has_calls() => t.shift(depth as u32),
            None => t.with_written_parts(&self.parts(t, depth)),
            Some(graph) => {
                let number = self.graphs.len() + self.count_within(t);
                let args = self.parts(t, number + 1);
                self.graphs.push(Node::apply(graph, args.into_iter().chain([index(0)])));
                index(depth - 1 - number)
            }
        }
    }
}

/// The written atom whose real form is `a`, if there is one.
pub(super) fn as_written_atom(a: Node, known: Known<'_>) -> Option<Node> {
    let (mut values, mut rest) = (Vec::new(), a);
    while let Some((graph, inner)) = rest.as_wrapper(known) {
        let Form::Pred(atom) = graph.form() else { return None };
        (values.len() < MAX_APPLICATIONS).then_some(())?;
        // No argument has the index of the value, so anything can hold its place.
        values.push(Node::ZERO);
        let args = atom.args().take(atom.args().len() - 1).map(|t| resolved(t, &values));
        let call = Node::apply(atom.predicate(), args);
        values.pop();
        values.push(call);
        rest = inner;
    }
    Relation::of(rest)?;
    if values.is_empty() {
        return Some(a);
    }
    let written = resolved(rest, &values);
    (flat_atom(written)? == a).then_some(written)
}

/// A term or atom that stands under a quantifier for each of `values`, as it is outside them.
fn resolved(node: Node, values: &[Node]) -> Node {
    Walk::default().run(node, |t: Node, recur| match t.form() {
        _ if t.loose() == 0 => Some(t),
        Form::Ind(k) => Some(match values.iter().nth_back(k as usize) {
            Some(&value) => value,
            None => Node::new(Shape::Ind(k - values.len() as u32)),
        }),
        _ => t.try_map(recur),
    })
}

/// What is folded.
#[derive(Clone, Copy)]
pub(crate) struct Folding<'a> {
    /// The graphs that are left as predicates.
    pub(crate) except: &'a [Definition],
    /// Whether `F t… y` becomes `F t… EQ y`, which is equivalent and not the same.
    pub(crate) has_equations: bool,
}

impl Folding<'_> {
    /// The result abbreviates just the formula that was folded.
    pub(crate) const EXACT: Self = Self { except: &[], has_equations: false };
}

/// The written form of a real formula, which may have loose indices.
pub(crate) fn fold(a: Node, folding: Folding<'_>) -> Node {
    if !Function::any_exists() {
        return a;
    }
    let known = &|p| Function::of(p).filter(|_| !folding.except.contains(&p));
    let equation = |atom: Node| {
        let Form::Pred(graph) = atom.form() else { return None };
        known(graph.predicate()).filter(|_| folding.has_equations)?;
        let mut args = graph.args();
        let value = args.next_back()?;
        Some(Node::new(Shape::Eq(Node::apply(graph.predicate(), args), value)))
    };
    Walk::default().run(a, |a: Node, recur| match as_written_atom(a, known) {
        Some(atom) => Some(equation(atom).unwrap_or(atom)),
        None if a.sort() == Sort::Term => Some(a),
        None => a.try_map(recur),
    })
}
