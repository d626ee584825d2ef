//! Rosser's theorem: incompleteness from consistency alone.
//!
//! Rosser's sentence says that it is refuted before it is proved. If it is either, then one of the
//! two comes first, and HF proves which. Each way gives a contradiction.

use super::comparison::{Before, NotAfter};
use super::diagonal::diagonal_all;
use super::leibniz::Q_Iff;
use super::methods::compare;
use crate::coded_syntax::metatheory::SentenceP;
use crate::coded_syntax::predicates::*;
use crate::incompleteness::Con;
use crate::provability::lifting::*;
use crate::provability::metatheory::*;
use crate::provability::*;
use crate::sets::*;

nominal_primrec! {
    /// `x` has a proof at a stage by which `y` has none.
    pub EarlierP x y = Before (PfP x) (PfP y);
    /// The formula `x`, with its own code for the variable `i`, is refuted before it is proved.
    pub SelfRefutedP x = Ex j (KRP (quot i) x j AND EarlierP (Q_Neg j) j);
    /// Rosser's sentence.
    pub Rosser = SelfRefutedP (quot (SelfRefutedP i));
    /// The code of "`c` is refuted from `d` before it is proved from `d`".
    Q_Rosser d c = vquot (EarlierP (Q_Imp d (Q_Neg c)) (Q_Imp d c));
}

