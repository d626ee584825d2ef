//! The text of a file, as the parser of declarations sees it.

use std::cell::RefCell;
use std::fmt;
use std::ops::Range;

use super::File;
use crate::script::Source;
use crate::theory::{Checked, Cursor, Faults, Form, Host, Kind, Layout, Lexed, Shape, Tree};
use crate::{Braces, Lexeme, Sort, Symbol, SyntaxError, Token, Usage, Vocabulary};

/// The most bytes of a line that a step keeps on each side of where it begins.
const CONTEXT: usize = 200;

/// A file that is being parsed.
pub struct Text<'a> {
    pub(super) file: &'a File,
    /// Its text, without the comments.
    pub(super) code: &'a str,
    /// What a word names, if it has arguments or if it has none.
    pub(super) shape: &'a dyn Fn(&str, bool) -> Shape,
    /// The bytes of each term or formula that has been lexed.
    pub(super) notations: RefCell<Vec<Range<usize>>>,
}

/// A name, and its bytes.
#[derive(Clone)]
pub struct Word {
    spelling: String,
    /// Where it is.
    pub place: Range<usize>,
}

impl Word {
    pub(super) fn new(spelling: &str, place: &Range<usize>) -> Self {
        Self { spelling: spelling.to_owned(), place: place.clone() }
    }

    /// The spelling.
    pub fn as_str(&self) -> &str {
        &self.spelling
    }
}

impl PartialEq for Word {
    fn eq(&self, other: &Self) -> bool {
        self.spelling == other.spelling
    }
}

impl fmt::Display for Word {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelling)
    }
}

impl<R: AsRef<str>> Vocabulary<Range<usize>, R> for Text<'_> {
    fn usage(&self, word: &str) -> Usage {
        match (self.shape)(word, false) {
            _ if Self::is_constant(word, &(0..0)) => Usage::Predicate(0),
            shape => shape.usage(),
        }
    }

    fn applied_usage(&self, word: &str) -> Option<Usage> {
        // An unknown word takes what follows, so that the fault is about the word.
        Some(match (self.shape)(word, true) {
            Shape::Missing if crate::looks_defined(word) || word.contains("::") => Usage::Unknown,
            shape => shape.usage(),
        })
    }

    fn words(&self, braces: &R) -> Vec<String> {
        braces.as_ref().split([',', ' ', '\n']).map(str::to_owned).collect()
    }
}

