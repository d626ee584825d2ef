//! The kernel's steps, as proofs. A line `{A, B} ⊢ C` that is cut becomes the theorem
//! `A IMP B IMP C`.

use std::rc::Rc;

use hf_core::kernel::Step;
use hf_core::support::deep;
use hf_core::{Axiom, Fm, Name, Nominal, Thm, Tm};

use super::context::Context;
use super::syntax::Reading;
use super::{Converter, Need};
use crate::error::{Cause, Result};
use crate::machine::{Expr, Proof, ThmId, Variable, Visibility};
use crate::specification::Theorem;

/// The variable that `Exists` is applied to. No quantifier of a line binds it.
pub const EIGENVARIABLE: Variable = Variable(0);

/// A line that is a theorem of its own, for any terms in place of its names.
#[derive(Clone)]
pub struct Lemma {
    theorem: ThmId,
    names: Rc<[Name]>,
}

/// Where a line is being proved.
struct Place<'a> {
    reading: &'a mut Reading,
    context: Context,
}

impl Converter {
    /// Makes `line` a theorem of its own. If that is too large, its premises become theorems too.
    pub(super) fn cut(&mut self, line: &Thm) -> Result<()> {
        let lemma = match self.apart(|this| this.add_lemma(line)) {
            Err(error) if error.cause == Cause::Size => {
                let is_inside = |premise: &&Thm| !self.lemmas.contains_key(&premise.id());
                let inside = Vec::from_iter(line.premises().filter(is_inside));
                if inside.is_empty() {
                    return Err(error);
                }
                inside.into_iter().try_for_each(|premise| deep(|| self.cut(premise)))?;
                return self.cut(line);
            }
            result => result?,
        };
        self.lemmas.insert(line.id(), lemma);
        Ok(())
    }

    fn add_lemma(&mut self, line: &Thm) -> Result<Lemma> {
        let formulas = [line.hyps(), &[line.concl()]].concat();
        let names: Rc<[Name]> = formulas.support().into_iter().collect();
        let mut reading = self.general_reading(&names);
        let proof = self.implication(&mut reading, line.hyps(), line)?;

        // The statement has a definition for each ground term, and so is as small as it can be.
        let parts = self.translate_all(&mut reading, formulas)?;
        let statement = parts.into_iter().rev().reduce(|rest, premise| self.imp(premise, rest));
        let proof =
            statement.map_or(Ok(proof), |statement| self.machine.convert(proof, statement))?;
        Ok(Lemma { theorem: self.machine.add_theorem(Visibility::Local, proof)?, names })
    }

    /// The proof of a theorem of the specification, whose arguments are in the arena.
    pub(super) fn stated_theorem(&mut self, theorem: &Theorem<'_>) -> Result<Proof> {
        let mut reading = Reading::new(&theorem.names, self.machine.arena.arguments());
        self.implication(&mut reading, &theorem.hypotheses, theorem.derivation)
    }

    /// That the hypotheses imply the conclusion of `line`.
    fn implication(
        &mut self,
        reading: &mut Reading,
        hypotheses: &[Fm],
        line: &Thm,
    ) -> Result<Proof> {
        self.discharging(&mut Place { reading, context: Context::default() }, hypotheses, line)
    }

    fn discharging(
        &mut self,
        place: &mut Place<'_>,
        hypotheses: &[Fm],
        line: &Thm,
    ) -> Result<Proof> {
        for &a in hypotheses {
            let e = self.translate(place.reading, a)?;
            self.suppose(&mut place.context, a, e)?;
        }
        let proof = self.line(place, line)?;
        hypotheses.iter().try_fold(proof, |proof, _| self.discharge(&mut place.context, proof))
    }

