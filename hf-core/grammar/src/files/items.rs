//! Parsing the items of a file, and resolving their names.
//!
//! An item may name any other, before or after it. So the shapes of all are found first, from the
//! [outlines](super::outline), and the entries of the tables are filled last.

use std::collections::HashMap;
use std::ops::Range;

use super::names::Scope;
use super::outline::{KEYWORDS, Outline};
use super::tokens::{Token, trees};
use super::{Declared, Fault, File, Item, Resolved, Target, Text, Word};
use crate::script::{Definition, Proof};
use crate::spelling::{completions, nearest};
use crate::theory::{self, Abbreviation, Aspect, Cursor, Faults, Mention, Purpose, Role, Shape};

/// The most unknown names in one file that get a search for what was meant.
const MAX_SEARCHES: usize = 100;

/// Adds the items to `file`, with their faults.
pub fn read(file: &mut File, outlines: &[Outline<'_>], code: &str, scope: &Scope<'_>) {
    let names = Vec::from_iter(outlines.iter().map(Outline::names));
    // Of two with one name the first counts, so it goes in last.
    let shapes =
        names.iter().flatten().rev().map(|(name, shape)| (name.to_string(), *shape)).collect();
    let mut reader = Reader { file, code, scope, shapes };
    reader.settle_abbreviations(outlines);
    let drafts =
        Vec::from_iter(outlines.iter().zip(names).map(|(it, names)| reader.draft(it, names)));

    let Reader { shapes, .. } = reader;
    let mut resolver = Resolver { file, scope, shapes, searches: 0 };
    resolver.declare(&drafts);
    let items = Vec::from_iter(drafts.into_iter().map(|draft| resolver.item(draft)));
    file.items = items;
    refuse_cycles(file, scope.files.len());
}

/// What has been parsed, or every fault in it.
type Read<T> = Result<T, Faults<Range<usize>>>;

/// A tree, and the names that it has.
type Unresolved<T> = (T, Vec<(usize, Word, Purpose)>);

/// An item whose names are yet to be resolved.
struct Draft {
    definition: Option<Unresolved<Definition>>,
    declared: Vec<(Declared, Option<Unresolved<Proof>>)>,
    faults: Vec<Fault>,
    idle_labels: Vec<Range<usize>>,
    notations: Vec<Range<usize>>,
}

/// The spelling under which `word` is found: its own, or if it is applied what it is short for.
fn known_as(word: &str, is_applied: bool, is_known: impl Fn(&str) -> bool) -> Option<String> {
    let completed = completions(word).filter(|_| is_applied);
    [word.to_owned()].into_iter().chain(completed).find(|spelling| is_known(spelling))
}

struct Reader<'a> {
    file: &'a File,
    code: &'a str,
    scope: &'a Scope<'a>,
    /// Those of the file's own names.
    shapes: HashMap<String, Shape>,
}

