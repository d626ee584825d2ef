//! The inequalities of a branch, and the search for a contradiction among them.
//!
//! Every [`Fact`] is `p ≥ 0` for a polynomial p, with the reason why. First the equations become
//! rewrite rules, as far as they can. Then each monomial is an unknown for the
//! [simplex](super::simplex) method, with cuts for a solution that is not integral. If the solution
//! does not respect products, products of the inequalities are added, and it runs again.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use hf_core::Result;
use hf_core::support::{Budget, Exhausted};
use rustc_hash::FxHashSet;

use super::numbers::{Comparison, Leaves, Numbers};
use super::polynomial::{Monomial, Polynomial};
use super::simplex::{self, Combination, Outcome};

/// The most cuts, products and rewriting steps for one branch.
const MAX_CUTS: usize = 16;
const MAX_PRODUCTS: usize = 150;
const MAX_FACTS: usize = 20_000;

/// The steps of the search that deriving one fact counts for.
const FACT_STEPS: usize = 20;

/// The steps for finding whether a polynomial can be other than zero.
const PROBE_STEPS: u64 = 20_000;

/// The place of a fact.
pub type Id = usize;

#[derive(Clone)]
pub struct Fact {
    pub polynomial: Polynomial,
    pub origin: Origin,
}

#[derive(Clone)]
pub enum Origin {
    /// The literal at this place, read from right to left if it is an equation and this is set.
    Literal(usize, bool),
    /// It has no negative coefficient.
    Natural,
    /// The sum of positive multiples.
    Sum(Vec<(i64, Id)>),
    Product(Id, Id),
    /// Divided by this number, with the constant rounded down.
    Rounded(Id, i64),
}

/// The facts up to one that is a negative constant.
pub struct Contradiction {
    pub facts: Vec<Fact>,
    pub last: Id,
}

/// `monomial` is equal to smaller things: `up` is `monomial − rest`, and `down` its negation.
#[derive(Clone)]
struct Rule {
    monomial: Monomial,
    up: Id,
    down: Id,
}

/// A value for each monomial that the inequalities have. Any other is zero.
pub type Model = BTreeMap<Monomial, i128>;

#[derive(Clone, Default)]
pub struct System {
    facts: Vec<Fact>,
    equations: Vec<[Id; 2]>,
    inequalities: Vec<Id>,
    rules: Vec<Rule>,
    /// The monomials of the literals, before and after rewriting.
    monomials: BTreeSet<Monomial>,
    /// A solution in integers, if one was found.
    pub model: Option<Model>,
}

impl System {
    pub fn new(numbers: &Numbers, leaves: &mut Leaves) -> Result<Self> {
        let mut system = Self::default();
        for (place, literal) in numbers.literals.iter().enumerate() {
            let Some(comparison) = numbers.comparison(literal)? else { continue };
            let mut fact = |lesser, greater, gap: i64, is_reversed| -> Result<Option<Id>> {
                let difference = numbers
                    .polynomial(greater, leaves)?
                    .plus(-1, &numbers.polynomial(lesser, leaves)?);
                let polynomial = difference.and_then(|p| p.plus(-gap, &Polynomial::number(1)));
                Ok(polynomial.and_then(|p| system.push(p, Origin::Literal(place, is_reversed))))
            };
            let facts = match comparison {
                Comparison::Less(t, u) => [fact(t, u, 1, false)?, None],
                Comparison::AtMost(t, u) => [fact(t, u, 0, false)?, None],
                Comparison::Equal(t, u) => [fact(t, u, 0, false)?, fact(u, t, 0, true)?],
                Comparison::Unequal(..) => continue,
            };
            match facts {
                [Some(up), Some(down)] => system.equations.push([up, down]),
                _ => system.inequalities.extend(facts[0]),
            }
        }
        system.note_monomials(0..system.facts.len());
        Ok(system)
    }

    pub fn refute(&mut self, budget: &mut Budget) -> Result<Option<Contradiction>, Exhausted> {
        self.eliminate();
        budget.spend(FACT_STEPS * self.facts.len())?;
        let mut last = self.solve(budget)?;
        if last.is_none() && !self.wrong_products().is_empty() {
            let (before, model) = (self.facts.len(), self.model.take());
            self.multiply();
            budget.spend(FACT_STEPS * (self.facts.len() - before))?;
            last = self.solve(budget)?;
            self.model = self.model.take().or(model);
        }
        Ok(last.map(|last| Contradiction { facts: std::mem::take(&mut self.facts), last }))
    }

