//! Singletons and pairs.

use hf_core::auto::pair_injective;

use super::Mem_ext;

theorem! {
    /// The member of a singleton.
    pub Mem_singleton: |- x IN Eats Zero y IFF x EQ y by auto;
    /// Equal singletons have equal members.
    pub singleton_inject: {Eats Zero x EQ Eats Zero y} |- x EQ y by auto;
    /// An unordered pair has no order.
    pub doubleton_commute: |- Eats (Eats Zero x) y EQ Eats (Eats Zero y) x by auto(Mem_ext);
    /// `Eats` is never empty.
    pub Eats_not_Zero: |- Neg (Eats x y EQ Zero) by auto;
    /// An ordered pair determines its components.
    pub HPair_inject: {HPair a b EQ HPair c d} |- a EQ c AND b EQ d
        by { pair_injective()?.undischarge() }
    /// The empty set is in no ordered pair.
    pub Zero_not_Mem_HPair: |- Neg (Zero IN HPair a b) by auto;
}
