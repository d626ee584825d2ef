//! D1, for a theorem with free variables.

use hf_core::proof::Citation;
use hf_core::{Error, Fm, Lemma, Matcher, Name, Nominal, Result, Thm, Tm};

use super::connectives::Claim;
use super::facts::Facts;
use crate::coded_syntax::predicates::TermP;
use crate::provability::PfP;
use crate::provability::d1::provable_of_codes;

/// Whether this is to be lifted. Any other citation is a fact about the codes.
pub fn is_theorem(citation: &Citation) -> bool {
    match citation {
        Citation::Lemma(..) => true,
        Citation::Fact(th) => {
            th.hyps().iter().all(|h| h.is_pending()) && Claim::of(th.concl()).is_none()
        }
        _ => false,
    }
}

/// `PfP ⌊A⌋`, where the theorem is `⊢ A`, with terms for its variables that suit the goal's code.
pub fn provable(facts: &mut Facts, theorem: &Citation, goal: Tm) -> Result<Thm> {
    let (th, matcher) = match theorem {
        Citation::Lemma(lemma, fixed) => {
            let mut matcher = Matcher::default();
            for &x in fixed {
                matcher.term(x.into(), by_name(facts, x)?);
            }
            (lemma.implication(), matched(facts, lemma, goal, &matcher)?.unwrap_or(matcher))
        }
        Citation::Fact(th) => (th, Matcher::default()),
        _ => return Err(Error::Refused("only a theorem can be lifted".into())),
    };
    let mut codes = Vec::new();
    for x in th.concl().support() {
        codes.push((x, matcher.get(x).map_or_else(|| by_name(facts, x), Ok)?));
    }
    if !th.hyps().is_empty() {
        // A report is checking a proof past a gap, and there is no derivation to replay.
        return Ok(Thm::pending(try_fm!(PfP {pseudo_code(th.concl())?.subst_all(&codes)})?)?);
    }
    let code = |x: Name| Ok(Tm::var(x).subst_all(&codes));
    facts.settle(&provable_of_codes(th, code)?)
}

/// The variable itself if it is the code of a term, and else its quotation.
fn by_name(facts: &mut Facts, x: Name) -> Result<Tm> {
    match facts.prove(try_fm!(TermP x)?)? {
        Some(_) => Ok(x.into()),
        None => facts.quotation(x.into()),
    }
}

/// `⌊a⌋`, in which every variable stands for itself.
pub fn pseudo_code(a: Fm) -> Result<Tm> {
    Ok(a.vquot(&a.support())?)
}

/// Terms that make `goal` the code of the lemma's conclusion, or of that with its last premises. If
/// they can, they also make each other premise provable.
fn matched(facts: &Facts, lemma: &Lemma, goal: Tm, given: &Matcher) -> Result<Option<Matcher>> {
    let provable =
        Vec::from_iter(facts.newest().filter_map(|th| Some(Claim::of(th.concl())?.code)));
    let (mut premises, mut rest) = (Vec::new(), Some(lemma.implication().concl()));
    while let Some(concl) = rest {
        let mut matcher = given.clone();
        if matcher.term(pseudo_code(concl)?, goal) {
            return Ok(Some(with_premises(&premises, &provable, &matcher).unwrap_or(matcher)));
        }
        premises.extend(concl.as_imp().map(|(a, _)| pseudo_code(a)).transpose()?);
        rest = concl.as_imp().map(|(_, b)| b);
    }
    Ok(None)
}

fn with_premises(premises: &[Tm], provable: &[Tm], matcher: &Matcher) -> Option<Matcher> {
    let Some((&first, rest)) = premises.split_first() else { return Some(matcher.clone()) };
    provable.iter().find_map(|&code| {
        let mut matcher = matcher.clone();
        matcher.term(first, code).then(|| with_premises(rest, provable, &matcher))?
    })
}
