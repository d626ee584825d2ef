//! The de Jongh-Sambin theorem.
//!
//! Let A be `B(□C₁(p), …, □Cₙ(p))`, where B has no p. Let Dᵢ be the fixed point of A with `true`
//! for its ith box. Then that of A is `B(□C₁(D₁), …, □Cₙ(Dₙ))`: see Boolos, *The Logic of
//! Provability*, chapter 8. The decision procedure then proves both claims about it, so this
//! construction is not trusted.

use hf_core::auto::Unproved;
use hf_core::support::{Budget, deep};
use hf_core::{Error, Name, Result};
use rustc_hash::FxHashMap;

use super::{Modal, ModalProof, ModalView, Prover};

/// The most boxes around p that no other box is around. The work doubles with each.
const MOST_BOXES: usize = 10;

/// What a node of a formula costs in the budget. It is kept for good, unlike a step of the search.
const NODE_STEPS: usize = 100;

/// The fixed point D of a formula A(p).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// D. Its atoms are among those of A, less p.
    pub formula: Modal,
    /// The proof of `D <-> A(D)`.
    pub is_fixed: ModalProof,
    /// The proof of `(p <-> A) & [](p <-> A) -> (p <-> D)`.
    pub is_unique: ModalProof,
}

pub fn solve(prover: &Prover, a: Modal, p: Name) -> Result<Solution> {
    let boxes = boxes_around(a, p)?.len();
    if boxes > MOST_BOXES {
        let message = format!("`{p}` is in {boxes} outermost boxes, and the limit is {MOST_BOXES}");
        return Err(Error::Refused(message));
    }
    let formula =
        Solver { p, budget: prover.budget, known: FxHashMap::default() }.fixed_point(a)?;
    let equation = Modal::atom(p).iff(a);
    Ok(Solution {
        formula,
        is_fixed: prover.prove(formula.iff(a.subst(p, formula)))?,
        is_unique: prover.prove(equation.and(equation.boxed()).imp(Modal::atom(p).iff(formula)))?,
    })
}

/// The outermost boxes of `a` that have `p`.
fn boxes_around(a: Modal, p: Name) -> Result<Vec<Modal>> {
    let (mut boxes, mut is_exposed) = (Vec::new(), false);
    Rewriter::new(|b| {
        match b.view() {
            ModalView::Box(_) if b.mentions(p) => boxes.push(b),
            ModalView::Atom(q) => is_exposed |= q == p,
            _ => {}
        }
        matches!(b.view(), ModalView::Box(_)).then_some(b)
    })
    .rewrite(a);
    if is_exposed {
        return Err(Error::Refused(format!(
            "`{p}` must occur only under `[]` or `<>`, for there to be one fixed point"
        )));
    }
    Ok(boxes)
}

struct Solver {
    p: Name,
    budget: Budget,
    known: FxHashMap<Modal, Modal>,
}

impl Solver {
    fn fixed_point(&mut self, a: Modal) -> Result<Modal> {
        if let Some(&known) = self.known.get(&a) {
            return Ok(known);
        }
        let mut solved = FxHashMap::default();
        for own in boxes_around(a, self.p)? {
            let without =
                self.replace_boxes(a, |b| if b == own { Modal::FALSE.negated() } else { b })?;
            solved.insert(own, own.subst(self.p, self.fixed_point(without)?));
        }
        let result = self.replace_boxes(a, |b| solved.get(&b).copied().unwrap_or(b))?;
        let result = self.rewrite(result, |_| None)?;
        self.known.insert(a, result);
        Ok(result)
    }

    /// `a`, with `new(b)` for each of its outermost boxes b.
    fn replace_boxes(&mut self, a: Modal, new: impl Fn(Modal) -> Modal) -> Result<Modal> {
        self.rewrite(a, |b| matches!(b.view(), ModalView::Box(_)).then(|| new(b)))
    }

    fn rewrite(
        &mut self,
        a: Modal,
        replacement: impl FnMut(Modal) -> Option<Modal>,
    ) -> Result<Modal> {
        let mut rewriter = Rewriter::new(replacement);
        let result = rewriter.rewrite(a);
        self.budget.spend(NODE_STEPS * rewriter.known.len()).map_err(Unproved::from)?;
        Ok(result)
    }
}

/// Replaces parts of a formula from the top, and simplifies constants and double negations away.
struct Rewriter<F> {
    replacement: F,
    known: FxHashMap<Modal, Modal>,
}

impl<F: FnMut(Modal) -> Option<Modal>> Rewriter<F> {
    fn new(replacement: F) -> Self {
        Self { replacement, known: FxHashMap::default() }
    }

    fn rewrite(&mut self, a: Modal) -> Modal {
        if let Some(&known) = self.known.get(&a) {
            return known;
        }
        let result = (self.replacement)(a).unwrap_or_else(|| deep(|| self.simplify(a)));
        self.known.insert(a, result);
        result
    }

    fn simplify(&mut self, a: Modal) -> Modal {
        let truth = Modal::FALSE.negated();
        match a.view() {
            ModalView::False | ModalView::Atom(_) => a,
            ModalView::Not(b) => {
                let b = self.rewrite(b);
                b.as_negation().unwrap_or(b.negated())
            }
            ModalView::Or(b, c) => match (self.rewrite(b), self.rewrite(c)) {
                (b, c) if b == truth || c == truth || b == c.negated() || c == b.negated() => truth,
                (Modal::FALSE, d) | (d, Modal::FALSE) => d,
                (b, c) if b == c => b,
                (b, c) => b.or(c),
            },
            ModalView::Box(b) => match self.rewrite(b) {
                b if b == truth => truth,
                b => b.boxed(),
            },
        }
    }
}
