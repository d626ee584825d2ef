//! Which theorems rest on which.

use std::collections::BTreeSet;
use std::fmt;

use hf_core::Result;
use hf_core::proof::Theorem;
use rustc_hash::{FxHashMap, FxHashSet};

use super::counted;
use super::named::Index;

/// The dependencies between named theorems, or between modules, as their derivations show them.
///
/// `Display` writes it for Graphviz, with an arrow from each part to those that it uses.
///
/// ```
/// use goedel::prelude::*;
/// use goedel::report::Graph;
///
/// let graph = Graph::of([&Extensionality])?;
/// assert!(graph.parts().iter().any(|part| part.name == "Subset_antisym"));
/// assert_eq!(graph.by_module().parts()[0].name, "goedel::sets::subset");
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Graph(Vec<Part>);

/// A theorem or module in a [`Graph`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Part {
    /// The theorem's name, or the module's path.
    pub name: &'static str,
    /// The module's path.
    pub module: &'static str,
    /// Its own kernel steps. A step that several share counts for the first of them only.
    pub steps: usize,
    /// The parts that it uses directly, as places in [`Graph::parts`].
    pub uses: BTreeSet<usize>,
}

impl Graph {
    /// These theorems and all that they rest on, each after those that it uses.
    pub fn of(roots: impl IntoIterator<Item = &'static Theorem>) -> Result<Self> {
        Ok(Self(Self::with_theorems(roots)?.into_iter().map(|(_, part)| part).collect()))
    }

    /// The parts of that graph, each with its theorem.
    pub(crate) fn with_theorems(
        roots: impl IntoIterator<Item = &'static Theorem>,
    ) -> Result<Vec<(&'static Theorem, Part)>> {
        let index = Index::new();
        let (mut parts, mut places) = (Vec::new(), FxHashMap::default());
        let (mut entered, mut credited) = (FxHashSet::default(), FxHashSet::default());
        let mut pending: Vec<_> = roots.into_iter().map(|theorem| (theorem, None)).collect();
        pending.reverse();
        while let Some((theorem, steps)) = pending.pop() {
            let Some(steps) = steps else {
                if entered.insert(std::ptr::from_ref(theorem)) {
                    let steps = index.steps(theorem)?;
                    let cited: Vec<_> = steps.iter().rev().filter_map(|step| step.1).collect();
                    pending.push((theorem, Some(steps)));
                    pending.extend(cited.into_iter().map(|theorem| (theorem, None)));
                }
                continue;
            };
            let cited = steps.iter().filter_map(|step| step.1.map(std::ptr::from_ref));
            // A theorem cited as an implication brings the steps that discharged its hypotheses.
            let own = steps.iter().map(|(line, _)| {
                let chain = std::iter::successors(Some(line), |line| line.premises().next());
                chain.take_while(|line| credited.insert(line.id())).count()
            });
            let part = Part {
                name: theorem.name(),
                module: theorem.module(),
                steps: own.sum(),
                uses: cited.filter_map(|cited| places.get(&cited).copied()).collect(),
            };
            parts.push((theorem, part));
            places.insert(std::ptr::from_ref(theorem), parts.len() - 1);
        }
        Ok(parts)
    }

    /// The same graph, with the theorems of each module merged into one part.
    pub fn by_module(&self) -> Self {
        let (mut modules, mut places) = (Vec::new(), FxHashMap::default());
        for &Part { module, .. } in &self.0 {
            places.entry(module).or_insert_with(|| {
                modules.push(Part { name: module, module, steps: 0, uses: BTreeSet::new() });
                modules.len() - 1
            });
        }
        for part in &self.0 {
            let place = places[part.module];
            let used = part.uses.iter().map(|&n| places[self.0[n].module]);
            modules[place].uses.extend(used.filter(|&other| other != place));
            modules[place].steps += part.steps;
        }
        Self(modules)
    }

    /// The theorems or modules.
    pub fn parts(&self) -> &[Part] {
        &self.0
    }
}

impl fmt::Display for Graph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut namesakes = FxHashMap::<_, usize>::default();
        self.0.iter().for_each(|part| *namesakes.entry(part.name).or_default() += 1);
        let id = |part: &Part| match namesakes[part.name] {
            1 => format!("\"{}\"", part.name),
            _ => format!("\"{}::{}\"", part.module, part.name),
        };
        writeln!(f, "digraph dependencies {{\n  node [shape=box];")?;
        for part in &self.0 {
            let steps = counted(part.steps, "step");
            writeln!(f, "  {} [label=\"{}\\n{steps}\"];", id(part), part.name)?;
            for &used in &part.uses {
                writeln!(f, "  {} -> {};", id(part), id(&self.0[used]))?;
            }
        }
        f.write_str("}")
    }
}
