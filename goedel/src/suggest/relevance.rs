//! Ranking theorems by how likely a proof is to need them, going by their statements alone.
//!
//! The idea is that of Meng and Paulson's relevance filter, on literals and not on symbols. A
//! clause is of use only if each of its literals can be cancelled, by one of the opposite sign. The
//! pool begins with the literals of the facts and of the denied goal. The theorem that the pool
//! cancels best comes next, and its own literals join the pool at a discount. A rare predicate
//! counts for more than a common one, and so does a literal whose terms are found in the pool.

use hf_core::Fm;
use hf_core::proof::{Proof, Theorem, theorems};
use hf_core::pseudo::Relation;
use rustc_hash::FxHashMap;

use super::literals::{Clause, Literal, of_fact, of_lemma};
use super::slices::{MAX_UNFOLDED, plain};
use crate::functions::citing::meaning;
use crate::places::routes::identity;

// These were chosen on half of the library's own steps. No one of them matters much.

/// How much more it says for a theorem that it meets the goal, than that it meets a fact.
const GOAL_INTEREST: f32 = 2.0;
/// How much the body of a predicate counts, beside the step itself.
const BODY_STRENGTH: f32 = 0.5;
/// How much of its strength a chosen theorem passes on, and the power of its score that does too.
const DISCOUNT: f32 = 0.7;
const SCORE_POWER: f32 = 0.3;
/// The weights of `IN` and `EQ` between variables, and with a compound term.
const BARE_WEIGHT: f32 = 0.4;
const COMPOUND_WEIGHT: f32 = 0.7;
/// A predicate weighs 1, and more by this over the logarithm of its uses.
const RARITY_WEIGHT: f32 = 2.0;
/// What the root of the number of shared constructors adds to a literal's evidence.
const DETAIL: f32 = 0.5;
/// What counts against a clause: each literal, and the weight that is not cancelled.
const LENGTH_COST: f32 = 0.3;
const DOUBT_COST: f32 = 3.0;

/// The statement of a theorem, as clauses.
fn outline(theorem: &'static Theorem) -> hf_core::Result<&'static [Clause]> {
    memoised!(fn(usize) -> &'static [Clause], identity(theorem), {
        Ok(&*of_lemma(theorem.statement()?.implication()).leak())
    })
}

/// A literal of a theorem, and the best that the pool has for it.
struct Slot {
    literal: &'static Literal,
    /// How much it counts.
    weight: f32,
    /// From 0 to 1: how surely the pool cancels it.
    support: f32,
    /// How much that says for the theorem.
    evidence: f32,
}

struct Candidate {
    theorem: &'static Theorem,
    clauses: Vec<Vec<Slot>>,
    favour: f32,
}

/// At most `count` theorems for the goal of `proof`, the most relevant first. The lemmas that are
/// `cited` join the pool, and so do the bodies of the predicates that show. `favour` gives a factor
/// for each theorem that is on offer.
pub fn ranked(
    proof: &Proof,
    cited: Vec<Fm>,
    favour: &dyn Fn(&Theorem) -> Option<f32>,
    count: usize,
) -> Vec<&'static Theorem> {
    let mut candidates = candidates(favour);
    offer(&mut candidates, &of_fact(proof.goal().negated()), 1.0, GOAL_INTEREST);
    for fact in proof.facts() {
        offer(&mut candidates, &of_fact(fact.concl()), 1.0, 1.0);
    }
    for lemma in cited {
        offer(&mut candidates, &of_lemma(lemma), 1.0, 1.0);
    }
    for p in plain(proof.claim()).into_iter().take(MAX_UNFOLDED) {
        offer(&mut candidates, &of_lemma(p.head().iff(meaning(p))), BODY_STRENGTH, 1.0);
    }
    let mut chosen = Vec::new();
    while chosen.len() < count {
        // Of two that score alike, the earlier is taken.
        let scored = candidates.iter().map(Candidate::best).enumerate().rev();
        let best = scored.max_by(|(_, (a, _)), (_, (b, _))| a.total_cmp(b));
        let Some((place, (score, clause))) = best.filter(|(_, (score, _))| *score > 0.0) else {
            break;
        };
        let Candidate { theorem, clauses, .. } = candidates.remove(place);
        let most = clauses[clause].iter().map(|slot| slot.support).fold(0.0, f32::max);
        let literals = clauses.iter().map(|c| c.iter().map(|slot| slot.literal.clone()).collect());
        let strength = DISCOUNT * most * score.min(1.0).powf(SCORE_POWER);
        offer(&mut candidates, &Vec::from_iter(literals), strength, 1.0);
        chosen.push(theorem);
    }
    chosen
}

fn candidates(favour: &dyn Fn(&Theorem) -> Option<f32>) -> Vec<Candidate> {
    let offered = |theorem| Some((theorem, outline(theorem).ok()?, favour(theorem)?));
    let offered = Vec::from_iter(theorems().into_iter().filter_map(offered));
    let mut uses = FxHashMap::<Relation, f32>::default();
    for literal in offered.iter().flat_map(|(_, clauses, _)| clauses.iter().flatten()) {
        *uses.entry(literal.relation).or_default() += 1.0;
    }
    let slot = |literal: &'static Literal| {
        let weight = match literal.relation {
            Relation::Pred(_) => 1.0 + RARITY_WEIGHT / (1.0 + uses[&literal.relation]).ln(),
            _ if literal.has_structure() => COMPOUND_WEIGHT,
            _ => BARE_WEIGHT,
        };
        Slot { literal, weight, support: 0.0, evidence: 0.0 }
    };
    let candidate = |(theorem, clauses, favour): (_, &'static [Clause], _)| {
        let clauses = clauses.iter().map(|clause| clause.iter().map(slot).collect()).collect();
        Candidate { theorem, clauses, favour }
    };
    offered.into_iter().map(candidate).collect()
}

/// Adds the literals of these clauses to the pool, which is kept only as its effect on each slot.
fn offer(candidates: &mut [Candidate], clauses: &[Clause], strength: f32, interest: f32) {
    for slot in candidates.iter_mut().flat_map(|c| c.clauses.iter_mut().flatten()) {
        for other in clauses.iter().flatten() {
            let fit = slot.literal.fit(other);
            let support = strength * fit.ease;
            let detail = 1.0 + DETAIL * (fit.shared as f32).sqrt();
            slot.support = slot.support.max(support);
            slot.evidence = slot.evidence.max(support * interest * detail);
        }
    }
}

impl Candidate {
    /// The score of its best clause, and the place of that.
    fn best(&self) -> (f32, usize) {
        let score = |clause: &Vec<Slot>| {
            let evidence: f32 = clause.iter().map(|slot| slot.weight * slot.evidence).sum();
            let against: f32 = clause.iter().map(|slot| slot.weight * (1.0 - slot.support)).sum();
            self.favour * evidence
                / (1.0 + DOUBT_COST * against + LENGTH_COST * clause.len() as f32)
        };
        let scores = self.clauses.iter().map(score).zip(0..);
        scores.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
    }
}
