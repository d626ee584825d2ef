//! Terms and formulas, and replacement in them (§4.2).

use hf_core::model::Set;

use super::code::{Code, difference};
use super::reader::{Filler, Hole, Reader, Sort};

/// `x` is the code of a variable.
pub fn Var(x: Set) -> bool {
    variable(x).is_some()
}

/// `x` is the code of a de Bruijn index.
pub fn Ind(x: Set) -> bool {
    matches!(Code::of(x), Some(Code::Ind(_)))
}

/// `t` is the code of a term.
pub fn Term(t: Set) -> bool {
    Reader::default().is(Sort::Term, t)
}

/// `t` is the code of a term with no variables.
pub fn Const(t: Set) -> bool {
    Reader::default().read(Sort::Term, t).is_some_and(|t| t.loose == 0 && t.variables == 0)
}

/// `y` is the de Bruijn term `x` with the index `i` in place of the variable `v`.
pub fn AbstTerm(v: Set, i: Set, x: Set, y: Set) -> bool {
    abstracts(Sort::Term, v, i, x, y)
}

/// `y` is the de Bruijn term `x` with the term `u` in place of the variable `v`.
pub fn SubstTerm(v: Set, u: Set, x: Set, y: Set) -> bool {
    Reader::default().substitutes(Sort::Term, v, u, x, y)
}

/// `y` is the de Bruijn formula `x` with the variable `v` made an index: `i` at the top, and one
/// more under each quantifier.
pub fn AbstForm(v: Set, i: Set, x: Set, y: Set) -> bool {
    abstracts(Sort::Formula, v, i, x, y)
}

/// `y` is the de Bruijn formula `x` with the term `u` in place of the variable `v`.
pub fn SubstForm(v: Set, u: Set, x: Set, y: Set) -> bool {
    Reader::default().substitutes(Sort::Formula, v, u, x, y)
}

/// `y` is the code of an atomic formula.
pub fn Atomic(y: Set) -> bool {
    matches!(Code::of(y), Some(Code::Mem(..) | Code::Eq(..))) && Form(y)
}

/// `y` is the disjunction of `u` and `w`, or the negation of `u`, or `u` with a variable bound.
pub fn MakeForm(y: Set, u: Set, w: Set) -> bool {
    match Code::of(y) {
        Some(Code::Disj(a, b)) => (a, b) == (u, w),
        Some(Code::Neg(a)) => a == u,
        Some(Code::Ex(body)) => match difference(u, body) {
            Some((v, _)) => AbstForm(v, Set::empty(), u, body),
            None => Reader::default().read(Sort::Formula, u).is_some(),
        },
        _ => false,
    }
}

/// `y` is the code of a formula.
pub fn Form(y: Set) -> bool {
    Reader::default().is(Sort::Formula, y)
}

/// `x` is the code of a formula in which the variable `v` is not free.
pub fn VarNonOccForm(v: Set, x: Set) -> bool {
    let mut reader = Reader::default();
    reader.is(Sort::Formula, x) && variable(v).is_some_and(|n| reader.lacks(n, x))
}

/// The number of the variable whose code is `v`.
pub(super) fn variable(v: Set) -> Option<usize> {
    let Code::Var(n) = Code::of(v)? else { return None };
    Some(n)
}

fn abstracts(sort: Sort, v: Set, i: Set, x: Set, y: Set) -> bool {
    let (Some(n), Some(i)) = (variable(v), i.as_ordinal()) else { return false };
    Reader::default().fills(sort, Hole::Variable(n), Filler::Index(i), x, y)
}

impl Reader {
    pub(super) fn substitutes(&mut self, sort: Sort, v: Set, u: Set, x: Set, y: Set) -> bool {
        let Some(n) = variable(v) else { return false };
        self.is(Sort::Term, u) && self.fills(sort, Hole::Variable(n), Filler::Term(u), x, y)
    }

    /// Whether `y` is the quantifier's `body` with `filler` for its bound variable.
    pub(super) fn opens(&mut self, body: Set, filler: Filler, y: Set) -> bool {
        self.fills(Sort::Formula, Hole::Bound, filler, body, y)
    }
}
