//! Proofs that a term is the code of a formula.
//!
//! Each distinct application of a predicate has a lemma, for any scope that gives its variables the
//! same indices. So has each ground term. The work is thus linear in the distinct nodes of the
//! code.

use hf_core::Tm;
use hf_core::parts::{Leaf, Part, View};
use hf_core::support::deep;
use rustc_hash::FxHashMap;

use super::syntax::Reading;
use super::{Converter, Need};
use crate::error::{Cause, Result};
use crate::machine::{Expr, Proof, Variables};
use crate::specification::Quotation;

const UNQUOTABLE: Cause = Cause::Fault("a quoted formula has no code");

/// The quoting of one formula, in one declaration.
struct Quoting {
    /// Whether the code of a name is a parameter, and not a numeral.
    keeps_names: bool,
    /// The scope of the declaration, and then that inside each enclosing quantifier.
    scopes: Vec<Expr>,
    /// `Bound S x k` or `Free S x c`, for a leaf in a scope. It begins with those of the outermost.
    places: FxHashMap<(Leaf, Expr), Proof>,
    codes: FxHashMap<(Part, Expr), Proof>,
}

impl Quoting {
    fn new(scope: Expr, keeps_names: bool) -> Self {
        Self {
            keeps_names,
            scopes: vec![scope],
            places: FxHashMap::default(),
            codes: FxHashMap::default(),
        }
    }

    fn scope(&self) -> Expr {
        self.scopes[self.scopes.len() - 1]
    }
}

impl Converter {
    /// The body that the specification leaves out. The parameters are in the arena.
    pub(super) fn hidden_body(&mut self, quotation: &Quotation) -> Result<Expr> {
        let mut reading = Reading::new(&quotation.names, self.machine.arena.arguments());
        self.translate(&mut reading, quotation.code)
    }

    /// The proof of `Code S A c`, as the specification states it in `goal`.
    pub(super) fn stated_code(&mut self, quotation: &Quotation, goal: Expr) -> Result<Proof> {
        let [scope, _, _] = self.parts(goal)?;
        let mut quoting = Quoting::new(scope, !Part::from(quotation.code).is_ground());
        for (n, &x) in quotation.names.iter().enumerate() {
            quoting.places.insert((Leaf::Name(x), scope), self.nth_name(scope, n)?);
        }
        self.code(&mut quoting, quotation.source)
    }

    /// `Free S x c`, for the nth entry of a scope that has only names.
    fn nth_name(&mut self, scope: Expr, n: usize) -> Result<Proof> {
        let [first, its_code, rest] = self.parts(scope)?;
        if n == 0 {
            return self.axiom("Free_here", &[first, rest, its_code], &[]);
        }
        let later = self.nth_name(rest, n - 1)?;
        let [_, x, code] = self.claimed(later)?;
        self.axiom("Free_after_Name", &[first, rest, x, code, its_code], &[later])
    }

    /// `Code S A c` or `TermCode S t c`, in the innermost scope.
    fn code(&mut self, quoting: &mut Quoting, part: Part) -> Result<Proof> {
        let key = (part, quoting.scope());
        if let Some(&known) = quoting.codes.get(&key) {
            return Ok(known);
        }
        let proof = deep(|| match part.view() {
            View::Pred(..) => self.code_by_lemma(quoting, part),
            View::Succ(_) | View::Pair(..) | View::Eats(..) if part.is_ground() => {
                self.code_by_lemma(quoting, part)
            }
            _ => self.code_by_parts(quoting, part),
        })?;
        quoting.codes.insert(key, proof);
        Ok(proof)
    }

    fn code_by_parts(&mut self, quoting: &mut Quoting, part: Part) -> Result<Proof> {
        let (axiom, parts): (_, &[Part]) = match part.view() {
            View::Zero => return self.axiom("TermCode_Zero", &[quoting.scope()], &[]),
            View::Succ(t) => ("TermCode_Eats", &[t, t]),
            View::Eats(t, u) => ("TermCode_Eats", &[t, u]),
            View::Mem(t, u) => ("Code_Mem", &[t, u]),
            View::Eq(t, u) => ("Code_Eq", &[t, u]),
            View::Or(a, b) => ("Code_Disj", &[a, b]),
            View::Neg(a) => ("Code_Neg", &[a]),
            View::Imp(a, b) => {
                let (a, b) = (self.code(quoting, a)?, self.code(quoting, b)?);
                let denial = self.combine("Code_Neg", &[a])?;
                return self.combine("Code_Disj", &[denial, b]);
            }
            View::Pair(t, u) => return self.code_of_pair(quoting, t, u),
            View::Ex(body) => return self.code_of_quantifier(quoting, body),
            View::Pred(..) => return self.code(quoting, part.definiens().ok_or(UNQUOTABLE)?),
            View::Leaf(leaf) => {
                let place = self.place(quoting, leaf, quoting.scopes.len() - 1)?;
                let axiom = if leaf.name().is_some() { "TermCode_Free" } else { "TermCode_Bound" };
                return self.axiom(axiom, &self.claimed::<3>(place)?, &[place]);
            }
        };
        let premises =
            parts.iter().map(|&part| self.code(quoting, part)).collect::<Result<Vec<_>>>()?;
        self.combine(axiom, &premises)
    }