impl Host for Text<'_> {
    type Place = Range<usize>;
    type Rust = String;
    type Token = Range<usize>;
    type Word = Word;
    type Code = ();
    type Prefix = String;

    const IS_RUST: bool = false;
    const MAX_DEPTH: usize = 2000;

    fn word(spelling: &str, place: &Range<usize>) -> Word {
        Word::new(spelling, place)
    }

    fn place(word: &Word) -> Range<usize> {
        word.place.clone()
    }

    fn hygiene(_: &Range<usize>) -> String {
        String::new()
    }

    fn is_constant(word: &str, _: &Range<usize>) -> bool {
        ["true", "false"].contains(&word)
    }

    fn shape(&self, word: &str, is_applied: bool) -> Shape {
        (self.shape)(word, is_applied)
    }

    fn may_be_item(&self, _: &str, _: &Range<usize>) -> bool {
        false
    }

    fn source(&self, place: &Range<usize>) -> Source {
        let (File { path, text, lines, .. }, at) = (self.file, place.start);
        let line = self.file.line(at);
        let start =
            text.ceil_char_boundary(lines[line as usize - 1].max(at.saturating_sub(CONTEXT)));
        let end = text.floor_char_boundary(at + CONTEXT);
        let excerpt = text[start..end].split('\n').next().unwrap_or_default();
        let column = text[start..at].chars().count() as u32;
        Source { file: path.display().to_string(), line, text: excerpt.to_owned(), column }
    }

    fn path(_: &String) -> Option<String> {
        None
    }

    fn lex(&self, trees: &[Tree<Self>], end: &Range<usize>, sort: Sort) -> Lexed<Self> {
        let Some(bytes) = extent(trees) else { return Ok((Vec::new(), end.clone())) };
        let text = &self.code[bytes.clone()];
        let shifted = |at: Range<usize>| bytes.start + at.start..bytes.start + at.end;
        let placed = |error: SyntaxError<_>| Faults::at(&shifted(error.place), error.message);
        SyntaxError::check_length(text.len()).map_err(placed)?;
        let parses = |all: &[Lexeme<'_>]| crate::parse(all, 0..0, sort, self).is_ok();
        let lexemes =
            crate::lex_any(text, Braces::Sets(|_, _| false), self, parses).map_err(placed)?;

        let (mut tokens, mut rest) = (Vec::new(), &lexemes[..]);
        while !rest.is_empty() {
            let (token, length) = self.compound(rest, tokens.last(), text);
            let place = shifted(rest[0].1.start..rest[length - 1].1.end);
            if matches!(&token, Token::Word(word) if word.starts_with('#')) {
                return Err(Faults::at(
                    &place,
                    "choose between definitions with a path, as in `sets::Subset`",
                ));
            }
            tokens.push((token, place));
            rest = &rest[length..];
        }
        self.notations.borrow_mut().push(bytes.clone());
        Ok((tokens, bytes.end..bytes.end))
    }

    fn prefix(&self, input: &mut Cursor<'_, Self>, _: Option<&String>) -> Checked<Self, String> {
        let mut lines = Vec::new();
        while let [Tree { kind: Kind::Doc(line), .. }, ..] = input.rest() {
            lines.push(line.as_str());
            input.take(1);
        }
        Ok(lines.join("\n"))
    }

    fn code(&self, form: Form, trees: &[Tree<Self>], end: &Range<usize>) -> Checked<Self, ()> {
        let message = match (form, trees) {
            (Form::Path | Form::Citation, [only]) if only.identifier().is_some() => return Ok(()),
            (Form::Path, _) => "expected a name",
            (Form::Citation, _) => {
                "expected a name to cite, or `lemma(x ::= t)`: put commas between"
            }
            _ => "a theory file has no Rust: use a method such as `auto`, or `proof { … }`",
        };
        Err(Faults::at(&extent(trees).unwrap_or(end.clone()), message))
    }

    fn spell(&self, trees: &[Tree<Self>], layout: Layout) -> String {
        let bytes = extent(trees).unwrap_or_default();
        match layout {
            Layout::Source => self.file.text[bytes].to_owned(),
            _ => Vec::from_iter(self.code[bytes].split_whitespace()).join(" "),
        }
    }
}

impl Text<'_> {
    /// The next token, and how many of these it takes. A path is one word, and so are the braces
    /// after the name of a family one token.
    fn compound(
        &self,
        rest: &[Lexeme<'_>],
        previous: Option<&(Token<String>, Range<usize>)>,
        text: &str,
    ) -> (Token<String>, usize) {
        let is_labelled = match previous {
            Some((Token::Word(word), _)) => matches!((self.shape)(word, false), Shape::Family(..)),
            other => matches!(other, Some((Token::Rust(_), _))),
        };
        match rest {
            [(open, _), (_, label), (close, _), ..]
                if is_labelled
                    && (open.symbol(), close.symbol())
                        == (Some(Symbol::OpenSet), Some(Symbol::CloseSet)) =>
            {
                (Token::Rust(text[label.clone()].to_owned()), 3)
            }
            [(Token::Word(first), _), ..] => {
                let (mut path, mut length) = (first.clone(), 1);
                while let [(_, last), _, _, (Token::Word(segment), at), ..] = &rest[length - 1..]
                    && &text[last.end..at.start] == "::"
                {
                    path = format!("{path}::{segment}");
                    length += 3;
                }
                (Token::Word(path), length)
            }
            [(Token::Numeral(digits), _), ..] => (Token::Numeral(digits.clone()), 1),
            [(Token::Symbol(symbol, spelling), _), ..] => (Token::Symbol(*symbol, spelling), 1),
            [(Token::Rust(list), _), ..] => (Token::Rust((*list).to_owned()), 1),
            [] => unreachable!("the caller has a token left"),
        }
    }
}

/// The bytes of some trees, if there are any.
fn extent(trees: &[Tree<Text<'_>>]) -> Option<Range<usize>> {
    Some(trees.first()?.place.start..trees.last()?.place.end)
}
