//! What is provable is a formula.

use hf_core::{Axiom, Result, Thm};

use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::instances::{prove_FormP, well_formed};
use crate::coded_syntax::metatheory::*;
use crate::coded_syntax::predicates::*;
use crate::provability::lifting::syntax;
use crate::provability::*;

const SINGLE_AXIOMS: [Axiom; 6] =
    [Axiom::Refl, Axiom::EqCong, Axiom::MemCong, Axiom::EatsCong, Axiom::Hf1, Axiom::Hf2];

/// `⊢ DbFormP Zero ⌈axiom⌉`.
fn is_formula(axiom: Axiom) -> Result<Thm> {
    well_formed(axiom.formula()?.quot()?)
}

theorem! {
    SentP_formula: {SentP p} |- DbFormP Zero p
        by auto(SentP, FormP_DbFormP, DbFormP_Disj, DbFormP_Neg);
    Special_axP_formula: {Special_axP p} |- DbFormP Zero p by auto(
        Special_axP, FormP_DbFormP, SubstFormP_level, AbstFormP_level, DbFormP_Ex, DbFormP_Disj,
        DbFormP_Neg,
    );
    Induction_axP_formula: {Induction_axP p} |- DbFormP Zero p proof {
        obtain v w x x0 xw xvw allw allvw ax where
            v NEQ w AND VarNonOccFormP w x AND
            SubstFormP v Zero x x0 AND SubstFormP v w x xw AND SubstFormP v (Q_Eats v w) x xvw AND
            AbstFormP w Zero (Q_Imp x (Q_Imp xw xvw)) allw
                AND AbstFormP v Zero (Q_All allw) allvw AND
            AbstFormP v Zero x ax AND p EQ Q_Imp x0 (Q_Imp (Q_All allvw) (Q_All ax))
            by { Thm::assume(fm!(Induction_axP p)).unfold() }
        have DbFormP Zero (Q_Imp x0 (Q_Imp (Q_All allvw) (Q_All ax))) by syntax;
        by auto;
    }
    single_formula: {Equality_axP p OR HF_axP p} |- DbFormP Zero p
        by auto(Equality_axP, HF_axP, SINGLE_AXIOMS.map(is_formula));
    AxiomP_formula: {AxiomP p} |- DbFormP Zero p
        by auto(AxiomP, SentP_formula, single_formula, Special_axP_formula, Induction_axP_formula);
    ExistsP_formula: {ExistsP p q} |- DbFormP Zero q by auto(
        ExistsP, VarNonOccFormP, FormP_DbFormP, AbstFormP_level, DbFormP_Ex, DbFormP_Disj,
        DbFormP_Neg,
    );

    /// What is provable from one more formula is a formula.
    pub PfP_with_FormP: {FormP e, PfP_with e x} |- FormP x proof {
        suffices DbFormP Zero x by rule(DbFormP_FormP);
        induct on PfP_with;
        case Axiom(y) by auto(AxiomP_with, AxiomP_formula, FormP_DbFormP);
        by auto(ModPonP, DbFormP_Disj_parts, ExistsP_formula, SubstP, SubstFormP_level);
    }
    /// What is provable is a formula.
    pub PfP_FormP: {PfP x} |- FormP x proof {
        have FormP (quot Fls) by { prove_FormP(try_tm!(quot Fls)?) }
        have PfP_with (quot Fls) x by rule(PfP_with_PfP);
        by rule(PfP_with_FormP);
    }
}
