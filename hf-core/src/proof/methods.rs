//! The methods that can follow `by`.

use super::{Citation, Proof};
use crate::auto::{Auto, Simplifier};
use crate::derived::Lemma;
use crate::kernel::Thm;
use crate::pseudo::PseudoMatcher;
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

/// The connectives alone.
pub fn taut(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    prover(proof, cited).propositional().prove(proof.goal())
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
    let facts: Vec<&Thm> = given.chain(proof.ambient()).collect();
    let (mut premises, mut rest) = (Vec::new(), Some(th.concl()));
    while let Some(concl) = rest {
        let mut attempt = matcher.clone();
        if attempt.formula(concl, proof.goal())
            && let Some((matcher, chosen)) = match_premises(&premises, &facts, attempt)
        {
            return Ok(th.subst_pseudo(matcher.map())?.mp_all(chosen.into_iter().rev())?);
        }
        premises.extend(concl.as_imp().map(|(a, _)| a));
        rest = concl.as_imp().map(|(_, b)| b);
    }
    Err(Error::Refused(format!("the goal and the facts do not match `{}`", th.concl())))
}

/// A fact for each premise, last first.
fn match_premises<'a>(
    premises: &[Fm],
    facts: &[&'a Thm],
    matcher: PseudoMatcher,
) -> Option<(PseudoMatcher, Vec<&'a Thm>)> {
    let Some((&first, rest)) = premises.split_first() else { return Some((matcher, Vec::new())) };
    facts.iter().find_map(|&fact| {
        let mut matcher = matcher.clone();
        matcher.formula(first, fact.concl()).then_some(())?;
        let (matcher, mut chosen) = crate::support::deep(|| match_premises(rest, facts, matcher))?;
        chosen.push(fact);
        Some((matcher, chosen))
    })
}
