//! Rosser's theorem: incompleteness from consistency alone.
//!
//! Rosser's sentence says that it is refuted before it is proved. If it is either, then one of the
//! two comes first, and HF proves which. Each way gives a contradiction.

use hf_core::{Fm, Result, Tm};

use super::comparison::Comparison;
use super::diagonal::diagonal_all;
use super::leibniz::Q_Iff;
use crate::coded_syntax::instances::{prove_KRP, prove_QuoteP};
use crate::coded_syntax::metatheory::SentenceP;
use crate::coded_syntax::predicates::*;
use crate::incompleteness::{Con, diagonal_variable};
use crate::provability::lifting::*;
use crate::provability::metatheory::*;
use crate::provability::*;
use crate::sets::*;

/// Which of `x` and `y` is proved first.
fn race(x: impl Into<Tm>, y: impl Into<Tm>) -> Result<Comparison> {
    Comparison::new(try_fm!(PfP {x.into()})?, try_fm!(PfP {y.into()})?)
}

nominal_primrec! {
    /// `x` has a proof at a stage by which `y` has none.
    pub EarlierP x y = {race(x, y)?.first()};
    /// The formula `x`, with its own code for the variable `i`, is refuted before it is proved.
    pub SelfRefutedP x = Ex j (KRP (quot {diagonal_variable()}) x j AND EarlierP (Q_Neg j) j);
    /// Rosser's sentence.
    pub Rosser = SelfRefutedP (quot (SelfRefutedP {diagonal_variable()}));
}

