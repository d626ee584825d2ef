//! Reasoning with pseudo-terms, by giving each a name.
//!
//! The application `F t` gets a fresh name c and the hypothesis `F t c`, so that what is said of it
//! can be said of a real term. Totality discharges the hypothesis in the end, once c is nowhere
//! else.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Function, PseudoTm};
use crate::kernel::Thm;
use crate::support::deep;
use crate::syntax::{Definition, Fm, Name, Node, Nominal, Tm};
use crate::{Error, Result};

/// Names or known values for applications.
///
/// It must be told to [`avoid`](Self::avoid) every name of the proof before it makes its own.
#[derive(Default)]
pub struct Naming {
    taken: FxHashSet<Name>,
    next: u64,
    /// `F t… c` for each application `F t…` whose arguments are real.
    facts: FxHashMap<Node, Thm>,
    /// The real term for each pseudo-term that has been named.
    terms: FxHashMap<Node, Node>,
    /// The hypotheses made so far, oldest first, and the place of each.
    hypotheses: Vec<Fm>,
    places: FxHashMap<Fm, usize>,
    /// The names with which binders have been opened, and that are free for that again.
    pub(super) spare: Vec<Name>,
}

impl Naming {
    /// No names yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Keeps new names away from those in `value`.
    pub fn avoid(&mut self, value: &impl Nominal) {
        self.taken.extend(value.support());
    }

    /// Keeps new names away from those in the sequent.
    pub fn avoid_theorem(&mut self, th: &Thm) {
        th.hyps().iter().chain([&th.concl()]).for_each(|a| self.taken.extend(a.node().names()));
    }

    /// A name that is in use nowhere.
    pub fn fresh(&mut self) -> Name {
        loop {
            let name = Name::nth(self.next);
            self.next += 1;
            if self.taken.insert(name) {
                return name;
            }
        }
    }

    /// Takes u for the value of `F t…`, given the fact `F t… u`.
    pub fn know(&mut self, fact: &Thm) {
        if let Some((graph, [args @ .., _])) = fact.concl().as_pred() {
            self.facts.insert(Node::apply(graph, args.iter().map(|t| t.node())), fact.clone());
        }
    }

    /// Takes the name c for `F t…`, with the hypothesis `F t… c`. It must not be in use otherwise.
    pub fn assume(&mut self, hypothesis: Fm) {
        self.avoid(&hypothesis);
        self.places.insert(hypothesis, self.hypotheses.len());
        self.hypotheses.push(hypothesis);
        self.know(&Thm::assume(hypothesis));
    }

    /// A real term for `t`.
    pub fn term(&mut self, t: PseudoTm) -> Tm {
        self.named(t.0).to_tm().expect("every application in a closed term gets a name")
    }

    /// `a`, with names for the applications that have no bound variable.
    pub fn formula(&mut self, a: Fm) -> Result<Fm> {
        self.named(a.written()).real()
    }

    /// `F t… c`, where c is the real term for the application `t`, and each t that for an argument.
    pub fn graph(&mut self, t: PseudoTm) -> Result<Thm> {
        t.0.as_call().ok_or_else(|| Error::Refused(format!("`{t}` is not an application")))?;
        let call = t.try_map(|arg| Ok(self.term(arg).into()))?;
        Ok(self.fact(call.0))
    }

    /// The hypotheses that have been made, oldest first.
    pub fn hypotheses(&self) -> &[Fm] {
        &self.hypotheses
    }

    /// A written term or formula, with names for the applications that have no loose index.
    pub(crate) fn named(&mut self, node: Node) -> Node {
        if !node.has_calls() {
            return node;
        }
        if let Some(&known) = self.terms.get(&node) {
            return known;
        }
        let inside = deep(|| match node.is_term() {
            true => {
                let parts = node.written_parts().into_iter().map(|part| self.named(part));
                node.with_written_parts(&Vec::from_iter(parts))
            }
            false => node.try_map(|part| Some(self.named(part))).unwrap_or(node),
        });
        let is_closed_call = inside.as_call().is_some() && inside.loose() == 0;
        let result = if is_closed_call { value(&self.fact(inside)).node() } else { inside };
        self.terms.insert(node, result);
        result
    }

