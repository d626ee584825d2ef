//! Ordinary notation, and functions of your own: `cargo run --example functions`.

use goedel::finite_sets::{Card, Card_Product, Product};
use goedel::prelude::*;

function! {
    /// The sum of the numbers up to `n`.
    pub Triangle n {
        Triangle_Zero: Triangle Zero = Zero;
        Triangle_SUCC: Triangle (SUCC n) = Triangle n + SUCC n;
    }

    /// The sum of their cubes.
    pub Cubes n {
        Cubes_Zero: Cubes Zero = Zero;
        Cubes_SUCC: Cubes (SUCC n) = Cubes n + SUCC n ^ 3;
    }
}

theorem! {
    Gauss: {OrdP n} |- 2 * Triangle n EQ n * (n + 1) proof {
        induct n on ordinals;
        by arith(Triangle);
    }

    Nicomachus: {OrdP n} |- Cubes n EQ Triangle n ^ 2 proof {
        induct n on ordinals;
        case Zero by arith(Cubes, Triangle);
        case SUCC(k) by arith(Cubes, Triangle, Gauss(n ::= k));
    }

    hundred: |- Triangle 100 EQ 5050 by decide;

    squares: |- Card x SUBS Card (Product x x) by arith(Card_Product);
}

fn main() -> Result<()> {
    for theorem in [&Gauss, &Nicomachus, &hundred, &squares] {
        println!("{}: {}", theorem.name(), theorem.thm()?);
    }
    Ok(())
}
