//! Facts about codes, D1, the whole derivation, and its certificate.

use std::process::{Command, Stdio};

use goedel::prelude::*;

use crate::{Outcome, report, timed};

fn derive(what: &str, work: impl FnOnce() -> Result<Thm>) -> Outcome<Thm> {
    let (th, seconds) = timed(work)?;
    report(what, seconds, format!("{} kernel steps", th.lines().count()));
    Ok(th)
}

pub fn facts() -> Outcome {
    names!(x, y, z);
    derive("FormP (quot (PfP x)), with its lemmas", || prove_FormP(tm!(quot (PfP x))))?;
    for (v, length) in [(y, 10_000), (z, 100_000)] {
        let a = (0..length).fold(fm!(v IN v), |a, _| fm!(Ex u (u IN v OR Neg a)));
        let (code, nodes) = (a.quot()?, a.size().nodes);
        derive(&format!("FormP of {nodes} distinct nodes"), || prove_FormP(code))?;
        derive("then SentenceP, for its closure", || {
            goedel::all_codes::prove_SentenceP(Fm::ex(v, a).quot()?)
        })?;
    }
    Ok(())
}

pub fn d1() -> Outcome {
    derive("D1 on Extensionality, with its lemmas", || {
        proved_imp_proved_PfP(&Extensionality.thm()?)
    })?;
    let lemmas = ["goedel::sets", "goedel::sequences", "goedel::arithmetic::addition"]
        .map(goedel::report::theorems_in)
        .concat();
    let d1 = |theorem: &&Theorem| proved_imp_proved_PfP(theorem.lemma()?.implication());
    let (all, seconds) = timed(|| lemmas.iter().map(d1).collect::<Result<Vec<_>>>())?;
    report(
        &format!("D1 on {} lemmas of set theory", all.len()),
        seconds,
        format!("{} kernel steps", goedel::count_steps(&all)),
    );
    for (x, length) in [("x", 10_000), ("y", 100_000)] {
        let x = Tm::var(x.parse()?);
        let same = Thm::refl(x)?;
        let th = (0..length).try_fold(same.clone(), |th, _| th.eats_cong(&same))?;
        derive(&format!("D1 on {} steps", th.lines().count()), || proved_imp_proved_PfP(&th))?;
    }
    Ok(())
}

pub fn loeb() -> Outcome {
    derive("Loeb_axiom for Fls, with its lemmas", || Theory::HF.Loeb_axiom(Fm::fls()))?;
    for (numeral, length) in [(1, 1_000), (2, 10_000)] {
        let t = Tm::ordinal(numeral);
        let a = (0..length).fold(fm!(t IN t), |a, _| fm!(Ex u (u IN t OR Neg a)));
        derive(&format!("then for {} distinct nodes", a.size().nodes), || {
            Theory::HF.Loeb_axiom(a)
        })?;
    }
    let theory = Theory::with(fm!(Con))?;
    derive("then for Fls in HF + Con, with its lemmas", || theory.Loeb_axiom(Fm::fls()))?;
    let other = Theory::with(fm!(Ex x (x IN 1)))?;
    derive("then for Fls in a small extension", || other.Loeb_axiom(Fm::fls()))?;
    Ok(())
}

/// Each theorem is derived by a process of its own, and then all by one.
pub fn all_codes() -> Outcome {
    const NAMES: [&str; 7] = [
        "PfP_FormP",
        "PfP_with_deduction",
        "diagonal_all",
        "Loeb_all",
        "Goedel_II_all",
        "Goedel_Rosser",
        "Rosser_independent",
    ];
    let Ok(chosen) = std::env::var("THEOREMS") else {
        for names in NAMES.map(String::from).into_iter().chain([NAMES.join(" ")]) {
            let mut alone = Command::new(std::env::current_exe()?);
            if !alone.args(["--alone", "all-codes"]).env("THEOREMS", &names).status()?.success() {
                return Err(format!("{names} failed").into());
            }
        }
        return Ok(());
    };
    let mut theorems = goedel::report::theorems_in("goedel::all_codes");
    theorems.retain(|theorem| chosen.split(' ').any(|name| name == theorem.name()));
    let (all, seconds) = timed(|| theorems.iter().map(|t| t.thm()).collect::<Result<Vec<_>>>())?;
    let what = if all.len() == 1 { &chosen } else { "all together" };
    report(what, seconds, format!("{} kernel steps", goedel::count_steps(&all)));
    Ok(())
}

pub fn computation() -> Outcome {
    use goedel::arithmetic::PrimeP;
    derive("2 ^ 10 = 1024, with its lemmas", || proof!(|- 2 ^ 10 EQ 1024 by decide))?;
    derive("then that 97 is prime", || proof!(|- PrimeP 97 by decide)).map(drop)
}

pub fn derivation() -> Outcome {
    for theorem in [&Goedel_fixed_point, &Con_iff_Goedel, &Goedel_II_formalised, &Henkin_provable] {
        derive(&format!("then {}", theorem.name()), || theorem.thm())?;
    }
    Ok(())
}

pub fn certificate() -> Outcome {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("benchmark.hfc");
    let run = |command: &mut Command| -> Outcome {
        if command.stdout(Stdio::null()).status()?.success() {
            Ok(())
        } else {
            Err(format!("{command:?} failed").into())
        }
    };
    for name in ["Con_iff_Goedel", "Goedel_II_formalised"] {
        run(Command::new(env!("CARGO_BIN_EXE_goedel")).args(["export", name, "-o"]).arg(&path))?;
        let ((), seconds) =
            timed(|| run(Command::new(env!("CARGO_BIN_EXE_hf-verify")).arg(&path)))?;
        println!(
            "  {:<42} {seconds:>8.3} s {:>8}  {} kB of certificate",
            format!("hf-verify on {name}"),
            "",
            path.metadata()?.len() >> 10
        );
    }
    Ok(std::fs::remove_file(path)?)
}
