//! The rewriting simplifier.
//!
//! It works from the leaves up, and simplifies the result of each rule again. Unlike the prover it
//! does not search, so it calls the kernel as it goes: each formula comes with an implication to
//! its simpler form and one back, and each term with an equation.
//!
//! Results are memoised, so a shared part is simplified once. A quantifier is opened with a name
//! that is fresh for the facts, so none of them can apply to its variable.
//!
//! The equation for a pseudo-term is between names for its applications. Those are released again
//! at each atom.

use rustc_hash::FxHashMap;

use super::{Auto, DEFAULT_STEPS, Unproved, laws, lists};
use crate::Result;
use crate::derived::{Equivalence, Lemma, variables};
use crate::kernel::Thm;
use crate::pseudo::{Atom, Function, Naming, PseudoMatcher, PseudoTm, Relation};
use crate::support::{Budget, deep};
use crate::syntax::{Definition, Fm, Name, Nominal, Tm};

/// Rewrites a formula from the leaves up, until no rule applies.
///
/// A rule `A IFF B` or `t EQ u` rewrites from left to right. Any other `A` rewrites to truth
/// (`Neg Fls`), and `Neg A` rewrites A to `Fls`. Each side of a fact `A AND B` is a rule too.
/// The premises of a lemma must simplify to truth. It gives up after 50,000 subformulas and
/// subterms. Built in are membership in `Zero` and `Eats`, equality of pairs and of sets that list
/// the same members, `t EQ t`, double negation, and truth and `Fls` under the connectives.
///
/// ```
/// use hf_core::auto::Simplifier;
///
/// let th = Simplifier::new().rewrite("x ∈ 0 ◁ y".parse()?)?;
/// assert_eq!(th.concl(), "x ∈ 0 ◁ y ↔ x = y".parse()?);
/// # Ok::<(), hf_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Simplifier {
    facts: Vec<Thm>,
    lemmas: Vec<Lemma>,
    definitions: Vec<Definition>,
    functions: Vec<Function>,
}

/// How many subformulas and subterms may be visited, which stops rules that loop.
const BUDGET: u64 = 50_000;

impl Simplifier {
    /// Only the built-in rules.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a rule about particular variables. If it is used, its hypotheses carry over.
    pub fn fact(mut self, fact: &Thm) -> Self {
        self.facts.push(fact.clone());
        self
    }

    /// Adds a rule that holds for all values of its variables.
    pub fn lemma(mut self, lemma: &Lemma) -> Self {
        self.lemmas.push(lemma.clone());
        self
    }

    /// Unfolds a predicate wherever it occurs.
    pub fn unfold(mut self, predicate: Definition) -> Self {
        self.definitions.push(predicate);
        self
    }

    /// Adds the equations of a function.
    pub fn function(mut self, function: Function) -> Self {
        self.functions.push(function);
        self
    }

    /// `a IFF a'`, where no rule applies to `a'`.
    pub fn rewrite(&self, a: Fm) -> Result<Thm> {
        self.run(a)?.formula(a)?.iff()
    }

    /// `a'`, and `a' IMP a`: what is left to prove, and why that is enough.
    pub(crate) fn reduce(&self, a: Fm) -> Result<(Fm, Thm)> {
        let Equivalence { result, backward, .. } = self.run(a)?.formula(a)?;
        Ok((result, backward))
    }

    fn run(&self, goal: Fm) -> Result<Run<'_>> {
        let [a, b, c, d] = variables();
        let (pairs, parts) = (laws::pair_injective()?, Fm::equal(a, c).and(Fm::equal(b, d)));
        let both = Thm::assume(parts);
        let pairs =
            pairs.iff_intro(&both.and_left()?.pair_cong(&both.and_right()?)?.discharge(parts))?;
        let laws = [Thm::refl(a)?, pairs, Thm::not_mem_zero(a)?, Thm::mem_eats(a, b, c)?];
        let mut lemmas =
            Vec::from_iter(self.lemmas.iter().cloned().chain(laws.iter().map(Lemma::from)));
        let auto = self.facts.iter().fold(Auto::new(), Auto::fact);
        let auto = self.lemmas.iter().fold(auto, Auto::lemma);
        let auto = self.definitions.iter().copied().fold(auto, Auto::unfold);
        let auto = self.functions.iter().copied().fold(auto, Auto::function);
        for (_, law) in auto.function_laws(goal)? {
            lemmas.extend(rules_of(&law)?);
        }
        Ok(Run {
            rules: self,
            facts: Thm::with_sides(&self.facts)?,
            lemmas,
            naming: auto.naming(goal),
            formulas: FxHashMap::default(),
            terms: FxHashMap::default(),
            budget: Budget::adjustable(BUDGET),
        })
    }
}

/// The rules in a function's law, without its leading `All`.
fn rules_of(law: &Lemma) -> Result<Vec<Lemma>> {
    let mut th =
        law.premises().iter().try_fold(law.implication().clone(), |th, _| th.undischarge())?;
    if th.concl().as_all().is_some() {
        th = th.all_elim(Name::fresh_for(&law.implication().concl()))?;
    }
    Ok(Thm::with_sides(&[th])?.iter().map(|part| Lemma::new(law.premises(), part)).collect())
}