    /// Whether the polynomial is zero in every solution, as far as is quickly seen.
    pub fn makes_zero(&self, polynomial: &Polynomial) -> bool {
        let excludes = |sign: i64| {
            let mut trial = self.clone();
            // This is only supposed. No contradiction that rests on it is ever replayed.
            let positive = Polynomial::number(-1).plus(sign, polynomial)?;
            let supposed = trial.push(positive, Origin::Natural)?;
            trial.add(vec![supposed]);
            trial.solve(&mut Budget::new(PROBE_STEPS)).ok()?
        };
        excludes(1).is_some() && excludes(-1).is_some()
    }

    /// The monomials whose value is not the product of those of their leaves.
    pub fn wrong_products(&self) -> Vec<&Monomial> {
        let value = |monomial: Monomial| self.value(&Polynomial::term(1, monomial));
        let is_right = |monomial: &Monomial| {
            let product = monomial
                .0
                .iter()
                .try_fold(1_i128, |p, &leaf| p.checked_mul(value(Monomial(vec![leaf]))?));
            product.is_some() && product == value(monomial.clone())
        };
        self.monomials
            .iter()
            .filter(|monomial| monomial.degree() > 1 && !is_right(monomial))
            .collect()
    }

    /// Each x and y such that `m * x` is a wrong product, and `m * y` is here too.
    pub fn cofactors(&self) -> BTreeSet<[usize; 2]> {
        let mut pairs = BTreeSet::new();
        for wrong in self.wrong_products() {
            for &x in &wrong.0 {
                let Some(common) = wrong.over(&Monomial(vec![x])) else { continue };
                for other in self.monomials.iter().filter_map(|m| m.over(&common)) {
                    if let [y] = other.0[..]
                        && x != y
                    {
                        pairs.insert([x.min(y), x.max(y)]);
                    }
                }
            }
        }
        pairs
    }

    /// What the equations make of a polynomial.
    pub fn rewritten(&self, polynomial: &Polynomial) -> Option<Polynomial> {
        let mut result = polynomial.clone();
        for _ in 0..MAX_FACTS {
            let Some((rule, quotient, c)) = self.redex(&result) else { return Some(result) };
            result = result
                .plus(-1, &Polynomial::term(c, quotient).times(&self.facts[rule.up].polynomial)?)?;
        }
        None
    }

    /// Its value in the model.
    pub fn value(&self, polynomial: &Polynomial) -> Option<i128> {
        let (model, polynomial) = (self.model.as_ref()?, self.rewritten(polynomial)?);
        polynomial.variable_terms().try_fold(
            i128::from(polynomial.constant()),
            |sum, (monomial, c)| {
                let of_leaf =
                    |&leaf: &usize| model.get(&Monomial(vec![leaf])).copied().unwrap_or(0);
                let product = || monomial.0.iter().map(of_leaf).try_fold(1, i128::checked_mul);
                sum.checked_add(
                    model.get(monomial).copied().or_else(product)?.checked_mul(c.into())?,
                )
            },
        )
    }

    fn push(&mut self, polynomial: Polynomial, origin: Origin) -> Option<Id> {
        (self.facts.len() < MAX_FACTS).then(|| {
            self.facts.push(Fact { polynomial, origin });
            self.facts.len() - 1
        })
    }

    fn natural(&mut self, monomial: Monomial) -> Option<Id> {
        self.push(Polynomial::term(1, monomial), Origin::Natural)
    }

    fn sum(&mut self, parts: Vec<(i64, Id)>) -> Option<Id> {
        let add = |sum: Polynomial, &(c, id): &(i64, Id)| sum.plus(c, &self.facts[id].polynomial);
        self.push(parts.iter().try_fold(Polynomial::default(), add)?, Origin::Sum(parts))
    }

    fn product(&mut self, a: Id, b: Id) -> Option<Id> {
        self.push(self.facts[a].polynomial.times(&self.facts[b].polynomial)?, Origin::Product(a, b))
    }

    fn rounded(&mut self, id: Id) -> Option<Id> {
        let (polynomial, divisor) =
            (&self.facts[id].polynomial, self.facts[id].polynomial.content());
        if divisor <= 1 {
            return Some(id);
        }
        self.push(
            polynomial.filter_map(|m, c| Some((m.clone(), c.div_euclid(divisor)))),
            Origin::Rounded(id, divisor),
        )
    }

