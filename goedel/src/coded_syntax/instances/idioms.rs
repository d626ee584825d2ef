//! Runs of constructors that often come together, each with rules that take it in one step.
//!
//! The defined connectives are most of any code. An idiom's rules are derived on first use, from
//! those of its constructors, with variables for its parts.

use hf_core::coding::Tag;
use hf_core::proof::Theorem;
use hf_core::{Fm, Lemma, Name, Result, Thm, Tm};

use super::code::FormulaCode;
use crate::coded_syntax::de_bruijn::*;

/// The longest run of quantifiers that is taken at once.
const MOST_BINDERS: usize = 8;

/// A code with places for parts a₀, a₁ and so on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Idiom {
    /// `a₀ IMP a₁`.
    Imp,
    /// `a₀ AND a₁`.
    Conj,
    /// `Ex x₁ (… (Ex xₖ (Neg (a₀ IMP … IMP aⱼ))))`, where 0 < k and j ≤ k. It begins each `All`,
    /// and is the form in which D1 wraps a predicate.
    Block { k: usize, j: usize },
}

fn content(wanted: Tag, code: Tm) -> Option<Tm> {
    Tag::split(code).filter(|&(tag, _)| tag == wanted).map(|(_, content)| content)
}

fn as_imp(code: Tm) -> Option<(Tm, Tm)> {
    let (denial, consequent) = content(Tag::Disj, code)?.as_pair()?;
    Some((content(Tag::Neg, denial)?, consequent))
}

impl Idiom {
    /// The idiom that a code with this outermost constructor begins with, and its parts.
    pub fn of(outermost: FormulaCode) -> Option<(Self, Vec<Tm>)> {
        match outermost {
            FormulaCode::Disj(denial, b) => Some((Self::Imp, vec![content(Tag::Neg, denial)?, b])),
            FormulaCode::Neg(either) => {
                let (a, denial) = as_imp(either)?;
                Some((Self::Conj, vec![a, content(Tag::Neg, denial)?]))
            }
            FormulaCode::Ex(body) => {
                let bodies = std::iter::successors(Some(body), |&body| content(Tag::Ex, body));
                let (innermost, k) = bodies.zip(1..=MOST_BINDERS).last()?;
                let (mut rest, mut parts) = (content(Tag::Neg, innermost)?, Vec::new());
                while let Some((antecedent, consequent)) = as_imp(rest).filter(|_| parts.len() < k)
                {
                    parts.push(antecedent);
                    rest = consequent;
                }
                let j = parts.len();
                parts.push(rest);
                Some((Self::Block { k, j }, parts))
            }
            _ => None,
        }
    }

    /// The number of quantifiers above the parts.
    pub fn binders(self) -> usize {
        match self {
            Self::Imp | Self::Conj => 0,
            Self::Block { k, .. } => k,
        }
    }

    /// `DbFormP n` of the whole, from `DbFormP` of each part.
    pub fn formula_rule(self) -> Result<Lemma> {
        let constructors = Constructors { disj: &DbFormP_Disj, neg: &DbFormP_Neg, ex: &DbFormP_Ex };
        memoised!(fn(Idiom) -> Lemma, self, self.rule(constructors, |n, a| try_fm!(DbFormP n a)))
    }

    /// `OpenP n u` of the whole, from `OpenP` of each part.
    pub fn opening_rule(self) -> Result<Lemma> {
        let constructors = Constructors { disj: &OpenP_Disj, neg: &OpenP_Neg, ex: &OpenP_Ex };
        memoised!(fn(Idiom) -> Lemma, self, {
            names!(u);
            self.rule(
                constructors,
                |n, a| try_fm!(OpenP n u a {Name::new(&a.as_str().to_uppercase())?}),
            )
        })
    }

    /// The rule whose premises say `claim(level, part)` of each part.
    fn rule(self, rules: Constructors, claim: impl Fn(Tm, Name) -> Result<Fm>) -> Result<Lemma> {
        names!(n);
        let level = (0..self.binders()).fold(tm!(n), |level, _| level.succ());
        let last = if let Self::Block { j, .. } = self { j } else { 1 };
        let premises = (0..=last).map(|place| claim(level, Name::nth(place as u64)));
        let premises = premises.collect::<Result<Vec<_>>>()?;

        let part = |place: usize| Thm::assume(premises[place]);
        let neg = |a: &Thm| rules.neg.apply(&[a]);
        let imp = |a: &Thm, b: &Thm| rules.disj.apply(&[&neg(a)?, b]);
        let whole = match self {
            Self::Imp => imp(&part(0), &part(1))?,
            Self::Conj => neg(&imp(&part(0), &neg(&part(1))?)?)?,
            Self::Block { k, j } => {
                let chain = (0..j).try_rfold(part(j), |rest, place| imp(&part(place), &rest))?;
                (0..k).try_fold(neg(&chain)?, |body, _| rules.ex.apply(&[&body]))?
            }
        };
        Ok(Lemma::new(&premises, &whole))
    }
}

/// The rules of one predicate for `Q_Disj`, `Q_Neg` and `Q_Ex`.
#[derive(Clone, Copy)]
struct Constructors {
    disj: &'static Theorem,
    neg: &'static Theorem,
    ex: &'static Theorem,
}
