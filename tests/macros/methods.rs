//! What the methods know unasked, and the budget of a step.

use goedel::arithmetic::Factorial;
use goedel::auto::Auto;
use goedel::prelude::*;

#[test]
fn order_and_repeats_do_not_matter_in_a_list() -> Result<()> {
    names!(i, y, z, s);
    for goal in [
        fm!([y, i] IN <i, y>),
        fm!([i, y] IN <i, y>),
        fm!([i] IN <i, y>),
        fm!([i, y, i] IN <i, y>),
        fm!([i, y, z] EQ [z, i, y, y]),
        fm!([[i], [y, i]] EQ <i, y>),
        fm!([i, y] IN s IMP [y, i] IN s),
        fm!(i EQ z IMP [i, y, z] EQ [y, z]),
        fm!(Eats (Eats s i) y EQ Eats (Eats s y) i),
    ] {
        proof!(|- goal by auto)?;
    }
    proof!(|- [i, [y, z]] EQ [[z, y], i] by simp)?;
    assert!(proof!(|- [y] IN <i, y> by auto).is_err());
    Ok(())
}

#[test]
fn an_equation_reaches_an_exponent_or_an_argument() -> Result<()> {
    names!(a, b, c, x);
    proof!({OrdP a, b EQ SUCC a} |- 2 ^ b EQ 2 ^ a + 2 ^ a by arith)?;
    proof!({OrdP a, OrdP x, b EQ a + 2} |- x ^ b EQ x * x * x ^ a by arith)?;
    proof!({OrdP a, OrdP b, c EQ a + b} |- 3 ^ c EQ 3 ^ a * 3 ^ b by arith)?;
    proof!({OrdP a, OrdP b, a < b, b <= a + 1} |- 2 ^ b EQ 2 * 2 ^ a by arith)?;
    proof!({OrdP a, b EQ 2 * a} |- 2 ^ b EQ 2 ^ a * 2 ^ a by arith)?;
    proof!({OrdP a, b EQ 2} |- a ^ b EQ a * a by arith)?;
    proof!({OrdP a, b EQ a + 1} |- Factorial b EQ b * Factorial a by arith(Factorial))?;
    assert!(proof!({OrdP a, OrdP b, a < b} |- 2 ^ b EQ 2 * 2 ^ a by arith within 200_000).is_err());
    Ok(())
}

inductive! {
    ListP a {
        ListP_Nil: |- ListP Zero;
        ListP_Cons: {ListP a} |- ListP <x, a>;
    }
    OntoP a b r {
        OntoP_Nil: |- OntoP Zero b b;
        OntoP_Cons: {OntoP a <x, b> r} |- OntoP <x, a> b r;
    }
}

theorem! {
    member: {OrdP x AND y IN x} |- OrdP y by rule(OrdP_Mem);
    nested: {(y IN x AND z EQ z) AND OrdP x} |- OrdP y by rule(OrdP_Mem);
    cited: {both: OrdP x AND y IN x} |- OrdP y by rule(OrdP_Mem, both);
    joined: {OrdP x AND y IN x} |- OrdP y AND y SUBS x by auto(OrdP_Mem, OrdP);
    parted: {y IN x, OrdP x} |- y SUBS x by rule(joined);
    on_ordinals: {OrdP n AND m IN n} |- 0 IN n proof { induct n on ordinals generalizing m; by arith; }
    inverted: {ListP <x, a> AND x EQ x} |- ListP a by invert(ListP);
    by_cases: {x EQ x AND ListP <x, a>} |- ListP a proof { cases on ListP; by auto; }

    Onto_exists: {ListP a} |- All b (ListP b IMP Ex r (ListP r AND OntoP a b r)) proof {
        induct on ListP;
        case Nil by auto(OntoP_Nil);
        case Cons(a, x) proof {
            fix b;
            assume ListP b;
            have ListP <x, b> by rule(ListP_Cons);
            by auto(OntoP_Cons);
        }
    }
    Onto_unique: {ListP r AND OntoP a b r, OntoP a b s AND ListP s} |- s EQ r proof {
        have OntoP a b r by taut;
        have OntoP a b s by taut;
        by unique;
    }
}

#[test]
fn a_conjunction_gives_its_parts() -> Result<()> {
    let theorems = [&member, &nested, &cited, &parted, &on_ordinals, &inverted, &by_cases];
    theorems.iter().try_for_each(|theorem| theorem.thm().map(drop))
}

function! {
    Reversed a -> r {
        Reversed_spec: {ListP a} |- ListP r AND OntoP a Zero r;
        exists by auto(Onto_exists, ListP_Nil);
        unique by auto(Onto_unique);
    }
    Backward a -> r {
        Backward_spec: {ListP a} |- OntoP a Zero r AND ListP r;
        exists by auto(Onto_exists, ListP_Nil);
        unique by auto(Onto_unique);
    }
}

#[test]
fn decide_takes_conjuncts_in_any_order() -> Result<()> {
    let (list, reversed) = (tm!(<1, 2, 3, 4, 0>), tm!(<4, 3, 2, 1, 0>));
    for goal in [
        fm!(Reversed list EQ reversed),
        fm!(Backward list EQ reversed),
        fm!(Neg (Reversed list EQ list)),
        fm!(Ex r (ListP r AND OntoP list 0 r)),
        fm!(Ex r (Ex s (ListP s AND OntoP r 0 s AND ListP r AND OntoP list 0 r))),
    ] {
        proof!(|- goal by decide)?;
    }
    Ok(())
}

theorem! {
    cited_later: |- x SUBS y AND y SUBS z IMP x SUBS z by auto(Subset);
    within: |- x IN Eats y x by { Auto::new().prove(fm!(x IN Eats y x)) } within 1_000_000
}

#[test]
fn a_step_has_the_budget_that_it_asks_for() -> Result<()> {
    names!(x, y, z);
    let goal = fm!(x SUBS y AND y SUBS z IMP x SUBS z);
    let starved = [
        (proof!(|- goal by auto(Subset) within 10), "`by auto(Subset) within 100;`"),
        (proof!(|- 2 ^ 10 EQ 1024 by decide within 3), "`by decide within 30;`"),
        (proof!(|- goal by { Auto::new().prove(goal) } within 1), "`by { … } within 10;`"),
        (
            proof!(|- x IN Eats (Eats y x) z proof { simplify() within 1; by taut; }),
            "`simplify(…) within 10;`",
        ),
    ];
    for (outcome, advice) in starved {
        let report = outcome.unwrap_err().to_string();
        assert!(report.contains(advice), "{report}");
    }
    proof!(|- goal by auto(Subset) within 100_000)?;
    // The theorem that is cited needs more than this, and has its own.
    proof!(|- goal by { cited_later.thm() } within 1)?;
    within.thm().map(drop)
}