impl Reader<'_> {
    fn shape(&self, word: &str, is_applied: bool) -> Shape {
        let exact =
            |word: &str| self.shapes.get(word).copied().unwrap_or_else(|| self.scope.shape(word));
        match known_as(word, is_applied, |word| exact(word) != Shape::Missing) {
            Some(spelling) => exact(&spelling),
            None if self.file.lacks_import && crate::looks_defined(word) => Shape::Unknown,
            None => Shape::Missing,
        }
    }

    /// What `read` makes of the item, after its keyword, with the terms and formulas that it has met.
    fn parse<T>(
        &self,
        outline: &Outline<'_>,
        read: impl for<'t> FnOnce(&Text<'t>, &mut Cursor<'_, Text<'t>>) -> Read<T>,
    ) -> (Read<T>, Vec<Range<usize>>) {
        let shape = |word: &str, is_applied| self.shape(word, is_applied);
        let host =
            Text { file: self.file, code: self.code, shape: &shape, notations: Default::default() };
        let has_rules = ["inductive", "function"].contains(&outline.keyword());
        let trees = trees(&outline.tokens[1..], self.code, |depth| has_rules && depth == 1);
        let last = outline.tokens[outline.tokens.len() - 1].1.clone();
        let read = trees
            .map_err(Faults::from)
            .and_then(|trees| read(&host, &mut Cursor::new(&trees, last)));
        (read, host.notations.take())
    }

    /// Finds which abbreviations are terms. One may have its sort from another, which is later.
    fn settle_abbreviations(&mut self, outlines: &[Outline<'_>]) {
        let mut pending =
            Vec::from_iter(outlines.iter().filter(|it| it.keyword() == "definition").rev());
        // Those that have their sorts from each name.
        let mut waiting = HashMap::<String, Vec<&Outline<'_>>>::new();
        while let Some(outline) = pending.pop() {
            let (read, _) = self.parse(outline, |host, input| {
                let it = Abbreviation::read(host, String::new(), input, &mut Faults::default())?;
                let ast = it.body.as_ref().map(|body| &body.ast);
                let head = ast.and_then(|ast| ast.word(ast.head(ast.root()).0)).map(str::to_owned);
                Ok((it.header.name.to_string(), it.shape(host), head))
            });
            match read {
                Ok((_, Shape::Unknown, Some(head))) => {
                    waiting.entry(head).or_default().push(outline)
                }
                Ok((name, shape, _))
                    if shape != Shape::Unknown
                        && self.shapes.get(&name) == Some(&Shape::Unknown) =>
                {
                    pending.extend(waiting.remove(&name).unwrap_or_default());
                    self.shapes.insert(name, shape);
                }
                _ => {}
            }
        }
    }

    fn draft(&self, outline: &Outline<'_>, names: Vec<(Word, Shape)>) -> Draft {
        let line = |(token, _): &(Token, _)| {
            if let Token::Doc(line) = token { line.clone() } else { String::new() }
        };
        let doc = Vec::from_iter(outline.docs.iter().map(line)).join("\n");
        let mut faults = Faults::default();
        let (read, notations) = self.parse(outline, |host, input| {
            let item = match outline.keyword() {
                "theorem" => theory::Item::theorem(host, doc, input, &mut faults)?,
                "inductive" => theory::Item::inductive(host, doc, input, &mut faults)?,
                "function" => theory::Item::function(host, doc, input, &mut faults)?,
                "definition" => {
                    Abbreviation::read(host, doc, input, &mut faults)?.item(host, &[], &mut faults)
                }
                other => return Err(Faults::at(&outline.tokens[0].1, no_item(other))),
            };
            input.eat_signs(";");
            if !input.is_empty() {
                let word = input.rest()[0].keyword().unwrap_or_default();
                faults.push(&input.place(), no_item(word));
            }
            Ok(Draft::of(item))
        });
        let draft = faults.keep(read).unwrap_or_else(|| Draft::of_names(names));
        Draft { faults: faults.0, notations, ..draft }
    }
}

/// What to say where an item should begin, and `word` does.
fn no_item(word: &str) -> String {
    let meant = match word {
        "lemma" | "corollary" | "proposition" => Some("theorem"),
        "def" => Some("definition"),
        _ => nearest(word, KEYWORDS).filter(|&near| near != word),
    };
    let advice = meant.map(|meant| format!(": did you mean `{meant}`?")).unwrap_or_default();
    format!("expected `theorem`, `definition`, `inductive`, `function` or `import`{advice}")
}

impl Draft {
    fn of(item: theory::Item<Text<'_>>) -> Self {
        fn unresolved<T>(script: theory::Script<Text<'_>, T>) -> Unresolved<T> {
            let name =
                |it: Mention<Text<'_>>| (it.entry, Word::new(&it.word, &it.place), it.purpose);
            (script.tree, script.mentions.into_iter().map(name).collect())
        }
        let mut idle_labels = Vec::new();
        let declared = item.declared.into_iter().map(|declared| {
            let theory::Declared { name, prefix, aspect, shape, text, source, binders, proof } =
                declared;
            if let Some(script) = &proof {
                // The labels of a statement may be there to be read.
                let of_steps = script.block.locals().into_iter().skip(script.block.locals.len());
                let idle = of_steps
                    .filter(|it| script.is_uncited(it) && !it.word.as_str().starts_with('_'));
                idle_labels.extend(idle.map(|it| it.word.place.clone()));
            }
            let locals = proof.as_ref().map(|script| script.block.words()).unwrap_or_default();
            let (Ok(doc) | Err(doc)) = prefix;
            (
                Declared { name, doc, aspect, shape, text, source, binders, proof: None, locals },
                proof.map(unresolved),
            )
        });
        let (definition, declared) = (item.definition.map(unresolved), declared.collect());
        Self { definition, declared, faults: Vec::new(), idle_labels, notations: Vec::new() }
    }