    /// Applies an axiom whose arguments are the scope, the parts, and the codes of those.
    fn combine(&mut self, axiom: &'static str, premises: &[Proof]) -> Result<Proof> {
        let facts = premises
            .iter()
            .map(|&premise| self.claimed::<3>(premise))
            .collect::<Result<Vec<_>>>()?;
        let column = |n: usize| facts.iter().map(move |fact| fact[n]);
        self.axiom(
            axiom,
            &Vec::from_iter(column(0).take(1).chain(column(1)).chain(column(2))),
            premises,
        )
    }

    fn code_of_pair(&mut self, quoting: &mut Quoting, t: Part, u: Part) -> Result<Proof> {
        let (zero, t, u) =
            (self.code(quoting, Tm::ZERO.into())?, self.code(quoting, t)?, self.code(quoting, u)?);
        let mut doubleton = |first, second| {
            let singleton = self.combine("TermCode_Eats", &[zero, first])?;
            self.combine("TermCode_Eats", &[singleton, second])
        };
        let (both, single) = (doubleton(u, t)?, doubleton(t, t)?);
        doubleton(both, single)
    }

    fn code_of_quantifier(&mut self, quoting: &mut Quoting, body: Part) -> Result<Proof> {
        let (x, outer) = (self.machine.arena.variable(self.heights.binder(body)?), quoting.scope());
        quoting.scopes.push(self.machine.arena.term(self.vocabulary.term("Bind")?, &[x, outer]));
        let inside = self.code(quoting, body)?;
        quoting.scopes.pop();
        let [_, a, code] = self.claimed(inside)?;
        self.axiom("Code_Ex", &[x, outer, a, code], &[inside])
    }

    /// `Bound S x k` or `Free S x c`, where S is the scope inside `depth` quantifiers.
    fn place(&mut self, quoting: &mut Quoting, leaf: Leaf, depth: usize) -> Result<Proof> {
        let scope = quoting.scopes[depth];
        if let Some(&known) = quoting.places.get(&(leaf, scope)) {
            return Ok(known);
        }
        let [y, outer] = self.parts(scope)?;
        let (axiom, outside) = match leaf {
            Leaf::Index(0) => return self.axiom("Bound_here", &[y, outer], &[]),
            Leaf::Index(k) => ("Bound_later", Leaf::Index(k - 1)),
            Leaf::Name(_) => ("Free_after_Bind", leaf),
        };
        let earlier = self.place(quoting, outside, depth - 1)?;
        let [_, x, value] = self.claimed(earlier)?;
        let proof = self.axiom(axiom, &[y, outer, x, value], &[earlier])?;
        quoting.places.insert((leaf, scope), proof);
        Ok(proof)
    }

    /// The lemma's arguments are the scope, and for each leaf its variable and any parameter for
    /// its code.
    fn code_by_lemma(&mut self, quoting: &mut Quoting, part: Part) -> Result<Proof> {
        let leaves = part.leaves();
        let keeps_names = quoting.keeps_names && leaves.iter().any(|leaf| leaf.name().is_some());
        let lemma =
            self.lemma(Need::Code(part, keeps_names), |this| this.prove_code(part, keeps_names))?;
        let (mut args, mut premises) = (vec![quoting.scope()], Vec::new());
        for leaf in leaves {
            let place = self.place(quoting, leaf, quoting.scopes.len() - 1)?;
            let [_, x, code] = self.claimed(place)?;
            args.push(x);
            args.extend(leaf.name().filter(|_| keeps_names).map(|_| code));
            premises.push(place);
        }
        self.machine.apply(lemma, &args, &premises)
    }

    fn prove_code(&mut self, part: Part, keeps_names: bool) -> Result<Proof> {
        let scope = self.machine.arena.argument(self.symbols.scope, Variables::default());
        let mut quoting = Quoting::new(scope, keeps_names);
        // What the leaves stand for in the formula, and what the names stand for in its code.
        let (mut variables, mut parameters) = (Reading::default(), Reading::default());
        variables.open = vec![self.zero(); part.loose()];
        for leaf in part.leaves() {
            let x = self.any_term();
            let (judgement, value) = match leaf {
                Leaf::Index(k) => {
                    variables.open[part.loose() - 1 - k as usize] = x;
                    ("Bound", Tm::ordinal(k as usize))
                }
                Leaf::Name(name) => {
                    variables.names.insert(name, x);
                    parameters.names.extend(keeps_names.then(|| (name, self.any_term())));
                    ("Free", Part::from(Tm::var(name)).code(keeps_names).map_err(|_| UNQUOTABLE)?)
                }
            };
            let value = self.translate(&mut parameters, value)?;
            let hypothesis =
                self.machine.arena.term(self.vocabulary.term(judgement)?, &[scope, x, value]);
            quoting.places.insert((leaf, scope), self.machine.assume(hypothesis));
        }
        let proof = self.code_by_parts(&mut quoting, part)?;
        let code = part.code(keeps_names).map_err(|_| UNQUOTABLE)?;
        let (quoted, code) =
            (self.translate(&mut variables, part)?, self.translate(&mut parameters, code)?);
        self.restate(proof, &[scope, quoted, code])
    }
}
