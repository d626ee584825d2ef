//! Codes of axioms, of inferences and of proofs (§4.4).

use hf_core::{Axiom, Result, Tm};

use crate::coded_syntax::predicates::{
    AbstFormP, FormP, Q_All, Q_Imp, SubstFormP, TermP, VarNonOccFormP, VarP,
};

/// The code of one of the kernel's own axioms.
fn code(axiom: Axiom) -> Result<Tm> {
    Ok(axiom.formula()?.quot()?)
}

nominal_primrec! {
    /// `p` is an instance of one of the five sentential schemes.
    pub SentP p = Ex x (Ex y (Ex z (FormP x AND FormP y AND FormP z AND (
        p EQ Q_Imp x x OR
        p EQ Q_Imp x (Q_Disj x y) OR
        p EQ Q_Imp (Q_Disj x x) x OR
        p EQ Q_Imp (Q_Disj x (Q_Disj y z)) (Q_Disj (Q_Disj x y) z) OR
        p EQ Q_Imp (Q_Disj z x) (Q_Imp (Q_Imp z y) (Q_Disj x y))))));

    /// `p` is one of the four equality axioms.
    pub Equality_axP p =
        p EQ {code(Axiom::Refl)?} OR p EQ {code(Axiom::EqCong)?} OR
        p EQ {code(Axiom::MemCong)?} OR p EQ {code(Axiom::EatsCong)?};

    /// `p` is HF1 or HF2.
    pub HF_axP p = p EQ {code(Axiom::Hf1)?} OR p EQ {code(Axiom::Hf2)?};

    /// `p` is `A(v ::= y) IMP Ex v A`, where `x` is A.
    pub Special_axP p = Ex v (Ex x (Ex ax (Ex y (Ex sx (
        FormP x AND VarP v AND TermP y AND AbstFormP v Zero x ax AND SubstFormP v y x sx AND
        p EQ Q_Imp sx (Q_Ex ax))))));

    /// `p` is the induction axiom for the formula `x`, on the variable `v` with `w` for the new
    /// member.
    pub Induction_axP p = Ex v (Ex w (Ex x (Ex x0 (Ex xw (Ex xvw (Ex allw (Ex allvw (Ex ax (
        v NEQ w AND VarNonOccFormP w x AND
        SubstFormP v Zero x x0 AND SubstFormP v w x xw AND SubstFormP v (Q_Eats v w) x xvw AND
        AbstFormP w Zero (Q_Imp x (Q_Imp xw xvw)) allw AND AbstFormP v Zero (Q_All allw) allvw AND
        AbstFormP v Zero x ax AND
        p EQ Q_Imp x0 (Q_Imp (Q_All allvw) (Q_All ax)))))))))));

    /// `p` is an axiom of HF.
    pub AxiomP p = SentP p OR Equality_axP p OR HF_axP p OR Special_axP p OR Induction_axP p;

    /// `z` follows from `x` and `y` by modus ponens.
    pub ModPonP x y z = y EQ Q_Imp x z;

    /// `q` is `Ex v A IMP B` and `p` is `A IMP B`, where `v` is not free in B.
    pub ExistsP p q = Ex x (Ex ax (Ex y (Ex v (
        FormP x AND VarNonOccFormP v y AND AbstFormP v Zero x ax AND
        p EQ Q_Imp x y AND q EQ Q_Imp (Q_Ex ax) y))));

    /// `q` is `p` with a term in place of a variable.
    pub SubstP p q = Ex v (Ex u (SubstFormP v u p q));
}

inductive! {
    /// `y` is the code of a theorem of HF.
    pub PfP y via PrfP s k y {
        /// An axiom.
        PfP_Axiom: {AxiomP y} |- PfP y;
        /// Modus ponens.
        PfP_ModPon: {PfP x, PfP y, ModPonP x y z} |- PfP z;
        /// The existential rule.
        PfP_Exists: {PfP p, ExistsP p q} |- PfP q;
        /// Substitution.
        PfP_Subst: {PfP p, SubstP p q} |- PfP q;
    }
}

nominal_primrec! {
    /// `p` is an axiom of HF + E, where `e` is the code of E: the paper's `extra_axiom`.
    pub AxiomP_with e p = p EQ e OR AxiomP p;
}

inductive! {
    /// `y` is the code of a theorem of HF + E, where `e` is the code of E.
    pub PfP_with e y for e via PrfP_with e s k y {
        /// An axiom.
        PfP_with_Axiom: {AxiomP_with e y} |- PfP_with e y;
        /// Modus ponens.
        PfP_with_ModPon: {PfP_with e x, PfP_with e y, ModPonP x y z} |- PfP_with e z;
        /// The existential rule.
        PfP_with_Exists: {PfP_with e p, ExistsP p q} |- PfP_with e q;
        /// Substitution.
        PfP_with_Subst: {PfP_with e p, SubstP p q} |- PfP_with e q;
    }
}
