//! Running a proof, with a stack of the blocks that are open.
//!
//! The steps that have no Rust are done by [`advance`](Run::advance) and [`finish`](Run::finish).
//! Rust code has variables of its own, which later steps may use, so a macro leaves it in place and
//! has it hand over each result. A block with Rust in it is between [`enter`](Run::enter) and
//! [`leave`](Run::leave), as every block is.

use hf_grammar::script::{self, Action, Step};

use super::chain::Chain;
use super::{Link, Table, Value};
use crate::place::Setting;
use crate::proof::{Cases, Cite, Method, Proof, Sequent};
use crate::support::deep;
use crate::syntax::{Fm, Name};
use crate::{Error, Result, Thm};

/// What Rust gives a step to cite, by entry. It is borrowed only for that step.
pub type Cited<'a> = [(usize, &'a dyn Cite)];

/// Splits a goal by induction on a variable, with some others generalised.
pub type Induction = fn(&Proof, Name, &[Name]) -> Result<Cases>;

/// The steps that need a theory of sets.
pub struct Principles {
    /// `induct x on sets`.
    pub sets: Induction,
    /// `induct x on membership`.
    pub membership: Induction,
    /// `induct x on ordinals`.
    pub ordinals: Induction,
    /// `induct on P`.
    pub rules: fn(&Proof, &dyn Cite, &[Name]) -> Result<Cases>,
    /// `cases on P`.
    pub inversion: fn(&Proof, &dyn Cite) -> Result<Cases>,
    /// What two lines of `calc` give, where the second begins as the first ends.
    pub transitivity: fn(&Proof, &Link, &Link) -> Result<Link>,
    /// What gives a goal from a `calc` that does not just state it, and the name of that method.
    pub conclusion: (Method, &'static str),
}

/// A proof that is under way.
pub struct Run {
    pub(super) principles: &'static Principles,
    /// The innermost block.
    pub(super) block: Block,
    outer: Vec<Block>,
    /// The variables, facts and names that are in scope, by entry, newest last.
    locals: Vec<(usize, Value<'static>)>,
}

/// A goal, the steps that are left for it, and what earlier ones have gathered for those.
pub(super) struct Block {
    pub proof: Proof,
    steps: &'static [Step],
    /// How many locals there were before it.
    outer_locals: usize,
    /// The variables of the present step, once they are chosen.
    pub chosen: Option<Vec<Name>>,
    /// The lines of a `calc`.
    pub chain: Chain,
    /// What each case of `cases` says, with its variables.
    pub alternatives: Vec<(Fm, Vec<(usize, Name)>)>,
    /// That one of those holds, and then that each implies the goal.
    pub proved: Vec<Thm>,
    /// The cases of an induction, and the number of the one in hand.
    pub cases: Option<(Cases, usize)>,
}

impl Run {
    /// The start of a proof of `statement`. A report can go past the failures of a theorem's.
    pub fn new(
        script: &'static script::Proof,
        statement: &Sequent,
        is_of_theorem: bool,
        setting: Option<&'static Setting>,
        principles: &'static Principles,
    ) -> Self {
        let labels =
            script.labels.iter().map(|label| label.as_ref().map(|it| it.spelling.as_str()));
        let start = if is_of_theorem { Proof::of_theorem } else { Proof::of };
        let mut proof = start(statement, &Vec::from_iter(labels)).spelt(&script.binders);
        proof.setting = setting;
        let fact = |(label, &hyp): (&script::Label, _)| {
            Some((label.as_ref()?.entry, Value::Fact(Thm::assume(hyp))))
        };
        let locals = script.labels.iter().zip(&statement.hyps).filter_map(fact).collect();
        Self { principles, block: Block::new(proof, &script.steps, 0), outer: Vec::new(), locals }
    }

    /// A table that has all that is in scope.
    pub fn table<'a>(&self) -> Table<'a> {
        let table = Table::new();
        self.locals.iter().for_each(|(entry, value)| table.set(*entry, value.clone()));
        table
    }

    /// Does the whole proof, which has no Rust, with what is in the table.
    pub fn all(mut self, table: &Table<'_>) -> Result<Thm> {
        self.locals.iter().for_each(|(entry, value)| table.set(*entry, value.clone()));
        self.finish(table, &[])
    }

