//! Polynomial expressions as real terms, and the rules by which they are rearranged and compared.
//!
//! Each step of a calculation on pseudo-terms would need a name and a hypothesis for each new sum.
//! So the calculation is on trees, which are real terms, and only its two ends are about numbers.

use hf_core::coding::htuple;
use hf_core::proof::{Citation, Cite, Proof, auto};
use hf_core::{Result, Thm, Tm};

use super::normal::{PLUS, TIMES};
use crate::arithmetic::*;
use crate::sets::*;

// These are not declared as abbreviations, since the printer would then take codes for them.

/// The number `x`, as an expression.
pub fn leaf(x: Tm) -> Tm {
    Tm::pair(htuple(0), x)
}

/// The sum of two expressions.
fn plus(a: Tm, b: Tm) -> Tm {
    PLUS.of(a, b)
}

/// Their product.
fn times(a: Tm, b: Tm) -> Tm {
    TIMES.of(a, b)
}

nominal_primrec! {
    /// If `a` has a value, then `b` has the same.
    pub(super) GivesP a b = All v (DenotesP a v IMP DenotesP b v);
    /// Both have values, and that of `a` is at most that of `b`.
    pub(super) BelowP a b = Ex u (Ex v (DenotesP a u AND DenotesP b v AND u SUBS v));
}

inductive! {
    /// The expression `e` has the value `v`.
    pub(super) DenotesP e v {
        DenotesP_Leaf: {OrdP x} |- DenotesP <HTuple 0, x> x;
        DenotesP_Plus: {DenotesP a u, DenotesP b v, Add u v w} |- DenotesP <HTuple 1, a, b> w;
        DenotesP_Times: {DenotesP a u, DenotesP b v, Mul u v w} |- DenotesP <HTuple 2, a, b> w;
    }
}

// The values of expressions.
theorem! {
    of_Leaf: |- DenotesP (leaf x) v IFF OrdP x AND v EQ x
        by auto(DenotesP_cases(e ::= leaf x, v ::= v), DenotesP_Leaf(x ::= x));
    of_Plus: |- DenotesP (plus a b) w IFF Ex u (Ex v (DenotesP a u AND DenotesP b v AND w EQ u + v))
        by auto(DenotesP_cases(e ::= plus a b, v ::= w), DenotesP_Plus(a ::= a, b ::= b, w ::= w));
    of_Times:
        |- DenotesP (times a b) w IFF Ex u (Ex v (DenotesP a u AND DenotesP b v AND w EQ u * v))
        by auto(
            DenotesP_cases(e ::= times a b, v ::= w),
            DenotesP_Times(a ::= a, b ::= b, w ::= w),
        );

    value_is_number: {DenotesP e v} |- OrdP v proof { induct on DenotesP; by auto; }
    value_is_unique: {DenotesP e v, DenotesP e w} |- w EQ v by unique;

    pub(super) DenotesP_SUCC: {DenotesP a u} |- DenotesP (plus a (leaf 1)) (SUCC u)
        by evaluation(Add, OrdP_Zero, OrdP_SUCC);
}

// Rearrangement.
theorem! {
    pub(super) GivesP_refl: |- GivesP a a by auto(GivesP);
    pub(super) GivesP_trans: {GivesP a b, GivesP b c} |- GivesP a c by auto(GivesP);
    pub(super) GivesP_equal: {DenotesP a u, DenotesP b v, GivesP a n, GivesP b n} |- u EQ v
        by auto(GivesP, value_is_unique);

    pub(super) Plus_cong: {GivesP a b, GivesP c d} |- GivesP (plus a c) (plus b d)
        by auto(GivesP, of_Plus);
    pub(super) Plus_unit: |- GivesP (plus (leaf 0) a) a by evaluation(Zero_Add);
    pub(super) Plus_pad: |- GivesP a (plus a (leaf 0)) by evaluation(Add, OrdP_Zero);
    pub(super) Plus_comm: |- GivesP (plus a b) (plus b a) by evaluation(Add_comm);
    pub(super) Plus_assoc: |- GivesP (plus (plus a b) c) (plus a (plus b c))
        by evaluation(Add_assoc);
    pub(super) Plus_gather: |- GivesP (plus a (plus b c)) (plus (plus a b) c)
        by evaluation(Add_assoc);

    pub(super) Times_cong: {GivesP a b, GivesP c d} |- GivesP (times a c) (times b d)
        by auto(GivesP, of_Times);
    pub(super) Times_unit: |- GivesP (times (leaf 1) a) a by evaluation(Mul_one, Mul_comm);
    pub(super) Times_pad: |- GivesP a (times a (leaf 1))
        by evaluation(Mul_one, OrdP_Zero, OrdP_SUCC);
    pub(super) Times_comm: |- GivesP (times a b) (times b a) by evaluation(Mul_comm);
    pub(super) Times_assoc: |- GivesP (times (times a b) c) (times a (times b c))
        by evaluation(Mul_assoc);
    pub(super) Times_gather: |- GivesP (times a (times b c)) (times (times a b) c)
        by evaluation(Mul_assoc);

    pub(super) Times_zero: |- GivesP (times (leaf 0) a) (leaf 0) by evaluation(Zero_Mul);
    pub(super) Times_Plus: |- GivesP (times (plus a b) c) (plus (times a c) (times b c))
        by evaluation(Add_Mul);
    pub(super) Plus_Times: |- GivesP (plus (times a c) (times b c)) (times (plus a b) c) proof {
        unfold GivesP;
        fix w;
        assume _;
        obtain x y z where DenotesP a x AND DenotesP b y AND DenotesP c z AND w EQ x * z + y * z
            by evaluation(value_is_unique);
        have DenotesP (plus a b) (x + y) by evaluation;
        by auto(
            DenotesP_Times(a ::= plus a b, b ::= c, u ::= x + y, v ::= z, w ::= w),
            Add_Mul(x ::= x, y ::= y, z ::= z),
            value_is_number,
        );
    }
    pub(super) Plus_Leaf: {Add k l n} |- GivesP (plus (leaf k) (leaf l)) (leaf n) by evaluation;
    pub(super) Times_Leaf: {Mul k l n} |- GivesP (times (leaf k) (leaf l)) (leaf n) by evaluation;
}