    fn note_monomials(&mut self, ids: impl IntoIterator<Item = Id>) {
        let terms = ids.into_iter().flat_map(|id| self.facts[id].polynomial.variable_terms());
        self.monomials.extend(terms.map(|(monomial, _)| monomial.clone()));
    }

    /// The greatest term that a rule applies to: the rule, the other factor and the coefficient.
    fn redex(&self, polynomial: &Polynomial) -> Option<(&Rule, Monomial, i64)> {
        self.rules.iter().find_map(|rule| {
            polynomial.terms().rev().find_map(|(m, c)| Some((rule, m.over(&rule.monomial)?, c)))
        })
    }

    /// The fact, rewritten and rounded.
    fn reduced(&mut self, mut id: Id) -> Option<Id> {
        while let Some((rule, quotient, c)) = self.redex(&self.facts[id].polynomial) {
            let mut side = if c > 0 { rule.down } else { rule.up };
            if quotient.degree() > 0 {
                let factor = self.natural(quotient)?;
                side = self.product(factor, side)?;
            }
            id = self.sum(vec![(1, id), (c.abs(), side)])?;
        }
        self.rounded(id)
    }

    /// Makes rules of the equations, and inequalities of those that allow none.
    fn eliminate(&mut self) {
        let mut equations = std::mem::take(&mut self.equations);
        equations.sort_by_key(|&[up, _]| self.facts[up].polynomial.degree());
        let mut equations = VecDeque::from(equations);
        while let Some([first, second]) = equations.pop_front() {
            let [Some(a), Some(b)] = [first, second].map(|id| self.reduced(id)) else { continue };
            let (p, q) = (&self.facts[a].polynomial, &self.facts[b].polynomial);
            match pivot(p).filter(|_| p.constant() == -q.constant()) {
                Some((monomial, c)) => {
                    let (up, down) = if c > 0 { (a, b) } else { (b, a) };
                    // What is rewritten away must still not be negative.
                    let multiples = self.monomials.iter().filter(|m| m.over(&monomial).is_some());
                    for multiple in BTreeSet::from_iter(multiples.chain([&monomial]).cloned()) {
                        let natural = self.natural(multiple);
                        self.inequalities.extend(natural);
                    }
                    // An older rule would never apply again, if this one applies to its monomial.
                    let stale =
                        self.rules.extract_if(.., |rule| rule.monomial.over(&monomial).is_some());
                    equations.extend(stale.map(|rule| [rule.up, rule.down]));
                    self.rules.push(Rule { monomial, up, down });
                }
                None => self.inequalities.extend([a, b]),
            }
        }
        let inequalities = std::mem::take(&mut self.inequalities);
        self.add(inequalities);
        self.note_monomials(self.inequalities.clone());
    }

    /// Adds those of the inequalities that say something new.
    fn add(&mut self, ids: Vec<Id>) {
        let mut seen = FxHashSet::from_iter(
            self.inequalities.iter().map(|&id| self.facts[id].polynomial.clone()),
        );
        for id in ids {
            let Some(id) = self.reduced(id) else { continue };
            let polynomial = &self.facts[id].polynomial;
            if !polynomial.is_natural() && seen.insert(polynomial.clone()) {
                self.inequalities.push(id);
            }
        }
    }

    /// A negative constant, if the inequalities have no solution in integers and that is found.
    fn solve(&mut self, budget: &mut Budget) -> Result<Option<Id>, Exhausted> {
        let mut rows = self.inequalities.clone();
        for _ in 0..=MAX_CUTS {
            let polynomials = rows.iter().map(|&id| &self.facts[id].polynomial);
            let monomials =
                polynomials.clone().flat_map(Polynomial::variable_terms).map(|(m, _)| m.clone());
            let unknowns = Vec::from_iter(BTreeSet::from_iter(monomials));
            let row = |p: &Polynomial| {
                (p.constant().into(), unknowns.iter().map(|m| p.coefficient(m).into()).collect())
            };
            budget.spend(rows.len() * unknowns.len())?;
            match simplex::solve(unknowns.len(), polynomials.map(row).collect(), budget)? {
                Outcome::Infeasible(sum) => return Ok(self.combined(sum, &unknowns, &rows)),
                Outcome::Integral(values) => {
                    self.model = Some(unknowns.into_iter().zip(values).collect());
                    break;
                }
                Outcome::Fractional(sum) => {
                    match self.combined(sum, &unknowns, &rows).and_then(|id| self.rounded(id)) {
                        Some(cut) => rows.push(cut),
                        None => break,
                    }
                }
                Outcome::Overflow => break,
            }
        }
        Ok(None)
    }

