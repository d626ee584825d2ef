//! `goedel find`.

use std::ptr;

use hf_core::notation::Expression;
use hf_core::notation::catalog::{self, Meaning};
use hf_core::proof::{Sequent, theorems};
use hf_core::{Name, registry};
use rustc_hash::FxHashSet;

use crate::cli::failure::{Outcome, Status, warn};
use crate::cli::functions::{functions, summary};
use crate::cli::input::Text;
use crate::cli::lookup::{in_reading_order, is_name, meaning};
use crate::cli::output::{entry, say};
use crate::report::{Pattern, find, has_words, is_listed};

/// List the theorems that mention a predicate or match a formula, or whatever some words describe
#[derive(clap::Args)]
pub struct Args {
    /// A predicate; a sequent, formula or term whose variables match anything; or words from a name
    /// or a doc comment
    pattern: String,
}

impl Args {
    pub fn run(self) -> Outcome {
        let text = Text::given(&self.pattern)?;
        let lines = match pattern(&text) {
            Ok(pattern) => {
                if !matches!(pattern, Pattern::Words(_) | Pattern::Predicate(_)) {
                    text.doubt_notation();
                }
                lines(&pattern, text.trimmed())
            }
            // Text that is no formula may be a phrase. If that finds nothing, it was a mistake.
            Err(failure) if is_phrase(text.trimmed()) => {
                let found = lines(&Pattern::Words(text.trimmed().to_owned()), text.trimmed());
                Some(found).filter(|found| !found.is_empty()).ok_or(failure)?
            }
            Err(failure) => return Err(failure),
        };
        lines.iter().try_for_each(say)?;
        if lines.is_empty() {
            warn("no theorem matches");
        }
        Ok(Status::of(!lines.is_empty()))
    }
}

/// The theorems that fit, or that are named after what was `written`. For words, the definitions
/// and functions follow.
fn lines(pattern: &Pattern, written: &str) -> Vec<String> {
    let fitting = FxHashSet::from_iter(find(pattern).into_iter().map(ptr::from_ref));
    let is_namesake = |name: &str| format!("_{name}_").contains(&format!("_{written}_"));
    let mut found = theorems();
    found.retain(|&it| {
        fitting.contains(&ptr::from_ref(it)) || is_listed(it) && is_namesake(it.name())
    });
    let mut lines: Vec<_> = in_reading_order(found).into_iter().map(entry).collect();
    if let Pattern::Words(words) = pattern {
        let definitions = catalog::listed().map(|d| {
            let doc = registry::about(d.module, d.spelling).map_or("", |about| about.doc);
            ("definition", d.spelling.to_owned(), doc)
        });
        let functions = functions().into_iter().map(|f| ("function", f.title(), f.doc));
        let fitting =
            definitions.chain(functions).filter(|(_, name, doc)| has_words(words, &[name, doc]));
        lines
            .extend(fitting.map(|(kind, name, doc)| format!("{name}: a {kind}. {}", summary(doc))));
    }
    lines
}

fn pattern(text: &Text) -> Outcome<Pattern> {
    let word = text.trimmed();
    let named = if is_name(word) { meaning(word)? } else { None };
    Ok(match (named, text.parse()) {
        (Some(Meaning::Predicate(p)), _) => Pattern::Predicate(p),
        (Some(Meaning::Term(_, body)), _) => Pattern::Term(body),
        (_, Ok(Expression::Formula(a))) => Pattern::Formula(a),
        (_, Ok(Expression::Term(t))) if t.as_var().is_none() => Pattern::Term(t),
        (_, Err(_)) if let Ok(t) = text.parse() => Pattern::PseudoTerm(t),
        (_, Err(_)) if text.is_sequent() => {
            Pattern::Formula(text.parse::<Sequent>()?.implication())
        }
        (_, Err(failure)) if Name::new(word).is_err() => return Err(failure),
        _ => Pattern::Words(word.to_owned()),
    })
}

/// Whether it has only words, and none of them is the notation's own, as `IN` is and `in` need not
/// be.
fn is_phrase(text: &str) -> bool {
    let is_word = |word: &str| {
        word.chars().all(|c| c.is_alphanumeric() || "_'-".contains(c))
            && !(word.starts_with(char::is_uppercase) && hf_grammar::is_reserved(word))
    };
    text.contains(char::is_alphabetic) && text.split_whitespace().all(is_word)
}
