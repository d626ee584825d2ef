//! Recursion on ordinals.
//!
//! The equations become the rules of an inductive predicate R, with a variable and a premise for
//! each application on the right. The other arguments may change from call to call. The formula is
//! `R n … z OR Neg (OrdP n) AND z EQ Zero`.

use hf_core::proof::{Citation, Proof};
use hf_core::pseudo::Naming;
use hf_core::{Fm, Function, Name, Nominal, PseudoTm, Result, Thm, Tm};

use super::calls::replaced;
use super::number::Recursion;
use super::{Case, Defined, Outcome, Scheme, Signature, plain};
use crate::inductive::form::{applied, assign, fresh};
use crate::inductive::{self, Inductive, Specification, WrittenRule};
use crate::lists::{forall, instantiate, terms, undischarge};
use crate::sets::{OrdP, OrdP_SUCC, OrdP_Zero, OrdP_induct, SUCC_inject};

pub struct OnOrdinals {
    own: Function,
    /// The parameter that comes down, and its place.
    n: Name,
    place: usize,
    /// For `Zero`, and for `SUCC n`.
    clauses: [Clause; 2],
    rules: &'static Inductive,
    formula: Fm,
}

/// An equation, with its right side taken apart.
struct Clause {
    conditions: Vec<Fm>,
    patterns: Vec<Tm>,
    body: PseudoTm,
    /// `G t… c` for each application, innermost first, and the body in terms of the c.
    steps: Vec<Fm>,
    result: Tm,
}

/// The predicate R of a function. The macro has not checked these rules, and need not.
pub fn rules(
    signature: &Signature,
    params: &[Name],
    rules: Vec<WrittenRule>,
) -> Result<&'static Inductive> {
    let args = [&signature.params[..], &[signature.z]].concat();
    let mut names = args.iter().copied().collect();
    let sequence_args = [&args[..], &[fresh("s", &mut names)?, fresh("k", &mut names)?]].concat();
    Inductive::with_any_conditions(Specification {
        name: format!("{}_rules", signature.name).leak(),
        sequence: format!("Seq{}_rules", signature.name).leak(),
        stand_in: inductive::stand_in(args.len())?,
        params: params.to_vec(),
        args,
        sequence_args,
        rules,
    })
}

impl OnOrdinals {
    pub fn new(
        signature: &Signature,
        own: Function,
        place: usize,
        bodies: [PseudoTm; 2],
    ) -> Result<Self> {
        let (n, z) = (signature.params[place], signature.z);
        let clause = |pattern: Tm, conditions, body| {
            let mut naming = Naming::new();
            naming.avoid(&signature.names());
            let patterns = terms(&signature.params).iter().map(|t| t.subst(n, pattern)).collect();
            let result = naming.term(body);
            Clause { conditions, patterns, body, steps: naming.hypotheses().to_vec(), result }
        };
        let clauses = [
            clause(Tm::ZERO, Vec::new(), bodies[0]),
            clause(tm!(SUCC n), vec![try_fm!(OrdP n)?], bodies[1]),
        ];

        let predicate = inductive::stand_in(signature.params.len() + 1)?;
        let rule = |(name, clause): (&'static str, &Clause)| {
            let premise = |&step: &Fm| match step.as_pred() {
                Some((graph, args)) if graph == own.graph() => applied(predicate, args.to_vec()),
                _ => step,
            };
            let premises =
                Vec::from_iter(clause.conditions.iter().chain(&clause.steps).map(premise));
            let conclusion = applied(predicate, [&clause.patterns[..], &[clause.result]].concat());
            let variables = Vec::from_iter((premises.clone(), conclusion).support());
            WrittenRule { name, variables, premises, conclusion }
        };
        let rules =
            rules(signature, &[], ["Zero", "SUCC"].into_iter().zip(&clauses).map(rule).collect())?;
        let formula = try_fm!({rules.predicate().head()} OR Neg (OrdP n) AND z EQ Zero)?;
        Ok(Self { own, n, place, clauses, rules, formula })
    }

    /// `{premises} ⊢ R patterns result`.
    fn rule(&self, k: usize) -> Result<Thm> {
        self.rules.introduction(k)
    }

    /// The arguments and the value, if `step` is a recursive call.
    fn as_call(&self, step: Fm) -> Option<&'static [Tm]> {
        step.as_pred().filter(|&(graph, _)| graph == self.own.graph()).map(|(_, args)| args)
    }

    /// `{conditions, motive n} ⊢ Ex z (R patterns z)`, where the motive says that of n.
    fn has_value(&self, signature: &Signature, k: usize, motive: Fm) -> Result<Thm> {
        let Clause { patterns, steps, result, .. } = &self.clauses[k];
        let holds = |args: &[Tm]| applied(self.rules.predicate(), args.to_vec());
        let goal = Fm::ex(signature.z, holds(&[&patterns[..], &[signature.z.into()]].concat()));
        let mut th = self.rule(k)?.ex_intro(goal, *result)?;
        for &step in steps.iter().rev() {
            let Some((graph, [args @ .., value])) = step.as_pred() else { continue };
            let Some((name, function)) = value.as_var().zip(Function::of(graph)) else { continue };
            let existence = if function == self.own {
                let others = [&args[..self.place], &args[self.place + 1..]].concat();
                instantiate(&Thm::assume(motive), &others)?
            } else {
                function.total()?.prove(Fm::ex(name, step), &[])?
            };
            th = existence.ex_elim(name, &th)?;
        }
        Ok(th)
    }
}

