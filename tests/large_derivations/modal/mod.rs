//! Provability logic: its verdicts, its derivations, and the method `gl`.

mod method;
mod oracle;
mod scale;

use goedel::all_codes::SentenceP;
use goedel::modal::*;
use goedel::prelude::*;
use goedel::proof::Sequent;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use self::oracle::{Structure, small_structures};

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1976), failure_persistence: None, ..Config::default() }
}

fn formula() -> impl Strategy<Value = Modal> {
    let leaf = prop::sample::select(vec![modal!(p), modal!(p), modal!(q), modal!(false)]);
    leaf.prop_recursive(5, 14, 2, |part| {
        (part.clone(), part, 0..8usize).prop_map(|(a, b, kind)| {
            let boxed = a.boxed();
            [boxed, boxed, a.possibly(), a.negated(), a.and(b), a.or(b), a.imp(b), a.iff(b)][kind]
        })
    })
}

/// Instances of schemes, so that many are valid for a modal reason and many only nearly so.
fn conjecture() -> impl Strategy<Value = Modal> {
    (formula(), formula(), 0..6usize).prop_map(|(a, b, kind)| {
        [
            a,
            modal!([]{a} -> []{b}),
            modal!([]{a} & <>{b} -> <>({a} & []{a} & {b})),
            modal!([]([]{a} -> {b}) -> []{b}),
            modal!(<>{a} -> <>({a} & []~{b})),
            modal!([]({a} <-> ~[]{a}) -> []({a} <-> <>true)),
        ][kind]
    })
}

fn proof(a: Modal) -> ModalProof {
    match Prover::new().decide(a).unwrap() {
        Decision::Valid(proof) => proof,
        Decision::Invalid(model) => panic!("`{a}` is false in\n{model}"),
    }
}

/// Derives the theorem, and checks that it is exactly the one for this formula.
fn derived(proof: &ModalProof) -> Thm {
    let (th, a) = (proof.derive().unwrap(), proof.formula());
    let mut expected = Vec::from_iter(a.atoms().into_iter().map(|p| fm!(SentenceP p)));
    let mut hyps = th.hyps().to_vec();
    expected.sort();
    hyps.sort();
    assert_eq!((hyps, th.concl()), (expected, fm!(PfP {a.code().unwrap()})));
    th
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn verdicts_agree_with_small_models_and_with_the_kernel(a in conjecture()) {
        match Prover::new().decide(a).unwrap() {
            Decision::Valid(proof) => {
                prop_assert!(small_structures().iter().all(|small| small.validates(a)));
                derived(&proof);
            }
            Decision::Invalid(model) => {
                let structure = Structure::of(&model);
                prop_assert!(structure.is_strict_order() && !structure.holds(a, 0));
            }
        }
    }

    #[test]
    fn what_is_printed_parses_back(a in formula()) {
        prop_assert_eq!(a.to_string().parse::<Modal>().unwrap(), a);
        prop_assert_eq!(format!("{a:#}").parse::<Modal>().unwrap(), a);
    }
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn a_fixed_point_is_one_and_is_unique(a in formula(), b in formula()) {
        names!(p);
        let a = modal!([]{a} -> q & <>{b});
        let solution = Prover::new().fixed_point(a, p).unwrap();
        let (d, equation) = (solution.formula, modal!(p <-> {a}));
        prop_assert!(!d.atoms().contains(&p));
        prop_assert_eq!(solution.is_fixed.formula(), modal!({d} <-> {a.subst(p, d)}));
        prop_assert_eq!(solution.is_unique.formula(), modal!({equation} & []{equation} -> (p <-> {d})));
        derived(&solution.is_fixed);
        derived(&solution.is_unique);
    }
}

#[test]
fn text_and_the_macro_have_one_grammar() -> Result<()> {
    let written = modal!(~[]p & <>q | false -> true <-> p);
    assert_eq!(written, modal!(((((~([]p)) & (<>q)) | false) -> true) <-> p));
    assert_eq!(written, "¬□p ∧ ◇q ∨ ⊥ → ⊤ ↔ p".parse()?);
    assert_eq!(written, modal!("¬□p ∧ ◇q ∨ ⊥ → ⊤ ↔ p"));
    assert_eq!(modal!(p -> q -> r), modal!(p -> (q -> r)));
    for bad in ["", "p &", "(p", "p q", "[p]", "p ∈ q", "{p}"] {
        assert!(bad.parse::<Modal>().is_err(), "{bad}");
    }
    Ok(())
}

#[test]
fn the_statement_is_the_formula_on_codes() -> Result<()> {
    let stated: Sequent = "{SentenceP p} |- PfP (Q_Imp (Box (Q_Imp (Box p) p)) (Box p))".parse()?;
    let th = proof(modal!([]([]p -> p) -> []p)).derive()?;
    assert_eq!((th.hyps(), th.concl()), (&stated.hyps[..], stated.concl));
    Ok(())
}

#[test]
fn the_box_of_a_code_is_the_code_of_its_provability() -> Result<()> {
    let a = fm!(0 EQ 0);
    let (code, expected) = (a.quot()?, tm!(quot (PfP (quot a))));
    let is_box = BoxP_intro.apply(&[&prove_HRP(a)?])?;
    assert_eq!((is_box.hyps(), is_box.concl()), (&[][..], fm!(BoxP code expected)));
    // Rust's own `Box` is still there.
    let _: Box<Thm> = Box::new(is_box);
    Ok(())
}

#[test]
fn the_derivation_is_linear_in_the_depth() {
    let steps = |depth| {
        let under = |a| (0..depth).fold(a, |a: Modal, _| a.boxed());
        derived(&proof(under(modal!(p & q)).imp(under(modal!(p))))).lines().count()
    };
    let [ten, twenty, forty] = [10, 20, 40].map(steps);
    assert!(forty - twenty < 3 * (twenty - ten), "{ten}, {twenty}, {forty}");
}

#[test]
fn known_fixed_points_are_found() -> Result<()> {
    names!(p);
    let known = [
        (modal!(~[]p), modal!(~[]false)),
        (modal!([]p), modal!(true)),
        (modal!([]~p), modal!([]false)),
        (modal!([]p -> q), modal!([]q -> q)),
    ];
    for (a, expected) in known {
        assert_eq!(Prover::new().fixed_point(a, p)?.formula, expected);
    }
    let exposed = Prover::new().fixed_point(modal!(p & []p), p).unwrap_err();
    assert!(exposed.to_string().contains("only under"), "{exposed}");
    Ok(())
}

#[test]
fn a_search_stops_at_its_budget() {
    let outcome = Prover::new().budget(3).decide(modal!([]([]p -> p) -> []p));
    assert!(matches!(outcome, Err(Error::Unproved(_))));
}