// Comparison. `BelowP (leaf 0) a` says that `a` has a value.
theorem! {
    pub(super) BelowP_Subset: {DenotesP a u, DenotesP b v, u SUBS v} |- BelowP a b by auto(BelowP);
    pub(super) BelowP_Eq: {DenotesP a u, DenotesP b v, u EQ v} |- BelowP a b
        by auto(BelowP, Subset_refl);
    pub(super) BelowP_not_Mem: {DenotesP a u, DenotesP b v, Neg (v IN u)} |- BelowP a b
        by auto(BelowP, value_is_number, not_Mem_iff(x ::= v, y ::= u));
    pub(super) BelowP_Mem: {DenotesP a u, DenotesP b v, u IN v} |- BelowP (plus a (leaf 1)) b
        by auto(
            BelowP,
            value_is_number,
            DenotesP_SUCC(a ::= a, u ::= u),
            Mem_iff_SUCC_Subset(x ::= u, y ::= v),
        );
    pub(super) BelowP_not_Subset: {DenotesP a u, DenotesP b v, Neg (v SUBS u)}
        |- BelowP (plus a (leaf 1)) b
        by auto(BelowP_Mem, value_is_number, not_Mem_iff(x ::= u, y ::= v));

    pub(super) Leaf_has_value: {OrdP x} |- BelowP (leaf 0) (leaf x)
        by evaluation(Zero_Subset, OrdP_Zero);
    pub(super) Plus_has_value: {BelowP (leaf 0) a, BelowP (leaf 0) b} |- BelowP (leaf 0) (plus a b)
        by evaluation(Zero_Subset);
    pub(super) Times_has_value: {BelowP (leaf 0) a, BelowP (leaf 0) b}
        |- BelowP (leaf 0) (times a b)
        by evaluation(Zero_Subset);

    pub(super) BelowP_Plus: {BelowP a b, BelowP c d} |- BelowP (plus a c) (plus b d)
        by evaluation(Add_mono);
    pub(super) BelowP_Times: {BelowP a b, BelowP c d}
        |- BelowP (plus (times a d) (times b c)) (plus (times a c) (times b d))
        by evaluation(rearrangement);
    pub(super) BelowP_divided: {BelowP (times (leaf g) a) (plus (times (leaf g) b) (leaf r)), r IN g} |- BelowP a b
        by evaluation(Subset_of_Mul);
    pub(super) BelowP_absurd: {BelowP (leaf (SUCC k)) (leaf 0)} |- Fls by evaluation(Subset);

    // b − a is d − c, so one is as positive as the other.
    pub(super) BelowP_moved:
        {BelowP a b, BelowP (leaf 0) c, BelowP (leaf 0) d, GivesP (plus a d) n, GivesP (plus b c) n}
            |- BelowP c d
    proof {
        obtain u v where DenotesP a u AND DenotesP b v AND u SUBS v by auto(BelowP);
        obtain x y where DenotesP c x AND DenotesP d y by auto(BelowP);
        have OrdP u AND OrdP v AND OrdP x AND OrdP y by auto(value_is_number);
        have u + y EQ v + x by auto(
            GivesP_equal(a ::= plus a d, u ::= u + y, b ::= plus b c, v ::= v + x, n ::= n),
            of_Plus,
        );
        have x SUBS y by auto(
            Add_Subset_Add(x ::= u, y ::= v, z ::= x),
            Add_Subset_Add(x ::= x, y ::= y, z ::= u),
            Add_comm(x ::= x, y ::= u),
            Add_comm(x ::= y, y ::= u),
        );
        by auto(BelowP);
    }
}

/// Rewrites what is said of expressions into what is said of their values, and then runs `auto`.
fn evaluation(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let rules: [&dyn Cite; 5] = [&GivesP, &BelowP, &of_Leaf, &of_Plus, &of_Times];
    let mut claim = Proof::new(proof.claim());
    claim.simplify(&rules)?;
    Ok(claim.by(auto, &[&cited, &value_is_number])?.mp_all(proof.facts())?)
}
