//! The order of the numbers, and how sums and products keep it.

use super::*;
use crate::sets::*;

// `arith` rests on these.
theorem! {
    /// x < y is x + 1 ≤ y.
    pub Mem_iff_SUCC_Subset: {OrdP y} |- x IN y IFF SUCC x SUBS y by auto(OrdP, Eats_Subset);

    /// x < y + 1 is x ≤ y.
    pub Mem_SUCC_iff: {OrdP x, OrdP y} |- x IN SUCC y IFF x SUBS y
        by auto(OrdP_linear(x ::= x, y ::= y), OrdP, Subset, Mem_irrefl);

    /// The order is total.
    pub not_Mem_iff: {OrdP x, OrdP y} |- Neg (x IN y) IFF y SUBS x
        by auto(OrdP_linear(x ::= x, y ::= y), OrdP, Subset, Mem_irrefl);

    /// To add is to grow.
    pub Subset_Add: {OrdP y} |- x SUBS x + y proof { induct y on ordinals; by auto(Add, Subset); }

    /// x ≤ y just if some number makes up the difference.
    pub Subset_iff_Add: {OrdP x, OrdP y} |- "x ≤ y ↔ ∃d∈ω. y = x + d" proof {
        have "x ≤ y → ∃d∈ω. y = x + d" proof {
            induct y on ordinals;
            case Zero proof { assume _; witness Zero; by auto(Add, Subset_Zero, OrdP_Zero); }
            case SUCC(y) proof {
                assume _;
                cases
                    by auto(
                        Mem_SUCC_iff(x ::= x, y ::= SUCC y),
                        Mem_SUCC_iff(x ::= x, y ::= y),
                        OrdP_SUCC,
                    );
                case x EQ SUCC y proof { witness Zero; by auto(Add, OrdP_Zero); }
                case d where OrdP d AND y EQ x + d proof {
                    witness SUCC d;
                    by auto(Add, OrdP_SUCC);
                }
            }
        }
        by auto(Subset_Add);
    }

    /// Addition keeps and reflects the order.
    pub Add_Subset_Add: {OrdP x, OrdP y, OrdP z} |- x + z SUBS y + z IFF x SUBS y proof {
        induct z on ordinals;
        case Zero by auto(Add);
        case SUCC(z) by auto(
            Add,
            Mem_iff_SUCC_Subset(x ::= x + z, y ::= SUCC (y + z)),
            Mem_SUCC_iff(x ::= x + z, y ::= y + z),
            OrdP_SUCC,
        );
    }

    /// Inequalities add up.
    pub Add_mono: {OrdP a, OrdP b, OrdP c, OrdP d, a SUBS b, c SUBS d} |- a + c SUBS b + d by auto(
        Add_Subset_Add(x ::= a, y ::= b, z ::= c),
        Add_Subset_Add(x ::= c, y ::= d, z ::= b),
        Add_comm(x ::= b, y ::= c),
        Add_comm(x ::= b, y ::= d),
        Subset_trans,
    );

    /// Multiplication keeps the order.
    pub Mul_mono: {OrdP x, OrdP y, OrdP z, x SUBS y} |- z * x SUBS z * y proof {
        obtain d where OrdP d AND y EQ x + d by taut(Subset_iff_Add(x ::= x, y ::= y));
        by auto(Mul_Add(x ::= z, y ::= x, z ::= d), Subset_Add(x ::= z * x, y ::= z * d));
    }

    /// (b − a)(d − c) ≥ 0, with no subtraction.
    pub rearrangement: {OrdP a, OrdP b, OrdP c, OrdP d, a SUBS b, c SUBS d}
        |- a * d + b * c SUBS a * c + b * d
    proof {
        obtain e where OrdP e AND b EQ a + e by taut(Subset_iff_Add(x ::= a, y ::= b));
        have a * d + b * c EQ e * c + (a * c + a * d) by auto(
            Add_Mul(x ::= a, y ::= e, z ::= c),
            Add_comm(x ::= a * d, y ::= b * c),
            Add_comm(x ::= a * c, y ::= e * c),
            Add_assoc(x ::= e * c, y ::= a * c, z ::= a * d),
        );
        have a * c + b * d EQ e * d + (a * c + a * d) by auto(
            Add_Mul(x ::= a, y ::= e, z ::= d),
            Add_assoc(x ::= a * c, y ::= a * d, z ::= e * d),
            Add_comm(x ::= a * c + a * d, y ::= e * d),
        );
        by auto(
            Mul_mono(x ::= c, y ::= d, z ::= e),
            Add_Subset_Add(x ::= e * c, y ::= e * d, z ::= a * c + a * d),
        );
    }

    /// An inequality can be divided, and the remainder dropped.
    pub Subset_of_Mul: {OrdP x, OrdP y, OrdP g, r IN g, g * x SUBS g * y + r} |- x SUBS y proof {
        assume Neg (x SUBS y);
        have SUCC y SUBS x
            by auto(not_Mem_iff(x ::= y, y ::= x), Mem_iff_SUCC_Subset(x ::= y, y ::= x));
        have g * y + g SUBS g * x by auto(Mul, Mul_mono(x ::= SUCC y, y ::= x, z ::= g), OrdP_SUCC);
        have OrdP r by auto(OrdP_Mem);
        have g SUBS r by auto(
            Add_Subset_Add(x ::= g, y ::= r, z ::= g * y),
            Add_comm(x ::= g, y ::= g * y),
            Add_comm(x ::= r, y ::= g * y),
            Subset_trans,
        );
        by auto(Subset, Mem_irrefl);
    }
}
