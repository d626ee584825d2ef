//! No text makes the parser panic or hang, and a damaged item harms no other.
//!
//! `PROPTEST_CASES` and `PROPTEST_RNG_SEED` give a longer or another run.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::load;

/// Every kind of item and of step. No item uses another.
const ITEMS: &[&str] = &[
    "/// Doc.\ndefinition Meets t u = ∃z. z ∈ t ∧ z ∈ u where atom z # (t, u);",
    "definition Code x = ⟨quot i, ⌊x ∈ ⌈a⌉⌋{x}, {x, 2}⟩;",
    "inductive Path r x y for r via Way r x y s k { here: ⊢ Path r x x; \
     step: {Path r x y, ∀u∈y. Path r u z} ⊢ Path r x z; }",
    "function Total n a { at_0: Total 0 a = a; at_n: Total (SUCC n) a = Total n (a + n); }",
    "function Half n -> h { spec: {OrdP n} |- 2h ≤ n < 2h + 2; exists by arith; unique by todo; }",
    "function Image x = {y ^ 2 | y ∈ x} ∪ {y ∈ x | y ≠ 0};",
    "theorem steps: {h: x ∈ y, OrdP y} ⊢ ∀a. a = x → ∃b. a ∈ b proof { fix a; assume e: a = x, _; \
     let s = SUCC a; /* c */ obtain u v where k: u ∈ v by auto(h) within 1_000; witness y; \
     suffices ⊤ by simp(Subset_refl(x ::= s), e, k); unfold OrdP; simplify(); using sets::Subset; \
     show ⊤ by todo(\"note\"); }",
    "theorem splits: OrdP n ⊢ n ≤ n proof { calc c: n = n + 0 by arith; _ ≤ n by arith; \
     cases by taut(c); case m where n = m proof { induct n on ordinals generalizing m; \
     case SUCC(k) by auto; by auto; } case ⊥ proof { cases on FormP; by auto; } }",
];

const STRAYS: &[&str] = &["\"", "/*", "*/", "//", "\\", "\r", "\0", "'", "$", "\u{301}", "é", "::"];

/// The text, cut between words and signs.
fn pieces(text: &str) -> Vec<&str> {
    let is_sign = |c: char| !c.is_alphanumeric() && c != '_';
    let cut = |piece: &'_ str| piece.char_indices().last().filter(|&(_, c)| is_sign(c));
    let halves = |piece| str::split_at(piece, cut(piece).map_or(0, |(at, _)| at));
    let all = text.split_inclusive(is_sign).flat_map(|piece| <[_; 2]>::from(halves(piece)));
    all.filter(|piece| !piece.is_empty()).collect()
}

static PIECES: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let mut all = Vec::from_iter(ITEMS.iter().flat_map(|item| pieces(item)));
    all.sort_unstable();
    all.dedup();
    all
});

/// An item, with a few runs of its pieces replaced by one of `supply` or by nothing.
fn damaged(supply: Vec<&'static str>) -> impl Strategy<Value = String> {
    let edit = (any::<Index>(), 0..3usize, prop::option::of(select(supply)));
    (select(ITEMS), prop::collection::vec(edit, 1..4)).prop_map(|(item, edits)| {
        let mut pieces = pieces(item);
        for (start, length, new) in edits {
            let start = start.index(pieces.len());
            pieces.splice(start..pieces.len().min(start + length), new);
        }
        pieces.concat()
    })
}

fn config() -> Config {
    let config = Config { failure_persistence: None, ..Config::default() };
    match config.rng_seed {
        RngSeed::Random => Config { rng_seed: RngSeed::Fixed(1931), cases: 3000, ..config },
        RngSeed::Fixed(_) => config,
    }
}

#[test]
fn the_items_are_sound_before_they_are_damaged() {
    assert_eq!(load(&ITEMS.join("\n")).unwrap().declarations().len(), 7);
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn any_text_is_refused_at_a_place_or_can_be_stated(
        text in prop_oneof![damaged([&PIECES, STRAYS].concat()), "\\PC{0,40}"],
    ) {
        match load(&text) {
            Err(error) => prop_assert!(error.to_string().contains("test.hf:"), "{error}"),
            Ok(file) => {
                for error in file.theorems().iter().filter_map(|it| it.statement().err()) {
                    prop_assert!(error.to_string().contains("test.hf:"), "{error}");
                }
            }
        }
    }

    #[test]
    fn a_damaged_item_neither_hides_nor_causes_an_error_in_the_others(
        item in damaged(PIECES.iter().copied().filter(|it| !["/", "*"].contains(it)).collect()),
    ) {
        prop_assume!(item.contains("/*") == item.contains("/* c */"));
        let last = item.matches('\n').count() + 4;
        let text = format!(
            "theorem before: ⊢ x = x by auto;\n{item}\n\
             theorem after: ⊢ x = x by auto(before);\ntheorem wrong: ⊢ x = x by auto(Nothing);"
        );
        let errors = load(&text).unwrap_err().to_string();
        let count = |line: usize| errors.matches(&format!("test.hf:{line}:")).count();
        prop_assert_eq!([1, last - 1, last].map(count), [0, 0, 1], "{}", errors);
    }
}
