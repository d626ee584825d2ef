//! Substitution for one variable commutes with the abstraction of another.

use hf_core::Tm;

use crate::coded_syntax::metatheory::*;
use crate::coded_syntax::predicates::*;
use crate::sets::*;

theorem! {
    StTermP_commute: {StTermP w (Q_Ind i) a b, OrdP i, VarP v, v NEQ w, ConstP c}
        |- Ex s (Ex r (StTermP v c a s AND StTermP v c b r AND StTermP w (Q_Ind i) s r))
    proof {
        induct on StTermP;
        case Var proof {
            witness w, Q_Ind i;
            by auto(StTermP_Other, StTermP_Q_Ind, StTermP_Var);
        }
        case Other(x) proof {
            cases by auto(OrdP_linear(x ::= x, y ::= v));
            case x EQ v proof { witness c, c; by auto(StTermP_Var, StTermP_Const); }
            case x NEQ v proof { witness x, x; by auto(StTermP_Other); }
        }
        case Ind(x) proof { witness x, x; by auto(StTermP_Ind); }
        case Eats(x1, y1, x2, y2) proof {
            obtain s1 r1 where StTermP v c x1 s1 AND StTermP v c y1 r1 AND StTermP w (Q_Ind i) s1 r1
                by taut;
            obtain s2 r2 where StTermP v c x2 s2 AND StTermP v c y2 r2 AND StTermP w (Q_Ind i) s2 r2
                by taut;
            witness Q_Eats s1 s2, Q_Eats r1 r2;
            by auto(StTermP_Eats);
        }
    }
    /// Putting a constant for one variable commutes with abstracting another.
    pub AbstFormP_commute: {AbstFormP w i a b, VarP v, v NEQ w, ConstP c}
        |- Ex s (Ex r (SubstFormP v c a s AND SubstFormP v c b r AND AbstFormP w i s r))
    proof {
        let both = |i: Tm, a, b, s, r| fm!(SubstFormP v c a s AND SubstFormP v c b r AND AbstFormP w i s r);
        induct on AbstFormP;
        case Atomic(i, x, y) proof {
            obtain t u t1 u1 where AbstTermP w i t t1 AND AbstTermP w i u u1 AND
                (x EQ Q_Eq t u AND y EQ Q_Eq t1 u1 OR x EQ Q_Mem t u AND y EQ Q_Mem t1 u1)
                by auto(AbstAtomicP);
            have OrdP i AND TermP c by auto(AbstTermP, ConstP_TermP);
            obtain s r where StTermP v c t s AND StTermP v c t1 r AND StTermP w (Q_Ind i) s r
                by auto(
                    AbstTermP,
                    StTermP_commute(w ::= w, i ::= i, a ::= t, b ::= t1, v ::= v, c ::= c),
                );
            obtain p q where StTermP v c u p AND StTermP v c u1 q AND StTermP w (Q_Ind i) p q
                by auto(
                    AbstTermP,
                    StTermP_commute(w ::= w, i ::= i, a ::= u, b ::= u1, v ::= v, c ::= c),
                );
            cases by taut;
            case x EQ Q_Eq t u AND y EQ Q_Eq t1 u1 proof {
                witness Q_Eq s p, Q_Eq r q;
                by auto(SubstFormP_Eq, AbstFormP_Eq);
            }
            case x EQ Q_Mem t u AND y EQ Q_Mem t1 u1 proof {
                witness Q_Mem s p, Q_Mem r q;
                by auto(SubstFormP_Mem, AbstFormP_Mem);
            }
        }
        case Disj(i, x1, y1, x2, y2) proof {
            obtain s r where both i x1 y1 s r by taut;
            obtain p q where both i x2 y2 p q by taut;
            witness Q_Disj s p, Q_Disj r q;
            by auto(SubstFormP_Disj, AbstFormP_Disj);
        }
        case Neg(i, x, y) proof {
            obtain s r where both i x y s r by taut;
            witness Q_Neg s, Q_Neg r;
            by auto(SubstFormP_Neg, AbstFormP_Neg);
        }
        case Ex(i, x, y) proof {
            obtain s r where both (SUCC i) x y s r by taut;
            witness Q_Ex s, Q_Ex r;
            by auto(SubstFormP_Ex, AbstFormP_Ex);
        }
    }
    /// Abstraction brings in no variable.
    pub AbstFormP_absent: {AbstFormP v i a b, SubstFormP w Zero a a} |- SubstFormP w Zero b b
    proof {
        have VarP v AND VarP w by auto(AbstFormP_VarP, SubstFormP_parameters);
        cases by auto(VarP, OrdP_linear(x ::= w, y ::= v));
        case w EQ v by auto(AbstFormP_gone);
        case w NEQ v proof {
            obtain s r where SubstFormP w Zero a s AND SubstFormP w Zero b r AND AbstFormP v i s r
                by auto(AbstFormP_commute(w ::= v, v ::= w, c ::= Zero), ConstP_Zero);
            by auto(SubstFormP_unique, AbstFormP_unique);
        }
    }
}
