//! The printer's work: recognising abbreviations, naming binders and placing brackets.

mod codes;
mod functions;

use std::fmt::{Error as Full, Result as Written};

use rustc_hash::{FxHashMap, FxHashSet};

use super::abbreviations::Abbreviations;
use super::limits::MAX_NUMERAL;
use super::marks::marked;
use super::{Printer, Quotations, Style, catalog};
use crate::pseudo::{Folding, fold};
use crate::registry;
use crate::support::deep;
use crate::syntax::{Definition, Fm, Name, Node, Shape, Walk};
use codes::{CODE, PSEUDO_CODE};
use hf_grammar::{INCLUSION, Level, ORDINAL, is_reserved};

/// A symbol in each style: the paper's, Unicode, LaTeX.
type Sign = [&'static str; 3];

const IFF: Sign = [" IFF ", " ↔ ", r" \leftrightarrow "];
const IMP: Sign = [" IMP ", " → ", r" \to "];
const OR: Sign = [" OR ", " ∨ ", r" \lor "];
const AND: Sign = [" AND ", " ∧ ", r" \land "];
const IN: Sign = [" IN ", " ∈ ", r" \in "];
const NOT_IN: Sign = ["", " ∉ ", r" \notin "];
const EQ: Sign = [" EQ ", " = ", " = "];
const NOT_EQ: Sign = ["", " ≠ ", r" \neq "];
const SUBS: Sign = [" SUBS ", " ⊆ ", r" \subseteq "];
const NEQ: Sign = [" NEQ ", " NEQ ", r" \mathrel{\mathsf{NEQ}} "];
const EATS: Sign = ["", " ◁ ", r" \triangleleft "];
const SPACE: Sign = [" ", " ", r"\;"];

pub(super) struct Layout<'a> {
    printer: Printer<'a>,
    text: String,
    /// The names of the open binders, innermost last.
    bound: Vec<Name>,
    /// Names that a new binder must avoid.
    taken: FxHashSet<Name>,
    labels: FxHashMap<Definition, String>,
    /// Looked up when first needed, since that makes every declared definition.
    abbreviations: Option<Abbreviations>,
    quotations: Quotations,
    tuples: Walk<Node, Option<usize>>,
    /// Whether the text has a pseudo-term. Only then are `{a, b}`, `∃!` and `ω` written, so that
    /// the text of any other formula stays as the paper has it.
    has_functions: bool,
}

impl<'a> Layout<'a> {
    pub(super) fn new(printer: Printer<'a>) -> Self {
        Self {
            printer,
            text: String::new(),
            bound: Vec::new(),
            taken: FxHashSet::default(),
            labels: FxHashMap::default(),
            abbreviations: None,
            quotations: Quotations::default().with_additions(),
            tuples: Walk::default(),
            has_functions: false,
        }
    }

    pub(super) fn finish(mut self, hyps: &[Fm], turnstile: Option<&str>, last: Node) -> String {
        let hyps = &Vec::from_iter(hyps.iter().map(|h| h.written()));
        let last = if last.is_term() { last } else { fold(last, Folding::EXACT) };
        for &root in hyps.iter().chain([&last]) {
            self.has_functions |= root.has_calls();
            self.reserve(root);
        }
        if self.sequent(hyps, turnstile, last).is_err() {
            self.text.push_str(["…", "…", r"\ldots"][self.printer.style as usize]);
        }
        self.text
    }

    fn sequent(&mut self, hyps: &[Node], turnstile: Option<&str>, last: Node) -> Written {
        for (n, hyp) in hyps.iter().enumerate() {
            self.sign(if n == 0 { ["{", "{", r"\{"] } else { [", "; 3] })?;
            self.node(*hyp, Level::Quantifier)?;
        }
        if !hyps.is_empty() {
            self.sign(["} ", "} ", r"\} "])?;
        }
        self.put(turnstile.unwrap_or_default())?;
        self.node(last, Level::Quantifier)
    }

