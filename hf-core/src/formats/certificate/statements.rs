//! The statement file. Its text is part of the format, so it does not use the notation's printer,
//! which is free to change, and whose output depends on what the process has defined and quoted.

use hf_grammar::Level;
use rustc_hash::FxHashMap;

use super::writer::Writer;
use super::{Result, order};
use crate::coding::Tag;
use crate::kernel::Thm;
use crate::support::deep;
use crate::syntax::{Definition, Name, Node, Shape, Sort};

/// A text longer than this gets a number, so that the file grows with distinct nodes only.
const LONGEST_TERM: usize = 200;
const LONGEST_FORMULA: usize = 4000;
const COLUMNS: usize = 100;

type Text = (Level, String);

pub(super) fn text(theorems: &[(&str, Thm)]) -> Result<String> {
    // The writer decides which codes are quotations, and numbers the names that have no spelling.
    let mut sink = std::io::sink();
    let mut writer = Writer::new(&mut sink);
    writer.statements(theorems)?;
    let mut file = File { names: writer.names, quoted: writer.quoted, ..File::default() };
    for (name, th) in theorems {
        let hyps = order::hypotheses(th);
        let hyps: Vec<_> = hyps.iter().map(|h| file.part(h.node(), 0, Level::Imp)).collect();
        let hyps =
            if hyps.is_empty() { String::new() } else { format!("{{{}}} ", hyps.join(", ")) };
        let concl = file.part(th.concl().node(), 0, Level::Imp);
        file.entry(&format!("theorem {name}: {hyps}|- {concl}"));
    }
    Ok(file.text)
}

#[derive(Default)]
struct File {
    names: FxHashMap<Name, u32>,
    quoted: FxHashMap<Node, Node>,
    text: String,
    /// The text of a node under a number of binders.
    parts: FxHashMap<(Node, u32), Text>,
    labels: FxHashMap<Definition, String>,
    spellings: FxHashMap<String, usize>,
    abbreviations: usize,
}

impl File {
    fn entry(&mut self, entry: &str) {
        let mut line = String::new();
        for word in entry.split(' ') {
            if line.len() + 1 + word.len() > COLUMNS {
                self.text.extend([&line, "\n"]);
                line = " ".repeat(4);
            } else if !line.is_empty() {
                line.push(' ');
            }
            line.push_str(word);
        }
        self.text.extend([&line, "\n"]);
    }

    fn part(&mut self, node: Node, depth: u32, place: Level) -> String {
        let depth = if node.sort() == Sort::Term && node.loose() == 0 { 0 } else { depth };
        if !self.parts.contains_key(&(node, depth)) {
            let mut text = deep(|| self.node(node, depth));
            if text.1.len() > if node.sort() == Sort::Term { LONGEST_TERM } else { LONGEST_FORMULA }
            {
                self.abbreviations += 1;
                let number = format!("${}", self.abbreviations);
                self.entry(&format!("let {number} = {}", text.1));
                text = (Level::Atom, number);
            }
            self.parts.insert((node, depth), text);
        }
        match &self.parts[&(node, depth)] {
            (level, text) if *level < place => format!("({text})"),
            (_, text) => text.clone(),
        }
    }

    fn node(&mut self, node: Node, depth: u32) -> Text {
        match node.shape() {
            Shape::Zero => (Level::Atom, "0".into()),
            Shape::Var(x) => (Level::Atom, self.variable(x)),
            Shape::Ind(k) => (Level::Atom, format!("v{}", depth - k)),
            Shape::Eats(t, u) => self.compound_term(node, [t, u], depth),
            Shape::Mem(..) if node.is_fls() => (Level::Atom, "Fls".into()),
            Shape::Mem(t, u) => self.infix(t, "IN", u, Level::Relation, depth),
            Shape::Eq(t, u) => self.infix(t, "EQ", u, Level::Relation, depth),
            Shape::Disj(a, b) => match a.as_neg() {
                Some(c) if a.as_and().is_none() && a.as_all().is_none() => {
                    self.infix(c, "IMP", b, Level::Imp, depth)
                }
                _ => self.infix(a, "OR", b, Level::Or, depth),
            },
            Shape::Neg(a) => self.negation(node, a, depth),
            Shape::Ex(body) => self.quantifier("Ex", &[body], depth),
            Shape::Pred(p, _) => {
                let label = self.label(p);
                self.application(&label, &Vec::from_iter(node.shape().children()), depth)
            }
        }
    }

