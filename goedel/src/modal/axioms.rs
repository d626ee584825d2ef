//! The axioms and the rule of GL hold of `PfP`, for all sentences.

use hf_core::{Result, Thm};

use super::boxes::*;
use crate::coded_syntax::metatheory::SentenceP;
use crate::coded_syntax::predicates::{FormP, Q_Imp};
use crate::modal::gl::{Modal, Prover};
use crate::provability::PfP;
use crate::provability::metatheory::PfP_FormP;

fn by_gl(a: Modal) -> Result<Thm> {
    Prover::new().prove(a)?.derive()
}

theorem! {
    /// The box of a formula is a sentence.
    pub SentenceP_Box: {FormP x} |- SentenceP (Box x) by auto(Box, BoxP_SentenceP);
    /// Necessitation.
    pub Box_necessitation: {PfP x} |- PfP (Box x) by auto(Box, PfP_FormP, BoxP_provable);
    /// The axiom K.
    pub Box_K: {SentenceP x, SentenceP y} |- PfP (Q_Imp (Box (Q_Imp x y)) (Q_Imp (Box x) (Box y)))
        by { by_gl(modal!([](x -> y) -> []x -> []y)) }
    /// The axiom 4.
    pub Box_4: {SentenceP x} |- PfP (Q_Imp (Box x) (Box (Box x))) by { by_gl(modal!([]x -> [][]x)) }
    /// Löb's axiom.
    pub Box_L: {SentenceP x} |- PfP (Q_Imp (Box (Q_Imp (Box x) x)) (Box x))
        by { by_gl(modal!([]([]x -> x) -> []x)) }
}
