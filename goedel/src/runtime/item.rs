//! What a declaration means. The items of the macros and of theory files all come here.

use std::panic::RefUnwindSafe;

use hf_core::notation::catalog::Meaning;
use hf_core::proof::{Sequent, Theorem};
use hf_core::script::{Aspect, Origin, Table, Value};
use hf_core::support::Once;
use hf_core::{Error, Function, Name, Result, Thm};
use hf_grammar::Node;
use hf_grammar::script::{self, Definition, Formula};

use crate::functions::{self, Body, Claim, Description, Equation};
use crate::inductive::{self, Inductive, WrittenRule};

/// Where an item has its trees and its tables from.
pub trait Scripts: Sync + RefUnwindSafe {
    /// What it says.
    fn definition(&self) -> Result<&'static Definition>;

    /// The table for that, with `own` for what is being defined by recursion.
    fn table(&self, own: Option<Value<'static>>) -> Result<Table<'static>>;

    /// Runs the proof that is written for this name.
    fn prove(&self, aspect: Aspect, statement: &Sequent) -> Result<Thm>;

    /// The theorems that a function by a formula has a value, and only one.
    fn obligations(&self) -> Vec<&'static Theorem>;

    /// Is told of each symbol that it has defined, or of why it could not.
    fn defined(&self, meanings: Result<Vec<Meaning>>) -> Result<Vec<Meaning>> {
        meanings
    }
}

/// A definition or a theorem. Its definition is interpreted when it is first needed.
pub struct Item {
    name: &'static str,
    module: &'static str,
    scripts: &'static dyn Scripts,
    made: Once<Made>,
}

struct Made {
    /// Those of the symbols: the item itself, and then any sequence form.
    meanings: Vec<Meaning>,
    /// Those that are written: of a theorem, or of the rules of a predicate.
    statements: Vec<Sequent>,
}

impl Item {
    /// The one that `module` declares as `name`.
    pub const fn new(
        name: &'static str,
        module: &'static str,
        scripts: &'static dyn Scripts,
    ) -> Self {
        Self { name, module, scripts, made: Once::new() }
    }