theorem! {
    /// If one of two formulas is provable, HF proves which of them comes first.
    pub provably_compared: {QuoteP x c, QuoteP y d, either: PfP x OR PfP y}
        |- PfP x AND PfP (vquot (EarlierP c d)) OR PfP y AND PfP (vquot (Neg (EarlierP c d)))
    proof {
        let race = race(x, y)?;
        let (earlier, not_earlier) = (tm!(vquot (EarlierP c d)), tm!(vquot (Neg (EarlierP c d))));
        cases by { race.exhaustive()?.mp(&either) }
        case first: {race.first()} proof {
            have provable: PfP x by { race.first_holds()?.mp(&first) }
            have inside: PfP earlier by complete(first);
            by { provable.and_intro(&inside)?.or_intro_left(fm!(PfP y AND PfP not_earlier)) }
        }
        case second: {race.second()} proof {
            have provable: PfP y by { race.second_holds()?.mp(&second) }
            have PfP (vquot {race.second().subst_all(&[(x, c.into()), (y, d.into())])})
                by complete(second);
            have inside: PfP not_earlier by lift(race.exclusive());
            by { provable.and_intro(&inside)?.or_intro_right(fm!(PfP x AND PfP earlier)) }
        }
    }

    /// A sentence that says it is refuted from E before it is proved from E.
    rosser_sentence: {SentenceP e, QuoteP e d} |- Ex r (Ex c (SentenceP r AND QuoteP r c AND
        PfP (Q_Iff r (vquot (EarlierP (Q_Imp d (Q_Neg c)) (Q_Imp d c))))))
    proof {
        let i = diagonal_variable();
        let (v, a) = (tm!(quot i), tm!(vquot {[d]} (EarlierP (Q_Imp d (Q_Neg i)) (Q_Imp d i))));
        have FormP a by syntax;
        have VarP v by syntax;
        obtain r c s where HRP r c AND SubstFormP v c a s AND PfP (Q_Iff r s) AND
            All w (w EQ v OR VarNonOccFormP w a IMP VarNonOccFormP w r)
            by rule(diagonal_all);
        let said = tm!(vquot (EarlierP (Q_Imp d (Q_Neg c)) (Q_Imp d c)));

        have PfP (Q_Iff r said) proof {
            have computed: SubstFormP v c a said by syntax;
            have given: SubstFormP v c a s by syntax;
            have equivalent: PfP (Q_Iff r s) by syntax;
            let same = SubstFormP_unique.apply(&[&computed, &given])?;
            by { same.formula_cong(s, equivalent.concl())?.mp(&equivalent) }
        }
        have All w (VarP w IMP SubstFormP w Zero r r) proof {
            have closed: All w (w EQ v OR VarNonOccFormP w a IMP VarNonOccFormP w r) by syntax;
            fix w;
            assume _;
            have absent: w EQ v OR VarNonOccFormP w a proof {
                cases by rule(same_or_other);
                case same: w EQ v by { same.or_intro_left(fm!(VarNonOccFormP w a)) }
                case StTermP w Zero v v proof {
                    have other: VarNonOccFormP w a by syntax;
                    by { other.or_intro_right(fm!(w EQ v)) }
                }
            }
            by syntax(closed.all_elim(w)?.mp(&absent));
        }
        have SentenceP r proof { unfold SentenceP; by syntax; }
        witness r, c;
        by syntax;
    }
    same_or_other: {VarP v, VarP w} |- w EQ v OR StTermP w Zero v v
        by auto(VarP, OrdP_linear(x ::= v, y ::= w), StTermP_Other(u ::= Zero));

    /// The Gödel-Rosser theorem: every consistent finite extension of HF is incomplete.
    pub Goedel_Rosser: {SentenceP e, consistent: Neg (PfP_with e (quot Fls))}
        |- Ex r (SentenceP r AND Neg (PfP_with e r) AND Neg (PfP_with e (Q_Neg r)))
    proof {
        obtain d where QuoteP e d by rule(exists_QuoteP);
        obtain r c where SentenceP r AND QuoteP r c AND
            PfP (Q_Iff r (vquot (EarlierP (Q_Imp d (Q_Neg c)) (Q_Imp d c))))
            by rule(rosser_sentence);
        let (refuted, proved) = (tm!(Q_Imp e (Q_Neg r)), tm!(Q_Imp e r));
        let earlier = tm!(vquot (EarlierP (Q_Imp d (Q_Neg c)) (Q_Imp d c)));

        have undecided: Neg (PfP refuted OR PfP proved) proof {
            assume _;
            have inconsistent: PfP_with e (quot Fls) proof {
                cases by syntax(provably_compared(
                    x ::= refuted, c ::= vquot (Q_Imp d (Q_Neg c)), y ::= proved, d ::= vquot (Q_Imp d c),
                ));
                case PfP refuted AND PfP earlier by connectives;
                case PfP proved AND PfP (Q_Neg earlier) by connectives;
            }
            by { consistent.neg_elim(&inconsistent, Fm::fls()) }
        }
        witness r;
        by taut(
            undecided,
            PfP_with_discharge(e ::= e, x ::= r),
            PfP_with_discharge(e ::= e, x ::= Q_Neg r),
        );
    }

    /// What Rosser's sentence says, where `x` is the formula that is diagonalised.
    SelfRefutedP_iff: {KRP (quot {diagonal_variable()}) x r}
        |- SelfRefutedP x IFF EarlierP (Q_Neg r) r
        by auto(SelfRefutedP, KRP_unique);

    /// The argument again, for HF. With a variable for `x`, nothing quotes the code of `Rosser`.
    self_refuted_undecided: {
        diagonal: KRP (quot {diagonal_variable()}) x (vquot (SelfRefutedP y)), QuoteP x y,
        PfP (vquot (Neg (SelfRefutedP y))) OR PfP (vquot (SelfRefutedP y)),
    } |- PfP (quot Fls) proof {
        let r = tm!(vquot (SelfRefutedP y));
        obtain c where QuoteP r c by rule(exists_QuoteP);
        let earlier = tm!(vquot (EarlierP (Q_Neg c) c));
        have PfP (vquot (KRP (quot {diagonal_variable()}) y c)) by complete(diagonal);
        have PfP (Q_Iff r earlier) by lift(SelfRefutedP_iff(x ::= y, r ::= c));
        cases by syntax(provably_compared(x ::= Q_Neg r, c ::= vquot (Q_Neg c), y ::= r, d ::= c));
        case PfP (Q_Neg r) AND PfP earlier by connectives;
        case PfP r AND PfP (Q_Neg earlier) by connectives;
    }

    /// If HF is consistent, it neither proves nor refutes Rosser's sentence.
    pub Rosser_independent: |- Con IMP Neg (PfP (quot Rosser)) AND Neg (PfP (quot (Neg Rosser)))
    proof {
        let (i, beta) = (diagonal_variable(), fm!(SelfRefutedP {diagonal_variable()}));
        let decided = fm!(PfP (quot (Neg Rosser)) OR PfP (quot Rosser));
        have inconsistent: decided IMP PfP (quot Fls) proof {
            assume either: decided;
            let (diagonal, quoted) = (prove_KRP(i, beta)?, prove_QuoteP(beta.quot()?)?);
            by { self_refuted_undecided.apply(&[&diagonal, &quoted, &either]) }
        }
        unfold Con;
        by taut(inconsistent);
    }
}
