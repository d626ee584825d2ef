//! The separation and replacement schemes.

#![allow(non_snake_case)]

use hf_core::{Fm, Result, Thm, Tm};

use crate::opaque::Opaque;

/// The members of `t` with a property form a set.
///
/// ```text
/// |- Ex z (All u (u IN z IFF u IN t AND P u))
/// ```
#[hf_macros::listed(sets)]
pub fn Separation(p: impl Fn(Tm) -> Fm, t: Tm) -> Result<Thm> {
    let folded = Opaque::new(|x, _| p(x))?;
    let p = |x| folded.of_one(x);
    let all = proof! {
        |- All x (Ex z (All u (u IN z IFF u IN x AND p u))) proof {
            fix x;
            induct x on sets;
            case Zero proof { witness Zero; by auto; }
            case Eats(x, y) proof {
                obtain z where All u (u IN z IFF u IN x AND p u) by taut;
                cases by taut;
                case p y proof { witness Eats z y; by auto; }
                case Neg (p y) proof { witness z; by auto; }
            }
        }
    };
    Ok(folded.unfold(&all?)?.all_elim(t)?)
}

/// The image of `t` under a single-valued relation is a set.
///
/// ```text
/// {All x (All y (All y' (R x y IMP R x y' IMP y' EQ y)))}
///     |- Ex z (All y (y IN z IFF Ex2 x t (R x y)))
/// ```
#[hf_macros::listed(sets)]
pub fn Replacement(r: impl Fn(Tm, Tm) -> Fm, t: Tm) -> Result<Thm> {
    let folded = Opaque::new(r)?;
    let r = |x, y| folded.at(x, y);
    let all = proof! {
        |- All x (All y (All w (r x y IMP r x w IMP w EQ y)))
            IMP All s (Ex z (All y (y IN z IFF Ex2 x s (r x y)))) proof {
            assume _;
            fix s;
            induct s on sets;
            case Zero proof { witness Zero; by auto; }
            case Eats(s, x) proof {
                obtain z where All y (y IN z IFF Ex2 u s (r u y)) by taut;
                cases by auto;
                case y where r x y proof { witness Eats z y; by auto; }
                case All y (Neg (r x y)) proof { witness z; by auto; }
            }
        }
    };
    Ok(folded.unfold(&all?)?.undischarge()?.all_elim(t)?)
}