    /// The rules of an inductive predicate.
    pub fn inductive(&'static self) -> Result<&'static Inductive> {
        Inductive::of(self.meaning(Aspect::Itself)?.predicate()?).ok_or_else(|| self.lacks("rules"))
    }

    /// The function that it defines.
    pub fn function(&'static self) -> Result<Function> {
        Function::of(self.meaning(Aspect::Itself)?.predicate()?).ok_or_else(|| self.lacks("value"))
    }

    fn lacks(&self, what: &str) -> Error {
        Error::Refused(format!("`{}` has no {what}", self.name))
    }

    fn made(&self) -> Result<&Made> {
        self.made.get(self.name, || {
            let mut statements = Vec::new();
            let meanings = self.scripts.defined(self.make(&mut statements))?;
            Ok(Made { meanings, statements })
        })
    }

    fn make(&self, statements: &mut Vec<Sequent>) -> Result<Vec<Meaning>> {
        let scripts = self.scripts;
        let (params, body) = match scripts.definition()? {
            Definition::Statement(sequent) => {
                statements.push(scripts.table(None)?.sequent(sequent)?);
                return Ok(Vec::new());
            }
            Definition::Abbreviation(params, body) => {
                let body = scripts.table(None)?.expression(body)?;
                return Ok(vec![Meaning::new(self.name, &names(params)?, body)?]);
            }
            Definition::Predicate(predicate) => {
                let inductive = self.predicate(predicate)?;
                let table = scripts.table(Some(Value::Predicate(inductive.predicate())))?;
                for rule in &predicate.rules {
                    statements.push(table.sequent(&rule.sequent)?);
                }
                return Ok([inductive.predicate(), inductive.sequence()]
                    .map(Meaning::Predicate)
                    .into());
            }
            Definition::Term(params, t) => {
                (params, Body::Term(scripts.table(None)?.pseudo_term(t, t.root())?))
            }
            Definition::Equations(params, equations) => {
                let own = functions::stand_in(params.len())?;
                let table = scripts.table(Some(Value::Function(own)))?;
                let equations = equations.iter().map(|it| self.equation(&table, it));
                (params, Body::Equations(own, equations.collect::<Result<_>>()?))
            }
            Definition::Description(params, value, sequent) => {
                (params, self.description(value, sequent)?)
            }
        };
        let function = functions::define(self.name, self.module, &names(params)?, body)?;
        Ok(vec![Meaning::Predicate(function.graph())])
    }

    fn predicate(&self, predicate: &'static script::Predicate) -> Result<&'static Inductive> {
        let script::Predicate { args, params, sequence, sequence_args, rules } = predicate;
        let stand_in = inductive::stand_in(args.len())?;
        let table = self.scripts.table(Some(Value::Predicate(stand_in)))?;
        let rule = |script::Rule { name, variables, sequent }: &'static script::Rule| {
            let Sequent { hyps: premises, concl: conclusion } = table.sequent(sequent)?;
            Ok(WrittenRule { name, variables: names(variables)?, premises, conclusion })
        };
        Inductive::new(inductive::Specification {
            name: self.name,
            stand_in,
            args: names(args)?,
            params: names(params)?,
            sequence,
            sequence_args: names(sequence_args)?,
            rules: rules.iter().map(rule).collect::<Result<_>>()?,
        })
    }

    /// `F patterns… = body`.
    fn equation(&self, table: &Table<'_>, tree: &Formula) -> Result<Equation> {
        let Node::Builtin(_, sides) = &tree[tree.root()] else {
            return Err(self.lacks("equation"));
        };
        let Node::Apply(_, patterns) = &tree[sides[0]] else { return Err(self.lacks("equation")) };
        let patterns = patterns.iter().map(|&id| table.pseudo_term(tree, id));
        Ok(Equation {
            patterns: patterns.collect::<Result<_>>()?,
            body: table.pseudo_term(tree, sides[1])?,
        })
    }

    fn description(&self, value: &str, sequent: &script::Sequent) -> Result<Body> {
        let Sequent { hyps: conditions, concl: formula } =
            self.scripts.table(None)?.sequent(sequent)?;
        let [exists, determined] = self.scripts.obligations()[..] else {
            return Err(self.lacks("proofs"));
        };
        Ok(Body::Formula(Description {
            value: Name::new(value)?,
            conditions,
            formula,
            exists,
            determined,
        }))
    }
}

impl Origin for Item {
    fn meaning(&'static self, aspect: Aspect) -> Result<&'static Meaning> {
        let meaning = self.made()?.meanings.get(usize::from(aspect == Aspect::Sequence));
        meaning.ok_or_else(|| self.lacks("definition"))
    }

    fn statement(&'static self, aspect: Aspect) -> Result<Sequent> {
        let written = |n: usize| {
            self.made()?.statements.get(n).cloned().ok_or_else(|| self.lacks("statement"))
        };
        match (aspect, claim(aspect)) {
            (_, Some(claim)) => functions::statement(self.function()?, claim),
            (Aspect::Cases, _) => self.inductive()?.cases_statement(),
            (Aspect::Rule(n), _) => written(n),
            _ => written(0),
        }
    }

    fn prove(&'static self, aspect: Aspect, statement: &Sequent) -> Result<Thm> {
        match (aspect, claim(aspect)) {
            (Aspect::Rule(n), _) => self.inductive()?.introduction(n),
            (Aspect::Cases, _) => self.inductive()?.cases(),
            (Aspect::Exists | Aspect::Determined, _) | (_, None) => {
                self.scripts.prove(aspect, statement)
            }
            (_, Some(claim)) => functions::prove(self.function()?, claim),
        }
    }
}

/// What the theorem says, if it is about a function.
fn claim(aspect: Aspect) -> Option<Claim> {
    match aspect {
        Aspect::Equation(n) => Some(Claim::Equation(n)),
        Aspect::Exists => Some(Claim::Exists),
        Aspect::Determined => Some(Claim::Determined),
        Aspect::Total => Some(Claim::Total),
        Aspect::Unique => Some(Claim::Unique),
        Aspect::Itself | Aspect::Sequence | Aspect::Rule(_) | Aspect::Cases => None,
    }
}

fn names(spellings: &[String]) -> Result<Vec<Name>> {
    spellings.iter().map(|spelling| Ok(Name::new(spelling)?)).collect()
}
