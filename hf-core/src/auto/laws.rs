//! What the prover knows about `Zero`, `Eats` and `HPair`, derived from the axioms on first use.
//!
//! The prover proves most of these laws itself, each in a lesser [`Theory`] than the one that uses
//! it.

use super::lists::ListLaw;
use super::matching::Reach;
use super::{Auto, DEFAULT_STEPS, Theory};
use crate::derived::{Lemma, once, variables};
use crate::kernel::{Axiom, RuleError, Thm};
use crate::syntax::{Fm, Name, Tm};
use crate::{Error, Result};

type Derived = Result<Thm, RuleError>;

/// The laws that are instantiated unasked, and how far each may reach.
pub(super) fn of(theory: Theory) -> Result<Vec<(Thm, Reach)>, RuleError> {
    let [a, b, c] = variables();
    let mut laws = Vec::new();
    if theory >= Theory::Membership {
        let backward = || Thm::mem_eats(a, b, c)?.iff_backward();
        let (old, new) = (Fm::mem(a, b), Fm::equal(a, c));
        laws.extend([
            once!(Thm::not_mem_zero(a))?,
            once!(Thm::mem_eats(a, b, c)?.iff_forward())?,
            once!(Thm::axiom(Axiom::DisjI1(old, new))?.imp_trans(&backward()?))?,
            once!(backward()?.at(&[c]).mp(&Thm::refl(c)?.or_intro_right(Fm::mem(c, b))?))?,
        ]);
    }
    let mut laws: Vec<_> = laws.into_iter().map(|law| (law.clone(), Reach::Existing)).collect();
    if theory >= Theory::Pairs {
        let doubleton = |x| Tm::ZERO.eats(x).eats(b);
        let member = Fm::mem(a, Tm::pair(b, c));
        let cases = Fm::equal(a, doubleton(c)).or(Fm::equal(a, doubleton(b)));
        laws.push((once!(by_membership(&[], member.imp(cases)))?.clone(), Reach::Consequences));
        laws.push((once!(by_membership(&[], cases.imp(member)))?.clone(), Reach::Existing));
    }
    Ok(laws)
}

/// Proves `goal` with `HPair` spelt out.
fn by_membership(lemmas: &[&Thm], goal: Fm) -> Derived {
    let auto = lemmas.iter().fold(membership(), |auto, &th| auto.lemma(&Lemma::from(th)));
    auto.prove(goal).map_err(as_rule_error)
}

/// A law is kept, so its proof has a budget that no step can lower.
fn membership() -> Auto {
    Auto { theory: Theory::Membership, ..Auto::new().budget(DEFAULT_STEPS) }
}

/// An equation between two sets that plainly have the same members.
fn by_members(t: Tm, u: Tm) -> Derived {
    let same_members = extensionality()?.at(&[t, u]);
    membership().fact(&same_members).prove(Fm::equal(t, u)).map_err(as_rule_error)
}

/// The law, about the first three names or the first two.
pub(super) fn of_lists(law: ListLaw) -> Derived {
    let [a, b, c] = variables();
    let doubleton = |x| Tm::ZERO.eats(x).eats(a);
    let law = match law {
        ListLaw::Swap => once!(by_members(a.eats(b).eats(c), a.eats(c).eats(b))),
        ListLaw::Absorb => once!(by_members(a.eats(b).eats(b), a.eats(b))),
        ListLaw::Pair => {
            once!(Ok(of_lists(ListLaw::Swap)?.at(&[Tm::ZERO, doubleton(a), doubleton(b)])))
        }
    };
    law.cloned()
}

pub(super) fn as_rule_error(error: Error) -> RuleError {
    match error {
        Error::Rule(error) => error,
        other => RuleError::new("auto", other.to_string(), &[]),
    }
}

/// `⊢ All u (u IN a IFF u IN b) IMP a EQ b`.
pub fn extensionality() -> Derived {
    let lemma = once!({
        let [a, b, c, _, _, u] = variables();
        let claim = Fm::all(Name::nth(5), Fm::mem(u, a).iff(Fm::mem(u, b))).imp(Fm::equal(a, b));
        // HF1 and HF2 are its two cases, and need no induction hypothesis.
        let from = |axiom, goal| {
            let case = Thm::axiom(axiom)?.iff_backward()?;
            membership().fact(&case).prove(goal).map_err(as_rule_error)
        };
        let (i, j) = (Name::nth(1), Name::nth(2));
        let base = from(Axiom::Hf1, claim.subst(i, Tm::ZERO))?;
        let step = from(Axiom::Hf2, claim.subst(i, b.eats(c)))?;
        Thm::induction(claim, i, j, &base, &step)?.all_elim(b)
    });
    lemma.cloned()
}

/// `⊢ HPair a b EQ HPair c d IMP a EQ c AND b EQ d`.
pub fn pair_injective() -> Derived {
    let lemma = once!({
        let [a, b, c, d] = variables();
        let doubletons =
            |x: Tm, y, z: Tm, w| Fm::equal(Tm::ZERO.eats(x).eats(y), Tm::ZERO.eats(z).eats(w));
        let straight = Fm::equal(a, c).and(Fm::equal(b, d));
        let crossed = Fm::equal(a, d).and(Fm::equal(b, c));
        let cases = by_membership(&[], doubletons(a, b, c, d).imp(straight.or(crossed)))?;
        by_membership(&[&cases], Fm::equal(Tm::pair(a, b), Tm::pair(c, d)).imp(straight))
    });
    lemma.cloned()
}

/// The equality of the first components, or else the second, from that of two pairs.
pub(super) fn pair_component(pairs: &Thm, is_first: bool) -> Derived {
    let project = |side: fn(&Thm) -> Derived| {
        Ok(Lemma::from(&side(&pair_injective()?.undischarge()?)?).implication().clone())
    };
    let lemma =
        if is_first { once!(project(Thm::and_left))? } else { once!(project(Thm::and_right))? };
    let (p, q) = pairs.sides("pair_component")?;
    let parts: Vec<Tm> =
        [p, q].iter().filter_map(|t| t.as_pair()).flat_map(<[Tm; 2]>::from).collect();
    lemma.at(&parts).mp(pairs)
}

/// `Fls`, from `Eats t u EQ Zero`.
pub(super) fn pair_not_zero(equation: &Thm) -> Derived {
    let lemma = once!({
        let [a, b] = variables();
        by_membership(&[], Fm::equal(a.eats(b), Tm::ZERO).imp(Fm::fls()))
    });
    let parts = equation.sides("pair_not_zero")?.0.as_eats().map(<[Tm; 2]>::from);
    lemma?.at(parts.as_ref().map_or(&[], |parts| parts)).mp(equation)
}
