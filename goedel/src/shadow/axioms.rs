//! The axioms and axiom schemes (§2.2, §3.1.2, §4.4).

use std::sync::LazyLock;

use hf_core::model::Set;

use super::code::{Code, as_all, as_ex, as_imp, as_or, difference};
use super::reader::{Filler, Reader, Sort};

/// `p` is an instance of one of the five sentential schemes.
pub fn Sent(p: Set) -> bool {
    super::Form(p) && sentential(p).is_some()
}

/// `p` is one of the four equality axioms.
pub fn Equality_ax(p: Set) -> bool {
    use Instance::{EatsCong, EqCong, MemCong, Refl};
    matches!(single(p), Some(Refl | EqCong | MemCong | EatsCong))
}

/// `p` is HF1 or HF2.
pub fn HF_ax(p: Set) -> bool {
    matches!(single(p), Some(Instance::Hf1 | Instance::Hf2))
}

/// `p` is `A(i ::= t) IMP Ex i A`, for some formula, variable and term.
pub fn Special_ax(p: Set) -> bool {
    let mut reader = Reader::default();
    reader.is(Sort::Formula, p) && reader.special(p).is_some()
}

/// `p` is an instance of the induction scheme, HF3.
pub fn Induction_ax(p: Set) -> bool {
    let mut reader = Reader::default();
    reader.is(Sort::Formula, p) && reader.induction(p).is_some()
}

/// `p` is an axiom of HF.
pub fn Axiom(p: Set) -> bool {
    Reader::default().axiom(p).is_some()
}

/// `p` is an axiom of HF + E, where `e` is the code of E.
pub fn Axiom_with(e: Set, p: Set) -> bool {
    p == e || Axiom(p)
}

/// Which axiom a code is, with the codes of what a scheme was applied to.
#[derive(Clone, Copy)]
pub enum Instance {
    Ident(Set),
    DisjI1(Set, Set),
    DisjCont(Set),
    DisjAssoc(Set, Set, Set),
    DisjConj(Set, Set, Set),
    Refl,
    EqCong,
    MemCong,
    EatsCong,
    Hf1,
    Hf2,
    /// `Ex i A`, and the term.
    Special(Set, Set),
    /// `All i A`.
    Induction(Set),
}

impl Reader {
    pub(super) fn axiom(&mut self, p: Set) -> Option<Instance> {
        if !self.is(Sort::Formula, p) {
            return None;
        }
        sentential(p)
            .or_else(|| single(p))
            .or_else(|| self.special(p))
            .or_else(|| self.induction(p))
    }

    /// `p` must be a formula. Then so is each part of it that is under no quantifier.
    fn special(&mut self, p: Set) -> Option<Instance> {
        let (instance, ex) = as_imp(p)?;
        let body = as_ex(ex)?;
        let t = difference(body, instance).map_or(Set::empty(), |(_, t)| t);
        let holds = self.is(Sort::Term, t) && self.opens(body, Filler::Term(t), instance);
        holds.then_some(Instance::Special(ex, t))
    }

    /// `A(0) IMP All x (All y (A(x) IMP A(y) IMP A(x ◁ y))) IMP All x A(x)`, where `p` is a
    /// formula.
    fn induction(&mut self, p: Set) -> Option<Instance> {
        let (base, rest) = as_imp(p)?;
        let (step, conclusion) = as_imp(rest)?;
        let (at_x, rest) = as_imp(as_all(as_all(step)?)?)?;
        let (at_y, at_both) = as_imp(rest)?;
        let body = as_all(conclusion)?;
        let parts = [
            (Filler::Term(Set::empty()), base),
            (Filler::Index(1), at_x),
            (Filler::Index(0), at_y),
            (Filler::Eats(1, 0), at_both),
        ];
        let holds = parts.into_iter().all(|(filler, part)| self.opens(body, filler, part));
        holds.then_some(Instance::Induction(conclusion))
    }
}

fn sentential(p: Set) -> Option<Instance> {
    let (left, right) = as_imp(p)?;
    let identity = || (left == right).then_some(Instance::Ident(left));
    let expansion = || as_or(right).filter(|r| r.0 == left).map(|(a, b)| Instance::DisjI1(a, b));
    let contraction = || (as_or(left)? == (right, right)).then_some(Instance::DisjCont(right));
    let association = || {
        let ((a, bc), (ab, c)) = (as_or(left)?, as_or(right)?);
        let b = as_or(bc)?.0;
        (as_or(bc)? == (b, c) && as_or(ab)? == (a, b)).then_some(Instance::DisjAssoc(a, b, c))
    };
    let cut = || {
        let ((c, a), (other, result)) = (as_or(left)?, as_imp(right)?);
        let b = as_or(result)?.1;
        (as_imp(other)? == (c, b) && as_or(result)? == (a, b))
            .then_some(Instance::DisjConj(a, b, c))
    };
    identity().or_else(expansion).or_else(contraction).or_else(association).or_else(cut)
}

fn single(p: Set) -> Option<Instance> {
    static AXIOMS: LazyLock<[(Set, Instance); 6]> = LazyLock::new(singles);
    AXIOMS.iter().find(|(code, _)| *code == p).map(|&(_, instance)| instance)
}

/// The six axioms that are no schemes.
fn singles() -> [(Set, Instance); 6] {
    let (mem, eq) = (|t, u| Code::Mem(t, u).set(), |t, u| Code::Eq(t, u).set());
    let eats = |t, u| Code::Eats(t, u).set();
    let (not, or) = (|a| Code::Neg(a).set(), |a, b| Code::Disj(a, b).set());
    let imp = |a, b| or(not(a), b);
    let and = |a, b| not(or(not(a), not(b)));
    let iff = |a, b| and(imp(a, b), imp(b, a));
    let all = |body| not(Code::Ex(not(body)).set());

    let [x0, x1, x2, x3, x4] = std::array::from_fn(|n| Code::Var(n).set());
    let u = Code::Ind(0).set();
    let equals = and(eq(x1, x2), eq(x3, x4));
    let members = all(iff(mem(u, x0), or(mem(u, x1), eq(u, x2))));
    [
        (eq(x1, x1), Instance::Refl),
        (imp(equals, imp(eq(x1, x3), eq(x2, x4))), Instance::EqCong),
        (imp(equals, imp(mem(x1, x3), mem(x2, x4))), Instance::MemCong),
        (imp(equals, eq(eats(x1, x3), eats(x2, x4))), Instance::EatsCong),
        (iff(eq(x0, Set::empty()), all(not(mem(u, x0)))), Instance::Hf1),
        (iff(eq(x0, eats(x1, x2)), members), Instance::Hf2),
    ]
}
