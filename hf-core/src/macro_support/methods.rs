//! What lets a method need no import, and yet give way to a user's own of the same name.

use super::{Citation, Method, Proof, Result, Thm};

/// Whatever has the name of a method where that is used.
pub struct Candidate<T>(pub T);

impl<T: Fn(&Proof, &[Citation]) -> Result<Thm>> Candidate<T> {
    /// Runs it, since it is a method.
    pub fn run(self, proof: &Proof, cited: &[Citation], _ours: Method) -> Result<Thm> {
        self.0(proof, cited)
    }
}

/// What the compiler falls back on if it is something else.
pub trait NoMethod: Sized {
    /// Runs `ours`.
    fn run(self, proof: &Proof, cited: &[Citation], ours: Method) -> Result<Thm> {
        ours(proof, cited)
    }
}

impl<T> NoMethod for Candidate<T> {}

/// The item called `$name` that is in scope, if there is one and it is a method, or else ours.
///
/// The inner import finds at least the enum, and hides the outer only if it finds a value too.
#[doc(hidden)]
#[macro_export]
macro_rules! __method {
    ($name:ident, $($ours:tt)*) => {
        |__proof, __cited| {
            use $($ours)* as __found;
            use $crate::macro_support::NoMethod as _;
            enum $name {}
            {
                use $name as __found;
                $crate::macro_support::Candidate(__found).run(__proof, __cited, $($ours)*)
            }
        }
    };
}
