//! From text to tokens.

use std::ops::Range;

use super::limits::MAX_BYTES;
use super::{Operator, Symbol, SyntaxError, Token, Usage, Vocabulary, is_reserved, latex};

/// A token of a text, and its bytes.
pub type Lexeme<'a> = (Token<&'a str>, Range<usize>);

type Lexed<T> = Result<T, SyntaxError<Range<usize>>>;

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPT_DIGITS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
const SUPERSCRIPT_LETTERS: [(char, char); 4] = [('ᵏ', 'k'), ('ᵐ', 'm'), ('ⁿ', 'n'), ('ˣ', 'x')];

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
                Token::Symbol(Symbol::ClosePseudo, _) => return !parameters.is_empty(),
                Token::Word(word) if word == "vquot" => return !parameters.is_empty(),
                Token::Word(word) => return !is_label(&format!("{word}{parameters}"), rest),
                _ => break,
            }
        }
        true
    }
}

/// What a backslash before a word means in a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    /// The difference of sets.
    Plain,
    /// A command, such as `\forall`.
    Latex,
}

/// Splits `text` into tokens, in the plain dialect if that makes sense of it. `parses` says whether
/// some tokens are what is wanted.
pub fn lex_any<'a>(
    text: &'a str,
    braces: Braces,
    vocabulary: &dyn Vocabulary<Range<usize>, &'a str>,
    parses: impl Fn(&[Lexeme<'a>]) -> bool,
) -> Lexed<Vec<Lexeme<'a>>> {
    let plain = lex(text, braces, Dialect::Plain);
    if !text.match_indices(['\\', '$']).any(|(at, _)| latex::is_command(&text[at..])) {
        return plain;
    }
    // In `a \cup b`, the plain dialect would apply a function called `cup`.
    let applies_command = |tokens: &[Lexeme<'_>]| match tokens {
        [(Token::Symbol(_, r"\"), at), (Token::Word(word), _), (next, _)] => {
            latex::is_command(&text[at.start..])
                && matches!(vocabulary.usage(word), Usage::Variable | Usage::Unknown)
                && next.symbol().is_none_or(|next| next.begins_atom() || next == Symbol::Less)
        }
        _ => false,
    };
    match plain {
        Ok(tokens) if !tokens.windows(3).any(applies_command) && parses(&tokens) => Ok(tokens),
        _ => lex(text, braces, Dialect::Latex),
    }
}

/// Splits `text` into tokens.
pub fn lex(text: &str, braces: Braces, dialect: Dialect) -> Lexed<Vec<Lexeme<'_>>> {
    let mut lexer = Lexer { text, rest: text, braces, dialect, tokens: Vec::new(), open: vec![] };
    while let Some(first) = lexer.skip_space() {
        let start = lexer.offset();
        let place = start..start + first.len_utf8();
        lexer.token(first).map_err(|message| SyntaxError::new(&place, message))?;
    }
    Ok(part_bars(lexer.tokens))
}

impl SyntaxError<Range<usize>> {
    /// Refuses a term or formula of this many bytes, if they are too many.
    pub fn check_length(bytes: usize) -> Lexed<()> {
        let message = || format!("the input is too long: the limit is {MAX_BYTES} bytes");
        if bytes > MAX_BYTES { Err(Self::new(&(0..0), message())) } else { Ok(()) }
    }
}

struct Lexer<'a> {
    text: &'a str,
    rest: &'a str,
    braces: Braces,
    dialect: Dialect,
    tokens: Vec<Lexeme<'a>>,
    /// What will close each brace that is open: a set, or a group as in LaTeX's `x^{n + 1}`.
    open: Vec<Symbol>,
}

impl<'a> Lexer<'a> {
    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    /// The first character of the next token, if there is one.
    fn skip_space(&mut self) -> Option<char> {
        loop {
            let is_space = |c: char| c.is_whitespace() || "\u{feff}\u{200b}".contains(c);
            self.rest = self.rest.trim_start_matches(is_space);
            match (self.dialect == Dialect::Latex).then(|| latex::after_layout(self.rest)) {
                Some(Some(rest)) => self.rest = rest,
                _ => return self.rest.chars().next(),
            }
        }
    }

    /// Adds a token for the next `length` bytes.
    fn push(&mut self, token: Token<&'a str>, length: usize) {
        let start = self.offset();
        self.tokens.push((token, start..start + length));
        self.rest = &self.rest[length..];
    }

