//! Which terms are numbers, and the polynomial that each is.

use std::cell::RefCell;
use std::collections::BTreeSet;

use hf_core::pseudo::{Atom, Relation};
use hf_core::support::deep;
use hf_core::{Definition, Fm, Function, PseudoTm, Result, Tm};
use rustc_hash::{FxHashMap, FxHashSet};

use super::polynomial::Polynomial;
use crate::arithmetic::{Add, Mul};
use crate::functions::needed;
use crate::sets::{OrdP, Subset};

/// Why a term is a number. A literal is given by its place.
#[derive(Clone)]
pub enum Why {
    Numeral,
    /// It is a successor or an application, and these are numbers.
    Parts(Vec<PseudoTm>),
    /// The literal says so.
    Stated(usize),
    /// The literal says that it is in this number, or is equal to it.
    Related(usize, PseudoTm),
}

/// How a number is made from others.
#[derive(Clone, Copy)]
pub enum Form {
    Numeral(usize),
    Successor(PseudoTm),
    Sum(PseudoTm, PseudoTm),
    Product(PseudoTm, PseudoTm),
    Leaf,
}

/// A literal about two numbers.
#[derive(Clone, Copy)]
pub enum Comparison {
    /// The first is less than the second.
    Less(PseudoTm, PseudoTm),
    AtMost(PseudoTm, PseudoTm),
    Equal(PseudoTm, PseudoTm),
    Unequal(PseudoTm, PseudoTm),
}

/// The numbers of one branch.
pub struct Numbers {
    pub literals: Vec<(Atom, bool)>,
    /// Every term of the literals, but for the parts of numerals, each after its own parts.
    pub terms: Vec<PseudoTm>,
    pub ordinal: Relation,
    pub add: Function,
    pub mul: Function,
    inclusion: Definition,
    reasons: RefCell<FxHashMap<PseudoTm, Why>>,
    /// The terms that are not known to be numbers, as far as the reasons have got.
    others: RefCell<FxHashSet<PseudoTm>>,
    /// The terms whose polynomial would be too large, which count as leaves.
    large: RefCell<FxHashSet<PseudoTm>>,
    polynomials: RefCell<FxHashMap<PseudoTm, Polynomial>>,
}

/// The terms that polynomials are over. They keep their numbers throughout a search.
#[derive(Default)]
pub struct Leaves {
    pub terms: Vec<PseudoTm>,
    numbers: FxHashMap<PseudoTm, usize>,
}

impl Leaves {
    fn add(&mut self, t: PseudoTm) -> usize {
        *self.numbers.entry(t).or_insert_with(|| {
            self.terms.push(t);
            self.terms.len() - 1
        })
    }
}

fn numeral(t: PseudoTm) -> Option<usize> {
    let t = t.to_tm().filter(|t| t.is_ground())?;
    memoised!(fn(Tm) -> Option<usize>, t, Ok(t.as_ordinal())).ok()?
}

impl Numbers {
    pub fn new(literals: &[(Atom, bool)]) -> Result<Self> {
        let (reasons, others, large, polynomials) = Default::default();
        let numbers = Self {
            literals: literals.to_vec(),
            terms: subterms(literals.iter().flat_map(|(atom, _)| atom.args.iter().copied())),
            ordinal: Relation::Pred(OrdP.definition()?),
            add: Add.function()?,
            mul: Mul.function()?,
            inclusion: Subset.definition()?,
            reasons,
            others,
            large,
            polynomials,
        };
        while numbers.learn()? {}
        Ok(numbers)
    }

