//! Inductive predicates, in the paper's sequence form (§3.2, §4.2).
//!
//! [`inductive!`](macro@crate::inductive) builds an [`Inductive`]. Nothing is assumed: the
//! predicate is an abbreviation, and its rules are derived.

mod cases;
mod closure;
mod collection;
pub(crate) mod form;
mod induction;
mod introduction;
mod rule;
pub(crate) mod tactics;

use hf_core::support::Once;
use hf_core::{Definition, Fm, Lemma, Name, Result, registry};

use closure::Closure;
use form::Form;
use induction::Unfolding;
use rule::{Premise, Rule};
#[doc(hidden)]
pub use rule::{WrittenRule, stand_in};
pub use tactics::{invert, unique};

/// The rules of an inductive predicate, as data.
#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Specification {
    pub name: &'static str,
    /// What the rules have in place of the predicate.
    pub stand_in: Definition,
    pub args: Vec<Name>,
    pub params: Vec<Name>,
    pub sequence: &'static str,
    pub sequence_args: Vec<Name>,
    pub rules: Vec<WrittenRule>,
}

/// An inductive predicate, and what follows from its rules.
#[derive(Debug)]
pub struct Inductive {
    specification: Specification,
    rules: Vec<Rule>,
    form: Form,
    closure: Once<Closure>,
    unfolding: Once<Unfolding>,
    /// Each rule in its plain form, and as it is written.
    introductions: Vec<[Once<Lemma>; 2]>,
    cases: Once<Lemma>,
}

impl Inductive {
    #[doc(hidden)]
    pub fn new(specification: Specification) -> Result<&'static Self> {
        let rules = Rule::all(&specification)?;
        rules.iter().try_for_each(|rule| rule.check(&specification))?;
        Self::of_rules(specification, rules)
    }

    /// As [`new`](Self::new), where a condition need not be Σ. The predicate is Σ if they all are.
    pub(crate) fn with_any_conditions(specification: Specification) -> Result<&'static Self> {
        let rules = Rule::all(&specification)?;
        Self::of_rules(specification, rules)
    }

    fn of_rules(specification: Specification, rules: Vec<Rule>) -> Result<&'static Self> {
        let inductive = &*Box::leak(Box::new(Self {
            form: Form::new(&specification, &rules)?,
            closure: Once::new(),
            unfolding: Once::new(),
            introductions: rules.iter().map(|_| Default::default()).collect(),
            cases: Once::new(),
            specification,
            rules,
        }));
        registry::set_origin(inductive.predicate(), inductive);
        Ok(inductive)
    }

    /// The rules behind `predicate`, if `inductive!` defined it.
    pub fn of(predicate: Definition) -> Option<&'static Self> {
        registry::origin(predicate)
    }

    /// The predicate: some sequence ends with these arguments.
    pub fn predicate(&self) -> Definition {
        self.form.predicate
    }

    /// Its sequence form.
    pub fn sequence(&self) -> Definition {
        self.form.sequence
    }

    /// The introduction rules, in order.
    pub fn rules(&self) -> impl Iterator<Item = Result<&Lemma>> {
        (0..self.introductions.len()).map(|n| self.rule(n))
    }

    /// The same with no pseudo-term in their conclusions, which is how a search can run them.
    pub(crate) fn plain_rules(&self) -> impl Iterator<Item = Result<&Lemma>> {
        (0..self.rules.len()).map(|n| self.plain_rule(n))
    }

    /// A premise or conclusion, with the predicate for its stand-in.
    fn stated(&self, a: Fm) -> Result<Fm> {
        self.form.filled(a, self.form.holds(&self.form.entry))
    }
}
