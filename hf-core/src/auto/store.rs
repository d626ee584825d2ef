//! The prover's own terms and formulas. They mirror the kernel's, and go when the search ends.
//!
//! They are hash-consed, so equal things have equal numbers, and the parts of a thing have lower
//! numbers than it has. Negations are counted and not stored: a formula and its denial share one
//! [`Core`], and so one variable of the solver.

use std::ops::{Index, Not};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Theory, memory};
pub(super) use crate::pseudo::Relation;
use crate::pseudo::{Folding, fold};
use crate::support::deep;
use crate::syntax::{Definition, Name, Node, Shape};

/// The most quantifiers that are opened at once.
const MAX_BLOCK: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Term(u32);

/// A formula that is not a negation. A ground one is a variable of the SAT solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Core(u32);

/// A core under some negations. The kernel tells `Neg (Neg A)` from `A`, so the count is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Form {
    pub(super) core: Core,
    pub(super) negations: u32,
}

/// A core and a truth value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Lit(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Function {
    Eats,
    Pair,
    /// A pseudo-function, by its graph. It is applied to its first argument and the tuple of the
    /// others, with `Zero` for what is missing.
    Call(Definition),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum TermShape {
    Zero,
    Named(Name),
    /// A witness for an existential formula, numbered in order of creation.
    Witness(u32),
    Index(u32),
    /// A variable of a pattern.
    Slot(u32),
    Apply(Function, Term, Term),
    /// Any term, in a search that does not look inside atoms. A code can have millions of nodes.
    Opaque(Node),
}

pub(super) type Terms = SmallVec<[Term; 6]>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum CoreShape {
    Atom(Relation, Terms),
    Disj(Form, Form),
    Ex(Form),
}

/// What a term or formula leaves open.
#[derive(Clone, Copy, Default)]
pub(super) struct Openness {
    loose: u32,
    /// A bit for each slot.
    pub(super) slots: u64,
}

pub(super) struct Store {
    terms: Vec<(TermShape, Openness)>,
    cores: Vec<(CoreShape, Openness)>,
    term_ids: FxHashMap<TermShape, Term>,
    core_ids: FxHashMap<CoreShape, Core>,
    imported_terms: FxHashMap<Node, Term>,
    imported_forms: FxHashMap<Node, Form>,
    /// It says whether `HPair` is a symbol in its own right, or every term is opaque.
    theory: Theory,
    /// The predicates that may be unfolded. A graph among them is no function here.
    unfolded: Vec<Definition>,
    /// Whether some pseudo-function has been imported.
    pub(super) has_calls: bool,
}

impl Term {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Core {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) fn lit(self, is_true: bool) -> Lit {
        Lit(2 * self.0 + u32::from(!is_true))
    }

    pub(super) fn form(self) -> Form {
        Form { core: self, negations: 0 }
    }
}

impl Form {
    pub(super) fn lit(self) -> Lit {
        self.core.lit(self.negations.is_multiple_of(2))
    }

    /// `A`, if this is `Neg A`.
    pub(super) fn as_neg(self) -> Option<Form> {
        Some(Self { negations: self.negations.checked_sub(1)?, ..self })
    }
}

impl Not for Form {
    type Output = Self;

    fn not(self) -> Self {
        Self { negations: self.negations + 1, ..self }
    }
}

impl Lit {
    pub(super) fn core(self) -> Core {
        Core(self.0 / 2)
    }

    pub(super) fn is_positive(self) -> bool {
        self.0.is_multiple_of(2)
    }

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) fn form(self) -> Form {
        Form { core: self.core(), negations: self.0 % 2 }
    }
}

impl Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl Openness {
    fn join(self, other: Self) -> Self {
        Self { loose: self.loose.max(other.loose), slots: self.slots | other.slots }
    }
}

impl Index<Term> for Store {
    type Output = TermShape;

    fn index(&self, t: Term) -> &TermShape {
        &self.terms[t.index()].0
    }
}

impl Index<Core> for Store {
    type Output = CoreShape;

    fn index(&self, core: Core) -> &CoreShape {
        &self.cores[core.index()].0
    }
}

impl Store {
    pub(super) fn new(theory: Theory, unfolded: &[Definition]) -> Self {
        Self {
            terms: Vec::new(),
            cores: Vec::new(),
            term_ids: FxHashMap::default(),
            core_ids: FxHashMap::default(),
            imported_terms: FxHashMap::default(),
            imported_forms: FxHashMap::default(),
            theory,
            unfolded: unfolded.to_vec(),
            has_calls: false,
        }
    }