    /// The conclusion of `line`, in a context that has its hypotheses.
    fn line(&mut self, place: &mut Place<'_>, line: &Thm) -> Result<Proof> {
        deep(|| match *line.step() {
            _ if line.hyps().is_empty() && place.context.beside().is_some() => {
                let theorem = self.implication(place.reading, &[], line)?;
                self.import(&place.context, theorem)
            }
            Step::Assume => self.hypothesis(&mut place.context, line.concl()),
            _ if self.lemmas.contains_key(&line.id()) => self.instance(place, line, &[], None),
            Step::Subst(ref premise, ref map) => self.instance(place, premise, map, None),
            Step::Exists(ref premise, x) => self.exists_step(place, premise, x),
            Step::Discharge(ref premise, a) => self.discharging(place, &[a], premise),
            Step::Mp(ref major, ref minor) => {
                let (major, minor) = (self.line(place, major)?, self.line(place, minor)?);
                self.mp_within(&place.context, major, minor)
            }
            Step::Unfold(folded) => self.abbreviation(place.reading, folded, Need::Unfolding),
            Step::Fold(folded) => self.abbreviation(place.reading, folded, Need::Folding),
            Step::Axiom(axiom) => self.axiom_step(place.reading, axiom),
        })
    }

    /// Applies the theorem for a line that was cut, with `map` and with the eigenvariable for
    /// `eigen`.
    fn instance(
        &mut self,
        place: &mut Place<'_>,
        line: &Thm,
        map: &[(Name, Tm)],
        eigen: Option<Name>,
    ) -> Result<Proof> {
        let lemma =
            self.lemmas.get(&line.id()).ok_or(Cause::Fault("a premise was not cut"))?.clone();
        let value = |&x: &Name| match map.iter().find(|entry| entry.0 == x) {
            _ if eigen == Some(x) => Ok(self.machine.arena.variable(EIGENVARIABLE)),
            entry => self.translate(place.reading, entry.map_or(Tm::var(x), |entry| entry.1)),
        };
        let values = lemma.names.iter().map(value).collect::<Result<Vec<_>>>()?;
        let theorem = self.machine.instance(lemma.theorem, &values)?;
        let mut proof = self.import(&place.context, theorem)?;
        for h in line.hyps() {
            let premise = self.hypothesis(&mut place.context, h.subst_all(map))?;
            proof = self.mp_beside(proof, premise)?;
        }
        Ok(proof)
    }

    fn exists_step(&mut self, place: &mut Place<'_>, premise: &Thm, x: Name) -> Result<Proof> {
        // `G OR (A IMP B)` is turned into `A IMP B OR G`, and back at the end.
        let turns = usize::from(place.context.beside().is_some());
        let implication = self.instance(place, premise, &[], Some(x))?;
        let implication = self.turn(implication, 2 * turns)?;
        let [a, _] = self.sides(self.machine.claim(implication))?;

        let eigenvariable = self.machine.arena.variable(EIGENVARIABLE);
        let (bound, usual) = (self.exists(eigenvariable, implication)?, self.binder_above(a));
        let renaming = self.rename(eigenvariable, a, usual)?;
        let renamed = self.chain(renaming, bound)?;
        self.turn(renamed, turns)
    }

    /// The variable that a quantifier with this body binds.
    fn binder_above(&mut self, body: Expr) -> Expr {
        let height = self.machine.arena.variables(body).iter().last().map_or(0, |x| x.0);
        self.machine.arena.variable(Variable(height + 1))
    }

    /// That a predicate implies its body, or the other way round.
    fn abbreviation(
        &mut self,
        reading: &mut Reading,
        folded: Fm,
        need: fn(hf_core::Definition) -> Need,
    ) -> Result<Proof> {
        let (p, args) = folded.as_pred().ok_or(Cause::Fault("what is unfolded is no predicate"))?;
        let lemma = self.lemma(need(p), |this| {
            let mut general = this.general_reading(p.params());
            let (head, body) =
                (this.translate(&mut general, p.head())?, this.translate(&mut general, p.body())?);
            let goal = if need(p) == Need::Unfolding(p) {
                this.imp(head, body)
            } else {
                this.imp(body, head)
            };
            let ident = this.ident(body)?;
            this.machine.convert(ident, goal)
        })?;
        let args = self.translate_all(reading, args.iter().copied())?;
        self.machine.instance(lemma, &args)
    }