    /// `F t… c`, for an application whose arguments are real and closed.
    pub(crate) fn fact(&mut self, call: Node) -> Thm {
        if let Some(known) = self.facts.get(&call) {
            return known.clone();
        }
        let args = call.form().parts().chain([Tm::var(self.fresh()).node()]);
        let hypothesis = call.as_call().and_then(|graph| Node::apply(graph, args).to_fm());
        let hypothesis = hypothesis.expect("the arguments are real and closed");
        self.assume(hypothesis);
        self.facts[&call].clone()
    }

    /// `c EQ d`, for the names of `F t…` and `F u…`, from each `t EQ u`.
    pub(crate) fn congruence(&mut self, graph: Definition, equations: &[Thm]) -> Result<Thm> {
        let sides = equations.iter().map(|th| th.sides("congruence"));
        let sides = sides.collect::<Result<Vec<_>, _>>()?;
        let mut moved = self.fact(Node::apply(graph, sides.iter().map(|(t, _)| t.node())));
        for (place, equation) in equations.iter().enumerate() {
            if sides[place].0 != sides[place].1 {
                moved = moved.replace_argument(place, equation)?;
            }
        }
        let there = self.fact(Node::apply(graph, sides.iter().map(|(_, u)| u.node())));
        Ok(function_of(there.concl())?.unique()?.apply(&[&there, &moved])?)
    }

    /// `goal` from `th`, as [`convert`](Self::convert) gives it, and with every name released.
    pub fn conclude(&mut self, th: &Thm, goal: Fm) -> Result<Thm> {
        let converted = self.convert(th, goal)?;
        self.release(&converted)
    }

    /// `th` without the hypotheses for names. Its conclusion must have none of them.
    pub fn release(&self, th: &Thm) -> Result<Thm> {
        self.made(th).into_iter().try_rfold(th.clone(), |th, h| discharged(&th, h))
    }

    /// `th` without the hypotheses for the applications that depend on `x`.
    pub fn release_above(&self, th: &Thm, x: Name) -> Result<Thm> {
        let (mut names, mut dependent) = (vec![x], Vec::new());
        for hypothesis in self.made(th) {
            if let Some((_, [args @ .., value])) = hypothesis.as_pred()
                && names.iter().any(|&name| args.mentions(name))
            {
                names.extend(value.as_var());
                dependent.push(hypothesis);
            }
        }
        dependent.into_iter().try_rfold(th.clone(), |th, h| discharged(&th, h))
    }

    /// The hypotheses of `th` that were made here, oldest first.
    fn made(&self, th: &Thm) -> Vec<Fm> {
        let mut places = Vec::from_iter(th.hyps().iter().filter_map(|h| self.places.get(h)));
        places.sort();
        places.into_iter().map(|&place| self.hypotheses[place]).collect()
    }
}

/// The last argument of a fact about a graph.
pub(super) fn value(fact: &Thm) -> Tm {
    fact.concl().as_pred().and_then(|(_, args)| args.last().copied()).unwrap_or(Tm::ZERO)
}

pub(super) fn function_of(graph_atom: Fm) -> Result<Function> {
    let function = graph_atom.as_pred().and_then(|(graph, _)| Function::of(graph));
    function.ok_or_else(|| Error::Refused(format!("`{graph_atom}` is not about a function")))
}

/// `th` without the hypothesis `F t… c`, where c is nowhere else.
fn discharged(th: &Thm, hypothesis: Fm) -> Result<Thm> {
    let name = hypothesis.as_pred().and_then(|(_, args)| args.last()?.as_var());
    let Some(name) = name else { return Ok(th.clone()) };
    let total = function_of(hypothesis)?.total()?.prove(Fm::ex(name, hypothesis), &[])?;
    Ok(th.discharge(hypothesis).exists(name)?.mp(&total)?)
}
