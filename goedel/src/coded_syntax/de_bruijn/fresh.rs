//! Fresh variables.

use crate::coded_syntax::predicates::*;
use crate::sets::*;

nominal_primrec! {
    /// `c` is transitive: the members of its members are its members.
    pub ClosedP c = All2 y c (All2 z y (z IN c));
    /// `v` is a variable that is nowhere inside the set `x`, whatever that is the code of.
    pub FreshP v x = VarP v AND Ex c (ClosedP c AND x IN c AND Neg (v IN c));
}

theorem! {
    /// Every set lies within a transitive one.
    pub ClosedP_exists: |- Ex c (ClosedP c AND x SUBS c) proof {
        induct x on sets;
        case Zero proof { witness Zero; by auto(ClosedP, Subset); }
        case Eats(x, y) proof {
            obtain c where ClosedP c AND x SUBS c by taut;
            obtain d where ClosedP d AND y SUBS d by taut;
            obtain both where UnionP c d both by rule(UnionP_exists);
            witness Eats both y;
            by auto(ClosedP, Subset, UnionP);
        }
    }
    /// Some ordinal is above all the ordinals in a set.
    pub OrdP_bound: |- Ex n (OrdP n AND All2 m x (OrdP m IMP m IN n)) proof {
        induct x on sets;
        case Zero by auto(OrdP_Zero);
        case Eats(x, y) proof {
            obtain n where OrdP n AND All2 m x (OrdP m IMP m IN n) by taut;
            cases by taut(OrdP_linear(x ::= y, y ::= n));
            case OrdP y IMP y IN n proof { witness n; by auto; }
            case OrdP y AND (y EQ n OR n IN y) proof {
                witness SUCC y;
                by auto(OrdP_SUCC, OrdP_trans);
            }
        }
    }

    /// There is always a fresh variable. To avoid several sets, take their tuple for `x`.
    pub FreshP_exists: |- Ex v (FreshP v x) proof {
        obtain c where ClosedP c AND Eats Zero x SUBS c by rule(ClosedP_exists);
        obtain n where OrdP n AND All2 m c (OrdP m IMP m IN n) by rule(OrdP_bound);
        witness SUCC n;
        by auto(FreshP, Subset, VarP_SUCC, OrdP_SUCC, Mem_asym);
    }
    /// A fresh variable is a variable, and is not the set itself.
    pub FreshP_VarP: {FreshP v x} |- VarP v AND Neg (x EQ v) by auto(FreshP);
    /// A fresh variable is a term.
    pub FreshP_TermP: {FreshP v x} |- TermP v by auto(FreshP, TermP_Var);
    /// What is fresh for a set is fresh for its members.
    pub FreshP_Mem: {FreshP v y, x IN y} |- FreshP v x by auto(FreshP, ClosedP);
    /// What is fresh for a pair is fresh for its components, and so for the parts of a code.
    pub FreshP_HPair: {FreshP v (HPair x y)} |- FreshP v x AND FreshP v y proof {
        have FreshP v (Eats (Eats Zero y) x)
            by auto(FreshP_Mem(v ::= v, y ::= HPair x y, x ::= Eats (Eats Zero y) x));
        by auto(FreshP_Mem);
    }
}