    /// Goes through the literals once, and says if any has shown a new number.
    fn learn(&self) -> Result<bool> {
        let mut has_learnt = false;
        for (place, (atom, _)) in self.literals.iter().enumerate().filter(|(_, (_, holds))| *holds)
        {
            let (t, why) = match (atom.relation, &atom.args[..]) {
                (relation, &[t]) if relation == self.ordinal => (t, Why::Stated(place)),
                (Relation::Mem | Relation::Eq, &[t, u]) if self.is_number(u)? => {
                    (t, Why::Related(place, u))
                }
                (Relation::Eq, &[u, t]) if self.is_number(u)? => (t, Why::Related(place, u)),
                _ => continue,
            };
            if !self.is_number(t)? {
                self.reasons.borrow_mut().insert(t, why);
                self.others.borrow_mut().clear();
                has_learnt = true;
            }
        }
        Ok(has_learnt)
    }

    pub fn is_number(&self, t: PseudoTm) -> Result<bool> {
        if self.reasons.borrow().contains_key(&t) || self.others.borrow().contains(&t) {
            return Ok(self.reasons.borrow().contains_key(&t));
        }
        let why = match (numeral(t), t.as_call()) {
            (Some(_), _) => Some(Why::Numeral),
            (_, Some((function, args))) => needed(function, &args)?.map(Why::Parts),
            _ => t.as_succ().map(|n| Why::Parts(vec![n])),
        };
        match why {
            Some(Why::Parts(parts)) if !self.are_numbers(&parts)? => {
                self.others.borrow_mut().insert(t)
            }
            Some(why) => self.reasons.borrow_mut().insert(t, why).is_some(),
            None => self.others.borrow_mut().insert(t),
        };
        self.is_number(t)
    }

    pub fn are_numbers(&self, terms: &[PseudoTm]) -> Result<bool> {
        terms.iter().try_fold(true, |so_far, &t| Ok(so_far && deep(|| self.is_number(t))?))
    }

    /// Takes `t` for a number, with no reason that could be proved.
    pub fn suppose(&self, t: PseudoTm) {
        self.reasons.borrow_mut().insert(t, Why::Parts(Vec::new()));
    }

    pub fn why(&self, t: PseudoTm) -> Option<Why> {
        self.reasons.borrow().get(&t).cloned()
    }

    /// The form of a number.
    pub fn form(&self, t: PseudoTm) -> Result<Form> {
        Ok(match (numeral(t), t.as_succ(), t.as_call()) {
            _ if self.large.borrow().contains(&t) => Form::Leaf,
            (Some(n), ..) => Form::Numeral(n),
            (_, Some(n), _) if self.is_number(n)? => Form::Successor(n),
            (.., Some((f, args))) if f == self.add && self.are_numbers(&args)? => {
                Form::Sum(args[0], args[1])
            }
            (.., Some((f, args))) if f == self.mul && self.are_numbers(&args)? => {
                Form::Product(args[0], args[1])
            }
            _ => Form::Leaf,
        })
    }

    /// The polynomial of a number.
    pub fn polynomial(&self, t: PseudoTm, leaves: &mut Leaves) -> Result<Polynomial> {
        if let Some(known) = self.polynomials.borrow().get(&t) {
            return Ok(known.clone());
        }
        let mut of = |part| deep(|| self.polynomial(part, leaves));
        let expanded = match self.form(t)? {
            Form::Numeral(n) => Polynomial::default().plus(1, &Polynomial::number(n as i64)),
            Form::Successor(n) => of(n)?.plus(1, &Polynomial::number(1)),
            Form::Sum(a, b) => of(a)?.plus(1, &of(b)?),
            Form::Product(a, b) => of(a)?.times(&of(b)?),
            Form::Leaf => None,
        };
        let polynomial = expanded.unwrap_or_else(|| {
            self.large.borrow_mut().insert(t);
            Polynomial::leaf(leaves.add(t))
        });
        self.polynomials.borrow_mut().insert(t, polynomial.clone());
        Ok(polynomial)
    }

