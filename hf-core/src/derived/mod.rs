//! The derived sequent calculus (§3.1.3), as further methods of [`Thm`](crate::Thm).
//!
//! Nothing here is trusted. Where a rule is shown without hypotheses, those of the premises carry
//! over. A rule may leave out a hypothesis that it turns out not to need.
//!
//! | For | Introduction | Elimination and others |
//! |---|---|---|
//! | `OR` | `or_intro_left`, `or_intro_right`, `excluded_middle` | `or_elim`, `or_join`, `or_swap`, `or_mono`, `resolve`, `contract` |
//! | `Neg`, `Fls` | `neg_intro`, `double_neg_intro`, `not_fls` | `neg_elim`, `double_neg_elim`, `fls_elim`, `by_contradiction` |
//! | `IMP` | `discharge_all` | `mp_all`, `undischarge`, `imp_trans`, `contrapose`, `modus_tollens` |
//! | `AND` | `and_intro` | `and_left`, `and_right` |
//! | `IFF` | `iff_intro` | `iff_forward`, `iff_backward` |
//! | `Ex` | `ex_intro`, `ex_intro_all` | `ex_elim`, `ex_mono` |
//! | `All`, `All2` | `all_intro`, `all2_intro` | `all_elim`, `all2_elim` |
//! | `EQ` | `refl`, `sym`, `trans` | `eq_cong`, `mem_cong`, `eats_cong`, `pair_cong`, `term_cong`, `formula_cong` |
//! | predicates | `fold` | `unfold`, `convert` |
//! | sets | `not_mem_zero`, `mem_eats` | `induction` |
//! | hypotheses | `weaken` | `cut` |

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
