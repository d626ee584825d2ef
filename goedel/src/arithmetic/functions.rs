//! The arithmetical operations, as pseudo-functions.

use crate::functions::algebra::{BigUnion, Inter, Union};

function! {
    /// `x + y`.
    pub Add x y {
        /// To add nothing.
        Add_Zero: Add x Zero = x;
        /// To add one more.
        Add_SUCC: Add x (SUCC y) = SUCC (Add x y);
    }

    /// `x * y`.
    pub Mul x y {
        /// No copies.
        Mul_Zero: Mul x Zero = Zero;
        /// One more copy.
        Mul_SUCC: Mul x (SUCC y) = Mul x y + x;
    }

    /// `x ^ y`.
    pub Exp x y {
        /// The empty product.
        Exp_Zero: Exp x Zero = 1;
        /// One more factor.
        Exp_SUCC: Exp x (SUCC y) = Exp x y * x;
    }

    /// `x ∸ y`, which is `Zero` if `y` is the greater.
    pub Monus x y {
        /// To take nothing away.
        Monus_Zero: Monus x Zero = x;
        /// The union of a number is its predecessor.
        Monus_SUCC: Monus x (SUCC y) = BigUnion (Monus x y);
    }

    /// The lesser of two numbers.
    pub Min x y = Inter x y;

    /// The greater of two numbers.
    pub Max x y = Union x y;
}
