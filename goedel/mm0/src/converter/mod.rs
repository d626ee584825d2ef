//! Proving a specification from the kernel's derivations.
//!
//! The proof uses only the primitive connectives, so that each formula has one shape. A term may
//! have several, such as a pair and the definition for it. The machine reconciles those where they
//! meet.
//!
//! - A quantifier binds `vk`, where k is one more than the greatest in its body. So formulas that differ only in
//!   bound names have one expression.
//! - MM0 shares expressions only within a declaration, or through a definition. So each ground term is a local
//!   definition, which is unfolded where a lemma looks inside it. So is each deep term.
//! - The premise of a substitution or of `Exists` is a local theorem, and so is any line that is used twice. What
//!   is left is cut into trees of a few hundred lines.
//! - Within a tree, the hypotheses are one disjunct beside each conclusion.

mod context;
mod lines;
mod logic;
mod plan;
mod quotation;
mod substitution;
mod syntax;

use std::mem;

use hf_core::parts::Part;
use hf_core::support::deep;
use hf_core::{Definition, Thm, Tm};
use rustc_hash::FxHashMap;

use self::lines::Lemma;
use self::syntax::Symbols;
use crate::error::{Cause, Result};
use crate::heights::Heights;
use crate::machine::{Expr, File, Machine, Proof, TermId, ThmId, Visibility};
use crate::specification::parser::{Declaration, Tokens, Vocabulary};
use crate::specification::{CALCULUS, Entry, Meaning, Specification, Theorem};

const OUT_OF_ORDER: Cause = Cause::Fault("the specification has an unexpected declaration");

