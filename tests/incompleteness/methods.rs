//! The derivability conditions, the diagonal lemma, comparisons and sequences, as methods.

use goedel::all_codes::{Before, Comparison, EarlierP, FixedPoint, InstanceP, NotAfter};
use goedel::lifting::{D1, D2, D3, compare, diagonalise, instances, syntax};
use goedel::prelude::*;
use goedel::theory_file::TheoryFile;
use proptest::prelude::*;

use crate::{assert_sequent, random};

nominal_primrec! {
    /// The diagonal of `x` has `y` for a member.
    SelfHasP x y = Ex j (KRP (quot k) x j AND y IN j);
    /// "`y` is not a member of my code."
    OutsideP y = Neg (SelfHasP (quot (Neg (SelfHasP k y))) y);
    DoubleP x = Ex y (y + y EQ x);
    SoonerP x y = Before (DoubleP x) (Neg (x SUBS y));
    /// The formula with its parameters swapped is not provable.
    SwappedP x m n = All s (InstanceP {2} x <n, m> s IMP Neg (PfP s));
    Swapped m n = SwappedP (quot (SwappedP i a b)) m n;
}

theorem! {
    of_a_theorem: |- PfP (quot (Neg (x IN x))) by D1(Mem_irrefl);
    of_an_instance: |- PfP_with e (quot (Neg (1 IN 1))) by D1(Mem_irrefl(x ::= 1));
    weakening: {Con} |- Con OR Fls by taut;
    of_a_theorem_of_the_extension: |- PfP_with (quot Con) (quot (Con OR Fls)) by D1(weakening);
    of_a_fact_of_the_extension: {axiom: Con} |- PfP_with (quot Con) (quot Con) by D1(axiom);

    chained: {PfP (Q_Imp a b) AND PfP a, last: PfP (Q_Imp b (Q_Imp a c))} |- PfP c by D2(last);
    from_the_axiom: {PfP (Q_Imp e a), PfP_with e (Q_Imp a b)} |- PfP_with e b by D2;

    of_a_sigma_fact: {wrong: 1 IN 0 AND OrdP 2} |- PfP (quot (1 IN 0 AND OrdP 2)) by D3(wrong);
    of_a_conjunct: {Con AND Neg (1 SUBS 0)} |- PfP_with e (quot (Neg (1 SUBS 0))) by D3;

    with_a_parameter: |- OutsideP y IFF Neg (y IN quot (OutsideP y)) by diagonalise;
    from_a_fact: {h: Neg (OutsideP y)} |- y IN quot (OutsideP y) by diagonalise(h);
    computed: |- KRP (quot i) (quot (OrdP i)) (quot (OrdP (quot (OrdP i)))) by syntax;

    holds: {SoonerP (SUCC x) 3} |- DoubleP (SUCC x) by compare;
    unopposed: {DoubleP x, x SUBS y} |- SoonerP x y by compare;
    one_way: |- Neg (Before (PfP x) (PfP y) AND NotAfter (PfP y) (PfP x)) by compare;

    swapped: |- Swapped m n IFF
        All c (All d (QuoteP n c AND QuoteP m d IMP Neg (PfP (vquot (Swapped c d)))))
        by instances(Swapped, SwappedP);
    member: {QuoteP m c, QuoteP n d}
        |- InstanceP {2} (quot (SwappedP i a b)) <m, n> (vquot (Swapped c d)) by instances;

    unfolded: {Con} |- Neg (PfP (quot Fls)) by taut(Con);
    from_a_closed_theorem: {Goedel} |- Neg (PfP (quot Goedel)) by taut(Goedel_fixed_point);
}

#[test]
fn the_methods_prove_these() -> Result<()> {
    let theorems = goedel::report::theorems_in(module_path!());
    assert_eq!(theorems.len(), 23);
    goedel::report::check(theorems).result().map(drop)
}

