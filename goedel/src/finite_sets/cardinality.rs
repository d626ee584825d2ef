//! The number of members of a set, and the pigeonhole principle.

use super::*;
use crate::functions::algebra::*;
use crate::functions::builtin::{Builtin, builtins};
use crate::sets::*;

inductive! {
    /// The members of `x` can be counted up to `n`.
    pub CountP x n {
        /// There is nothing to count.
        CountP_Zero: |- CountP Zero Zero;
        /// One more, that has not been counted.
        CountP_Eats: {CountP x n, NotMemP y x} |- CountP (Eats x y) (SUCC n);
    }
}

// The order of counting does not matter.
theorem! {
    /// To add a member that a set has already changes nothing.
    pub Eats_old: {y IN x} |- Eats x y EQ x by auto(Mem_ext);

    /// A new member adds one to the count.
    pub CountP_new: {CountP x n, Neg (y IN x)} |- CountP (Eats x y) (SUCC n)
        by auto(CountP_Eats(x ::= x, n ::= n, y ::= y), NotMemP_iff);

    CountP_any_last: {CountP x n, u IN x} |- Ex m (n EQ SUCC m AND CountP (Diff x [u]) m) proof {
        induct on CountP;
        case Zero by auto;
        case Eats(x, n, y) proof {
            have Neg (y IN x) by auto(NotMemP_iff);
            witness n;
            cases by auto;
            case u EQ y by auto(Mem_ext(x ::= Diff (Eats x y) [u], y ::= x));
            case m where n EQ SUCC m AND CountP (Diff x [u]) m AND u IN x proof {
                have Diff (Eats x y) [u] EQ Eats (Diff x [u]) y by auto(Mem_ext);
                by auto(CountP_new(x ::= Diff x [u], n ::= m, y ::= y));
            }
        }
    }

    /// A set has only one count.
    pub CountP_unique: {CountP x n, CountP x m} |- m EQ n proof {
        induct on CountP generalizing m;
        case Zero by invert(CountP);
        case Eats(x, n, y) proof {
            have Diff (Eats x y) [y] EQ x by auto(Mem_ext, NotMemP_iff);
            by auto(CountP_any_last(x ::= Eats x y, n ::= m, u ::= y));
        }
    }
}

function! {
    /// The number of members of `x`.
    pub Card x -> n {
        /// They can be counted up to it.
        Card_spec: |- OrdP n AND CountP x n;
        exists proof {
            induct x on sets;
            case Zero proof { witness 0; by auto(OrdP_Zero, CountP_Zero); }
            case Eats(x, y) proof {
                obtain n where OrdP n AND CountP x n by taut;
                cases by taut;
                case y IN x proof { witness n; by auto(Eats_old); }
                case Neg (y IN x) proof { witness SUCC n; by auto(OrdP_SUCC, CountP_new); }
            }
        }
        unique by auto(CountP_unique);
    }
}

