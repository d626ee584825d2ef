//! The one grammar, shared by the run-time parser and both forms of the macros.
//!
//! It is generic in the place `S` of a token (a byte range, or a compiler span) and in what
//! stands between braces, `R` (text, or a Rust expression). It serves `hf-macros` and `hf-core`,
//! and is no part of their public interface.

mod ast;
pub mod files;
mod latex;
mod lexer;
pub mod modal;
mod parser;
mod precedence;
pub mod script;
mod spelling;
mod stack;
pub mod theory;
mod token;
mod universal;
mod vocabulary;

pub use ast::{
    Ast, Builtin, Code, Comprehension, Id, Named, Node, Operator, Quantifier, Remark, Sort,
};
pub use latex::is_command;
pub use lexer::{Braces, Dialect, Lexeme, coefficient, lex, lex_any, part_bars};
pub use parser::{end_of_item, parse, parse_sequent};
pub use precedence::Level;
pub use spelling::{
    INCLUSION, NOT_REAL, ORDINAL, completions, is_name, looks_defined, nearest, not_a_name,
};
pub use stack::deep;
pub use token::{Symbol, SyntaxError, Token, is_reserved};
pub use vocabulary::{Usage, Vocabulary};

/// What the parser refuses, so that no text can exhaust time or memory.
pub mod limits {
    /// The most bytes in one term or formula.
    pub const MAX_BYTES: usize = 4 << 20;
    /// The deepest nesting of brackets, quantifiers and negations.
    pub const MAX_NESTING: usize = 10_000;
    /// The largest numeral. It is above the code of every name that can be quoted.
    pub const MAX_NUMERAL: usize = 300_000;
    /// The most distinct nodes that the quotations and substitutions in one text may work on.
    pub const MAX_EXPANSION: usize = 500_000;
    /// The most applications of pseudo-functions in one atomic formula.
    pub const MAX_APPLICATIONS: usize = 1000;
}
