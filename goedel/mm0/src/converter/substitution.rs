//! Proofs that one expression is another with a term for a variable.

use hf_core::support::deep;
use rustc_hash::FxHashMap;

use super::lines::EIGENVARIABLE;
use super::syntax::connectives;
use super::{Converter, Need};
use crate::error::{Cause, Result};
use crate::machine::{Expr, Head, Proof, TermId, ThmId, Variables};

/// `x ::= t`, and the proof for each expression so far.
struct Substitution {
    x: Expr,
    t: Expr,
    known: FxHashMap<Expr, Proof>,
}

impl Converter {
    /// `e(x ::= t)`, and the proof that it is. No quantifier in `e` may bind x or a variable of t.
    pub(super) fn substitute(&mut self, x: Expr, t: Expr, e: Expr) -> Result<(Expr, Proof)> {
        self.substituted(&mut Substitution { x, t, known: FxHashMap::default() }, e)
    }

    fn substituted(&mut self, substitution: &mut Substitution, e: Expr) -> Result<(Expr, Proof)> {
        let proof = match substitution.known.get(&e) {
            Some(&known) => known,
            None => deep(|| self.prove_substitution(substitution, e))?,
        };
        substitution.known.insert(e, proof);
        let [.., result] = self.claimed::<4>(proof)?;
        Ok((result, proof))
    }

    fn prove_substitution(&mut self, substitution: &mut Substitution, e: Expr) -> Result<Proof> {
        let (&Substitution { x, t, .. }, arena) = (&*substitution, &self.machine.arena);
        let may_occur = arena.variables(x).iter().any(|x| arena.variables(e).contains(x));
        match arena.head(e) {
            _ if e == x => self.axiom("TermSubst_same", &[x, t], &[]),
            Head::Term(head) if may_occur && head == self.symbols.ex => {
                let [y, body] = self.parts(e)?;
                let (result, proof) = self.substituted(substitution, body)?;
                self.axiom("Subst_Ex", &[x, y, t, body, result], &[proof])
            }
            Head::Term(head) if may_occur => {
                let parts = arena.args(e).to_vec();
                let each = parts.iter().map(|&part| self.substituted(substitution, part));
                let (results, proofs): (Vec<_>, Vec<_>) = each.collect::<Result<_>>()?;
                let congruence = self.congruence(head)?;
                self.machine.apply(congruence, &[vec![x, t], parts, results].concat(), &proofs)
            }
            _ if self.machine.sort(e) == self.symbols.term => {
                self.axiom("TermSubst_absent", &[x, t, e], &[])
            }
            _ => self.axiom("Subst_absent", &[x, t, e], &[]),
        }
    }

    /// That substitution in the arguments of `head` is substitution in the whole.
    fn congruence(&mut self, head: TermId) -> Result<ThmId> {
        let symbols = self.symbols;
        let axioms = [
            (symbols.eats, "TermSubst_Eats"),
            (symbols.mem, "Subst_Mem"),
            (symbols.eq, "Subst_Eq"),
            (symbols.or, "Subst_Disj"),
            (symbols.neg, "Subst_Neg"),
        ];
        let axiom = axioms.into_iter().find(|&(constructor, _)| constructor == head);
        let need = axiom.map_or(Need::Congruence(head), |(_, name)| Need::Rule(name));
        self.lemma(need, |this| this.prove_congruence(head))
    }

    /// The same for a definition, whose arguments are all terms, by substitution in its body.
    fn prove_congruence(&mut self, head: TermId) -> Result<Proof> {
        let (arity, judgement) = (self.machine.arity(head), self.vocabulary.term("TermSubst")?);
        let x = self.machine.arena.variable(EIGENVARIABLE);
        let mut argument =
            || self.machine.arena.argument(self.symbols.term, Variables::from(EIGENVARIABLE));
        let t = argument();
        let [parts, results] = [(); 2].map(|()| Vec::from_iter((0..arity).map(|_| argument())));

        let mut known = FxHashMap::default();
        for (&part, &result) in parts.iter().zip(&results) {
            let hypothesis = self.machine.arena.term(judgement, &[x, t, part, result]);
            known.insert(part, self.machine.assume(hypothesis));
        }
        let [before, after] = [parts, results].map(|args| self.machine.arena.term(head, &args));
        let body = self.machine.unfold(before).ok_or(Cause::Fault("a constructor has no axiom"))?;
        let body = self.machine.expand(body, &connectives(&self.vocabulary)?);
        let (_, proof) = self.substituted(&mut Substitution { x, t, known }, body)?;
        self.restate(proof, &[x, t, before, after])
    }

    /// The same fact, about arguments that are equal by definition to its own.
    pub(super) fn restate(&mut self, proof: Proof, args: &[Expr]) -> Result<Proof> {
        let Head::Term(judgement) = self.machine.arena.head(self.machine.claim(proof)) else {
            return Err(Cause::Fault("a fact has no judgement").into());
        };
        let goal = self.machine.arena.term(judgement, args);
        self.machine.convert(proof, goal)
    }
}