    fn node(&mut self, node: Node, place: Level) -> Written {
        deep(|| match node.shape() {
            Shape::Pred(graph, _) if node.as_call().is_some() => self.call(graph, node, place),
            _ if let Some(written) = self.shorthand(node, place) => written,
            Shape::Zero => self.sign(["Zero", "0", "0"]),
            Shape::Var(x) => self.variable(x, place),
            Shape::Ind(k) => match self.bound.iter().nth_back(k as usize) {
                Some(&x) => self.variable(x, place),
                None => self.numbered("DBInd", k as usize - self.bound.len(), place),
            },
            Shape::Eats(a, b) => self.compound_term(node, [a, b], place),
            Shape::Mem(..) if node.is_fls() => self.named_sign("Fls", ["Fls", "⊥", r"\bot"]),
            Shape::Mem(t, u) => self.relation(t, ("IN", IN), u, place),
            Shape::Eq(t, u) => self.relation(t, ("EQ", EQ), u, place),
            Shape::Disj(a, b) => match a.as_neg() {
                Some(antecedent) if antecedent.is_likely_antecedent() => {
                    self.connective(antecedent, IMP, b, Level::Imp, place)
                }
                _ => self.connective(a, OR, b, Level::Or, place),
            },
            Shape::Neg(a) => self.negation(node, a, place),
            Shape::Ex(body) => match node.as_ex2().filter(|_| !self.is_paper()) {
                Some((bound, body)) => self.quantifier("Ex", Some(bound), body, place),
                None => self.quantifier("Ex", None, body, place),
            },
            Shape::Pred(p, atom) => {
                match (self.label(p).as_str(), &Vec::from_iter(atom.args())[..]) {
                    (INCLUSION, &[t, u]) => self.relation(t, (INCLUSION, SUBS), u, place),
                    (label, _) => self.application(label, atom.args(), place),
                }
            }
        })
    }

    fn negation(&mut self, whole: Node, inner: Node, place: Level) -> Written {
        if let Some((x, y)) = self.as_neq(whole) {
            self.relation(x, ("NEQ", NEQ), y, place)
        } else if let Some((a, b)) = whole.as_iff() {
            self.connective(a, IFF, b, Level::Imp, place)
        } else if let Some((a, b)) = whole.as_and() {
            self.connective(a, AND, b, Level::And, place)
        } else if let Some((bound, body)) = whole.as_all2() {
            self.quantifier("All", Some(bound), body, place)
        } else if let Some(body) = whole.as_all() {
            self.quantifier("All", None, body, place)
        } else {
            match inner.shape() {
                _ if self.is_paper() => self.application("Neg", [inner], place),
                Shape::Mem(t, u) if !inner.is_fls() => self.relation(t, ("IN", NOT_IN), u, place),
                Shape::Eq(t, u) => self.relation(t, ("EQ", NOT_EQ), u, place),
                _ => self.bracket(Level::Not, place, |this| {
                    this.sign(["", "¬", r"\lnot "])?;
                    this.node(inner, Level::Not)
                }),
            }
        }
    }

    fn as_neq(&mut self, a: Node) -> Option<(Node, Node)> {
        let (first, rest) = a.as_and()?;
        let (second, order) = rest.as_and()?;
        let (less, greater) = order.as_or()?;
        let (x, y) = less.as_mem()?;
        let mut is_ordinal = |a: Node, t: Node| matches!(a.shape(), Shape::Pred(p, atom) if atom.args().eq([t]) && self.label(p) == ORDINAL);
        (greater.as_mem()? == (y, x) && is_ordinal(first, x) && is_ordinal(second, y))
            .then_some((x, y))
    }

    fn compound_term(&mut self, t: Node, [left, right]: [Node; 2], place: Level) -> Written {
        if let Some(n) =
            t.to_tm().and_then(|t| self.quotations.decoder.numeral(t)).filter(|&n| n <= MAX_NUMERAL)
        {
            self.put(&n.to_string())
        } else if let Some(named) = self.with_bound_names(t) {
            self.node(named, place)
        } else if let Some(coded) = self.as_pseudo_code(t) {
            self.quotation(PSEUDO_CODE, coded, place)
        } else if let Some((label, args)) = self.as_abbreviation(t) {
            self.application(&label, args, place)
        } else if let Some((a, b)) = t.as_pair() {
            self.pair(t, a, b, place)
        } else if left == right {
            self.application("SUCC", [left], place)
        } else if let Some(members) = self.as_list(t) {
            self.list(&members)
        } else if self.is_paper() {
            self.application("Eats", [left, right], place)
        } else {
            self.infix(left, (None, EATS), right, Level::Eats, place)
        }
    }

