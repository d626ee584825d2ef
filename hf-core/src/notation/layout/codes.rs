//! Writing a code as what it is the code of.

use std::fmt::Result as Written;

use rustc_hash::FxHashSet;

use super::{Layout, Level, Sign};
use crate::pseudo::{Folding, fold};
use crate::syntax::{Fm, Name, Node, Shape, Sort, Tm};
use crate::trusted::quotation::quoted_formula;

/// What goes round a quoted formula: a word in the paper's style, and else brackets.
#[derive(Clone, Copy)]
pub(super) struct Marks {
    word: &'static str,
    open: Sign,
    close: Sign,
}

pub(super) const CODE: Marks =
    Marks { word: "quot", open: ["", "⌈", r"\lceil "], close: ["", "⌉", r"\rceil "] };
pub(super) const PSEUDO_CODE: Marks =
    Marks { word: "vquot", open: ["", "⌊", r"\lfloor "], close: ["", "⌋", r"\rfloor "] };

impl Layout<'_> {
    /// A code with bound variables, with their names in their places. It is written the same.
    pub(super) fn with_bound_names(&self, t: Node) -> Option<Node> {
        if t.loose() == 0 || !self.may_be_pseudo_code(t) {
            return None;
        }
        let names = &self.bound[self.bound.len().checked_sub(t.loose() as usize)?..];
        let closed = names.iter().fold(Node::new(Shape::Mem(t, Node::ZERO)), |a, _| a.exists());
        let opened = names.iter().try_fold(closed.to_fm()?, |a, &x| Some(a.as_ex()?.at(x)))?;
        Some(opened.as_mem()?.0.node())
    }

    /// What `t` is the pseudo-code of, if that is long.
    pub(super) fn as_pseudo_code(&mut self, t: Node) -> Option<Node> {
        let code = t.to_tm().filter(|_| self.may_be_pseudo_code(t))?;
        self.quotations.pseudo_source(code)
    }

    fn may_be_pseudo_code(&self, t: Node) -> bool {
        self.printer.folds_quotations && !t.has_calls() && !t.is_ground() && t.as_code().is_some()
    }

    /// What `code` quotes, unless it has a name that an open binder would seem to capture.
    pub(super) fn as_quotation(&mut self, code: Tm) -> Option<Node> {
        if !self.printer.folds_quotations || !code.is_ground() {
            return None;
        }
        let quoted = (self.quotations.readable_source(code))
            .or_else(|| Some(self.quotations.decoder.term(code).ok()?.to_tm()?.node()))?;
        let is_quotable = |x: Name| x.number() <= Some(crate::coding::MAX_QUOTED_NUMBER);
        quoted.names().all(|x| is_quotable(x) && !self.bound.contains(&x)).then_some(quoted)
    }

    /// Keeps binders off the free names of `root`, and off those of the formulas that it quotes.
    /// Returns the names that were not taken already.
    pub(super) fn reserve(&mut self, root: Node) -> Vec<Name> {
        let is_constant = |node: Node| node.is_ground() && node.sort() == Sort::Term;
        let parts = root.nodes(|node| !is_constant(node)).flat_map(|node| node.form().parts());
        let codes = parts.filter(|&node| is_constant(node) && node.as_code().is_some());
        let quoted = codes.filter_map(Node::to_tm).filter_map(|code| {
            quoted_formula(code).or_else(|| self.quotations.decoder.formula(code).ok()?.to_fm())
        });
        let sources: FxHashSet<Node> = quoted.map(Fm::node).chain([root]).collect();
        sources.into_iter().flat_map(Node::names).filter(|&x| self.taken.insert(x)).collect()
    }

    pub(super) fn quotation(&mut self, marks: Marks, quoted: Node, place: Level) -> Written {
        let reserved = self.reserve(quoted);
        let hints = std::mem::take(&mut self.printer.binders);
        let quoted = fold(quoted, Folding::EXACT);
        if self.is_paper() {
            self.application(marks.word, [quoted], place)?;
        } else {
            self.sign(marks.open)?;
            self.node(quoted, Level::Quantifier)?;
            self.sign(marks.close)?;
        }
        self.printer.binders = hints;
        self.taken.retain(|x| !reserved.contains(x));
        Ok(())
    }
}
