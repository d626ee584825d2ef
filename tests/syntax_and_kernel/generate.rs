//! Random names, terms, formulas, environments and derivations.

use goedel::coding::{Tag, htuple};
use goedel::kernel::RuleError;
use goedel::prelude::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(1931);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

pub fn parse(text: &str) -> Fm {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Few enough to clash often. They include the axioms' own, and one beyond the first 64.
const SPELLINGS: [&str; 6] = ["a", "b", "c", "x", "y", "x'"];

pub fn spelt(spellings: &[&str]) -> BoxedStrategy<Name> {
    select(spellings.iter().map(|s| Name::new(s).unwrap()).collect::<Vec<_>>()).boxed()
}

pub fn name() -> BoxedStrategy<Name> {
    spelt(&SPELLINGS)
}

pub fn term() -> BoxedStrategy<Tm> {
    let leaf = prop_oneof![1 => Just(Tm::ZERO), 4 => name().prop_map(Tm::var)];
    let grown = leaf.clone().prop_recursive(2, 4, 2, |t| {
        prop_oneof![
            4 => (t.clone(), t.clone()).prop_map(|(a, b)| a.eats(b)),
            1 => (t.clone(), t.clone()).prop_map(|(a, b)| Tm::pair(a, b)),
            1 => t.prop_map(Tm::succ),
        ]
    });
    prop_oneof![leaf, grown].boxed()
}

/// Terms with every form that the printer folds back up.
pub fn rich_term(names: BoxedStrategy<Name>) -> BoxedStrategy<Tm> {
    let leaf = prop_oneof![
        4 => names.prop_map(Tm::var),
        2 => (0..4_usize).prop_map(Tm::ordinal),
        1 => (0..9_usize).prop_map(htuple),
        1 => formula().prop_map(|a| a.quot().unwrap()),
        1 => term().prop_map(|t| t.quot().unwrap()),
    ];
    let grow = |t: BoxedStrategy<Tm>| {
        (0..5, select(Tag::ALL.to_vec()), t.clone(), t).prop_map(|(form, tag, a, b)| {
            [a.eats(b), a.succ(), Tm::pair(a, b), tag.unary(a), tag.binary(a, b)][form as usize]
        })
    };
    leaf.prop_recursive(3, 6, 2, grow).boxed()
}

pub fn atom(terms: BoxedStrategy<Tm>) -> BoxedStrategy<Fm> {
    let relate = |(form, t, u): (usize, Tm, Tm)| {
        [fm!(t IN u), fm!(t IN u), fm!(t EQ u), fm!(t EQ u), fm!(t SUBS u), fm!(OrdP t)][form]
    };
    (0..6_usize, terms.clone(), terms).prop_map(relate).boxed()
}

/// Which quantifiers a formula may have.
#[derive(Clone, Copy)]
pub enum Quantifiers {
    None = 5,
    Bounded = 7,
    Any = 9,
}

pub fn compound(atoms: BoxedStrategy<Fm>, quantifiers: Quantifiers) -> BoxedStrategy<Fm> {
    let grow = move |part: BoxedStrategy<Fm>| {
        (0..quantifiers as usize, name(), term(), part.clone(), part).prop_map(
            |(form, x, t, a, b)| match form {
                0 => a.negated(),
                1 => a.or(b),
                2 => a.and(b),
                3 => a.imp(b),
                4 => a.iff(b),
                5 => Fm::all2(x, t, a),
                6 => Fm::ex2(x, t, a),
                7 => Fm::all(x, a),
                _ => Fm::ex(x, a),
            },
        )
    };
    atoms.prop_recursive(4, 16, 2, grow).boxed()
}

pub fn formula() -> BoxedStrategy<Fm> {
    compound(atom(term()), Quantifiers::Any)
}

pub fn set() -> BoxedStrategy<Set> {
    prop_oneof![0..4_u64, 0..16_u64, 0..4096_u64].prop_map(Set::nth).boxed()
}

pub fn environment() -> BoxedStrategy<Env> {
    let names = SPELLINGS.map(|spelling| Name::new(spelling).unwrap());
    prop::array::uniform6(set()).prop_map(move |sets| names.into_iter().zip(sets).collect()).boxed()
}

pub fn permutation() -> BoxedStrategy<Perm> {
    let compose = |swaps: Vec<(Name, Name)>| {
        swaps.into_iter().fold(Perm::default(), |p, (x, y)| p.then(&Perm::swap(x, y)))
    };
    prop::collection::vec((name(), name()), 0..4).prop_map(compose).boxed()
}

/// A rule to try, and something for each argument that it might take.
type Move = (usize, [Index; 2], [Fm; 3], [Name; 2], Tm);

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let small = prop_oneof![3 => atom(term()), 1 => formula()];
    let (formulas, names) = (prop::array::uniform3(small), prop::array::uniform2(name()));
    prop::collection::vec((0..26_usize, any::<[Index; 2]>(), formulas, names, term()), 40)
}

fn play(known: &[Thm], (rule, picks, [a, b, c], [x, y], t): Move) -> Result<Thm, RuleError> {
    let [th, other] = picks.map(|pick| pick.get(known));
    let fixed =
        [Axiom::Refl, Axiom::EqCong, Axiom::MemCong, Axiom::EatsCong, Axiom::Hf1, Axiom::Hf2];
    match rule {
        0 => Ok(Thm::assume(a)),
        1 => Thm::axiom(Axiom::Ident(a)),
        2 => Thm::axiom(Axiom::DisjI1(th.concl(), b)),
        3 => Thm::axiom(Axiom::DisjCont(a)),
        4 => Thm::axiom(Axiom::DisjAssoc(a, b, c)),
        5 => Thm::axiom(Axiom::DisjConj(a, b, c)),
        6 => Thm::axiom(Axiom::Special(Fm::ex(x, a), t)),
        7 => Thm::axiom(Axiom::Induction(a, x, y)),
        8 => Thm::axiom(*picks[0].get(&fixed)),
        9 => Thm::unfolding(a),
        10 => Thm::folding(a),
        11 => th.mp(other),
        12 | 13 => known.iter().rev().find_map(|minor| th.mp(minor).ok()).map_or(th.mp(th), Ok),
        14 | 15 => th.undischarge(),
        16..=18 => th.exists(x),
        19 => Ok(th.discharge(a)),
        20 => Ok(th.discharge_all(th.hyps())),
        21 | 22 => Ok(th.subst(&[(x, t), (y, x.into())])),
        23 => th.all_intro(x),
        24 => th.all_elim(t),
        _ => th.and_intro(other),
    }
}

/// The lines that come of trying the kernel's rules at random.
pub fn derivations() -> impl Strategy<Value = Vec<Thm>> {
    moves().prop_map(|moves| {
        let mut known = vec![Thm::not_fls().unwrap()];
        for next in moves {
            known.extend(play(&known, next));
        }
        known
    })
}
