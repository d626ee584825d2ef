//! From the files that have been read to items, whose tables are filled by what the names meant.

use hf_core::environment::Environment;
use hf_core::notation::catalog::{Declaration, Meaning};
use hf_core::place::{Setting, Surroundings, Visibility};
use hf_core::proof::{Sequent, Site, Theorem};
use hf_core::registry::{self, About, Entry};
use hf_core::script::{self, Aspect, Making, Run, Shape, Table, Value};
use hf_core::{Error, Result, Thm};
use hf_grammar::files::{self, Declared, Fault, File, Files, Resolved, Target};
use hf_grammar::script::{Definition, OWN};
use once_cell::sync::OnceCell;

use super::library;
use crate::__rt::{Item, PRINCIPLES, Scripts};

/// Some files, each after those that it imports.
pub struct Loaded {
    pub files: Vec<File>,
    contents: Vec<OnceCell<Contents>>,
    environments: Vec<OnceCell<Environment>>,
}

/// What one file declares.
#[derive(Default)]
pub struct Contents {
    /// The names of each item.
    named: Vec<Vec<Named>>,
    entries: Vec<&'static Entry>,
    pub theorems: Vec<&'static Theorem>,
    pub declarations: Vec<&'static Declaration>,
}

#[derive(Clone, Copy)]
pub enum Named {
    Symbol(&'static script::Declared),
    Theorem(&'static Theorem),
}

impl Named {
    pub fn value(self) -> Value<'static> {
        match self {
            Self::Symbol(symbol) => Value::Symbol(symbol),
            Self::Theorem(theorem) => Value::Theorem(theorem),
        }
    }
}

fn kept<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

impl Loaded {
    pub fn new(files: Vec<File>) -> &'static Self {
        let contents = files.iter().map(|_| OnceCell::new()).collect();
        let environments = files.iter().map(|_| OnceCell::new()).collect();
        kept(Self { files, contents, environments })
    }

    pub fn contents(&'static self, file: usize) -> &'static Contents {
        self.contents[file].get_or_init(|| {
            let source = &self.files[file];
            let (module, path) =
                (&*source.module().leak(), &*source.path.display().to_string().leak());
            let mut contents = Contents::default();
            for (place, item) in source.items.iter().enumerate() {
                let scripts = kept(Written { all: self, file, place, path, item });
                let origin = kept(Item::new(scripts.name(), module, scripts));
                let named =
                    item.declared.iter().map(|it| contents.declare(scripts, module, origin, it));
                let named = named.collect();
                contents.named.push(named);
            }
            contents
        })
    }

    /// Gives an item its meaning, or its statement. This runs no proof.
    #[cfg(feature = "cli")]
    pub fn interpret(&'static self, file: usize, item: usize) -> Result<()> {
        match self.contents(file).named[item].first() {
            Some(Named::Symbol(symbol)) => symbol.meaning().map(drop),
            Some(Named::Theorem(theorem)) => theorem.statement().map(drop),
            None => Ok(()),
        }
    }

    /// That of one file.
    pub fn environment(&'static self, file: usize) -> Environment {
        *self.environments[file].get_or_init(|| self.environment_of([file]))
    }

    /// The program's, with these files and those that they import.
    pub fn environment_of(&'static self, files: impl IntoIterator<Item = usize>) -> Environment {
        let files = Files::with_imports(&self.files, files).into_iter();
        Environment::program()
            .extended(files.flat_map(|n| self.contents(n).entries.iter().copied()).collect())
    }
}

impl Contents {
    fn declare(
        &mut self,
        written: &Written,
        module: &'static str,
        origin: &'static Item,
        declared: &'static Declared,
    ) -> Named {
        let Declared { name, doc, aspect, shape, text, source, binders, .. } = declared;
        let (file, aspect, shape) = (written.file(), *aspect, *shape);
        let (spelling, line) = (name.as_str(), file.line(name.place.start));
        let binders = &*Vec::from_iter(binders.iter().map(String::as_str)).leak();
        let (visibility, preface) = (Visibility::Public, &file.preface);
        let about = About { visibility, address: None, doc, source, preface, file: written.path };
        if shape == Shape::Theorem {
            let site = Site { file: written.path, line };
            let theorem = kept(Theorem::new(spelling, module, site, binders, origin, aspect));
            self.entries.push(kept(Entry::Theorem { theorem, about }));
            self.theorems.push(theorem);
            return Named::Theorem(theorem);
        }
        let declaration =
            Declaration { spelling, module, line, source: text, binders, meaning: None };
        let symbol =
            script::Declared { declaration, shape, making: Making::Item(origin, aspect) }.load();
        self.entries.push(kept(Entry::Symbol { symbol, about }));
        self.declarations.push(&symbol.declaration);
        Named::Symbol(symbol)
    }
}

/// An item of a file.
struct Written {
    all: &'static Loaded,
    file: usize,
    /// Its place in that.
    place: usize,
    path: &'static str,
    item: &'static files::Item,
}

impl Written {
    fn file(&self) -> &'static File {
        &self.all.files[self.file]
    }

