//! From the text of a file to tokens, and from those to trees.
//!
//! These tokens only show where items, steps and formulas end. A formula is lexed again, from its
//! text, by the lexer of the notation.

use std::ops::Range;

use super::{Fault, Text};
use crate::lexer::plain_in_word;
use crate::theory::{Kind, Reservation, Tree};

/// The deepest nesting of brackets.
const MAX_NESTING: usize = 1000;

#[derive(Clone, PartialEq)]
pub enum Token {
    /// A name or a path.
    Word(String),
    Sign(char),
    /// A number, or a backslash and the sign after it.
    Literal,
    String(String),
    Doc(String),
    /// What begins so and does not end.
    Unclosed(&'static str),
}

pub type Lexeme = (Token, Range<usize>);

pub struct Lexed {
    pub tokens: Vec<Lexeme>,
    /// The text, with a space for each byte of a comment.
    pub code: String,
    /// The lines of the `//!` comments.
    pub preface: Vec<String>,
}

pub fn lex(text: &str) -> Lexed {
    let mut lexed = Lexed { tokens: Vec::new(), code: String::new(), preface: Vec::new() };
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let is_comment = rest.starts_with("//") || rest.starts_with("/*");
        let (token, length) = match first {
            _ if is_comment => comment(rest, &mut lexed.preface),
            ' ' | '\n' => (None, 1),
            _ => token(first, rest),
        };
        let (start, written) = (text.len() - rest.len(), &rest[..length]);
        match is_comment {
            true => lexed.code.extend(written.bytes().map(|b| if b == b'\n' { '\n' } else { ' ' })),
            false => lexed.code.push_str(written),
        }
        lexed.tokens.extend(token.map(|token| (token, start..start + length)));
        rest = &rest[length..];
    }
    lexed
}

fn comment(rest: &str, preface: &mut Vec<String>) -> (Option<Token>, usize) {
    if let Some(inside) = rest.strip_prefix("/*") {
        let closed = inside.find("*/").map(|end| (None, end + 4));
        return closed.unwrap_or((Some(Token::Unclosed("/*")), rest.len()));
    }
    let line = rest.split('\n').next().unwrap_or(rest);
    let prose = |text: &str| text.strip_prefix(' ').unwrap_or(text).to_owned();
    preface.extend(line.strip_prefix("//!").map(prose));
    let doc = line.strip_prefix("///").filter(|text| !text.starts_with('/'));
    (doc.map(|text| Token::Doc(prose(text))), line.len())
}

fn token(first: char, rest: &str) -> (Option<Token>, usize) {
    let (token, length) = match first {
        '"' => string(rest),
        '0'..='9' => {
            let is_after = |c: char| !c.is_ascii_alphanumeric() && c != '_';
            (Token::Literal, rest.find(is_after).unwrap_or(rest.len()))
        }
        // The `\{` and `\;` of LaTeX are no bracket, and end no step.
        '\\' if rest[1..].starts_with(['{', '}', ';', ',']) => (Token::Literal, 2),
        _ if begins_word(first) => {
            let length = path_length(rest);
            let plain = rest[..length].chars().map(|c| plain_in_word(c).unwrap_or(c));
            (Token::Word(plain.collect()), length)
        }
        _ => (Token::Sign(first), first.len_utf8()),
    };
    (Some(token), length)
}

fn begins_word(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

/// The bytes of the word or the path that `rest` begins with.
fn path_length(rest: &str) -> usize {
    let mut length = 0;
    loop {
        let is_after = |c: char| !c.is_alphabetic() && plain_in_word(c).is_none();
        length += rest[length..].find(is_after).unwrap_or(rest.len() - length);
        match rest[length..].strip_prefix("::") {
            Some(next) if next.starts_with(begins_word) => length += 2,
            _ => return length,
        }
    }
}

/// It ends on its own line. Only `\"` and `\\` are escapes.
fn string(rest: &str) -> (Token, usize) {
    let (mut value, mut chars) = (String::new(), rest.char_indices().skip(1).peekable());
    while let Some((at, c)) = chars.next_if(|&(_, c)| c != '\n') {
        match c {
            '"' => return (Token::String(value), at + 1),
            '\\' => value.push(chars.next_if(|it| "\"\\".contains(it.1)).map_or(c, |it| it.1)),
            _ => value.push(c),
        }
    }
    (Token::Unclosed("\""), rest.find('\n').unwrap_or(rest.len()))
}

/// The tokens, with their brackets matched. Doc comments count only where `keeps_docs` says so of
/// the brackets that are open.
pub fn trees<'a>(
    tokens: &[Lexeme],
    code: &str,
    keeps_docs: impl Fn(usize) -> bool,
) -> Result<Vec<Tree<Text<'a>>>, Fault> {
    let tree = |kind, place: Range<usize>| Tree { kind, token: place.clone(), place };
    // Each bracket that is open, with the trees before it.
    let (mut open, mut trees) = (Vec::<(char, &Range<usize>, Vec<_>)>::new(), Vec::new());
    for (token, place) in tokens {
        let kind = match token {
            Token::Sign(bracket @ ('(' | '[' | '{')) if open.len() < MAX_NESTING => {
                open.push((*bracket, place, std::mem::take(&mut trees)));
                continue;
            }
            Token::Sign('(' | '[' | '{') => {
                return Err(Fault::new(place, format!("brackets nest at most {MAX_NESTING} deep")));
            }
            Token::Sign(sign @ (')' | ']' | '}')) => {
                let Some((bracket, start, outer)) = open.pop() else {
                    return Err(Fault::new(place, format!("this `{sign}` closes nothing")));
                };
                if !matches!((bracket, sign), ('(', ')') | ('[', ']') | ('{', '}')) {
                    return Err(Fault::new(
                        start,
                        format!("this `{bracket}` is closed by a `{sign}`"),
                    ));
                }
                let inside = std::mem::replace(&mut trees, outer);
                let kind =
                    Kind::Group { bracket: Some(bracket), trees: inside, close: place.clone() };
                trees.push(tree(kind, start.start..place.end));
                continue;
            }
            Token::Unclosed(sign) => {
                let start = place.start..place.start + sign.len();
                return Err(Fault::new(&start, format!("this `{sign}` is never closed")));
            }
            Token::Doc(_) if !keeps_docs(open.len()) => continue,
            Token::Doc(line) => Kind::Doc(line.clone()),
            Token::Word(word) if ["for", "where"].contains(&word.as_str()) => {
                Kind::Word(word.clone(), Reservation::Keyword)
            }
            Token::Word(word) => Kind::Word(word.clone(), Reservation::Contextual),
            Token::Sign(sign) => {
                Kind::Sign { sign: *sign, is_joint: code[place.end..].starts_with([':', '=']) }
            }
            Token::Literal => Kind::Literal(code[place.clone()].to_owned()),
            Token::String(text) => Kind::String(text.clone()),
        };
        trees.push(tree(kind, place.clone()));
    }
    match open.pop() {
        Some((bracket, start, _)) => {
            Err(Fault::new(start, format!("this `{bracket}` is never closed")))
        }
        None => Ok(trees),
    }
}
