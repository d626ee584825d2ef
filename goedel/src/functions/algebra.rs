//! The operations `⋃`, `∪`, `∩`, `∖`, `𝒫` and `×` as pseudo-functions, and their algebra.
//!
//! `auto` knows the members of each without being told, from the `Mem_` theorems here. Citing a
//! function gives it the definition in place of that.

use hf_core::pseudo::Operator;

use super::builtin::{Builtin, builtins, on_sets};
use crate::sets::*;

theorem! {
    subsets_are_reached: {Zero IN z, All2 s z (All2 a x (Eats s a IN z)), u SUBS x} |- u IN z
    proof {
        induct u on sets;
        by auto(Eats_Subset);
    }
}

function! {
    /// `⋃x`, the members of the members of `x`.
    pub BigUnion x -> z {
        /// It has each member of `x` for a subset, and no more than it must.
        BigUnion_spec: |- All2 y x (y SUBS z) AND All2 u z (Ex2 y x (u IN y));
        exists proof {
            obtain z where BigUnionP x z by rule(BigUnionP_exists);
            witness z;
            by auto(BigUnionP, Subset);
        }
        unique by auto(Subset, Mem_ext);
    }

    /// `x ∪ y`.
    pub Union x y = BigUnion [x, y];

    /// `x ∩ y`.
    pub Inter x y = [u IN x | u IN y];

    /// `x ∖ y`.
    pub Diff x y = [u IN x | Neg (u IN y)];

    /// `x × y`, the ordered pairs of a member of `x` and one of `y`.
    pub Product x y = BigUnion [[<a, b> | b IN y] | a IN x];

    /// `𝒫 x`, the subsets of `x`.
    pub Pow x -> z {
        /// It has only subsets, and each that can be built from `Zero` a member at a time.
        Pow_spec: |- Zero IN z AND All2 s z (s SUBS x AND All2 a x (Eats s a IN z));
        exists proof {
            obtain z where PowP x z by rule(PowP_exists);
            witness z;
            by auto(PowP, Zero_Subset, Eats_Subset);
        }
        unique by auto(Mem_ext, subsets_are_reached);
    }
}