    fn name(&self) -> &'static str {
        self.item.declared.first().map_or("", |itself| itself.name.as_str())
    }

    fn faulty(&self, name: &'static str, fault: &Fault) -> Error {
        let site = Site { file: self.path, line: self.file().line(fault.place.start) };
        Error::Faulty { name, site, message: fault.message.as_str().into() }
    }

    fn resolved<T>(
        &self,
        script: &'static Result<Resolved<T>, Fault>,
    ) -> Result<&'static Resolved<T>> {
        script.as_ref().map_err(|fault| self.faulty(self.name(), fault))
    }

    fn fill<T>(&self, table: &Table<'static>, script: &'static Resolved<T>) {
        for (entry, _, target) in &script.table {
            let value = match target {
                &Target::Declared(file, item, n) => self.all.contents(file).named[item][n].value(),
                &Target::Library(place) => library::value(place),
                Target::Label(text) => Value::Label(text),
                Target::Lost(name) => {
                    let fault = Fault::new(
                        &name.place,
                        format!("`{name}` may be in an import that cannot be read"),
                    );
                    Value::Failed(self.faulty(name.as_str(), &fault).into())
                }
            };
            table.set(*entry, value);
        }
    }
}

impl Scripts for Written {
    fn definition(&self) -> Result<&'static Definition> {
        Ok(&self.resolved(&self.item.definition)?.tree)
    }

    fn table(&self, own: Option<Value<'static>>) -> Result<Table<'static>> {
        let table = Table::of_file();
        own.into_iter().for_each(|own| table.set(OWN, own));
        self.fill(&table, self.resolved(&self.item.definition)?);
        Ok(table)
    }

    fn prove(&self, aspect: Aspect, statement: &Sequent) -> Result<Thm> {
        let declared = self.item.declared.iter().find(|it| it.aspect == aspect);
        let Some(Declared { proof: Some(proof), locals: [variables, others], .. }) = declared
        else {
            return Err(Error::Refused(format!("`{}` has no proof", self.name())));
        };
        let (script, table) = (self.resolved(proof)?, Table::of_file());
        self.fill(&table, script);
        let setting =
            kept(Setting { surroundings: Surroundings::File, variables, others: [others, ""] });
        let run = Run::new(&script.tree, statement, true, Some(setting), &PRINCIPLES);
        self.all.environment(self.file).enter(|| run.all(&table))
    }

    fn obligations(&self) -> Vec<&'static Theorem> {
        let named = self.item.declared.iter().zip(&self.all.contents(self.file).named[self.place]);
        let obligation = |(declared, &named): (&Declared, _)| match (declared.aspect, named) {
            (Aspect::Exists | Aspect::Determined, Named::Theorem(theorem)) => Some(theorem),
            _ => None,
        };
        named.filter_map(obligation).collect()
    }

    fn defined(&self, meanings: Result<Vec<Meaning>>) -> Result<Vec<Meaning>> {
        let meanings = meanings.map_err(|error| match (error, self.item.declared.first()) {
            (error @ Error::Faulty { .. }, _) | (error, None) => error,
            (error, Some(itself)) => {
                self.faulty(self.name(), &Fault::new(&itself.name.place, error.to_string()))
            }
        })?;
        meanings.iter().flat_map(Meaning::predicate).for_each(registry::confine);
        Ok(meanings)
    }
}
