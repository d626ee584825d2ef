//! The derivation that a finished search describes.
//!
//! It goes by recursion on the sentence. The search's record gives the witness for each `Ex`, the
//! side of each `OR`, and the rule behind each fact about an inductive predicate.
//!
//! Invariants:
//! - Every goal is a true sentence, so nothing is tried and taken back, but for a cycle of calls.
//! - Every theorem has no hypotheses, and is kept by its conclusion, so it is proved once.

mod atoms;
mod exhaustion;
mod functions;
mod inversion;

use hf_core::proof::Theorem;
use hf_core::support::deep;
use hf_core::syntax::Body;
use hf_core::{Definition, Fm, Function, Name, Thm, Tm};
use rustc_hash::FxHashMap;

use super::error::{Attempt, SigmaError};
use super::library::arguments;
use super::search::{Reason, Redex, Search};
use super::values::layers;

pub struct Builder {
    search: Search,
    /// The theorems so far, by their conclusions.
    proved: FxHashMap<Fm, Thm>,
    /// The rule that adds a member to the bound of an `All2`, for each body.
    extensions: FxHashMap<Body, Thm>,
    inversions: inversion::Inversions,
}

impl Builder {
    pub fn new(search: Search) -> Self {
        let (proved, extensions, inversions) = Default::default();
        Self { search, proved, extensions, inversions }
    }

    /// `⊢ a` if it `holds`, and else `⊢ Neg a`.
    pub fn sentence(&mut self, a: Fm, holds: bool) -> Attempt<Thm> {
        self.truth(if holds { a } else { a.negated() })
    }

    /// `⊢ goal`, for a sentence that the search found true, or one that the values make true.
    fn truth(&mut self, goal: Fm) -> Attempt<Thm> {
        if let Some(known) = self.proved.get(&goal) {
            return Ok(known.clone());
        }
        self.search.budget.spend(1)?;
        let th = deep(|| match goal.as_neg() {
            denied if let Some(redex) = Redex::of(denied.unwrap_or(goal)) => {
                self.by_values(goal, redex)
            }
            Some(a) => self.refute(a),
            None => self.prove(goal),
        })?;
        self.proved.insert(goal, th.clone());
        Ok(th)
    }

    /// `goal` by a rule, from true sentences for its premises.
    fn by<const N: usize>(&mut self, rule: &Theorem, goal: Fm, premises: [Fm; N]) -> Attempt<Thm> {
        let facts = premises.into_iter().map(|a| self.truth(a)).collect::<Attempt<Vec<_>>>()?;
        Ok(rule.prove(goal, &facts.iter().collect::<Vec<_>>())?)
    }

    /// `⊢ a`, where `a` is not a negation.
    fn prove(&mut self, a: Fm) -> Attempt<Thm> {
        if let Some((t, u)) = a.as_mem() {
            self.member(t, u)
        } else if let Some((t, u)) = a.as_equal() {
            self.equal(t, u)
        } else if let Some((b, c)) = a.as_or() {
            Ok(match self.search.is_left(b, c)? {
                true => self.truth(b)?.or_intro_left(c)?,
                false => self.truth(c)?.or_intro_right(b)?,
            })
        } else if let Some((p, args)) = a.as_pred() {
            match *args {
                [t] if p == self.search.library.ordinal => self.ordinal(t),
                [t, u] if p == self.search.library.subset => self.subset(t, u),
                _ if let Some(function) = Function::of(p) => self.graph(a, function),
                _ if self.search.is_tabled(p, args) => self.tabled(a, p),
                _ => Ok(self.truth(a.unfold())?.fold(a)?),
            }
        } else {
            let found = a.as_ex().zip(self.search.witness(a));
            let (body, witness) = found.ok_or(SigmaError::NoDerivation(true))?;
            Ok(self.truth(body.at(witness))?.ex_intro(a, witness)?)
        }
    }

