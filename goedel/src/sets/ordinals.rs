//! Ordinals, which in HF are the natural numbers.

use hf_core::{Fm, Result, Thm, Tm};

use super::{Mem_asym, Mem_ext, Mem_irrefl, Subset};

nominal_primrec! {
    /// `x` is a transitive set of transitive sets.
    pub [atom y # (x, z); atom z # x] ==> OrdP x = All2 y x (y SUBS x AND All2 z y (z SUBS y));
}

theorem! {
    /// Zero is an ordinal.
    pub OrdP_Zero: |- OrdP Zero by auto(OrdP);
    /// The order is transitive.
    pub OrdP_trans: {OrdP z, x IN y, y IN z} |- x IN z by auto(OrdP, Subset);
    /// The members of an ordinal are ordinals.
    pub OrdP_Mem: {OrdP y, x IN y} |- OrdP x by auto(OrdP, Subset);
    /// The successor of an ordinal is one.
    pub OrdP_SUCC: {OrdP x} |- OrdP (SUCC x) by auto(OrdP, Subset);

    /// The order is linear.
    pub OrdP_linear: {OrdP x, OrdP y} |- x IN y OR x EQ y OR y IN x proof {
        induct x on membership generalizing y;
        case Step(x) proof {
            induct y on membership;
            case Step(y) by auto(Mem_ext(x ::= x, y ::= y), OrdP_Mem, OrdP_trans);
        }
    }
    /// `NEQ` is inequality, for ordinals.
    pub NEQ_iff: {OrdP x, OrdP y} |- x NEQ y IFF Neg (x EQ y) by auto(OrdP_linear, Mem_irrefl);
    /// Zero is the least ordinal.
    pub OrdP_Zero_Mem: {OrdP x} |- x EQ Zero OR Zero IN x
        by auto(OrdP_linear(x ::= x, y ::= Zero), OrdP_Zero);
    /// The successor keeps the order.
    pub SUCC_Mem_SUCC: {OrdP y, x IN y} |- SUCC x IN SUCC y
        by auto(OrdP_linear(x ::= SUCC x, y ::= y), OrdP_SUCC, OrdP_Mem, Mem_asym);
    /// No ordered pair is an ordinal.
    pub HPair_not_OrdP: |- Neg (OrdP (HPair a b)) by auto(OrdP_Zero_Mem);

    /// A set of ordinals is empty or has a greatest member.
    pub OrdP_max: {All2 y x (OrdP y)} |- x EQ Zero OR Ex2 m x (All2 y x (y IN SUCC m)) proof {
        induct x on sets;
        case Zero by auto;
        case Eats(x, n) proof {
            cases by auto;
            case x EQ Zero proof { have All2 y (Eats x n) (y IN SUCC n) by auto; by auto; }
            case m where m IN x AND All2 y x (y IN SUCC m) proof {
                have m IN n OR m EQ n OR n IN m by auto(OrdP_linear);
                have All2 y (Eats x n) (y IN SUCC m) OR All2 y (Eats x n) (y IN SUCC n)
                    by auto(OrdP_trans);
                by auto;
            }
        }
    }
    /// An ordinal is zero or a successor.
    pub OrdP_cases: {OrdP x} |- x EQ Zero OR Ex y (OrdP y AND x EQ SUCC y) proof {
        cases by auto(OrdP_max(x ::= x), OrdP_Mem);
        case x EQ Zero by auto;
        case m where m IN x AND All2 y x (y IN SUCC m) proof {
            have x EQ SUCC m by auto(Mem_ext(x ::= x, y ::= SUCC m), OrdP_trans);
            by auto(OrdP_Mem);
        }
    }
}

/// Induction on the natural numbers.
///
/// ```text
/// {P Zero, All k (OrdP k IMP P k IMP P (SUCC k))} |- OrdP t IMP P t
/// ```
#[allow(non_snake_case)]
#[hf_macros::listed(sets)]
pub fn OrdP_induct(p: impl Fn(Tm) -> Fm, t: Tm) -> Result<Thm> {
    proof! {
        {base: p Zero, step: All k (OrdP k IMP p k IMP p (SUCC k))} |- OrdP t IMP p t proof {
            have all: All n (OrdP n IMP p n) proof {
                fix n;
                induct n on membership;
                case Step(n) proof {
                    assume ordinal: OrdP n;
                    let rewrite = |equation: &Thm, th: &Thm| {
                        equation.sym()?.formula_cong(n, p(n.into()))?.mp(th)
                    };
                    cases by rule(OrdP_cases, ordinal);
                    case zero: n EQ Zero by { rewrite(&zero, &base) }
                    case k where successor: OrdP k AND n EQ SUCC k proof {
                        have below: k IN n by { Mem_of_SUCC.apply(&[&successor.and_right()?]) }
                        let ordinal = successor.and_left()?;
                        let hypothesis = Thm::assume(fm!(All2 m n (OrdP m IMP p m)));
                        have before = hypothesis.all2_elim(&below)?.mp(&ordinal);
                        have after = step.all_elim(k)?.mp_all([&ordinal, &before]);
                        by { rewrite(&successor.and_right()?, &after) }
                    }
                }
            }
            by { all.all_elim(t) }
        }
    }
}

theorem! {
    /// A set is in its successor.
    pub Mem_of_SUCC: {y EQ SUCC x} |- x IN y by auto;
}
