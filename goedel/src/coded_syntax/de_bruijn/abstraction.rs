//! Abstracting a fresh variable, and why a code with no loose index is a formula's.
//!
//! The body of a quantifier is what abstraction makes of some formula: put a fresh variable for its
//! greatest index. That formula has the same shape, so induction on the shape reaches it.

use super::fresh::*;
use super::levels::*;
use crate::coded_syntax::predicates::*;
use crate::sets::*;

theorem! {
    /// Replacing a variable that is fresh for a term changes nothing.
    pub StTermP_fresh: {DbTermP n t, FreshP v t} |- StTermP v u t t proof {
        induct on DbTermP;
        case Ord(x) by auto(StTermP_Other, FreshP_VarP, VarP, OrdP_linear(x ::= x, y ::= v));
        case Ind(k) by auto(StTermP_Q_Ind, FreshP_VarP, OrdP_Mem);
        by auto(StTermP_Eats, FreshP_HPair);
    }
    ShapeP_fresh: {ShapeP h n b, FreshP v b, TermP u} |- AbstFormP v n b b AND SubstFormP v u b b
    proof {
        using FreshP_HPair;
        induct on ShapeP;
        case Mem(n, x, y)
            by auto(
                AbstFormP_Mem, SubstFormP_Mem, StTermP_fresh(u ::= u), StTermP_fresh(u ::= Q_Ind n),
                DbTermP_OrdP,
            );
        case Eq(n, x, y)
            by auto(
                AbstFormP_Eq, SubstFormP_Eq, StTermP_fresh(u ::= u), StTermP_fresh(u ::= Q_Ind n),
                DbTermP_OrdP,
            );
        case Disj(h, n, a, j, b) by auto(AbstFormP_Disj, SubstFormP_Disj);
        by auto(AbstFormP_Neg, SubstFormP_Neg, AbstFormP_Ex, SubstFormP_Ex);
    }
    /// Abstracting a variable that is fresh for a formula, or substituting for it, changes nothing.
    pub DbFormP_fresh: {DbFormP n b, FreshP v b, TermP u}
        |- AbstFormP v n b b AND SubstFormP v u b b
        by auto(DbFormP, ShapeP_fresh);

    /// The greatest index can be made a fresh variable, which abstraction turns back into it.
    DbTermP_open: {DbTermP (SUCC n) t, FreshP v t} |- Ex a (StTermP v (Q_Ind n) a t AND DbTermP n a)
    proof {
        have OrdP n by auto(DbTermP_OrdP, OrdP_Mem);
        induct on DbTermP;
        case Ord(x) proof { witness x; by auto(DbTermP_Ord(n ::= n, x ::= x), StTermP_fresh); }
        case Ind(k) proof {
            cases by auto;
            case k EQ n proof {
                witness v;
                by auto(StTermP_Var(v ::= v, u ::= Q_Ind n), FreshP_VarP, VarP, DbTermP_Ord);
            }
            case k IN n proof {
                witness Q_Ind k;
                by auto(DbTermP_Ind(n ::= n, k ::= k), StTermP_fresh);
            }
        }
        case Eats(x, y) proof {
            obtain a where StTermP v (Q_Ind n) a x AND DbTermP n a by auto(FreshP_HPair);
            obtain b where StTermP v (Q_Ind n) b y AND DbTermP n b by auto(FreshP_HPair);
            witness Q_Eats a b;
            by auto(StTermP_Eats, DbTermP_Eats);
        }
    }
    /// The same for a formula, which keeps its shape.
    pub(crate) ShapeP_open: {ShapeP h m b, m EQ SUCC n, FreshP v b}
        |- Ex a (AbstFormP v n a b AND ShapeP h n a)
    proof {
        using FreshP_HPair;
        induct on ShapeP generalizing n;
        case Mem(m, t, u) proof {
            obtain a b where StTermP v (Q_Ind n) a t AND DbTermP n a AND StTermP v (Q_Ind n) b u
                AND DbTermP n b
                by auto(DbTermP_open);
            witness Q_Mem a b;
            by auto(AbstFormP_Mem, ShapeP_Mem, DbTermP_OrdP);
        }
        case Eq(m, t, u) proof {
            obtain a b where StTermP v (Q_Ind n) a t AND DbTermP n a AND StTermP v (Q_Ind n) b u
                AND DbTermP n b
                by auto(DbTermP_open);
            witness Q_Eq a b;
            by auto(AbstFormP_Eq, ShapeP_Eq, DbTermP_OrdP);
        }
        case Disj(h, m, c, j, d) proof {
            obtain a b where AbstFormP v n a c AND ShapeP h n a AND AbstFormP v n b d
                AND ShapeP j n b
                by auto;
            witness Q_Disj a b;
            by auto(AbstFormP_Disj, ShapeP_Disj);
        }
        case Neg(h, m, c) proof {
            obtain a where AbstFormP v n a c AND ShapeP h n a by auto;
            witness Q_Neg a;
            by auto(AbstFormP_Neg, ShapeP_Neg);
        }
        case Ex(h, m, c) proof {
            obtain a where AbstFormP v m a c AND ShapeP h m a by auto;
            witness Q_Ex a;
            by auto(
                AbstFormP_Ex(v ::= v, i ::= n, x ::= a, y ::= c),
                ShapeP_Ex(h ::= h, n ::= n, a ::= a),
            );
        }
    }

    ShapeP_FormP: {ShapeP h Zero b} |- FormP b proof {
        induct h on membership generalizing b;
        case Step(h) proof {
            cases on ShapeP;
            case Ex(j, n, c) proof {
                obtain v where FreshP v c by rule(FreshP_exists);
                obtain a where AbstFormP v Zero a c AND ShapeP j Zero a
                    by auto(ShapeP_open(h ::= j, m ::= SUCC n, n ::= Zero, v ::= v, b ::= c));
                by auto(FormP_Ex);
            }
            by auto(FormP_Mem, FormP_Eq, FormP_Disj, FormP_Neg, DbTermP_TermP);
        }
    }
    /// A code with no loose index is that of a formula.
    pub DbFormP_FormP: {DbFormP Zero b} |- FormP b by auto(DbFormP, ShapeP_FormP);
    /// A variable that is fresh for a formula does not occur in it.
    pub VarNonOccFormP_fresh: {DbFormP Zero b, FreshP v b} |- VarNonOccFormP v b
        by auto(VarNonOccFormP, DbFormP_FormP, FreshP_VarP, DbFormP_fresh(u ::= Zero), TermP_Zero);
}
