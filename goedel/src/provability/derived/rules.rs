//! Derived rules of the coded calculus, by replaying small derivations.
//!
//! The image under D1 of `{A, B} ⊢ C` is the rule from `DerP g ⌊A⌋` and `DerP g ⌊B⌋` to
//! `DerP g ⌊C⌋`, for any terms. For a rule about any formulas, the derivation is of placeholders
//! `AnyP p`, each of which is coded as its variable.

use hf_core::proof::{Citation, Proof};
use hf_core::{Lemma, Name, Result, Thm, Tm};

use crate::coded_syntax::de_bruijn::*;
use crate::coded_syntax::predicates::*;
use crate::provability::calculus::*;
use crate::provability::d1::variables::context_name;
use crate::provability::d1::{AnyP, Replay};
use crate::sets::*;

nominal_primrec! {
    /// The code of a conjunction.
    pub Q_Conj x y = Q_Neg (Q_Imp x (Q_Neg y));
}

/// The image of a theorem, with `g` for the context, as an implication to cite.
fn mirror(th: Result<Thm>) -> Result<Thm> {
    let image = Replay::schematic().general(&th?)?.at(|x| Ok(x.into()))?;
    let image = image.subst(&[(context_name(), Tm::var(Name::new("g")?))]);
    Ok(Lemma::from(&image).implication().clone())
}

/// `auto`, knowing that what is derived is a formula, and that its parts are.
fn well_formed(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let parts = [
        &DbFormP_Disj_parts,
        &DbFormP_Neg_part,
        &DbFormP_Eq_parts,
        &DbFormP_Mem_parts,
        &DbTermP_TermP,
    ];
    hf_core::proof::auto(proof, &Citation::all(&[&cited, &DerP_formulas, &parts])?)
}

theorem! {
    // The connectives, and `All`.
    /// `P AND Q`, from P and Q.
    pub DerP_Conj: {DerP g p, DerP g q} |- DerP g (Q_Conj p q)
        by well_formed(mirror(proof!({AnyP p, AnyP q} |- AnyP p AND AnyP q by taut)));
    /// `P OR Q`, from Q.
    pub DerP_right: {DerP g q, DbFormP Zero p} |- DerP g (Q_Disj p q)
        by well_formed(mirror(proof!({AnyP q} |- AnyP p OR AnyP q by taut)));
    /// `P IMP R`, from `P IMP Q` and `Q IMP R`.
    pub DerP_trans: {DerP g (Q_Imp p q), DerP g (Q_Imp q r)} |- DerP g (Q_Imp p r)
        by well_formed(mirror(proof!({AnyP p IMP AnyP q, AnyP q IMP AnyP r} |- AnyP p IMP AnyP r by taut)));
    /// `P OR Q IMP R`, from `P IMP R` and `Q IMP R`.
    pub DerP_join: {DerP g (Q_Imp p r), DerP g (Q_Imp q r)} |- DerP g (Q_Imp (Q_Disj p q) r)
        by well_formed(
            mirror(proof!({AnyP p IMP AnyP r, AnyP q IMP AnyP r} |- AnyP p OR AnyP q IMP AnyP r by taut)),
        );
    DerP_absurd: {DerP g p, DbFormP Zero q} |- DerP g (Q_Imp (Q_Neg p) q)
        by well_formed(mirror(proof!({AnyP p} |- Neg (AnyP p) IMP AnyP q by taut)));
    /// Generalisation: `All x A`, from its instance `r` at a fresh variable.
    pub DerP_All: {FreshP v (HPair (Q_Neg b) (HPair (Q_All b) g)), OpenP Zero v b r, DerP g r}
        |- DerP g (Q_All b)
    proof {
        have OpenP Zero v (Q_Neg b) (Q_Neg r) by rule(OpenP_Neg);
        have DerP g (Q_Imp (Q_Neg r) (Q_All b))
            by auto(DerP_absurd, OpenP_parts, DbFormP_Neg);
        have DerP g (Q_Imp (Q_Ex (Q_Neg b)) (Q_All b)) by rule(DerP_Exists);
        by rule(DerP_contract);
    }

    // Equality.
    /// A term equals itself.
    pub DerP_refl: {DbFormP Zero g, TermP a} |- DerP g (Q_Eq a a)
        by taut(mirror(proof!(|- a EQ a by { Thm::refl(a) })));
    /// `Eats` of equal terms are equal.
    pub DerP_Eats_cong: {DerP g (Q_Eq a b), DerP g (Q_Eq c d)}
        |- DerP g (vquot (Eats a c EQ Eats b d))
        by well_formed(mirror(proof!({a EQ b, c EQ d} |- Eats a c EQ Eats b d by auto)));
    /// An equation holds of terms that equal its sides.
    pub DerP_Eq_cong: {DerP g (Q_Eq a c), DerP g (Q_Eq b d), DerP g (Q_Eq c d)} |- DerP g (Q_Eq a b)
        by well_formed(mirror(proof!({a EQ c, b EQ d, c EQ d} |- a EQ b by auto)));
    /// Equal terms may replace each other in a membership, either way.
    pub DerP_Mem_cong: {DerP g (Q_Eq a c), DerP g (Q_Eq b d)}
        |- DerP g (vquot (c IN d IMP a IN b)) AND DerP g (vquot (a IN b IMP c IN d))
        by well_formed(
            mirror(proof!({a EQ c, b EQ d} |- c IN d IMP a IN b by auto)),
            mirror(proof!({a EQ c, b EQ d} |- a IN b IMP c IN d by auto)),
        );

    // Membership.
    /// Nothing is in `Zero`.
    pub DerP_Mem_Zero: {DbFormP Zero g, TermP a} |- DerP g (vquot (Neg (a IN Zero)))
        by taut(mirror(Thm::not_mem_zero(a).map_err(Into::into)));
    /// A member of `Eats b c` is in `b`, or is `c`.
    pub DerP_Mem_Eats: {DbFormP Zero g, TermP a, TermP b, TermP c}
        |- DerP g (vquot (a IN Eats b c IMP a IN b OR a EQ c))
        by taut(mirror(proof!(|- a IN Eats b c IMP a IN b OR a EQ c by auto)));
    /// A member of `b` is in `Eats b c`.
    pub DerP_Mem_old: {DerP g (Q_Mem a b), TermP c} |- DerP g (vquot (a IN Eats b c))
        by well_formed(mirror(proof!({a IN b} |- a IN Eats b c by auto)));
    /// What equals `c` is in `Eats b c`.
    pub DerP_Mem_new: {DerP g (Q_Eq a c), TermP b} |- DerP g (vquot (a IN Eats b c))
        by well_formed(mirror(proof!({a EQ c} |- a IN Eats b c by auto)));

    // Inclusion, by which two quotations of a set are shown to be equal.
    pub(super) DerP_Zero_Subset: {DbFormP Zero g, TermP x} |- DerP g (Q_Subset Zero x)
        by taut(mirror(Zero_Subset.thm()));
    pub(super) DerP_Eats_Subset: {DerP g (Q_Subset a c), DerP g (Q_Mem b c), TermP a}
        |- DerP g (Q_Subset (Q_Eats a b) c)
        by well_formed(mirror(proof!({a SUBS c, b IN c} |- Eats a b SUBS c by auto(Subset))));
    pub(super) DerP_antisym: {DerP g (Q_Subset x y), DerP g (Q_Subset y x), TermP x, TermP y}
        |- DerP g (Q_Eq x y)
        by well_formed(mirror(Subset_antisym.thm()));
}
