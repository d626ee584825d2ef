//! Opening a binder: putting a term for the outermost index.
//!
//! `OpenP Zero u b r` says that `r` is the instance of `Q_Ex b` at the term `u`. It is defined by
//! abstraction and substitution, as the axioms need, and obeys rules that mention neither.

use super::abstraction::*;
use super::fresh::*;
use super::levels::*;
use crate::coded_syntax::predicates::*;
use crate::sets::*;

nominal_primrec! {
    /// `r` is the term `t` with `u` for the index `n`, by way of any fresh variable.
    pub OpenTermP n u t r = TermP u AND DbTermP (SUCC n) t AND DbTermP n r AND
        All v (FreshP v t IMP Ex a (StTermP v (Q_Ind n) a t AND StTermP v u a r AND DbTermP n a));
    /// `r` is the formula `b` with `u` for the index `n`, by way of any fresh variable.
    pub OpenP n u b r = TermP u AND DbFormP (SUCC n) b AND DbFormP n r AND
        All v (FreshP v b IMP Ex a (AbstFormP v n a b AND SubstFormP v u a r AND DbFormP n a));
}

theorem! {
    // Opening goes by recursion on the code, and skips any part that lacks the index.
    /// Opening leaves a term that lacks the index.
    pub OpenTermP_skip: {TermP u, DbTermP n t} |- OpenTermP n u t t
        by auto(
            OpenTermP, DbTermP_OrdP, OrdP_SUCC, DbTermP_mono, StTermP_fresh(u ::= u),
            StTermP_fresh(u ::= Q_Ind n),
        );
    /// Opening replaces the index.
    pub OpenTermP_Ind: {TermP u, OrdP n} |- OpenTermP n u (Q_Ind n) u proof {
        have All v (FreshP v (Q_Ind n) IMP StTermP v (Q_Ind n) v (Q_Ind n) AND StTermP v u v u
            AND DbTermP n v)
            by auto(StTermP_Var, FreshP_VarP, FreshP_TermP, DbTermP_of_TermP);
        by auto(OpenTermP, DbTermP_of_TermP, DbTermP_Ind, OrdP_SUCC);
    }
    /// Opening goes through `Eats`.
    pub OpenTermP_Eats: {OpenTermP n u s p, OpenTermP n u t r}
        |- OpenTermP n u (Q_Eats s t) (Q_Eats p r)
        by auto(OpenTermP, FreshP_HPair, DbTermP_Eats, StTermP_Eats);
    /// Opening goes through a pair.
    pub OpenTermP_HPair: {OpenTermP n u s p, OpenTermP n u t r}
        |- OpenTermP n u (Q_HPair s t) (Q_HPair p r)
    proof {
        have OpenTermP n u Zero Zero proof {
            have TermP u AND DbTermP n r by auto(OpenTermP);
            by auto(OpenTermP_skip, DbTermP_Ord, DbTermP_OrdP, OrdP_Zero);
        }
        by auto(OpenTermP_Eats);
    }

    /// Opening leaves a formula that lacks the index.
    pub OpenP_skip: {TermP u, DbFormP n b} |- OpenP n u b b
        by auto(OpenP, DbFormP_OrdP, OrdP_SUCC, DbFormP_mono, DbFormP_fresh);
    /// Opening a membership opens its terms.
    pub OpenP_Mem: {OpenTermP n u s p, OpenTermP n u t r} |- OpenP n u (Q_Mem s t) (Q_Mem p r)
        by auto(
            OpenP, OpenTermP, FreshP_HPair, DbFormP_Mem, AbstFormP_Mem, SubstFormP_Mem,
            DbTermP_OrdP,
        );
    /// Opening an equation opens its terms.
    pub OpenP_Eq: {OpenTermP n u s p, OpenTermP n u t r} |- OpenP n u (Q_Eq s t) (Q_Eq p r)
        by auto(
            OpenP, OpenTermP, FreshP_HPair, DbFormP_Eq, AbstFormP_Eq, SubstFormP_Eq, DbTermP_OrdP,
        );
    /// Opening goes through a disjunction.
    pub OpenP_Disj: {OpenP n u a p, OpenP n u b r} |- OpenP n u (Q_Disj a b) (Q_Disj p r)
        by auto(OpenP, FreshP_HPair, DbFormP_Disj, AbstFormP_Disj, SubstFormP_Disj);
    /// Opening goes through a negation.
    pub OpenP_Neg: {OpenP n u b r} |- OpenP n u (Q_Neg b) (Q_Neg r)
        by auto(OpenP, FreshP_HPair, DbFormP_Neg, AbstFormP_Neg, SubstFormP_Neg);
    /// Under a quantifier, the index to replace is one higher.
    pub OpenP_Ex: {OpenP (SUCC n) u b r} |- OpenP n u (Q_Ex b) (Q_Ex r)
        by auto(OpenP, FreshP_HPair, DbFormP_Ex, AbstFormP_Ex, SubstFormP_Ex);

    /// An instance is a formula, and so is the existential formula that it comes from.
    pub OpenP_parts: {OpenP Zero u b r} |- DbFormP Zero r AND DbFormP Zero (Q_Ex b)
        by auto(OpenP, DbFormP_Ex);

    /// To put a variable for itself changes no term.
    pub StTermP_same: {StTermP v v x y} |- x EQ y proof {
        induct on StTermP;
        by auto;
    }
    /// To put a variable for itself changes no formula.
    pub SubstFormP_same: {SubstFormP v v x y} |- x EQ y proof {
        induct on SubstFormP;
        by auto(SubstAtomicP, SubstTermP, StTermP_same);
    }
    /// Abstraction undoes opening with a fresh variable.
    pub OpenP_AbstFormP: {OpenP n v b r, FreshP v b} |- AbstFormP v n r b
        by auto(OpenP, SubstFormP_same);

    DbTermP_not_Ind: |- Neg (DbTermP n (Q_Ind n)) proof {
        assume _;
        by invert(DbTermP, HPair_not_OrdP, Mem_irrefl);
    }
    StTermP_inject: {StTermP v (Q_Ind n) x t, StTermP v (Q_Ind n) y t, DbTermP n x, DbTermP n y}
        |- y EQ x
        by unique(DbTermP_not_Ind, DbTermP_parts, IndP, HPair_not_OrdP);
    /// Formulas with the same abstraction over a variable are the same.
    pub AbstFormP_inject: {AbstFormP v n x b, AbstFormP v n y b, DbFormP n x, DbFormP n y} |- y EQ x
        by unique(
            AbstAtomicP, AbstTermP, StTermP_inject, DbFormP_Mem_parts, DbFormP_Eq_parts,
            DbFormP_Disj_parts, DbFormP_Neg_part, DbFormP_Ex_part,
        );
    /// Opening with a term is opening with a fresh variable, and substituting for that.
    pub OpenP_SubstFormP: {OpenP n v b a, FreshP v b, OpenP n u b r} |- SubstFormP v u a r proof {
        have AbstFormP v n a b by rule(OpenP_AbstFormP);
        by auto(OpenP, AbstFormP_inject);
    }
}
