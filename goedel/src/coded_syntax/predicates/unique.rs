//! The pseudo-functions are single-valued (§4.5).

use super::*;
use crate::sets::*;

theorem! {
    /// Replacement in a term.
    pub StTermP_unique: {StTermP v u x y, StTermP v u x z} |- z EQ y
        by unique(VarP, IndP, HPair_not_OrdP, Mem_irrefl);
    /// Abstraction in a term.
    pub AbstTermP_unique: {AbstTermP v i x y, AbstTermP v i x z} |- z EQ y
        by auto(AbstTermP, StTermP_unique);
    /// Substitution in a term.
    pub SubstTermP_unique: {SubstTermP v u x y, SubstTermP v u x z} |- z EQ y
        by auto(SubstTermP, StTermP_unique);
    /// Abstraction in a formula.
    pub AbstFormP_unique: {AbstFormP v i x y, AbstFormP v i x z} |- z EQ y
        by unique(AbstAtomicP, AbstTermP_unique);
    /// Substitution in a formula.
    pub SubstFormP_unique: {SubstFormP v u x y, SubstFormP v u x z} |- z EQ y
        by unique(SubstAtomicP, SubstTermP_unique);
    /// The same, for any two sequences that compute it.
    pub SeqSubstFormP_unique: {SeqSubstFormP v u x y s k, SeqSubstFormP v u x z t l} |- z EQ y
        by auto(SubstFormP_unique(v ::= v, u ::= u, x ::= x, y ::= y, z ::= z), SubstFormP);
    /// Quoting an ordinal.
    pub WRP_unique: {WRP x y, WRP x z} |- z EQ y by unique(SUCC_inject);
    /// Quoting a code.
    pub HRP_unique: {HRP x y, HRP x z} |- z EQ y by unique(WRP_unique, WRP_OrdP, HPair_not_OrdP);
    /// Diagonalisation.
    pub KRP_unique: {KRP v x y, KRP v x z} |- z EQ y by auto(KRP, HRP_unique, SubstFormP_unique);
}
