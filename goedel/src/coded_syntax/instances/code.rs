//! Taking codes apart.

use hf_core::coding::Tag;
use hf_core::{Result, Tm};

use crate::sets::numerals::not_a;

/// The outermost constructor of the code of a de Bruijn term.
#[derive(Clone, Copy)]
pub enum TermCode {
    /// `Zero` or a variable's code, if it is a numeral.
    Ordinal,
    /// A variable of the pseudo-code.
    Unknown,
    Index(Tm),
    Eats(Tm, Tm),
}

/// The outermost constructor of the code of a de Bruijn formula.
#[derive(Clone, Copy)]
pub enum FormulaCode {
    Mem(Tm, Tm),
    Eq(Tm, Tm),
    Disj(Tm, Tm),
    Neg(Tm),
    Ex(Tm),
    /// A variable of the pseudo-code.
    Unknown,
}

impl TermCode {
    pub fn of(code: Tm) -> Result<Self> {
        Ok(match Tag::split(code) {
            None if code.as_var().is_some() => Self::Unknown,
            None if code == Tm::ZERO || code.as_succ().is_some() => Self::Ordinal,
            Some((Tag::Ind, k)) => Self::Index(k),
            Some((Tag::Eats, both)) if let Some((t, u)) = both.as_pair() => Self::Eats(t, u),
            _ => return Err(not_a(code, "the code of a term")),
        })
    }

    /// `(x, y)`, if `code` is `Q_HPair x y`. One rule for this saves six for `Eats`.
    pub fn as_pair(code: Tm) -> Option<(Tm, Tm)> {
        let eats = |code| Tag::split(code).filter(|(tag, _)| *tag == Tag::Eats)?.1.as_pair();
        let doubleton = |code| {
            let (rest, second) = eats(code)?;
            eats(rest).filter(|&(zero, _)| zero == Tm::ZERO).map(|(_, first)| (first, second))
        };
        let (both, single) = doubleton(code)?;
        let (y, x) = doubleton(both)?;
        (doubleton(single)? == (x, x)).then_some((x, y))
    }
}

impl FormulaCode {
    pub fn of(code: Tm) -> Result<Self> {
        Ok(match Tag::split(code).map(|(tag, content)| (tag, content, content.as_pair())) {
            None if code.as_var().is_some() => Self::Unknown,
            Some((Tag::Mem, _, Some((t, u)))) => Self::Mem(t, u),
            Some((Tag::Eq, _, Some((t, u)))) => Self::Eq(t, u),
            Some((Tag::Disj, _, Some((a, b)))) => Self::Disj(a, b),
            Some((Tag::Neg, a, _)) => Self::Neg(a),
            Some((Tag::Ex, a, _)) => Self::Ex(a),
            _ => return Err(not_a(code, "the code of a formula")),
        })
    }
}
