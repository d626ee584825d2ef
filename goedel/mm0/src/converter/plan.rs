//! Which lines of the derivations become theorems of their own.
//!
//! The premise of a substitution must, since MM0 substitutes only when it applies a theorem. So
//! must that of `Exists`, whose variable is then replaced by a new one. What is left is cut into
//! small trees.

use hf_core::kernel::Step;
use hf_core::{Axiom, Thm};
use rustc_hash::FxHashMap;

/// The most lines in the proof of one theorem.
const MOST_LINES: usize = 200;

pub struct Plan<'a> {
    /// For each derivation, the lines to cut that no earlier one has. Each is after those that it
    /// uses.
    pub cuts: Vec<Vec<&'a Thm>>,
}

#[derive(Default)]
struct Usage {
    uses: usize,
    is_cut: bool,
    /// The lines that it brings into the proof of a theorem that uses it.
    size: usize,
}

impl<'a> Plan<'a> {
    pub fn new(roots: impl IntoIterator<Item = &'a Thm>) -> Self {
        let mut usage = FxHashMap::default();
        let mut cuts = Vec::from_iter(roots.into_iter().map(|root| new_lines(root, &mut usage)));
        for lines in &mut cuts {
            lines.retain(|line| {
                let size =
                    1 + line.premises().map(|premise| usage[&premise.id()].size).sum::<usize>();
                let own = usage.entry(line.id()).or_default();
                own.is_cut |= size > MOST_LINES || (own.uses > 1 && !is_cheap(line));
                own.size = if own.is_cut { 1 } else { size };
                own.is_cut
            });
        }
        Self { cuts }
    }
}

/// The lines of `root` that have not been met, each after its premises. Their uses are counted.
fn new_lines<'a>(root: &'a Thm, usage: &mut FxHashMap<usize, Usage>) -> Vec<&'a Thm> {
    enum Task<'a> {
        /// Meet a line, which may have to be cut.
        Meet(&'a Thm, bool),
        List(&'a Thm),
    }
    let (mut lines, mut tasks) = (Vec::new(), vec![Task::Meet(root, true)]);
    while let Some(task) = tasks.pop() {
        match task {
            Task::List(line) => lines.push(line),
            Task::Meet(line, must_be_cut) => {
                let own = usage.entry(line.id()).or_default();
                own.uses += 1;
                own.is_cut |= must_be_cut;
                if own.uses == 1 {
                    let applies_premise = matches!(line.step(), Step::Subst(..) | Step::Exists(..));
                    tasks.push(Task::List(line));
                    tasks.extend(
                        line.premises().rev().map(|premise| Task::Meet(premise, applies_premise)),
                    );
                }
            }
        }
    }
    lines
}

/// Whether to prove it again costs no more than to apply a theorem for it.
fn is_cheap(line: &Thm) -> bool {
    match line.step() {
        Step::Assume | Step::Subst(..) | Step::Unfold(_) | Step::Fold(_) => true,
        Step::Axiom(axiom) => !matches!(axiom, Axiom::Special(..) | Axiom::Induction(..)),
        Step::Mp(..) | Step::Exists(..) | Step::Discharge(..) => false,
    }
}
