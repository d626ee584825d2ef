//! Where the items of a file are, and which names they declare, before any of them is parsed.
//!
//! This looks only at tokens, so that an item has its place and its names whatever faults it has.

use super::Word;
use super::tokens::{Lexeme, Token};
use crate::theory::Shape;

/// The words that begin an item.
pub const KEYWORDS: [&str; 5] = ["theorem", "definition", "inductive", "function", "import"];

/// What a function's theorems have after its name. It has some of them.
const SUFFIXES: [&str; 6] = ["_def", "_otherwise", "_exists", "_determined", "_total", "_unique"];

/// The tokens of one item, with its doc comment.
pub struct Outline<'a> {
    pub docs: &'a [Lexeme],
    /// From its keyword on. There is at least one.
    pub tokens: &'a [Lexeme],
}

/// An item begins where the one before has ended. So that an item with no end hides no others, a
/// keyword also begins one if it is first on its line, and no further in than that one's.
pub fn outlines<'a>(tokens: &'a [Lexeme], code: &str) -> Vec<Outline<'a>> {
    let (mut starts, mut depth, mut margin) = (Vec::new(), 0_usize, 0);
    let mut previous: Option<&Lexeme> = None;
    for (n, lexeme @ (token, place)) in tokens.iter().enumerate() {
        if matches!(token, Token::Doc(_)) {
            continue;
        }
        let gap = &code[previous.map_or(0, |(_, last)| last.end)..place.start];
        let indentation = gap.rfind('\n').map(|at| gap.len() - at - 1);
        let next = tokens.get(n + 1).map(|(next, _)| next);
        let is_named = matches!(next, Some(Token::Word(_) | Token::String(_)));
        let is_keyword = is_named && word(token).is_some_and(|word| KEYWORDS.contains(&word));
        let is_outside = indentation.is_some_and(|indentation| indentation <= margin);
        let begins = match previous.map(|(last, _)| last) {
            None => true,
            Some(Token::Sign(';')) if depth == 0 => is_keyword || (is_outside && is_named),
            Some(Token::Sign('}')) if depth == 0 && (is_keyword || is_outside) => {
                is_named && !matches!(word(token), Some("by" | "proof"))
            }
            _ => is_keyword && is_outside,
        };
        if begins {
            let first = if previous.is_none() { gap.len() } else { margin };
            (depth, margin) = (0, indentation.unwrap_or(first));
            starts.push(n);
        }
        match token {
            Token::Sign('(' | '[' | '{') => depth += 1,
            Token::Sign(')' | ']' | '}') => depth = depth.saturating_sub(1),
            _ => {}
        }
        previous = Some(lexeme);
    }

    let docs_before = |end: usize| {
        end - tokens[..end].iter().rev().take_while(|(it, _)| matches!(it, Token::Doc(_))).count()
    };
    let ends = starts.iter().skip(1).copied().chain([tokens.len()]);
    let outline = |(&start, end): (&usize, usize)| Outline {
        docs: &tokens[docs_before(start)..start],
        tokens: &tokens[start..docs_before(end)],
    };
    starts.iter().zip(ends).map(outline).collect()
}

fn word(token: &Token) -> Option<&str> {
    if let Token::Word(word) = token { Some(word) } else { None }
}

impl Outline<'_> {
    pub fn keyword(&self) -> &str {
        word(&self.tokens[0].0).unwrap_or_default()
    }

    /// Every name that it may declare, its own first. The shape of an abbreviation depends on its
    /// body, and is not known yet.
    pub fn names(&self) -> Vec<(Word, Shape)> {
        // The conditions of a definition may come before its name.
        let is_arrow =
            |three: &[Lexeme]| three.iter().map(|it| &it.0).eq(&['=', '=', '>'].map(Token::Sign));
        let has_conditions = self.keyword() == "definition"
            && self.tokens.get(1).is_some_and(|(it, _)| word(it).is_none_or(|it| it == "atom"));
        let arrow = has_conditions.then(|| self.tokens.windows(3).position(is_arrow)).flatten();
        let rest = &self.tokens[arrow.map_or(1, |at| at + 3)..];

        let mut head = Vec::new();
        for (token, place) in rest.iter().filter(|(token, _)| *token != Token::Sign(',')) {
            let Some(spelling) = word(token) else { break };
            head.push(Word::new(spelling, place));
        }
        let Some((name, params)) = head.split_first().filter(|_| self.keyword() != "import") else {
            return Vec::new();
        };
        let derived =
            |before: &str, after: &str| Word::new(&format!("{before}{name}{after}"), &name.place);
        let arity = |params: &[Word]| {
            params.iter().take_while(|x| !["for", "via"].contains(&x.as_str())).count()
        };
        let (mut all, suffixes): (_, &[&str]) = match self.keyword() {
            "theorem" => return vec![(name.clone(), Shape::Theorem)],
            "definition" => return vec![(name.clone(), Shape::Unknown)],
            "inductive" => {
                let count = arity(params);
                let sequence = params.iter().skip_while(|x| x.as_str() != "via").nth(1);
                let sequence = sequence.cloned().unwrap_or_else(|| derived("Seq", ""));
                let symbols = [(name.clone(), count), (sequence, count + 2)];
                (
                    Vec::from(symbols.map(|(name, count)| (name, Shape::Predicate(count)))),
                    &["_cases"],
                )
            }
            "function" => (vec![(name.clone(), Shape::Function(params.len()))], &SUFFIXES),
            _ => (vec![(name.clone(), Shape::Unknown)], &[]),
        };
        let theorems = self.labels().chain(suffixes.iter().map(|suffix| derived("", suffix)));
        all.extend(theorems.map(|name| (name, Shape::Theorem)));
        all
    }

    /// The names of its rules or equations.
    fn labels(&self) -> impl Iterator<Item = Word> {
        let mut depth = 0_usize;
        self.tokens.windows(3).filter_map(move |three| {
            depth += usize::from(three[0].0 == Token::Sign('{'));
            depth = depth.saturating_sub(usize::from(three[0].0 == Token::Sign('}')));
            match three {
                [(before, _), (Token::Word(name), place), (Token::Sign(':'), _)]
                    if *before == Token::Sign(';') || depth == 1 =>
                {
                    Some(Word::new(name, place))
                }
                _ => None,
            }
        })
    }
}
