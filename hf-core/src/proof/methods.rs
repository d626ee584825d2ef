//! The methods that can follow `by`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Citation, Proof};
use crate::auto::{Auto, Simplifier};
use crate::derived::Lemma;
use crate::kernel::Thm;
use crate::pseudo::PseudoMatcher;
use crate::support::deep;
use crate::syntax::{Fm, Name};
use crate::{Error, Result};

/// A tactic: it proves the goal, from what is cited and the facts that have no label.
pub type Method = fn(&Proof, &[Citation]) -> Result<Thm>;

pub(super) fn prover(proof: &Proof, cited: &[Citation]) -> Auto {
    cited.iter().fold(
        proof.ambient().fold(Auto::new(), Auto::fact),
        |auto, citation| match citation {
            Citation::Fact(fact) => auto.fact(fact),
            Citation::Lemma(lemma, fixed) => auto.general(lemma.implication(), fixed),
            Citation::Definition(p) => auto.unfold(*p),
            Citation::Function(function) => auto.function(*function),
        },
    )
}

pub(super) fn simplifier(proof: &Proof, cited: &[Citation]) -> Simplifier {
    let ambient = proof.ambient().fold(Simplifier::new(), Simplifier::fact);
    cited.iter().fold(ambient, |simplifier, citation| match citation {
        Citation::Fact(fact) => simplifier.fact(fact),
        Citation::Lemma(lemma, _) => simplifier.lemma(lemma),
        Citation::Definition(p) => simplifier.unfold(*p),
        Citation::Function(function) => simplifier.function(*function),
    })
}

/// First-order logic with equality: see [`Auto`].
pub fn auto(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    prover(proof, cited).prove(proof.goal())
}

/// The connectives alone. A cited theorem counts if it has no variables, and a cited predicate is
/// unfolded where it is under no quantifier.
pub fn taut(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let mut auto = prover(proof, cited).propositional().fact(&Thm::not_fls()?);
    let mut pending = Vec::from_iter(proof.ambient().map(Thm::concl).chain([proof.goal()]));
    let mut predicates = Vec::new();
    for citation in cited {
        match citation {
            Citation::Fact(fact) => pending.push(fact.concl()),
            Citation::Lemma(lemma, _) if lemma.implication().concl().is_ground() => {
                pending.push(lemma.implication().concl());
                auto = auto.fact(lemma.implication());
            }
            Citation::Definition(p) => predicates.push(*p),
            _ => {}
        }
    }
    let mut seen = FxHashSet::default();
    while let Some(a) = pending.pop().filter(|_| !predicates.is_empty()) {
        match a.as_pred() {
            _ if !seen.insert(a) => {}
            Some((p, _)) if predicates.contains(&p) => {
                auto = auto.fact(&Thm::unfolding(a)?).fact(&Thm::folding(a)?);
                pending.push(a.unfold());
            }
            _ if let Some((b, c)) = a.as_or() => pending.extend([b, c]),
            _ => pending.extend(a.as_neg()),
        }
    }
    auto.prove(proof.goal())
}

/// Rewriting of the goal to truth: see [`Simplifier`].
pub fn simp(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let (rest, implication) = simplifier(proof, cited).reduce(proof.goal())?;
    if rest != Fm::fls().negated() {
        return Err(Error::Refused(format!("simplification leaves `{rest}`")));
    }
    Ok(implication.mp(&Thm::not_fls()?)?)
}

