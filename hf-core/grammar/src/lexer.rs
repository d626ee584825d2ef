//! From text to tokens.

use std::ops::Range;

use super::limits::MAX_BYTES;
use super::{Symbol, SyntaxError, Token};

/// A token of a text, and its bytes.
type Lexeme<'a> = (Token<&'a str>, Range<usize>);

/// What braces mean in a text.
#[derive(Clone, Copy)]
pub enum Braces {
    /// They hold Rust, which is passed on as it is.
    Rust,
    /// They make sets, except in a pseudo-code's list of variables and in the label of one of a
    /// family. The test is given the label so far, and the text from the next brace on.
    Sets(fn(&str, &str) -> bool),
}

impl Braces {
    /// Whether the brace that begins `rest` opens a set, when it comes after these tokens.
    fn opens_set(self, before: &[Lexeme<'_>], rest: &str) -> bool {
        let Self::Sets(is_label) = self else { return false };
        let mut parameters = String::new();
        for (token, _) in before.iter().rev() {
            match token {
                Token::Rust(parameter) => parameters.insert_str(0, &format!("{{{parameter}}}")),
                Token::Symbol(Symbol::ClosePseudo) => return !parameters.is_empty(),
                Token::Word(word) if word == "vquot" => return !parameters.is_empty(),
                Token::Word(word) => return !is_label(&format!("{word}{parameters}"), rest),
                _ => break,
            }
        }
        true
    }
}

/// Splits `text` into tokens.
pub fn lex(text: &str, braces: Braces) -> Result<Vec<Lexeme<'_>>, SyntaxError<Range<usize>>> {
    if text.len() > MAX_BYTES {
        let message = format!("the input is too long: the limit is {MAX_BYTES} bytes");
        return Err(SyntaxError::new(&(0..0), message));
    }
    let mut tokens = Vec::new();
    let mut rest = text;
    loop {
        rest =
            rest.trim_start_matches(|c: char| c.is_whitespace() || "\u{feff}\u{200b}".contains(c));
        let Some(first) = rest.chars().next() else { return Ok(tokens) };
        let start = text.len() - rest.len();
        let found = match first {
            '{' if braces.opens_set(&tokens, rest) => Ok((Token::Symbol(Symbol::OpenSet), 1)),
            _ => token(first, rest),
        };
        let (token, len) = found
            .map_err(|message| SyntaxError::new(&(start..start + first.len_utf8()), message))?;
        tokens.push((token, start..start + len));
        rest = &rest[len..];
    }
}

fn token(first: char, text: &str) -> Result<(Token<&str>, usize), String> {
    let run = |belongs: fn(char) -> bool| {
        let len = text[1..].find(|c| !belongs(c)).map_or(text.len(), |len| len + 1);
        (&text[..len], len)
    };
    match first {
        // `#2` picks the second of the definitions that share a spelling.
        'a'..='z' | 'A'..='Z' | '_' | '#' => {
            let (word, len) = run(|c| c.is_ascii_alphanumeric() || "_'′’".contains(c));
            Ok((Token::Word(word.replace(['′', '’'], "'")), len))
        }
        '0'..='9' => {
            let (digits, len) = run(|c| c.is_ascii_alphanumeric());
            Ok((Token::Numeral(digits.to_owned()), len))
        }
        '{' => {
            let mut depth = 0_usize;
            let closes = |c| {
                depth = depth + usize::from(c == '{') - usize::from(c == '}');
                depth == 0
            };
            let end = text.find(closes).ok_or("this `{` is never closed")?;
            Ok((Token::Rust(&text[1..end]), end + 1))
        }
        _ => match Symbol::at_start(text) {
            Some((symbol, len)) => Ok((Token::Symbol(symbol), len)),
            None if first == '…' => {
                Err("`…` marks text that was cut short: print it in full".into())
            }
            None if first.is_alphabetic() => Err(format!("unexpected `{first}`: names are ASCII")),
            None => Err(format!("unexpected character `{}`", first.escape_debug())),
        },
    }
}
