//! Induction on membership, and foundation.

use hf_core::{Fm, Result, Thm, Tm};

use super::Zero_or_Mem;

/// ∈-induction: what holds of a set whenever it holds of its members, holds of every set.
///
/// ```text
/// {All x (All2 y x (P y) IMP P x)} |- P t
/// ```
#[allow(non_snake_case)]
#[hf_macros::listed(sets)]
pub fn Mem_induct(p: impl Fn(Tm) -> Fm, t: Tm) -> Result<Thm> {
    proof! {
        {step: All x (All2 y x (p y) IMP p x)} |- p t proof {
            have below: All x (All2 y x (p y)) proof {
                fix x;
                induct x on sets;
                case Zero proof {
                    fix y;
                    assume empty: _;
                    by { Thm::not_mem_zero(y)?.neg_elim(&empty, p(y.into())) }
                }
                case Eats(x, y) proof {
                    have newest = step.all_elim(y)?.undischarge();
                    fix z;
                    assume member: _;
                    let law = Thm::mem_eats(z.into(), x.into(), y.into())?;
                    cases by { law.iff_forward()?.mp(&member) }
                    case old: z IN x by { Thm::assume(fm!(All2 w x (p w))).all2_elim(&old) }
                    case same: z EQ y by { same.sym()?.formula_cong(z, p(z.into()))?.mp(&newest) }
                }
            }
            by { step.all_elim(t)?.mp(&below.all_elim(t)?) }
        }
    }
}

theorem! {
    /// No set is a member of itself.
    pub Mem_irrefl: |- Neg (x IN x) proof { induct x on membership; by auto; }
    /// No two sets are members of each other.
    pub Mem_asym: {x IN y} |- Neg (y IN x) proof { induct y on membership generalizing x; by auto; }
    /// Every set but `Zero` has a member that shares no member with it.
    pub Foundation: |- x EQ Zero OR Ex2 y x (All2 z y (Neg (z IN x))) proof {
        have All u (u IN x IMP Ex2 y x (All2 z y (Neg (z IN x)))) proof {
            fix u;
            induct u on membership;
            by auto;
        }
        by auto(Zero_or_Mem(x ::= x));
    }
    /// The successor determines the set.
    pub SUCC_inject: {SUCC x EQ SUCC y} |- x EQ y by auto(Mem_asym);
}
