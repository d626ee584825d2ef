//! What the text of a file means, and which text is refused.

use goedel::prelude::*;
use goedel::theory_file::TheoryFile;

use crate::{check, load, proves, refusal};

#[test]
fn two_loads_do_not_see_each_others_names() -> Result<()> {
    let (zero, one) = (load("definition Q x = x = 0;")?, load("definition Q x = x = 1;")?);
    let body = |file: TheoryFile| file.enter(|| "Q 2".parse::<Fm>()).map(Fm::unfold);
    assert_eq!((body(zero)?, body(one)?), (fm!(2 EQ 0), fm!(2 EQ 1)));
    assert_eq!(one.enter(|| "Q 2".parse::<Fm>().unwrap().to_string()), "Q 2");
    assert!("Q 2".parse::<Fm>().is_err());
    assert!(refusal("theorem t: ⊢ Q 0 by auto;").contains("is called `Q`"));
    Ok(())
}

#[test]
fn a_files_own_name_hides_the_librarys_and_a_path_reaches_that() {
    proves(
        "function Min x y = x ∪ y;
         theorem differ: ⊢ Min 1 2 = 2 ∧ arithmetic::Min 1 2 = 1 by decide;
         theorem Subset_refl: ⊢ x = x by auto;
         theorem cited: ⊢ x ⊆ x by rule(sets::Subset_refl);",
    );
}

#[test]
fn a_files_own_name_comes_first_in_parsed_text_too() -> Result<()> {
    let text = "import \"base.hf\";
        definition EmptyP x = x = 1; definition OrdP x = x = 2; definition EvenP x = x = 3;";
    let file = TheoryFile::from_text("tests/theory_files/samples/top.hf", text)?;
    // Those hide an import's, the library's and this program's.
    for (text, body) in [("EmptyP 0", "0 = 1"), ("OrdP 0", "0 = 2"), ("EvenP 0", "0 = 3")] {
        let a = file.enter(|| text.parse::<Fm>())?;
        assert_eq!(a.unfold(), body.parse()?);
        assert_eq!(file.enter(|| a.to_string()), text.replace('0', "Zero"));
    }
    assert_eq!(file.enter(|| "0 ∈ ω".parse::<Fm>())?, fm!(OrdP 0));
    assert_eq!(file.enter(|| fm!(OrdP 0).to_string().parse::<Fm>())?, fm!(OrdP 0));
    Ok(())
}

#[test]
fn items_may_come_in_any_order_but_not_in_a_circle() -> Result<()> {
    proves(
        "theorem first: ⊢ P (S 0) by auto(second);
         theorem second: ⊢ P x by auto(P);
         definition P x = x = x;
         definition S x = T x;
         definition T x = {x};",
    );
    let circle = refusal("definition Aa x = Bb x;\ndefinition Bb x = ¬Aa x;");
    assert!(circle.contains("`Aa` is defined in terms of itself, through `Bb`"), "{circle}");
    let circular = load("theorem a: ⊢ ⊥ by rule(b); theorem b: ⊢ ⊥ by rule(a);")?;
    assert!(circular.theorems().iter().all(|theorem| theorem.thm().is_err()));
    Ok(())
}

#[test]
fn two_imports_with_one_name_need_a_path() {
    let text = "import \"left.hf\"; import \"right.hf\";\ntheorem t: ⊢ SideP 0 by todo;";
    let error = TheoryFile::from_text("tests/theory_files/samples/new.hf", text).unwrap_err();
    assert!(error.to_string().contains("new.hf:2:14: `SideP` is in both"), "{error}");
}

#[test]
fn each_kind_of_function_is_defined() {
    proves(
        "function Square x = x * x;
         function Graft x p { Graft_eq: Graft x p = p ∪ {Graft y p | y ∈ x}; }
         function Half n -> h {
             Half_spec: {OrdP n} ⊢ OrdP h ∧ 2h ≤ n < 2h + 2;
             exists by arith;
             unique by arith;
         }
         theorem values: ⊢ Square 3 = 9 ∧ Graft 0 2 = 2 by decide;
         theorem half: ⊢ Half 5 = 2 by arith(Half);",
    );
}

#[test]
fn let_names_a_term_or_a_formula_and_quot_a_name() {
    proves(
        "definition FirstP x = x = quot a;
         theorem first: ⊢ FirstP 1 by auto(FirstP);
         theorem named: {x ∈ y} ⊢ ∃z. x ∈ z ∧ x + 1 = x + 1 proof {
             let member = x ∈ y;
             let next = x + 1;
             have member ∧ next = next by auto within 100_000;
             witness y;
             by taut;
         }",
    );
}

#[test]
fn taut_knows_truth_and_falsity() {
    proves("theorem truth: ⊢ ⊤ by taut; theorem explosion: {⊥} ⊢ x ∈ y by taut;");
}

#[test]
fn a_step_keeps_to_its_budget() -> Result<()> {
    let file = load("theorem t: {a ⊆ b, b ⊆ c} ⊢ a ⊆ c by auto(Subset) within 1;")?;
    let report = check(file).to_string();
    assert!(report.contains("test.hf:1:") && report.contains("within"), "{report}");
    assert!(file.theorems()[0].thm().is_err());
    Ok(())
}

#[test]
fn every_mistake_is_reported_once_at_its_place() {
    let errors = refusal(
        "definition Open x = x ∈ y;
theorem bracket: ⊢ (x = x by auto;
theorem uses: ⊢ Open x by auto(bracket, Open);
theorem typo: ⊢ x ⊆ x by auto(Subset_relf);
theorem scope: ⊢ x = x proof { have z = x by auto; by auto; }
theorem typo: ⊢ x = x by sorry;
inductive Bad x { Bad_rule: {¬Bad x} ⊢ Bad x; }
theorem rust: ⊢ x = x by { Thm::refl(x) }",
    );
    let place = |line: &str| line.split(": ").next().unwrap().replace("test.hf:", "");
    let mut places = Vec::from_iter(errors.lines().map(place));
    places.sort();
    assert_eq!(places, ["1:25", "2:20", "4:31", "5:37", "6:26", "6:9", "7:31", "8:28"], "{errors}");
    assert!(errors.contains("did you mean `Subset_refl`?"), "{errors}");
    assert!(errors.contains("a hole is `by todo`"), "{errors}");
}

#[test]
fn text_beyond_a_limit_is_refused() {
    let nested = |open: &str, inside: &str, close: &str, n| {
        format!("{}{inside}{}", open.repeat(n), close.repeat(n))
    };
    proves(&format!("theorem t: ⊢ {} by auto;", nested("(", "x = x", ")", 900)));
    proves(&format!("theorem t: ⊢ x = x {}", nested("proof {", "by auto;", "}", 900)));
    for text in [
        format!("theorem t: ⊢ {} by auto;", nested("(", "x = x", ")", 100_000)),
        format!("theorem t: ⊢ x = x {}", nested("proof {", "by auto;", "}", 100_000)),
        format!("theorem t: ⊢ {} by auto;", nested("¬", "x = x", "", 100_000)),
        format!("theorem t: ⊢ {} by auto;", nested("x = x ∧ ", "x = x", "", 100_000)),
        "theorem t: ⊢ x = 999999999999999999999999 by auto;".to_owned(),
    ] {
        let error = refusal(&text);
        assert!(error.starts_with("test.hf:1:") && error.len() < 1000, "{error:.1000}");
    }
}