    fn negation(&mut self, whole: Node, inner: Node, depth: u32) -> Text {
        let is_simple = |t: Node| t.loose() == 0 || matches!(t.shape(), Shape::Ind(_));
        if let Some((a, b)) = whole.as_iff() {
            self.infix(a, "IFF", b, Level::Imp, depth)
        } else if let Some((a, b)) = whole.as_and() {
            self.infix(a, "AND", b, Level::And, depth)
        } else if let Some((bound, body)) = whole.as_all2().filter(|&(t, _)| is_simple(t)) {
            self.quantifier("All2", &[bound, body], depth)
        } else if let Some(body) = whole.as_all() {
            self.quantifier("All", &[body], depth)
        } else {
            self.application("Neg", &[inner], depth)
        }
    }

    fn compound_term(&mut self, node: Node, [t, u]: [Node; 2], depth: u32) -> Text {
        let tag = |node| Tag::ALL.into_iter().find(|tag| tag.term().node() == node);
        if let Some(&a) = self.quoted.get(&node) {
            self.application("quot", &[a], 0)
        } else if let Some([a, b]) = self.as_pair(node) {
            match (tag(a), self.as_pair(b)) {
                (Some(tag), _) if !tag.is_binary() => self.application(tag.spelling(), &[b], depth),
                (Some(tag), Some(both)) => self.application(tag.spelling(), &both, depth),
                _ => self.application("HPair", &[a, b], depth),
            }
        } else if t != u {
            self.application("Eats", &[t, u], depth)
        } else if let Ok(n) = self.part(t, depth, Level::Atom).parse::<u64>() {
            (Level::Atom, (n + 1).to_string())
        } else {
            self.application("SUCC", &[t], depth)
        }
    }

    /// The components, if this is a pair and none of the `Eats` that make it so is a quotation.
    fn as_pair(&self, node: Node) -> Option<[Node; 2]> {
        let (a, b) = node.as_pair()?;
        let doubletons = [Node::ZERO.eats(b).eats(a), Node::ZERO.eats(a).eats(a), node];
        // A code is a doubleton, so the singletons need no look.
        doubletons.iter().all(|t| !self.quoted.contains_key(t)).then_some([a, b])
    }

    fn quantifier(&mut self, word: &str, parts: &[Node], depth: u32) -> Text {
        self.application(&format!("{word} v{}", depth + 1), parts, depth + 1)
    }

    fn application(&mut self, head: &str, args: &[Node], depth: u32) -> Text {
        let mut text = head.to_owned();
        for &arg in args {
            text.extend([" ", &self.part(arg, depth, Level::Atom)]);
        }
        (if args.is_empty() { Level::Atom } else { Level::Application }, text)
    }

    fn infix(&mut self, a: Node, word: &str, b: Node, level: Level, depth: u32) -> Text {
        let (left, right) = level.operands();
        (level, format!("{} {word} {}", self.part(a, depth, left), self.part(b, depth, right)))
    }

    fn variable(&self, x: Name) -> String {
        let is_number = |text: &str| !text.is_empty() && text.bytes().all(|c| c.is_ascii_digit());
        match x.as_str() {
            text if !Name::is_spelling(text) => format!("(Var '{})", self.names[&x]),
            text if text == "quot" || text.strip_prefix('v').is_some_and(is_number) => {
                format!("(Var {x})")
            }
            text if text.starts_with(|c: char| c.is_ascii_lowercase()) => text.into(),
            _ => format!("(Var {x})"),
        }
    }

    /// The predicate's label. Its entry is written when it is first needed.
    fn label(&mut self, p: Definition) -> String {
        if let Some(label) = self.labels.get(&p) {
            return label.clone();
        }
        let body = self.part(p.body().node(), 0, Level::Imp);
        let spelling = p.spelling().replace(|c: char| !c.is_ascii_graphic(), "_");
        let label =
            match self.spellings.entry(spelling.clone()).and_modify(|n| *n += 1).or_insert(1) {
                1 => spelling,
                n => format!("{spelling}#{n}"),
            };
        let params: String = p.params().iter().map(|&x| format!(" {}", self.variable(x))).collect();
        self.entry(&format!("definition {label}{params} = {body}"));
        self.labels.insert(p, label.clone());
        label
    }
}
