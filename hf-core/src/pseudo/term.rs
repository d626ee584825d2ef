//! Pseudo-terms, and the atoms and formulas that have them.

use std::collections::{BTreeSet, VecDeque};

use super::written::{Folding, as_written_atom, fold};
use super::{Function, Notation};
use crate::Result;
use crate::support::deep;
use crate::syntax::{Binder, Body, Definition, Fm, Form, Name, Node, Nominal, Perm, Shape, Tm};

/// A term that may apply pseudo-functions, such as `x + 1`. Every [`Tm`] is one.
///
/// It can stand in a formula, which then abbreviates a real one. It has no code.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct PseudoTm(pub(crate) Node);

impl From<Tm> for PseudoTm {
    fn from(t: Tm) -> Self {
        Self(t.node())
    }
}

impl From<Name> for PseudoTm {
    fn from(x: Name) -> Self {
        Tm::var(x).into()
    }
}

impl PseudoTm {
    /// The real term, if this applies no function.
    pub fn to_tm(self) -> Option<Tm> {
        self.0.to_tm()
    }

    /// The function and its arguments, if this is an application.
    pub fn as_call(self) -> Option<(Function, Vec<PseudoTm>)> {
        let function = Function::of(self.0.as_call()?)?;
        Some((function, self.0.form().parts().map(Self).collect()))
    }

    /// `x`, if this is `Var x`.
    pub fn as_var(self) -> Option<Name> {
        self.0.as_var()
    }

    /// `(t, u)`, if this is `Eats t u`.
    pub fn as_eats(self) -> Option<(Self, Self)> {
        self.0.as_eats().map(|(t, u)| (Self(t), Self(u)))
    }

    /// `t`, if this is `SUCC t`.
    pub fn as_succ(self) -> Option<Self> {
        self.0.as_succ().map(Self)
    }

    /// `(a, b)`, if this is `HPair a b`.
    pub fn as_pair(self) -> Option<(Self, Self)> {
        self.0.as_pair().map(|(a, b)| (Self(a), Self(b)))
    }

    /// `Eats self element`.
    pub fn eats(self, element: Self) -> Self {
        Self(self.0.eats(element.0))
    }

    /// `HPair a b`.
    pub fn pair(a: Self, b: Self) -> Self {
        Self(Node::pair(a.0, b.0))
    }

    /// Simultaneous substitution. If a name is listed twice, its first entry counts.
    pub fn subst_all(self, map: &[(Name, PseudoTm)]) -> Self {
        Self(self.0.subst(map))
    }

    /// The functions that are applied in it or in its sets, each once.
    #[doc(hidden)]
    pub fn functions(self) -> Vec<Function> {
        with_inner(self.0.nodes(Node::has_calls).filter_map(Node::as_call))
    }

    /// The terms just below: the arguments, the components, or the sides of an `Eats`.
    #[doc(hidden)]
    pub fn parts(self) -> Vec<Self> {
        self.0.written_parts().into_iter().map(Self).collect()
    }

    /// This term with `f` of each part in its place.
    #[doc(hidden)]
    pub fn try_map(self, mut f: impl FnMut(Self) -> Result<Self>) -> Result<Self> {
        let parts = self.parts().into_iter().map(|part| Ok(f(part)?.0));
        Ok(Self(self.0.with_written_parts(&parts.collect::<Result<Vec<_>>>()?)))
    }
}

impl From<PseudoTm> for Node {
    fn from(t: PseudoTm) -> Self {
        t.0
    }
}

impl Nominal for PseudoTm {
    fn add_support(&self, names: &mut BTreeSet<Name>) {
        names.extend(self.0.names());
    }

    fn permute(&self, p: &Perm) -> Self {
        self.subst_all(&Vec::from_iter(self.0.names().map(|x| (x, p.apply(x).into()))))
    }

    fn mentions(&self, name: Name) -> bool {
        self.0.mentions(name)
    }
}

/// What an atom says of its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// `IN`.
    Mem,
    /// `EQ`.
    Eq,
    /// A defined predicate.
    Pred(Definition),
}

impl Relation {
    /// That of a node that is an atom.
    pub(crate) fn of(atom: Node) -> Option<Self> {
        match atom.form() {
            Form::Mem(..) => Some(Self::Mem),
            Form::Eq(..) => Some(Self::Eq),
            Form::Pred(atom) => Some(Self::Pred(atom.predicate())),
            _ => None,
        }
    }

