//! `theory!` gives the items that the macros would.

use goedel::prelude::*;
use goedel::report;

mod evens {
    goedel::prelude::theory!("examples/evens.hf");
}

mod both {
    goedel::prelude::theory!("samples/both.hf");
}

mod unfinished {
    goedel::prelude::theory!("samples/unfinished.hf");
}

mod shared {
    use goedel::prelude::*;

    theory!("samples/base.hf");
    theory!("samples/left.hf");
}

mod neighbourly {
    use goedel::prelude::*;

    nominal_primrec! { pub HoldsP s x = x IN s; }
    theorem! { last_is_held: |- HoldsP (Eats s x) x by auto(HoldsP); }
    theory!("samples/neighbourly.hf");
}

theorem! {
    three_is_odd: |- Neg (evens::EvenP 3)
        by auto(evens::even_then_odd, evens::EvenP_Zero, evens::EvenP_step);
}

#[test]
fn every_kind_of_item_is_a_rust_item() -> Result<()> {
    use evens::{EvenP, EvenP_cases, Odds, Odds_SUCC, Odds_square, TransP};

    names!(x, n);
    assert_eq!(fm!(TransP x).unfold_only(&[TransP.definition()?]), fm!(All2 y x (y SUBS x)));
    assert_eq!(Odds_square.thm()?.concl(), fm!(Odds n EQ n ^ 2));
    assert_eq!(Odds_SUCC.thm()?.concl(), fm!(Odds (SUCC n) EQ Odds n + 2 * n + 1));
    assert_eq!(EvenP_cases.statement()?.hyps, [fm!(EvenP n)]);
    assert_eq!(three_is_odd.thm()?.concl(), fm!(Neg (EvenP 3)));
    Ok(())
}

#[test]
fn imports_come_with_a_file() -> Result<()> {
    assert_eq!(tm!(both::Twice 1), tm!(<1, 1>));
    assert_eq!(both::Zero_empty.thm()?.concl(), fm!(both::EmptyP 0));
    both::right_side.thm()?;
    both::sides_differ.thm().map(drop)
}

#[test]
fn an_import_is_shared_with_a_call_beside_it() -> Result<()> {
    assert_eq!(shared::left_side.thm()?.concl().unfold(), fm!(shared::EmptyP 0));
    Ok(())
}

#[test]
fn a_file_can_name_the_rust_items_beside_the_call() -> Result<()> {
    names!(x);
    assert_eq!(neighbourly::single_holds.thm()?.concl(), fm!(neighbourly::HoldsP [x] x));
    neighbourly::pair_holds.thm().map(drop)
}

#[test]
fn a_report_has_the_line_of_the_theory_file() {
    let report = report::check([&unfinished::later]).to_string();
    assert!(report.contains("unfinished.hf:3: hole: think"), "{report}");
    assert!(report.contains("3 | by todo(\"think\");"), "{report}");
}