    /// The memory that its terms and formulas take, here and in the rest of the search.
    pub(super) fn bytes(&self) -> u64 {
        memory::TERM * self.terms.len() as u64 + memory::CORE * self.cores.len() as u64
    }

    pub(super) fn term_count(&self) -> usize {
        self.terms.len()
    }

    pub(super) fn core_count(&self) -> usize {
        self.cores.len()
    }

    pub(super) fn term_shapes(&self) -> impl DoubleEndedIterator<Item = (Term, TermShape)> {
        self.terms.iter().enumerate().map(|(n, entry)| (Term(n as u32), entry.0))
    }

    pub(super) fn core_shapes(&self) -> impl Iterator<Item = &CoreShape> {
        self.cores.iter().map(|entry| &entry.0)
    }

    pub(super) fn term_slots(&self, t: Term) -> u64 {
        self.terms[t.index()].1.slots
    }

    pub(super) fn core_slots(&self, core: Core) -> u64 {
        self.cores[core.index()].1.slots
    }

    pub(super) fn term(&mut self, shape: TermShape) -> Term {
        *self.term_ids.entry(shape).or_insert_with(|| {
            let openness = match shape {
                TermShape::Index(k) => Openness { loose: k + 1, slots: 0 },
                TermShape::Slot(n) => Openness { loose: 0, slots: 1 << n },
                TermShape::Apply(_, a, b) => self.terms[a.index()].1.join(self.terms[b.index()].1),
                _ => Openness::default(),
            };
            self.terms.push((shape, openness));
            Term(self.terms.len() as u32 - 1)
        })
    }

    fn core(&mut self, shape: CoreShape) -> Core {
        *self.core_ids.entry(shape).or_insert_with_key(|shape| {
            let of = |a: &Form| self.cores[a.core.index()].1;
            let openness = match shape {
                CoreShape::Atom(_, args) => {
                    args.iter().fold(Openness::default(), |o, t| o.join(self.terms[t.index()].1))
                }
                CoreShape::Disj(a, b) => of(a).join(of(b)),
                CoreShape::Ex(a) => Openness { loose: of(a).loose.saturating_sub(1), ..of(a) },
            };
            self.cores.push((shape.clone(), openness));
            Core(self.cores.len() as u32 - 1)
        })
    }

    /// A real formula, with its pseudo-terms folded in.
    pub(super) fn import(&mut self, a: Node) -> Form {
        let folding = Folding { except: &self.unfolded, has_equations: true };
        self.import_written(if self.theory == Theory::Pairs { fold(a, folding) } else { a })
    }

    /// Has `x` stand for the witness `t` in what is imported from now on.
    pub(super) fn alias(&mut self, x: Name, t: Term) {
        self.imported_terms.insert(Node::new(Shape::Var(x)), t);
    }

    /// The arguments of a pseudo-function, from the two that it has here.
    pub(super) fn arguments(&self, graph: Definition, first: Term, mut rest: Term) -> Terms {
        let (count, mut args) = (graph.params().len() - 1, Terms::from_slice(&[first]));
        while let TermShape::Apply(_, next, later) = self[rest]
            && args.len() + 1 < count
        {
            args.push(next);
            rest = later;
        }
        args.push(rest);
        args.truncate(count);
        args
    }

    fn import_written(&mut self, a: Node) -> Form {
        if let Some(&known) = self.imported_forms.get(&a) {
            return known;
        }
        let form = deep(|| {
            let relation = match a.shape() {
                Shape::Neg(b) => return !self.import_written(b),
                Shape::Disj(b, c) => {
                    let shape = CoreShape::Disj(self.import_written(b), self.import_written(c));
                    return self.core(shape).form();
                }
                Shape::Ex(b) => {
                    let shape = CoreShape::Ex(self.import_written(b));
                    return self.core(shape).form();
                }
                Shape::Pred(p, _) => Relation::Pred(p),
                Shape::Mem(..) => Relation::Mem,
                _ => Relation::Eq,
            };
            let args = a.shape().children().map(|t| self.import_term(t)).collect();
            self.core(CoreShape::Atom(relation, args)).form()
        });
        self.imported_forms.insert(a, form);
        form
    }