impl Scheme for OnOrdinals {
    fn formula(&self) -> Fm {
        self.formula
    }

    fn exists(&self, Defined { signature, .. }: &Defined) -> Result<Thm> {
        let (Self { n, formula, .. }, z) = (self, signature.z);
        let others = Vec::from_iter(signature.params.iter().copied().filter(|x| x != n));
        let motive = forall(&others, Fm::ex(z, self.rules.predicate().head()));
        let case = |k| -> Result<Thm> {
            Ok(others
                .iter()
                .try_rfold(self.has_value(signature, k, motive)?, |th, &x| th.all_intro(x))?)
        };
        let step = case(1)?.discharge_all(&[try_fm!(OrdP n)?, motive]).all_intro(*n)?;

        // {OrdP n} ⊢ Ex z (R n … z)
        let always =
            OrdP_induct(|t| motive.subst(*n, t), (*n).into())?.cut(&case(0)?)?.cut(&step)?;
        let of_number =
            instantiate(&always.undischarge()?, &terms(&others))?.discharge(try_fm!(OrdP n)?);
        proof!(|- Ex {z} formula by plain(of_number))
    }

    fn determined(&self, Defined { signature, .. }: &Defined) -> Result<Thm> {
        let (Self { n, formula, rules, .. }, Signature { z, w, .. }) = (self, signature);
        let holds = rules.predicate().head();
        let mut proof = Proof::new(fm!(w EQ z));
        for value in [z, w] {
            proof.note(None, &Thm::assume(holds.subst(*z, *value)));
        }
        let single = inductive::unique(&proof, &Citation::all(&[&SUCC_inject])?)?;
        let single = single.discharge_all(single.hyps());
        let is_number = proof!({holds} |- OrdP n by plain(rules.cases(), OrdP_Zero, OrdP_SUCC))?;
        let is_number =
            [z, w].map(|&value| is_number.discharge(holds).subst(&[(*z, value.into())]));
        proof!(|- formula IMP formula(z ::= w) IMP w EQ z by plain(single, is_number))
    }

    fn cases(&self, function: &Defined) -> Result<Vec<Case>> {
        let case = |Clause { conditions, patterns, body, .. }: &Clause| {
            let outcome = Outcome::Value(replaced(*body, self.own, &|args| function.call(args))?);
            Ok(Case {
                conditions: conditions.clone(),
                patterns: patterns.clone(),
                outcome,
                is_default: false,
            })
        };
        let otherwise = Case::unless(&function.signature, try_fm!(OrdP {self.n})?);
        self.clauses.iter().map(case).chain([Ok(otherwise)]).collect()
    }

    fn introduction(&self, function: &Defined, k: usize) -> Result<Thm> {
        let (Signature { params, z, .. }, case) = (&function.signature, &function.cases()?[k]);
        let (goal, claim) =
            (self.formula.subst_all(&assign(params, &case.patterns)), case.claim(*z)?);
        let Some(Clause { steps, patterns, .. }) = self.clauses.get(k) else {
            return proof!({{case.conditions[0]}, claim} |- goal by taut);
        };
        // {F t… c, …} ⊢ R patterns result, since the value of F at a number satisfies R.
        let (mut naming, mut th) = (Naming::new(), self.rule(k)?);
        naming.avoid(&function.signature.names());
        for &step in steps {
            let Some(args) = self.as_call(step) else {
                naming.assume(step);
                continue;
            };
            let map = assign(function.graph.params(), args);
            naming.assume(function.graph.head().subst_all(&map));
            let formula = undischarge(&function.equivalence()?.backward.subst(&map), 1)?;
            let holds = applied(self.rules.predicate(), args.to_vec());
            th = th.cut(&proof!({OrdP {self.n}, {function.graph.head().subst_all(&map)}} |- holds by taut(formula))?)?;
        }
        // The same of z, which is the result.
        let is_result = naming.opened(&Thm::assume(claim))?.sym()?;
        let holds = applied(self.rules.predicate(), [&patterns[..], &[(*z).into()]].concat());
        let of_z = is_result.formula_cong(*z, holds)?.mp(&th)?;
        naming.release(&Thm::tautology(holds.imp(goal))?.mp(&of_z)?)
    }

    fn recursion(&self) -> Option<Recursion> {
        Some(Recursion::Ordinals(self.n))
    }
}
