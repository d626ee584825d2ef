//! The inverse of quotation.

use std::cell::RefCell;

use super::Tag;
use crate::syntax::{DbFm, DbTm, Fm, Name, Node, Recur, Shape, Tm, Walk};
use crate::trusted::quotation::quoted_formula;

/// Why a term is not a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DecodeError {
    /// This part should have been the code of a term.
    #[error("`{0}` is not the code of a term")]
    NotTerm(Tm),
    /// This part should have been the code of a formula.
    #[error("`{0}` is not the code of a formula")]
    NotFormula(Tm),
    /// The code is that of a de Bruijn form that is not well formed.
    #[error("the code has a `Q_Ind` with no `Q_Ex` to bind it")]
    LooseIndex,
}

impl Tm {
    /// The term whose code this is. The code must be spelt as [`Tm::quot`] spells it.
    pub fn decode_tm(self) -> Result<Tm, DecodeError> {
        self.decode_db_tm()?.to_tm().ok_or(DecodeError::LooseIndex)
    }

    /// The formula whose code this is, with no predicate folded.
    pub fn decode_fm(self) -> Result<Fm, DecodeError> {
        self.decode_db_fm()?.to_fm().ok_or(DecodeError::LooseIndex)
    }

    /// As [`decode_fm`](Self::decode_fm), but if this process has quoted a formula with this code,
    /// its predicates are folded as they were there.
    pub fn decode_folded(self) -> Result<Fm, DecodeError> {
        quoted_formula(self).map_or_else(|| self.decode_fm(), Ok)
    }

    /// The de Bruijn term whose code this is.
    pub fn decode_db_tm(self) -> Result<DbTm, DecodeError> {
        Decoder::default().term(self)
    }

    /// The de Bruijn formula whose code this is.
    pub fn decode_db_fm(self) -> Result<DbFm, DecodeError> {
        Decoder::default().formula(self)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Sort {
    Term,
    Formula,
}

type Decoded = Result<Node, DecodeError>;
type Numerals = Walk<Tm, Option<usize>>;

/// Decodes many terms in the time of their distinct nodes.
#[derive(Default)]
pub(crate) struct Decoder {
    codes: Walk<(Sort, Tm), Decoded>,
    numerals: RefCell<Numerals>,
    /// Whether it reads pseudo-codes, in which each variable stands for itself and none has a code.
    keeps_variables: bool,
}

impl Decoder {
    /// The inverse of `vquot`, where that keeps every variable.
    pub(crate) fn of_pseudo_codes() -> Self {
        Self { keeps_variables: true, ..Self::default() }
    }

    pub(crate) fn term(&mut self, code: Tm) -> Result<DbTm, DecodeError> {
        self.decode(Sort::Term, code).map(DbTm)
    }

    pub(crate) fn formula(&mut self, code: Tm) -> Result<DbFm, DecodeError> {
        self.decode(Sort::Formula, code).map(DbFm)
    }

    /// `n`, if `t` is `ORD_OF n`.
    pub(crate) fn numeral(&mut self, t: Tm) -> Option<usize> {
        numeral(self.numerals.get_mut(), t)
    }

    fn decode(&mut self, sort: Sort, code: Tm) -> Decoded {
        let numeral = |t| numeral(&mut self.numerals.borrow_mut(), t);
        self.codes.run((sort, code), |(sort, code), recur| match sort {
            Sort::Term if self.keeps_variables && code.as_var().is_some() => Some(Ok(code.node())),
            Sort::Term if self.keeps_variables && code.as_succ().is_some() => {
                Some(Err(DecodeError::NotTerm(code)))
            }
            _ => step((sort, code), numeral, recur),
        })
    }
}

fn numeral(known: &mut Numerals, t: Tm) -> Option<usize> {
    known.run(t, |t, recur| match t.as_succ() {
        Some(less) => Some(recur(less)?.map(|n| n + 1)),
        None => Some((t == Tm::ZERO).then_some(0)),
    })
}

fn step(
    (sort, code): (Sort, Tm),
    numeral: impl Fn(Tm) -> Option<usize>,
    recur: Recur<'_, (Sort, Tm), Decoded>,
) -> Option<Decoded> {
    let wrong = match sort {
        Sort::Term => DecodeError::NotTerm(code),
        Sort::Formula => DecodeError::NotFormula(code),
    };
    let mut binary = |make: fn(Node, Node) -> Shape, part, content: Tm| {
        let Some((a, b)) = content.as_pair() else { return Some(Err(wrong)) };
        let (a, b) = (recur((part, a))?, recur((part, b))?);
        Some(a.and_then(|a| Ok(make(a, b?))))
    };
    let shape = match (sort, Tag::split(code)) {
        (Sort::Term, None) => match numeral(code) {
            Some(0) => Ok(Shape::Zero),
            Some(n) => Ok(Shape::Var(Name::nth(n as u64 - 1))),
            None => Err(wrong),
        },
        (Sort::Term, Some((Tag::Ind, k))) => {
            numeral(k).and_then(|k| k.try_into().ok()).map(Shape::Ind).ok_or(wrong)
        }
        (Sort::Term, Some((Tag::Eats, both))) => binary(Shape::Eats, Sort::Term, both)?,
        (Sort::Formula, Some((Tag::Mem, both))) => binary(Shape::Mem, Sort::Term, both)?,
        (Sort::Formula, Some((Tag::Eq, both))) => binary(Shape::Eq, Sort::Term, both)?,
        (Sort::Formula, Some((Tag::Disj, both))) => binary(Shape::Disj, sort, both)?,
        (Sort::Formula, Some((Tag::Neg, a))) => recur((sort, a))?.map(Shape::Neg),
        (Sort::Formula, Some((Tag::Ex, a))) => recur((sort, a))?.map(Shape::Ex),
        _ => Err(wrong),
    };
    Some(shape.map(Node::new))
}
