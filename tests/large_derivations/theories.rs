//! The second theorem and Löb's, for given sentences.

use goedel::prelude::*;

#[test]
fn the_second_theorem_and_loebs_run_in_an_inconsistent_theory() -> Result<()> {
    let extra = fm!(Ex x (x IN x));
    let (theory, absurd) = (Theory::with(extra)?, proof!({extra} |- Fls by auto(Mem_irrefl))?);
    let con = theory.Con()?;

    let formalised = theory.Goedel_II_formalised()?;
    assert_eq!(
        (formalised.hyps(), formalised.concl()),
        (&[][..], fm!(con IMP Neg {theory.proves(con)?}))
    );

    let contradiction = theory.Goedel_II(&absurd.fls_elim(con)?)?;
    assert_eq!((contradiction.hyps(), contradiction.concl()), (&[extra][..], fm!(Fls)));
    let provable = theory.proves(theory.Goedel()?)?;
    assert!(contradiction.lines().any(|line| line.concl() == provable && line.hyps().is_empty()));
    assert!(theory.Goedel_II(&Thm::assume(con)).is_err());

    let alpha = fm!(1 EQ 2);
    let reflection = fm!({theory.proves(alpha)?} IMP alpha);
    let axiom = theory.Loeb_axiom(alpha)?;
    assert_eq!(
        (axiom.hyps(), axiom.concl()),
        (&[][..], fm!({theory.proves(reflection)?} IMP {theory.proves(alpha)?}))
    );
    let th = theory.Loeb(&absurd.fls_elim(reflection)?)?;
    assert_eq!((th.hyps(), th.concl()), (&[extra][..], alpha));
    assert!(th.lines().any(|line| line.id() == axiom.id()));
    Ok(())
}

#[test]
fn loebs_theorem_refuses_other_premises() -> Result<()> {
    let (x, pf_fls) = ("x IN x".parse()?, fm!(PfP (quot Fls)));
    assert!(Theory::HF.Loeb(&Thm::excluded_middle(pf_fls)?).is_err());
    assert!(Theory::HF.Loeb(&Thm::assume(fm!(pf_fls IMP Fls))).is_err());
    assert!(Theory::HF.Loeb_axiom(x).is_err());
    Ok(())
}
