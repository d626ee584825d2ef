//! From a refutation to a kernel derivation.
//!
//! Each propagated literal becomes a few steps of natural deduction. Where the solver reasoned
//! backwards, from a false conclusion to a false premise, the derivation runs forwards.
//!
//! Only what the final conflict needs is derived, and each clause once. The hypotheses of the
//! result are those of the facts used: the denial of the goal and the choices of witnesses are
//! discharged last.
//!
//! The derivation has names for the ground applications of pseudo-functions. Each fact, instance
//! and definition is converted to that form as it comes in, and the goal as it goes out.

mod blocks;
mod equality;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::Auto;
use super::branch::Claim;
use super::export::Export;
use super::instances::Source;
use super::laws::as_rule_error;
use super::sat::{ClauseId, Origin};
use super::search::{Bridge, Reason, Search};
use super::store::{Core, CoreShape, Form, Lit, Term};
use crate::Result;
use crate::kernel::{RuleError, Thm};
use crate::support::deep;
use crate::syntax::{Fm, Tm};
use blocks::Choice;

type Derived = Result<Thm, RuleError>;

pub(super) fn replay(
    auto: &Auto,
    search: &Search<'_>,
    conflict: ClauseId,
    goal: Fm,
) -> Result<Thm> {
    let mut naming = auto.naming(goal);
    let witnesses = search.consultant.as_ref().map_or(&[][..], |consultant| &consultant.witnesses);
    witnesses.iter().for_each(|(_, x)| naming.avoid(x));
    let mut replay = Replay {
        auto,
        search,
        export: Export::new(&search.store, naming, witnesses),
        clauses: FxHashMap::default(),
        root: Scope::default(),
        local: Scope::default(),
        choices: Vec::new(),
    };
    let named = if search.store.has_calls { replay.export.formula(search.goal) } else { goal };
    let mut th = replay.conflict(conflict, named)?;
    if th.hyps().contains(&named.negated()) {
        th = th.by_contradiction(named)?;
    }
    let Replay { export: Export { mut naming, .. }, mut choices, .. } = replay;
    th = naming.convert(&th, goal)?;
    choices.sort_by_key(|choice| choice.age);
    for choice in choices.iter().rev() {
        let released = choice.names.iter().try_fold(th, |th, &x| naming.release_above(&th, x));
        th = choice.discharge(&released?)?;
    }
    naming.release(&th)
}

/// An entailment with more equations than this is derived from their proofs. As hypotheses, they
/// would all be copied at each step.
const MAX_ASSUMED: usize = 64;

/// The literals of the root, or those that the derivation of one learnt clause adds.
#[derive(Default)]
struct Scope {
    /// No reason means that the literal is assumed.
    reasons: FxHashMap<Core, Option<ClauseId>>,
    proved: FxHashMap<Core, SmallVec<[(u32, Thm); 2]>>,
    /// A backward step is run in place once. After that it is worth proving its literal.
    inlined: FxHashSet<Core>,
}

/// How a clause makes one of its literals true, when the others are false.
enum Direction {
    /// It proves this formula.
    Gives(Form),
    /// It turns a proof of this formula into a proof of anything.
    Takes(Form),
}

struct Replay<'a> {
    auto: &'a Auto,
    search: &'a Search<'a>,
    export: Export<'a>,
    clauses: FxHashMap<ClauseId, Thm>,
    root: Scope,
    local: Scope,
    choices: Vec<Choice>,
}

