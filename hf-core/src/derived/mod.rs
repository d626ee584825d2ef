//! The derived sequent calculus (§3.1.3), as further methods of [`Thm`](crate::Thm).
//!
//! Nothing here is trusted. Where a rule is shown without hypotheses, those of the premises carry
//! over. A rule may leave out a hypothesis that it turns out not to need.

mod congruence;
mod conjuncts;
mod conversion;
mod equality;
mod equivalence;
mod lemma;
mod matcher;
mod pending;
mod propositional;
mod quantifiers;
mod sets;
mod structural;

pub(crate) use equality::variables;
pub use equivalence::Equivalence;
pub use lemma::Lemma;
pub use matcher::Matcher;
pub(crate) use matcher::matches;
pub use structural::count_steps;

use crate::kernel::RuleError;
use crate::syntax::Fm;

/// Takes `a` apart with `split`, or refuses in the name of `rule`.
fn parts<T>(
    rule: &'static str,
    form: &str,
    a: Fm,
    split: impl FnOnce(Fm) -> Option<T>,
) -> Result<T, RuleError> {
    split(a).ok_or_else(|| RuleError::new(rule, format!("expected `{form}`"), &[("found", a)]))
}

/// Refuses in the name of `rule` unless `found` is `expected`.
fn same(rule: &'static str, expected: Fm, found: Fm) -> Result<(), RuleError> {
    if expected == found {
        return Ok(());
    }
    let formulas = [("expected", expected), ("found", found)];
    Err(RuleError::new(rule, "a premise has the wrong conclusion", &formulas))
}

/// A lemma that is derived on first use and then shared.
macro_rules! once {
    ($derive:expr) => {{
        static LEMMA: once_cell::sync::OnceCell<$crate::kernel::Thm> =
            once_cell::sync::OnceCell::new();
        LEMMA.get_or_try_init(|| -> Result<_, $crate::kernel::RuleError> { $derive })
    }};
}
pub(crate) use once;
