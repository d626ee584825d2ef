//! The methods that reason inside `PfP`, and the tools for all codes that need no large proof.

use goedel::all_codes::*;
use goedel::lifting::{complete, connectives, lift, syntax};
use goedel::prelude::*;
use goedel::provability::derived::Q_Conj;
use proptest::prelude::*;

use crate::{assert_sequent, random};

theorem! {
    peirce: {FormP a, FormP b} |- PfP (Q_Imp (Q_Imp (Q_Imp a b) a) a) by connectives;
    from_facts: {PfP (Q_Conj a b), PfP (Q_Imp b c)} |- PfP (Q_Iff a c) by connectives;
    explosion: {PfP (quot Fls), SentenceP a} |- PfP a by connectives;
    in_an_extension: {FormP e, PfP (Q_Imp e a), PfP_with e (Q_Imp a b)} |- PfP_with e b
        by connectives;
    of_pseudo_terms: {PfP (Q_Conj (x + 1) b)} |- PfP (Q_Disj b (x + 1)) by connectives;

    matched: {PfP (vquot (a SUBS b)), PfP (vquot (b SUBS Eats c 1)), TermP a, ConstP b, VarP c}
        |- PfP (vquot (a SUBS Eats c 1)) by lift(Subset_trans);
    quoted: {QuoteP x c} |- PfP (vquot (Neg (SUCC c IN SUCC c))) by lift(Mem_irrefl(x ::= SUCC x));
    with_functions: {QuoteP x c, QuoteP y d} |- PfP (vquot (OrdP c AND OrdP d IMP c + d EQ d + c))
        by lift(proof!(|- OrdP x AND OrdP y IMP x + y EQ y + x by arith));
    lifted_to_an_extension: {TermP t} |- PfP_with e (vquot (t SUBS t)) by lift(Subset_refl);

    whichever_quotation: {number: OrdP (SUCC n), QuoteP n c, QuoteP n d}
        |- PfP (vquot (OrdP (SUCC c))) by complete(number);
    a_bounded_denial: {apart: Neg (x SUBS y), QuoteP x c, QuoteP y d}
        |- PfP (vquot (c SUBS d IMP Fls)) by complete(apart);

    of_parts: {SentenceP a, QuoteP x c, VarP v}
        |- SentenceP (Q_Iff a (vquot (OrdP c))) AND VarNonOccFormP v (Q_Neg a) AND
            SubstFormP v c (Q_Imp a (vquot (OrdP v))) (Q_Imp a (vquot (OrdP c))) AND
            QuoteP <x, 1> (vquot <c, 1>)
        by syntax;
}

#[test]
fn the_methods_prove_these() -> Result<()> {
    let theorems = goedel::report::theorems_in(module_path!());
    assert_eq!(theorems.len(), 12);
    goedel::report::check(theorems).result().map(drop)
}

#[test]
fn a_failure_says_what_is_missing() {
    names!(a, b, c, x);
    for (attempt, expected) in [
        (proof!({FormP a} |- PfP a by connectives), "by the connectives, from 0 provable"),
        (proof!(|- PfP (Q_Imp a a) by connectives), "do not show `DbFormP Zero a`"),
        (proof!({PfP_with b a} |- PfP a by connectives), "by the connectives"),
        (proof!(|- x EQ x by connectives), "needs a goal `PfP x`"),
        (proof!(|- PfP a by lift(Mem_irrefl(x ::= x))), "`x` has no quotation"),
        (proof!(|- PfP (vquot (c SUBS c)) by lift(Subset_refl)), "do not show `TermP c`"),
        (proof!({h: OrdP x} |- PfP (vquot (OrdP c)) by complete(h)), "do not show `QuoteP x c`"),
        (proof!({h: Con} |- PfP (quot Con) by complete(h)), "is not a Σ formula"),
        (proof!(|- PfP a by complete), "needs the label of a Σ fact"),
        (proof!({FormP a} |- SentenceP a by syntax), "do not show `SentenceP a`"),
    ] {
        let message = attempt.unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

proptest! {
    #![proptest_config(random::config(40))]

    #[test]
    fn just_the_sentences_have_codes_of_sentences(a in random::formula()) {
        let closed = a.support().into_iter().fold(a, |a, x| Fm::all(x, a));
        assert_sequent(&prove_SentenceP(closed.quot()?)?, &[], fm!(SentenceP (quot closed)));
        prop_assert_eq!(prove_SentenceP(a.quot()?).is_ok(), a.is_ground());
    }

    #[test]
    fn any_sigma_formulas_can_be_compared(a in random::sigma(), b in random::sigma()) {
        let race = Comparison::new(a, b)?;
        let (first, second) = (race.first(), race.second());
        assert_sequent(&race.first_holds()?, &[], first.imp(a));
        assert_sequent(&race.second_holds()?, &[], second.imp(b));
        assert_sequent(&race.exclusive()?, &[], fm!(second IMP Neg first));
        assert_sequent(&race.exhaustive()?, &[], fm!(a OR b IMP first OR second));
    }

    #[test]
    fn any_theorem_can_be_lifted(a in random::formula()) {
        let th = Thm::excluded_middle(a)?;
        let terms = Vec::from_iter(a.support().into_iter().map(|x| fm!(TermP x)));
        let goal = fm!(PfP (vquot {th.concl()}));
        let mut proof = Proof::new(goal);
        terms.iter().for_each(|&h| drop(proof.note(None, &Thm::assume(h))));
        assert_sequent(&proof.by(lift, &[&th])?, &terms, goal);
    }
}

#[test]
fn a_sentence_costs_steps_in_proportion_to_its_nodes() -> Result<()> {
    let steps = |length| -> Result<usize> {
        let a = (0..length).fold(fm!(Fls), |a, _| fm!(Ex u (u IN 1 OR a AND Neg a)));
        Ok(goedel::count_steps([&prove_SentenceP(a.quot()?)?]))
    };
    let [small, middle, large] = [steps(100)?, steps(200)?, steps(300)?];
    assert_eq!(large - middle, middle - small);
    Ok(())
}

#[test]
fn only_sigma_formulas_are_compared() {
    let refusal = Comparison::new(fm!(Con), fm!(Fls)).unwrap_err().to_string();
    assert!(refusal.contains("`Con` is not a Σ formula"), "{refusal}");
}

nominal_primrec! {
    /// The formula with its parameters swapped is not provable.
    SwappedP x m n = All s (InstanceP {2} x <n, m> s IMP Neg (PfP s));
}

#[test]
fn a_fixed_point_may_have_several_parameters() -> Result<()> {
    let sequence = FixedPoint::new(SwappedP.definition()?)?;
    let x = sequence.code();
    names!(m, n);
    proof! {
        |- SwappedP x m n IFF
            All c (All d (QuoteP n c AND QuoteP m d IMP Neg (PfP (vquot (SwappedP x c d)))))
            by auto(SwappedP, sequence.instance(), sequence.only_instances())
    }?;
    let refusal = FixedPoint::new(OrdP.definition()?).unwrap_err().to_string();
    assert_eq!(refusal, "a fixed point has 1 to 8 parameters, not 0");
    Ok(())
}
