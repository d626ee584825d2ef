//! Pseudo-terms, and the shorthands that go with them.

use hf_grammar::ORDINAL;

use super::{IN, Layout, Level, Sign, Written};
use crate::notation::limits::MAX_NESTING;
use crate::pseudo::{Abstraction, Comprehension, Function, Notation, Operator};
use crate::syntax::{Definition, Form, Node};

/// The paper's style is one that the macros can read, where braces hold Rust.
const OPEN: Sign = ["[", "{", r"\{"];
const CLOSE: Sign = ["]", "}", r"\}"];
const BAR: Sign = [" | ", " | ", r" \mid "];
const DOT: Sign = ["", ". ", r".\, "];

/// An operator that has no sign in the paper's style is written there by its name.
fn sign(operator: Operator) -> Sign {
    match operator {
        Operator::Add => [" + "; 3],
        Operator::Monus => [" - ", " ∸ ", r" \mathbin{\dot{-}} "],
        Operator::Mul => [" * ", " * ", r" \cdot "],
        Operator::Exp => [" ^ ", " ^ ", "^"],
        Operator::Union => ["", " ∪ ", r" \cup "],
        Operator::Inter => ["", " ∩ ", r" \cap "],
        Operator::Diff => ["", " ∖ ", r" \setminus "],
        Operator::Product => ["", " × ", r" \times "],
        Operator::BigUnion => ["", "⋃", r"\bigcup "],
        Operator::Pow => ["", "𝒫 ", r"\mathcal{P}\,"],
    }
}

impl Layout<'_> {
    pub(super) fn call(&mut self, graph: Definition, call: Node, place: Level) -> Written {
        let args = Vec::from_iter(call.form().parts());
        match Function::of(graph).map(|function| function.package().notation()) {
            Some(Notation::Operator(operator))
                if !sign(operator)[self.printer.style as usize].is_empty() =>
            {
                let label = self.label(graph);
                self.operation(&label, operator, &args, place)
            }
            Some(Notation::Set(shape)) if let Some(body) = written_body(shape, &args) => {
                self.comprehension(shape.kind(), args[0], body)
            }
            _ => {
                let label = self.label(graph);
                self.application(&label, args, place)
            }
        }
    }

    fn operation(
        &mut self,
        label: &str,
        operator: Operator,
        args: &[Node],
        place: Level,
    ) -> Written {
        match Level::from(operator) {
            Level::Application => self.bracket(Level::Application, place, |this| {
                this.named_sign(label, sign(operator))?;
                this.node(args[0], Level::Application)
            }),
            Level::Power if self.printer.style == super::Style::Latex => {
                self.bracket(Level::Power, place, |this| {
                    this.node(args[0], Level::Atom)?;
                    this.put("^{")?;
                    this.node(args[1], Level::Quantifier)?;
                    this.put("}")
                })
            }
            level => self.infix(args[0], (Some(label), sign(operator)), args[1], level, place),
        }
    }

    /// The body is under the binder, and the bound is not.
    fn comprehension(&mut self, kind: Comprehension, bound: Node, body: Node) -> Written {
        let x = self.open_binder();
        let generator = |this: &mut Self| {
            this.variable(x, Level::Atom)?;
            this.sign(IN)?;
            this.node(bound.shift(1), Level::Eats)
        };
        self.sign(OPEN)?;
        if kind == Comprehension::Separation {
            generator(self)?;
            self.sign(BAR)?;
            self.node(body, Level::Quantifier)?;
        } else {
            self.node(body, Level::Eats)?;
            self.sign(BAR)?;
            generator(self)?;
        }
        self.close_binder();
        self.sign(CLOSE)
    }

    /// The members, if `t` is `Eats (… (Eats Zero a) …) b` and may be written as their list.
    pub(super) fn as_list(&self, t: Node) -> Option<Vec<Node>> {
        self.has_functions.then_some(())?;
        let (mut members, mut rest) = (Vec::new(), t);
        while let Some((before, last)) = rest.as_eats().filter(|_| members.len() < MAX_NESTING) {
            // Only `{0}` is both a list and a successor, and `{0, x}` is not `1 ◁ x`.
            (before != last || before == Node::ZERO).then_some(())?;
            members.push(last);
            rest = before;
        }
        members.reverse();
        (rest == Node::ZERO).then_some(members)
    }

    pub(super) fn list(&mut self, members: &[Node]) -> Written {
        for (n, &member) in members.iter().enumerate() {
            self.sign(if n == 0 { OPEN } else { [", "; 3] })?;
            self.node(member, Level::Eats)?;
        }
        self.sign(CLOSE)
    }

    /// Writes `∃!x. A`, `∀n∈ω. A` or `∃n∈ω. A`, if `a` is one of those.
    pub(super) fn shorthand(&mut self, a: Node, place: Level) -> Option<Written> {
        self.has_functions.then_some(())?;
        if let Some(body) = a.as_unique() {
            return Some(self.binder(["Ex! ", "∃!", r"\exists! "], [""; 3], body, place));
        }
        let (quantifier, (guard, body)) = match a.as_all() {
            _ if self.is_paper() => return None,
            Some(body) => (["", "∀", r"\forall "], body.as_imp()?),
            None => (["", "∃", r"\exists "], a.as_ex()?.as_and()?),
        };
        let Form::Pred(atom) = guard.form() else { return None };
        let is_number = atom.args().map(Node::form).eq([Form::Ind(0)])
            && self.label(atom.predicate()) == ORDINAL;
        is_number.then(|| self.binder(quantifier, ["", "∈ω", r" \in \omega"], body, place))
    }

    fn binder(&mut self, quantifier: Sign, range: Sign, body: Node, place: Level) -> Written {
        let (x, is_paper) = (self.open_binder(), self.is_paper());
        self.bracket(
            if is_paper { Level::Application } else { Level::Quantifier },
            place,
            |this| {
                this.sign(quantifier)?;
                this.variable(x, Level::Atom)?;
                this.named_sign(ORDINAL, range)?;
                this.sign(if is_paper { [" "; 3] } else { DOT })?;
                this.node(body, if is_paper { Level::Atom } else { Level::Quantifier })
            },
        )?;
        self.close_binder();
        Ok(())
    }
}

/// The body of a set under its binder, if reading that gives the same shape again.
fn written_body(shape: Abstraction, args: &[Node]) -> Option<Node> {
    let body = shape.body(args);
    let (found, values) = Abstraction::of(shape.kind(), body).ok()?;
    (found == shape && values == args[1..]).then_some(body)
}
