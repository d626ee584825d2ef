//! What the method takes for an atom, though it speaks of provability.
//!
//! A proof may treat anything as an atom. But a model in which such a thing is false says nothing
//! about provability logic, so a failure names these and shows no model.

use hf_core::pseudo::{Atom, Relation};
use hf_core::{Definition, Fm, Result};
use rustc_hash::FxHashSet;

use super::reading::{fold_provability, provability, sentence};

/// A formula, and why it has no modal reading.
pub type Unread = (Fm, &'static str);

/// The parts of these formulas, and of the sentences that they quote, that have no modal reading.
pub fn unread(written: &[Fm]) -> Result<Vec<Unread>> {
    let (mut unread, mut seen) = (Vec::new(), FxHashSet::default());
    let mut pending = Vec::from_iter(written.iter().rev().copied());
    while let Some(a) = pending.pop() {
        if seen.insert(a) {
            match inside(a)? {
                Ok(parts) => pending.extend(parts.into_iter().rev()),
                Err(why) => unread.push((a, why)),
            }
        }
    }
    Ok(unread)
}

/// What the reading of `a` is made from, or why it has none.
fn inside(a: Fm) -> Result<Result<Vec<Fm>, &'static str>> {
    let folded = if a.as_atom().is_some() { a } else { fold_provability(a)? };
    if let Some(Atom { relation: Relation::Pred(p), args }) = folded.as_atom()
        && provability()?.contains(&p)
    {
        let mut quoted = Vec::new();
        for code in args.into_iter().map(|code| code.to_tm()) {
            quoted.push(match code {
                None => return Ok(Err("its code applies a function")),
                Some(code) if !code.is_ground() => return Ok(Err("its code has a variable")),
                Some(code) if sentence(code)?.is_some() => code.decode_folded()?,
                Some(_) => return Ok(Err("its code is not that of a sentence")),
            });
        }
        return Ok(Ok(quoted));
    }
    // A sentence with a name, as `Goedel` is, stands for itself: a cited theorem may say more of it.
    let is_named = a.as_pred().is_some();
    let body = if is_named { a.unfold() } else { a };
    let is_quantified = body.as_ex().is_some() || body.as_all().is_some();
    Ok(Ok(match (a.as_neg(), a.as_or()) {
        _ if is_quantified && is_named && a.is_ground() => Vec::new(),
        _ if is_quantified && speaks_of_provability(body)? => {
            return Ok(Err("it has provability under a quantifier"));
        }
        _ if is_named => vec![body],
        (Some(b), _) => vec![b],
        (_, Some((b, c))) => vec![b, c],
        _ => Vec::new(),
    }))
}

fn speaks_of_provability(a: Fm) -> Result<bool> {
    let (mut pending, mut seen) = (a.predicates(), FxHashSet::<Definition>::default());
    while let Some(p) = pending.pop() {
        if seen.insert(p) {
            pending.extend(p.body().predicates());
        }
    }
    Ok(provability()?.iter().any(|p| seen.contains(p)))
}