/// A lemma that is proved when it is first needed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Need {
    /// An axiom with its connectives unfolded, or a derived rule.
    Rule(&'static str),
    /// An axiom with free variables, for any terms in their place.
    ForTerms(&'static str),
    /// That substitution goes inside a constructor or a definition.
    Congruence(TermId),
    Unfolding(Definition),
    Folding(Definition),
    /// The code of a predicate or a ground term, and whether that keeps its names.
    Code(Part, bool),
}

struct Converter {
    machine: Machine,
    vocabulary: Vocabulary,
    symbols: Symbols,
    heights: Heights,
    predicates: FxHashMap<Definition, TermId>,
    /// A definition for each deep term, and for each ground one, since declarations share nothing
    /// else.
    shorthands: FxHashMap<Part, TermId>,
    needed: FxHashMap<Need, ThmId>,
    /// The lines of the derivations that are theorems of their own, by their ids.
    lemmas: FxHashMap<usize, Lemma>,
}

pub fn prove(specification: &Specification<'_>) -> Result<File> {
    let mut converter = Converter::new()?;
    specification.definitions.iter().try_for_each(|entry| converter.define(entry))?;
    let plan = plan::Plan::new(specification.theorems.iter().map(|theorem| theorem.derivation));
    for (theorem, cuts) in specification.theorems.iter().zip(plan.cuts) {
        converter.add_theorem(theorem, &cuts).map_err(|error| error.in_theorem(theorem.name))?;
    }
    Ok(converter.machine.file)
}

impl Converter {
    /// Declares the calculus.
    fn new() -> Result<Self> {
        let (mut machine, mut vocabulary) = (Machine::default(), Vocabulary::default());
        let (mut tokens, mut needed) = (Tokens::new(CALCULUS), FxHashMap::default());
        while let Some((name, declaration)) = vocabulary.read(&mut tokens, &mut machine)? {
            let term = match declaration {
                Declaration::Constructor(sort) => machine.add_constructor(sort)?,
                Declaration::Definition(Some(body)) => {
                    machine.add_definition(Visibility::Public, body)?
                }
                Declaration::Axiom(conclusion) => {
                    needed.insert(
                        Need::Rule(name),
                        add_axiom(&mut machine, &vocabulary, conclusion)?,
                    );
                    continue;
                }
                _ => return Err(OUT_OF_ORDER.into()),
            };
            vocabulary.terms.insert(name.into(), term);
        }
        let (symbols, (heights, predicates, lemmas)) =
            (Symbols::new(&vocabulary)?, Default::default());
        let shorthands = FxHashMap::from_iter([(Tm::ZERO.into(), symbols.zero)]);
        Ok(Self { machine, vocabulary, symbols, heights, predicates, shorthands, needed, lemmas })
    }

    fn define(&mut self, entry: &Entry) -> Result<()> {
        let mut tokens = Tokens::new(&entry.text);
        let (name, declaration) = self.read(&mut tokens)?;
        let body = match (declaration, &entry.meaning) {
            (Declaration::Definition(Some(body)), _) => body,
            (Declaration::Definition(None), Meaning::Quotation(quotation)) => {
                self.hidden_body(quotation)?
            }
            _ => return Err(OUT_OF_ORDER.into()),
        };
        let term = self.machine.add_definition(Visibility::Public, body)?;
        self.vocabulary.terms.insert(name.into(), term);
        match &entry.meaning {
            Meaning::Abbreviation => {}
            Meaning::Predicate(p) => drop(self.predicates.insert(*p, term)),
            Meaning::Quotation(quotation) => {
                let goal = self.read_theorem(&mut tokens)?;
                let proof = self.stated_code(quotation, goal)?;
                self.publish(proof, goal)?;
            }
        }
        Ok(())
    }

    fn add_theorem(&mut self, theorem: &Theorem<'_>, cuts: &[&Thm]) -> Result<()> {
        cuts.iter().try_for_each(|line| self.cut(line))?;
        let goal = self.read_theorem(&mut Tokens::new(&theorem.text))?;
        let proof = self.stated_theorem(theorem)?;
        self.publish(proof, goal)
    }

    fn read_theorem(&mut self, tokens: &mut Tokens<'_>) -> Result<Expr> {
        let (_, Declaration::Theorem(goal)) = self.read(tokens)? else {
            return Err(OUT_OF_ORDER.into());
        };
        Ok(goal)
    }

    fn read<'a>(&mut self, tokens: &mut Tokens<'a>) -> Result<(&'a str, Declaration)> {
        Ok(self.vocabulary.read(tokens, &mut self.machine)?.ok_or(OUT_OF_ORDER)?)
    }

    fn publish(&mut self, proof: Proof, goal: Expr) -> Result<()> {
        let proof = self.machine.convert(proof, goal)?;
        self.machine.add_theorem(Visibility::Public, proof).map(drop)
    }

    /// Runs `work` on a declaration of its own, and then goes back to the current one.
    fn apart<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let current = Box::new(mem::take(&mut self.machine.arena));
        let result = deep(|| work(self));
        self.machine.arena = *current;
        result
    }

    /// The lemma for `need`. The first time, `prove` gives its proof.
    fn lemma(
        &mut self,
        need: Need,
        prove: impl FnOnce(&mut Self) -> Result<Proof>,
    ) -> Result<ThmId> {
        if let Some(&known) = self.needed.get(&need) {
            return Ok(known);
        }
        let lemma = self.apart(|this| {
            let proof = prove(this)?;
            this.machine.add_theorem(Visibility::Local, proof)
        })?;
        self.needed.insert(need, lemma);
        Ok(lemma)
    }

    fn axiom(&mut self, name: &'static str, args: &[Expr], premises: &[Proof]) -> Result<Proof> {
        let axiom =
            self.needed.get(&Need::Rule(name)).ok_or(Cause::Fault("an axiom is missing"))?;
        self.machine.apply(*axiom, args, premises)
    }

    /// The arguments of the fact or the connective that `proof` proves.
    fn claimed<const N: usize>(&self, proof: Proof) -> Result<[Expr; N]> {
        self.parts(self.machine.claim(proof))
    }

    fn parts<const N: usize>(&self, e: Expr) -> Result<[Expr; N]> {
        Ok(self
            .machine
            .arena
            .args(e)
            .try_into()
            .map_err(|_| Cause::Fault("a formula has an unexpected form"))?)
    }
}

/// Adds the axiom that is in the arena, and gives a lemma that says the same with primitive
/// connectives.
fn add_axiom(machine: &mut Machine, vocabulary: &Vocabulary, conclusion: Expr) -> Result<ThmId> {
    let (axiom, connectives) = (machine.add_axiom(conclusion)?, syntax::connectives(vocabulary)?);
    let mut premises = Vec::new();
    for hypothesis in mem::take(&mut machine.arena.hypotheses) {
        let primitive = machine.expand(hypothesis, &connectives);
        premises.push(machine.assume(primitive));
    }
    let proof = machine.apply(axiom, &Vec::from_iter(machine.arena.parameters()), &premises)?;
    let primitive = machine.expand(conclusion, &connectives);
    let proof = machine.convert(proof, primitive)?;
    machine.add_theorem(Visibility::Local, proof)
}
