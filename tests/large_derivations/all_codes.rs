//! The theorems about all codes say what they should, and have instances at real sentences.

use goedel::all_codes::*;
use goedel::lifting::{complete, connectives, lift};
use goedel::prelude::*;
use goedel::proof::Sequent;

#[test]
fn the_statements_are_these() -> Result<()> {
    let diagonal = "{FormP a, VarP v} |- Ex d (Ex c (Ex s (HRP d c AND SubstFormP v c a s AND \
        PfP (Q_Iff d s) AND All w (w EQ v OR VarNonOccFormP w a IMP VarNonOccFormP w d))))";
    let second = "{SentenceP e, QuoteP e c, PfP_with e (vquot (Neg (PfP_with c (quot Fls))))} \
        |- PfP_with e (quot Fls)";
    let rosser = "{SentenceP e, Neg (PfP_with e (quot Fls))} \
        |- Ex r (SentenceP r AND Neg (PfP_with e r) AND Neg (PfP_with e (Q_Neg r)))";
    for (theorem, text) in [
        (&PfP_FormP, "{PfP x} |- FormP x"),
        (&PfP_with_deduction, "{SentenceP e} |- PfP_with e x IFF PfP (Q_Imp e x)"),
        (&diagonal_all, diagonal),
        (&Loeb_all, "{SentenceP a, QuoteP a c, PfP (Q_Imp (vquot (PfP c)) a)} |- PfP a"),
        (&Goedel_II_all, second),
        (&Goedel_Rosser, rosser),
        (
            &Rosser_independent,
            "|- Con IMP Neg (PfP (quot Rosser)) AND Neg (PfP (quot (Neg Rosser)))",
        ),
    ] {
        let (stated, th) = (text.parse::<Sequent>()?, theorem.thm()?);
        assert_eq!((th.concl(), th.hyps().len()), (stated.concl, stated.hyps.len()), "{text}");
        assert!(stated.hyps.iter().all(|h| th.hyps().contains(h)), "{text}");

        let printed = theorem.to_string();
        assert!(printed.len() < 300, "{printed}");
        assert_eq!(printed.split_once(": ").unwrap().1.parse::<Sequent>()?, stated);
    }
    names!(x, y);
    assert_eq!(
        fm!(SentenceP x).unfold(),
        fm!(FormP x AND All v (VarP v IMP SubstFormP v Zero x x))
    );
    assert_eq!(tm!(Q_Iff (quot (x IN y)) (quot Fls)), tm!(quot (x IN y IFF Fls)));
    Ok(())
}

#[track_caller]
fn assert_closed(th: &Thm, concl: Fm) {
    assert_eq!((th.hyps(), th.concl()), (&[][..], concl));
}

/// `SentenceP ⌈a⌉` and `QuoteP ⌈a⌉ ⌈⌈a⌉⌉`.
fn coded(a: Fm) -> Result<[Thm; 2]> {
    Ok([prove_SentenceP(a.quot()?)?, prove_QuoteP(a.quot()?)?])
}

#[test]
fn the_deduction_theorem_turns_a_real_proof_into_an_implication() -> Result<()> {
    let extra = fm!(Ex x (x IN x));
    let in_theory = Theory::with(extra)?.d1(&proof!({extra} |- Fls by auto(Mem_irrefl))?)?;
    let pf_implication = fm!(PfP (quot (extra IMP Fls)));
    let goal = in_theory.concl().iff(pf_implication);
    let th = PfP_with_deduction.prove(goal, &[&coded(extra)?[0]])?.iff_forward()?.mp(&in_theory)?;
    assert_closed(&th, pf_implication);
    assert_closed(&PfP_FormP.apply(&[&th])?, fm!(FormP (quot (extra IMP Fls))));
    Ok(())
}

