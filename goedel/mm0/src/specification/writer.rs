//! From statements to text, with each definition written before its first use.

use hf_core::parts::{Abbreviation, Leaf, Part, Sources, View};
use hf_core::support::deep;
use hf_core::{Definition, Fm, Name, Nominal, Thm, Tm};
use rustc_hash::FxHashMap;

use super::labels::Labels;
use super::text::{Level, Text, binder, binders, declaration};
use super::{Entry, Meaning, Quotation, Theorem, comments};
use crate::error::{Cause, Result};
use crate::heights::Heights;
use crate::machine::Variable;

/// A longer or deeper text gets a name, so that the file grows with distinct nodes only.
const LONGEST_TERM: usize = 200;
const LONGEST_FORMULA: usize = 4000;
const DEEPEST: usize = 100;

const ROUND: [char; 2] = ['(', ')'];
const CURLY: [char; 2] = ['{', '}'];

pub struct Writer {
    pub entries: Vec<Entry>,
    labels: Labels,
    sources: Sources,
    heights: Heights,
    /// The variables of the enclosing quantifiers, innermost last.
    open: Vec<Variable>,
    /// The text of a part, by the variables that its loose indices stand for.
    texts: FxHashMap<(Part, Vec<Variable>), Text>,
    variables: FxHashMap<Name, String>,
    predicates: FxHashMap<Definition, String>,
    /// For each term that has been looked at, the definition for it if it is a code.
    quotations: FxHashMap<Tm, Option<String>>,
    numerals: FxHashMap<Part, usize>,
}

impl Writer {
    pub fn new(statements: impl IntoIterator<Item = Fm>) -> Result<Self> {
        let (entries, heights, open, texts, variables, predicates, quotations) = Default::default();
        let (labels, sources) = (Labels::new()?, Sources::new(statements));
        let numerals = FxHashMap::from_iter([(Tm::ZERO.into(), 0)]);
        Ok(Self {
            entries,
            labels,
            sources,
            heights,
            open,
            texts,
            variables,
            predicates,
            quotations,
            numerals,
        })
    }

    pub fn theorem<'a>(&mut self, name: &'a str, derivation: &'a Thm) -> Result<Theorem<'a>> {
        let mut premises = Vec::new();
        for &h in derivation.hyps() {
            premises.push((h, self.text(h.into())?));
        }
        premises.sort_by(|a, b| a.1.words.cmp(&b.1.words));
        let hypotheses = Vec::from_iter(premises.into_iter().map(|(h, _)| h));
        let implication = hypotheses.iter().rfold(derivation.concl(), |rest, h| h.imp(rest));

        let (statement, names) =
            (self.text(implication.into())?, Vec::from_iter(implication.support()));
        let parameters = binders(CURLY, statement.bound.iter().map(binder))
            + &binders(ROUND, self.labels_of(&names)?);
        let head = format!("theorem {}{parameters}:", self.labels.theorem(name)?);
        let text = comments::of_theorem(name, derivation) + &declaration(&head, &statement);
        Ok(Theorem { text, name, derivation, hypotheses, names })
    }

    fn text(&mut self, part: Part) -> Result<Text> {
        let key = (part, self.open[self.open.len() - part.loose()..].to_vec());
        if let Some(known) = self.texts.get(&key) {
            return Ok(known.clone());
        }
        let mut text = deep(|| self.new_text(part))?;
        let longest = if part.is_term() { LONGEST_TERM } else { LONGEST_FORMULA };
        if text.words.len() > longest || text.depth > DEEPEST {
            let label = self.labels.definition(&format!("Part{}", self.entries.len()))?;
            let parameters = Vec::from_iter(text.free.iter().cloned());
            let entry = definition(&label, parameters.clone(), part, &text);
            self.entries.push(Entry { text: entry, meaning: Meaning::Abbreviation });
            text = Text::application(&label, parameters.into_iter().map(Text::variable));
        }
        self.texts.insert(key, text.clone());
        Ok(text)
    }

