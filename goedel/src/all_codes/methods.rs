//! The laws of a comparison and of a fixed point with parameters, as methods.

use hf_core::proof::{Citation, Proof, auto, rule};
use hf_core::{Error, Name, Result, Thm};
use rustc_hash::FxHashSet;

use super::comparison::Sides;
use super::fixed_points::FixedPoint;
use crate::parts::Parts;

/// Proves the goal by the connectives, from the facts and the laws of each comparison in them:
///
/// ```text
/// Before A B IMP A        NotAfter B A IMP Neg (Before A B)
/// NotAfter B A IMP B      A OR B IMP Before A B OR NotAfter B A
/// ```
///
/// It finds the comparisons that are under no quantifier, unfolding predicates to do so if their
/// arguments are real terms. A law that speaks of A or B needs that formula, or what it denies, to
/// be in the goal or a fact too.
pub fn compare(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let parts = Parts::of(proof, cited, &|a| Sides::of(a).is_some());
    let candidates = Vec::from_iter(parts.all.iter().flat_map(|&a| [a, a.negated()]));
    let mut laws = Vec::new();
    for sides in parts.wanted.iter().filter_map(|&side| Sides::of(side)) {
        laws.extend(sides.laws(&candidates)?);
    }
    if laws.is_empty() {
        return Err(Error::Refused(
            "nothing here is a comparison: `compare` needs a formula that unfolds to \
             `Before A B` or `NotAfter A B`"
                .into(),
        ));
    }
    parts.prove(proof, cited, &laws).map_err(|cause| {
        Error::Refused(format!("{cause}, with the laws of `Before A B` and `NotAfter B A`"))
    })
}

/// As `auto`, knowing what each sequence of formulas has for its members:
///
/// ```text
/// InstanceP {1} ⌈F i a⌉ m s  IFF  Ex c (QuoteP m c AND s EQ ⌊F ⌈F i a⌉ c⌋)
/// ```
///
/// With more parameters, the code is `⌈F i a b …⌉` and m is a tuple. It finds each such `InstanceP`
/// in the goal and the facts, with the cited predicates unfolded.
pub fn instances(proof: &Proof, cited: &[Citation]) -> Result<Thm> {
    let (mut introductions, mut eliminations) = (Vec::new(), Vec::new());
    for sequence in sequences(proof, cited)? {
        introductions.push(sequence.instance()?);
        eliminations.push(sequence.only_instances()?);
    }
    if introductions.is_empty() {
        return Err(Error::Refused(
            "no sequence is given here: `instances` needs `InstanceP {k} (quot (F i a …)) …` in \
             the goal or a fact, so cite the predicates that hide it"
                .into(),
        ));
    }
    // One instance needs no search inside its code.
    for lemma in &introductions {
        if let Ok(th) = rule(proof, &Citation::all(&[lemma, &cited])?) {
            return Ok(th);
        }
    }
    auto(proof, &Citation::all(&[&cited, &introductions, &eliminations])?)
}

/// The fixed points that the goal and the facts are about.
fn sequences(proof: &Proof, cited: &[Citation]) -> Result<Vec<FixedPoint>> {
    let mut pending = Vec::from_iter(proof.ambient().map(Thm::concl).chain([proof.goal()]));
    let mut predicates = Vec::new();
    for citation in cited {
        match citation {
            Citation::Fact(th) => pending.push(th.concl()),
            Citation::Lemma(lemma, _) => pending.push(lemma.implication().concl()),
            Citation::Definition(p) => predicates.push(*p),
            _ => {}
        }
    }
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some(a) = pending.pop() {
        match a.as_pred() {
            _ if !seen.insert(a) => {}
            Some((p, _)) if predicates.contains(&p) => pending.push(a.unfold()),
            Some(_) => found.extend(FixedPoint::of(a)?.filter(|it| !found.contains(it))),
            _ if let Some((b, c)) = a.as_or() => pending.extend([b, c]),
            _ if let Some(body) = a.as_ex() => pending.push(body.at(Name::fresh_for(&a))),
            _ => pending.extend(a.as_neg()),
        }
    }
    Ok(found)
}
