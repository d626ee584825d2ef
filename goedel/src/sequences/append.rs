//! Putting one sequence after another, once for every inductive predicate.
//!
//! What a rule needs of a sequence is that its premises come earlier. So it is enough that each
//! entry of the new sequence has, before it, whatever it had before it in the old one. No ordinals
//! are added.

use super::functions::*;
use crate::sets::*;

nominal_primrec! {
    /// `u` is a sequence of length exactly `n`.
    pub(crate) HSeqP u n =
        OrdP n AND HDomain_Incl u n AND HFun_Sigma u AND All i (All e (HPair i e IN u IMP i IN n));
    /// The entries of `s` before `l` are among those of `u` before `i`.
    pub(crate) AmongP s l u i = All2 m l (All e (HPair m e IN s IMP Ex2 j i (HPair j e IN u)));
    /// Index `i` of `u` can stand in for index `l` of `s`.
    pub(crate) CoversP s l u i =
        All e (HPair l e IN s IMP HPair i e IN u) AND AmongP s l u i;
}

theorem! {
    /// The empty sequence.
    pub(crate) HSeqP_Zero: |- HSeqP Zero Zero
        by auto(HSeqP, HDomain_Incl, OrdP_Zero, HFun_Sigma_Zero);
    /// A sequence extends by any entry.
    pub(crate) HSeqP_Eats: {HSeqP u n} |- HSeqP (Eats u (HPair n e)) (SUCC n)
        by auto(
            HSeqP, HDomain_Incl, OrdP_SUCC, HFun_Sigma_Eats(r ::= u, x ::= n, y ::= e), Mem_irrefl,
        );
    /// The new entry is its last.
    pub(crate) HSeqP_LstSeqP: {HSeqP u n} |- LstSeqP (Eats u (HPair n e)) n e
        by auto(HSeqP_Eats(u ::= u, n ::= n, e ::= e), HSeqP, LstSeqP);

    /// A larger sequence stands in for a smaller.
    pub(crate) CoversP_Subset: {u SUBS w} |- CoversP u i w i by auto(CoversP, AmongP, Subset);
    /// It goes on doing so as it grows.
    pub(crate) CoversP_Eats: {CoversP s l u i} |- CoversP s l (Eats u z) i
        by auto(CoversP, AmongP);

    /// The first `j` entries of `t` can be put after `u`.
    append_prefix: {HSeqP u n, HFun_Sigma t, OrdP j, HDomain_Incl t j} |- Ex w (Ex p (
        HSeqP w p AND u SUBS w AND n SUBS p AND AmongP t j w p AND
        All2 i p (i IN n OR Ex2 l j (CoversP t l w i))))
    proof {
        induct j on ordinals;
        case Zero proof { witness u, n; by auto(Subset_refl, AmongP); }
        case SUCC(j) proof {
            have HDomain_Incl t j by auto(HDomain_Incl);
            obtain e where HPair j e IN t by auto(HDomain_Incl);
            obtain w p where HSeqP w p AND u SUBS w AND n SUBS p AND AmongP t j w p AND
                All2 i p (i IN n OR Ex2 l j (CoversP t l w i)) by taut;
            let longer = tm!(Eats w (HPair p e));
            have CoversP t j longer p by auto(CoversP, AmongP, HFun_Sigma_unique);
            have AmongP t (SUCC j) longer (SUCC p) by auto(AmongP, HFun_Sigma_unique);
            have u SUBS longer AND n SUBS SUCC p by auto(Subset);
            witness longer, SUCC p;
            by auto(HSeqP_Eats, CoversP_Eats);
        }
    }
    /// Any sequence can be put after `u`.
    pub(crate) append: {HSeqP u n, LstSeqP t k y} |- Ex w (Ex p (
        HSeqP w p AND u SUBS w AND n SUBS p AND Ex2 m p (HPair m y IN w) AND
        All2 i p (i IN n OR Ex2 l (SUCC k) (CoversP t l w i))))
    proof {
        obtain w p where HSeqP w p AND u SUBS w AND n SUBS p AND AmongP t (SUCC k) w p AND
            All2 i p (i IN n OR Ex2 l (SUCC k) (CoversP t l w i))
            by auto(append_prefix(u ::= u, n ::= n, t ::= t, j ::= SUCC k), LstSeqP, OrdP_SUCC);
        witness w, p;
        by auto(AmongP, LstSeqP);
    }
}
