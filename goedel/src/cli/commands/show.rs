//! `goedel show`.

use std::io::{self, IsTerminal};

use hf_core::notation::catalog::{Declaration, Meaning, declared};
use hf_core::notation::{Expression, Printer};
use hf_core::proof::{Sequent, Theorem};
use hf_core::registry;
use hf_core::{Fm, Name, PseudoTm, Tm};
use serde_json::{Value, json};

use super::derivation;
use crate::cli::failure::{Outcome, Status};
use crate::cli::functions::{Function, functions, prose};
use crate::cli::input::Text;
use crate::cli::lookup::{
    declarations_called, in_module, in_reading_order, is_name, meaning, rules, theorems_called,
    unknown_name,
};
use crate::cli::output::{Notation, abbreviations, abbreviations_for, in_full, say};
use crate::cli::{keywords, latex};
use crate::places::paths::{is_in_prelude, rust_path};
use crate::report::{is_listed, listing};

/// Print a definition, a theorem or its derivation, what a function does, or a term or formula
#[derive(clap::Args)]
pub struct Args {
    /// A name, a term or a formula, or `-` to read it from standard input
    name: String,
    /// Unfold every predicate
    #[arg(long, conflicts_with = "proof")]
    unfold: bool,
    /// How to write formulas
    #[arg(long, value_enum, default_value_t)]
    style: Notation,
    /// Print a theorem's derivation as numbered lines, or with `--style latex` as a document
    #[arg(long)]
    proof: bool,
    /// Refuse a derivation with more lines than this
    #[arg(long, value_name = "LINES", default_value_t = 2000, requires = "proof")]
    max_lines: usize,
    /// Print a JSON object
    #[arg(long)]
    json: bool,
}

/// Something in both forms of output.
struct Shown {
    text: String,
    json: Value,
    /// The module and the name, if it is a declared item.
    item: Option<(&'static str, &'static str)>,
}

/// The fields of the JSON that hold a formula or a term.
const PRINTED: [&str; 5] = ["statement", "body", "text", "sequent", "values"];

impl Args {
    pub fn run(self) -> Outcome {
        for Shown { text, mut json, item } in self.resolve(&Text::given(&self.name)?)? {
            if self.json {
                self.lay_out(&mut json, false);
                say(json)?;
            } else {
                say(self.style.laid_out(&text))?;
                item.and_then(|(module, name)| self.import(module, name)).map_or(Ok(()), say)?;
            }
        }
        Ok(Status::Success)
    }

    /// Lays out each formula in `json` as text output would have it.
    fn lay_out(&self, json: &mut Value, is_printed: bool) {
        match json {
            Value::String(text) if is_printed => *text = self.style.laid_out(text),
            Value::Array(items) => items.iter_mut().for_each(|item| self.lay_out(item, is_printed)),
            Value::Object(fields) => {
                for (key, value) in fields {
                    self.lay_out(value, is_printed || PRINTED.contains(&key.as_str()));
                }
            }
            _ => {}
        }
    }

    /// The line of Rust that imports an item. One in the prelude needs none, so only a person is
    /// told.
    fn import(&self, module: &str, name: &str) -> Option<String> {
        let comment = if self.style == Notation::Latex { "% " } else { "" };
        if is_of_file(module, name) {
            return None;
        }
        let Some(path) = path(module, name) else {
            return Some(format!(
                "{comment}// scaffolding, private to `{module}`: it cannot be cited"
            ));
        };
        (io::stdout().is_terminal() || !is_in_prelude(module, name))
            .then(|| format!("{comment}use {path};"))
    }

    fn resolve(&self, text: &Text) -> Outcome<Vec<Shown>> {
        let (theorems, declarations) = items(text.trimmed());
        if self.proof && !theorems.is_empty() {
            return theorems.into_iter().map(|theorem| self.derivation(theorem, text)).collect();
        }
        let theorems = theorems.into_iter().map(|theorem| self.theorem(theorem));
        let definitions = declarations.iter().map(|declaration| self.definition(declaration));
        let mut shown: Vec<_> = theorems.chain(definitions).collect::<Outcome<_>>()?;
        if shown.is_empty() {
            let called = functions().into_iter().filter(|f| f.is_called(text.trimmed()));
            shown.extend(called.map(|function| self.function(function)));
        }
        if shown.is_empty() {
            shown.extend(self.undeclared(text.trimmed())?);
        }
        if shown.is_empty() {
            let Shown { text: printed, json, item } = self.expression(text)?;
            shown.push(Shown { text: printed, json: text.doubt_notation().added_to(json), item });
        }
        if self.proof {
            return Err(text.error("`--proof` needs the name of a theorem"));
        }
        Ok(shown)
    }