    fn axiom_step(&mut self, reading: &mut Reading, axiom: Axiom) -> Result<Proof> {
        let (name, formulas): (_, &[Fm]) = match axiom {
            Axiom::Ident(a) => ("Ident", &[a]),
            Axiom::DisjI1(a, b) => ("DisjI1", &[a, b]),
            Axiom::DisjCont(a) => ("DisjCont", &[a]),
            Axiom::DisjAssoc(a, b, c) => ("DisjAssoc", &[a, b, c]),
            Axiom::DisjConj(a, b, c) => ("DisjConj", &[a, b, c]),
            Axiom::Refl => return self.single_axiom(reading, "Refl", 0, &[1]),
            Axiom::EqCong => return self.single_axiom(reading, "EqCong", 0, &[1, 2, 3, 4]),
            Axiom::MemCong => return self.single_axiom(reading, "MemCong", 0, &[1, 2, 3, 4]),
            Axiom::EatsCong => return self.single_axiom(reading, "EatsCong", 0, &[1, 2, 3, 4]),
            Axiom::Hf1 => return self.single_axiom(reading, "HF1", 1, &[0]),
            Axiom::Hf2 => return self.single_axiom(reading, "HF2", 1, &[0, 1, 2]),
            Axiom::Special(ex, t) => {
                let (ex, t) = (self.translate(reading, ex)?, self.translate(reading, t)?);
                let [x, body] = self.parts(ex)?;
                return self.special(x, body, t);
            }
            Axiom::Induction(a, i, _) => {
                let property = self.translate(reading, Fm::ex(i, a))?;
                return self.induction(self.parts(property)?);
            }
        };
        let formulas = self.translate_all(reading, formulas.iter().copied())?;
        self.axiom(name, &formulas, &[])
    }

    /// An axiom with some bound variables, and then some free ones, which are the kernel's names
    /// with these numbers. It is first proved for any terms.
    fn single_axiom(
        &mut self,
        reading: &mut Reading,
        name: &'static str,
        bound: usize,
        free: &[u64],
    ) -> Result<Proof> {
        let lemma = self.lemma(Need::ForTerms(name), |this| {
            let numbers = (1..).take(bound + free.len());
            let variables =
                Vec::from_iter(numbers.map(|n| this.machine.arena.variable(Variable(n))));
            let axiom = this.axiom(name, &variables, &[])?;
            variables[bound..].iter().try_fold(axiom, |proof, &x| {
                let t = this.any_term();
                this.specialise(proof, x, t)
            })
        })?;
        let terms = self.translate_all(reading, free.iter().map(|&n| Tm::var(Name::nth(n))))?;
        self.machine.instance(lemma, &terms)
    }

    /// Induction for the property A of the variable j, which is the usual one for a quantifier on
    /// A.
    fn induction(&mut self, [j, at_j]: [Expr; 2]) -> Result<Proof> {
        let i = self.binder_above(j);
        let (a, _) = self.substitute(j, i, at_j)?;
        let cases = [self.zero(), j, self.machine.arena.term(self.symbols.eats, &[i, j])];
        let each = cases.into_iter().map(|t| self.substitute(i, t, a));
        let (instances, proofs): (Vec<_>, Vec<_>) = each.collect::<Result<_>>()?;
        let axiom = self.axiom("Induction", &[vec![i, j, a], instances].concat(), &proofs)?;

        // The axiom ends in `All i A`, and the kernel's formula in the same with j.
        let (denial, last_first) = (self.neg(a), self.turn(axiom, 1)?);
        let renaming = self.rename(i, denial, j)?;
        let renamed = self.chain(renaming, last_first)?;
        self.turn(renamed, 2)
    }
}
