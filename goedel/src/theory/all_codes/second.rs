//! Löb's theorem and the second incompleteness theorem, for every finite extension of HF.

use super::deduction::*;
use super::loeb::Loeb_all;
use super::sentences::SentenceP;
use crate::coded_syntax::predicates::*;
use crate::incompleteness::diagonal_variable;
use crate::lifting::*;
use crate::provability::*;

theorem! {
    /// What the pseudo-code in [`Loeb_all`] is, for a statement file, which has to spell it out.
    pub vquot_PfP: {ConstP c}
        |- SubstFormP (quot {diagonal_variable()}) c (quot (PfP {diagonal_variable()})) (vquot (PfP c))
        by syntax;
    /// The same for the one in [`Goedel_II_all`].
    pub vquot_Con_with: {ConstP c} |- SubstFormP (quot {diagonal_variable()}) c
        (quot (Neg (PfP_with {diagonal_variable()} (quot Fls))))
            (vquot (Neg (PfP_with c (quot Fls))))
        by syntax;

    /// Löb's theorem for HF + E. It is that for HF, at the sentence `E IMP A`.
    pub Loeb_with: {SentenceP e, QuoteP e d, SentenceP a, QuoteP a c,
        PfP_with e (Q_Imp (vquot (PfP_with d c)) a)} |- PfP_with e a
    proof {
        have PfP (Q_Imp e (Q_Imp (vquot (PfP_with d c)) a)) by rule(PfP_with_discharge);
        have PfP (Q_Imp (vquot (PfP (Q_Imp d c))) (Q_Imp e a))
            by lift(PfP_with_of_Imp(e ::= e, x ::= a));
        by connectives(Loeb_all(a ::= Q_Imp e a, c ::= vquot (Q_Imp d c)));
    }

    /// The second incompleteness theorem: if HF + E proves that it is consistent, then it is not.
    pub Goedel_II_all: {SentenceP e, QuoteP e c, PfP_with e (vquot (Neg (PfP_with c (quot Fls))))}
        |- PfP_with e (quot Fls)
    proof {
        have PfP_with e (vquot (PfP_with c (quot Fls) IMP Fls)) by connectives;
        by connectives(Loeb_with(e ::= e, d ::= c, a ::= quot Fls, c ::= quot (quot Fls)));
    }
}