    /// `⊢ Neg a`.
    fn refute(&mut self, a: Fm) -> Attempt<Thm> {
        let goal = a.negated();
        if let Some((t, u)) = a.as_mem() {
            self.non_member(t, u)
        } else if let Some((t, u)) = a.as_equal() {
            self.unequal(t, u)
        } else if let Some(b) = a.as_neg() {
            Ok(self.truth(b)?.double_neg_intro()?)
        } else if let Some((b, c)) = goal.as_and() {
            Ok(self.truth(b)?.and_intro(&self.truth(c)?)?)
        } else if let Some((b, c)) = a.as_or() {
            let mut absurd = |part| Attempt::Ok(self.sentence(part, false)?.or_intro_left(goal)?);
            Ok(absurd(b)?.or_join(&absurd(c)?)?.contract()?)
        } else if let Some((p, args)) = a.as_pred() {
            match *args {
                [t] if p == self.search.library.ordinal => self.non_ordinal(t),
                [t, u] if p == self.search.library.subset => self.non_subset(t, u),
                _ if Function::of(p).is_some() || self.search.is_tabled(p, args) => {
                    self.exhausted(a)
                }
                _ => Ok(Thm::unfolding(a)?.modus_tollens(&self.sentence(a.unfold(), false)?)?),
            }
        } else if let Some((bound, body)) = goal.as_all2() {
            self.universal(bound, body)
        } else {
            self.exhausted(a)
        }
    }

    /// `⊢ All2 x bound body`, one member at a time.
    fn universal(&mut self, bound: Tm, body: Body) -> Attempt<Thm> {
        names!(x, s, y);
        let open = body.at(x);
        let all = |bound: Tm| Fm::all2(x, bound, open);
        let unproved = |t: &Tm| !self.proved.contains_key(&all(*t));
        let layers: Vec<_> =
            layers(bound).take_while(|(rest, last)| unproved(&rest.eats(*last))).collect();
        let mut th = match layers.last() {
            Some(&(start, _)) => self.truth(all(start))?,
            None => Thm::not_mem_zero(x)?.or_intro_left(open)?.all_intro(x)?,
        };
        for (rest, member) in layers.into_iter().rev() {
            self.search.budget.spend(1)?;
            let step = self.extension(body, [x, s, y])?.subst(&[(s, rest), (y, member)]);
            th = step.mp_all([&th, &self.truth(body.at(member))?])?;
            self.proved.insert(th.concl(), th.clone());
        }
        Ok(th)
    }

    /// `⊢ All2 x s A IMP A(x ::= y) IMP All2 x (Eats s y) A`.
    fn extension(&mut self, body: Body, [x, s, y]: [Name; 3]) -> Attempt<Thm> {
        if let Some(known) = self.extensions.get(&body) {
            return Ok(known.clone());
        }
        let (open, last, longer) = (body.at(x), body.at(y), tm!(Eats s y));
        let others = Fm::all2(x, s.into(), open);
        // {All2 x s A, x IN s} ⊢ A
        let old = Thm::assume(others).all2_elim(&Thm::assume(fm!(x IN s)))?;
        // {A(x ::= y), x EQ y} ⊢ A
        let new = Thm::assume(fm!(x EQ y)).sym()?.formula_cong(x, open)?.mp(&Thm::assume(last))?;
        // {x IN Eats s y} ⊢ x IN s OR x EQ y
        let cases = Thm::mem_eats(x.into(), s.into(), y.into())?.iff_forward()?.undischarge()?;
        let th = cases.or_elim(&old, &new)?.all2_intro(x, longer)?.discharge_all(&[others, last]);
        self.extensions.insert(body, th.clone());
        Ok(th)
    }

    /// `⊢ a`, by the shortcut or the rule that the search recorded for it.
    fn tabled(&mut self, a: Fm, p: Definition) -> Attempt<Thm> {
        let fact = match self.search.reason(p, arguments(a))? {
            None => return Err(SigmaError::NoDerivation(true)),
            Some(Reason::Known(th)) => th,
            Some(Reason::Rule(rule, map)) => {
                let mut premises = rule.premises().iter().map(|premise| premise.subst_all(&map));
                premises.try_fold(rule.implication().subst(&map), |th, premise| {
                    Attempt::Ok(th.mp(&self.truth(premise)?)?)
                })?
            }
        };
        self.respelt(fact, a)
    }

    /// `⊢ goal`, from the same predicate of other terms with the same values.
    fn respelt(&mut self, mut th: Thm, goal: Fm) -> Attempt<Thm> {
        let x = Name::fresh_for(&goal);
        let Some((p, wanted)) = goal.as_pred() else { return Ok(th) };
        for (place, &u) in wanted.iter().enumerate() {
            let mut args = arguments(th.concl()).to_vec();
            let t = std::mem::replace(&mut args[place], x.into());
            if t != u {
                let open = p.apply(&args).map_err(hf_core::Error::from)?;
                th = self.truth(Fm::equal(t, u))?.formula_cong(x, open)?.mp(&th)?;
            }
        }
        Ok(th)
    }
}