theorem! {
    /// The members of `⋃x`.
    pub Mem_BigUnion: |- "u ∈ ⋃x ↔ ∃y∈x. u ∈ y" by auto(BigUnion, Subset);
    /// The members of a union.
    pub Mem_Union: |- "u ∈ x ∪ y ↔ u ∈ x ∨ u ∈ y" by auto(Union);
    /// The members of an intersection.
    pub Mem_Inter: |- "u ∈ x ∩ y ↔ u ∈ x ∧ u ∈ y" by auto(Inter);
    /// The members of a difference.
    pub Mem_Diff: |- "u ∈ x ∖ y ↔ u ∈ x ∧ u ∉ y" by auto(Diff);
    /// The members of a product.
    pub Mem_Product: |- "u ∈ x × y ↔ ∃a∈x, b∈y. u = ⟨a, b⟩" by auto(Product);
    /// The members of a power set.
    pub Mem_Pow: |- "u ∈ 𝒫 x ↔ u ⊆ x"
        by auto(Pow, subsets_are_reached(u ::= u, x ::= x, z ::= Pow x));

    /// Union is commutative.
    pub Union_comm: |- "x ∪ y = y ∪ x" by auto(Mem_ext);
    /// Union is associative.
    pub Union_assoc: |- "x ∪ y ∪ z = x ∪ (y ∪ z)" by auto(Mem_ext);
    /// Union is idempotent.
    pub Union_self: |- "x ∪ x = x" by auto(Mem_ext);
    /// The empty set adds nothing.
    pub Union_Zero: |- "x ∪ ∅ = x" by auto(Mem_ext);
    /// One member at a time.
    pub Union_Eats: |- "x ∪ (y ◁ z) = x ∪ y ◁ z" by auto(Mem_ext);
    /// A union is the least upper bound.
    pub Union_Subset: |- "x ∪ y ⊆ z ↔ x ⊆ z ∧ y ⊆ z" by auto(Subset);
    /// Inclusion, in terms of union.
    pub Subset_iff_Union: |- "x ⊆ y ↔ x ∪ y = y" by auto(Subset, Mem_ext);

    /// Intersection is commutative.
    pub Inter_comm: |- "x ∩ y = y ∩ x" by auto(Mem_ext);
    /// Intersection is associative.
    pub Inter_assoc: |- "x ∩ y ∩ z = x ∩ (y ∩ z)" by auto(Mem_ext);
    /// Intersection is idempotent.
    pub Inter_self: |- "x ∩ x = x" by auto(Mem_ext);
    /// The empty set leaves nothing.
    pub Inter_Zero: |- "x ∩ ∅ = ∅" by auto(Mem_ext);
    /// An intersection is the greatest lower bound.
    pub Subset_Inter: |- "z ⊆ x ∩ y ↔ z ⊆ x ∧ z ⊆ y" by auto(Subset);
    /// Inclusion, in terms of intersection.
    pub Subset_iff_Inter: |- "x ⊆ y ↔ x ∩ y = x" by auto(Subset, Mem_ext);

    /// Union distributes over intersection.
    pub Union_Inter: |- "x ∪ y ∩ z = (x ∪ y) ∩ (x ∪ z)" by auto(Mem_ext);
    /// Intersection distributes over union.
    pub Inter_Union: |- "x ∩ (y ∪ z) = x ∩ y ∪ x ∩ z" by auto(Mem_ext);
    /// The laws of absorption.
    pub absorption: |- "x ∪ x ∩ y = x ∧ x ∩ (x ∪ y) = x" by auto(Mem_ext);

    /// De Morgan's law for a union.
    pub Diff_Union: |- "x ∖ (y ∪ z) = (x ∖ y) ∩ (x ∖ z)" by auto(Mem_ext);
    /// De Morgan's law for an intersection.
    pub Diff_Inter: |- "x ∖ y ∩ z = (x ∖ y) ∪ (x ∖ z)" by auto(Mem_ext);
    /// The complement of a complement.
    pub Diff_Diff: |- "x ∖ (x ∖ y) = x ∩ y" by auto(Mem_ext);
    /// Any set splits another in two.
    pub Inter_Union_Diff: |- "x ∩ y ∪ (x ∖ y) = x" by auto(Mem_ext);

    /// The pairs in a product.
    pub HPair_Mem_Product: |- "⟨a, b⟩ ∈ x × y ↔ a ∈ x ∧ b ∈ y" by auto;
    /// A product distributes over a union.
    pub Product_Union: |- "x × (y ∪ z) = x × y ∪ x × z" by auto(Mem_ext);
    /// Products meet coordinate by coordinate.
    pub Product_Inter: |- "(x × y) ∩ (u × v) = (x ∩ u) × (y ∩ v)" by auto(Mem_ext);

    /// `⋃x` is the least upper bound of `x`.
    pub BigUnion_Subset: |- "⋃x ⊆ z ↔ ∀y∈x. y ⊆ z" by auto(Subset);
    /// The union of two families.
    pub BigUnion_Union: |- "⋃(x ∪ y) = ⋃x ∪ ⋃y" by auto(Mem_ext);
    /// `⋃` undoes `𝒫`.
    pub BigUnion_Pow: |- "⋃𝒫 x = x" by auto(Subset, Mem_ext);
    /// The two are adjoint.
    pub Subset_Pow: |- "x ⊆ 𝒫 y ↔ ⋃x ⊆ y" by auto(Subset);
    /// A set is one of its own subsets.
    pub Mem_Pow_self: |- "x ∈ 𝒫 x" by auto(Subset);

    /// Power sets keep the order.
    pub Pow_mono: |- "𝒫 x ⊆ 𝒫 y ↔ x ⊆ y" by auto(Subset, Mem_Pow_self(x ::= x));
    /// Power sets keep intersections.
    pub Pow_Inter: |- "𝒫 (x ∩ y) = 𝒫 x ∩ 𝒫 y" by auto(Subset, Mem_ext);

    /// Of two numbers, one includes the other.
    pub OrdP_Subset_total: {OrdP x, OrdP y} |- x SUBS y OR y SUBS x
        by auto(OrdP_linear(x ::= x, y ::= y), OrdP, Subset_refl);
    /// The union of two numbers is one.
    pub Union_OrdP: {OrdP x, OrdP y} |- OrdP (Union x y) by auto(OrdP, Subset);
    /// So is their intersection.
    pub Inter_OrdP: {OrdP x, OrdP y} |- OrdP (Inter x y) by auto(OrdP, Subset);
    /// So is the union of any set of numbers.
    pub BigUnion_of_numbers: {All2 y x (OrdP y)} |- OrdP (BigUnion x) by auto(OrdP, Subset);
    /// So is the union of one number.
    pub BigUnion_OrdP: {OrdP x} |- OrdP (BigUnion x) by auto(BigUnion_of_numbers, OrdP_Mem);
    /// It is the predecessor.
    pub BigUnion_SUCC: {OrdP n} |- BigUnion (SUCC n) EQ n by auto(Mem_ext, OrdP_trans);
    /// That of `Zero` is `Zero`.
    pub BigUnion_Zero: |- BigUnion Zero EQ Zero by auto(Mem_ext);

    pub(crate) BigUnion_computed: {OrdP n} |- BigUnion (SUCC n) n by auto(BigUnion_SUCC);
}

builtins![
    Builtin {
        number: Some(&BigUnion_OrdP),
        shortcuts: &[&BigUnion_computed],
        ..on_sets("BigUnion", || BigUnion.function(), Operator::BigUnion, &Mem_BigUnion)
    },
    Builtin {
        number: Some(&Union_OrdP),
        ..on_sets("Union", || Union.function(), Operator::Union, &Mem_Union)
    },
    Builtin {
        number: Some(&Inter_OrdP),
        ..on_sets("Inter", || Inter.function(), Operator::Inter, &Mem_Inter)
    },
    on_sets("Diff", || Diff.function(), Operator::Diff, &Mem_Diff),
    on_sets("Pow", || Pow.function(), Operator::Pow, &Mem_Pow),
    on_sets("Product", || Product.function(), Operator::Product, &Mem_Product),
];
