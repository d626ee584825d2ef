//! Leibniz's law, inside `PfP` and for every formula.

use hf_core::Thm;

use super::commutation::AbstFormP_commute;
use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::metatheory::*;
use crate::coded_syntax::predicates::*;
use crate::provability::derived::Q_Conj;
use crate::provability::lifting::*;
use crate::provability::metatheory::*;
use crate::provability::*;
use crate::sets::*;

nominal_primrec! {
    /// The code of an equivalence.
    pub Q_Iff x y = Q_Conj (Q_Imp x y) (Q_Imp y x);
}

theorem! {
    /// A term provably equals its instance, if the variable equals the constant.
    term_cong: {TermP x, VarP v, ConstP c}
        |- Ex y (TermP y AND StTermP v c x y AND PfP (Q_Imp (Q_Eq v c) (Q_Eq x y)))
    proof {
        have unchanged: All t (TermP t IMP PfP (Q_Imp (Q_Eq v c) (Q_Eq t t))) proof {
            fix t;
            assume _;
            by lift(Thm::refl(t));
        }
        induct on TermP;
        case Zero proof {
            witness Zero;
            by auto(unchanged, TermP_Zero, StTermP_Const, ConstP_Zero);
        }
        case Var(w) proof {
            cases by auto(VarP, OrdP_linear(x ::= w, y ::= v));
            case w NEQ v proof { witness w; by auto(unchanged, TermP_Var, StTermP_Other); }
            case w EQ v proof {
                have PfP (Q_Imp (Q_Eq v c) (Q_Eq v c)) by connectives;
                witness c;
                by auto(StTermP_Var, ConstP_TermP);
            }
        }
        case Eats(x1, x2) proof {
            obtain y1 where TermP y1 AND StTermP v c x1 y1 AND PfP (Q_Imp (Q_Eq v c) (Q_Eq x1 y1))
                by taut;
            obtain y2 where TermP y2 AND StTermP v c x2 y2 AND PfP (Q_Imp (Q_Eq v c) (Q_Eq x2 y2))
                by taut;
            have PfP (Q_Imp (Q_Eq v c) (Q_Eq (Q_Eats x1 x2) (Q_Eats y1 y2)))
                by lift(proof!(|- x1 EQ y1 AND x2 EQ y2 IMP Eats x1 x2 EQ Eats y1 y2 by auto));
            witness Q_Eats y1 y2;
            by auto(TermP_Eats, StTermP_Eats);
        }
    }
}

nominal_primrec! {
    /// `s` is `a` with `c` for `v`, and the two are provably equivalent if `v` equals `c`.
    AlikeP v c a s = SubstFormP v c a s AND PfP (Q_Imp (Q_Eq v c) (Q_Iff a s));
}

