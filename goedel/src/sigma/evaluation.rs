//! The work of `goedel eval`: reading a question, and answering it in the standard model.
//!
//! The model's evaluator computes with large numbers. The Σ search runs rules, and solves for their
//! unknowns. A sentence goes first to the one that suits it, and then to the other.

use std::collections::BTreeSet;
use std::ops::Range;
use std::str::FromStr;
use std::time::Instant;

use hf_core::model::{Evaluator, Limit, Value};
use hf_core::notation::ParseError;
use hf_core::notation::catalog::BRACES;
use hf_core::notation::limits::MAX_NUMERAL;
use hf_core::pseudo::Atom;
use hf_core::support::Budget;
use hf_core::{Fm, Name, Nominal, PseudoTm};
use hf_grammar::{Dialect, SyntaxError, Token};

use super::interpretation::searching;
use super::refute::has_inductive_predicate;

/// The steps for the Σ search.
const STEPS: u64 = 1_000_000;

/// The base in which a large numeral is written with small ones.
const BASE: u64 = 1000;

/// The most members and components that are shown of a value.
const MAX_PARTS: usize = 50_000;

/// Whether `a` is true, for these values of its free variables.
pub fn truth(values: &[(Name, Value)], a: Fm, deadline: Instant) -> Result<bool, Limit> {
    let by_evaluator = || Evaluator::thorough(deadline).holds(values, a);
    let used = values.iter().filter(|(x, _)| a.mentions(*x));
    let terms = used.map(|(x, value)| Some((*x, value.to_set()?.to_tm())));
    let Some(terms) = terms.collect::<Option<Vec<_>>>() else { return by_evaluator() };
    let budget = Budget::new(STEPS).until(Some(deadline));
    let by_search = || searching(budget, |search| search.settle(a.subst_all(&terms)));
    if has_inductive_predicate(a) {
        return by_search().or_else(|_| by_evaluator());
    }
    match by_evaluator() {
        Err(limit @ Limit::Search(_)) if !a.predicates().is_empty() => by_search().or(Err(limit)),
        answer => answer,
    }
}

/// The value of `t`, for these values of its variables.
pub fn value(values: &[(Name, Value)], t: PseudoTm, deadline: Instant) -> Result<Value, Limit> {
    Evaluator::thorough(deadline).value(values, t)
}

/// The text of a value. That of a listed set is a list, even if the set happens to be a pair.
pub fn shown(value: &Value, of: PseudoTm) -> String {
    let is_list = of.to_tm().is_some_and(|t| t.as_eats().is_some() && t.as_pair().is_none());
    if is_list { format!("{value:#.MAX_PARTS$}") } else { format!("{value:.MAX_PARTS$}") }
}

/// A formula or a term, whose numerals may have 64 bits.
#[derive(Clone, Copy)]
pub enum Question {
    Truth(Fm),
    Value(PseudoTm),
}

/// A term, whose numerals may have 64 bits.
pub struct Term(pub PseudoTm);

impl Question {
    pub fn variables(self) -> BTreeSet<Name> {
        match self {
            Self::Truth(a) => a.support(),
            Self::Value(t) => t.support(),
        }
    }

    /// The formula, or one that has the term in it.
    pub fn formula(self) -> Option<Fm> {
        match self {
            Self::Truth(a) => Some(a),
            Self::Value(t) => Atom::equal(t, t).formula().ok(),
        }
    }
}

impl FromStr for Question {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        // A lone word like `Cnst` is a misspelt constant, and not a variable.
        let is_misspelt = |t: PseudoTm| {
            let word = t.as_var().map_or("", Name::as_str);
            word.len() > 1 && word.starts_with(char::is_uppercase)
        };
        read(text).map(Self::Truth).or_else(|error| {
            read(text).ok().filter(|&t| !is_misspelt(t)).map(Self::Value).ok_or(error)
        })
    }
}

impl FromStr for Term {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text).map(Self)
    }
}

/// Parses `text`, with a sum of products for each numeral that is too large to be a real term.
fn read<T: FromStr<Err = ParseError>>(text: &str) -> Result<T, ParseError> {
    let fault = |place, message: &str| ParseError::new(text, SyntaxError::new(&place, message));
    let (mut rewritten, mut copied) = (String::new(), 0);
    // The bytes of each such numeral, and of what stands for it.
    let mut replaced: Vec<(Range<usize>, Range<usize>)> = Vec::new();
    let lexed = |dialect| hf_grammar::lex(text, BRACES, dialect).ok();
    for (token, place) in
        lexed(Dialect::Latex).or_else(|| lexed(Dialect::Plain)).unwrap_or_default()
    {
        let Token::Numeral(digits) = token else { continue };
        match digits.parse::<u64>() {
            Ok(n) if n > MAX_NUMERAL as u64 => {
                rewritten += &text[copied..place.start];
                let start = rewritten.len();
                rewritten += &in_digits(n);
                copied = place.end;
                replaced.push((place, start..rewritten.len()));
            }
            Err(_) if digits.bytes().all(|byte| byte.is_ascii_digit()) => {
                let limits = format!("it must be below 2^64, and elsewhere at most {MAX_NUMERAL}");
                return Err(fault(
                    place,
                    &format!("this numeral is too large: for `eval` {limits}"),
                ));
            }
            _ => {}
        }
    }
    rewritten += &text[copied..];
    let original = |at: usize| match replaced.iter().rfind(|(_, new)| new.start < at) {
        Some((old, new)) if at >= new.end => old.end + (at - new.end),
        Some((old, _)) => old.start,
        None => at,
    };
    rewritten.parse().map_err(|error: ParseError| {
        fault(original(error.span().start)..original(error.span().end), error.message())
    })
}

/// A pseudo-term for `n`, by Horner's rule.
fn in_digits(n: u64) -> String {
    if n < BASE {
        n.to_string()
    } else {
        format!("({} * {BASE} + {})", in_digits(n / BASE), n % BASE)
    }
}
