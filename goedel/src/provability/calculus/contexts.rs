//! Provability from assumptions, which gives the coded calculus its deduction theorem.

use super::hilbert::*;
use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::predicates::*;
use crate::provability::definition::*;

nominal_primrec! {
    /// `a` follows from some assumptions. The context `g` is the disjunction of their negations.
    pub DerP g a = ThmP (Q_Disj g a);
}

theorem! {
    /// A context is a formula, and so is whatever follows in it.
    pub DerP_formulas: {DerP g a} |- DbFormP Zero g AND DbFormP Zero a
        by auto(DerP, ThmP, DbFormP_Disj_parts);
    /// A theorem follows in any context.
    pub DerP_ThmP: {DbFormP Zero g, ThmP a} |- DerP g a
        by auto(DerP, ThmP_expand(a ::= a, b ::= g), ThmP_swap);
    /// What follows in itself as the context, and so from its own negation, is a theorem.
    pub DerP_PfP: {DerP a a} |- PfP a by auto(DerP, ThmP_contract(a ::= a), ThmP);

    // The kernel's rules, in a context.
    /// A context with one more assumption is a formula.
    pub(crate) DbFormP_context: {DbFormP Zero g, DbFormP Zero a}
        |- DbFormP Zero (Q_Disj g (Q_Neg a))
        by auto(DbFormP_Disj, DbFormP_Neg);
    /// The newest assumption follows.
    pub DerP_assume: {DbFormP Zero g, DbFormP Zero a} |- DerP (Q_Disj g (Q_Neg a)) a
        by auto(DerP, ThmP_Ident(a ::= a), DerP_ThmP(g ::= g, a ::= Q_Imp a a), ThmP_assoc);
    /// What follows still does with one more assumption.
    pub DerP_weaken: {DerP g b, DbFormP Zero a} |- DerP (Q_Disj g (Q_Neg a)) b proof {
        have ThmP (Q_Imp g (Q_Disj g (Q_Neg a))) by auto(ThmP_DisjI1, DerP_formulas, CONNECTIVES);
        have ThmP (Q_Disj b (Q_Disj g (Q_Neg a))) by auto(DerP, ThmP_cut);
        by auto(DerP, ThmP_swap);
    }
    /// The deduction theorem: `A IMP B` follows, if B does with the assumption A.
    pub DerP_discharge: {DerP (Q_Disj g (Q_Neg a)) b} |- DerP g (Q_Imp a b) proof {
        have ThmP (Q_Disj b (Q_Disj g (Q_Neg a))) by auto(DerP, ThmP_swap);
        have ThmP (Q_Disj (Q_Neg a) (Q_Disj b g)) by rule(ThmP_rotate);
        unfold DerP;
        by rule(ThmP_rotate);
    }
    DerP_Imp_rotate: {DerP g (Q_Imp a b)} |- ThmP (Q_Imp a (Q_Disj b g)) proof {
        have ThmP (Q_Disj b (Q_Disj g (Q_Neg a))) by auto(DerP, ThmP_rotate);
        by rule(ThmP_rotate);
    }
    /// Modus ponens.
    pub DerP_MP: {DerP g (Q_Imp a b), DerP g a} |- DerP g b proof {
        have ThmP (Q_Disj a g) by auto(DerP, ThmP_swap);
        have ThmP (Q_Disj g (Q_Disj b g))
            by auto(DerP_Imp_rotate(g ::= g, a ::= a, b ::= b), ThmP_cut);
        have ThmP (Q_Disj g (Q_Disj g b)) by rule(ThmP_rotate);
        have ThmP (Q_Imp g (Q_Disj g b)) by auto(ThmP_DisjI1, ThmP_formula, DbFormP_Disj_parts);
        have ThmP (Q_Disj (Q_Disj g b) (Q_Disj g b)) by rule(ThmP_cut);
        unfold DerP;
        by rule(ThmP_contract);
    }
    /// The existential rule: `Ex v A IMP C` from `A IMP C`, where `r` is A and `b` is the
    /// quantifier's body. The variable is chosen after the context, so the context is no obstacle.
    pub DerP_Exists: {FreshP v (HPair b (HPair c g)), OpenP Zero v b r, DerP g (Q_Imp r c)}
        |- DerP g (Q_Imp (Q_Ex b) c)
    proof {
        have FreshP v b AND FreshP v c AND FreshP v g by auto(FreshP_HPair);
        have ThmP (Q_Imp r (Q_Disj c g)) by rule(DerP_Imp_rotate);
        have VarNonOccFormP v (Q_Disj c g) proof {
            have DbFormP Zero c AND DbFormP Zero g by auto(DerP_formulas, DbFormP_Disj_parts);
            have VarNonOccFormP v c AND VarNonOccFormP v g by auto(VarNonOccFormP_fresh);
            by auto(VarNonOccFormP, FormP_Disj, SubstFormP_Disj);
        }
        have ThmP (Q_Imp (Q_Ex b) (Q_Disj c g)) by auto(ThmP_Exists, OpenP_AbstFormP, OpenP_parts);
        unfold DerP;
        by rule(ThmP_rotate);
    }

    /// An axiom follows in any context.
    pub DerP_Axiom: {DbFormP Zero g, DbFormP Zero p, AxiomP p} |- DerP g p
        by auto(DerP_ThmP, ThmP_Axiom);
    /// The axiom `A IMP A`.
    pub DerP_Ident: {DbFormP Zero g, DbFormP Zero a} |- DerP g (Q_Imp a a)
        by auto(DerP_ThmP, ThmP_Ident);
    /// The axiom `A(x ::= u) IMP Ex x A`, where `b` is the body of the quantifier.
    pub DerP_Special: {DbFormP Zero g, OpenP Zero u b r} |- DerP g (Q_Imp r (Q_Ex b))
        by auto(DerP_Axiom, AxiomP_Special, OpenP_parts, CONNECTIVES);

    // The axioms as rules, which spares building the codes of their instances.
    /// `A OR B`, from A.
    pub DerP_expand: {DerP g a, DbFormP Zero b} |- DerP g (Q_Disj a b)
        by auto(ThmP_DisjI1(a ::= a, b ::= b), DerP_ThmP, DerP_MP, DerP_formulas, DbFormP_Disj);
    /// A, from `A OR A`.
    pub DerP_contract: {DerP g (Q_Disj a a)} |- DerP g a
        by auto(ThmP_DisjCont(a ::= a), DerP_ThmP, DerP_MP, DerP_formulas, DbFormP_Disj_parts);
    /// `A OR B`, from `C OR A` and `C IMP B`.
    pub DerP_resolve: {DerP g (Q_Disj c a), DerP g (Q_Imp c b)} |- DerP g (Q_Disj a b)
        by auto(ThmP_DisjConj(a ::= a, b ::= b, c ::= c), DerP_ThmP, DerP_MP, DerP_formulas);
    /// Any formula, from `Neg A` and A.
    pub DerP_explode: {DerP g (Q_Neg a), DerP g a, DbFormP Zero b} |- DerP g b
        by auto(DerP_expand(g ::= g, a ::= Q_Neg a, b ::= b), DerP_MP);
    /// `Ex x A`, from its instance at the term `u`.
    pub DerP_witness: {DerP g r, OpenP Zero u b r} |- DerP g (Q_Ex b)
        by auto(DerP_Special(g ::= g, u ::= u, b ::= b, r ::= r), DerP_MP, DerP_formulas);
    /// `A IMP B`, from B.
    pub DerP_idle: {DerP g b, DbFormP Zero a} |- DerP g (Q_Imp a b)
        by auto(DerP_weaken(g ::= g, a ::= a, b ::= b), DerP_discharge);
}