    fn new_text(&mut self, part: Part) -> Result<Text> {
        match part.abbreviation() {
            Some(Abbreviation::Iff(a, b)) => self.infix(a, "IFF", Level::Imp, b),
            Some(Abbreviation::And(a, b)) => self.infix(a, "AND", Level::And, b),
            Some(Abbreviation::Or(a, b)) => self.infix(a, "OR", Level::Or, b),
            Some(Abbreviation::All2(bound, body)) => self.quantifier("All2", Some(bound), body),
            Some(Abbreviation::All(body)) => self.quantifier("All", None, body),
            Some(Abbreviation::Code(tag, parts)) => match self.quotation(part)? {
                Some(text) => Ok(text),
                None => self.application(tag.spelling(), &parts),
            },
            None => self.primitive_text(part),
        }
    }

    fn primitive_text(&mut self, part: Part) -> Result<Text> {
        match part.view() {
            View::Zero => self.application("Zero", &[]),
            View::Leaf(leaf) => self.leaf(leaf),
            View::Succ(t) => self.successor(part, t),
            View::Pair(t, u) => self.application("HPair", &[t, u]),
            View::Eats(t, u) => self.application("Eats", &[t, u]),
            View::Mem(..) if part == Fm::fls().into() => self.application("Fls", &[]),
            View::Mem(t, u) => self.infix(t, "IN", Level::Relation, u),
            View::Eq(t, u) => self.infix(t, "EQ", Level::Relation, u),
            View::Imp(a, b) => self.infix(a, "IMP", Level::Imp, b),
            View::Or(a, b) => self.infix(a, "OR", Level::Or, b),
            View::Neg(a) => self.application("Neg", &[a]),
            View::Ex(body) => self.quantifier("Ex", None, body),
            View::Pred(p, args) => {
                let label = self.predicate(p)?;
                self.application(&label, &args)
            }
        }
    }

    fn texts(&mut self, parts: impl IntoIterator<Item = Part>) -> Result<Vec<Text>> {
        parts.into_iter().map(|part| self.text(part)).collect()
    }

    fn application(&mut self, head: &str, args: &[Part]) -> Result<Text> {
        Ok(Text::application(head, self.texts(args.iter().copied())?))
    }

    fn infix(&mut self, left: Part, sign: &str, level: Level, right: Part) -> Result<Text> {
        Ok(self.text(left)?.infix(sign, level, self.text(right)?))
    }

    fn quantifier(&mut self, word: &str, bound: Option<Part>, body: Part) -> Result<Text> {
        let x = self.heights.binder(body)?;
        self.labels.bind(x)?;
        self.open.push(x);
        let parts = self.texts(bound.into_iter().chain([body]))?;
        self.open.pop();
        Ok(Text::quantifier(word, x, parts))
    }

    fn leaf(&mut self, leaf: Leaf) -> Result<Text> {
        Ok(Text::variable(match leaf {
            Leaf::Name(x) => self.label_of(x)?,
            Leaf::Index(k) => binder(self.open[self.open.len() - 1 - k as usize]),
        }))
    }

    fn label_of(&mut self, x: Name) -> Result<String> {
        if !self.variables.contains_key(&x) {
            self.variables.insert(x, self.labels.variable(x.as_str())?);
        }
        Ok(self.variables[&x].clone())
    }

    /// The label of a parameter that is the code of `x`.
    fn code_label(&mut self, x: Name) -> Result<String> {
        self.label_of(
            Name::new(&format!("code_{x}"))
                .map_err(|_| Cause::Fault("a quoted name has no spelling"))?,
        )
    }

    fn labels_of(&mut self, names: &[Name]) -> Result<Vec<String>> {
        names.iter().map(|&x| self.label_of(x)).collect()
    }