impl<'a> Replay<'a> {
    fn origin(&self, clause: ClauseId) -> &'a Origin<Reason> {
        &self.search.solver.clauses[clause].origin
    }

    fn lits(&self, clause: ClauseId) -> &'a [Lit] {
        &self.search.solver.clauses[clause].lits
    }

    fn sides(&self, disjunction: Core) -> (Form, Form) {
        match self.search.store[disjunction] {
            CoreShape::Disj(a, b) => (a, b),
            _ => unreachable!("only disjunctions are split"),
        }
    }

    fn scope(&mut self, core: Core) -> &mut Scope {
        if self.local.reasons.contains_key(&core) { &mut self.local } else { &mut self.root }
    }

    fn reason(&self, core: Core) -> Option<ClauseId> {
        self.local.reasons.get(&core).copied().unwrap_or_else(|| self.search.solver.reason(core))
    }

    /// `goal`, from a clause whose literals are all false.
    fn conflict(&mut self, clause: ClauseId, goal: Fm) -> Derived {
        let lit = match self.origin(clause) {
            Origin::Given(Reason::Split(core)) => core.lit(false),
            Origin::Given(Reason::Left(core) | Reason::Right(core)) => core.lit(true),
            Origin::Given(Reason::Implication(_, to, _)) => to.lit(),
            _ => self
                .lits(clause)
                .iter()
                .copied()
                .find(|l| l.is_positive())
                .unwrap_or(self.lits(clause)[0]),
        };
        match self.direction(lit, clause) {
            Direction::Gives(form) => {
                let th = self.give(lit, clause)?;
                self.refute(form, &th, goal)
            }
            Direction::Takes(form) => {
                let th = self.prove(form)?;
                self.take(lit, clause, &th, goal)
            }
        }
    }

    /// A proof of a formula that is true.
    fn prove(&mut self, form: Form) -> Derived {
        let known = self.scope(form.core).proved.get(&form.core);
        let nearest =
            known.and_then(|all| all.iter().min_by_key(|(n, _)| n.abs_diff(form.negations)));
        let (mut negations, mut th) = match nearest {
            Some(nearest) => nearest.clone(),
            None => {
                let first = deep(|| self.derive(form))?;
                self.scope(form.core).proved.entry(form.core).or_default().push(first.clone());
                first
            }
        };
        while negations != form.negations {
            (negations, th) = if negations < form.negations {
                (negations + 2, th.double_neg_intro()?)
            } else {
                (negations - 2, th.double_neg_elim()?)
            };
            self.scope(form.core)
                .proved
                .entry(form.core)
                .or_default()
                .push((negations, th.clone()));
        }
        Ok(th)
    }

    /// A proof of `wanted`, give or take double negations, and how many negations it has.
    fn derive(&mut self, wanted: Form) -> Result<(u32, Thm), RuleError> {
        let lit = wanted.lit();
        let Some(clause) = self.reason(lit.core()) else {
            return Ok((lit.form().negations, Thm::assume(self.export.formula(lit.form()))));
        };
        let form = match self.direction(lit, clause) {
            Direction::Gives(form) => return Ok((form.negations, self.give(lit, clause)?)),
            Direction::Takes(form) => form,
        };
        let supposed = self.export.formula(form);
        if let Origin::Given(Reason::Goal(_)) = self.origin(clause) {
            return Ok((form.negations + 1, Thm::assume(supposed.negated())));
        }
        let mut absurd = |goal| self.take(lit, clause, &Thm::assume(supposed), goal);
        match supposed.as_neg().filter(|_| wanted.negations < form.negations) {
            Some(a) => Ok((form.negations - 1, absurd(a)?.by_contradiction(a)?)),
            None => Ok((form.negations + 1, absurd(supposed.negated())?.neg_intro(supposed)?)),
        }
    }

    /// `goal`, from a proof of a formula that is false.
    fn refute(&mut self, form: Form, th: &Thm, goal: Fm) -> Derived {
        if th.concl() == goal {
            return Ok(th.clone());
        }
        let (lit, core) = (!form.lit(), form.core);
        if let Some(clause) = self.reason(core)
            && matches!(self.direction(lit, clause), Direction::Takes(taken) if taken == form)
            && !self.scope(core).proved.contains_key(&core)
            && self.scope(core).inlined.insert(core)
        {
            return deep(|| self.take(lit, clause, th, goal));
        }
        match form.as_neg() {
            Some(positive) => th.neg_elim(&self.prove(positive)?, goal),
            None => self.prove(!form)?.neg_elim(th, goal),
        }
    }

    /// `A IMP goal`, for a formula A that is false.
    fn vacuously(&mut self, form: Form, goal: Fm) -> Derived {
        let supposed = self.export.formula(form);
        Ok(self.refute(form, &Thm::assume(supposed), goal)?.discharge(supposed))
    }

    fn direction(&self, lit: Lit, clause: ClauseId) -> Direction {
        use Direction::{Gives, Takes};
        let Origin::Given(reason) = self.origin(clause) else { return Takes((!lit).form()) };
        match *reason {
            Reason::Goal(form) => Takes(form),
            Reason::Fact(_, form)
            | Reason::Lemma(_, _, form)
            | Reason::Law(_, _, form)
            | Reason::Consulted(_, form) => Gives(form),
            Reason::Split(core) if lit.core() == core => Takes(core.form()),
            Reason::Split(core) => match self.sides(core) {
                (_, b) if b.lit() == lit => Gives(b),
                (a, _) => a.as_neg().map_or(Gives(a), Takes),
            },
            Reason::Left(core) | Reason::Right(core) if lit.core() == core => Gives(core.form()),
            Reason::Left(core) => Takes(self.sides(core).0),
            Reason::Right(core) => Takes(self.sides(core).1),
            Reason::Implication(_, to, _) if to.lit() == lit => Gives(to),
            Reason::Implication(from, ..) => Takes(from),
            Reason::Equality(_) if lit.is_positive() => Gives(lit.form()),
            Reason::Equality(_) => Takes((!lit).form()),
        }
    }

    fn give(&mut self, lit: Lit, clause: ClauseId) -> Derived {
        match *self.origin(clause) {
            Origin::Given(Reason::Split(core)) => self.give_side(lit, core),
            Origin::Given(Reason::Left(core)) => {
                let (a, b) = self.sides(core);
                let b = self.export.formula(b);
                match a.as_neg() {
                    Some(antecedent) => self.vacuously(antecedent, b),
                    None => self.prove(a)?.or_intro_left(b),
                }
            }
            Origin::Given(Reason::Right(core)) => {
                let (a, b) = self.sides(core);
                self.prove(b)?.or_intro_right(self.export.formula(a))
            }
            Origin::Given(Reason::Implication(from, ..)) => {
                self.clause(clause)?.mp(&self.prove(from)?)
            }
            _ => self.sequent(lit, clause),
        }
    }

    /// The side `lit` of a true disjunction whose other side is false.
    fn give_side(&mut self, lit: Lit, core: Core) -> Derived {
        let (a, b) = self.sides(core);
        let (whole, side) = (self.prove(core.form())?, if b.lit() == lit { b } else { a });
        let wanted = self.export.formula(side);
        let mut towards = |other: Form| match other.lit() == lit {
            true => self.renegated(other, side),
            false => self.vacuously(other, wanted),
        };
        match a.as_neg() {
            Some(antecedent) if a.lit() != lit => whole.mp(&self.prove(antecedent)?),
            _ if side == b => whole.resolve(&towards(a)?)?.contract(),
            _ => whole.or_swap()?.resolve(&towards(b)?)?.contract(),
        }
    }

    /// `from IMP to`, where they differ only in double negations.
    fn renegated(&mut self, from: Form, to: Form) -> Derived {
        let given = self.export.formula(from);
        let more = (from.negations..to.negations)
            .step_by(2)
            .map(|_| Thm::double_neg_intro as fn(&Thm) -> Derived);
        let fewer = (to.negations..from.negations)
            .step_by(2)
            .map(|_| Thm::double_neg_elim as fn(&Thm) -> Derived);
        Ok(more.chain(fewer).try_fold(Thm::assume(given), |th, rule| rule(&th))?.discharge(given))
    }

    fn take(&mut self, lit: Lit, clause: ClauseId, th: &Thm, goal: Fm) -> Derived {
        let (form, next) = match *self.origin(clause) {
            Origin::Given(Reason::Goal(_)) if th.concl() == goal => return Ok(th.clone()),
            Origin::Given(Reason::Goal(_)) => {
                return Thm::assume(th.concl().negated()).neg_elim(th, goal);
            }
            Origin::Given(Reason::Split(core)) => match self.sides(core) {
                (_, b) if lit.core() != core => (b, self.prove(core.form())?.mp(th)?),
                (a, b) if let Some(antecedent) = a.as_neg() => {
                    (b, th.mp(&self.prove(antecedent)?)?)
                }
                (a, b) => {
                    let (left, right) = (self.vacuously(a, goal)?, self.vacuously(b, goal)?);
                    return th.resolve(&left)?.resolve(&right)?.contract();
                }
            },
            Origin::Given(Reason::Left(core)) => {
                (core.form(), th.or_intro_left(self.export.formula(self.sides(core).1))?)
            }
            Origin::Given(Reason::Right(core)) => {
                (core.form(), th.or_intro_right(self.export.formula(self.sides(core).0))?)
            }
            Origin::Given(Reason::Implication(_, to, _)) => (to, self.clause(clause)?.mp(th)?),
            _ => {
                let result = self.sequent(lit, clause)?.cut(th)?;
                match self.conclusion(clause) {
                    Some(lit) => (lit.form(), result),
                    None => return result.fls_elim(goal),
                }
            }
        };
        self.refute(form, &next, goal)
    }

    /// The literal that a clause's theorem concludes. The denials of the others are its hypotheses.
    fn conclusion(&self, clause: ClauseId) -> Option<Lit> {
        match self.origin(clause) {
            Origin::Given(Reason::Equality(entailment)) => match entailment.claim {
                Claim::Equation(core) | Claim::Transfer(_, core) => Some(core.lit(true)),
                Claim::EmptyPair(..) => None,
            },
            _ => None,
        }
    }

    /// The theorem of a clause, with its hypotheses proved, except for the denial of `lit`.
    fn sequent(&mut self, lit: Lit, clause: ClauseId) -> Derived {
        let conclusion = self.conclusion(clause);
        let theorem = match self.origin(clause) {
            Origin::Given(Reason::Equality(entailment))
                if entailment.equations.len() > MAX_ASSUMED =>
            {
                let others =
                    entailment.equations.iter().filter(|&&equation| equation != lit.core());
                let proofs = others.map(|&equation| Ok((equation, self.prove(equation.form())?)));
                let proofs = proofs.collect::<Result<_, RuleError>>()?;
                equality::prove(&self.search.store, &mut self.export, entailment, proofs)?
            }
            _ => self.clause(clause)?,
        };
        let mut others = self.lits(clause).iter().filter(|&&l| l != lit && Some(l) != conclusion);
        others.try_fold(theorem, |th, &other| {
            let denial = (!other).form();
            if th.hyps().contains(&self.export.formula(denial)) {
                th.cut(&self.prove(denial)?)
            } else {
                Ok(th)
            }
        })
    }

    fn clause(&mut self, clause: ClauseId) -> Derived {
        if let Some(known) = self.clauses.get(&clause) {
            return Ok(known.clone());
        }
        let th = match self.origin(clause) {
            Origin::Given(reason) => self.given(reason)?,
            Origin::Learnt { reasons, conflict } => {
                let assumed = self.lits(clause).iter().map(|lit| (lit.core(), None));
                let forced = reasons.iter().map(|&(lit, reason)| (lit.core(), Some(reason)));
                let scope = Scope { reasons: assumed.chain(forced).collect(), ..Scope::default() };
                let outer = std::mem::replace(&mut self.local, scope);
                let th = deep(|| self.conflict(*conflict, Fm::fls()));
                self.local = outer;
                th?
            }
        };
        self.clauses.insert(clause, th.clone());
        Ok(th)
    }

    fn given(&mut self, reason: &Reason) -> Derived {
        match reason {
            Reason::Fact(n, form) => self.named(self.auto.facts[*n].clone(), *form),
            Reason::Consulted(lemma, form) if let Some(consultant) = &self.search.consultant => {
                self.named(consultant.procedure.prove(*lemma).map_err(as_rule_error)?, *form)
            }
            Reason::Lemma(n, args, form)
                if let Source::Lemma(th, names) = &self.search.universals[*n].source =>
            {
                let map: Vec<_> =
                    names.iter().zip(args).map(|(&x, &t)| (x, self.export.term(t))).collect();
                self.named(if map.is_empty() { th.clone() } else { th.subst(&map) }, *form)
            }
            Reason::Law(th, args, form) => {
                let terms = Vec::from_iter(args.iter().map(|&t| self.export.term(t)));
                self.named(th.at(&terms), *form)
            }
            Reason::Implication(from, to, bridge) => {
                let (from, to) = (self.export.formula(*from), self.export.formula(*to));
                self.bridge(from, to, bridge)
            }
            Reason::Equality(entailment) => equality::prove(
                &self.search.store,
                &mut self.export,
                entailment,
                FxHashMap::default(),
            ),
            _ => unreachable!("the other clauses are rules, and have no theorem"),
        }
    }

    /// `form`, from a formula that may lack some of its names.
    fn named(&mut self, th: Thm, form: Form) -> Derived {
        if !self.search.store.has_calls {
            return Ok(th);
        }
        let goal = self.export.formula(form);
        self.export.naming.convert(&th, goal).map_err(as_rule_error)
    }

    fn bridge(&mut self, from: Fm, to: Fm, bridge: &Bridge) -> Derived {
        let has_calls = self.search.store.has_calls;
        let mut open = |block: Fm, args: &[Term], body: Fm| {
            let terms = Vec::from_iter(args.iter().map(|&t| self.export.term(t)));
            (if has_calls { blocks::opened(block, &terms) } else { body }, terms)
        };
        let implication = match bridge {
            Bridge::Unfold => Thm::unfolding(from)?,
            Bridge::Fold => Thm::folding(to)?,
            Bridge::Instance(args) => {
                let (instance, terms) = open(to, args, from);
                blocks::instance(instance, to, &terms)?
            }
            Bridge::Witness(witnesses) => {
                let (instance, terms) = open(from, witnesses, to);
                let names = terms.into_iter().filter_map(Tm::as_var).collect();
                self.choices.push(Choice { age: witnesses[0].index(), ex: from, instance, names });
                Thm::assume(from.imp(instance))
            }
        };
        self.export.naming.convert(&implication, from.imp(to)).map_err(as_rule_error)
    }
}
