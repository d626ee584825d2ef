//! Addition of ordinals.

use crate::sets::*;

inductive! {
    /// z = x + y, where `y` is an ordinal.
    pub HaddP x y z for x {
        /// x + 0 = x.
        HaddP_Zero: |- HaddP x Zero x;
        /// x + (y + 1) = (x + y) + 1.
        HaddP_SUCC: {HaddP x y z} |- HaddP x (SUCC y) (SUCC z);
    }
}

theorem! {
    /// Addition is total.
    pub HaddP_exists: {OrdP y} |- Ex z (HaddP x y z) proof {
        induct y on ordinals;
        by auto(HaddP_Zero, HaddP_SUCC);
    }
    /// Addition is single-valued.
    pub HaddP_unique: {HaddP x y z, HaddP x y w} |- w EQ z by unique(SUCC_inject);
    /// The sum of ordinals is an ordinal.
    pub HaddP_OrdP: {HaddP x y z, OrdP x} |- OrdP y AND OrdP z proof {
        induct on HaddP;
        by auto(OrdP_Zero, OrdP_SUCC);
    }
    /// 0 + y = y.
    pub HaddP_Zero_left: {OrdP y} |- HaddP Zero y y proof {
        induct y on ordinals;
        by auto(HaddP_Zero, HaddP_SUCC);
    }
}