#[test]
fn a_refusal_names_its_cause() {
    names!(a, b, c, e, i, n, s, x, y);
    let open = fm!(OrdP x);
    let (misnamed, unquoted) = (tm!(quot (SwappedP i a n)), tm!(3));
    for (attempt, expected) in [
        (proof!(|- x EQ x by D1(Mem_irrefl)), "needs a goal `PfP x`"),
        (proof!(|- PfP a by D1), "`D1` needs a theorem, or the label"),
        (proof!({h: Con} |- PfP (quot Con) by D1(h)), "rests on the assumption `Con`"),
        (proof!({h: Con} |- PfP_with e (quot Con) by D1(h)), "rests on the assumption `Con`"),
        (proof!(|- PfP (quot Con) by D1(Mem_irrefl)), "shows that `Neg (x IN x)` is provable"),
        (proof!(|- PfP (quot (Con OR Fls)) by D1(weakening)), "the goal has another code"),
        (proof!({PfP (Q_Imp a (Q_Imp b c)), PfP a} |- PfP c by D2), "needs the fact `PfP b`"),
        (proof!({PfP (Q_Imp a b), PfP_with e a} |- PfP b by D2), "needs the fact `PfP a`"),
        (proof!({PfP a} |- PfP b by D2), "needs a provable implication"),
        (proof!({Con} |- PfP (quot Con) by D3), "`Con` is not a Σ formula"),
        (proof!({open} |- PfP (quot open) by D3), "`OrdP x` has a free variable"),
        (proof!({OrdP 1} |- PfP (quot (OrdP 2)) by D3), "needs the fact whose code"),
        (proof!(|- Con IFF PfP (quot Con) by diagonalise), "nothing here is defined by diag"),
        (proof!(|- SelfPfP x IFF PfP x by diagonalise), "nothing here is defined by diag"),
        (proof!(|- Henkin IFF Con by diagonalise), "formula says `PfP (quot Henkin)`"),
        (proof!(|- PfP x OR PfP y by compare), "nothing here is a comparison"),
        (proof!({PfP x} |- EarlierP x y by compare), "with the laws of `Before A B`"),
        (proof!(|- Before Con Fls by compare), "`Con` is not a Σ formula"),
        (proof!(|- Swapped a b by instances), "cite the predicates that hide it"),
        (proof!(|- InstanceP {2} x n s by instances), "no sequence is given here"),
        (proof!(|- InstanceP {2} misnamed n s by instances), "`n`: write `quot (F i a b)`"),
        (proof!(|- InstanceP {1} unquoted n s by instances), "is not the code of a formula"),
    ] {
        let message = attempt.unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

proptest! {
    #![proptest_config(random::config(20))]

    #[test]
    fn any_diagonal_formula_says_what_it_should(alpha in random::formula(), i in random::name()) {
        let (delta, _) = diagonal(alpha, i)?;
        let goal = fm!(delta IFF alpha(i ::= quot delta));
        assert_sequent(&proof!(|- goal by diagonalise)?, &[], goal);
    }

    #[test]
    fn any_comparison_has_its_laws(a in random::sigma(), b in random::sigma()) {
        let (first, second) = (fm!(Before a b), fm!(NotAfter b a));
        let race = Comparison::new(a, b)?;
        prop_assert_eq!((first, second), (race.first(), race.second()));
        let laws = fm!((first IMP a) AND (second IMP b AND Neg first) AND
            (a OR b IMP first OR second));
        assert_sequent(&proof!(|- laws by compare)?, &[], laws);
    }
}

#[test]
fn a_sequence_has_the_code_that_rust_gives_it() -> Result<()> {
    names!(m, n);
    let code = FixedPoint::new(SwappedP.definition()?)?.code();
    assert_eq!(fm!(Swapped m n).unfold(), fm!(SwappedP code m n));
    Ok(())
}

#[test]
fn the_theory_hf_gives_the_named_theorems() -> Result<()> {
    for (th, named) in [
        (Theory::HF.Goedel_fixed_point()?, &Goedel_fixed_point),
        (Theory::HF.Goedel_I_formalised()?, &Goedel_I_formalised),
        (Theory::HF.Con_iff_Goedel()?, &Con_iff_Goedel),
    ] {
        assert_eq!(th.id(), named.thm()?.id());
    }
    Ok(())
}

#[test]
fn a_theory_file_can_state_a_comparison() -> Result<()> {
    let text = "definition FirstP x y = Before (PfP x) (PfP y);
        theorem same: ⊢ FirstP x y ↔ EarlierP x y by taut(FirstP, EarlierP);
        theorem first: {FirstP x y} ⊢ PfP x by compare;";
    let file = TheoryFile::from_text("first.hf", text)?;
    goedel::report::check(file.theorems().iter().copied()).result()?;
    for (body, expected) in [
        ("Before (PfP x)", "`Before` takes 2 argument(s)"),
        ("Before (SUCC x) (PfP x)", "expected a formula"),
    ] {
        let refusal = TheoryFile::from_text("bad.hf", &format!("definition P x = {body};"));
        let message = refusal.unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
    Ok(())
}

/// The example as a macro, which has its own list of the library's methods and connectives. Its
/// theorems are checked with this module's.
mod compiled {
    goedel::theory!("../../examples/self_reference.hf");
}
