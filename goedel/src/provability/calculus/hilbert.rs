//! The coded calculus as a Hilbert system: its axioms, its rules, and their first consequences.

use hf_core::proof::Theorem;

use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::predicates::*;
use crate::provability::PfP_implies_ModPon_PfP;
use crate::provability::definition::*;
use crate::sets::OrdP_linear;

nominal_primrec! {
    /// `a` is the code of a formula, and of a theorem of HF.
    pub ThmP a = DbFormP Zero a AND PfP a;
}

/// A connective makes a formula just if its parts are formulas.
pub(super) static CONNECTIVES: [&Theorem; 4] =
    [&DbFormP_Disj, &DbFormP_Neg, &DbFormP_Disj_parts, &DbFormP_Neg_part];

theorem! {
    // `AxiomP` accepts the axioms.
    /// Each of the five sentential schemes is an axiom, for any formulas.
    pub AxiomP_sentential: {DbFormP Zero a, DbFormP Zero b, DbFormP Zero c,
        p EQ Q_Imp a a OR
        p EQ Q_Imp a (Q_Disj a b) OR
        p EQ Q_Imp (Q_Disj a a) a OR
        p EQ Q_Imp (Q_Disj a (Q_Disj b c)) (Q_Disj (Q_Disj a b) c) OR
        p EQ Q_Imp (Q_Disj c a) (Q_Imp (Q_Imp c b) (Q_Disj a b))} |- AxiomP p
    proof {
        suffices SentP p by auto(AxiomP);
        unfold SentP;
        witness a, b, c;
        by auto(DbFormP_FormP);
    }
    /// So are the equality axioms, HF1 and HF2.
    pub(crate) AxiomP_single: {Equality_axP p OR HF_axP p} |- AxiomP p by auto(AxiomP);
    /// `A(x ::= u) IMP Ex x A` is an axiom, where `b` is the body of the quantifier.
    pub AxiomP_Special: {OpenP Zero u b r} |- AxiomP (Q_Imp r (Q_Ex b)) proof {
        obtain v where FreshP v b by rule(FreshP_exists);
        obtain a where TermP u AND AbstFormP v Zero a b AND SubstFormP v u a r AND DbFormP Zero a
            by auto(OpenP);
        suffices Special_axP (Q_Imp r (Q_Ex b)) by auto(AxiomP);
        unfold Special_axP;
        witness v, a, b, u, r;
        by auto(DbFormP_FormP, FreshP_VarP);
    }
    /// Induction on the variable `v` is an axiom, with `w` for the new member. `b` is the body of
    /// the motive, and `c` and `d` are those of the step's two quantifiers.
    pub AxiomP_Induction: {
        FreshP v (HPair b c), FreshP w (HPair v (HPair r d)),
        OpenP Zero v b r, OpenP Zero Zero b r0, OpenP Zero w b rw, OpenP Zero (Q_Eats v w) b rvw,
        OpenP Zero v c (Q_All d), OpenP Zero w d (Q_Imp r (Q_Imp rw rvw)),
    } |- AxiomP (Q_Imp r0 (Q_Imp (Q_All c) (Q_All b))) proof {
        have FreshP v b AND FreshP v c AND FreshP w v AND FreshP w r AND FreshP w d
            by auto(FreshP_HPair);
        have v NEQ w by auto(FreshP_VarP, VarP, OrdP_linear(x ::= v, y ::= w));
        have VarNonOccFormP w r by auto(OpenP_parts, VarNonOccFormP_fresh);
        suffices Induction_axP (Q_Imp r0 (Q_Imp (Q_All c) (Q_All b))) by auto(AxiomP);
        unfold Induction_axP;
        witness v, w, r, r0, rw, rvw, d, c, b;
        by auto(OpenP_AbstFormP, OpenP_SubstFormP);
    }

    // The primitive rules.
    /// An axiom is a theorem.
    pub ThmP_Axiom: {DbFormP Zero p, AxiomP p} |- ThmP p by auto(ThmP, PfP_Axiom);
    /// A theorem is a formula.
    pub ThmP_formula: {ThmP a} |- DbFormP Zero a by auto(ThmP);
    /// Modus ponens.
    pub ThmP_MP: {ThmP (Q_Imp a b), ThmP a} |- ThmP b
        by auto(ThmP, PfP_implies_ModPon_PfP, DbFormP_Disj_parts);
    /// The existential rule: `Ex v A IMP C` from `A IMP C`, where `v` is not free in C.
    pub ThmP_Exists:
        {ThmP (Q_Imp r c), AbstFormP v Zero r b, VarNonOccFormP v c, DbFormP Zero (Q_Ex b)}
        |- ThmP (Q_Imp (Q_Ex b) c)
    proof {
        have ExistsP (Q_Imp r c) (Q_Imp (Q_Ex b) c) proof {
            unfold ExistsP;
            witness r, b, c, v;
            by auto(ThmP, DbFormP_FormP, CONNECTIVES);
        }
        by auto(ThmP, PfP_Exists, CONNECTIVES);
    }

    // The five sentential axioms.
    /// The axiom `A IMP A`.
    pub ThmP_Ident: {DbFormP Zero a} |- ThmP (Q_Imp a a)
        by auto(
            ThmP_Axiom, CONNECTIVES, AxiomP_sentential(a ::= a, b ::= a, c ::= a, p ::= Q_Imp a a),
        );
    /// The axiom `A IMP A OR B`.
    pub ThmP_DisjI1: {DbFormP Zero (Q_Disj a b)} |- ThmP (Q_Imp a (Q_Disj a b))
        by auto(
            ThmP_Axiom, CONNECTIVES,
            AxiomP_sentential(a ::= a, b ::= b, c ::= a, p ::= Q_Imp a (Q_Disj a b)),
        );
    /// The axiom `A OR A IMP A`.
    pub ThmP_DisjCont: {DbFormP Zero a} |- ThmP (Q_Imp (Q_Disj a a) a)
        by auto(
            ThmP_Axiom, CONNECTIVES,
            AxiomP_sentential(a ::= a, b ::= a, c ::= a, p ::= Q_Imp (Q_Disj a a) a),
        );
    /// The axiom `A OR (B OR C) IMP (A OR B) OR C`.
    pub ThmP_DisjAssoc: {DbFormP Zero (Q_Disj a (Q_Disj b c))}
        |- ThmP (Q_Imp (Q_Disj a (Q_Disj b c)) (Q_Disj (Q_Disj a b) c))
        by auto(ThmP_Axiom, CONNECTIVES, AxiomP_sentential(a ::= a, b ::= b, c ::= c,
            p ::= Q_Imp (Q_Disj a (Q_Disj b c)) (Q_Disj (Q_Disj a b) c)));
    /// The axiom `C OR A IMP (C IMP B) IMP A OR B`.
    pub ThmP_DisjConj: {DbFormP Zero (Q_Disj c a), DbFormP Zero (Q_Imp c b)}
        |- ThmP (Q_Imp (Q_Disj c a) (Q_Imp (Q_Imp c b) (Q_Disj a b)))
        by auto(ThmP_Axiom, CONNECTIVES, AxiomP_sentential(a ::= a, b ::= b, c ::= c,
            p ::= Q_Imp (Q_Disj c a) (Q_Imp (Q_Imp c b) (Q_Disj a b))));

    // What can be done to a disjunction with no deduction theorem.
    /// `A OR B`, from A.
    pub ThmP_expand: {ThmP a, DbFormP Zero b} |- ThmP (Q_Disj a b)
        by auto(ThmP_DisjI1(a ::= a, b ::= b), ThmP_MP, ThmP_formula, DbFormP_Disj);
    /// A, from `A OR A`.
    pub ThmP_contract: {ThmP (Q_Disj a a)} |- ThmP a
        by auto(ThmP_DisjCont(a ::= a), ThmP_MP, ThmP_formula, DbFormP_Disj_parts);
    /// `(A OR B) OR C`, from `A OR (B OR C)`.
    pub ThmP_assoc: {ThmP (Q_Disj a (Q_Disj b c))} |- ThmP (Q_Disj (Q_Disj a b) c)
        by auto(ThmP_DisjAssoc(a ::= a, b ::= b, c ::= c), ThmP_MP, ThmP_formula);
    /// `A OR B`, from `C OR A` and `C IMP B`.
    pub ThmP_cut: {ThmP (Q_Disj c a), ThmP (Q_Imp c b)} |- ThmP (Q_Disj a b)
        by auto(ThmP_DisjConj(a ::= a, b ::= b, c ::= c), ThmP_MP, ThmP_formula);
    /// `B OR A`, from `A OR B`.
    pub ThmP_swap: {ThmP (Q_Disj a b)} |- ThmP (Q_Disj b a)
        by auto(ThmP_Ident(a ::= a), ThmP_cut, ThmP_formula, DbFormP_Disj_parts);
    /// `C OR (A OR B)`, from `A OR (B OR C)`.
    pub ThmP_rotate: {ThmP (Q_Disj a (Q_Disj b c))} |- ThmP (Q_Disj c (Q_Disj a b))
        by auto(ThmP_assoc(a ::= a, b ::= b, c ::= c), ThmP_swap);

    /// Generalisation on a particular variable, which the single axioms need in D1.
    pub(crate) ThmP_All:
        {ThmP r, AbstFormP v Zero r b, DbFormP Zero (Q_All b), VarP v,
        SubstFormP v Zero (Q_All b) (Q_All b)} |- ThmP (Q_All b)
    proof {
        have ThmP (Q_Disj (Q_Neg (Q_Neg r)) (Q_Neg r))
            by auto(ThmP_Ident(a ::= Q_Neg r), ThmP_formula, DbFormP_Neg);
        have ThmP (Q_Imp r (Q_Neg (Q_Neg r))) by auto(ThmP_swap);
        have ThmP (Q_Imp (Q_Neg r) (Q_All b)) by auto(ThmP_MP, ThmP_expand);
        have ThmP (Q_Imp (Q_Ex (Q_Neg b)) (Q_All b)) by auto(
            ThmP_Exists(r ::= Q_Neg r, c ::= Q_All b, v ::= v, b ::= Q_Neg b),
            AbstFormP_Neg, VarNonOccFormP, DbFormP_FormP, DbFormP_Neg_part,
        );
        by rule(ThmP_contract);
    }
}
