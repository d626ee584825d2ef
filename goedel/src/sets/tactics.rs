//! What `induct x on …` does.

use hf_core::proof::{Case, Cases, Principle, Proof, set_induction};
use hf_core::{Fm, Name, Result, Thm, Tm};

use super::{Mem_induct, OrdP, OrdP_induct};

/// `induct x on sets`, with the cases `Zero` and `Eats(x, y)`.
pub fn sets(proof: &Proof, x: Name, generalised: &[Name]) -> Result<Cases> {
    proof.induct(&[x], generalised, None, |motive| set_induction(x, motive))
}

/// `induct x on membership`, with the one case `Step(x)`.
pub fn membership(proof: &Proof, x: Name, generalised: &[Name]) -> Result<Cases> {
    proof.induct(&[x], generalised, None, |motive| {
        let p = |t: Tm| motive.subst(x, t);
        let step = try_fm!(All z (All2 y z (p y) IMP p z))?;
        let cases = vec![Case { name: "Step", variables: vec![x.as_str()], assumptions: 1 }];
        Ok(Principle { thm: Mem_induct(p, x.into())?.discharge(step), cases })
    })
}

/// `induct x on ordinals`, with the cases `Zero` and `SUCC(k)`. It needs the fact `OrdP x`.
pub fn ordinals(proof: &Proof, x: Name, generalised: &[Name]) -> Result<Cases> {
    let ordinal: Fm = try_fm!(OrdP x)?;
    let is_stated = proof.facts().any(|fact| fact.concl() == ordinal);
    let proof = if is_stated { proof } else { &proof.split(&|a| a == ordinal)? };
    let fact: Option<&Thm> = proof.facts().find(|fact| fact.concl() == ordinal);
    let fact = fact.ok_or_else(|| {
        proof.refuse(&format!("induction on ordinals needs the fact `{ordinal}`"))
    })?;
    proof.induct(&[x], generalised, Some(ordinal), |motive| {
        let p = |t: Tm| motive.subst(x, t);
        let goals = [p(Tm::ZERO), try_fm!(All k (OrdP k IMP p k IMP p (SUCC k)))?];
        let cases = vec![
            Case { name: "Zero", variables: Vec::new(), assumptions: 0 },
            Case { name: "SUCC", variables: vec!["k"], assumptions: 2 },
        ];
        Principle { thm: OrdP_induct(p, x.into())?.discharge_all(&goals), cases }
            .then(|th| Ok(th.mp(fact)?))
    })
}
