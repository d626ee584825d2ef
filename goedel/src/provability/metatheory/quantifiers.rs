//! The rules for `Ex`, inside `PfP`, for a quantifier that comes of abstracting a variable.

use crate::coded_syntax::de_bruijn::SubstFormP_same;
use crate::coded_syntax::metatheory::SubstFormP_exists;
use crate::coded_syntax::predicates::*;
use crate::provability::lifting::*;
use crate::provability::*;

theorem! {
    /// An instance implies the existential formula.
    pub PfP_Special: {FormP a, AbstFormP v Zero a b, SubstFormP v u a s} |- PfP (Q_Imp s (Q_Ex b))
    proof {
        suffices Special_axP (Q_Imp s (Q_Ex b)) by auto(PfP_Axiom, AxiomP);
        unfold Special_axP;
        witness v, a, b, u, s;
        have VarP v AND TermP u by syntax;
        by auto;
    }
    /// So does the formula itself.
    pub PfP_Ex_intro: {FormP a, AbstFormP v Zero a b} |- PfP (Q_Imp a (Q_Ex b)) proof {
        have VarP v by syntax;
        have TermP v by syntax;
        obtain s where SubstFormP v v a s by rule(SubstFormP_exists(v ::= v, u ::= v));
        by auto(PfP_Special, SubstFormP_same);
    }
    /// The existential rule.
    pub PfP_Ex_elim: {PfP (Q_Imp a y), AbstFormP v Zero a b, SubstFormP v Zero y y}
        |- PfP (Q_Imp (Q_Ex b) y)
    proof {
        suffices ExistsP (Q_Imp a y) (Q_Imp (Q_Ex b) y) by rule(PfP_Exists);
        unfold ExistsP;
        witness a, b, y, v;
        have FormP a AND VarNonOccFormP v y by syntax;
        by auto;
    }
    /// The same, under an assumption from which the variable is absent.
    pub PfP_Ex_elim_under: {PfP (Q_Imp e (Q_Imp a y)), AbstFormP v Zero a b, SubstFormP v Zero e e,
        SubstFormP v Zero y y} |- PfP (Q_Imp e (Q_Imp (Q_Ex b) y))
    proof {
        have PfP (Q_Imp a (Q_Imp e y)) by connectives;
        have SubstFormP v Zero (Q_Imp e y) (Q_Imp e y) by syntax;
        have PfP (Q_Imp (Q_Ex b) (Q_Imp e y)) by rule(PfP_Ex_elim);
        by connectives;
    }
    /// `Ex` is monotone, under such an assumption.
    pub PfP_Ex_mono: {PfP (Q_Imp e (Q_Imp a s)), AbstFormP v Zero a b, AbstFormP v Zero s r,
        SubstFormP v Zero e e} |- PfP (Q_Imp e (Q_Imp (Q_Ex b) (Q_Ex r)))
    proof {
        have PfP (Q_Imp e (Q_Imp a (Q_Ex r)))
            by connectives(PfP_Ex_intro(a ::= s, v ::= v, b ::= r));
        have SubstFormP v Zero (Q_Ex r) (Q_Ex r) by syntax;
        by rule(PfP_Ex_elim_under);
    }
}