    fn combined(&mut self, sum: Combination, unknowns: &[Monomial], rows: &[Id]) -> Option<Id> {
        let part = |(multiple, variable): (i128, usize)| {
            let id = match unknowns.get(variable) {
                Some(monomial) => self.natural(monomial.clone())?,
                None => rows[variable - unknowns.len()],
            };
            Some((multiple.try_into().ok()?, id))
        };
        let parts = sum
            .into_iter()
            .filter(|&(multiple, _)| multiple > 0)
            .map(part)
            .collect::<Option<_>>()?;
        self.sum(parts)
    }

    /// Adds the products that have a monomial that is here already, those with least else first.
    fn multiply(&mut self) {
        let nonlinear = Vec::from_iter(self.monomials.iter().filter(|m| m.degree() > 1).cloned());
        let degree = nonlinear.last().map_or(0, Monomial::degree);
        let own =
            self.inequalities.iter().flat_map(|&id| self.facts[id].polynomial.variable_terms());
        let quotients =
            own.flat_map(|(divisor, _)| nonlinear.iter().filter_map(move |m| m.over(divisor)));
        let quotients = BTreeSet::from_iter(quotients.filter(|m| m.degree() > 0));
        let mut factors = self.inequalities.clone();
        factors.extend(quotients.into_iter().filter_map(|monomial| self.natural(monomial)));

        let mut candidates = Vec::new();
        for (n, &a) in self.inequalities.iter().enumerate() {
            for &b in &factors[n..] {
                let (p, q) = (&self.facts[a].polynomial, &self.facts[b].polynomial);
                let Some(product) =
                    (p.degree() + q.degree() <= degree).then(|| p.times(q)).flatten()
                else {
                    continue;
                };
                let monomials = product.terms().filter(|(m, _)| m.degree() > 1);
                let (old, new): (Vec<_>, Vec<_>) =
                    monomials.partition(|(m, _)| self.monomials.contains(m));
                candidates.extend((!old.is_empty()).then_some((new.len(), a, b)));
            }
        }
        candidates.sort();
        let products =
            candidates.into_iter().take(MAX_PRODUCTS).filter_map(|(_, a, b)| self.product(a, b));
        let products = Vec::from_iter(products);
        self.add(products);
    }
}

/// A monomial with the coefficient 1 or −1 that `polynomial` can be solved for, and that
/// coefficient. It is a leaf that is nowhere else in it, or else the greatest. One that is alone on
/// its side is best, since then the other side is plainly not negative.
fn pivot(polynomial: &Polynomial) -> Option<(Monomial, i64)> {
    let is_alone =
        |leaf: &Monomial| polynomial.terms().filter(|(m, _)| m.over(leaf).is_some()).count() == 1;
    let leaves =
        polynomial.terms().rev().filter(|&(m, c)| m.degree() == 1 && c.abs() == 1 && is_alone(m));
    let company = |c: i64| polynomial.terms().filter(|&(_, d)| d.signum() == c).count();
    let greatest = polynomial.variable_terms().next_back().filter(|(_, c)| c.abs() == 1);
    let leaf = leaves.min_by_key(|&(_, c)| company(c));
    let best =
        leaf.filter(|&(_, c)| company(c) == 1 || polynomial.degree() == 1).or(greatest).or(leaf);
    best.map(|(monomial, c)| (monomial.clone(), c))
}

impl Contradiction {
    /// The facts that it rests on, each after its own reasons.
    pub fn needed(&self) -> BTreeSet<Id> {
        let (mut pending, mut needed) = (vec![self.last], BTreeSet::new());
        while let Some(id) = pending.pop() {
            match &self.facts[id].origin {
                _ if !needed.insert(id) => {}
                Origin::Literal(..) | Origin::Natural => {}
                Origin::Sum(parts) => pending.extend(parts.iter().map(|&(_, part)| part)),
                Origin::Product(a, b) => pending.extend([a, b]),
                Origin::Rounded(whole, _) => pending.push(*whole),
            }
        }
        needed
    }
}
