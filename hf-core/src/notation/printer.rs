//! Printing options, and `Display` and `Debug` for syntax and theorems.

use std::fmt;

use super::Expression;
use super::catalog::Declaration;
use super::layout::Layout;
use crate::kernel::{RuleError, Thm};
use crate::pseudo::PseudoTm;
use crate::syntax::{DbFm, DbTm, Fm, Node, Tm};

/// A way of writing formulas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// `All2 x y (x IN z)`, as the paper's Isabelle text has it.
    #[default]
    Paper,
    /// `∀x∈y. x ∈ z`.
    Unicode,
    /// `\forall x \in y.\, x \in z`, for math mode.
    Latex,
}

/// Writes terms and formulas, with connectives, pairs, numerals and codes folded back up.
///
/// Text in the paper's style or Unicode, if it was not cut short, parses to the same value.
/// `Display` uses the default printer.
///
/// ```
/// use hf_core::Fm;
/// use hf_core::notation::{Printer, Style};
///
/// let a: Fm = "All2 u y (HPair u 2 IN z)".parse()?;
/// assert_eq!(Printer::new(Style::Unicode).print(a), "∀x∈y. ⟨x, 2⟩ ∈ z");
/// assert_eq!(Printer::default().limit(8).print(a), "All2 x y…");
/// # Ok::<(), hf_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Printer<'a> {
    pub(super) style: Style,
    pub(super) limit: usize,
    pub(super) folds_quotations: bool,
    pub(super) marks_names: bool,
    pub(super) binders: &'a [&'a str],
    pub(super) abbreviations: &'a [&'a Declaration],
}

impl Default for Printer<'_> {
    fn default() -> Self {
        Self::new(Style::Paper)
    }
}

impl<'a> Printer<'a> {
    /// A printer that stops after 20,000 bytes.
    pub fn new(style: Style) -> Self {
        Self {
            style,
            limit: 20_000,
            folds_quotations: true,
            marks_names: false,
            binders: &[],
            abbreviations: &[],
        }
    }

    /// Stops after about this many bytes, and ends with `…`. A term of a few hundred nodes can be
    /// longer in print than any memory, so there is always a limit.
    pub fn limit(self, bytes: usize) -> Self {
        Self { limit: bytes, ..self }
    }

    /// Writes codes with their constructors, as `Q_Mem 24 25` and not `quot (x IN y)`.
    pub fn open_quotations(self) -> Self {
        Self { folds_quotations: false, ..self }
    }

    /// Marks each predicate, function and term abbreviation. [`pieces`](super::pieces) takes the
    /// text apart.
    #[doc(hidden)]
    pub fn marking_names(self) -> Self {
        Self { marks_names: true, ..self }
    }

    /// Names for the bound variables, from left to right. One that would clash is passed over.
    pub fn binders(self, binders: &'a [&'a str]) -> Self {
        Self { binders, ..self }
    }

    /// Folds the term abbreviations among these, as `Q_Imp x y` and not `Q_Disj (Q_Neg x) y`.
    ///
    /// Numerals and quotations come first, and then the abbreviation with the largest body.
    pub fn abbreviations(self, declarations: &'a [&'a Declaration]) -> Self {
        Self { abbreviations: declarations, ..self }
    }

    /// The text of a term or formula.
    pub fn print(&self, expression: impl Into<Expression>) -> String {
        self.node(expression.into().node())
    }

    /// The text of a pseudo-term.
    pub fn pseudo_term(&self, t: PseudoTm) -> String {
        self.node(t.0)
    }

    fn node(&self, node: Node) -> String {
        Layout::new(*self).finish(&[], None, node)
    }

    /// The text of `{hyps} |- concl`.
    pub fn sequent(&self, hyps: &[Fm], concl: Fm) -> String {
        let turnstile = ["|- ", "⊢ ", r"\vdash "][self.style as usize];
        Layout::new(*self).finish(hyps, Some(turnstile), concl.node())
    }
}

macro_rules! display_with_default_printer {
    ($($syntax:ty: |$this:ident, $printer:ident| $text:expr;)*) => {$(
        impl fmt::Display for $syntax {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let ($this, $printer) = (self, Printer::default());
                f.pad(&$text)
            }
        }

        impl fmt::Debug for $syntax {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}
display_with_default_printer! {
    Tm: |t, printer| printer.print(*t);
    Fm: |a, printer| printer.print(*a);
    PseudoTm: |t, printer| printer.pseudo_term(*t);
    DbTm: |t, printer| printer.node(t.0);
    DbFm: |a, printer| printer.node(a.0);
    Thm: |th, printer| printer.sequent(th.hyps(), th.concl());
}

impl fmt::Display for RuleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "rule {}: {}", self.rule(), self.condition())?;
        self.formulas().iter().try_for_each(|(role, a)| write!(f, "\n  {role}: {a}"))
    }
}

impl std::error::Error for RuleError {}
