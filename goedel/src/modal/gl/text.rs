//! Reading and writing modal formulas.

use std::fmt;
use std::str::FromStr;

use hf_core::Name;
use hf_core::notation::ParseError;
use hf_core::notation::limits::MAX_BYTES;
use hf_core::support::deep;
use hf_grammar::modal::{Infix, Part, Prefix, parse};
use hf_grammar::{Braces, Dialect, Level, SyntaxError, lex};

use super::{Modal, ModalView};

impl FromStr for Modal {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let read = || {
            SyntaxError::check_length(text.len())?;
            let parts = parse(&lex(text, Braces::Rust, Dialect::Latex)?, text.len()..text.len())?;
            let parts = parts.into_iter().map(|(part, place)| match part {
                Part::Rust(_) => {
                    Err(SyntaxError::new(&place, "braces hold Rust, which only `modal!` can run"))
                }
                Part::Atom(spelling) => Ok(Part::Atom(spelling)),
                Part::Constant(truth) => Ok(Part::Constant(truth)),
                Part::Prefix(prefix) => Ok(Part::Prefix(prefix)),
                Part::Infix(infix) => Ok(Part::Infix(infix)),
            });
            parts.collect::<Result<Vec<_>, _>>()
        };
        read().map(assemble).map_err(|error| ParseError::new(text, error))
    }
}

/// The formula with these parts, which the grammar has given.
pub fn assemble(parts: impl IntoIterator<Item = Part<Modal>>) -> Modal {
    let mut operands: Vec<Modal> = Vec::new();
    let last =
        |operands: &mut Vec<Modal>| operands.pop().expect("an operand comes before its connective");
    for part in parts {
        let formula = match part {
            Part::Atom(spelling) => Modal::atom(Name::new(&spelling).expect("an atom is a name")),
            Part::Rust(a) => a,
            Part::Constant(false) => Modal::FALSE,
            Part::Constant(true) => Modal::FALSE.negated(),
            Part::Prefix(Prefix::Not) => last(&mut operands).negated(),
            Part::Prefix(Prefix::Box) => last(&mut operands).boxed(),
            Part::Prefix(Prefix::Diamond) => last(&mut operands).possibly(),
            Part::Infix(infix) => {
                let (b, a) = (last(&mut operands), last(&mut operands));
                match infix {
                    Infix::Iff => a.iff(b),
                    Infix::Imp => a.imp(b),
                    Infix::Or => a.or(b),
                    Infix::And => a.and(b),
                }
            }
        };
        operands.push(formula);
    }
    last(&mut operands)
}

/// Text of more than 4 MiB is cut short with `…`.
impl fmt::Display for Modal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut writer = Writer { text: String::new(), is_unicode: f.alternate() };
        if writer.formula(*self, Level::Quantifier).is_none() {
            writer.text.push('…');
        }
        f.pad(&writer.text)
    }
}

impl fmt::Debug for Modal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

/// `(A, B)`, for `A -> B`.
fn as_imp(a: Modal) -> Option<(Modal, Modal)> {
    let ModalView::Or(denial, b) = a.view() else { return None };
    Some((denial.as_negation()?, b))
}

/// The binary connective that `a` reads best with, and its operands.
fn as_infix(a: Modal) -> Option<(Modal, Infix, Modal)> {
    match a.view() {
        ModalView::Not(denial) => {
            let (b, c) = as_imp(denial).and_then(|(b, c)| Some((b, c.as_negation()?)))?;
            Some(match as_imp(b) {
                Some((d, e)) if as_imp(c) == Some((e, d)) => (d, Infix::Iff, e),
                _ => (b, Infix::And, c),
            })
        }
        // `A & B` and `<>A` are negations too, but nobody wrote them as antecedents.
        ModalView::Or(b, c) => Some(match b.as_negation() {
            Some(d) if !is_defined_negation(b) => (d, Infix::Imp, c),
            _ => (b, Infix::Or, c),
        }),
        _ => None,
    }
}

fn is_defined_negation(a: Modal) -> bool {
    let denies_negation = |b| as_imp(b).is_some_and(|(_, c)| c.as_negation().is_some());
    as_diamond(a).is_some() || a.as_negation().is_some_and(denies_negation)
}

/// A, for `<>A`.
fn as_diamond(a: Modal) -> Option<Modal> {
    let ModalView::Box(denial) = a.as_negation()?.view() else { return None };
    denial.as_negation()
}

struct Writer {
    text: String,
    is_unicode: bool,
}

impl Writer {
    /// Writes `a`, in brackets if its connective needs them here. `None` if the text is full.
    fn formula(&mut self, a: Modal, place: Level) -> Option<()> {
        match as_infix(a) {
            Some((b, infix, c)) if Level::from(infix) < place => {
                self.put(["("; 2])?;
                self.infix(b, infix, c)?;
                self.put([")"; 2])
            }
            Some((b, infix, c)) => self.infix(b, infix, c),
            None => self.prefix(a),
        }
    }

    fn infix(&mut self, a: Modal, infix: Infix, b: Modal) -> Option<()> {
        let (left, right) = Level::from(infix).operands();
        // Readers differ on how `->` and `<->` group together, so that is never left to them.
        let place = |operand, usual| match as_infix(operand) {
            Some((_, Infix::Imp, _)) if infix == Infix::Iff => Level::Atom,
            _ => usual,
        };
        deep(|| {
            self.formula(a, place(a, left))?;
            self.put(match infix {
                Infix::Iff => [" <-> ", " ↔ "],
                Infix::Imp => [" -> ", " → "],
                Infix::Or => [" | ", " ∨ "],
                Infix::And => [" & ", " ∧ "],
            })?;
            self.formula(b, place(b, right))
        })
    }

    fn prefix(&mut self, a: Modal) -> Option<()> {
        let (sign, operand) = match a.view() {
            _ if let Some(b) = as_diamond(a) => (["<>", "◇"], b),
            ModalView::Not(Modal::FALSE) => return self.put(["true", "⊤"]),
            ModalView::Not(b) => (["~", "¬"], b),
            ModalView::Box(b) => (["[]", "□"], b),
            ModalView::Atom(p) => return self.put([p.as_str(); 2]),
            ModalView::False | ModalView::Or(..) => return self.put(["false", "⊥"]),
        };
        self.put(sign)?;
        deep(|| self.formula(operand, Level::Not))
    }

    /// Writes the first text in ASCII, and else the second.
    fn put(&mut self, texts: [&str; 2]) -> Option<()> {
        self.text.push_str(texts[usize::from(self.is_unicode)]);
        (self.text.len() <= MAX_BYTES).then_some(())
    }
}
