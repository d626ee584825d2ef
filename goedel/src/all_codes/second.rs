//! The second incompleteness theorem, for every finite extension of HF.

use crate::coded_syntax::metatheory::SentenceP;
use crate::coded_syntax::predicates::*;
use crate::incompleteness::metatheory::Loeb_with;
use crate::provability::lifting::*;
use crate::provability::*;

theorem! {
    /// What the pseudo-code in [`Loeb_all`](super::Loeb_all) is, for a statement file, which has to spell it out.
    pub vquot_PfP: {ConstP c} |- SubstFormP (quot i) c (quot (PfP i)) (vquot (PfP c)) by syntax;
    /// What the pseudo-code in [`Goedel_II_all`] is, for a statement file, which has to spell it out.
    pub vquot_Con_with: {ConstP c} |- SubstFormP (quot i) c
        (quot (Neg (PfP_with i (quot Fls)))) (vquot (Neg (PfP_with c (quot Fls))))
        by syntax;

    /// The second incompleteness theorem: if HF + E proves that it is consistent, then it is not.
    pub Goedel_II_all: {SentenceP e, QuoteP e c, PfP_with e (vquot (Neg (PfP_with c (quot Fls))))}
        |- PfP_with e (quot Fls)
    proof {
        have PfP_with e (vquot (PfP_with c (quot Fls) IMP Fls)) by connectives;
        show PfP_with e (quot Fls)
            by connectives(Loeb_with(e ::= e, d ::= c, a ::= quot Fls, c ::= quot (quot Fls)));
    }
}