    /// Imports `a` with indices for `variables`, as if a quantifier bound each, outermost first.
    pub(super) fn import_over(&mut self, a: Node, variables: &[Name]) -> Form {
        self.import(over(a, variables))
    }

    /// The same for a pseudo-term t, as the atom `t EQ t`.
    pub(super) fn import_term_over(&mut self, t: Node, variables: &[Name]) -> Form {
        self.import_written(over(Node::new(Shape::Eq(t, t)), variables))
    }

    fn import_term(&mut self, t: Node) -> Term {
        if let Some(&known) = self.imported_terms.get(&t) {
            return known;
        }
        let shape = deep(|| match t.as_pair().filter(|_| self.theory == Theory::Pairs) {
            _ if self.theory == Theory::Propositional => TermShape::Opaque(t),
            Some((a, b)) => {
                TermShape::Apply(Function::Pair, self.import_term(a), self.import_term(b))
            }
            None => match t.shape() {
                Shape::Eats(a, b) => {
                    TermShape::Apply(Function::Eats, self.import_term(a), self.import_term(b))
                }
                Shape::Pred(graph, call) => {
                    self.has_calls = true;
                    let first = call.args().next().unwrap_or(Node::ZERO);
                    let rest = call.args().skip(1).rev().reduce(|rest, t| Node::pair(t, rest));
                    let [first, rest] =
                        [first, rest.unwrap_or(Node::ZERO)].map(|t| self.import_term(t));
                    TermShape::Apply(Function::Call(graph), first, rest)
                }
                Shape::Var(x) => TermShape::Named(x),
                Shape::Ind(k) => TermShape::Index(k),
                _ => TermShape::Zero,
            },
        });
        let term = self.term(shape);
        self.imported_terms.insert(t, term);
        term
    }

    /// The number of quantifiers in `Ex x₁ (… (Ex xₙ A))`, up to [`MAX_BLOCK`], and A. Double
    /// negations may come between them, as they do in `All x (All y …)`.
    pub(super) fn block(&self, ex: Core) -> (usize, Form) {
        let (mut length, mut body) = (0, ex.form());
        while let (CoreShape::Ex(inner), 0, ..MAX_BLOCK) =
            (&self[body.core], body.negations % 2, length)
        {
            (length, body) = (length + 1, *inner);
        }
        (length, body)
    }

    /// `body` with `args` for its loose indices, outermost first.
    pub(super) fn instantiate(&mut self, body: Form, args: &[Term]) -> Form {
        let (terms, cores) = Default::default();
        Instantiation { store: self, args, terms, cores }.form(body, 0)
    }
}

fn over(a: Node, variables: &[Name]) -> Node {
    let indices = (0..).map(|k| Node::new(Shape::Ind(k)));
    a.subst(&Vec::from_iter(variables.iter().rev().copied().zip(indices)))
}

struct Instantiation<'a> {
    store: &'a mut Store,
    args: &'a [Term],
    terms: FxHashMap<(Term, u32), Term>,
    cores: FxHashMap<(Core, u32), Core>,
}

impl Instantiation<'_> {
    fn form(&mut self, a: Form, depth: u32) -> Form {
        if self.store.cores[a.core.index()].1.loose <= depth {
            return a;
        }
        if let Some(&core) = self.cores.get(&(a.core, depth)) {
            return Form { core, ..a };
        }
        let shape = deep(|| match self.store[a.core].clone() {
            CoreShape::Atom(relation, args) => {
                CoreShape::Atom(relation, args.iter().map(|&t| self.term(t, depth)).collect())
            }
            CoreShape::Disj(b, c) => CoreShape::Disj(self.form(b, depth), self.form(c, depth)),
            CoreShape::Ex(b) => CoreShape::Ex(self.form(b, depth + 1)),
        });
        let core = self.store.core(shape);
        self.cores.insert((a.core, depth), core);
        Form { core, ..a }
    }

    fn term(&mut self, t: Term, depth: u32) -> Term {
        match self.store[t] {
            _ if self.store.terms[t.index()].1.loose <= depth => t,
            TermShape::Index(k) => self.args[self.args.len() - 1 - (k - depth) as usize],
            _ if let Some(&known) = self.terms.get(&(t, depth)) => known,
            TermShape::Apply(f, a, b) => {
                let shape = deep(|| TermShape::Apply(f, self.term(a, depth), self.term(b, depth)));
                let term = self.store.term(shape);
                self.terms.insert((t, depth), term);
                term
            }
            _ => t,
        }
    }
}
