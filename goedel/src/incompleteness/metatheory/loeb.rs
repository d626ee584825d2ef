//! Löb's theorem, for every sentence.
//!
//! The argument is about Curry's sentence, "if I am provable then α". It is made with variables: x
//! for the formula that is diagonalised, and a for α. So D1 replays one proof of D3, and never sees
//! a large code.

use crate::coded_syntax::metatheory::{HRP_exists, SentenceP};
use crate::coded_syntax::predicates::*;
use crate::incompleteness::{SelfPfP, diagonal_variable};
use crate::provability::lifting::*;
use crate::provability::*;

nominal_primrec! {
    /// The diagonal of the formula `x` is `σ IMP a`, where σ says that this diagonal is provable.
    CurryP x a =
        Ex c (QuoteP x c AND KRP (quot {diagonal_variable()}) x (Q_Imp (vquot (SelfPfP c)) a));
}

theorem! {
    CurryP_exists: {SentenceP a} |- Ex x (CurryP x a) proof {
        let x = tm!(Q_Imp (quot (SelfPfP {diagonal_variable()})) a);
        have FormP x by syntax;
        obtain c where HRP x c by rule(HRP_exists);
        witness x;
        unfold CurryP, KRP;
        witness c;
        have computed: Ex y (HRP x y AND
            SubstFormP (quot {diagonal_variable()}) y x (Q_Imp (vquot (SelfPfP c)) a))
            proof { witness c; by syntax; }
        by syntax(computed);
    }

    /// If σ is true then it is provable, as `σ IMP α` is, and so α is. D1 replays this proof, so it
    /// uses as little as it can.
    curry_step: {curry: CurryP x a, sigma: SelfPfP x} |- PfP a proof {
        let i = tm!(quot {diagonal_variable()});
        obtain c where first: QuoteP x c AND KRP i x (Q_Imp (vquot (SelfPfP c)) a)
            by { curry.unfold() }
        obtain j where second: KRP i x j AND PfP j by { sigma.unfold() }
        let code = tm!(vquot (SelfPfP c));
        have same: j EQ Q_Imp code a
            by { KRP_unique.apply(&[&first.and_right()?, &second.and_left()?]) }
        have PfP (Q_Imp code a) by { same.formula_cong(j, fm!(PfP j))?.mp(&second.and_right()?) }
        have PfP code by complete(sigma, first);
        by rule(PfP_implies_ModPon_PfP);
    }

    /// Löb's theorem: a sentence is provable, if it provably follows from its provability.
    pub Loeb_all: {SentenceP a, QuoteP a c, PfP (Q_Imp (vquot (PfP c)) a)} |- PfP a proof {
        let i = tm!(quot {diagonal_variable()});
        obtain x where curry: CurryP x a by rule(CurryP_exists);
        obtain y where QuoteP x y AND KRP i x (Q_Imp (vquot (SelfPfP y)) a) by { curry.unfold() }

        have PfP (vquot (CurryP y c)) by complete(curry);
        have PfP (vquot (SelfPfP y IMP PfP c)) by lift(curry_step);
        have PfP (Q_Imp (vquot (SelfPfP y)) a) by connectives;
        have sigma: SelfPfP x proof {
            unfold SelfPfP;
            witness Q_Imp (vquot (SelfPfP y)) a;
            by syntax;
        }
        by rule(curry_step, curry, sigma);
    }
}