    /// `SUCC t`. A numeral is defined from the one before it.
    fn successor(&mut self, whole: Part, t: Part) -> Result<Text> {
        let text = self.application("SUCC", &[t])?;
        let Some(n) = self.numerals.get(&t).map(|n| n + 1) else { return Ok(text) };
        let label = self.labels.definition(&format!("N{n}"))?;
        self.numerals.insert(whole, n);
        self.entries.push(Entry {
            text: definition(&label, Vec::new(), whole, &text),
            meaning: Meaning::Abbreviation,
        });
        self.application(&label, &[])
    }

    fn predicate(&mut self, p: Definition) -> Result<String> {
        if !self.predicates.contains_key(&p) {
            let (body, parameters) = (self.text(p.body().into())?, self.labels_of(p.params())?);
            let label = self.labels.definition(p.spelling())?;
            let text =
                comments::of_predicate(p) + &definition(&label, parameters, p.body().into(), &body);
            self.entries.push(Entry { text, meaning: Meaning::Predicate(p) });
            self.predicates.insert(p, label);
        }
        Ok(self.predicates[&p].clone())
    }

    /// The name of `t` applied to its variables, if it is a code or a long pseudo-code.
    fn quotation(&mut self, t: Part) -> Result<Option<Text>> {
        let code = t.with_standard_names().ok_or(Cause::Fault("a code is not a term"))?;
        if !self.quotations.contains_key(&code) {
            let label = self.sources.of(code).map(|source| self.quote(source, code)).transpose()?;
            self.quotations.insert(code, label);
        }
        let Some(label) = self.quotations[&code].clone() else { return Ok(None) };
        let args =
            t.leaves().into_iter().map(|leaf| self.leaf(leaf)).collect::<Result<Vec<_>>>()?;
        Ok(Some(Text::application(&label, args)))
    }

    /// Declares a name for `code`, and says what that is the code of.
    fn quote(&mut self, source: Part, code: Tm) -> Result<String> {
        let (quoted, is_pseudo) = (self.text(source)?, !Part::from(code).is_ground());
        let mut names = Vec::from_iter(source.leaves().into_iter().filter_map(Leaf::name));
        names.sort();

        // The code of a variable is a parameter in a pseudo-code, and otherwise a numeral.
        let (mut codes, mut scope) = (Vec::new(), Text::application("Empty", []));
        for &x in &names {
            codes.push(match is_pseudo {
                true => Text::variable(self.code_label(x)?),
                false => self.text(Tm::var(x).quot().map_err(|_| Cause::Names)?.into())?,
            });
        }
        for (&x, code) in names.iter().zip(&codes).rev() {
            scope = Text::application("Name", [self.leaf(Leaf::Name(x))?, code.clone(), scope]);
        }
        codes.retain(|_| is_pseudo);

        let hint = quoted
            .words
            .split([' ', '(', ')'])
            .find(|word| self.predicates.values().any(|p| p == word));
        let label = self.labels.definition(&match hint {
            _ if !quoted.words.contains(' ') => format!("Quot_{}", quoted.words),
            Some(predicate) => format!("Quot_with_{predicate}"),
            None => "Quot".to_owned(),
        })?;
        let parameters = binders(ROUND, codes.iter().map(|code| code.words.clone()));
        let variables =
            binders(CURLY, quoted.bound.iter().map(binder).chain(self.labels_of(&names)?));
        let judgement = if source.is_term() { "TermCode" } else { "Code" };
        let claim = Text::application(judgement, [scope, quoted, Text::application(&label, codes)]);
        let name = self.labels.theorem(&format!("{label}_is"))?;
        let theorem = declaration(&format!("theorem {name}{variables}{parameters}:"), &claim);

        let text = format!("def {label}{parameters}: tm;\n{theorem}");
        self.entries
            .push(Entry { text, meaning: Meaning::Quotation(Quotation { code, source, names }) });
        Ok(label)
    }
}

fn definition(label: &str, parameters: Vec<String>, part: Part, body: &Text) -> String {
    let dummies = binders(CURLY, body.bound.iter().map(|x| format!(".{}", binder(x))));
    let sort = if part.is_term() { "tm" } else { "fm" };
    declaration(&format!("def {label}{}{dummies}: {sort} =", binders(ROUND, parameters)), body)
}
