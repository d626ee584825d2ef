//! Löb's theorem, for every finite extension of HF.

use super::Loeb_all;
use crate::coded_syntax::metatheory::SentenceP;
use crate::coded_syntax::predicates::*;
use crate::provability::lifting::*;
use crate::provability::metatheory::{PfP_with_discharge, PfP_with_of_Imp};
use crate::provability::*;

theorem! {
    /// Löb's theorem for HF + E. It is that for HF, at the sentence `E IMP A`.
    pub Loeb_with: {SentenceP e, QuoteP e d, SentenceP a, QuoteP a c,
        PfP_with e (Q_Imp (vquot (PfP_with d c)) a)} |- PfP_with e a
    proof {
        have PfP (Q_Imp e (Q_Imp (vquot (PfP_with d c)) a)) by rule(PfP_with_discharge);
        have PfP (Q_Imp (vquot (PfP (Q_Imp d c))) (Q_Imp e a))
            by lift(PfP_with_of_Imp(e ::= e, x ::= a));
        show PfP_with e a by connectives(Loeb_all(a ::= Q_Imp e a, c ::= vquot (Q_Imp d c)));
    }
}
