//! Syntax as it is stored, for a converter that is a crate of its own. This is no part of the
//! public interface.

use crate::coding::{QuoteError, Tag};
use crate::notation::Quotations;
use crate::syntax::{Definition, Fm, Form, Name, Node, Sort, Tm, Walk};

/// A term or a formula. It may have loose indices, and its predicates are folded.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Part(Node);

/// A variable that no quantifier of a [`Part`] binds.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Leaf {
    /// A free name.
    Name(Name),
    /// A loose index.
    Index(u32),
}

impl Leaf {
    /// The name, if it is one.
    pub fn name(self) -> Option<Name> {
        if let Self::Name(x) = self { Some(x) } else { None }
    }
}

/// The outermost form of a [`Part`]. `Succ`, `Pair` and `Imp` are preferred to what they stand for.
#[allow(missing_docs, reason = "they are the constructors of the syntax")]
pub enum View {
    Zero,
    Leaf(Leaf),
    Succ(Part),
    Pair(Part, Part),
    Eats(Part, Part),
    Mem(Part, Part),
    Eq(Part, Part),
    Imp(Part, Part),
    Or(Part, Part),
    Neg(Part),
    Ex(Part),
    Pred(Definition, Vec<Part>),
}

/// How a person would write what is a `Neg`, an `Imp` or a `Pair` as a [`View`].
#[allow(missing_docs, reason = "they are the abbreviations of the syntax")]
pub enum Abbreviation {
    Iff(Part, Part),
    And(Part, Part),
    /// An implication that nobody would write as one.
    Or(Part, Part),
    /// The bound and the body, both as they stand under the binder.
    All2(Part, Part),
    All(Part),
    Code(Tag, Vec<Part>),
}

impl From<Tm> for Part {
    fn from(t: Tm) -> Self {
        Self(t.node())
    }
}

impl From<Fm> for Part {
    fn from(a: Fm) -> Self {
        Self(a.node())
    }
}

impl Part {
    /// Takes it apart.
    pub fn view(self) -> View {
        match self.0.form() {
            Form::Zero => View::Zero,
            Form::Var(x) => View::Leaf(Leaf::Name(x)),
            Form::Ind(k) => View::Leaf(Leaf::Index(k)),
            _ if let Some((t, u)) = self.0.as_pair() => View::Pair(Self(t), Self(u)),
            Form::Eats(t, u) if t == u => View::Succ(Self(t)),
            Form::Eats(t, u) | Form::Pair(t, u) => View::Eats(Self(t), Self(u)),
            Form::Mem(t, u) => View::Mem(Self(t), Self(u)),
            Form::Eq(t, u) => View::Eq(Self(t), Self(u)),
            Form::Imp(a, b) => View::Imp(Self(a), Self(b)),
            Form::Disj(a, b) => View::Or(Self(a), Self(b)),
            Form::Neg(a) => View::Neg(Self(a)),
            Form::Ex(a) => View::Ex(Self(a)),
            Form::Pred(atom) => View::Pred(atom.predicate(), atom.args().map(Self).collect()),
        }
    }

    /// The largest defined form that fits.
    pub fn abbreviation(self) -> Option<Abbreviation> {
        Some(match self.0 {
            a if let Some((b, c)) = a.as_iff() => Abbreviation::Iff(Self(b), Self(c)),
            a if let Some((b, c)) = a.as_and() => Abbreviation::And(Self(b), Self(c)),
            a if let Some((b, c)) = a.as_imp().filter(|(b, _)| !b.is_likely_antecedent()) => {
                Abbreviation::Or(Self(b.negated()), Self(c))
            }
            a if let Some((t, b)) = a.as_all2() => Abbreviation::All2(Self(t), Self(b)),
            a if let Some(b) = a.as_all() => Abbreviation::All(Self(b)),
            t => match t.as_code()? {
                (tag, content) if !tag.is_binary() => Abbreviation::Code(tag, vec![Self(content)]),
                (tag, both) => {
                    both.as_pair().map(|(x, y)| Abbreviation::Code(tag, vec![Self(x), Self(y)]))?
                }
            },
        })
    }

    /// Whether it is a term.
    pub fn is_term(self) -> bool {
        self.0.sort() == Sort::Term
    }

    /// Whether it has no leaf.
    pub fn is_ground(self) -> bool {
        self.0.is_ground()
    }

    /// The number of binders that it would take to bind every index.
    pub fn loose(self) -> usize {
        self.0.loose() as usize
    }

    /// The body of a predicate, at its arguments.
    pub fn definiens(self) -> Option<Self> {
        self.0.definiens().map(Self)
    }

    /// The leaves, each once, from left to right. It must have no quantifier, or no loose index.
    pub fn leaves(self) -> Vec<Leaf> {
        let leaves = self.0.nodes(|node| !node.is_ground()).filter_map(|node| match node.form() {
            Form::Var(x) => Some(Leaf::Name(x)),
            Form::Ind(k) if self.loose() > 0 => Some(Leaf::Index(k)),
            _ => None,
        });
        leaves.collect()
    }

    /// This term, with the nth name in place of its nth leaf.
    pub fn with_standard_names(self) -> Option<Tm> {
        let leaves = self.leaves();
        let standard = |leaf| leaves.iter().position(|&it| it == leaf).map(|n| Name::nth(n as u64));
        let renamed = Walk::default().run(self.0, |t: Node, recur| match Self(t).view() {
            _ if t.is_ground() => Some(t),
            View::Leaf(leaf) => Some(standard(leaf).map_or(t, |x| Tm::var(x).node())),
            _ => t.try_map(recur),
        });
        renamed.to_tm()
    }

    /// Its code, or if `keeps_names` its pseudo-code.
    pub fn code(self, keeps_names: bool) -> Result<Tm, QuoteError> {
        if keeps_names { self.0.vquot(&|_| true) } else { self.0.quot() }
    }
}

/// Finds what a term is the code of. The choice does not depend on what the process has quoted.
pub struct Sources(Quotations);

impl Sources {
    /// It prefers the predicates of these statements.
    pub fn new(statements: impl IntoIterator<Item = Fm>) -> Self {
        Self(Quotations::new(statements).with_additions())
    }

    /// A formula or a code of which `t` is the code, or a long formula of which it is the
    /// pseudo-code.
    pub fn of(&mut self, t: Tm) -> Option<Part> {
        if !t.node().is_ground() {
            return self.0.pseudo_source(t).map(Part);
        }
        if let Some(formula) = self.0.source(t.node()) {
            return Some(Part(formula));
        }
        let quoted = self.0.decoder.term(t).ok()?.to_tm()?.node();
        (quoted.is_ground() && quoted.as_code().is_some()).then_some(Part(quoted))
    }
}
