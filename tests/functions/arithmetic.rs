//! `arith`, against the values of random formulas.

use goedel::PseudoTm;
use goedel::arithmetic::{Max, Min};
use goedel::prelude::*;
use proptest::prelude::*;

use crate::generate::{seeded, spelt};

fn number(is_linear: bool) -> BoxedStrategy<PseudoTm> {
    let leaf = prop_oneof![
        3 => spelt(&["a", "b", "c"]).prop_map(PseudoTm::from),
        1 => (0..4_usize).prop_map(|n| Tm::ordinal(n).into()),
    ];
    let grow = move |part: BoxedStrategy<PseudoTm>| {
        (0..6_usize, part.clone(), part).prop_map(move |(form, t, u)| match is_linear {
            true => {
                [ptm!(t + u), ptm!(t - u), ptm!(Min t u), ptm!(Max t u), ptm!(SUCC t), ptm!(3 * t)]
                    [form]
            }
            false => [ptm!(t + u), ptm!(t * u), ptm!(SUCC t)][form % 3],
        })
    };
    leaf.prop_recursive(2, 6, 2, grow).boxed()
}

fn by_arith(goal: Fm) -> Result<Thm> {
    names!(a, b, c);
    proof!({OrdP a, OrdP b, OrdP c} |- goal by arith)
}

/// Whether it holds of a sample of numbers that is wide enough for terms so small.
fn holds_of_small_numbers(goal: Fm) -> bool {
    names!(a, b, c);
    let values = [0, 1, 2, 3, 4, 5, 11, 40].map(Set::ordinal);
    let mut triples =
        values.iter().flat_map(|&x| values.iter().flat_map(move |&y| values.map(|z| [x, y, z])));
    triples.all(|triple| eval_fm(&[a, b, c].into_iter().zip(triple).collect(), goal) == Truth::True)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_linear_formula_is_proved_just_if_it_holds([s, t, u, v] in prop::array::uniform4(number(true))) {
        let goal = fm!(s IN t OR t SUBS u OR u EQ v OR v IN s);
        prop_assert_eq!(by_arith(goal).is_ok(), holds_of_small_numbers(goal), "{}", goal);
    }

    #[test]
    fn polynomials_are_multiplied_out([s, t, u] in prop::array::uniform3(number(false))) {
        let goal = fm!((s + t) * (u + s) EQ s * s + u * t + (t + u) * s);
        prop_assert_eq!(by_arith(goal)?.concl(), goal);
    }
}

#[test]
fn only_numbers_obey_arithmetic() {
    names!(x, y);
    assert!(proof!({OrdP x} |- x + y EQ y + x by arith).is_err());
}