    /// Does so many steps, of which none is the last of its block.
    pub fn advance(&mut self, count: usize, table: &Table<'_>, cited: &Cited<'_>) -> Result<()> {
        for _ in 0..count {
            while self.enter(table, cited)? {
                let proved = deep(|| self.finish(table, cited));
                if !self.close(table, proved)? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Does all that are left, and gives the theorem of the block.
    pub fn finish(&mut self, table: &Table<'_>, cited: &Cited<'_>) -> Result<Thm> {
        self.advance(self.block.steps.len().saturating_sub(1), table, cited)?;
        self.conclude(self.action()?, table, cited)
    }

    /// Begins the next step. If it has a proof to run, that is now the innermost block, and this
    /// gives true. Otherwise the step is done.
    pub fn enter(&mut self, table: &Table<'_>, cited: &Cited<'_>) -> Result<bool> {
        let outer_locals = self.locals.len();
        let begun = self.begin(self.action()?, table, cited);
        match self.block.proof.check(begun)? {
            Some((proof, steps)) => {
                let inner = Block::new(proof, steps, outer_locals);
                self.outer.push(std::mem::replace(&mut self.block, inner));
                Ok(true)
            }
            None => {
                self.block.go_on();
                Ok(false)
            }
        }
    }

    /// Ends the innermost block with what its steps gave.
    pub fn leave(&mut self, proved: Result<Thm>) -> Result<()> {
        self.close(&Table::new(), proved).map(drop)
    }

    /// The same. This gives true if the step is for several cases, and so must be entered again.
    fn close(&mut self, table: &Table<'_>, proved: Result<Thm>) -> Result<bool> {
        let outer = self.outer.pop().ok_or_else(out_of_step)?;
        let inner = std::mem::replace(&mut self.block, outer);
        self.locals.truncate(inner.outer_locals);
        let action = self.action()?;
        let ended = self.end(action, table, inner.proof.recover(proved)?);
        self.block.proof.check(ended)?;
        let is_repeated = matches!(action, Action::Rest(_));
        if !is_repeated {
            self.block.go_on();
        }
        Ok(is_repeated)
    }

    fn action(&self) -> Result<&'static Action> {
        Ok(&self.block.steps.first().ok_or_else(out_of_step)?.action)
    }

    /// Brings a value into scope.
    pub(super) fn bind(&mut self, table: &Table<'_>, entry: usize, value: Value<'static>) {
        table.set(entry, value.clone());
        self.locals.push((entry, value));
    }
}

/// # For Rust code
impl Run {
    /// The variables that the next step obtains, which its claim may have.
    pub fn choose(&mut self, table: &Table<'_>) -> Result<Vec<Name>> {
        let variables = match self.action()? {
            Action::Obtain(variables, ..) | Action::Alternative(variables, _) => variables,
            _ => return Err(out_of_step()),
        };
        let Block { proof, chosen, .. } = &mut self.block;
        let new = || variables.iter().map(|x| proof.variable(&x.spelling)).collect();
        let names: Vec<Name> = chosen.take().map_or_else(new, Ok)?;
        variables.iter().zip(&names).for_each(|(it, &x)| table.set(it.entry, Value::Name(x)));
        Ok(chosen.insert(names).clone())
    }

    /// The variable, or what `let` has named, in this entry.
    pub fn local<T: std::any::Any + Clone>(&self, entry: usize) -> Result<T> {
        self.block.proof.check(self.find(entry)?.parameter())
    }

    /// The fact in this entry.
    pub fn fact(&self, entry: usize) -> Result<Thm> {
        if let Value::Fact(th) = self.find(entry)? { Ok(th.clone()) } else { Err(out_of_step()) }
    }

    fn find(&self, entry: usize) -> Result<&Value<'static>> {
        self.locals
            .iter()
            .rfind(|local| local.0 == entry)
            .map(|local| &local.1)
            .ok_or_else(out_of_step)
    }

    /// `have label = rust`, where that has given `fact`.
    pub fn note(&mut self, fact: Result<Thm>) -> Result<()> {
        let Action::Note(label) = self.action()? else { return Err(out_of_step()) };
        let fact = self.block.proof.check(fact)?;
        self.block.proof.note(Some(&label.spelling), &fact);
        self.locals.push((label.entry, Value::Fact(fact)));
        self.block.go_on();
        Ok(())
    }

    /// `by { code }`.
    pub fn by_code(&mut self, code: impl FnOnce() -> Result<Thm>) -> Result<Thm> {
        let mut code = Some(code);
        self.by_erased_code(&mut || code.take().ok_or_else(out_of_step)?())
    }

    fn by_erased_code(&mut self, code: &mut dyn FnMut() -> Result<Thm>) -> Result<Thm> {
        let Action::Code(within) = self.action()? else { return Err(out_of_step()) };
        self.block.proof.allow(*within);
        self.block.proof.by_code(code)
    }
}

impl Block {
    fn new(mut proof: Proof, steps: &'static [Step], outer_locals: usize) -> Self {
        if let Some(first) = steps.first() {
            proof.reach((&first.source).into());
        }
        let (chosen, chain, alternatives, proved, cases) = Default::default();
        Self { proof, steps, outer_locals, chosen, chain, alternatives, proved, cases }
    }

    fn go_on(&mut self) {
        (self.steps, self.chosen) = (self.steps.get(1..).unwrap_or_default(), None);
        if let Some(next) = self.steps.first() {
            self.proof.reach((&next.source).into());
        }
    }

    /// Where the present step is.
    pub fn source(&self) -> Result<crate::proof::Source> {
        Ok((&self.steps.first().ok_or_else(out_of_step)?.source).into())
    }
}

/// The parser gives only scripts whose steps fit together, and a macro's code follows its script.
pub(super) fn out_of_step() -> Error {
    Error::Refused("this step does not belong here".into())
}
