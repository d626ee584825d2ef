//! The method `gl`.

use goedel::all_codes::SentenceP;
use goedel::modal::Box;
use goedel::prelude::*;

theorem! {
    second: |- Con IMP Neg (PfP (quot Con)) by gl(Con);
    equivalence: |- Con IFF Goedel by gl(Con, Goedel_fixed_point);
    refuted_truth: |- PfP (quot (Neg (PfP (quot (0 EQ 0))))) IMP Neg Con by gl(Con);
    iterated: {PfP (quot Fls)} |- PfP (quot (PfP (quot Fls))) by gl;
    with_a_variable: {x IN y, PfP (quot (0 IN 1 AND 1 IN 2))} |- x IN y AND PfP (quot (0 IN 1))
        by gl;
}

#[test]
fn it_proves_facts_about_sentences_in_a_line() -> Result<()> {
    for theorem in [&second, &equivalence, &refuted_truth, &iterated, &with_a_variable] {
        theorem.thm()?;
    }
    Ok(())
}

#[test]
fn it_works_in_an_extension() -> Result<()> {
    let theory = Theory::with(fm!(0 IN 1))?;
    let (con, sentence, fixed_point) =
        (theory.Con()?, theory.Goedel()?, theory.Goedel_fixed_point()?);
    proof!(|- con IMP Neg {theory.proves(con)?} by gl)?;
    proof!(|- con IFF sentence by gl(fixed_point))?;
    let denial = theory.proves(fm!(Neg {theory.proves(fm!(0 EQ 0))?}))?;
    proof!(|- denial IMP Neg con by gl)?;
    Ok(())
}

#[test]
fn a_hypothesis_is_not_used_under_a_box() {
    let report = proof!({0 IN 1} |- PfP (quot (0 IN 1)) by gl).unwrap_err().to_string();
    let lines = Vec::from_iter(report.lines().map(str::trim));
    for line in
        ["world 0 sees 1", "false  PfP (quot (Zero IN 1))", "true   Zero IN 1", "false  Zero IN 1"]
    {
        assert!(lines.contains(&line), "no `{line}` in {report}");
    }
}

#[test]
fn a_code_that_is_too_large_is_refused() {
    let large = (0..200_000).fold(fm!(0 IN 1), |a, _| fm!(Neg a OR Fls));
    let report =
        proof!(|- PfP (quot large) IMP PfP (quot large) by gl).map(drop).unwrap_err().to_string();
    assert!(report.contains("the limit of `gl`") && report.contains("modal::Box"), "{report}");
}

nominal_primrec! { ProvedP x = PfP x AND FormP x; }

#[test]
fn no_model_is_shown_for_what_was_not_read() {
    names!(p, x, y);
    let failures = [
        (
            proof!({SentenceP p} |- PfP (Q_Imp p p) by gl),
            "`PfP (Q_Disj (Q_Neg p) p)`: its code has a variable",
        ),
        (proof!(|- PfP (Box (quot (0 EQ 0))) by gl), "its code applies a function"),
        (proof!(|- PfP (quot (x EQ x)) by gl), "not that of a sentence"),
        (proof!(|- Neg (PfP 7) by gl), "not that of a sentence"),
        (proof!(|- PfP_with p (quot (Fls IMP Fls)) by gl), "its code has a variable"),
        (proof!(|- All q (PfP q IMP PfP q) by gl), "under a quantifier"),
        (proof!(|- PfP (quot (Ex q (PfP q))) by gl), "under a quantifier"),
        (proof!({ProvedP p, p EQ quot Con} |- PfP (quot Con) by gl), "`PfP p`"),
        (proof!(|- {fm!(PfP p).unfold_all()} by gl), "its code has a variable"),
        (proof!(|- Neg (y IN y) by gl(Mem_irrefl)), "cite an instance"),
    ];
    for (failure, cause) in failures {
        let report = failure.unwrap_err().to_string();
        assert!(report.contains("cannot read") && report.contains(cause), "{report}");
        assert!(!report.contains("world"), "{report}");
    }
    assert!(proof!(|- PfP p IMP PfP p by gl).is_ok());
    assert!(proof!(|- Con IMP Goedel by gl).unwrap_err().to_string().contains("false  Goedel"));
}