    /// For an item that cannot be parsed. Its symbols may be used in any way.
    fn of_names(names: Vec<(Word, Shape)>) -> Self {
        let declared = |(n, (name, shape)): (usize, (Word, Shape))| {
            let aspect = if n == 0 { Aspect::Itself } else { Aspect::Cases };
            let shape = if n == 0 && shape == Shape::Theorem { shape } else { Shape::Unknown };
            let (doc, text, source, binders, locals) = Default::default();
            (
                Declared { name, doc, aspect, shape, text, source, binders, proof: None, locals },
                None,
            )
        };
        let declared = names.into_iter().enumerate().map(declared).collect();
        Self {
            definition: None,
            declared,
            faults: Vec::new(),
            idle_labels: Vec::new(),
            notations: Vec::new(),
        }
    }
}

struct Resolver<'a> {
    file: &'a mut File,
    scope: &'a Scope<'a>,
    shapes: HashMap<String, Shape>,
    searches: usize,
}

impl Resolver<'_> {
    fn declare(&mut self, drafts: &[Draft]) {
        for (item, draft) in drafts.iter().enumerate() {
            for (n, (Declared { name, .. }, _)) in draft.declared.iter().enumerate() {
                let &mut (first, place) =
                    self.file.names.entry(name.to_string()).or_insert((item, n));
                let message = if name.as_str().contains("::") {
                    format!("`{name}` is a path: an item has a plain name")
                } else if (first, place) != (item, n) && (draft.definition.is_some() || n == 0) {
                    let line = self.file.line(drafts[first].declared[place].0.name.place.start);
                    format!("`{name}` is declared already, on line {line}: rename one")
                } else {
                    continue;
                };
                self.file.faults.push(Fault::new(&name.place, message));
            }
        }
    }

    fn item(
        &mut self,
        Draft { definition, declared, mut faults, idle_labels, notations }: Draft,
    ) -> Item {
        let definition = definition.and_then(|script| self.resolved(script, &mut faults));
        let proofs = declared
            .into_iter()
            .map(|(it, proof)| (it, proof.and_then(|it| self.resolved(it, &mut faults))));
        let proofs = Vec::from_iter(proofs);
        // Whatever has no script is explained by the item's first fault.
        let first = faults.iter().min_by_key(|fault| fault.place.start).cloned();
        let first = first.unwrap_or_else(|| Fault::new(&(0..0), "this item cannot be read"));
        let with_proof = |(declared, proof): (Declared, Option<_>)| {
            let is_written = matches!(
                (declared.aspect, declared.shape),
                (Aspect::Itself, Shape::Theorem) | (Aspect::Exists | Aspect::Determined, _)
            );
            Declared { proof: is_written.then(|| proof.ok_or_else(|| first.clone())), ..declared }
        };
        let declared = proofs.into_iter().map(with_proof).collect();
        if faults.is_empty() {
            self.file.idle_labels.extend(idle_labels);
            self.file.notations.extend(notations);
        }
        self.file.faults.extend(faults);
        Item { definition: definition.ok_or(first), declared }
    }

    fn resolved<T>(
        &mut self,
        (tree, names): Unresolved<T>,
        faults: &mut Vec<Fault>,
    ) -> Option<Resolved<T>> {
        let (earlier, mut table) = (faults.len(), Vec::new());
        for (entry, word, purpose) in names {
            match self.target(&word, purpose) {
                Ok(target) => table.push((entry, purpose, target)),
                Err(message) => faults.push(Fault::new(&word.place, message)),
            }
        }
        (faults.len() == earlier).then_some(Resolved { tree, table })
    }

    fn target(&mut self, written: &Word, purpose: Purpose) -> Result<Target, String> {
        let word = written.as_str();
        let exact = |word: &str| match self.file.names.get(word) {
            Some(&(item, n)) => Ok(Some(Target::Declared(self.scope.files.len(), item, n))),
            None => self.scope.find(word),
        };
        let found = match purpose {
            Purpose::Constant => Some(Target::Label(word.to_owned())),
            Purpose::Method => self.scope.library.find(word, true).map(Target::Library),
            _ => {
                let is_applied = matches!(purpose, Purpose::Notation(Role::Head(..)));
                let spelling = known_as(word, is_applied, |word| !matches!(exact(word), Ok(None)));
                let lost = self.file.lacks_import.then(|| Target::Lost(written.clone()));
                spelling.map_or(Ok(lost), |spelling| exact(&spelling))?
            }
        };
        found.ok_or_else(|| self.unknown(word, purpose))
    }

    fn unknown(&mut self, word: &str, purpose: Purpose) -> String {
        let kind = match purpose {
            Purpose::Method if ["sorry", "admit", "oops"].contains(&word) => {
                return format!("no method is called `{word}`: a hole is `by todo`");
            }
            Purpose::Method => "method",
            Purpose::Citation => "fact, theorem or definition",
            Purpose::Notation(Role::Head(..)) => "predicate or function",
            _ if crate::looks_defined(word) || word.contains("::") => "predicate or function",
            _ => return format!("`{word:.60}` is not in scope: `fix`, `obtain` or quantify it"),
        };
        self.searches += 1;
        let own = self.shapes.iter().map(|(name, &shape)| (name.as_str(), shape));
        let fits = |&(name, shape): &(&str, Shape)| match purpose {
            Purpose::Method => shape == Shape::Method,
            Purpose::Citation => shape != Shape::Method && name != word,
            _ => !matches!(shape, Shape::Method | Shape::Theorem),
        };
        let known = own.chain(self.scope.all()).filter(fits).map(|(name, _)| name);
        let near = (self.searches <= MAX_SEARCHES).then(|| nearest(word, known)).flatten();
        let advice = near.map(|near| format!(": did you mean `{near}`?")).unwrap_or_default();
        format!("no {kind} is called `{word:.60}`{advice}")
    }
}

