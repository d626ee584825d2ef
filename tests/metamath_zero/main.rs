//! Export to Metamath Zero.
//!
//! The tests in `read_back` use `mm0b_parser`. Those in `mm0_c` need that program on the `PATH`, and
//! are ignored if it is not there.

mod checker;
#[allow(dead_code, reason = "it has generators for other tests too")]
#[path = "../syntax_and_kernel/generate.rs"]
mod generate;
mod limits;
mod reader;

use std::process::ExitCode;

use goedel::prelude::*;
use libtest_mimic::{Arguments, Trial};
use proptest::prelude::*;

use crate::checker::{Checker, has_reference};
use crate::generate::*;
use crate::limits::*;

const MAIN: &str = include_str!("../../goedel/statements/main.mm0");

type Test = (&'static str, fn(Checker) -> Result<()>);

macro_rules! named {
    ($($test:ident),* $(,)?) => { &[$((stringify!($test), $test)),*] };
}

const FOR_BOTH: &[Test] = named![
    random_derivations_are_accepted,
    so_are_statements_with_codes,
    the_default_library_is_accepted,
    the_stored_specification_is_accepted,
    a_long_pseudo_code_is_named_and_not_written_out,
    no_name_is_mistaken_for_another,
    deep_terms_and_long_derivations_are_accepted,
    what_is_just_within_the_limits_is_accepted,
];
const FOR_READING_BACK: &[Test] = named![a_broken_limit_is_named];
const FOR_THE_REFERENCE: &[Test] =
    named![a_changed_specification_is_refused, the_tables_of_names_are_full_at_the_limit];

fn main() -> ExitCode {
    let groups = [
        ("read_back", Checker::ReadBack, FOR_READING_BACK, true),
        ("mm0_c", Checker::Reference, FOR_THE_REFERENCE, has_reference()),
    ];
    let mut trials = Vec::new();
    for (group, checker, own, can_run) in groups {
        trials.extend(FOR_BOTH.iter().chain(own).map(|&(name, test)| {
            Trial::test(format!("{group}::{name}"), move || Ok(test(checker)?))
                .with_ignored_flag(!can_run)
        }));
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn ident(a: Fm) -> Thm {
    Thm::assume(a).discharge(a)
}

fn random_derivations_are_accepted(checker: Checker) -> Result<()> {
    proptest!(seeded(60), |(lines in derivations())| { checker.accepts_all(lines); });
    Ok(())
}

fn so_are_statements_with_codes(checker: Checker) -> Result<()> {
    let formulas = compound(atom(rich_term(name())), Quantifiers::Any);
    proptest!(seeded(60), |(a in formulas)| { checker.accepts_all([ident(a)]); });
    Ok(())
}

fn the_default_library_is_accepted(checker: Checker) -> Result<()> {
    let mut library = goedel::report::theorems_in("goedel");
    library.retain(|theorem| !goedel::report::is_slow(theorem));
    let named = library.iter().map(|theorem| Ok((theorem.name(), theorem.thm()?)));
    checker.accepts(&named.collect::<Result<Vec<_>>>()?);
    Ok(())
}

fn main_theorems() -> Result<[(&'static str, Thm); 2]> {
    Ok([
        ("Goedel_fixed_point", Goedel_fixed_point.thm()?),
        ("Con_iff_Goedel", Con_iff_Goedel.thm()?),
    ])
}

fn the_stored_specification_is_accepted(checker: Checker) -> Result<()> {
    let files = checker.accepts(&main_theorems()?);
    let (definitions, _) = files.specification.split_once("\n-- 6.").unwrap();
    assert!(MAIN.starts_with(definitions), "goedel/statements/main.mm0 is out of date");
    Ok(())
}

fn a_changed_specification_is_refused(checker: Checker) -> Result<()> {
    let files = checker.accepts(&main_theorems()?);
    // A statement, a side condition of `PfP`, what a code is of, and an axiom.
    files.refusal("$ Con IFF Goedel $", "$ Con IFF Neg Goedel $");
    files.refusal("VarNonOccFormP v1 v2 AND", "");
    files.refusal("Code Empty Goedel Quot_Goedel", "Code Empty (Neg Goedel) Quot_Goedel");
    files.refusal("axiom DisjCont (A: fm): $ A OR A IMP A $;", "");
    files.refusal("(A: fm x) (B: fm): $ A IMP B $", "(A: fm) (B: fm): $ A IMP B $");
    Ok(())
}

fn a_long_pseudo_code_is_named_and_not_written_out(checker: Checker) -> Result<()> {
    let files = checker.accepts_all([ident(fm!(Ex c (Ex d (PfP (vquot (LstSeqP c d c))))))]);
    assert!(files.specification.contains("Code (Name a code_a (Name b code_b Empty))"));
    Ok(())
}

fn no_name_is_mistaken_for_another(checker: Checker) -> Result<()> {
    let [v1, upper, primed] = ["v1", "Zero", "x'"].map(|x| Name::new(x).unwrap());
    let body = fm!(Ex y (v1 IN y AND upper IN primed));
    let mut theorems = Vec::new();
    for spelling in ["Tag0", "Code", "p", "P{a b}", "Code"] {
        let p = Definition::new(spelling, &[v1, upper, primed], body)?;
        theorems.extend(
            ["MP", "théorème", "r#try", ""].map(|name| (name, Thm::unfolding(p.head()).unwrap())),
        );
    }
    checker.accepts(&theorems);
    Ok(())
}

fn deep_terms_and_long_derivations_are_accepted(checker: Checker) -> Result<()> {
    names!(x, y);
    let deep = (0..2000).fold(tm!(x), |t, _| tm!(Eats t y));
    let renamed = ident(fm!(deep IN x)).subst(&[(y, tm!(x)), (x, tm!(0))]);
    let inner = Thm::axiom(Axiom::Special(Fm::ex(x, fm!(deep IN x)), tm!(<x, y>)))?;
    let numeral = Thm::refl(Tm::ordinal(100_000))?.discharge(fm!(x IN y));
    let long = (0..20_000).try_fold(Thm::assume(fm!(x IN y)), |th, _| ident(th.concl()).mp(&th))?;
    let small = ident(fm!(x IN y)).discharge(numeral.concl()).mp(&numeral)?;
    checker.accepts_all([renamed, inner, long, small]);
    Ok(())
}
