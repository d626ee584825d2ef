//! Tokens, and every way of spelling them.

use super::{Builtin, Named, Operator};

/// A word of the notation.
#[derive(Clone, Debug)]
pub enum Token<R> {
    /// An identifier, which may turn out to be a keyword.
    Word(String),
    /// A numeral, as written.
    Numeral(String),
    /// An operator or bracket, and how it was spelt.
    Symbol(Symbol, &'static str),
    /// Something in braces, or a Rust path.
    Rust(R),
}

impl<R> Token<R> {
    /// The symbol, in its first spelling.
    pub fn plain(symbol: Symbol) -> Self {
        Self::Symbol(symbol, symbol.spelling())
    }

    /// The symbol that this is, or that this word spells.
    pub(crate) fn symbol(&self) -> Option<Symbol> {
        match self {
            Self::Symbol(symbol, _) => Some(*symbol),
            Self::Word(word) => Symbol::from_word(word),
            _ => None,
        }
    }
}

/// An operator or bracket. One that has several meanings, such as `|`, is a symbol of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "`SPELLINGS` shows each one")]
pub enum Symbol {
    Eats,
    Mem,
    NotMem,
    Contains,
    NotContains,
    Equal,
    NotEqual,
    Subset,
    NotSubset,
    Superset,
    NotSuperset,
    ProperSubset,
    ProperSuperset,
    Neq,
    Less,
    NotLess,
    Greater,
    NotGreater,
    AtMost,
    NotAtMost,
    AtLeast,
    NotAtLeast,
    Divides,
    NotDivides,
    Congruent,
    NotCongruent,
    Colon,
    Bar,
    Bang,
    Not,
    And,
    Or,
    Imp,
    Iff,
    Exists,
    NotExists,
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
    Turnstile,
    Operator(Operator),
    Named(Named),
    /// What stands unseen between the factors of `2x`.
    Coefficient,
    /// What stands unseen before the exponent of `x²`.
    Superscript,
    Omega,
    OpenSet,
    CloseSet,
    True,
    Box,
    Diamond,
}

const SPELLINGS: &[(Symbol, &[&str])] = &[
    (Symbol::Eats, &["◁", "⊲", "◃", "<|", r"\<triangleleft>", r"\<lhd>"]),
    (Symbol::Mem, &["IN", "∈", "∊", "in", r"\<in>"]),
    (Symbol::NotMem, &["∉", "~:", r"\<notin>"]),
    (Symbol::Contains, &["∋"]),
    (Symbol::NotContains, &["∌"]),
    (Symbol::Equal, &["EQ", "=", "=="]),
    (Symbol::NotEqual, &["≠", "!=", "~=", r"\<noteq>"]),
    (Symbol::Subset, &["SUBS", "⊆", r"\<subseteq>"]),
    (Symbol::NotSubset, &["⊈"]),
    (Symbol::Superset, &["⊇", r"\<supseteq>"]),
    (Symbol::NotSuperset, &["⊉"]),
    (Symbol::ProperSubset, &["⊊", "⊂", r"\<subset>"]),
    (Symbol::ProperSuperset, &["⊋", "⊃", r"\<supset>"]),
    (Symbol::Neq, &["NEQ"]),
    (Symbol::Less, &["<"]),
    (Symbol::NotLess, &["≮"]),
    (Symbol::Greater, &[">"]),
    (Symbol::NotGreater, &["≯"]),
    (Symbol::AtMost, &["≤", "<=", "⩽", "≦", r"\<le>"]),
    (Symbol::NotAtMost, &["≰"]),
    // `>=` is no token, since `<a, b>= c` is an equation. The parser joins its two signs.
    (Symbol::AtLeast, &["≥", "⩾", "≧", r"\<ge>"]),
    (Symbol::NotAtLeast, &["≱"]),
    (Symbol::Divides, &["∣"]),
    (Symbol::NotDivides, &["∤"]),
    (Symbol::Congruent, &["≡", r"\<equiv>"]),
    (Symbol::NotCongruent, &["≢"]),
    (Symbol::Colon, &[":"]),
    (Symbol::Bar, &["|"]),
    (Symbol::Bang, &["!"]),
    (Symbol::Not, &["¬", "~", "not", r"\<not>"]),
    (Symbol::And, &["AND", "∧", "&", "&&", r"/\", "and", r"\<and>"]),
    (Symbol::Or, &["OR", "∨", "||", r"\/", "or", r"\<or>"]),
    (Symbol::Imp, &["IMP", "→", "⟶", "⇒", "⟹", "->", "-->", "=>", "==>"]),
    (Symbol::Imp, &[r"\<longrightarrow>", r"\<rightarrow>", r"\<Longrightarrow>"]),
    (Symbol::Iff, &["IFF", "↔", "⟷", "⇔", "⟺", "<->", "<-->", "<=>", "<==>"]),
    (Symbol::Iff, &[r"\<longleftrightarrow>", r"\<leftrightarrow>", r"\<Longleftrightarrow>"]),
    (Symbol::NotExists, &["∄", r"\<nexists>"]),
    (Symbol::Exists, &["∃", "EX", "exists", "?", r"\<exists>"]),
    (Symbol::Forall, &["∀", "ALL", "forall", r"\<forall>"]),
    (Symbol::False, &["⊥", r"\<bottom>"]),
    (Symbol::Empty, &["∅", r"\<emptyset>"]),
    (Symbol::Open, &["("]),
    (Symbol::Close, &[")"]),
    (Symbol::OpenPair, &["⟨", "〈", r"\<langle>"]),
    (Symbol::ClosePair, &["⟩", "〉", r"\<rangle>"]),
    (Symbol::OpenQuote, &["⌈", "⌜", "«", r"\<lceil>", r"\<guillemotleft>"]),
    (Symbol::CloseQuote, &["⌉", "⌝", "»", r"\<rceil>", r"\<guillemotright>"]),
    (Symbol::OpenPseudo, &["⌊", r"\<lfloor>"]),
    (Symbol::ClosePseudo, &["⌋", r"\<rfloor>"]),
    (Symbol::Comma, &[","]),
    (Symbol::Dot, &["."]),
    (Symbol::Becomes, &["::=", ":="]),
    // Nor is `|-` a token, since `|x|-1` is a difference.
    (Symbol::Turnstile, &["⊢", r"\<turnstile>"]),
    (Symbol::Named(Named::Div), &["/", "÷", "∕"]),
    (Symbol::Named(Named::Mod), &["%"]),
    (Symbol::Operator(Operator::Add), &["+"]),
    (Symbol::Operator(Operator::Monus), &["∸", "-", "−", "–"]),
    (Symbol::Operator(Operator::Mul), &["*", "·", "⋅", "∗"]),
    (Symbol::Operator(Operator::Exp), &["^", "**"]),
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

/// The words that stand for a symbol only between two operands. They are not reserved.
const INFIX_WORDS: &[(&str, Symbol)] = &[
    ("iff", Symbol::Iff),
    ("implies", Symbol::Imp),
    ("mod", Symbol::Named(Named::Mod)),
    ("div", Symbol::Named(Named::Div)),
    ("divides", Symbol::Divides),
];

fn spellings() -> impl Iterator<Item = (Symbol, &'static str)> {
    SPELLINGS.iter().flat_map(|&(symbol, all)| all.iter().map(move |&text| (symbol, text)))
}

impl Symbol {
    /// The symbol spelt exactly so.
    pub fn from_word(word: &str) -> Option<Self> {
        spellings().find(|&(_, text)| text == word).map(|(symbol, _)| symbol)
    }

    /// The symbol that `word` stands for, if it is between two operands.
    pub(crate) fn from_infix_word(word: &str) -> Option<Self> {
        INFIX_WORDS.iter().find(|&&(text, _)| text == word).map(|&(_, symbol)| symbol)
    }

    /// The longest symbol at the start of `text`, and how it is spelt there.
    pub fn at_start(text: &str) -> Option<(Self, &'static str)> {
        let found = spellings().filter(|(_, spelling)| text.starts_with(spelling));
        let longest = found.max_by_key(|(_, spelling)| spelling.len())?;
        // An Isabelle symbol that is not known must not be read as a difference and a pair.
        (longest.1 != r"\" || !text.starts_with(r"\<")).then_some(longest)
    }

    /// Whether a term or a formula can begin with it.
    pub(crate) fn begins_operand(self) -> bool {
        use Symbol::*;
        let is_prefix = matches!(self, Operator(operator) if operator.precedence().is_none());
        is_prefix
            || self.begins_atom()
            || matches!(self, Less | Bar | Bang | Not | Exists | NotExists | Forall | Omega)
    }

    /// Whether it begins an argument, and can do nothing else.
    pub(crate) fn begins_atom(self) -> bool {
        use Symbol::*;
        matches!(self, Open | OpenPair | OpenSet | OpenQuote | OpenPseudo | Empty | False | True)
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
