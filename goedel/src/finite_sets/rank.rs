//! Transitive closure, rank and the cumulative hierarchy.

use crate::arithmetic::*;
use crate::functions::algebra::*;
use crate::sets::*;

function! {
    /// The transitive closure of `x`: its members, their members, and so on.
    pub TC x {
        /// Its recursion.
        TC_eq: TC x = Union x (BigUnion [TC y | y IN x]);
    }

    /// The depth to which `x` is nested.
    pub Rank x {
        /// The least number above the rank of every member.
        Rank_eq: Rank x = BigUnion [SUCC (Rank y) | y IN x];
    }

    /// The cumulative hierarchy: the sets of rank below `n`.
    pub Stage n {
        /// The first stage is empty.
        Stage_Zero: Stage Zero = Zero;
        /// Each stage holds the subsets of the last.
        Stage_SUCC: Stage (SUCC n) = Pow (Stage n);
    }
}

theorem! {
    /// The members of a closure.
    pub Mem_TC: |- "u ∈ TC x ↔ u ∈ x ∨ ∃y∈x. u ∈ TC y" by auto(TC_eq(x ::= x));

    /// The closure includes the set.
    pub Subset_TC: |- x SUBS TC x by auto(Subset, Mem_TC(x ::= x));

    /// It is transitive.
    pub TC_trans: {v IN u, u IN TC x} |- v IN TC x proof {
        induct x on membership;
        case Step(x) by auto(Mem_TC(x ::= x), Mem_TC(u ::= v, x ::= u));
    }

    /// It is the least such set.
    pub TC_least: {x SUBS z, All2 y z (y SUBS z)} |- TC x SUBS z proof {
        induct x on membership;
        case Step(x) by auto(Subset, Mem_TC(x ::= x));
    }

    /// The numbers below a rank.
    pub Mem_Rank: |- "n ∈ Rank x ↔ ∃y∈x. n ∈ SUCC (Rank y)" by auto(Rank_eq(x ::= x));

    /// A member has a lower rank.
    pub Rank_Mem: {y IN x} |- Rank y IN Rank x by auto(Mem_Rank(n ::= Rank y, x ::= x));

    /// The rank is the least number above those of the members.
    pub Rank_least: {OrdP n, All2 y x (Rank y IN n)} |- Rank x SUBS n
        by auto(Subset, Mem_Rank(x ::= x), OrdP_trans);

    /// A subset has no higher a rank.
    pub Rank_mono: {x SUBS y} |- Rank x SUBS Rank y proof {
        have All2 u x (Rank u IN Rank y) by auto(Subset, Rank_Mem);
        by auto(Rank_least(n ::= Rank y, x ::= x));
    }

    /// A number is its own rank.
    pub Rank_of_number: {OrdP n} |- Rank n EQ n proof {
        induct n on membership;
        case Step(n) proof {
            have All2 k n (Rank k EQ k) by auto(OrdP_Mem);
            by auto(Mem_ext(x ::= Rank n, y ::= n), Mem_Rank(x ::= n), OrdP_trans);
        }
    }

    /// The rank of a union is the greater of the two.
    pub Rank_Union: |- Rank (Union x y) EQ Max (Rank x) (Rank y) by auto(
        Max,
        Mem_ext(x ::= Rank (Union x y), y ::= Max (Rank x) (Rank y)),
        Mem_Rank,
    );

    /// The power set is one deeper.
    pub Rank_Pow: |- Rank (Pow x) EQ Rank x + 1 proof {
        have All2 s (Pow x) (Rank s IN Rank x + 1) proof {
            fix s;
            by arith(Rank_mono(x ::= s, y ::= x));
        }
        have Rank x IN Rank (Pow x) by auto(Rank_Mem(y ::= x, x ::= Pow x), Subset_refl);
        by arith(Rank_least(n ::= Rank x + 1, x ::= Pow x));
    }

    /// All that is inside a set has a lower rank.
    pub Rank_Mem_TC: {u IN TC x} |- Rank u IN Rank x proof {
        induct x on membership;
        case Step(x) by arith(Mem_TC(u ::= u, x ::= x), Rank_Mem(x ::= x));
    }

    /// A stage has every set of lower rank.
    pub Mem_Stage: {OrdP n, Rank x IN n} |- x IN Stage n proof {
        induct n on ordinals generalizing x;
        case Zero by auto;
        case SUCC(k) proof {
            have All2 y x (Rank y IN k) by auto(Rank_Mem(x ::= x), OrdP_trans);
            by auto(Stage_SUCC(n ::= k), Subset);
        }
    }

    /// So every set lies within a stage.
    pub Subset_Stage: |- x SUBS Stage (Rank x)
        by auto(Subset, Rank_Mem(x ::= x), Mem_Stage(n ::= Rank x));

    /// Membership has no cycle, of any length.
    pub TC_irrefl: |- Neg (x IN TC x) by arith(Rank_Mem_TC(u ::= x, x ::= x));
}