    fn theorem(&self, theorem: &Theorem) -> Outcome<Shown> {
        let Sequent { hyps, concl } = theorem.statement()?;
        let hyps: Vec<_> = hyps.into_iter().map(|hyp| self.unfolded(hyp)).collect();
        let (concl, printer) =
            (self.unfolded(concl), self.printer(abbreviations()).binders(theorem.binders()));
        let statement = in_full(printer, |printer| printer.sequent(&hyps, concl));
        let separator = if self.style == Notation::Latex { r"\colon" } else { ":" };
        Ok(Shown {
            text: format!("{}{separator} {statement}", self.applied(theorem.name(), &[])),
            json: json!({
                "kind": "theorem",
                "name": theorem.name(),
                "module": theorem.module(),
                "path": path(theorem.module(), theorem.name()),
                "statement": statement,
            }),
            item: Some((theorem.module(), theorem.name())),
        })
    }

    fn derivation(&self, theorem: &Theorem, name: &Text) -> Outcome<Shown> {
        let lines = listing(theorem)?;
        let (count, limit) = (lines.len(), self.max_lines);
        if count > limit {
            return Err(name.error(format!(
                "the derivation has {count} lines, and the limit is {limit}: \
                 pass `--max-lines {count}` to see it"
            )));
        }
        let Shown { text, mut json, item } = self.theorem(theorem)?;
        let rows = derivation::rows(&lines, self.printer(abbreviations()));
        json["proof"] = derivation::json(&rows);
        let layout =
            if self.style == Notation::Latex { derivation::latex } else { derivation::text };
        Ok(Shown { text: layout(&text, &rows), json, item })
    }

    fn definition(&self, declaration: &Declaration) -> Outcome<Shown> {
        let Declaration { spelling, module, source, binders, .. } = *declaration;
        let (item, path) = (Some((module, spelling)), path(module, spelling));
        let mut json =
            json!({ "kind": "definition", "name": spelling, "module": module, "path": path });
        let (params, body, rules) = match declaration.resolve().transpose()? {
            Some(Meaning::Predicate(p)) => {
                (p.params().to_vec(), self.unfolded(p.body()).into(), rules(p, module)?)
            }
            Some(Meaning::Term(params, body)) => (params, Expression::Term(body), None),
            // It has Rust parameters, so there is no one formula to print.
            None => {
                json["source"] = source.into();
                let mut text = source.to_owned();
                if self.style == Notation::Latex {
                    text = latex::declaration(source);
                    json["text"] = text.as_str().into();
                }
                return Ok(Shown { text, json, item });
            }
        };
        let others = abbreviations_for(declaration);
        let body = in_full(self.printer(&others).binders(binders), |printer| printer.print(body));
        let mut text = format!("{} = {body}", self.applied(spelling, &params));
        json["parameters"] = params.iter().map(|x| x.as_str()).collect();
        json["body"] = body.into();
        if let Some(rules) = rules.filter(|_| !self.unfold) {
            let rules: Vec<_> =
                rules.iter().map(|rule| self.theorem(rule)).collect::<Outcome<_>>()?;
            // The equations of a function say more than its graph does.
            if let Some(Ok(Meaning::Predicate(p))) = declaration.resolve()
                && let Some(function) = hf_core::Function::of(p)
            {
                text = self.applied(spelling, function.params());
            }
            let indent = if self.style == Notation::Latex { " \\\\\n\\quad " } else { "\n  " };
            text.extend(rules.iter().flat_map(|rule| [indent, &rule.text]));
            json["rules"] = rules.into_iter().map(|rule| rule.json).collect();
        }
        Ok(Shown { text, json, item })
    }

