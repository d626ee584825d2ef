//! The commands of LaTeX that stand for symbols.

use crate::{Named, Operator, Symbol};

const COMMANDS: &[(Symbol, &[&str])] = &[
    (Symbol::Eats, &[r"\triangleleft", r"\lhd"]),
    (Symbol::Mem, &[r"\in"]),
    (Symbol::NotMem, &[r"\notin", r"\not\in"]),
    (Symbol::Contains, &[r"\ni"]),
    (Symbol::NotEqual, &[r"\neq", r"\ne", r"\not="]),
    (Symbol::Subset, &[r"\subseteq"]),
    (Symbol::NotSubset, &[r"\nsubseteq", r"\not\subseteq"]),
    (Symbol::Superset, &[r"\supseteq"]),
    (Symbol::ProperSubset, &[r"\subsetneq", r"\subset"]),
    (Symbol::ProperSuperset, &[r"\supsetneq", r"\supset"]),
    (Symbol::Less, &[r"\lt"]),
    (Symbol::Greater, &[r"\gt"]),
    (Symbol::AtMost, &[r"\le", r"\leq", r"\leqslant"]),
    (Symbol::AtLeast, &[r"\ge", r"\geq", r"\geqslant"]),
    (Symbol::Divides, &[r"\mid"]),
    (Symbol::NotDivides, &[r"\nmid"]),
    (Symbol::Congruent, &[r"\equiv"]),
    (Symbol::Colon, &[r"\colon"]),
    (Symbol::Bar, &[r"\vert", r"\lvert", r"\rvert"]),
    (Symbol::Not, &[r"\neg", r"\lnot", r"\not"]),
    (Symbol::And, &[r"\land", r"\wedge", r"\and"]),
    (Symbol::Or, &[r"\lor", r"\vee", r"\or"]),
    (Symbol::Imp, &[r"\to", r"\implies", r"\rightarrow", r"\Rightarrow"]),
    (Symbol::Imp, &[r"\longrightarrow", r"\Longrightarrow"]),
    (Symbol::Iff, &[r"\iff", r"\leftrightarrow", r"\Leftrightarrow"]),
    (Symbol::Iff, &[r"\longleftrightarrow", r"\Longleftrightarrow"]),
    (Symbol::Exists, &[r"\exists"]),
    (Symbol::NotExists, &[r"\nexists"]),
    (Symbol::Forall, &[r"\forall"]),
    (Symbol::False, &[r"\bot"]),
    (Symbol::True, &[r"\top"]),
    (Symbol::Empty, &[r"\emptyset", r"\varnothing"]),
    (Symbol::OpenPair, &[r"\langle"]),
    (Symbol::ClosePair, &[r"\rangle"]),
    (Symbol::OpenQuote, &[r"\lceil", r"\ulcorner"]),
    (Symbol::CloseQuote, &[r"\rceil", r"\urcorner"]),
    (Symbol::OpenPseudo, &[r"\lfloor"]),
    (Symbol::ClosePseudo, &[r"\rfloor"]),
    (Symbol::OpenSet, &[r"\{"]),
    (Symbol::CloseSet, &[r"\}"]),
    (Symbol::Turnstile, &[r"\vdash"]),
    (Symbol::Named(Named::Div), &[r"\div"]),
    (Symbol::Named(Named::Mod), &[r"\bmod", r"\mod"]),
    (Symbol::Operator(Operator::Mul), &[r"\cdot"]),
    (Symbol::Operator(Operator::Union), &[r"\cup"]),
    (Symbol::Operator(Operator::Inter), &[r"\cap"]),
    (Symbol::Operator(Operator::Diff), &[r"\setminus"]),
    (Symbol::Operator(Operator::Product), &[r"\times"]),
    (Symbol::Operator(Operator::BigUnion), &[r"\bigcup"]),
    (Symbol::Operator(Operator::Pow), &[r"\mathcal{P}", r"\wp"]),
    (Symbol::Omega, &[r"\omega", r"\mathbb{N}", r"\N"]),
    (Symbol::Box, &[r"\Box", r"\square"]),
    (Symbol::Diamond, &[r"\Diamond", r"\lozenge"]),
];

/// What only shapes the page.
const LAYOUT: &[&str] = &[r"\left", r"\right", r"\quad", r"\,", r"\;", r"\!", "$"];

/// Whether `text` begins with `command`, and not with a longer word.
fn begins_with(text: &str, command: &str) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    text.strip_prefix(command)
        .is_some_and(|rest| !(command.ends_with(is_letter) && rest.starts_with(is_letter)))
}

/// The command at the start of `text`, and the symbol that it stands for.
pub(crate) fn command_at(text: &str) -> Option<(Symbol, &'static str)> {
    let all = COMMANDS.iter().flat_map(|&(symbol, all)| all.iter().map(move |&it| (symbol, it)));
    all.filter(|(_, command)| begins_with(text, command)).max_by_key(|(_, command)| command.len())
}

/// `text`, after any layout at its start.
pub(crate) fn after_layout(text: &str) -> Option<&str> {
    LAYOUT.iter().find(|layout| begins_with(text, layout)).map(|layout| &text[layout.len()..])
}

/// Whether `text` begins with a command. `\{` is left out, since `a \{b}` is a difference.
pub fn is_command(text: &str) -> bool {
    !text.starts_with(r"\{") && (command_at(text).is_some() || after_layout(text).is_some())
}
