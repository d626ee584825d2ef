//! Membership, subsets and extensionality.

use hf_core::Lemma;
use hf_core::auto::extensionality;

nominal_primrec! {
    /// `t SUBS u`.
    pub atom z # (t, u) ==> Subset t u = All2 z t (z IN u);
}

theorem! {
    /// The empty set has no members.
    pub Mem_Zero: |- Neg (x IN Zero) by auto;
    /// `Eats` adds one member.
    pub Mem_Eats: |- x IN Eats y z IFF x IN y OR x EQ z by auto;
    /// Sets with the same members are equal.
    pub Mem_ext: {All z (z IN x IFF z IN y)} |- x EQ y
        by rule(extensionality().map(|th| Lemma::from(&th)));
    /// Every set but `Zero` has a member.
    pub Zero_or_Mem: |- x EQ Zero OR Ex y (y IN x) proof { induct x on sets; by auto; }

    /// The members of a subset.
    pub Subset_Mem: {x SUBS y, z IN x} |- z IN y by auto(Subset);
    /// Inclusion is reflexive.
    pub Subset_refl: |- x SUBS x by auto(Subset);
    /// Inclusion is transitive.
    pub Subset_trans: {x SUBS y, y SUBS z} |- x SUBS z by auto(Subset);
    /// Inclusion is antisymmetric.
    pub Subset_antisym: {x SUBS y, y SUBS x} |- x EQ y by auto(Subset, Mem_ext(x ::= x, y ::= y));
    /// The empty set is the least.
    pub Zero_Subset: |- Zero SUBS x by auto(Subset);
    /// Only the empty set is as small.
    pub Subset_Zero: |- x SUBS Zero IFF x EQ Zero by auto(Subset_antisym, Zero_Subset);
    /// When `Eats` makes a subset.
    pub Eats_Subset: |- Eats x y SUBS z IFF x SUBS z AND y IN z by auto(Subset);
    /// `Eats` makes a superset.
    pub Subset_Eats: |- x SUBS Eats x y by auto(Subset);
    /// Equality is inclusion both ways.
    pub Extensionality: |- x EQ y IFF x SUBS y AND y SUBS x by auto(Subset_refl, Subset_antisym);
}