/// Gives a fault to a definition in each circle of them. The file will have the place `own`.
fn refuse_cycles(file: &mut File, own: usize) {
    let uses = |item: &Item| -> Vec<usize> {
        let targets = item.definition.iter().flat_map(|it| &it.table);
        let own = |(.., target): &(usize, Purpose, Target)| match *target {
            Target::Declared(file, item, _) if file == own => Some(item),
            _ => None,
        };
        targets.filter_map(own).collect()
    };
    // For each item that has been reached, whether all that it uses has been too.
    let mut is_done: Vec<Option<bool>> = vec![None; file.items.len()];
    for root in 0..file.items.len() {
        let mut path =
            Vec::from_iter(is_done[root].is_none().then(|| (root, uses(&file.items[root]))));
        while let Some((item, pending)) = path.last_mut() {
            let (item, next) = (*item, pending.pop());
            is_done[item] = Some(next.is_none());
            match next.map(|next| (next, is_done[next])) {
                None => drop(path.pop()),
                Some((next, None)) => path.push((next, uses(&file.items[next]))),
                Some((next, Some(false))) if file.items[next].definition.is_ok() => {
                    let [name, other] = [next, item].map(|n| &file.items[n].declared[0].name);
                    let message =
                        format!("`{name}` is defined in terms of itself, through `{other}`");
                    let fault = Fault::new(&name.place, message);
                    file.items[next].definition = Err(fault.clone());
                    file.faults.push(fault);
                }
                Some(_) => {}
            }
        }
    }
}
