//! Tokens, and every way of spelling them.

use super::{Builtin, Operator};

/// A word of the notation.
#[derive(Clone, Debug)]
pub enum Token<R> {
    /// An identifier, which may turn out to be a keyword.
    Word(String),
    /// A numeral, as written.
    Numeral(String),
    /// An operator or bracket.
    Symbol(Symbol),
    /// Something in braces, or a Rust path.
    Rust(R),
}

/// An operator or bracket.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "`SPELLINGS` shows each one")]
pub enum Symbol {
    Eats,
    Mem,
    NotMem,
    Equal,
    NotEqual,
    Subset,
    Neq,
    Not,
    And,
    Or,
    Imp,
    Iff,
    Exists,
    Forall,
    False,
    Empty,
    Open,
    Close,
    OpenPair,
    ClosePair,
    OpenQuote,
    CloseQuote,
    OpenPseudo,
    ClosePseudo,
    Comma,
    Dot,
    Becomes,
    Operator(Operator),
    Omega,
    OpenSet,
    CloseSet,
    True,
    Box,
    Diamond,
}

const SPELLINGS: &[(Symbol, &[&str])] = &[
    (Symbol::Eats, &["◁", "⊲", "◃", "<|", r"\<triangleleft>", r"\<lhd>"]),
    (Symbol::Mem, &["IN", "∈", "in", ":", r"\<in>"]),
    (Symbol::NotMem, &["∉", "~:", r"\<notin>"]),
    (Symbol::Equal, &["EQ", "=", "=="]),
    (Symbol::NotEqual, &["≠", "!=", "~=", r"\<noteq>"]),
    (Symbol::Subset, &["SUBS", "⊆", "≤", "<=", r"\<subseteq>", r"\<le>"]),
    (Symbol::Neq, &["NEQ"]),
    (Symbol::Not, &["¬", "~", "!", "not", r"\<not>"]),
    (Symbol::And, &["AND", "∧", "&", "&&", r"/\", "and", r"\<and>"]),
    (Symbol::Or, &["OR", "∨", "|", "||", r"\/", "or", r"\<or>"]),
    (
        Symbol::Imp,
        &["IMP", "→", "⟶", "⇒", "->", "-->", "=>", "==>", r"\<longrightarrow>", r"\<rightarrow>"],
    ),
    (
        Symbol::Iff,
        &[
            "IFF",
            "↔",
            "⟷",
            "⇔",
            "<->",
            "<-->",
            "<=>",
            r"\<longleftrightarrow>",
            r"\<leftrightarrow>",
        ],
    ),
    (Symbol::Exists, &["∃", "EX", "exists", "?", r"\<exists>"]),
    (Symbol::Forall, &["∀", "ALL", "forall", r"\<forall>"]),
    (Symbol::False, &["⊥", r"\<bottom>"]),
    (Symbol::Empty, &["∅", r"\<emptyset>"]),
    (Symbol::Open, &["("]),
    (Symbol::Close, &[")"]),
    (Symbol::OpenPair, &["<", "⟨", "〈", r"\<langle>"]),
    (Symbol::ClosePair, &[">", "⟩", "〉", r"\<rangle>"]),
    (Symbol::OpenQuote, &["⌈", "⌜", "«", r"\<lceil>", r"\<guillemotleft>"]),
    (Symbol::CloseQuote, &["⌉", "⌝", "»", r"\<rceil>", r"\<guillemotright>"]),
    (Symbol::OpenPseudo, &["⌊", r"\<lfloor>"]),
    (Symbol::ClosePseudo, &["⌋", r"\<rfloor>"]),
    (Symbol::Comma, &[","]),
    (Symbol::Dot, &["."]),
    (Symbol::Becomes, &["::=", ":="]),
    (Symbol::Operator(Operator::Add), &["+"]),
    (Symbol::Operator(Operator::Monus), &["∸", "-", "−"]),
    (Symbol::Operator(Operator::Mul), &["*", "·", "⋅"]),
    (Symbol::Operator(Operator::Exp), &["^"]),
    (Symbol::Operator(Operator::Union), &["∪", r"\<union>"]),
    (Symbol::Operator(Operator::Inter), &["∩", r"\<inter>"]),
    (Symbol::Operator(Operator::Diff), &["∖", r"\", r"\<setminus>"]),
    (Symbol::Operator(Operator::Product), &["×", r"\<times>"]),
    (Symbol::Operator(Operator::BigUnion), &["⋃", r"\<Union>"]),
    (Symbol::Operator(Operator::Pow), &["𝒫", "℘", r"\<P>"]),
    (Symbol::Omega, &["ω", "ℕ", "(0..)", r"\<omega>", r"\<nat>"]),
    (Symbol::OpenSet, &["{", "["]),
    (Symbol::CloseSet, &["}", "]"]),
    (Symbol::True, &["⊤", r"\<top>"]),
    (Symbol::Box, &["□", "◻", "☐", r"\<box>"]),
    (Symbol::Diamond, &["◇", "◊", "⋄", "♢", r"\<diamond>"]),
];

fn spellings() -> impl Iterator<Item = (Symbol, &'static str)> {
    SPELLINGS.iter().flat_map(|&(symbol, all)| all.iter().map(move |&text| (symbol, text)))
}

impl Symbol {
    /// The symbol spelt exactly so.
    pub fn from_word(word: &str) -> Option<Self> {
        spellings().find(|&(_, text)| text == word).map(|(symbol, _)| symbol)
    }

    /// The longest symbol at the start of `text`, and its length in bytes.
    pub fn at_start(text: &str) -> Option<(Self, usize)> {
        let found = spellings().filter(|(_, spelling)| text.starts_with(spelling));
        let longest = found.max_by_key(|(_, spelling)| spelling.len())?;
        // An Isabelle symbol that is not known must not be read as a difference and a pair.
        (longest.1 != r"\" || !text.starts_with(r"\<")).then_some((longest.0, longest.1.len()))
    }

    /// The first spelling, for messages.
    pub fn spelling(self) -> &'static str {
        spellings().find(|&(symbol, _)| symbol == self).map_or("", |(_, text)| text)
    }
}

/// Whether the notation gives `word` a meaning of its own.
pub fn is_reserved(word: &str) -> bool {
    Symbol::from_word(word).is_some()
        || Builtin::from_word(word).is_some()
        || matches!(word, "Var" | "vquot" | "Ex" | "All" | "Ex2" | "All2")
}

/// What is wrong, how to mend it, and where.
#[derive(Clone, Debug)]
pub struct SyntaxError<S> {
    /// The cause.
    pub message: String,
    /// The offending token.
    pub place: S,
}

impl<S: Clone> SyntaxError<S> {
    /// An error at `place`.
    pub fn new(place: &S, message: impl Into<String>) -> Self {
        Self { message: message.into(), place: place.clone() }
    }
}