    /// A term for a polynomial with no negative coefficient. Its constant is so many `SUCC`s, so
    /// that the equations of a function apply, and a small multiple is a repeated sum.
    pub fn term(&self, polynomial: &Polynomial, leaves: &Leaves) -> Result<PseudoTm> {
        const MAX_REPEATS: i64 = 4;
        let combined = |function: Function, parts: Vec<PseudoTm>| {
            let mut parts = parts.into_iter();
            let first = parts.next().unwrap_or(Tm::ZERO.into());
            parts.try_fold(first, |so_far, part| function.apply(&[so_far, part]))
        };
        let mut summands = Vec::new();
        for (monomial, coefficient) in polynomial.variable_terms() {
            let product =
                combined(self.mul, monomial.0.iter().map(|&leaf| leaves.terms[leaf]).collect())?;
            if coefficient <= MAX_REPEATS {
                summands.extend((0..coefficient).map(|_| product));
            } else {
                summands
                    .push(self.mul.apply(&[Tm::ordinal(coefficient as usize).into(), product])?);
            }
        }
        let (is_constant, constant) = (summands.is_empty(), polynomial.constant() as usize);
        let sum = combined(self.add, summands)?;
        match constant {
            _ if is_constant => Ok(Tm::ordinal(constant).into()),
            n if n as i64 <= MAX_REPEATS => Ok((0..n).fold(sum, |t, _| t.eats(t))),
            n => self.add.apply(&[sum, Tm::ordinal(n - 1).into()]).map(|t| t.eats(t)),
        }
    }

    /// What the literal says, if it is about two numbers.
    pub fn comparison(&self, (atom, holds): &(Atom, bool)) -> Result<Option<Comparison>> {
        let &[t, u] = &atom.args[..] else { return Ok(None) };
        let comparison = match (atom.relation, holds) {
            (Relation::Mem, true) => Comparison::Less(t, u),
            (Relation::Mem, false) => Comparison::AtMost(u, t),
            (Relation::Eq, true) => Comparison::Equal(t, u),
            (Relation::Eq, false) => Comparison::Unequal(t, u),
            (Relation::Pred(p), _) if p != self.inclusion => return Ok(None),
            (_, true) => Comparison::AtMost(t, u),
            (_, false) => Comparison::Less(u, t),
        };
        Ok(self.are_numbers(&[t, u])?.then_some(comparison))
    }

    /// The literals at these places, and those that make numbers of `terms` and of their parts.
    pub fn support(
        &self,
        mut places: BTreeSet<usize>,
        mut terms: Vec<PseudoTm>,
    ) -> Result<Vec<Fm>> {
        let mut seen = FxHashSet::default();
        while let Some(t) = terms.pop() {
            if !seen.insert(t) {
                continue;
            }
            if !matches!(self.form(t)?, Form::Leaf | Form::Numeral(_)) {
                terms.extend(t.parts());
            }
            match self.why(t) {
                Some(Why::Parts(parts)) => terms.extend(parts),
                Some(Why::Stated(place)) => drop(places.insert(place)),
                Some(Why::Related(place, number)) => {
                    places.insert(place);
                    terms.push(number);
                }
                Some(Why::Numeral) | None => {}
            }
        }
        places.into_iter().map(|place| self.formula(place)).collect()
    }

    /// The literal at this place.
    pub fn formula(&self, place: usize) -> Result<Fm> {
        let (atom, holds) = &self.literals[place];
        atom.formula().map(|a| if *holds { a } else { a.negated() })
    }
}

fn subterms(roots: impl Iterator<Item = PseudoTm>) -> Vec<PseudoTm> {
    fn visit(t: PseudoTm, seen: &mut FxHashSet<PseudoTm>, all: &mut Vec<PseudoTm>) {
        if seen.insert(t) {
            if t.to_tm().is_none_or(|t| !t.is_ground()) {
                t.parts().into_iter().for_each(|part| deep(|| visit(part, seen, all)));
            }
            all.push(t);
        }
    }
    let (mut seen, mut all) = Default::default();
    roots.for_each(|t| visit(t, &mut seen, &mut all));
    all
}
