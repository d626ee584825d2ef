//! The kernel is sound for the model, and refuses each broken side condition.

use goedel::kernel::RuleError;
use goedel::model::Evaluator;
use goedel::prelude::*;
use goedel::syntax::DefinitionError;
use proptest::prelude::*;

use crate::generate::*;

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn nothing_derived_is_false(known in derivations(), envs in prop::array::uniform3(environment())) {
        prop_assert!(known.len() > 10);
        for (th, e) in known.iter().flat_map(|th| envs.iter().map(move |e| (th, e))) {
            let claim = th.hyps().iter().fold(th.concl(), |rest, h| h.imp(rest));
            prop_assert_ne!(Evaluator::new().budget(200).eval(e, claim), Truth::False, "{}", th);
        }
    }
}

fn refusal(result: Result<Thm, RuleError>) -> String {
    result.map_or_else(|error| error.to_string(), |th| panic!("derived {th}"))
}

#[test]
fn modus_ponens_needs_an_implication_and_its_antecedent() {
    let [a, implication] = ["x IN y", "y IN x IMP Fls"].map(|text| Thm::assume(parse(text)));
    assert_eq!(refusal(a.mp(&a)), "rule MP: the premise must be `A IMP B`\n  premise: x IN y");
    assert_eq!(
        refusal(implication.mp(&a)),
        "rule MP: the second premise must be the antecedent of the first\n  \
         antecedent: y IN x\n  second premise: x IN y"
    );
}

#[test]
fn the_existential_rule_needs_a_fresh_variable() {
    // Names beyond the first 64 are looked for in another way.
    for x in ["x", "lengthy"].map(|spelling| Name::new(spelling).unwrap()) {
        let a = fm!(OrdP x);
        assert!(refusal(Thm::assume(a).exists(x)).starts_with("rule Exists: the premise must be"));
        assert_eq!(
            refusal(Thm::assume(a).discharge(a).exists(x)),
            format!("rule Exists: `{x}` must not be free in the consequent\n  consequent: {a}")
        );
        assert_eq!(
            refusal(Thm::assume(fm!(a IMP Fls)).exists(x)),
            format!(
                "rule Exists: `{x}` must not be free in the hypothesis\n  hypothesis: {a} IMP Fls"
            )
        );
    }
}

#[test]
fn schemes_check_their_conditions() {
    names!(i, j);
    let a = fm!(i IN j);
    assert!(refusal(Thm::axiom(Axiom::Special(a, Tm::ZERO))).starts_with("rule Spec:"));
    for axiom in [Axiom::Induction(a, i, j), Axiom::Induction(Fm::fls(), j, j)] {
        assert!(refusal(Thm::axiom(axiom)).starts_with("rule Ind: `j` must differ from"));
    }
    assert!(refusal(Thm::unfolding(a)).starts_with("rule Unfold:"));
    assert!(refusal(Thm::folding(a)).starts_with("rule Fold:"));
}

#[test]
fn substitution_reaches_the_hypotheses_and_captures_nothing() {
    names!(x, y);
    let th = Thm::assume(fm!(Ex y (x IN y))).subst(&[(x, y.into())]);
    assert_eq!((th.hyps(), th.concl()), (&[fm!(Ex z (y IN z))][..], fm!(Ex z (y IN z))));
}

#[test]
fn a_definition_is_closed_and_has_distinct_parameters() -> Result<()> {
    names!(x, y);
    let refused = |spelling, params| Definition::new(spelling, params, fm!(x IN y)).unwrap_err();
    let (short, repeated, right) = ([x], [x, y, x], [x, y]);
    assert!(
        matches!(refused("P", &short), DefinitionError::FreeVariable { name, .. } if name == y)
    );
    let error = refused("P", &repeated);
    assert!(matches!(error, DefinitionError::RepeatedParameter { name, .. } if name == x));
    for spelling in ["", "AND", "P Q", "P#2", "P{"] {
        assert!(matches!(refused(spelling, &right), DefinitionError::Spelling(_)), "{spelling}");
    }
    assert!(matches!(OrdP.definition()?.apply(&[]), Err(DefinitionError::Arity { .. })));
    Ok(())
}

#[test]
fn a_namesake_cannot_stand_in_for_a_definition() -> Result<()> {
    let truth = Definition::new("Namesake", &[], fm!(Neg Fls))?.head();
    let falsity = Definition::new("Namesake", &[], fm!(Fls))?.head();
    let message = refusal(Thm::unfolding(falsity)?.mp(&Thm::not_fls()?.fold(truth)?));
    assert!(message.ends_with("antecedent: Namesake#2\n  second premise: Namesake"), "{message}");
    Ok(())
}
