//! Terms that provably denote a given set, and the atomic and bounded cases of D3 (§6.3, §6.4).

use hf_core::Thm;

use super::rules::*;
use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::instances::well_formed;
use crate::coded_syntax::predicates::*;
use crate::provability::PfP;
use crate::provability::calculus::*;
use crate::sets::*;

nominal_primrec! {
    /// Any two quotations of `x` are provably equal.
    DefiniteP g x = All c (All d (QuoteP x c AND QuoteP x d IMP DerP g (Q_Eq c d)));
    /// The term `t` represents the set `x`: in the context `g`, it is provably equal to a quotation
    /// of `x`. Asking no more than that spares the bounded quantifier any replacement of equals
    /// within a formula.
    pub RepP g x t = TermP t AND Ex c (QuoteP x c AND DerP g (Q_Eq t c));
    /// The context `h` is `g` with one more assumption.
    pub ExtendsP g h = DbFormP Zero h AND Ex a (DbFormP Zero a AND h EQ Q_Disj g (Q_Neg a));
}

theorem! {
    /// A quotation is the code of a term.
    pub QuoteP_TermP: {QuoteP x c} |- TermP c by auto(QuoteP_imp_ConstP, ConstP_TermP);

    /// A member of a quoted set is provably in it, if its own quotations are provably equal.
    quoted_Mem: {QuoteP z c, y IN z, QuoteP y e, DefiniteP g y} |- DerP g (Q_Mem e c) proof {
        induct on QuoteP;
        by auto(DefiniteP, DerP_Mem_old, DerP_Mem_new, QuoteP_TermP);
    }
    /// So a subset is provably one, if that holds of every member.
    quoted_Subset: {QuoteP w c, w SUBS z, QuoteP z d, All2 y z (DefiniteP g y), DbFormP Zero g}
        |- DerP g (Q_Subset c d)
    proof {
        induct on QuoteP;
        case Zero by auto(DerP_Zero_Subset(g ::= g, x ::= d), QuoteP_TermP);
        case Eats(x, a, y, b)
            by auto(
                Eats_Subset(x ::= x, y ::= y, z ::= z), quoted_Mem, QuoteP_TermP,
                DerP_Eats_Subset(g ::= g, a ::= a, b ::= b, c ::= d),
            );
    }
    /// It holds of every set. The paper inducts on the sum of the lengths of two sequences, but
    /// membership will do.
    definite: {DbFormP Zero g} |- DefiniteP g x proof {
        induct x on membership;
        case Step(x) proof {
            have All c (All d (QuoteP x c AND QuoteP x d IMP DerP g (Q_Subset c d))) proof {
                fix c d;
                by taut(
                    quoted_Subset(w ::= x, z ::= x, c ::= c, d ::= d, g ::= g),
                    Subset_refl(x ::= x),
                );
            }
            by auto(DefiniteP, DerP_antisym, QuoteP_TermP);
        }
    }

    /// A membership is provable of any quotations.
    pub QuoteP_Mem_imp_QMem: {QuoteP i i1, QuoteP j j1, i IN j} |- PfP (Q_Mem i1 j1) proof {
        let g = tm!(Q_Mem i1 j1);
        have DbFormP Zero g by auto(DbFormP_Mem, DbTermP_of_TermP, OrdP_Zero, QuoteP_TermP);
        by auto(quoted_Mem, definite(g ::= g, x ::= i), DerP_PfP);
    }
    /// An inclusion is provable of any quotations.
    pub QuoteP_Mem_imp_QSubset: {QuoteP i i1, QuoteP j j1, i SUBS j} |- PfP (Q_Subset i1 j1) proof {
        let g = tm!(Q_Subset i1 j1);
        let formula = well_formed(g)?;
        have DbFormP Zero g by auto(formula.discharge_all(formula.hyps()), QuoteP_TermP);
        by auto(quoted_Subset(w ::= i, c ::= i1, z ::= j, d ::= j1, g ::= g), definite, DerP_PfP);
    }

    // Every term represents its value, if its variables do theirs.
    /// A quotation represents the set that it quotes.
    pub RepP_QuoteP: {DbFormP Zero g, QuoteP x c} |- RepP g x c
        by auto(RepP, QuoteP_TermP, DerP_refl(g ::= g, a ::= c));
    /// Every set has a term that represents it.
    pub RepP_exists: {DbFormP Zero g} |- Ex c (RepP g x c)
        by auto(exists_QuoteP(x ::= x), RepP_QuoteP);
    /// What represents a set is a term.
    pub RepP_TermP: {RepP g x t} |- TermP t by auto(RepP);
    /// `Eats` of two terms represents `Eats` of their sets.
    pub RepP_Eats: {RepP g x s, RepP g y t} |- RepP g (Eats x y) (Q_Eats s t) proof {
        obtain c d where QuoteP x c AND DerP g (Q_Eq s c) AND QuoteP y d AND DerP g (Q_Eq t d)
            by auto(RepP);
        by auto(
            RepP, TermP_Eats, QuoteP_Eats(t1 ::= x, u1 ::= c, t2 ::= y, u2 ::= d),
            DerP_Eats_cong(g ::= g, a ::= s, b ::= c, c ::= t, d ::= d),
        );
    }
    /// A pair of terms represents the pair of their sets.
    pub RepP_HPair: {RepP g x s, RepP g y t} |- RepP g (HPair x y) (Q_HPair s t) proof {
        have zero: RepP g Zero Zero
            by auto(RepP_QuoteP(g ::= g, x ::= Zero, c ::= Zero), QuoteP_Zero, RepP, DerP_formulas);
        let [first, second] = [fm!(RepP g x s), fm!(RepP g y t)].map(Thm::assume);
        let doubleton = |a: &_, b: &_| RepP_Eats.apply(&[&RepP_Eats.apply(&[&zero, a])?, b]);
        by { doubleton(&doubleton(&second, &first)?, &doubleton(&first, &first)?) }
    }
    /// A term still represents its set with one more assumption.
    pub RepP_weaken: {ExtendsP g h, RepP g x t} |- RepP h x t by auto(ExtendsP, RepP, DerP_weaken);
    /// An extended context is a formula.
    pub ExtendsP_formula: {ExtendsP g h} |- DbFormP Zero h by auto(ExtendsP);

    // The atomic cases of D3.
    /// Terms that represent equal sets are provably equal.
    pub RepP_Eq: {RepP g x s, RepP g y t, x EQ y} |- DerP g (Q_Eq s t)
        by auto(RepP, DefiniteP, definite(g ::= g, x ::= x), DerP_formulas, DerP_Eq_cong);
    /// A membership is provable of any terms that represent its sets.
    pub RepP_Mem: {RepP g x s, RepP g y t, x IN y} |- DerP g (Q_Mem s t) proof {
        obtain c d where QuoteP x c AND DerP g (Q_Eq s c) AND QuoteP y d AND DerP g (Q_Eq t d)
            by auto(RepP);
        have DerP g (Q_Mem c d) by auto(quoted_Mem, definite(g ::= g, x ::= x), DerP_formulas);
        by auto(DerP_Mem_cong(g ::= g, a ::= s, c ::= c, b ::= t, d ::= d), DerP_MP);
    }

    /// A member of a quoted set is provably one of the quotations in it.
    quoted_cases: {QuoteP y c, DbFormP Zero g, TermP v, DbFormP Zero r,
        All x (All e (x IN y AND QuoteP x e IMP DerP g (Q_Imp (Q_Eq v e) r)))}
        |- DerP g (Q_Imp (Q_Mem v c) r)
    proof {
        induct on QuoteP;
        case Zero by auto(DerP_Mem_Zero(g ::= g, a ::= v), DerP_expand);
        case Eats(x, a, z, b) proof {
            have DerP g (Q_Imp (Q_Mem v a) r) AND DerP g (Q_Imp (Q_Eq v b) r) by auto;
            have DerP g (Q_Imp (Q_Disj (Q_Mem v a) (Q_Eq v b)) r) by auto(DerP_join);
            by auto(DerP_Mem_Eats(g ::= g, a ::= v, b ::= a, c ::= b), QuoteP_TermP, DerP_trans);
        }
    }
    /// The bounded quantifier, but for generalising on `v`: `r` follows from `v IN t`, if it
    /// follows wherever `v` represents a member of the set that `t` does.
    pub RepP_All2: {RepP g y t, TermP v, DbFormP Zero r,
        each: All h (ExtendsP g h IMP All x (x IN y IMP RepP h x v IMP DerP h r))}
        |- DerP g (Q_Imp (Q_Mem v t) r)
    proof {
        obtain c where QuoteP y c AND DerP g (Q_Eq t c) AND DbFormP Zero g
            by auto(RepP, DerP_formulas);
        have All x (All e (x IN y AND QuoteP x e IMP DerP g (Q_Imp (Q_Eq v e) r))) proof {
            fix x e;
            assume _;
            let h = tm!(Q_Disj g (Q_Neg (Q_Eq v e)));
            have DbFormP Zero (Q_Eq v e)
                by auto(DbFormP_Eq, DbTermP_of_TermP, OrdP_Zero, QuoteP_TermP);
            have DerP h (Q_Eq v e) by auto(DerP_assume);
            have ExtendsP g h AND RepP h x v by auto(ExtendsP, RepP, DerP_formulas);
            by auto(each, DerP_discharge);
        }
        have DerP g (Q_Imp (Q_Mem v c) r)
            by taut(quoted_cases(y ::= y, c ::= c, g ::= g, v ::= v, r ::= r));
        by auto(
            DerP_Mem_cong(g ::= g, a ::= v, c ::= v, b ::= t, d ::= c), DerP_refl(g ::= g, a ::= v),
            DerP_trans,
        );
    }
}