    /// The atom with these arguments, of which there are enough.
    pub(crate) fn at(self, args: &[Node]) -> Node {
        match self {
            Self::Mem => Node::new(Shape::Mem(args[0], args[1])),
            Self::Eq => Node::new(Shape::Eq(args[0], args[1])),
            Self::Pred(p) => Node::apply(p, args.iter().copied()),
        }
    }
}

/// An atomic formula, as it is written.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Atom {
    /// What it says.
    pub relation: Relation,
    /// Of what.
    pub args: Vec<PseudoTm>,
}

impl Atom {
    pub(crate) fn of(written: Node) -> Option<Self> {
        let args = written.form().parts().map(PseudoTm).collect();
        Some(Self { relation: Relation::of(written)?, args })
    }

    /// `t EQ u`.
    pub fn equal(t: PseudoTm, u: PseudoTm) -> Self {
        Self { relation: Relation::Eq, args: vec![t, u] }
    }

    /// The formula that it abbreviates.
    pub fn formula(&self) -> Result<Fm> {
        self.relation.at(&Vec::from_iter(self.args.iter().map(|t| t.0))).real()
    }
}

impl Body {
    /// As [`at`](Self::at), with a pseudo-term. It fails as [`Fm::subst_pseudo`] does.
    pub fn at_pseudo(self, t: PseudoTm) -> Result<Fm> {
        if let Some(t) = t.to_tm() {
            return Ok(self.at(t));
        }
        let x = Name::fresh_for(&self.at(Tm::ZERO));
        self.at(x).subst_pseudo(&[(x, t)])
    }
}

/// # Pseudo-terms
impl Fm {
    /// Simultaneous substitution of pseudo-terms. It fails if an atom would have more than
    /// [`MAX_APPLICATIONS`](crate::notation::limits::MAX_APPLICATIONS) applications.
    pub fn subst_pseudo(self, map: &[(Name, PseudoTm)]) -> Result<Fm> {
        let real: Option<Vec<_>> = map.iter().map(|&(x, t)| Some((x, t.to_tm()?))).collect();
        match real {
            Some(real) => Ok(self.subst_all(&real)),
            None => self.written().subst(map).real(),
        }
    }

    /// The atom that this is or abbreviates, if any.
    #[doc(hidden)]
    pub fn as_atom(self) -> Option<Atom> {
        Atom::of(as_written_atom(self.node(), &Function::of)?)
    }

    /// This formula with `f` of each atom in its place, wherever `is_wanted` lets it look.
    #[doc(hidden)]
    pub fn try_map_atoms(
        self,
        is_wanted: &dyn Fn(Fm) -> bool,
        f: &dyn Fn(Atom) -> Result<Fm>,
    ) -> Result<Fm> {
        let mapped = |a: Fm| deep(|| a.try_map_atoms(is_wanted, f));
        if !is_wanted(self) {
            Ok(self)
        } else if let Some(atom) = self.as_atom() {
            f(atom)
        } else if let Some((a, b)) = self.as_or() {
            Ok(mapped(a)?.or(mapped(b)?))
        } else if let Some(body) = self.as_ex() {
            let binder = Binder::fresh();
            Ok(Fm::ex(binder.name(), mapped(body.at(binder.name()))?))
        } else {
            self.as_neg().map_or(Ok(self), |a| Ok(mapped(a)?.negated()))
        }
    }

    /// The functions that are applied in this formula or in its sets, each once.
    #[doc(hidden)]
    pub fn functions(self) -> Vec<Function> {
        if !Function::any_exists() {
            return Vec::new();
        }
        with_inner(self.predicates())
    }

    /// This formula, with its pseudo-terms folded back in.
    pub(crate) fn written(self) -> Node {
        fold(self.node(), Folding::EXACT)
    }
}

/// The functions with these graphs, and those in the body of each that makes a set.
fn with_inner(graphs: impl IntoIterator<Item = Definition>) -> Vec<Function> {
    let mut pending = VecDeque::from_iter(graphs.into_iter().filter_map(Function::of));
    let mut all = Vec::new();
    while let Some(function) = pending.pop_front() {
        if !all.contains(&function) {
            all.push(function);
            if let Notation::Set(abstraction) = function.package().notation() {
                pending.extend(abstraction.functions());
            }
        }
    }
    all
}
