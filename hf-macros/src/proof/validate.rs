//! Facts and variables that are used after their block has ended.
//!
//! The compiler would refuse these too, but could only say that it cannot find them.

use proc_macro2::Ident;
use quote::ToTokens;
use syn::ext::IdentExt;

use super::{Citation, Cited, Ending, Justification, Principle, Step};
use crate::errors::Errors;
use crate::notation::{Notation, Place};
use crate::sequent::{Labelled, Sequent};
use crate::tokens::words;

impl Justification {
    /// Checks the proof of a `theorem!`, where no Rust variable from outside is in scope.
    pub fn validate(&self, statement: &Sequent) -> syn::Result<()> {
        let mut scopes = Scopes::default();
        let variables = statement.formulas().flat_map(|formula| &formula.free);
        scopes.open.extend(variables.map(|found| (found.word.clone(), Kind::Rust)));
        scopes.declare(statement.hyps.iter().flat_map(|hyp| &hyp.label), Kind::Fact);
        scopes.justification(self);
        scopes.errors.finish()
    }
}

#[derive(Clone, Copy)]
enum Kind {
    Eigenvariable,
    Fact,
    /// Left to the compiler.
    Rust,
}

#[derive(Default)]
struct Scopes {
    open: Vec<(String, Kind)>,
    ended: Vec<(String, Kind)>,
    errors: Errors,
}

impl Scopes {
    fn declare<'a>(&mut self, idents: impl IntoIterator<Item = &'a Ident>, kind: Kind) {
        self.open.extend(idents.into_iter().map(|x| (x.to_string(), kind)));
    }

    fn within(&mut self, variables: &[Ident], inside: impl FnOnce(&mut Self)) {
        let outer = self.open.len();
        self.declare(variables, Kind::Eigenvariable);
        inside(self);
        self.ended.extend(self.open.drain(outer..));
    }

    fn mention(&mut self, word: &str, place: &Place) {
        let find = |all: &[(String, Kind)]| all.iter().rfind(|x| x.0 == word).map(|x| x.1);
        let message = match (find(&self.open), find(&self.ended)) {
            (None, Some(Kind::Eigenvariable)) => format!(
                "the variable `{word}` escapes the block that introduced it: \
                 `obtain` it before that block, or quantify it here"
            ),
            (None, Some(Kind::Fact)) => format!(
                "the fact `{word}` holds only in the block that states it: \
                 state it before that block, or move this step inside"
            ),
            _ => return,
        };
        self.errors.push(place.error(message));
    }

    fn notation(&mut self, notation: &Notation) {
        for found in notation.free.iter().filter(|found| found.is_variable()) {
            self.mention(&found.word, &found.place);
        }
    }

    fn claim(&mut self, Labelled { label, formula }: &Labelled) {
        self.notation(formula);
        self.declare(label, Kind::Fact);
    }

    fn value(&mut self, value: &syn::Expr) {
        if let syn::Expr::Path(value) = value
            && let Some(x) = value.path.get_ident()
        {
            self.mention(&x.unraw().to_string(), &x.span().into());
        }
    }

    fn citations(&mut self, citations: &[Citation]) {
        for citation in citations {
            match &citation.cited {
                Cited::Value(value) => self.value(value),
                Cited::Instance(_, values) => values.iter().for_each(|(_, t)| self.notation(t)),
            }
        }
    }

    fn justification(&mut self, justification: &Justification) {
        match justification {
            Justification::Method(_, _, citations, _) => self.citations(citations),
            Justification::Rust(..) | Justification::Hole(..) => {}
            Justification::Block(steps, ending) => self.within(&[], |scopes| {
                steps.iter().for_each(|(_, step)| scopes.step(step));
                scopes.ending(ending);
            }),
        }
    }

    fn step(&mut self, step: &Step) {
        match step {
            Step::Fix(variables) => self.declare(variables, Kind::Eigenvariable),
            Step::Assume(assumptions) => {
                for (label, stated) in assumptions {
                    stated.iter().for_each(|stated| self.notation(stated));
                    self.declare(label, Kind::Fact);
                }
            }
            Step::Have(claim, proof) => {
                self.justification(proof);
                self.claim(claim);
            }
            Step::HaveRust(label, _) => self.declare([label], Kind::Fact),
            Step::Obtain(variables, claim, proof) => {
                self.justification(proof);
                self.declare(variables, Kind::Eigenvariable);
                self.claim(claim);
            }
            Step::Suffices(claim, proof) => {
                self.notation(claim);
                self.justification(proof);
            }
            Step::Witness(terms) => terms.iter().for_each(|t| self.notation(t)),
            Step::Cite(_, citations, _) => self.citations(citations),
            Step::Let(statement) => {
                let words = words(statement.to_token_stream());
                self.open.extend(words.into_iter().map(|word| (word, Kind::Rust)));
            }
        }
    }

    fn ending(&mut self, ending: &Ending) {
        match ending {
            Ending::Show(restated, proof) => {
                restated.iter().for_each(|restated| self.notation(restated));
                self.justification(proof);
            }
            Ending::Cases(_, exhaustive, cases) => {
                self.justification(exhaustive);
                for (variables, claim, proof) in cases {
                    self.within(variables, |scopes| {
                        scopes.claim(claim);
                        scopes.justification(proof);
                    });
                }
            }
            Ending::Split(_, principle, cases, rest) => {
                if let Principle::Rules(on, _) | Principle::Inversion(on) = principle {
                    self.value(on);
                }
                for case in cases {
                    self.within(&case.variables, |scopes| {
                        scopes.justification(&case.justification)
                    });
                }
                rest.iter().for_each(|rest| self.justification(rest));
            }
        }
    }
}