/// One instance of the first thing cited. Its premises are matched with the facts, with no search.
/// If they do not match as they stand, each conjunction is taken apart.
pub fn rule(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let fixed = |names: &mut dyn Iterator<Item = Name>| {
        let mut matcher = PseudoMatcher::default();
        for x in names {
            matcher.term(x.into(), x.into());
        }
        matcher
    };
    let (th, matcher) = match cited.first() {
        Some(Citation::Lemma(lemma, names)) => {
            (Lemma::implication(lemma), fixed(&mut names.iter().copied()))
        }
        Some(Citation::Fact(fact)) => (
            fact,
            fixed(&mut fact.hyps().iter().chain([&fact.concl()]).flat_map(|a| a.node().names())),
        ),
        _ => return Err(Error::Refused("`rule` needs a theorem or a fact first".into())),
    };
    let given = cited[1..].iter().filter_map(|citation| match citation {
        Citation::Fact(fact) => Some(fact),
        _ => None,
    });
    let facts = Vec::from_iter(given.chain(proof.ambient()).cloned());
    if let Some((matcher, _, chosen)) = fit(th, proof.goal(), &facts, &matcher, |a| vec![a]) {
        return Ok(th.subst_pseudo(matcher.map())?.mp_all(chosen.into_iter().rev())?);
    }
    let parts = Thm::with_sides(&facts)?;
    let (matcher, count, _) =
        fit(th, proof.goal(), &parts, &matcher, Fm::conjuncts).ok_or_else(|| {
            Error::Refused(format!("the goal and the facts do not match `{}`", th.concl()))
        })?;
    let mut known = FxHashMap::from_iter(parts.iter().map(|part| (part.concl(), part.clone())));
    let mut instance = th.subst_pseudo(matcher.map())?;
    for _ in 0..count {
        let premise = instance.concl().as_imp().map_or(Fm::fls(), |(a, _)| a);
        instance = instance.mp(&conjoined(premise, &mut known)?)?;
    }
    known.extend(Thm::with_sides(&[instance])?.into_iter().map(|part| (part.concl(), part)));
    conjoined(proof.goal(), &mut known)
}

/// How the goal is an instance of `th`: the values, the number of premises before it, and a fact
/// for each of their `parts`, last first. The goal may be what is left, or one of its `parts`.
fn fit<'a>(
    th: &Thm,
    goal: Fm,
    facts: &'a [Thm],
    matcher: &PseudoMatcher,
    parts: fn(Fm) -> Vec<Fm>,
) -> Option<(PseudoMatcher, usize, Vec<&'a Thm>)> {
    let (mut premises, mut rest) = (Vec::new(), th.concl());
    for count in 0.. {
        for concl in [rest].into_iter().chain(parts(rest).into_iter().filter(|&a| a != rest)) {
            let mut attempt = matcher.clone();
            if attempt.formula(concl, goal)
                && let Some((matcher, chosen)) = match_premises(&premises, facts, attempt)
            {
                return Some((matcher, count, chosen));
            }
        }
        let (premise, later) = rest.as_imp()?;
        premises.extend(parts(premise));
        rest = later;
    }
    None
}

/// `a`, which is known or is a conjunction of what is.
fn conjoined(a: Fm, known: &mut FxHashMap<Fm, Thm>) -> Result<Thm> {
    if let Some(th) = known.get(&a) {
        return Ok(th.clone());
    }
    let (b, c) = a.as_and().ok_or_else(|| Error::Refused(format!("no fact is `{a}`")))?;
    let th = deep(|| Result::<Thm>::Ok(conjoined(b, known)?.and_intro(&conjoined(c, known)?)?))?;
    known.insert(a, th.clone());
    Ok(th)
}

/// A fact for each premise, last first.
fn match_premises<'a>(
    premises: &[Fm],
    facts: &'a [Thm],
    matcher: PseudoMatcher,
) -> Option<(PseudoMatcher, Vec<&'a Thm>)> {
    let Some((&first, rest)) = premises.split_first() else { return Some((matcher, Vec::new())) };
    facts.iter().find_map(|fact| {
        let mut matcher = matcher.clone();
        matcher.formula(first, fact.concl()).then_some(())?;
        let (matcher, mut chosen) = deep(|| match_premises(rest, facts, matcher))?;
        chosen.push(fact);
        Some((matcher, chosen))
    })
}