    /// The first character, and those after it that belong with it.
    fn run(&self, belongs: impl Fn(char) -> bool) -> &'a str {
        let end = self.rest.char_indices().skip(1).find(|&(_, c)| !belongs(c));
        &self.rest[..end.map_or(self.rest.len(), |(at, _)| at)]
    }

    fn token(&mut self, first: char) -> Result<(), String> {
        match first {
            // `#2` picks the second of the definitions that share a spelling.
            'a'..='z' | 'A'..='Z' | '_' | '#' => self.word(),
            '0'..='9' => self.numeral(),
            '{' => self.open_brace()?,
            '}' => {
                let symbol = self.open.pop().unwrap_or(Symbol::CloseSet);
                self.push(Token::Symbol(symbol, "}"), 1);
            }
            _ if digit(&SUPERSCRIPT_DIGITS, first).is_some() => {
                let raised = self.run(|c| SUPERSCRIPT_DIGITS.contains(&c));
                let digits = raised.chars().filter_map(|c| digit(&SUPERSCRIPT_DIGITS, c));
                self.exponent(Token::Numeral(digits.collect()), raised.len());
            }
            _ if let Some((_, letter)) = SUPERSCRIPT_LETTERS.iter().find(|it| it.0 == first) => {
                self.exponent(Token::Word(letter.to_string()), first.len_utf8());
            }
            _ => {
                let is_command = first == '\\' && self.dialect == Dialect::Latex;
                let command = is_command.then(|| latex::command_at(self.rest)).flatten();
                let (symbol, spelling) = command
                    .or_else(|| Symbol::at_start(self.rest))
                    .ok_or_else(|| unexpected(first))?;
                if is_command && spelling == r"\" && self.run(char::is_alphabetic).len() > 2 {
                    return Err(format!("unknown command `{:.40}`", self.run(char::is_alphabetic)));
                }
                self.push(Token::Symbol(symbol, spelling), spelling.len());
            }
        }
        Ok(())
    }

    fn word(&mut self) {
        let word = self.run(|c| plain_in_word(c).is_some());
        let plain = word.chars().map(|c| plain_in_word(c).unwrap_or(c));
        self.push(Token::Word(plain.collect()), word.len());
    }

    fn numeral(&mut self) {
        let written = self.run(|c| c.is_ascii_alphanumeric());
        let digits = coefficient(written).map_or(written, |(digits, _)| digits);
        self.push(Token::Numeral(digits.to_owned()), digits.len());
        if digits != written {
            self.push(Token::plain(Symbol::Coefficient), 0);
        }
    }

    /// Adds a raised exponent, after which a letter begins a factor, as in `x²y`.
    fn exponent(&mut self, exponent: Token<&'a str>, length: usize) {
        self.push(Token::plain(Symbol::Superscript), 0);
        self.push(exponent, length);
        if self.rest.starts_with(|c: char| c.is_ascii_alphabetic()) {
            self.push(Token::plain(Symbol::Coefficient), 0);
        }
    }

    fn open_brace(&mut self) -> Result<(), String> {
        let last = self.tokens.last().and_then(|(token, _)| token.symbol());
        if self.dialect == Dialect::Latex && last == Some(Symbol::Operator(Operator::Exp)) {
            self.open.push(Symbol::Close);
            self.push(Token::Symbol(Symbol::Open, "{"), 1);
        } else if self.braces.opens_set(&self.tokens, self.rest) {
            self.open.push(Symbol::CloseSet);
            self.push(Token::Symbol(Symbol::OpenSet, "{"), 1);
        } else {
            let mut depth = 0_usize;
            let closes = |c| {
                depth = depth + usize::from(c == '{') - usize::from(c == '}');
                depth == 0
            };
            let end = self.rest.find(closes).ok_or("this `{` is never closed")?;
            self.push(Token::Rust(&self.rest[1..end]), end + 1);
        }
        Ok(())
    }
}

/// The ASCII for `c`, if it can be in a name.
pub(crate) fn plain_in_word(c: char) -> Option<char> {
    match c {
        '′' | '’' | '\'' => Some('\''),
        _ if c == '_' || c.is_ascii_alphanumeric() => Some(c),
        _ => digit(&SUBSCRIPT_DIGITS, c),
    }
}

/// The ASCII digit that `c` is, among these.
fn digit(digits: &[char; 10], c: char) -> Option<char> {
    digits.iter().zip('0'..='9').find(|&(&it, _)| it == c).map(|(_, plain)| plain)
}

fn unexpected(c: char) -> String {
    match c {
        '…' => "`…` marks text that was cut short: print it in full".into(),
        'ℤ' | 'ℚ' | 'ℝ' | 'ℂ' => format!("HF has no `{c}`: its numbers are those of `ω`"),
        _ if c.is_alphabetic() => format!("unexpected `{c}`: names are ASCII"),
        _ => format!("unexpected character `{}`", c.escape_debug()),
    }
}

/// The two factors of `2x`. A number as a program would write it, such as `0x1f`, `1e6` or `3u8`, is
/// no product.
pub fn coefficient(written: &str) -> Option<(&str, &str)> {
    let (digits, name) = written.split_at(written.find(|c: char| !c.is_ascii_digit())?);
    let is_sized = name
        .strip_prefix(['e', 'E', 'u', 'i', 'f'])
        .is_some_and(|size| size == "size" || size.starts_with(|c: char| c.is_ascii_digit()));
    let is_name = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    let is_product = is_name && !is_sized && !is_reserved(name) && !["", "0"].contains(&digits);
    is_product.then_some((digits, name))
}

/// Parts the `<|` of `a <|x|` into two tokens. It stays `◁` unless the next bar can only close.
pub fn part_bars<R, S: Clone>(tokens: Vec<(Token<R>, S)>) -> Vec<(Token<R>, S)> {
    let (mut joined, mut to_part) = (None, Vec::new());
    for (n, (token, _)) in tokens.iter().enumerate() {
        match token {
            Token::Symbol(_, "<|") => joined = Some(n),
            Token::Symbol(Symbol::Bar, _) => {
                let can_only_close = tokens.get(n + 1).is_none_or(|(next, _)| {
                    let is_turnstile = matches!(next, Token::Symbol(_, "-"));
                    !is_turnstile && next.symbol().is_some_and(|next| !next.begins_operand())
                });
                to_part.extend(joined.take().filter(|_| can_only_close));
            }
            _ => {}
        }
    }
    let mut parted = Vec::with_capacity(tokens.len() + to_part.len());
    for (n, (token, place)) in tokens.into_iter().enumerate() {
        if to_part.binary_search(&n).is_ok() {
            parted.extend([Symbol::Less, Symbol::Bar].map(|it| (Token::plain(it), place.clone())));
        } else {
            parted.push((token, place));
        }
    }
    parted
}
