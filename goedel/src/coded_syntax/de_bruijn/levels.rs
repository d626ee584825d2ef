//! Codes whose loose indices are below a bound, which is called their level.
//!
//! A whole term or formula has level `Zero`, and each quantifier raises the level of its body.

use hf_core::proof::{Citation, Proof};
use hf_core::{Result, Thm};

use crate::coded_syntax::predicates::*;
use crate::inductive::invert;
use crate::sets::*;

inductive! {
    /// `t` is the code of a de Bruijn term whose indices are below `n`.
    pub DbTermP n t for n {
        /// `Zero` or a variable.
        DbTermP_Ord: {OrdP n, OrdP x} |- DbTermP n x;
        /// An index.
        DbTermP_Ind: {OrdP n, k IN n} |- DbTermP n (Q_Ind k);
        /// `Eats`.
        DbTermP_Eats: {DbTermP n x, DbTermP n y} |- DbTermP n (Q_Eats x y);
    }

    /// `b` is the code of a de Bruijn formula whose loose indices are below `n`. The set `h` has
    /// the shape of its connectives, which opening a binder keeps, so one can induct on that.
    pub ShapeP h n b {
        /// A membership.
        ShapeP_Mem: {DbTermP n t, DbTermP n u} |- ShapeP Zero n (Q_Mem t u);
        /// An equation.
        ShapeP_Eq: {DbTermP n t, DbTermP n u} |- ShapeP Zero n (Q_Eq t u);
        /// A disjunction.
        ShapeP_Disj: {ShapeP h n a, ShapeP j n b} |- ShapeP (Eats (Eats Zero h) j) n (Q_Disj a b);
        /// A negation.
        ShapeP_Neg: {ShapeP h n a} |- ShapeP (Eats Zero h) n (Q_Neg a);
        /// A quantifier.
        ShapeP_Ex: {ShapeP h (SUCC n) a} |- ShapeP (Eats Zero h) n (Q_Ex a);
    }
}

nominal_primrec! {
    /// `b` is the code of a de Bruijn formula whose loose indices are below `n`, its level.
    pub DbFormP n b = Ex h (ShapeP h n b);
}

/// A formula's constructor tells which rule made it.
fn parts(proof: &Proof, _: &[Citation]) -> Result<Thm> {
    let mut proof = proof.nested(proof.goal());
    let given = proof.facts().next().ok_or_else(|| proof.refuse("expected a fact"))?.unfold()?;
    let shape = proof.variable("h")?;
    proof.obtain(None, &[shape], &given)?;
    proof.by(invert, &[&ShapeP, &DbFormP])
}

theorem! {
    /// The level of a term is an ordinal.
    pub DbTermP_OrdP: {DbTermP n t} |- OrdP n proof { induct on DbTermP; by taut; }
    /// A term with no indices has every level.
    pub DbTermP_of_TermP: {OrdP n, TermP t} |- DbTermP n t proof {
        induct on TermP;
        by auto(DbTermP_Ord, DbTermP_Eats, OrdP_Zero, VarP);
    }
    /// A code of level `Zero` has no indices, and so is a term.
    pub DbTermP_TermP: {DbTermP Zero t} |- TermP t proof {
        induct on DbTermP;
        by auto(TermP_OrdP, TermP_Eats);
    }
    /// A pair has the level of its components.
    pub DbTermP_HPair: {DbTermP n x, DbTermP n y} |- DbTermP n (Q_HPair x y) proof {
        have DbTermP n Zero by auto(DbTermP_Ord, DbTermP_OrdP, OrdP_Zero);
        by auto(DbTermP_Eats);
    }
    /// A term of one level has every higher level.
    pub DbTermP_mono: {DbTermP m t, OrdP n, m IN n} |- DbTermP n t proof {
        induct on DbTermP;
        by auto(DbTermP_Ord, DbTermP_Ind, DbTermP_Eats, OrdP_trans);
    }
    /// The parts of an `Eats` have its level.
    pub DbTermP_parts: {DbTermP n (Q_Eats x y)} |- DbTermP n x AND DbTermP n y
        by invert(DbTermP, HPair_not_OrdP);

    ShapeP_OrdP: {ShapeP h n b} |- OrdP n proof {
        induct on ShapeP;
        by auto(DbTermP_OrdP, OrdP_Mem);
    }
    ShapeP_mono: {ShapeP h m b, OrdP n, m IN n} |- ShapeP h n b proof {
        induct on ShapeP generalizing n;
        case Mem(m, t, u) by auto(ShapeP_Mem, DbTermP_mono);
        case Eq(m, t, u) by auto(ShapeP_Eq, DbTermP_mono);
        case Ex(h, m, a) by auto(ShapeP_Ex, OrdP_SUCC(x ::= n), SUCC_Mem_SUCC(x ::= m, y ::= n));
        by auto(ShapeP_Disj, ShapeP_Neg);
    }

    // The rules again, with the shape hidden.
    /// The level of a formula is an ordinal.
    pub DbFormP_OrdP: {DbFormP n b} |- OrdP n by auto(DbFormP, ShapeP_OrdP);
    /// A formula of one level has every higher level.
    pub DbFormP_mono: {DbFormP m b, OrdP n, m IN n} |- DbFormP n b by auto(DbFormP, ShapeP_mono);
    /// A membership has the level of its terms.
    pub DbFormP_Mem: {DbTermP n t, DbTermP n u} |- DbFormP n (Q_Mem t u)
        by auto(DbFormP, ShapeP_Mem);
    /// An equation has the level of its terms.
    pub DbFormP_Eq: {DbTermP n t, DbTermP n u} |- DbFormP n (Q_Eq t u) by auto(DbFormP, ShapeP_Eq);
    /// A disjunction has the level of its parts.
    pub DbFormP_Disj: {DbFormP n a, DbFormP n b} |- DbFormP n (Q_Disj a b)
        by auto(DbFormP, ShapeP_Disj);
    /// Negation keeps the level.
    pub DbFormP_Neg: {DbFormP n a} |- DbFormP n (Q_Neg a) by auto(DbFormP, ShapeP_Neg);
    /// A quantifier lowers the level by one.
    pub DbFormP_Ex: {DbFormP (SUCC n) a} |- DbFormP n (Q_Ex a) by auto(DbFormP, ShapeP_Ex);

    // Their converses.
    /// The terms of a membership have its level.
    pub DbFormP_Mem_parts: {DbFormP n (Q_Mem t u)} |- DbTermP n t AND DbTermP n u by parts;
    /// The terms of an equation have its level.
    pub DbFormP_Eq_parts: {DbFormP n (Q_Eq t u)} |- DbTermP n t AND DbTermP n u by parts;
    /// The parts of a disjunction have its level.
    pub DbFormP_Disj_parts: {DbFormP n (Q_Disj a b)} |- DbFormP n a AND DbFormP n b by parts;
    /// What is negated has the level of the negation.
    pub DbFormP_Neg_part: {DbFormP n (Q_Neg a)} |- DbFormP n a by parts;
    /// The body of a quantifier is one level higher.
    pub DbFormP_Ex_part: {DbFormP n (Q_Ex a)} |- DbFormP (SUCC n) a by parts;
}