#[test]
fn the_diagonal_lemma_applies_to_unprovability() -> Result<()> {
    names!(a);
    let (code, v) = (tm!(quot (Neg (PfP a))), tm!(quot a));
    let th = diagonal_all.apply(&[&prove_FormP(code)?, &VarP_SUCC.apply(&[&OrdP_Zero.thm()?])?])?;
    let expected = fm!(Ex d (Ex c (Ex s (HRP d c AND SubstFormP v c code s AND PfP (Q_Iff d s) AND
        All w (w EQ v OR VarNonOccFormP w code IMP VarNonOccFormP w d)))));
    assert_closed(&th, expected);
    Ok(())
}

#[test]
fn loebs_premises_can_all_be_met() -> Result<()> {
    let alpha = fm!(All x (Neg (x IN x)));
    let reflection = proof!(|- PfP (quot alpha) IMP alpha by auto(Mem_irrefl))?;
    let [is_sentence, quoted] = coded(alpha)?;
    let th = Loeb_all.apply(&[&is_sentence, &quoted, &Theory::HF.d1(&reflection)?])?;
    assert_closed(&th, fm!(PfP (quot alpha)));
    Ok(())
}

#[test]
fn the_second_theorem_for_hf_plus_con_is_an_instance() -> Result<()> {
    let theory = Theory::with(fm!(Con))?;
    let (con, [is_sentence, quoted]) = (theory.Con()?, coded(fm!(Con))?);
    let pf_con = Thm::assume(theory.proves(con)?);
    let inconsistent = Goedel_II_all.apply(&[&is_sentence, &quoted, &pf_con])?;
    let th = inconsistent.discharge(pf_con.concl()).contrapose()?;
    assert_closed(&th, theory.Goedel_II_formalised()?.concl());
    Ok(())
}

#[test]
fn rossers_theorem_applies_to_hf_plus_not_con() -> Result<()> {
    let (extra, e) = (fm!(Neg Con), tm!(quot (Neg Con)));
    let con = Theory::with(extra)?.Con()?;
    let th = Goedel_Rosser.apply(&[&coded(extra)?[0], &Thm::assume(con)])?.discharge(con);
    let incomplete = fm!(Ex r (SentenceP r AND Neg (PfP_with e r) AND Neg (PfP_with e (Q_Neg r))));
    assert_closed(&th, con.imp(incomplete));

    // Its premise follows from that of HF, by the second theorem.
    let relative = proof! {
        |- Con IMP con proof {
            have PfP_with e (quot Fls) IMP PfP (quot Con) proof {
                assume inconsistent: _;
                let deduction = PfP_with_deduction.prove(
                    fm!(PfP_with e (quot Fls) IFF PfP (quot (extra IMP Fls))),
                    &[&coded(extra)?[0]],
                )?;
                by connectives(deduction.iff_forward()?.mp(&inconsistent));
            }
            by taut(Goedel_II_formalised.thm());
        }
    }?;
    assert_closed(&relative.imp_trans(&th)?, fm!(Con IMP incomplete));
    assert_closed(&prove_SentenceP(tm!(quot Rosser))?, fm!(SentenceP (quot Rosser)));
    Ok(())
}

#[test]
fn either_side_of_a_comparison_is_provable_if_true() -> Result<()> {
    names!(x, c);
    let race = |t: Name| Comparison::new(fm!(Ex y (t IN y)), fm!(Ex y (y + y EQ t)));
    let (first, second) = (race(x)?.first(), race(x)?.second());
    let inside = race(c)?;
    proof! {
        {QuoteP x c} |- (first IMP PfP (vquot {inside.first()})) AND
            (second IMP PfP (vquot (Neg {inside.first()}))) proof {
            have first IMP PfP (vquot {inside.first()}) proof { assume holds: _; by complete(holds); }
            have second IMP PfP (vquot (Neg {inside.first()})) proof {
                assume holds: _;
                have PfP (vquot {inside.second()}) by complete(holds);
                by lift(race(x)?.exclusive());
            }
            by taut;
        }
    }?;
    Ok(())
}
