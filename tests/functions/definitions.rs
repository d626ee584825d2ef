//! Each way to define a function, and pseudo-terms in other definitions.

use goedel::arithmetic::Max;
use goedel::finite_sets::{BigUnion, Union};
use goedel::prelude::*;
use goedel::sigma::Sigma_fm;

function! {
    /// The sum of the numbers up to `n`.
    pub Triangle n {
        Triangle_Zero: Triangle Zero = Zero;
        Triangle_SUCC: Triangle (SUCC n) = Triangle n + SUCC n;
    }

    pub Square x = x * x;

    /// The other argument changes, and the equations are in the other order.
    pub Total n a {
        Total_SUCC: Total (SUCC k) b = Total k (b + SUCC k);
        Total_Zero: Total Zero a = a;
    }

    /// A call within a call.
    pub Doubling n a {
        Doubling_Zero: Doubling 0 a = SUCC a;
        Doubling_SUCC: Doubling (SUCC n) a = Doubling n (Doubling n a);
    }

    /// On membership, with a parameter.
    pub Graft x p {
        Graft_eq: Graft x p = Union p [Graft y p | y IN x];
    }

    pub Height x {
        Height_eq: Height x = BigUnion [Height y + 1 | y IN x];
    }

    pub Half n -> h {
        Half_spec: {OrdP n} |- OrdP h AND 2 * h SUBS n AND n IN 2 * h + 2;
        exists by arith;
        unique by arith;
    }

    /// Its formula is not Σ.
    pub Second x y -> z {
        Second_spec: |- All u (u IN z IFF u IN y);
        exists proof { witness y; by auto; }
        unique by auto(Mem_ext);
    }

    pub Dozen = 3 * 4;
}

nominal_primrec! {
    pub EvenP n = Ex2 k (n + 1) (n EQ 2 * k);
}

inductive! {
    pub PowerP b n for b {
        PowerP_one: |- PowerP b 1;
        PowerP_more: {PowerP b n} |- PowerP b (n * b);
    }

    /// No set within `x` has more than one member.
    pub ThinP x {
        ThinP_all: {All2 y x (ThinP y AND x EQ [y])} |- ThinP x;
    }

    /// `n` is at least the depth of `x`.
    pub WithinP x n {
        WithinP_all: {OrdP n, All2 y x (Ex2 m n (WithinP y m))} |- WithinP x n;
    }
}

theorem! {
    Gauss: {OrdP n} |- 2 * Triangle n EQ n * (n + 1) proof {
        induct n on ordinals;
        by arith(Triangle);
    }

    accumulated: {OrdP n, OrdP a} |- Total n a EQ a + Triangle n proof {
        induct n on ordinals generalizing a;
        by arith(Total, Triangle);
    }

    doubled: {OrdP n, OrdP a} |- Doubling n a EQ a + 2 ^ n proof {
        induct n on ordinals generalizing a;
        by arith(Doubling);
    }

    grafted: |- p SUBS Graft x p by auto(Subset, Graft_eq(x ::= x, p ::= p));
    halved: {OrdP n} |- Half (n + n + 1) EQ n by arith(Half);
    second: |- Second x y EQ y by auto(Second, Mem_ext);
    squares: {OrdP a, OrdP b} |- 2 * a * b SUBS Square a + Square b by arith(Square);
    values:
        |- Max Dozen (Half (Triangle 4)) EQ 12 AND Height <0, 0> EQ 2 AND Graft 1 [5] EQ [5, [5]] by decide;

    powers: {PowerP b n, OrdP b} |- Ex k (OrdP k AND n EQ b ^ k) proof {
        induct on PowerP;
        case one proof { witness 0; by arith; }
        case more(n) proof {
            obtain k where OrdP k AND n EQ b ^ k by taut;
            witness k + 1;
            by arith;
        }
    }

    thin: {ThinP x, y IN x, z IN x} |- y EQ z by invert(ThinP);
    deep: {WithinP x n} |- Height x SUBS n proof {
        induct on WithinP;
        case all(n, x) proof {
            have All2 y x (Height y + 1 SUBS n) by arith;
            by auto(Subset, Height_eq(x ::= x));
        }
    }
    run:
        |- PowerP 3 81 AND ThinP [[[0]]] AND Neg (ThinP 2) AND WithinP 3 3 AND Neg (WithinP 3 2) AND EvenP 10 by decide;
}

#[test]
fn the_theorems_about_a_function_are_as_stated() -> Result<()> {
    let stated = [
        (&Triangle_Zero, "|- Triangle Zero EQ Zero"),
        (&Triangle_SUCC, "{OrdP n} |- Triangle (SUCC n) EQ Triangle n + SUCC n"),
        (&Triangle_otherwise, "{Neg (OrdP n)} |- Triangle n EQ Zero"),
        (&Triangle_total, "|- Ex x (Triangle n x)"),
        (&Total_SUCC, "{OrdP k} |- Total (SUCC k) b EQ Total k (b + SUCC k)"),
        (&Square_def, "|- Square x EQ x * x"),
        (&Half_otherwise, "{Neg (OrdP n)} |- Half n EQ Zero"),
    ];
    for (theorem, text) in stated {
        assert_eq!(theorem.thm()?.to_string(), text);
    }
    assert_eq!(Triangle_unique.statement()?, "{Triangle n z, Triangle n w} |- w EQ z".parse()?);
    Ok(())
}

#[test]
fn a_value_is_a_number_where_that_is_so() -> Result<()> {
    let number = |function: Result<goedel::Function>| -> Result<_> {
        Ok(function?.number()?.map(|lemma| lemma.implication().concl().to_string()))
    };
    assert_eq!(number(Triangle.function())?.as_deref(), Some("OrdP (Triangle n)"));
    assert_eq!(number(Height.function())?.as_deref(), Some("OrdP (Height x)"));
    assert_eq!(number(Total.function())?.as_deref(), Some("OrdP a IMP OrdP (Total n a)"));
    assert_eq!(number(Graft.function())?, None);
    Ok(())
}

#[test]
fn graphs_are_sigma_where_the_definition_allows() -> Result<()> {
    for function in [Triangle.function()?, Graft.function()?, Half.function()?, Height.function()?]
    {
        assert!(Sigma_fm(function.graph().head()), "{function}");
    }
    assert!(!Sigma_fm(Second.function()?.graph().head()));
    Ok(())
}
