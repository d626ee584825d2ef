//! What each step does: before any proof that is inside it, after that, or as the last of a block.

use std::collections::BTreeSet;

use hf_grammar::script::{self, Action, Claim, Formula, Label, Local, Principle, Reference, Step};

use super::run::out_of_step;
use super::{Cited, Run, Table, Value};
use crate::proof::{Cases, Citation, Cite, Proof};
use crate::syntax::{Fm, Name};
use crate::{Result, Thm};

/// The goal and the steps of the proof that is inside a step.
type Inner = Option<(Proof, &'static [Step])>;

impl Run {
    pub(super) fn begin(
        &mut self,
        action: &'static Action,
        table: &Table<'_>,
        cited: &Cited<'_>,
    ) -> Result<Inner> {
        let proof = &mut self.block.proof;
        match action {
            Action::Fix(variables) => {
                for Local { spelling, entry } in variables {
                    let x = self.block.proof.fix(spelling)?;
                    self.bind(table, *entry, Value::Name(x));
                }
            }
            Action::Assume(label, stated) => {
                let stated = stated.as_ref().map(|a| table.formula(a)).transpose()?;
                let fact = proof.assume(spelling(label), stated)?;
                self.label(table, label, fact);
            }
            Action::Let(name, value) => {
                let value = table.value(value)?;
                let mut names = BTreeSet::new();
                value.add_names(&mut names)?;
                proof.avoid(&names);
                self.bind(table, name.entry, value);
            }
            Action::Pass => {}
            Action::Witness(t) => proof.pseudo_witness(table.pseudo_term(t, t.root())?)?,
            Action::Unfold(all) => proof.unfold(&[&citations(all, table, cited)])?,
            Action::Using(all) => proof.using(&[&citations(all, table, cited)])?,
            Action::Simplify(all, within) => {
                proof.allow(*within);
                proof.simplify(&[&citations(all, table, cited)])?;
            }
            Action::Show(a) => proof.show(table.formula(a)?)?,
            Action::Chain(label) => {
                let fact = std::mem::take(&mut self.block.chain).join(proof, self.principles)?;
                self.block.proof.note(spelling(label), &fact);
                self.label(table, label, fact);
            }
            Action::Alternative(variables, a) => {
                let alternative = self.existential(table, variables, a)?;
                self.block.alternatives.push(alternative);
            }
            Action::Split(principle) => {
                self.block.cases = Some((self.split(principle, table, cited)?, 0));
            }
            _ => return self.open(action, table),
        }
        Ok(None)
    }

    /// Begins a step that has a proof inside it.
    fn open(&mut self, action: &'static Action, table: &Table<'_>) -> Result<Inner> {
        if let Action::Link(_, is_reversed, claim) = action {
            self.block.chain.state(table, &claim.formula, *is_reversed)?;
        }
        let (outer, goal) = (&self.block.proof, self.block.proof.goal());
        Ok(Some(match action {
            Action::Have(_, Claim { formula, binders, steps })
            | Action::Link(.., Claim { formula, binders, steps }) => {
                let proof = outer.nested(table.formula(formula)?);
                (if binders.is_empty() { proof } else { proof.spelt(binders) }, steps)
            }
            Action::Obtain(variables, _, Claim { formula, steps, .. }) => {
                let (claim, _) = self.existential(table, variables, formula)?;
                (self.block.proof.nested(claim), steps)
            }
            Action::Suffices(Claim { formula, steps, .. }) => {
                let mut proof = outer.nested(table.formula(formula)?.imp(goal));
                proof.assume(None, None)?;
                (proof, steps)
            }
            Action::Exhaust(steps) => {
                let all = self.block.alternatives.iter().rev().map(|&(a, _)| a);
                (outer.nested(all.reduce(|rest, a| a.or(rest)).ok_or_else(out_of_step)?), steps)
            }
            Action::Case(label, steps) => {
                let place = self.block.proved.len().checked_sub(1).ok_or_else(out_of_step)?;
                let (claim, variables) = self.block.alternatives[place].clone();
                let mut proof = outer.nested(claim.imp(goal));
                let (existence, names) =
                    (proof.suppose()?, Vec::from_iter(variables.iter().map(|x| x.1)));
                let fact = proof.obtain(spelling(label), &names, &existence)?;
                variables
                    .into_iter()
                    .for_each(|(entry, x)| self.bind(table, entry, Value::Name(x)));
                self.label(table, label, fact);
                (proof, steps)
            }
            Action::Named(name, variables, steps) => {
                let spellings = Vec::from_iter(variables.iter().map(|x| x.spelling.as_str()));
                let source = self.block.source()?;
                let (cases, in_hand) = self.cases()?;
                let Some((n, proof, names)) = cases.open_written(source, name, &spellings)? else {
                    return Ok(None);
                };
                *in_hand = n;
                self.name(table, variables, &names);
                (proof, steps)
            }
            Action::Rest(steps) => {
                let (cases, in_hand) = self.cases()?;
                let Some((n, proof)) = cases.open_next()? else { return Ok(None) };
                *in_hand = n;
                (proof, steps)
            }
            _ => return Err(out_of_step()),
        }))
    }

    /// Ends a step whose own proof has given `th`.
    pub(super) fn end(
        &mut self,
        action: &'static Action,
        table: &Table<'_>,
        th: Thm,
    ) -> Result<()> {
        match action {
            Action::Have(label, _) => {
                self.block.proof.note(spelling(label), &th);
                self.label(table, label, th);
            }
            Action::Obtain(variables, label, _) => {
                let names = self.choose(table)?;
                let fact = self.block.proof.obtain(spelling(label), &names, &th)?;
                self.name(table, variables, &names);
                self.label(table, label, fact);
            }
            Action::Suffices(_) => self.block.proof.suffices(&th)?,
            Action::Link(previous, ..) => {
                let end = self.block.chain.prove(th)?;
                self.bind(table, *previous, Value::Term(end));
            }
            Action::Exhaust(_) | Action::Case(..) => self.block.proved.push(th),
            _ => self.cases().map(|(cases, in_hand)| cases.close(*in_hand, th))?,
        }
        Ok(())
    }

    /// Does the last step of a block.
    pub(super) fn conclude(
        &mut self,
        action: &'static Action,
        table: &Table<'_>,
        cited: &Cited<'_>,
    ) -> Result<Thm> {
        let proof = &mut self.block.proof;
        match action {
            Action::Method(entry, name, all, within) => {
                let method = proof.check(table.get(*entry).and_then(|it| it.method()))?;
                let texts = [name].into_iter().chain(all.iter().map(|it| &it.text));
                let all =
                    Vec::from_iter(all.iter().map(|written| Written { written, table, cited }));
                let all = Vec::from_iter(all.iter().map(|it| it as &dyn Cite));
                proof.allow(*within);
                proof.by_method(method, &all, &Vec::from_iter(texts.map(String::as_str)))
            }
            Action::Hole(note) => proof.by_hole(note),
            Action::Conclude => match (proof.facts().next_back(), self.principles.conclusion) {
                (Some(fact), _) if fact.concl() == proof.goal() => proof.finish(Ok(fact.clone())),
                (_, (method, name)) => proof.by_method(method, &[], &[name]),
            },
            Action::Join => {
                let (exhaustive, cases) =
                    self.block.proved.split_first().ok_or_else(out_of_step)?;
                proof.join(exhaustive, cases)
            }
            Action::Gather => self.block.cases.take().ok_or_else(out_of_step)?.0.finish_written(),
            _ => Err(out_of_step()),
        }
    }

    fn label(&mut self, table: &Table<'_>, label: &Label, fact: Thm) {
        if let Some(label) = label {
            self.bind(table, label.entry, Value::Fact(fact));
        }
    }

    fn name(&mut self, table: &Table<'_>, variables: &[Local], names: &[Name]) {
        for (variable, &x) in variables.iter().zip(names) {
            self.bind(table, variable.entry, Value::Name(x));
        }
    }

    /// `Ex variables… claim`, and the entry and the name of each. They are not yet in scope.
    fn existential(
        &mut self,
        table: &Table<'_>,
        variables: &[Local],
        claim: &Formula,
    ) -> Result<(Fm, Vec<(usize, Name)>)> {
        let named = Vec::from_iter(variables.iter().map(|x| x.entry).zip(self.choose(table)?));
        Ok((named.iter().rfold(table.formula(claim)?, |body, &(_, x)| Fm::ex(x, body)), named))
    }

    fn cases(&mut self) -> Result<&mut (Cases, usize)> {
        self.block.cases.as_mut().ok_or_else(out_of_step)
    }

    fn split(&self, principle: &Principle, table: &Table<'_>, cited: &Cited<'_>) -> Result<Cases> {
        let (proof, principles) = (&self.block.proof, self.principles);
        let name = |x: &Reference| table.resolve(x)?.name();
        let names = |all: &[Reference]| all.iter().map(name).collect::<Result<Vec<_>>>();
        let (induction, subject, generalised) = match principle {
            Principle::Sets(x, others) => (principles.sets, x, others),
            Principle::Membership(x, others) => (principles.membership, x, others),
            Principle::Ordinals(x, others) => (principles.ordinals, x, others),
            Principle::Rules(on, others) => {
                return (principles.rules)(proof, &entry(*on, table, cited), &names(others)?);
            }
            Principle::Inversion(on) => {
                return (principles.inversion)(proof, &entry(*on, table, cited));
            }
        };
        induction(proof, name(subject)?, &names(generalised)?)
    }
}

fn spelling(label: &'static Label) -> Option<&'static str> {
    label.as_ref().map(|label| label.spelling.as_str())
}

/// What is in an entry, for a step that cites it.
fn entry(entry: usize, table: &Table<'_>, cited: &Cited<'_>) -> Result<Vec<Citation>> {
    match cited.iter().find(|given| given.0 == entry) {
        Some(&(_, given)) => Citation::all(&[given]),
        None => Citation::all(&[&table.get(entry)]),
    }
}

fn citations(
    all: &[script::Citation],
    table: &Table<'_>,
    cited: &Cited<'_>,
) -> Result<Vec<Citation>> {
    Citation::all(&[&Vec::from_iter(all.iter().map(|written| Written { written, table, cited }))])
}

/// A citation of a step. What it cites is derived only when the step needs it.
struct Written<'a, 'v> {
    written: &'a script::Citation,
    table: &'a Table<'v>,
    cited: &'a Cited<'a>,
}

impl Cite for Written<'_, '_> {
    fn cite(&self, citations: &mut Vec<Citation>) -> Result<()> {
        let Self { written, table, cited } = self;
        let whole = entry(written.entry, table, cited)?;
        if written.values.is_empty() {
            return whole.cite(citations);
        }
        let mut values = Vec::new();
        for (x, t) in &written.values {
            values.push((x.as_str(), table.pseudo_term(t, t.root())?));
        }
        Citation::pseudo_instance(&whole, &values).cite(citations)
    }
}