    /// The abbreviation that `t` is an instance of, unless it can be written as a quotation.
    fn as_abbreviation(&mut self, t: Node) -> Option<(String, Vec<Node>)> {
        let declarations = self.printer.abbreviations;
        let known = self.abbreviations.get_or_insert_with(|| Abbreviations::among(declarations));
        let folded = known.fold(t)?;
        let code = t.as_code().and(t.to_tm());
        code.and_then(|code| self.as_quotation(code)).is_none().then_some(folded)
    }

    fn pair(&mut self, t: Node, a: Node, b: Node, place: Level) -> Written {
        let zeros = self.tuples.run(t, |t, recur| match t.as_pair() {
            Some((zero, rest)) if zero == Node::ZERO => Some(recur(rest)?.map(|n| n + 1)),
            _ => Some((t == Node::ZERO).then_some(0)),
        });
        match (t.as_code(), b.as_pair(), zeros) {
            (Some(_), ..) if let Some(quoted) = t.to_tm().and_then(|t| self.as_quotation(t)) => {
                self.quotation(CODE, quoted, place)
            }
            (Some((tag, _)), Some((x, y)), _) if tag.is_binary() => {
                self.application(tag.spelling(), [x, y], place)
            }
            (Some((tag, _)), ..) if !tag.is_binary() => {
                self.application(tag.spelling(), [b], place)
            }
            (.., Some(n @ 2..MAX_NUMERAL)) => self.numbered("HTuple", n - 1, place),
            _ if self.is_paper() => self.application("HPair", [a, b], place),
            _ => {
                self.sign(["", "⟨", r"\langle "])?;
                self.node(a, Level::Quantifier)?;
                self.put(", ")?;
                self.node(b, Level::Quantifier)?;
                self.sign(["", "⟩", r"\rangle "])
            }
        }
    }

    /// The bound is under the binder, as it is in the formula.
    fn quantifier(&mut self, word: &str, bound: Option<Node>, body: Node, place: Level) -> Written {
        let x = self.open_binder();
        if self.is_paper() {
            let head = format!("{word}{} {x}", if bound.is_some() { "2" } else { "" });
            self.application(&head, bound.into_iter().chain([body]), place)?;
        } else {
            self.bracket(Level::Quantifier, place, |this| {
                this.sign(if word == "Ex" {
                    ["", "∃", r"\exists "]
                } else {
                    ["", "∀", r"\forall "]
                })?;
                this.variable(x, Level::Atom)?;
                if let Some(bound) = bound {
                    this.named_sign("IN", ["", "∈", r" \in "])?;
                    this.node(bound, Level::Eats)?;
                }
                this.sign(["", ". ", r".\, "])?;
                this.node(body, Level::Quantifier)
            })?;
        }
        self.close_binder();
        Ok(())
    }

    fn close_binder(&mut self) {
        self.bound.pop().map(|x| self.taken.remove(&x));
    }

    fn open_binder(&mut self) -> Name {
        let hint = self.printer.binders.split_off_first().map(|&hint| hint.to_owned());
        let letters = "xyzuvwpqrs".chars().map(String::from);
        let numbered = (self.bound.len().saturating_sub(9)..).map(|n| format!("x{n}"));
        let spellings = hint.into_iter().chain(letters).chain(numbered);
        let mut names = spellings.filter_map(|spelling| Name::new(&spelling).ok());
        let x = names.find(|&x| !self.taken.contains(&x) && !needs_var(x));
        let x = x.expect("the numbered names never run out");
        self.taken.insert(x);
        self.bound.push(x);
        x
    }

