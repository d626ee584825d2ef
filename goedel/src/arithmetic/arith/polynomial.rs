//! Polynomials with integer coefficients, over numbered leaves.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use hf_core::notation::limits::MAX_NUMERAL;

/// The kernel's numerals are unary, so a larger coefficient could not be replayed.
const MAX_COEFFICIENT: i64 = MAX_NUMERAL as i64;

/// The most monomials in a polynomial, and the highest degree of one.
const MAX_TERMS: usize = 400;
const MAX_DEGREE: usize = 32;

/// A product of leaves, in order and with repeats. Monomials are ordered by degree first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Monomial(pub Vec<usize>);

impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        self.degree()
            .cmp(&other.degree())
            .then_with(|| self.0.iter().rev().cmp(other.0.iter().rev()))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Monomial {
    pub const ONE: Self = Self(Vec::new());

    pub fn degree(&self) -> usize {
        self.0.len()
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut leaves = [&self.0[..], &other.0].concat();
        leaves.sort();
        Self(leaves)
    }

    /// The quotient, if `divisor` divides it.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        let mut rest = self.0.clone();
        for leaf in &divisor.0 {
            rest.remove(rest.binary_search(leaf).ok()?);
        }
        Some(Self(rest))
    }
}

/// No coefficient is zero. An operation gives `None` if its result would pass a limit.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Polynomial(BTreeMap<Monomial, i64>);

impl Polynomial {
    pub fn term(coefficient: i64, monomial: Monomial) -> Self {
        Self(BTreeMap::from_iter((coefficient != 0).then_some((monomial, coefficient))))
    }

    pub fn number(n: i64) -> Self {
        Self::term(n, Monomial::ONE)
    }

    pub fn leaf(leaf: usize) -> Self {
        Self::term(1, Monomial(vec![leaf]))
    }

    /// The terms, least monomial first.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, i64)> {
        self.0.iter().map(|(monomial, &coefficient)| (monomial, coefficient))
    }

    /// The terms but the constant.
    pub fn variable_terms(&self) -> impl DoubleEndedIterator<Item = (&Monomial, i64)> {
        self.terms().filter(|(monomial, _)| monomial.degree() > 0)
    }

    pub fn coefficient(&self, monomial: &Monomial) -> i64 {
        self.0.get(monomial).copied().unwrap_or(0)
    }

    pub fn constant(&self) -> i64 {
        self.coefficient(&Monomial::ONE)
    }

    pub fn degree(&self) -> usize {
        self.0.last_key_value().map_or(0, |(monomial, _)| monomial.degree())
    }

    /// `self + factor * other`.
    pub fn plus(&self, factor: i64, other: &Self) -> Option<Self> {
        let mut sum = self.clone();
        other.terms().try_for_each(|(m, c)| sum.add(m.clone(), c.checked_mul(factor)?))?;
        Some(sum)
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        let mut product = Self::default();
        for (m, c) in self.terms() {
            other.terms().try_for_each(|(n, d)| product.add(m.times(n), c.checked_mul(d)?))?;
        }
        Some(product)
    }

    fn add(&mut self, monomial: Monomial, coefficient: i64) -> Option<()> {
        let sum = self.coefficient(&monomial).checked_add(coefficient)?;
        let fits = sum.abs().max(coefficient.checked_abs()?) <= MAX_COEFFICIENT
            && monomial.degree() <= MAX_DEGREE
            && self.0.len() <= MAX_TERMS;
        if sum == 0 {
            self.0.remove(&monomial);
        } else {
            self.0.insert(monomial, sum);
        }
        fits.then_some(())
    }

    /// `f` of each term, where it gives one. No two may give the same monomial.
    pub fn filter_map(&self, f: impl Fn(&Monomial, i64) -> Option<(Monomial, i64)>) -> Self {
        Self(self.terms().filter_map(|(m, c)| f(m, c)).filter(|&(_, c)| c != 0).collect())
    }

    /// q and p, with no negative coefficient, such that this is p − q.
    pub fn sides(&self) -> [Self; 2] {
        [-1, 1].map(|sign| self.filter_map(|m, c| Some((m.clone(), (sign * c).max(0)))))
    }

    /// Whether it is never negative, by its signs alone.
    pub fn is_natural(&self) -> bool {
        self.terms().all(|(_, coefficient)| coefficient > 0)
    }

    /// The greatest common divisor of the coefficients but the constant, or 0 if there are none.
    pub fn content(&self) -> i64 {
        self.variable_terms().fold(0, |divisor, (_, c)| gcd(divisor.into(), c.into()) as i64)
    }
}

pub fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}
