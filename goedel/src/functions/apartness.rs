//! That two sets differ, and that one is not in another, as Σ formulas.

use crate::sets::Mem_ext;

inductive! {
    /// One of the sets has a member that is apart from every member of the other.
    pub ApartP x y {
        /// The first has such a member.
        ApartP_left: {u IN x, All2 v y (ApartP u v)} |- ApartP x y;
        /// The second has one.
        ApartP_right: {v IN y, All2 u x (ApartP u v)} |- ApartP x y;
    }
}

nominal_primrec! {
    /// `x` is apart from every member of `y`.
    pub NotMemP x y = All2 v y (ApartP x v);
}

theorem! {
    ApartP_differ: {ApartP x y} |- Neg (x EQ y) proof { induct on ApartP; by auto; }

    differ_ApartP: {Neg (x EQ y)} |- ApartP x y proof {
        induct x on membership generalizing y;
        case Step(x) proof {
            cases by auto(Mem_ext(x ::= x, y ::= y));
            case u where u IN x AND Neg (u IN y) by auto(ApartP_left(u ::= u, x ::= x, y ::= y));
            case v where v IN y AND Neg (v IN x) by auto(ApartP_right(v ::= v, x ::= x, y ::= y));
        }
    }

    /// Inequality is Σ.
    pub ApartP_iff: |- Neg (x EQ y) IFF ApartP x y by auto(ApartP_differ, differ_ApartP);

    /// So is non-membership.
    pub NotMemP_iff: |- Neg (x IN y) IFF NotMemP x y by auto(NotMemP, ApartP_iff);
}