    /// A word of the notation, or a definition that no source declares under this name.
    fn undeclared(&self, name: &str) -> Outcome<Option<Shown>> {
        if let Some(text) = keywords::explanation(name) {
            let json = json!({ "kind": "keyword", "name": name, "doc": text });
            let comment = if self.style == Notation::Latex { "% " } else { "" };
            return Ok(Some(Shown { text: format!("{comment}{text}"), json, item: None }));
        }
        // One letter is a variable.
        if !is_name(name) || name.len() == 1 {
            return Ok(None);
        }
        let (stem, meaning) = (name.split(['{', '#']).next().unwrap_or(name), meaning(name)?);
        let declares = |it: &&&Declaration| match &meaning {
            Some(meaning) => it.means(meaning),
            // One of a family exists only once it is used.
            None => it.is_family() && name.ends_with('}'),
        };
        if let Some(declaration) = declared(stem).iter().find(declares) {
            return self.definition(declaration).map(Some);
        }
        let Some(Meaning::Predicate(p)) = meaning else { return Ok(None) };
        let body = in_full(self.printer(abbreviations()), |it| it.print(self.unfolded(p.body())));
        let parameters = Vec::from_iter(p.params().iter().map(|x| x.as_str()));
        Ok(Some(Shown {
            text: format!("{} = {body}", self.applied(name, p.params())),
            json: json!({ "kind": "definition", "name": name, "parameters": parameters, "body": body }),
            item: None,
        }))
    }

    fn function(&self, function: Function) -> Shown {
        let (Function { name, signature, .. }, doc) = (function, prose(function.doc));
        let heading = format!("fn {}{signature}", function.title());
        let about = doc.lines().map(|line| format!("  {line}").trim_end().to_owned());
        let lines =
            [heading].into_iter().chain(about).chain([format!("use {};", function.import())]);
        let comment = if self.style == Notation::Latex { "% " } else { "" };
        let json = json!({
            "kind": "function",
            "name": name,
            "path": function.path(),
            "signature": signature,
            "doc": doc,
        });
        let text = Vec::from_iter(lines.map(|line| format!("{comment}{line}"))).join("\n");
        Shown { text, json, item: None }
    }

    fn expression(&self, text: &Text) -> Outcome<Shown> {
        if let Ok(t) = text.parse::<PseudoTm>()
            && t.to_tm().is_none()
        {
            let text = in_full(self.style.printer(), |printer| printer.pseudo_term(t));
            return Ok(Shown {
                json: json!({ "kind": "pseudo-term", "text": text }),
                text,
                item: None,
            });
        }
        let (kind, expression) = match text.parse()? {
            Expression::Formula(a) => ("formula", self.unfolded(a).into()),
            Expression::Term(t) if t.as_var().is_some_and(|x| x.as_str().len() > 1) => {
                return Err(unknown_name(text));
            }
            term @ Expression::Term(_) => ("term", term),
        };
        let text = in_full(self.style.printer(), |printer| printer.print(expression));
        Ok(Shown { json: json!({ "kind": kind, "text": text }), text, item: None })
    }

    /// The printer for an item, which folds these abbreviations unless all is to be unfolded.
    fn printer<'a>(&self, abbreviations: &'a [&'a Declaration]) -> Printer<'a> {
        self.style.printer().abbreviations(if self.unfold { &[] } else { abbreviations })
    }

    fn unfolded(&self, a: Fm) -> Fm {
        if self.unfold { a.unfold_all() } else { a }
    }

    /// A name and its parameters. The printer would write `Subset t u` as `t SUBS u`.
    fn applied(&self, name: &str, params: &[Name]) -> String {
        let (head, space) = match self.style {
            Notation::Latex => (latex::name(name), r"\;"),
            _ => (name.to_owned(), " "),
        };
        params.iter().fold(head, |text, &x| text + space + &self.style.printer().print(Tm::var(x)))
    }
}

/// The theorems and definitions of this name. The library's scaffolding gives way to any other.
fn items(name: &str) -> (Vec<&'static Theorem>, Vec<&'static Declaration>) {
    let (mut theorems, mut declarations) = (theorems_called(name), declarations_called(name));
    let is_declared_openly = |it: &&Declaration| registry::is_listed(it.module, it.spelling);
    if theorems.iter().any(|it| is_listed(it)) || declarations.iter().any(is_declared_openly) {
        theorems.retain(|it| is_listed(it));
        declarations.retain(is_declared_openly);
    }
    if theorems.is_empty() && declarations.is_empty() && name.contains("::") {
        theorems = in_reading_order(in_module(name));
    }
    (theorems, declarations)
}

/// Whether it was loaded from a theory file, and so has no path in Rust.
fn is_of_file(module: &str, name: &str) -> bool {
    registry::about(module, name)
        .is_some_and(|about| about.address.is_none() && !about.file.is_empty())
}

/// The path that imports an item, unless it is the library's scaffolding.
fn path(module: &str, name: &str) -> Option<String> {
    registry::is_listed(module, name).then(|| rust_path(module, name))
}