    fn variable(&mut self, x: Name, place: Level) -> Written {
        match self.printer.style {
            Style::Latex
                if x.as_str().trim_end_matches('\'').len() > 1 || x.as_str().contains('_') =>
            {
                self.put(&format!(r"\mathit{{{}}}", latex_escaped(x.as_str())))
            }
            Style::Paper | Style::Unicode if needs_var(x) => {
                self.bracket(Level::Application, place, |this| this.put(&format!("Var {x}")))
            }
            _ => self.put(x.as_str()),
        }
    }

    fn application(
        &mut self,
        head: &str,
        args: impl IntoIterator<Item = Node>,
        place: Level,
    ) -> Written {
        let mut args = args.into_iter().peekable();
        let level = if args.peek().is_some() || head.contains(['#', '{']) {
            Level::Application
        } else {
            Level::Atom
        };
        self.bracket(level, place, |this| {
            this.head(head)?;
            args.try_for_each(|arg| {
                this.sign(SPACE)?;
                this.node(arg, Level::Atom)
            })
        })
    }

    fn numbered(&mut self, head: &str, n: usize, place: Level) -> Written {
        self.bracket(Level::Application, place, |this| {
            this.head(head)?;
            this.sign(SPACE)?;
            this.put(&n.to_string())
        })
    }

    fn head(&mut self, head: &str) -> Written {
        match self.printer.style {
            Style::Latex => self.put(&format!(r"\mathsf{{{}}}", latex_escaped(head))),
            _ => self.name(head, head),
        }
    }

    /// Writes `text`, which stands for what the parser knows as `label`.
    fn name(&mut self, label: &str, text: &str) -> Written {
        if self.printer.marks_names { self.put(&marked(label, text)) } else { self.put(text) }
    }

    fn named_sign(&mut self, label: &str, sign: Sign) -> Written {
        self.name(label, sign[self.printer.style as usize])
    }

    fn relation(&mut self, t: Node, (label, sign): (&str, Sign), u: Node, place: Level) -> Written {
        self.infix(t, (Some(label), sign), u, Level::Relation, place)
    }

    fn connective(&mut self, a: Node, sign: Sign, b: Node, level: Level, place: Level) -> Written {
        self.infix(a, (None, sign), b, level, place)
    }

    /// A sign has a label if it stands for something that has a name.
    fn infix(
        &mut self,
        a: Node,
        (label, sign): (Option<&str>, Sign),
        b: Node,
        level: Level,
        place: Level,
    ) -> Written {
        let (left, right) = level.operands();
        self.bracket(level, place, |this| {
            this.node(a, left)?;
            match label {
                Some(label) => this.named_sign(label, sign)?,
                None => this.sign(sign)?,
            }
            this.node(b, right)
        })
    }

    fn bracket(
        &mut self,
        level: Level,
        place: Level,
        inside: impl FnOnce(&mut Self) -> Written,
    ) -> Written {
        if level >= place {
            return inside(self);
        }
        self.put("(")?;
        inside(self)?;
        self.put(")")
    }

    fn label(&mut self, p: Definition) -> String {
        self.labels.entry(p).or_insert_with(|| p.to_string()).clone()
    }

    fn is_paper(&self) -> bool {
        self.printer.style == Style::Paper
    }

    fn sign(&mut self, sign: Sign) -> Written {
        self.put(sign[self.printer.style as usize])
    }

    fn put(&mut self, text: &str) -> Written {
        if self.text.len() + text.len() > self.printer.limit {
            return Err(Full);
        }
        self.text.push_str(text);
        Ok(())
    }
}

/// Whether the name, on its own, would be read as something else.
fn needs_var(x: Name) -> bool {
    let spelling = x.as_str();
    let is_defined =
        !catalog::declared(spelling).is_empty() || !registry::definitions(spelling).is_empty();
    is_reserved(spelling) || (is_defined && !catalog::is_addition(spelling))
}

/// `text`, with nothing that LaTeX would take for a command or could not set.
pub fn latex_escaped(text: &str) -> String {
    text.chars()
        .map(|c| match c {
            '_' | '#' | '{' | '}' | '&' | '%' | '$' => format!(r"\{c}"),
            ' ' => r"\ ".to_owned(),
            '\\' | '^' | '~' | '\u{80}'.. => "?".to_owned(),
            _ => c.to_string(),
        })
        .collect()
}
