//! Union, intersection, difference and power set. HF has no symbols for them, so each is a
//! relation.

use super::{Mem_ext, Separation, Subset, Subset_Zero};

nominal_primrec! {
    /// z = x ∪ y.
    pub UnionP x y z = All u (u IN z IFF u IN x OR u IN y);
    /// z = x ∩ y.
    pub InterP x y z = All u (u IN z IFF u IN x AND u IN y);
    /// z = x − y.
    pub DiffP x y z = All u (u IN z IFF u IN x AND Neg (u IN y));
    /// z = ⋃x.
    pub BigUnionP x z = All u (u IN z IFF Ex2 y x (u IN y));
    /// z is the set of the subsets of x.
    pub PowP x z = All u (u IN z IFF u SUBS x);
}

theorem! {
    /// Unions exist.
    pub UnionP_exists: |- Ex z (UnionP x y z) proof {
        induct y on sets;
        case Zero proof { witness x; by auto(UnionP); }
        case Eats(y, w) proof {
            obtain z where UnionP x y z by taut;
            witness Eats z w;
            by auto(UnionP);
        }
    }
    /// Intersections exist.
    pub InterP_exists: |- Ex z (InterP x y z) proof {
        unfold InterP;
        by { Separation(|u| fm!(u IN y), x.into()) }
    }
    /// Differences exist.
    pub DiffP_exists: |- Ex z (DiffP x y z) proof {
        unfold DiffP;
        by { Separation(|u| fm!(Neg (u IN y)), x.into()) }
    }
    /// The union of a set of sets exists.
    pub BigUnionP_exists: |- Ex z (BigUnionP x z) proof {
        induct x on sets;
        case Zero proof { witness Zero; by auto(BigUnionP); }
        case Eats(x, y) proof {
            obtain w where BigUnionP x w by taut;
            obtain z where UnionP w y z by rule(UnionP_exists);
            witness z;
            by auto(BigUnionP, UnionP);
        }
    }

    /// One member can be added to every set of a family.
    Eats_image: |- Ex z (All u (u IN z IFF Ex2 v p (u EQ Eats v y))) proof {
        induct p on sets;
        case Zero proof { witness Zero; by auto; }
        case Eats(p, w) proof {
            obtain z where All u (u IN z IFF Ex2 v p (u EQ Eats v y)) by taut;
            witness Eats z (Eats w y);
            by auto;
        }
    }
    /// The subsets of `Eats x y`.
    pub Subset_Eats_iff: |- u SUBS Eats x y IFF u SUBS x OR Ex v (v SUBS x AND u EQ Eats v y)
    proof {
        obtain v where InterP u x v by rule(InterP_exists);
        have v SUBS x by auto(InterP, Subset);
        have u SUBS Eats x y AND y IN u IMP u EQ Eats v y
            by auto(InterP, Subset, Mem_ext(x ::= u, y ::= Eats v y));
        by auto(Subset);
    }
    /// Power sets exist.
    pub PowP_exists: |- Ex z (PowP x z) proof {
        induct x on sets;
        case Zero proof { witness Eats Zero Zero; by auto(PowP, Subset_Zero); }
        case Eats(x, y) proof {
            obtain p where PowP x p by taut;
            obtain q where All u (u IN q IFF Ex2 v p (u EQ Eats v y)) by rule(Eats_image);
            obtain z where UnionP p q z by rule(UnionP_exists);
            witness z;
            unfold PowP;
            fix u;
            by auto(PowP, UnionP, Subset_Eats_iff(u ::= u, x ::= x, y ::= y));
        }
    }

    /// Unions are unique.
    pub UnionP_unique: {UnionP x y z, UnionP x y w} |- w EQ z by auto(UnionP, Mem_ext);
    /// Intersections are unique.
    pub InterP_unique: {InterP x y z, InterP x y w} |- w EQ z by auto(InterP, Mem_ext);
    /// Differences are unique.
    pub DiffP_unique: {DiffP x y z, DiffP x y w} |- w EQ z by auto(DiffP, Mem_ext);
    /// Power sets are unique.
    pub PowP_unique: {PowP x z, PowP x w} |- w EQ z by auto(PowP, Mem_ext);
}
