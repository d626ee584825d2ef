//! `calc`, `let` and `quot` of a name, which spare a proof its Rust.

use goedel::prelude::*;

use crate::check_module;

nominal_primrec! { FirstP x = x EQ quot a; }

theorem! {
    upwards: {OrdP n} |- n ^ 2 IN (n + 1) ^ 2 proof {
        calc n ^ 2 <= n ^ 2 + 2 * n by arith;
            _ < n ^ 2 + 2 * n + 1 by arith;
            _ = (n + 1) ^ 2 by arith;
    }

    downwards: {OrdP n} |- n IN n + 3 proof {
        calc above: n + 3 > n + 2 by arith;
            _ >= n + 1 by arith;
            _ = SUCC n by arith;
            _ > n by auto;
        by { above.clone() }
    }

    of_sets: {first: a SUBS b, b EQ c, c SUBS d} |- a SUBS d proof {
        calc a SUBS b by { first.clone() }
            _ EQ c by taut;
            _ SUBS d by taut;
    }

    named: {x IN y} |- Ex z (x IN z AND x + 1 EQ x + 1) proof {
        let member = x IN y;
        let next = x + 1;
        let copy: Fm = member;
        have copy AND next EQ next by auto;
        witness y;
        by taut;
    }

    first_name: |- FirstP 1 by auto(FirstP);
}

#[test]
fn the_theorems_hold() {
    assert_eq!(check_module(module_path!()).unwrap(), 5);
}

#[test]
fn membership_is_not_transitive_between_sets() {
    names!(a, b, c);
    let chained = proof! {
        {a IN b, b IN c} |- a IN c proof { calc a < b by taut; _ < c by taut; }
    };
    assert!(chained.unwrap_err().to_string().contains("show `OrdP c` first"));
}

#[test]
fn a_last_chain_must_give_the_goal() {
    names!(a, b);
    let chained = proof! { {a SUBS b} |- a EQ b proof { calc a <= b by taut; _ = b by auto; } };
    assert!(chained.unwrap_err().to_string().contains("goal: a EQ b"));
}
