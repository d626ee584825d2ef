//! Provability logic: decide a formula, and get its derivation in HF or a Kripke model.

use goedel::modal::{Decision, Prover};
use goedel::prelude::*;

theorem! {
    /// The second theorem is Löb's axiom at `Fls`.
    pub Second: |- Con IMP Neg (PfP (quot Con)) by gl(Con);
    /// If HF does not prove its own inconsistency, it does not refute the Gödel sentence.
    pub Unrefuted: {Neg (PfP (quot (Neg Con)))} |- Neg (PfP (quot (Neg Goedel)))
        by gl(Con, Goedel_fixed_point);
}

fn main() -> Result<()> {
    let prover = Prover::new();
    for a in [modal!([]([]p -> p) -> []p), modal!(<>p -> <>(p & []~p)), modal!([]p -> p)] {
        match prover.decide(a)? {
            Decision::Valid(proof) => {
                println!("{a:#} holds of all sentences:\n{}", proof.derive()?)
            }
            Decision::Invalid(model) => println!("{a:#} fails at world 0:\n{model}"),
        }
    }

    // A sentence that says that it is not provable is equivalent to `Con`.
    names!(p);
    let solution = prover.fixed_point(modal!(~[]p), p)?;
    assert_eq!(solution.formula, modal!(~[]false));
    println!("{}", solution.is_unique.derive()?);

    println!("{}\n{}", Second.thm()?, Unrefuted.thm()?);
    Ok(())
}