theorem! {
    /// If one of two formulas is provable, HF proves which of them comes first.
    pub provably_compared: {QuoteP x c, QuoteP y d, either: PfP x OR PfP y}
        |- PfP x AND PfP (vquot (EarlierP c d)) OR PfP y AND PfP (vquot (Neg (EarlierP c d)))
    proof {
        have exclusive: NotAfter (PfP y) (PfP x) IMP Neg (EarlierP x y) by compare;
        have if_first: Before (PfP x) (PfP y) IMP PfP (vquot (EarlierP c d)) proof {
            assume first: Before (PfP x) (PfP y);
            by complete(first);
        }
        have if_second: NotAfter (PfP y) (PfP x) IMP PfP (vquot (Neg (EarlierP c d))) proof {
            assume second: NotAfter (PfP y) (PfP x);
            have PfP (vquot (NotAfter (PfP d) (PfP c))) by complete(second);
            by lift(exclusive);
        }
        by compare(either, if_first, if_second);
    }

    /// A fixed point is equivalent to the result of the substitution, however that is found.
    equivalent_to_instance: {SubstFormP v c a t, SubstFormP v c a s, PfP (Q_Iff r s)}
        |- PfP (Q_Iff r t)
        by auto(SubstFormP_unique);
    /// Substitution for one variable leaves any other as it is.
    same_or_other: {VarP v, VarP w} |- w EQ v OR StTermP w Zero v v
        by auto(VarP, OrdP_linear(x ::= v, y ::= w), StTermP_Other(u ::= Zero));
    /// The fixed point `r` is a sentence, if no variable but `v` is free in the formula `a`.
    fixed_point_closed: {
        All w (VarP w IMP StTermP w Zero v v IMP VarNonOccFormP w a),
        All w (w EQ v OR VarNonOccFormP w a IMP VarNonOccFormP w r), VarP v, FormP r,
    } |- SentenceP r
        by auto(SentenceP, same_or_other, VarNonOccFormP);

    /// A sentence that says it is refuted from E before it is proved from E.
    rosser_sentence: {SentenceP e, QuoteP e d}
        |- Ex r (Ex c (SentenceP r AND QuoteP r c AND PfP (Q_Iff r (Q_Rosser d c))))
    proof {
        let v = quot i;
        let a = Q_Rosser d v;
        have FormP a by syntax;
        have VarP v by syntax;
        obtain r c s where HRP r c AND SubstFormP v c a s AND PfP (Q_Iff r s) AND
            All w (w EQ v OR VarNonOccFormP w a IMP VarNonOccFormP w r)
            by rule(diagonal_all);

        have computed: SubstFormP v c a (Q_Rosser d c) by syntax;
        have PfP (Q_Iff r (Q_Rosser d c)) by rule(equivalent_to_instance, computed);
        have SentenceP r proof {
            have All w (VarP w IMP StTermP w Zero v v IMP VarNonOccFormP w a) proof {
                fix w;
                assume VarP w, StTermP w Zero v v;
                by syntax;
            }
            have FormP r by syntax;
            by rule(fixed_point_closed);
        }
        witness r, c;
        by syntax;
    }

    /// The Gödel-Rosser theorem: every consistent finite extension of HF is incomplete.
    pub Goedel_Rosser: {SentenceP e, consistent: Neg (PfP_with e (quot Fls))}
        |- Ex r (SentenceP r AND Neg (PfP_with e r) AND Neg (PfP_with e (Q_Neg r)))
    proof {
        obtain d where QuoteP e d by rule(exists_QuoteP);
        obtain r c where SentenceP r AND QuoteP r c AND PfP (Q_Iff r (Q_Rosser d c))
            by rule(rosser_sentence);
        let refuted = Q_Imp e (Q_Neg r);
        let proved = Q_Imp e r;

        have inconsistent: PfP refuted OR PfP proved IMP PfP_with e (quot Fls) proof {
            assume PfP refuted OR PfP proved;
            cases by syntax(provably_compared(
                x ::= refuted, c ::= vquot (Q_Imp d (Q_Neg c)),
                y ::= proved, d ::= vquot (Q_Imp d c),
            ));
            case PfP refuted AND PfP (Q_Rosser d c) by connectives;
            case PfP proved AND PfP (Q_Neg (Q_Rosser d c)) by connectives;
        }
        witness r;
        by taut(
            consistent,
            inconsistent,
            PfP_with_discharge(e ::= e, x ::= r),
            PfP_with_discharge(e ::= e, x ::= Q_Neg r),
        );
    }

    /// What Rosser's sentence says, where `x` is the formula that is diagonalised.
    SelfRefutedP_iff: {KRP (quot i) x r} |- SelfRefutedP x IFF EarlierP (Q_Neg r) r
        by auto(SelfRefutedP, KRP_unique);

    /// Rosser's argument for HF itself. With a variable for `x`, nothing quotes the code of `Rosser`.
    self_refuted_undecided: {
        diagonal: KRP (quot i) x (vquot (SelfRefutedP y)), QuoteP x y,
        PfP (vquot (Neg (SelfRefutedP y))) OR PfP (vquot (SelfRefutedP y)),
    } |- PfP (quot Fls) proof {
        let r = vquot (SelfRefutedP y);
        obtain c where QuoteP r c by rule(exists_QuoteP);
        let earlier = vquot (EarlierP (Q_Neg c) c);
        have PfP (vquot (KRP (quot i) y c)) by complete(diagonal);
        have PfP (Q_Iff r earlier) by lift(SelfRefutedP_iff(x ::= y, r ::= c));
        cases by syntax(provably_compared(x ::= Q_Neg r, c ::= vquot (Q_Neg c), y ::= r, d ::= c));
        case PfP (Q_Neg r) AND PfP earlier by connectives;
        case PfP r AND PfP (Q_Neg earlier) by connectives;
    }

    /// If HF is consistent, it neither proves nor refutes Rosser's sentence.
    pub Rosser_independent: |- Con IMP Neg (PfP (quot Rosser)) AND Neg (PfP (quot (Neg Rosser)))
    proof {
        let beta = quot (SelfRefutedP i);
        have diagonal: KRP (quot i) beta (quot Rosser) by syntax;
        have quoted: QuoteP beta (quot beta) by syntax;
        have inconsistent: PfP (quot (Neg Rosser)) OR PfP (quot Rosser) IMP PfP (quot Fls)
            by rule(self_refuted_undecided, diagonal, quoted);
        by taut(inconsistent, Con);
    }
}
