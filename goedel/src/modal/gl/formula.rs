//! Modal formulas.

use std::collections::BTreeSet;

use hf_core::coding::Tag;
use hf_core::{Name, Nominal, PseudoTm, Result, Tm};

use crate::modal::Box;

/// A formula of provability logic, from [`modal!`](crate::modal!) or `str::parse`.
///
/// It is made of atoms, `false`, `~`, `|` and `[]`, and the other connectives abbreviate these as
/// they do in HF. `Display` writes ASCII, or with `{:#}` the usual symbols.
// It is stored as a term, so it is `Copy` and shares its parts: an atom is a variable, and each
// connective has the tag of its code, with that of `Ex` for the box.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Modal(Tm);

/// The outermost connective of a [`Modal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModalView {
    /// `false`.
    False,
    /// A propositional variable.
    Atom(Name),
    /// `~A`.
    Not(Modal),
    /// `A | B`.
    Or(Modal, Modal),
    /// `[]A`.
    Box(Modal),
}

impl Modal {
    /// `false`.
    pub const FALSE: Self = Self(Tm::ZERO);

    /// The propositional variable `p`.
    pub fn atom(p: Name) -> Self {
        Self(p.into())
    }

    /// `~self`.
    pub fn negated(self) -> Self {
        Self(Tag::Neg.unary(self.0))
    }

    /// `self | b`.
    pub fn or(self, b: Self) -> Self {
        Self(Tag::Disj.binary(self.0, b.0))
    }

    /// `self -> b`.
    pub fn imp(self, b: Self) -> Self {
        self.negated().or(b)
    }

    /// `self & b`.
    pub fn and(self, b: Self) -> Self {
        self.imp(b.negated()).negated()
    }

    /// `self <-> b`.
    pub fn iff(self, b: Self) -> Self {
        self.imp(b).and(b.imp(self))
    }

    /// `[]self`.
    pub fn boxed(self) -> Self {
        Self(Tag::Ex.unary(self.0))
    }

    /// `<>self`.
    pub fn possibly(self) -> Self {
        self.negated().boxed().negated()
    }

    /// Takes it apart.
    pub fn view(self) -> ModalView {
        match Tag::split(self.0) {
            Some((Tag::Neg, a)) => ModalView::Not(Self(a)),
            Some((Tag::Ex, a)) => ModalView::Box(Self(a)),
            Some((_, both)) if let Some((a, b)) = both.as_pair() => ModalView::Or(Self(a), Self(b)),
            _ => self.0.as_var().map_or(ModalView::False, ModalView::Atom),
        }
    }

    /// Its propositional variables.
    pub fn atoms(self) -> BTreeSet<Name> {
        self.0.support()
    }

    /// The formula with `a` in place of the atom `p`.
    pub fn subst(self, p: Name, a: Self) -> Self {
        Self(self.0.subst(p, a.0))
    }

    /// `A*`: the same formula on codes, with each atom as a variable, and [`Box`](const@Box) for □.
    pub fn code(self) -> Result<PseudoTm> {
        memoised!(fn(Modal) -> PseudoTm, self, {
            match self.view() {
                ModalView::False => try_ptm!(quot Fls),
                ModalView::Atom(p) => Ok(p.into()),
                ModalView::Not(a) => try_ptm!(Q_Neg {a.code()?}),
                ModalView::Or(a, b) => try_ptm!(Q_Disj {a.code()?} {b.code()?}),
                ModalView::Box(a) => try_ptm!(Box {a.code()?}),
            }
        })
    }

    pub(super) fn mentions(self, p: Name) -> bool {
        self.0.mentions(p)
    }

    pub(super) fn as_negation(self) -> Option<Self> {
        let ModalView::Not(a) = self.view() else { return None };
        Some(a)
    }
}
