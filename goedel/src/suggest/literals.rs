//! The outline of a formula: its literals, in clauses, and how well two of them might cancel.

use hf_core::pseudo::Relation;
use hf_core::support::deep;
use hf_core::{Fm, Name, Nominal, Tm};
use once_cell::sync::Lazy;

/// The most parts of a formula that are looked at, and the most clauses that one part gives.
const MAX_VISITS: usize = 600;
const MAX_CLAUSES: usize = 12;

/// How deep two terms are compared.
const MAX_DEPTH: usize = 5;

/// How well a constant fits a compound term. Only an equation can make them the same.
const BY_EQUATION: f32 = 0.3;

/// Stands for every variable that can take any value.
static ANY: Lazy<Tm> = Lazy::new(|| Name::nth(u64::MAX).into());
/// Stands for every value that is said to exist.
static SOME: Lazy<Tm> = Lazy::new(|| Name::nth(u64::MAX - 1).into());

#[derive(Clone, PartialEq)]
pub struct Literal {
    pub relation: Relation,
    pub is_positive: bool,
    args: Vec<Tm>,
}

pub type Clause = Vec<Literal>;

/// How two literals, or two terms, might be made the same.
#[derive(Clone, Copy, Default)]
pub struct Fit {
    /// From 0, if they cannot, to 1, if values for variables would do it.
    pub ease: f32,
    /// How many constructors they have in common.
    pub shared: usize,
}

/// The clauses of `a`, which is about particular variables. A large formula loses some.
pub fn of_fact(a: Fm) -> Vec<Clause> {
    clauses(a, true, &mut { MAX_VISITS })
}

/// The clauses of `a`, which holds for all values of its variables.
pub fn of_lemma(a: Fm) -> Vec<Clause> {
    of_fact(a.subst_all(&Vec::from_iter(a.support().into_iter().map(|x| (x, *ANY)))))
}

fn clauses(a: Fm, is_positive: bool, visits: &mut usize) -> Vec<Clause> {
    let Some(left) = visits.checked_sub(1) else { return Vec::new() };
    *visits = left;
    let literal =
        |relation, args: &[Tm]| vec![vec![Literal { relation, is_positive, args: args.into() }]];
    if a == Fm::fls() {
        vec![Vec::new(); is_positive.into()]
    } else if let Some(b) = a.as_neg() {
        deep(|| clauses(b, !is_positive, visits))
    } else if let Some(body) = a.as_ex() {
        clauses(body.at(if is_positive { *SOME } else { *ANY }), is_positive, visits)
    } else if let Some((b, c)) = a.as_or() {
        let [left, right] = [b, c].map(|part| deep(|| clauses(part, is_positive, visits)));
        if is_positive && left.len() * right.len() <= MAX_CLAUSES {
            left.iter().flat_map(|l| right.iter().map(move |r| [&l[..], r].concat())).collect()
        } else {
            [left, right].concat()
        }
    } else if let Some((t, u)) = a.as_mem() {
        literal(Relation::Mem, &[t, u])
    } else if let Some((t, u)) = a.as_equal() {
        literal(Relation::Eq, &[t, u])
    } else {
        a.as_pred().map_or_else(Vec::new, |(p, args)| literal(Relation::Pred(p), args))
    }
}

impl Literal {
    /// How well their arguments fit, if they have one relation and opposite signs.
    pub fn fit(&self, other: &Self) -> Fit {
        let straight = || all(self.args.iter().copied().zip(other.args.iter().copied()), MAX_DEPTH);
        let crossed =
            || all(self.args.iter().copied().zip(other.args.iter().rev().copied()), MAX_DEPTH);
        match self.relation {
            _ if self.relation != other.relation || self.is_positive == other.is_positive => {
                Fit::default()
            }
            Relation::Eq => {
                std::cmp::max_by(straight(), crossed(), |a, b| a.ease.total_cmp(&b.ease))
            }
            _ => straight(),
        }
    }

    /// Whether some argument is more than a variable.
    pub fn has_structure(&self) -> bool {
        self.args.iter().any(|t| t.as_var().is_none())
    }
}

fn all(pairs: impl IntoIterator<Item = (Tm, Tm)>, depth: usize) -> Fit {
    pairs.into_iter().fold(Fit { ease: 1.0, shared: 0 }, |whole, (t, u)| {
        let part = terms(t, u, depth);
        Fit { ease: whole.ease.min(part.ease), shared: whole.shared + part.shared }
    })
}

fn terms(t: Tm, u: Tm, depth: usize) -> Fit {
    let plain = |ease| Fit { ease, shared: 0 };
    if t == *ANY || u == *ANY || depth == 0 {
        return plain(1.0);
    }
    if t.as_var().is_some() || u.as_var().is_some() {
        return plain(if t.as_var().and(u.as_var()).is_some() { 1.0 } else { BY_EQUATION });
    }
    if t.is_ground() && u.is_ground() {
        return if t == u { Fit { ease: 1.0, shared: 1 } } else { plain(0.0) };
    }
    let parts = match (t.as_pair(), u.as_pair()) {
        (None, None) => t.as_eats().zip(u.as_eats()),
        (first, second) => first.zip(second),
    };
    parts.map_or(plain(0.0), |((a, b), (c, d))| {
        let inner = all([(a, c), (b, d)], depth - 1);
        Fit { shared: inner.shared + 1, ..inner }
    })
}
