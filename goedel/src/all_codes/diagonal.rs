//! The diagonal lemma, for every formula (§5).

use hf_core::coding::Tag;
use hf_core::{Name, Result, Tm};

use super::commutation::AbstFormP_absent;
use super::leibniz::{Q_Iff, one_point};
use crate::coded_syntax::metatheory::*;
use crate::coded_syntax::predicates::*;
use crate::provability::derived::Q_Conj;
use crate::provability::lifting::*;
use crate::provability::*;

/// The code of `KRP q x j`, under a binder for j.
fn is_diagonal(q: Name, x: Name) -> Result<Tm> {
    let code = try_tm!(vquot (Ex j (KRP q x j)))?;
    Ok(Tag::split(code).map_or(code, |(_, body)| body))
}

nominal_primrec! {
    /// The code of `KRP q x j`, where j is the variable of the nearest `Q_Ex`.
    Q_Diagonal q x: Tm = {is_diagonal(q, x)?};
}

theorem! {
    /// The diagonal lemma: for any formula `a` and variable `v`, some `d` is provably equivalent to
    /// `a` at the code of `d`. Its free variables are among those of `a`, less `v`.
    pub diagonal_all: {FormP a, VarP v} |- Ex d (Ex c (Ex s (
        HRP d c AND SubstFormP v c a s AND PfP (Q_Iff d s) AND
        All w (w EQ v OR VarNonOccFormP w a IMP VarNonOccFormP w d))))
    proof {
        // As in the paper, β is `Ex j (KRP ⌈v⌉ v j AND A(j))`, and d is β at its own code.
        obtain q where QuoteP v q by rule(exists_QuoteP);
        obtain b where AbstFormP v Zero a b by rule(AbstFormP_exists);
        let beta = Q_Ex (Q_Conj (Q_Diagonal q v) b);
        have FormP beta by syntax;
        obtain p where HRP beta p by rule(HRP_exists);
        let body = Q_Conj (Q_Diagonal q p) b;
        let d = Q_Ex body;
        have FormP d by syntax;
        obtain c where HRP d c by rule(HRP_exists);
        have TermP c by syntax;
        obtain s where SubstFormP v c a s by rule(SubstFormP_exists(x ::= a, v ::= v, u ::= c));

        // The diagonal of β is d, provably, and nothing else is.
        have computed: KRP v beta d proof { unfold KRP; witness p; by syntax; }
        let of_v = vquot (KRP q p v);
        let of_c = vquot (KRP q p c);
        have PfP of_c by complete(computed);
        have PfP (Q_Imp of_v (Q_Eq v c)) by lift(KRP_unique(v ::= q, x ::= p, y ::= c, z ::= v));
        have equivalent: PfP (Q_Iff d s) by connectives(one_point(
            k ::= of_v, l ::= of_c, v ::= v, c ::= c, a ::= a, s ::= s, b ::= body,
        ));

        have variables: All w (w EQ v OR VarNonOccFormP w a IMP VarNonOccFormP w d) proof {
            fix w;
            assume absent: w EQ v OR VarNonOccFormP w a;
            have SubstFormP w Zero b b
                by auto(absent, VarNonOccFormP, AbstFormP_absent, AbstFormP_gone);
            by syntax;
        }
        witness d, c, s;
        by syntax(equivalent, variables);
    }
}
