//! The deduction theorem.

use super::quantifiers::PfP_Ex_elim_under;
use crate::coded_syntax::metatheory::SentenceP;
use crate::coded_syntax::predicates::*;
use crate::provability::lifting::*;
use crate::provability::*;

theorem! {
    /// What provably follows from E is a theorem of HF + E.
    pub(crate) PfP_with_of_Imp: {PfP (Q_Imp e x)} |- PfP_with e x
        by auto(PfP_with_PfP(e ::= e), PfP_with_extra(e ::= e), PfP_with_implies_ModPon);

    /// For a sentence E, the converse.
    pub(crate) PfP_with_discharge: {SentenceP e, PfP_with e x} |- PfP (Q_Imp e x) proof {
        induct on PfP_with;
        case Axiom(y) proof {
            cases by auto(AxiomP_with, PfP_Axiom);
            case y EQ e proof { have PfP (Q_Imp e e) by connectives; by auto; }
            case PfP y by connectives;
        }
        case ModPon(x, y, z) proof {
            have PfP (Q_Imp e (Q_Imp x z)) by auto(ModPonP);
            by connectives;
        }
        case Exists(p, q) proof {
            obtain a b y v where VarNonOccFormP v y AND AbstFormP v Zero a b AND p EQ Q_Imp a y AND
                q EQ Q_Imp (Q_Ex b) y
                by auto(ExistsP);
            have SubstFormP v Zero e e AND SubstFormP v Zero y y by syntax;
            by auto(PfP_Ex_elim_under(e ::= e, a ::= a, b ::= b, y ::= y, v ::= v));
        }
        case Subst(p, q) proof {
            obtain v u where SubstFormP v u p q by auto(SubstP);
            have SubstFormP v u (Q_Imp e p) (Q_Imp e q) by syntax;
            by auto(PfP_Subst, SubstP);
        }
    }

    /// The deduction theorem: the theorems of HF + E are what provably follows from E.
    pub PfP_with_deduction: {SentenceP e} |- PfP_with e x IFF PfP (Q_Imp e x)
        by auto(PfP_with_of_Imp, PfP_with_discharge);
}