theorem! {
    /// The empty set has none.
    pub Card_Zero: |- Card Zero EQ 0 by auto(Card, CountP_unique, CountP_Zero);

    /// A new member counts for one.
    pub Card_Eats: {Neg (y IN x)} |- Card (Eats x y) EQ SUCC (Card x)
        by auto(Card, CountP_unique, CountP_new(x ::= x, n ::= Card x, y ::= y));

    pub(crate) Card_computed_new: {Neg (y IN x), Card x n} |- Card (Eats x y) (SUCC n)
        by auto(Card_Eats);
    // This is how `<a, a>` is spelt.
    pub(crate) Card_computed_twice: |- Card [y, y] 1
        by auto(Card_Zero, Card_Eats(x ::= 0, y ::= y), Eats_old(x ::= [y], y ::= y));

    /// A number has that many members.
    pub Card_of_number: {OrdP n} |- Card n EQ n proof {
        induct n on ordinals;
        by auto(Card_Zero, Card_Eats, Mem_irrefl);
    }

    /// To take a member away.
    pub Card_remove: {u IN x} |- Card x EQ SUCC (Card (Diff x [u])) proof {
        have Eats (Diff x [u]) u EQ x by auto(Mem_ext);
        by auto(Card_Eats(x ::= Diff x [u], y ::= u));
    }

    /// Only the empty set has no members.
    pub Card_eq_Zero: |- Card x EQ 0 IFF x EQ 0
        by auto(Card_Zero, Zero_or_Mem(x ::= x), Card_remove(x ::= x));

    /// Disjoint sets add up.
    pub Card_Union: {All2 u y (Neg (u IN x))} |- Card (Union x y) EQ Card x + Card y proof {
        induct y on sets;
        case Zero by arith(Union_Zero, Card_Zero);
        case Eats(y, u) proof {
            have Card (Union x y) EQ Card x + Card y by auto;
            cases by taut;
            case u IN y by auto(Eats_old);
            case Neg (u IN y) by arith(
                Union_Eats(x ::= x, y ::= y, z ::= u),
                Card_Eats(x ::= Union x y, y ::= u),
                Card_Eats(x ::= y, y ::= u),
            );
        }
    }

    /// Any set splits the count of another.
    pub Card_Inter_Diff: |- Card x EQ Card (Inter x y) + Card (Diff x y)
        by auto(Card_Union(x ::= Inter x y, y ::= Diff x y), Inter_Union_Diff(x ::= x, y ::= y));

    /// Inclusion and exclusion.
    pub Card_Union_Inter: |- Card (Union x y) + Card (Inter x y) EQ Card x + Card y proof {
        have Union y (Diff x y) EQ Union x y by auto(Mem_ext);
        have Card (Union x y) EQ Card y + Card (Diff x y)
            by auto(Card_Union(x ::= y, y ::= Diff x y));
        by arith(Card_Inter_Diff(x ::= x, y ::= y));
    }

    /// A subset is no larger.
    pub Card_mono: {x SUBS y} |- Card x SUBS Card y proof {
        have Inter y x EQ x by auto(Mem_ext, Subset);
        by arith(Card_Inter_Diff(x ::= y, y ::= x));
    }

    Card_row: |- Card (Product x [b]) EQ Card x proof {
        induct x on sets;
        case Zero by auto(Mem_ext(x ::= Product Zero [b], y ::= Zero));
        case Eats(x, a) proof {
            have Product (Eats x a) [b] EQ Eats (Product x [b]) <a, b> by auto(Mem_ext);
            by auto(Eats_old, Card_Eats, HPair_Mem_Product(a ::= a, b ::= b, x ::= x, y ::= [b]));
        }
    }

    /// Products multiply.
    pub Card_Product: |- Card (Product x y) EQ Card x * Card y proof {
        induct y on sets;
        case Zero proof {
            have Product x Zero EQ Zero by auto(Mem_ext);
            by arith(Card_Zero);
        }
        case Eats(y, b) proof {
            cases by taut;
            case b IN y by auto(Eats_old);
            case Neg (b IN y) proof {
                have Product x (Eats y b) EQ Union (Product x y) (Product x [b]) by auto(Mem_ext);
                have Card (Product x (Eats y b)) EQ Card (Product x y) + Card (Product x [b])
                    by auto(Card_Union(x ::= Product x y, y ::= Product x [b]));
                by arith(Card_row(x ::= x, b ::= b), Card_Eats(x ::= y, y ::= b));
            }
        }
    }

    /// If `r` gives each member of `x` a member of `y` for its own, then `x` is no larger.
    pub Card_injection: {
        "∀a∈x. ∃b∈y. ⟨a, b⟩ ∈ r",
        "∀a∈x, c∈x, b∈y. ⟨a, b⟩ ∈ r ∧ ⟨c, b⟩ ∈ r → a = c"
    } |- Card x SUBS Card y proof {
        induct x on sets generalizing y;
        case Zero by arith(Card_Zero);
        case Eats(x, a) proof {
            cases by auto;
            case a IN x by auto(Eats_old(x ::= x, y ::= a));
            case b where Neg (a IN x) AND b IN y AND <a, b> IN r proof {
                have Card x SUBS Card (Diff y [b]) by auto;
                by arith(Card_Eats(x ::= x, y ::= a), Card_remove(x ::= y, u ::= b));
            }
        }
    }

    /// The pigeonhole principle: if `r` puts each member of `x` in one of the fewer members of `y`,
    /// then it puts two in the same.
    pub Pigeonhole: {"∀a∈x. ∃b∈y. ⟨a, b⟩ ∈ r", Card y IN Card x}
        |- "∃a∈x, c∈x, b∈y. a ≠ c ∧ ⟨a, b⟩ ∈ r ∧ ⟨c, b⟩ ∈ r"
        by arith(Card_injection(x ::= x, y ::= y, r ::= r));
}

builtins![Builtin {
    shortcuts: &[&Card_computed_new, &Card_computed_twice],
    ..Builtin::new("Card", || Card.function())
}];
