//! Export to Metamath Zero.
//!
//! Every proof is read back with `mm0b_parser`. If `mm0-c` is on the `PATH`, it checks them too.

mod checker;
#[allow(dead_code, reason = "it has generators for other tests too")]
#[path = "../syntax_and_kernel/generate.rs"]
mod generate;
mod reader;

use goedel::prelude::*;
use hf_mm0::Export;
use proptest::prelude::*;

use crate::checker::Files;
use crate::generate::*;

const MAIN: &str = include_str!("../../goedel/statements/main.mm0");

/// Exports the theorems under numbered names, and has the result checked.
fn accepted(theorems: impl IntoIterator<Item = Thm>) -> Files {
    let named = Vec::from_iter(theorems.into_iter().map(|th| ("theorem", th)));
    Files::of(&named).accepted()
}

fn ident(a: Fm) -> Thm {
    Thm::assume(a).discharge(a)
}

fn refusal(th: Thm) -> String {
    Export::new(&[("large", th)]).err().expect("it breaks a limit").to_string()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn random_derivations_are_accepted(lines in derivations()) {
        accepted(lines);
    }

    #[test]
    fn so_are_statements_with_codes(a in compound(atom(rich_term(name())), Quantifiers::Any)) {
        accepted([ident(a)]);
    }
}

#[test]
fn the_default_library_is_accepted() -> Result<()> {
    let mut library = goedel::report::theorems_in("goedel");
    library.retain(|theorem| !goedel::report::is_slow(theorem));
    let named = library.iter().map(|theorem| Ok((theorem.name(), theorem.thm()?)));
    Files::of(&named.collect::<Result<Vec<_>>>()?).accepted();
    Ok(())
}

#[test]
fn the_checker_refuses_a_changed_specification() -> Result<()> {
    let theorems = [
        ("Goedel_fixed_point", Goedel_fixed_point.thm()?),
        ("Con_iff_Goedel", Con_iff_Goedel.thm()?),
    ];
    let files = Files::of(&theorems).accepted();
    let (definitions, _) = files.specification.split_once("\n-- 6.").unwrap();
    assert!(MAIN.starts_with(definitions), "goedel/statements/main.mm0 is out of date");

    // A statement, a side condition of `PfP`, what a code is of, and an axiom.
    files.refused_with("$ Con IFF Goedel $", "$ Con IFF Neg Goedel $");
    files.refused_with("VarNonOccFormP v1 v2 AND", "");
    files.refused_with("Code Empty Goedel Quot_Goedel", "Code Empty (Neg Goedel) Quot_Goedel");
    files.refused_with("axiom DisjCont (A: fm): $ A OR A IMP A $;", "");
    files.refused_with("(A: fm x) (B: fm): $ A IMP B $", "(A: fm) (B: fm): $ A IMP B $");
    Ok(())
}

#[test]
fn a_long_pseudo_code_is_named_and_not_written_out() {
    let files = accepted([ident(fm!(Ex c (Ex d (PfP (vquot (LstSeqP c d c))))))]);
    assert!(files.specification.contains("Code (Name a code_a (Name b code_b Empty))"));
}

#[test]
fn no_name_is_mistaken_for_another() -> Result<()> {
    let [v1, upper, primed] = ["v1", "Zero", "x'"].map(|x| Name::new(x).unwrap());
    let body = fm!(Ex y (v1 IN y AND upper IN primed));
    let mut theorems = Vec::new();
    for spelling in ["Tag0", "Code", "p", "P{a b}", "Code"] {
        let p = Definition::new(spelling, &[v1, upper, primed], body)?;
        theorems.extend(
            ["MP", "théorème", "r#try", ""].map(|name| (name, Thm::unfolding(p.head()).unwrap())),
        );
    }
    Files::of(&theorems).accepted();
    Ok(())
}

#[test]
fn deep_terms_and_long_derivations_are_accepted() -> Result<()> {
    names!(x, y);
    let deep = (0..2000).fold(tm!(x), |t, _| tm!(Eats t y));
    let renamed = ident(fm!(deep IN x)).subst(&[(y, tm!(x)), (x, tm!(0))]);
    let inner = Thm::axiom(Axiom::Special(Fm::ex(x, fm!(deep IN x)), tm!(<x, y>)))?;
    let numeral = Thm::refl(Tm::ordinal(100_000))?.discharge(fm!(x IN y));
    let long = (0..20_000).try_fold(Thm::assume(fm!(x IN y)), |th, _| ident(th.concl()).mp(&th))?;
    let small = ident(fm!(x IN y)).discharge(numeral.concl()).mp(&numeral)?;
    accepted([renamed, inner, long, small]);
    Ok(())
}

#[test]
fn what_is_just_within_the_limits_is_accepted() -> Result<()> {
    names!(x, y);
    let nested = |depth| (0..depth).fold(fm!(x IN y), |a, _| Fm::ex(x, a));
    let leftward = (0..250).fold(fm!(x IN y), |a, _| fm!(a OR x EQ y));
    let wide = (0..15_000).fold(fm!(x IN y), |a, _| fm!(x EQ y OR a));
    let generalised = ident(fm!(x IN x)).discharge(nested(53)).exists(y)?;
    accepted([ident(nested(55)), generalised, ident(leftward), ident(wide), ident(fm!(x IN 9000))]);
    Ok(())
}

#[test]
fn a_broken_limit_is_named() {
    names!(x, y);
    let nested = (0..56).fold(fm!(x IN y), |a, _| Fm::ex(x, a));
    let leftward = (0..300).fold(fm!(x IN y), |a, _| fm!(a OR x EQ y));
    let wide = (0..70_000).fold(fm!(x IN y), |a, _| fm!(x EQ y OR a));
    let numeral = fm!(x IN {Tm::ordinal(20_000)});
    for (a, limit) in
        [(nested, "55 bound"), (leftward, "256 parts"), (wide, "65,536"), (numeral, "10,000")]
    {
        let message = refusal(ident(a));
        assert!(message.contains("`large`") && message.contains(limit), "{message}");
    }
}
