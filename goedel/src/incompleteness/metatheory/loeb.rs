//! Löb's theorem, for every sentence.
//!
//! The argument is about Curry's sentence, "if I am provable then α". It is made with variables: x
//! for the formula that is diagonalised, and a for α. So D1 replays one proof of D3, and never sees
//! a large code.

use crate::coded_syntax::metatheory::{HRP_exists, SentenceP};
use crate::coded_syntax::predicates::*;
use crate::incompleteness::SelfPfP;
use crate::provability::lifting::*;
use crate::provability::*;

nominal_primrec! {
    /// The diagonal of the formula `x` is `σ IMP a`, where σ says that this diagonal is provable.
    CurryP x a = Ex c (QuoteP x c AND KRP (quot i) x (Q_Imp (vquot (SelfPfP c)) a));
}

theorem! {
    /// Every sentence has a Curry's sentence.
    CurryP_exists: {SentenceP a} |- Ex x (CurryP x a) proof {
        let x = Q_Imp (quot (SelfPfP i)) a;
        have FormP x by syntax;
        obtain c where HRP x c by rule(HRP_exists);
        witness x;
        unfold CurryP, KRP;
        witness c;
        have computed: Ex y (HRP x y AND SubstFormP (quot i) y x (Q_Imp (vquot (SelfPfP c)) a))
            proof { witness c; by syntax; }
        by syntax(computed);
    }

    /// `SelfPfP x` says that the diagonal of `x` is provable.
    SelfPfP_PfP: {KRP (quot i) x d, SelfPfP x} |- PfP d by auto(SelfPfP, KRP_unique);

    /// If σ is true then it is provable, as `σ IMP α` is, and so α is. D1 replays this proof, so it
    /// uses as little as it can.
    curry_step: {curry: CurryP x a, sigma: SelfPfP x} |- PfP a proof {
        obtain c where diagonal: QuoteP x c AND KRP (quot i) x (Q_Imp (vquot (SelfPfP c)) a)
            by taut(curry, CurryP);
        have PfP (Q_Imp (vquot (SelfPfP c)) a) by rule(SelfPfP_PfP, diagonal, sigma);
        have PfP (vquot (SelfPfP c)) by complete(sigma, diagonal);
        show PfP a by D2;
    }

    /// Löb's theorem: a sentence is provable, if it provably follows from its provability.
    pub Loeb_all: {SentenceP a, QuoteP a c, PfP (Q_Imp (vquot (PfP c)) a)} |- PfP a proof {
        obtain x where curry: CurryP x a by rule(CurryP_exists);
        obtain y where QuoteP x y AND KRP (quot i) x (Q_Imp (vquot (SelfPfP y)) a)
            by taut(curry, CurryP);

        have PfP (vquot (CurryP y c)) by complete(curry);
        have PfP (vquot (SelfPfP y IMP PfP c)) by lift(curry_step);
        have PfP (Q_Imp (vquot (SelfPfP y)) a) by connectives;
        have sigma: SelfPfP x proof {
            unfold SelfPfP;
            witness Q_Imp (vquot (SelfPfP y)) a;
            by syntax;
        }
        show PfP a by rule(curry_step, curry, sigma);
    }
}
