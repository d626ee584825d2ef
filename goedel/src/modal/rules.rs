//! The modal rule of GL, inside `PfP`.
//!
//! From `A₁ → □A₂ → … → □B → B` the rule gives `□A₁ ∧ □A₂ ∧ … → □B`. It is taken one antecedent at
//! a time, so that it needs one lemma instance for each, and no name for the box of what is left.

use super::boxes::*;
use crate::coded_syntax::metatheory::*;
use crate::coded_syntax::predicates::*;
use crate::provability::derived::Q_Conj;
use crate::provability::lifting::*;
use crate::provability::*;

nominal_primrec! {
    /// `g` provably implies that the formula `x` is provable.
    pub(crate) UnderP g x = FormP x AND Ex b (BoxP x b AND PfP (Q_Imp g b));
}

theorem! {
    UnderP_intro: {FormP x, BoxP x b, PfP (Q_Imp g b)} |- UnderP g x by auto(UnderP);
    pub(crate) UnderP_elim: {UnderP g x, BoxP x b} |- PfP (Q_Imp g b) by auto(UnderP, BoxP_unique);

    /// Modus ponens, with the premise from an assumption `h` that is stronger than `g`.
    UnderP_MP: {UnderP g (Q_Imp x y), BoxP x a, PfP (Q_Imp h g), PfP (Q_Imp h a)} |- UnderP h y
    proof {
        obtain f where BoxP (Q_Imp x y) f AND PfP (Q_Imp g f) by auto(UnderP);
        have FormP (Q_Imp x y) by auto(UnderP);
        have FormP y by syntax;
        obtain b where BoxP y b by rule(BoxP_exists);
        have PfP (Q_Imp f (Q_Imp a b)) by auto(BoxP_distributes);
        have PfP (Q_Imp h b) by connectives;
        by rule(UnderP_intro);
    }
    /// The same, where the antecedent is a box that `h` implies.
    UnderP_MP_boxed: {UnderP g (Q_Imp a y), BoxP x a, PfP (Q_Imp h g), PfP (Q_Imp h a)}
        |- UnderP h y
    proof {
        have FormP a by syntax;
        obtain b where BoxP a b by rule(BoxP_exists);
        have PfP (Q_Imp a b) by rule(BoxP_iterates);
        have PfP (Q_Imp h b) by connectives;
        by rule(UnderP_MP);
    }
    UnderP_assumption: {UnderP g x} |- FormP g proof {
        obtain b where PfP (Q_Imp g b) by auto(UnderP);
        by syntax;
    }

    /// The rule begins with no assumption.
    pub(crate) UnderP_start: {PfP x} |- UnderP (Q_Neg (quot Fls)) x proof {
        have FormP x by syntax;
        obtain b where BoxP x b by rule(BoxP_exists);
        have PfP b by rule(BoxP_provable);
        have PfP (Q_Imp (Q_Neg (quot Fls)) b) by connectives;
        by rule(UnderP_intro);
    }
    /// The antecedent A goes, for the assumption □A.
    pub(crate) UnderP_body: {UnderP g (Q_Imp x y), BoxP x a} |- UnderP (Q_Conj g a) y proof {
        have FormP g AND SentenceP a by auto(UnderP_assumption, BoxP_SentenceP);
        have PfP (Q_Imp (Q_Conj g a) g) by connectives;
        have PfP (Q_Imp (Q_Conj g a) a) by connectives;
        by rule(UnderP_MP);
    }
    /// So does the antecedent □A.
    pub(crate) UnderP_boxed: {UnderP g (Q_Imp a y), BoxP x a} |- UnderP (Q_Conj g a) y proof {
        have FormP g AND SentenceP a by auto(UnderP_assumption, BoxP_SentenceP);
        have PfP (Q_Imp (Q_Conj g a) g) by connectives;
        have PfP (Q_Imp (Q_Conj g a) a) by connectives;
        by rule(UnderP_MP_boxed);
    }

    /// Löb's axiom L is provable, with no D1 on Löb's theorem: the rules above give `□L → L`.
    loeb_axiom: {SentenceP x, BoxP x a, BoxP (Q_Imp a x) d} |- PfP (Q_Imp d a) proof {
        let axiom = tm!(Q_Imp d a);
        have SentenceP a AND SentenceP d by auto(BoxP_SentenceP);
        have SentenceP axiom by syntax;
        have FormP axiom by syntax;
        have FormP (Q_Imp a x) by syntax;
        obtain e where BoxP axiom e by rule(BoxP_exists(x ::= axiom));
        have SentenceP e by rule(BoxP_SentenceP);

        // Assume □L and □(□x → x). Then □□(□x → x), and so □□x, and so □x.
        let both = tm!(Q_Conj e d);
        have PfP (Q_Imp e e) by connectives;
        have UnderP e axiom by rule(UnderP_intro);
        have UnderP both a by rule(UnderP_boxed);
        obtain b where BoxP a b AND PfP (Q_Imp both b) by auto(UnderP);
        have PfP (Q_Imp d (Q_Imp b a))
            by auto(BoxP_distributes(x ::= a, a ::= b, y ::= x, b ::= a, f ::= d));
        have PfP (Q_Imp e axiom) by connectives;
        by rule(BoxP_Loeb);
    }
    /// The antecedent □B goes for nothing, if B is what is left.
    pub(crate) UnderP_Loeb: {UnderP g (Q_Imp a x), BoxP x a, SentenceP x} |- UnderP g x proof {
        obtain d where BoxP (Q_Imp a x) d AND PfP (Q_Imp g d) by auto(UnderP);
        have PfP (Q_Imp g a) by connectives(loeb_axiom(x ::= x, a ::= a, d ::= d));
        have FormP x by syntax;
        by rule(UnderP_intro);
    }
}
