//! The true code of a conclusion, in a derivation that is replayed with small codes.
//!
//! The *twin* of a predicate has the same definition, with twins for the predicates in it, and is
//! never [wrapped](super::wrapping). So a formula's twin has that formula's true code, however the
//! rest is coded. The derivation goes on from its conclusion to the twin, and then D1 replays it.

use hf_core::{Definition, Fm, FmView, Result, Thm};

use super::wrapping::{arguments, unwrapped};

/// The same theorem, with a twin for each predicate.
pub fn exposed(th: &Thm) -> Result<Thm> {
    Ok(implication(th.concl(), true)?.mp(th)?)
}

/// `⊢ a IMP twin`, or else the converse.
fn implication(a: Fm, is_forward: bool) -> Result<Thm> {
    let part = |b| implication(b, is_forward);
    memoised!(fn(Fm, bool) -> Thm, (a, is_forward), {
        Ok(match a.view() {
            _ if a.predicates().is_empty() => Thm::excluded_middle(a)?,
            FmView::Disj(b, c) => part(b)?.or_mono(&part(c)?)?,
            FmView::Neg(b) => implication(b, !is_forward)?.contrapose()?,
            FmView::Ex(x, b) => part(b)?.ex_mono(x)?,
            // A predicate's case is proved once, for its parameters.
            FmView::Pred(p, args) if a != p.head() => part(p.head())?.subst(&arguments(p, args)),
            _ => between_heads(a, is_forward)?,
        })
    })
}

/// [`implication`], for a predicate at its own parameters.
fn between_heads(head: Fm, is_forward: bool) -> Result<Thm> {
    let (from, to) = if is_forward { (head, twin(head)?) } else { (twin(head)?, head) };
    let (from_body, to_body) = (from.unfold(), to.unfold());
    proof! {
        |- from IMP to proof {
            assume folded: from;
            have unfolded: from_body by { folded.unfold() }
            have other: to_body by { implication(head.unfold(), is_forward)?.mp(&unfolded) }
            by { other.fold(to) }
        }
    }
}

fn twin(a: Fm) -> Result<Fm> {
    memoised!(fn(Fm) -> Fm, a, {
        Ok(match a.view() {
            FmView::Mem(..) | FmView::Eq(..) => a,
            FmView::Disj(b, c) => twin(b)?.or(twin(c)?),
            FmView::Neg(b) => twin(b)?.negated(),
            FmView::Ex(x, b) => Fm::ex(x, twin(b)?),
            FmView::Pred(p, args) => twin_predicate(p)?.apply(args)?,
        })
    })
}

fn twin_predicate(p: Definition) -> Result<Definition> {
    memoised!(fn(Definition) -> Definition, p, unwrapped("twin", p, twin(p.body())?))
}