fn truth() -> Fm {
    Fm::fls().negated()
}

/// From the conclusion of `th` to truth.
fn holding(th: &Thm) -> Result<Equivalence> {
    Ok(Equivalence::new(Thm::not_fls()?.discharge(th.concl()), th.discharge(truth())))
}

struct Run<'a> {
    rules: &'a Simplifier,
    facts: Vec<Thm>,
    lemmas: Vec<Lemma>,
    formulas: FxHashMap<Fm, Equivalence>,
    terms: FxHashMap<PseudoTm, (PseudoTm, Thm)>,
    naming: Naming,
    budget: Budget,
}

impl Run<'_> {
    fn formula(&mut self, a: Fm) -> Result<Equivalence> {
        if let Some(known) = self.formulas.get(&a) {
            return Ok(known.clone());
        }
        self.budget.spend(1).map_err(Unproved::from)?;
        let done = deep(|| {
            // A rule about a compound formula or a known atom goes first, before its parts change.
            let is_compound = a.as_atom().is_none();
            let is_known = |fact: &Thm| fact.concl() == a || fact.concl().as_neg() == Some(a);
            let goes_first = is_compound || self.facts.iter().any(is_known);
            let whole = if goes_first { self.by_rule(a)? } else { None };
            let (so_far, step) = match whole {
                Some(step) => (Equivalence::identity(a)?, Some(step)),
                None => {
                    let inside = self.parts(a)?;
                    let step = self.at_top(inside.result)?;
                    (inside, step)
                }
            };
            let Some(step) = step else { return Ok(so_far) };
            let rest = self.formula(step.result)?;
            so_far.then(step)?.then(rest)
        })?;
        self.formulas.insert(a, done.clone());
        Ok(done)
    }

    fn parts(&mut self, a: Fm) -> Result<Equivalence> {
        if let Some(atom) = a.as_atom() {
            return self.arguments(a, atom);
        } else if let Some(b) = a.as_neg() {
            let b = self.formula(b)?;
            if !b.is_identity() {
                return b.negated();
            }
        } else if let Some((b, c)) = a.as_or() {
            let (b, c) = (self.formula(b)?, self.formula(c)?);
            if !(b.is_identity() && c.is_identity()) {
                return b.or(&c);
            }
        } else if let Some(body) = a.as_ex() {
            let x = self.naming.fresh();
            let b = self.formula(body.at(x))?;
            if !b.is_identity() {
                return b.exists(x);
            }
        }
        Equivalence::identity(a)
    }

    fn arguments(&mut self, a: Fm, Atom { relation, args }: Atom) -> Result<Equivalence> {
        let simpler = args.iter().map(|&t| self.term(t)).collect::<Result<Vec<_>>>()?;
        let after = Atom { relation, args: simpler.iter().map(|&(t, _)| t).collect() };
        if after.args == args {
            return Equivalence::identity(a);
        }
        // The atom at the names, with one argument after another changed.
        let mut named = Vec::from_iter(args.iter().map(|&t| self.naming.term(t).into()));
        let mut so_far = Equivalence::identity(Atom { relation, args: named.clone() }.formula()?)?;
        for (place, (_, equation)) in simpler.iter().enumerate() {
            let (old, new) = equation.sides("simp")?;
            if old != new {
                let x = Name::fresh_for(&so_far.result);
                named[place] = x.into();
                let context = Atom { relation, args: named.clone() }.formula()?;
                let along = |th: &Thm| th.formula_cong(x, context);
                so_far =
                    so_far.then(Equivalence::new(along(equation)?, along(&equation.sym()?)?))?;
                named[place] = new.into();
            }
        }
        let b = after.formula()?;
        Ok(Equivalence::new(
            self.naming.conclude(&so_far.forward, a.imp(b))?,
            self.naming.conclude(&so_far.backward, b.imp(a))?,
        ))
    }

    /// `t'`, and the equation between the names of `t` and `t'`.
    fn term(&mut self, t: PseudoTm) -> Result<(PseudoTm, Thm)> {
        if let Some(known) = self.terms.get(&t) {
            return Ok(known.clone());
        }
        self.budget.spend(1).map_err(Unproved::from)?;
        let done = deep(|| -> Result<_> {
            let (t, inside) = self.subterms(t)?;
            let sides = |rule: Fm| match rule.as_atom() {
                Some(Atom { relation: Relation::Eq, args }) => Some((args[0], args[1])),
                _ => None,
            };
            let fits = |rule: Fm, matcher: &mut PseudoMatcher| {
                sides(rule).is_some_and(|(l, r)| l != r && matcher.term(l, t))
            };
            let step = self.instance(fits)?.and_then(|th| Some((sides(th.concl())?.1, th)));
            let Some((next, step)) = step.filter(|&(next, _)| next != t) else {
                return Ok((t, inside));
            };
            let (result, rest) = self.term(next)?;
            Ok((result, inside.trans(&self.naming.opened(&step)?)?.trans(&rest)?))
        })?;
        self.terms.insert(t, done.clone());
        Ok(done)
    }

    /// As [`term`](Self::term), with no rule applied to the whole.
    fn subterms(&mut self, t: PseudoTm) -> Result<(PseudoTm, Thm)> {
        let parts = t.parts().into_iter().map(|part| Ok(self.term(part)?.1));
        let equations = parts.collect::<Result<Vec<_>>>()?;
        let equation = match (t.as_call(), &equations[..]) {
            (Some((function, _)), _) => self.naming.congruence(function.graph(), &equations)?,
            (_, [a, b]) if t.as_pair().is_some() => a.pair_cong(b)?,
            (_, [a, b] | [a @ b]) => a.eats_cong(b)?,
            _ => Thm::refl(self.naming.term(t))?,
        };
        Ok((t.try_map(|part| Ok(self.term(part)?.0))?, equation))
    }

    fn at_top(&mut self, a: Fm) -> Result<Option<Equivalence>> {
        if let Some(step) = self.by_rule(a)? {
            return Ok(Some(step));
        }
        if a.as_pred().is_some_and(|(p, _)| self.rules.definitions.contains(&p)) {
            return Ok(Some(Equivalence::new(Thm::unfolding(a)?, Thm::folding(a)?)));
        }
        if let Some(Atom { relation: Relation::Eq, args }) = a.as_atom()
            && lists::are_alike(args[0], args[1])
            && let Ok(th) = Auto::new().without_laws().budget(DEFAULT_STEPS).prove(a)
        {
            return holding(&th).map(Some);
        }
        let simpler = match (a.as_or(), a.as_neg().and_then(Fm::as_neg), a.as_ex()) {
            (Some((b, c)), ..) if b == truth() || c == truth() || b == c.negated() => truth(),
            (Some((b, c)), ..) if b == Fm::fls() || b == c => c,
            (Some((b, c)), ..) if c == Fm::fls() => b,
            (_, Some(b), _) => b,
            (.., Some(body)) if let Some(b) = body.node().to_fm() => {
                let x = Name::fresh_for(&a);
                let backward = Thm::assume(b).ex_intro(a, Tm::ZERO)?.discharge(b);
                return Ok(Some(Equivalence::new(Thm::excluded_middle(b)?.exists(x)?, backward)));
            }
            _ => return Ok(None),
        };
        let law = |goal: Fm| -> Result<Thm> {
            Ok(Thm::tautology(truth().imp(goal))?.mp(&Thm::not_fls()?)?)
        };
        Ok(Some(Equivalence::new(law(a.imp(simpler))?, law(simpler.imp(a))?)))
    }

    fn by_rule(&mut self, a: Fm) -> Result<Option<Equivalence>> {
        if a == truth() || a == Fm::fls() {
            return Ok(None);
        }
        if let Some(iff) =
            self.instance(|rule, m| rule.as_iff().is_some_and(|(l, _)| m.formula(l, a)))?
        {
            return Ok(Some(Equivalence::of_iff(&iff)?).filter(|step| !step.is_identity()));
        }
        if let Some(th) = self.instance(|rule, m| m.formula(rule, a))? {
            return holding(&th).map(Some);
        }
        let Some(denial) =
            self.instance(|rule, m| rule.as_neg().is_some_and(|l| m.formula(l, a)))?
        else {
            return Ok(None);
        };
        Ok(Some(Equivalence::new(
            denial.or_intro_left(Fm::fls())?,
            Thm::not_fls()?.or_intro_left(a)?,
        )))
    }

    /// The first rule that `fits`, instantiated and with its premises proved.
    fn instance(&mut self, fits: impl Fn(Fm, &mut PseudoMatcher) -> bool) -> Result<Option<Thm>> {
        for fact in &self.facts {
            let mut matcher = PseudoMatcher::default();
            if fits(fact.concl(), &mut matcher)
                && matcher.map().iter().all(|&(x, t)| t.as_var() == Some(x))
            {
                return Ok(Some(fact.clone()));
            }
        }
        'lemmas: for n in 0..self.lemmas.len() {
            let (lemma, mut matcher) = (self.lemmas[n].clone(), PseudoMatcher::default());
            if !fits(lemma.concl(), &mut matcher)
                || lemma.implication().concl().support().iter().any(|&x| matcher.get(x).is_none())
            {
                continue;
            }
            let mut th = lemma.implication().subst_pseudo(matcher.map())?;
            for premise in lemma.premises() {
                let premise = self.formula(premise.subst_pseudo(matcher.map())?)?;
                if premise.result != truth() {
                    continue 'lemmas;
                }
                th = th.mp(&premise.backward.mp(&Thm::not_fls()?)?)?;
            }
            return Ok(Some(th));
        }
        Ok(None)
    }
}
