//! The variables of a formula under D3, and its pseudo-code.
//!
//! Each variable has two names: x for its value, and x' for a term that represents the value. They
//! are numbered from zero, so that a subformula met twice is the same formula, and is proved once.

use hf_core::{Fm, Name, Nominal, Result, Tm};

use crate::provability::d1::Replay;
use crate::provability::d1::variables::{place_of, unreserved};
use crate::provability::derived::RepP;

/// A variable of the formula, by its number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Variable(u64);

impl Variable {
    /// Every variable, in order.
    pub fn sequence() -> impl Iterator<Item = Self> {
        (0..).map(Self)
    }

    /// The variables of a formula or term, in order.
    pub fn of(syntax: &impl Nominal) -> Vec<Self> {
        syntax.support().into_iter().filter_map(place_of).map(|place| Self(place / 2)).collect()
    }

    /// The first variable that `a` lacks.
    pub fn fresh_for(a: Fm) -> Self {
        let used = Self::of(&a).into_iter().zip(Self::sequence());
        Self(used.take_while(|(used, next)| used == next).count() as u64)
    }

    /// The name x.
    pub fn value(self) -> Name {
        unreserved(2 * self.0)
    }

    /// The name x'.
    pub fn code(self) -> Name {
        unreserved(2 * self.0 + 1)
    }

    /// `RepP context x x'`.
    pub fn represented(self, context: Name) -> Result<Fm> {
        try_fm!(RepP context {self.value()} {self.code()})
    }
}

/// The substitution of x' for each x.
fn to_codes(syntax: &impl Nominal) -> Vec<(Name, Tm)> {
    Variable::of(syntax).into_iter().map(|x| (x.value(), x.code().into())).collect()
}

/// `⌊t⌋`, in which x' stands for the code of each x.
pub fn coded_term(t: Tm) -> Result<Tm> {
    Replay::plain().term_code(t.subst_all(&to_codes(&t)))
}

/// `⌊a⌋`, likewise.
pub fn coded(a: Fm) -> Result<Tm> {
    Replay::plain().code(a.subst_all(&to_codes(&a)))
}

/// The code of `a` under a binder for `x`.
pub fn coded_body(x: Variable, a: Fm) -> Result<Tm> {
    Replay::plain().body(Fm::ex(x.code(), a.subst_all(&to_codes(&a))))
}
