//! What the unbounded quantifiers of each definition range over.
//!
//! A quantifier that the formula bounds gets every value that it could have. Any other gets a finite
//! list of witnesses. For a syntactic predicate this is the sequence that takes
//! the code apart. For a recogniser it is the parts of the code, the bodies of its quantifiers opened
//! with each variable, and two fresh variables.
//!
//! So a verdict of "true" is certain, and "false" rests on the argument that no other witness would
//! do. For sequences the kernel supplies part of that argument: it checks each predicate's case rule,
//! such as `FormP_cases`, so no sequence gives more than the rules do.
//!
//! Each formula is evaluated twice: on many cases with shadows in place of the predicates that it
//! calls, and on fewer with no shadow at all, down to `IN` and `EQ`.

use std::collections::BTreeSet;

use goedel::coding::Tag;
use goedel::prelude::*;

use crate::codes::{fresh, join, open, parts, split, tuple};

/// Enough sets to hold a witness for each variable of `p`, if there is any.
///
/// A syntactic predicate gets the one sequence that takes its arguments apart, since the outermost
/// constructor fixes the rule. The witnesses of a recogniser are parts of its arguments, or the
/// bodies of quantifiers opened with a variable. Those that do not occur are all alike, and no
/// recogniser needs more than two.
pub fn witnesses(p: Definition, args: &[Set]) -> Vec<Set> {
    match p.spelling() {
        "ConstP" | "TermP" => sequence(args, term_premises),
        "StTermP" => sequence(&args[2..], term_premises),
        "SubstFormP" => sequence(&args[2..], formula_premises),
        "AbstFormP" => sequence(&args[1..], abstraction_premises),
        "FormP" => sequence(args, construction_premises),
        "Special_axP" | "ExistsP" => pool(args, 1),
        "Induction_axP" => pool(args, 2),
        "SubstP" => {
            let is_term = |x: &Set| matches!(split(*x), None | Some((Tag::Eats | Tag::Ind, _)));
            pool(args, 0).into_iter().filter(is_term).collect()
        }
        // Only a mutant has an unbounded quantifier here.
        "PrfP" | "PrfP_with" => {
            let lines = args.iter().flat_map(|s| s.members()).filter_map(Set::as_pair);
            pool(&lines.map(|(_, line)| line).collect::<Vec<_>>(), 0)
        }
        _ => pool(args, 0),
    }
}

fn pool(args: &[Set], openings: usize) -> Vec<Set> {
    let fls = join(Tag::Mem, &[Set::empty(); 2]);
    let mut pool = parts(args.iter().copied().chain([fls]));
    pool.extend([fresh(&pool), fresh(&pool).succ()]);
    let is_variable = |x: &Set| x.as_ordinal() > Some(0);
    let variables: Vec<Set> = pool.iter().copied().filter(is_variable).collect();
    for _ in 0..openings {
        let bodies = pool.iter().filter_map(|&x| split(x)).filter(|(tag, _)| *tag == Tag::Ex);
        let opened =
            bodies.flat_map(|(_, body)| variables.iter().map(move |&v| open(body[0], 0, v)));
        pool.extend(parts(opened));
    }
    pool.into_iter().collect()
}

type Entry = Vec<Set>;

/// A sequence in which each entry comes after its premises, and its last index.
fn sequence(last: &[Set], premises: fn(&[Set]) -> Vec<Entry>) -> Vec<Set> {
    fn visit(entry: &[Set], premises: fn(&[Set]) -> Vec<Entry>, entries: &mut Vec<Set>) {
        if !entries.contains(&tuple(entry)) {
            premises(entry).iter().for_each(|premise| visit(premise, premises, entries));
            entries.push(tuple(entry));
        }
    }
    let mut entries = Vec::new();
    visit(last, premises, &mut entries);
    vec![Set::ordinal(entries.len() - 1), Set::sequence(entries)]
}

/// The corresponding parts of the codes, if they all have one of `tags` and as many parts.
fn side_by_side(codes: &[Set], tags: &[Tag]) -> Vec<Entry> {
    let parts = codes.iter().map(|&x| split(x).filter(|(tag, _)| tags.contains(tag)));
    let Some(parts) = parts.collect::<Option<Vec<_>>>() else { return Vec::new() };
    let count = parts.iter().map(|(_, parts)| parts.len()).min().unwrap();
    (0..count).map(|n| parts.iter().map(|(_, parts)| parts[n]).collect()).collect()
}

fn term_premises(entry: &[Set]) -> Vec<Entry> {
    side_by_side(entry, &[Tag::Eats])
}

fn formula_premises(entry: &[Set]) -> Vec<Entry> {
    side_by_side(entry, &[Tag::Disj, Tag::Neg, Tag::Ex])
}

fn abstraction_premises(entry: &[Set]) -> Vec<Entry> {
    let i = if matches!(split(entry[1]), Some((Tag::Ex, _))) { entry[0].succ() } else { entry[0] };
    formula_premises(&entry[1..]).into_iter().map(|codes| [vec![i], codes].concat()).collect()
}

fn construction_premises(entry: &[Set]) -> Vec<Entry> {
    match split(entry[0]) {
        Some((Tag::Ex, body)) => {
            let occurring: BTreeSet<Set> = parts([body[0]]);
            vec![vec![open(body[0], 0, fresh(&occurring))]]
        }
        _ => formula_premises(entry),
    }
}
