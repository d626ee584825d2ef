//! Sequences (§3.2) and coded proofs (§4.4).

use hf_core::model::Set;
use rustc_hash::FxHashMap;

use super::Instance;
use super::code::as_imp;
use super::reader::{Reader, Sort};

/// `s` is a function on ordinals that is defined at least up to `k`, where it has the value `y`.
pub fn LstSeq(s: Set, k: Set, y: Set) -> bool {
    entries(s, k, y).is_ok()
}

/// The entries of `s` up to the index `k` are a proof in HF, and the last is `y`.
///
/// A coded proof does not say which lines a step cites. Modus ponens finds them at once. The other
/// two rules try the earlier lines of the right shape, the newest and the oldest first, so a proof
/// in which very many lines differ only in their terms can take quadratic time.
pub fn Prf(s: Set, k: Set, y: Set) -> bool {
    justify(None, s, k, y).is_ok()
}

/// [`Prf`], for HF + E, where `e` is the code of E.
pub fn Prf_with(e: Set, s: Set, k: Set, y: Set) -> bool {
    justify(Some(e), s, k, y).is_ok()
}

/// Why a line may stand where it does. Lines are given by index and variables by number.
#[derive(Clone, Copy)]
pub enum Reason {
    Axiom(Instance),
    /// It is the extra axiom.
    Extra,
    /// The implication, and its antecedent.
    ModPon(usize, usize),
    /// The premise, and the variable that is bound unless the quantifier is vacuous.
    Exists(usize, Option<usize>),
    /// The premise, a variable, and the code of the term that is put for it.
    Subst(usize, usize, Set),
}

/// Why a set is not a proof.
pub enum Flaw {
    Sequence(String),
    /// The index and the entry of the first line that has no reason.
    Line(usize, Set),
}

impl std::fmt::Display for Flaw {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {
            Self::Sequence(ref why) => f.write_str(why),
            Self::Line(n, line) => match line.to_tm().decode_fm() {
                Ok(a) => {
                    write!(f, "line {n}, `{a}`, is no axiom and follows from no earlier lines")
                }
                Err(why) => write!(f, "line {n} is not a formula: {why}"),
            },
        }
    }
}

/// The reason for each line of a proof.
pub fn justify(extra: Option<Set>, s: Set, k: Set, y: Set) -> Result<Vec<Reason>, Flaw> {
    let mut earlier = Earlier::default();
    let justified =
        entries(s, k, y).map_err(Flaw::Sequence)?.into_iter().enumerate().map(|(n, q)| {
            let reason = earlier.reason(q).or((extra == Some(q)).then_some(Reason::Extra));
            earlier.add(n, q);
            reason.ok_or(Flaw::Line(n, q))
        });
    justified.collect()
}

fn entries(s: Set, k: Set, y: Set) -> Result<Vec<Set>, String> {
    let last = k.as_ordinal().ok_or_else(|| format!("the last index, {k}, is not an ordinal"))?;
    let mut values = FxHashMap::default();
    for member in s.members() {
        let entry = member.as_pair().and_then(|(index, x)| Some((index.as_ordinal()?, x)));
        let (n, x) =
            entry.ok_or_else(|| format!("{member} is not an ordinal paired with a line"))?;
        if values.insert(n, x).is_some() {
            return Err(format!("there are two lines numbered {n}"));
        }
    }
    let line = |n| values.get(&n).copied().ok_or_else(|| format!("line {n} is missing"));
    if line(last)? != y {
        return Err(format!("line {last} is not the conclusion that was claimed"));
    }
    (0..=last).map(line).collect()
}

/// The lines so far, filed for each rule.
#[derive(Default)]
struct Earlier {
    reader: Reader,
    places: FxHashMap<Set, usize>,
    /// All that modus ponens gives.
    detached: FxHashMap<Set, Reason>,
    /// Implications whose antecedent is yet to come, by antecedent, each with its consequent.
    waiting: FxHashMap<Set, Vec<(usize, Set)>>,
    by_consequent: FxHashMap<Set, Vec<(usize, Set)>>,
    by_outline: FxHashMap<u64, Vec<(usize, Set)>>,
}

impl Earlier {
    fn reason(&mut self, q: Set) -> Option<Reason> {
        let Self { reader, by_consequent, by_outline, .. } = self;
        (self.detached.get(&q).copied())
            .or_else(|| reader.axiom(q).map(Reason::Axiom))
            .or_else(|| reader.subst(*self.places.get(&q)?, q, q))
            .or_else(|| {
                let lines = by_consequent.get(&as_imp(q)?.1)?;
                from_both_ends(lines).find_map(|(n, p)| reader.exists(n, p, q))
            })
            .or_else(|| {
                let lines = by_outline.get(&reader.read(Sort::Formula, q)?.outline)?;
                from_both_ends(lines).find_map(|(n, p)| reader.subst(n, p, q))
            })
    }

    fn add(&mut self, n: usize, p: Set) {
        if *self.places.entry(p).or_insert(n) != n {
            return;
        }
        for (major, b) in self.waiting.remove(&p).unwrap_or_default() {
            self.detached.insert(b, Reason::ModPon(major, n));
        }
        if let Some((a, b)) = as_imp(p) {
            match self.places.get(&a) {
                Some(&minor) => drop(self.detached.insert(b, Reason::ModPon(n, minor))),
                None => self.waiting.entry(a).or_default().push((n, b)),
            }
            self.by_consequent.entry(b).or_default().push((n, p));
        }
        if let Some(summary) = self.reader.read(Sort::Formula, p) {
            self.by_outline.entry(summary.outline).or_default().push((n, p));
        }
    }
}

/// A premise is mostly the line just before, or else a lemma that came before all its instances.
fn from_both_ends<T: Copy>(lines: &[T]) -> impl Iterator<Item = T> {
    lines.iter().rev().zip(lines).flat_map(|(&new, &old)| [new, old]).take(lines.len())
}
