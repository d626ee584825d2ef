//! □, as a function on codes.
//!
//! The code of a code has eight times its nodes, so no deep modal formula could be written out.
//! `Box x` only names the code, and the three derivability conditions are lemmas about that name.

use crate::coded_syntax::de_bruijn::DbFormP;
use crate::coded_syntax::metatheory::*;
use crate::coded_syntax::predicates::*;
use crate::incompleteness::metatheory::*;
use crate::provability::lifting::*;
use crate::provability::*;

nominal_primrec! {
    /// `b` is the code of the sentence that says `x` is provable.
    pub BoxP x b = Ex c (HRP x c AND b EQ vquot (PfP c));
}

function! {
    /// The code of the sentence that says the formula `x` is provable.
    pub Box x -> b {
        /// It is that of `PfP`, at the code of `x`.
        Box_spec: {FormP x} |- BoxP x b;
        exists proof {
            obtain c where HRP x c by auto(HRP_exists);
            witness vquot (PfP c);
            by auto(BoxP);
        }
        unique by auto(BoxP, HRP_unique);
    }
}

theorem! {
    /// For a given formula, `prove_HRP` gives the `c`.
    pub BoxP_intro: {HRP x c} |- BoxP x (vquot (PfP c)) by auto(BoxP);
    pub(crate) BoxP_of_graph: {SentenceP x, Box x b} |- BoxP x b by auto(Box, SentenceP_FormP);
    /// Every formula has a box.
    pub BoxP_exists: {FormP x} |- Ex b (BoxP x b) proof { witness Box x; by auto(Box); }
    /// A formula has only one box.
    pub BoxP_unique: {BoxP x a, BoxP x b} |- b EQ a by auto(BoxP, HRP_unique);
    /// A box is a sentence.
    pub BoxP_SentenceP: {BoxP x b} |- SentenceP b proof {
        obtain c where HRP x c AND b EQ vquot (PfP c) by auto(BoxP);
        have SentenceP (vquot (PfP c)) by syntax;
        by auto;
    }
    /// A sentence has no loose index.
    pub SentenceP_DbFormP: {SentenceP x} |- DbFormP Zero x by syntax;

    /// D3, for `PfP` itself.
    provably_provable: {QuoteP x c, provable: PfP x} |- PfP (vquot (PfP c)) by complete(provable);
    /// The box of a provable formula is provable.
    pub BoxP_provable: {PfP x, BoxP x b} |- PfP b
        by auto(BoxP, HRP_QuoteP, provably_provable);

    /// D2 is provable.
    pub(crate) BoxP_distributes: {BoxP x a, BoxP y b, BoxP (Q_Imp x y) f}
        |- PfP (Q_Imp f (Q_Imp a b))
    proof {
        obtain c d where HRP x c AND a EQ vquot (PfP c) AND HRP y d AND b EQ vquot (PfP d)
            by auto(BoxP);
        have HRP (Q_Imp x y) (vquot (Q_Imp c d)) by syntax;
        have BoxP (Q_Imp x y) (vquot (PfP (Q_Imp c d))) by rule(BoxP_intro);
        have PfP (vquot (PfP (Q_Imp c d) IMP PfP c IMP PfP d)) by lift(PfP_implies_ModPon_PfP);
        by auto(BoxP_unique);
    }

    /// So is D3.
    pub(crate) BoxP_iterates: {BoxP x a, BoxP a b} |- PfP (Q_Imp a b) proof {
        obtain c where HRP x c AND a EQ vquot (PfP c) by auto(BoxP);
        obtain d where HRP c d by syntax(HRP_term_exists(t ::= c));
        have HRP (vquot (PfP c)) (vquot (vquot (PfP d))) by syntax;
        have BoxP (vquot (PfP c)) (vquot (PfP (vquot (PfP d)))) by rule(BoxP_intro);

        have quoted: QuoteP x c by syntax;
        have PfP (vquot (QuoteP c d)) by complete(quoted);
        have PfP (vquot (PfP c IMP PfP (vquot (PfP d)))) by lift(provably_provable);
        by auto(BoxP_unique);
    }

    /// Löb's theorem.
    pub(crate) BoxP_Loeb: {PfP (Q_Imp b x), BoxP x b, SentenceP x} |- PfP x
        by auto(BoxP, HRP_QuoteP, Loeb_all);
}