theorem! {
    atom_cong: {TermP x1, TermP x2, VarP v, ConstP c}
        |- Ex s (AlikeP v c (Q_Mem x1 x2) s) AND Ex s (AlikeP v c (Q_Eq x1 x2) s)
    proof {
        obtain y1 where TermP y1 AND StTermP v c x1 y1 AND PfP (Q_Imp (Q_Eq v c) (Q_Eq x1 y1))
            by rule(term_cong);
        obtain y2 where TermP y2 AND StTermP v c x2 y2 AND PfP (Q_Imp (Q_Eq v c) (Q_Eq x2 y2))
            by rule(term_cong);
        have PfP (Q_Imp (Q_Eq v c) (vquot (x1 IN x2 IFF y1 IN y2)))
            by lift(proof!(|- x1 EQ y1 AND x2 EQ y2 IMP (x1 IN x2 IFF y1 IN y2) by auto));
        have PfP (Q_Imp (Q_Eq v c) (vquot (x1 EQ x2 IFF y1 EQ y2)))
            by lift(proof!(|- x1 EQ y1 AND x2 EQ y2 IMP (x1 EQ x2 IFF y1 EQ y2) by auto));
        have AlikeP v c (Q_Mem x1 x2) (Q_Mem y1 y2) AND AlikeP v c (Q_Eq x1 x2) (Q_Eq y1 y2)
            proof { unfold AlikeP; by syntax; }
        by auto;
    }
    Neg_cong: {AlikeP v c a s} |- AlikeP v c (Q_Neg a) (Q_Neg s) proof {
        have SubstFormP v c a s AND PfP (Q_Imp (Q_Eq v c) (Q_Iff a s)) by auto(AlikeP);
        have PfP (Q_Imp (Q_Eq v c) (Q_Iff (Q_Neg a) (Q_Neg s))) by connectives;
        unfold AlikeP;
        by syntax;
    }
    Disj_cong: {AlikeP v c a s, AlikeP v c b r} |- AlikeP v c (Q_Disj a b) (Q_Disj s r) proof {
        have SubstFormP v c a s AND PfP (Q_Imp (Q_Eq v c) (Q_Iff a s)) by auto(AlikeP);
        have SubstFormP v c b r AND PfP (Q_Imp (Q_Eq v c) (Q_Iff b r)) by auto(AlikeP);
        have PfP (Q_Imp (Q_Eq v c) (Q_Iff (Q_Disj a b) (Q_Disj s r))) by connectives;
        unfold AlikeP;
        by syntax;
    }
    /// The quantifier, where `a` is its body at a variable `w` that is not `v`.
    Ex_cong: {AlikeP v c a s, AbstFormP w Zero a b, v NEQ w, VarP v, ConstP c}
        |- Ex t (AlikeP v c (Q_Ex b) t)
    proof {
        let equal = tm!(Q_Eq v c);
        obtain s1 r where SubstFormP v c a s1 AND SubstFormP v c b r AND AbstFormP w Zero s1 r
            by rule(AbstFormP_commute);
        have AbstFormP w Zero s r by auto(AlikeP, SubstFormP_unique);
        have PfP (Q_Imp equal (Q_Iff a s)) by auto(AlikeP);
        have StTermP w Zero v v by auto(StTermP_Other, AbstFormP_VarP);
        have SubstFormP w Zero equal equal by syntax;

        have PfP (Q_Imp equal (Q_Imp a s)) by connectives;
        have PfP (Q_Imp equal (Q_Imp (Q_Ex b) (Q_Ex r))) by rule(PfP_Ex_mono);
        have PfP (Q_Imp equal (Q_Imp s a)) by connectives;
        have PfP (Q_Imp equal (Q_Imp (Q_Ex r) (Q_Ex b))) by rule(PfP_Ex_mono);
        have PfP (Q_Imp equal (Q_Iff (Q_Ex b) (Q_Ex r))) by connectives;
        witness Q_Ex r;
        unfold AlikeP;
        by syntax;
    }
    /// The induction is on the shape, which opening a quantifier's body does not change.
    ShapeP_cong: {ShapeP h Zero a, VarP v, ConstP c} |- Ex s (AlikeP v c a s) proof {
        induct h on membership generalizing a;
        case Step(h) proof {
            cases on ShapeP;
            case Ex(j, n, b) proof {
                obtain w where FreshP w (HPair v b) by rule(FreshP_exists);
                have FreshP w b AND v NEQ w
                    by auto(FreshP_HPair, FreshP_VarP, VarP, OrdP_linear(x ::= v, y ::= w));
                obtain body where AbstFormP w Zero body b AND ShapeP j Zero body
                    by auto(ShapeP_open(h ::= j, m ::= SUCC n, n ::= Zero, v ::= w, b ::= b));
                obtain s where AlikeP v c body s by auto;
                by auto(Ex_cong(v ::= v, c ::= c, a ::= body, s ::= s, w ::= w, b ::= b));
            }
            case Disj(i, n, x, j, y) proof {
                obtain s r where AlikeP v c x s AND AlikeP v c y r by auto;
                by auto(Disj_cong);
            }
            case Neg(j, n, x) proof {
                obtain s where AlikeP v c x s by auto;
                by auto(Neg_cong);
            }
            by auto(atom_cong(v ::= v, c ::= c), DbTermP_TermP);
        }
    }

    /// Leibniz's law: if `v` equals the constant, any formula is equivalent to its instance there.
    pub PfP_Leibniz: {FormP a, ConstP c, SubstFormP v c a s} |- PfP (Q_Imp (Q_Eq v c) (Q_Iff a s))
    proof {
        have VarP v by syntax;
        obtain h where ShapeP h Zero a by auto(FormP_DbFormP, DbFormP);
        obtain r where AlikeP v c a r by rule(ShapeP_cong);
        by auto(AlikeP, SubstFormP_unique);
    }

    /// The one-point rule: if K provably holds of `c` alone, then `Ex v (K AND A)` is A at `c`.
    pub(super) one_point: {
        PfP (Q_Imp k (Q_Eq v c)), SubstFormP v c k l, PfP l, ConstP c, FormP a, SubstFormP v c a s,
        AbstFormP v Zero (Q_Conj k a) b,
    } |- PfP (Q_Iff (Q_Ex b) s) proof {
        have PfP (Q_Imp (Q_Conj k a) s)
            by connectives(PfP_Leibniz(v ::= v, c ::= c, a ::= a, s ::= s));
        have SubstFormP v Zero s s by syntax;
        have PfP (Q_Imp (Q_Ex b) s) by rule(PfP_Ex_elim);
        by connectives(PfP_Special(v ::= v, u ::= c, a ::= Q_Conj k a, b ::= b, s ::= Q_Conj l s));
    }
}
