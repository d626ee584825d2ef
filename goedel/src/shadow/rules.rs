//! The rules of inference (§4.4).

use hf_core::model::Set;

use super::Reason;
use super::code::{as_ex, as_imp, difference};
use super::reader::{Filler, Reader, Sort};
use super::syntax::variable;

/// `y` is `x IMP z`, so that `z` follows from `x` and `y`.
pub fn ModPon(x: Set, y: Set, z: Set) -> bool {
    as_imp(y) == Some((x, z))
}

/// `p` is `A IMP B` and `q` is `Ex v A IMP B`, where `v` is not free in B.
pub fn Exists(p: Set, q: Set) -> bool {
    Reader::default().exists(0, p, q).is_some()
}

/// `q` is the de Bruijn formula `p` with a term in place of a variable.
pub fn Subst(p: Set, q: Set) -> bool {
    Reader::default().subst(0, p, q).is_some()
}

/// How `q` follows from `p`, which stands at `line`.
impl Reader {
    pub(super) fn exists(&mut self, line: usize, p: Set, q: Set) -> Option<Reason> {
        let ((a, b), (ex, consequent)) = (as_imp(p)?, as_imp(q)?);
        let body = as_ex(ex)?;
        if b != consequent || !self.is(Sort::Formula, p) || !self.is(Sort::Formula, q) {
            return None;
        }
        let Some((_, v)) = difference(body, a) else { return Some(Reason::Exists(line, None)) };
        let n = variable(v)?;
        let holds = self.opens(body, Filler::Term(v), a) && self.lacks(n, q);
        holds.then_some(Reason::Exists(line, Some(n)))
    }

    pub(super) fn subst(&mut self, line: usize, p: Set, q: Set) -> Option<Reason> {
        // If nothing changes, a variable is put for itself.
        let first = Set::ordinal(1);
        let (v, u) = difference(p, q).unwrap_or((first, first));
        let n = variable(v)?;
        self.substitutes(Sort::Formula, v, u, p, q).then_some(Reason::Subst(line, n, u))
    }
}
