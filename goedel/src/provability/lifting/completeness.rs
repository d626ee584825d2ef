//! D3, for a fact with free variables.

use hf_core::{Fm, Matcher, Name, Nominal, Perm, Result, Thm, Tm};

use super::facts::Facts;
use super::lift::pseudo_code;
use crate::lists::terms;
use crate::provability::star;

/// `PfP ⌊A⌋`, from the Σ fact A, with the quotations that the goal's code has if it is one of A's.
pub fn provable(facts: &mut Facts, fact: &Thm, goal: Tm) -> Result<Thm> {
    // A predicate is taken at its own parameters, so that a large argument is never walked.
    let (alpha, variables, values) = match fact.concl().as_pred() {
        Some((p, args)) => (p.head(), p.params().to_vec(), args.to_vec()),
        None => {
            let variables = Vec::from_iter(fact.concl().support());
            (fact.concl(), variables.clone(), terms(&variables))
        }
    };
    let mut matcher = Matcher::default();
    matcher.term(pseudo_code(alpha)?, goal);

    let (general, names) = completeness(alpha, &variables)?;
    let mut map = Vec::new();
    for ((&x, value), name) in variables.iter().zip(values).zip(names) {
        let quotation = matcher.get(x).map_or_else(|| facts.quotation(value), Ok)?;
        map.extend([(x, value), (name, quotation)]);
    }
    Ok(facts.settle(&general.subst(&map))?.mp(fact)?)
}

/// `{QuoteP x x', …} ⊢ α IMP PfP ⌊α⌋`, and the name x' for each of the variables.
fn completeness(alpha: Fm, variables: &[Name]) -> Result<(Thm, Vec<Name>)> {
    memoised!(fn(Fm) -> (Thm, Vec<Name>), alpha, {
        let unused = (0..).map(Name::nth).filter(|x| !variables.contains(x));
        let names = Vec::from_iter(unused.take(variables.len()));
        let swaps = variables.iter().zip(&names).map(|(&x, &name)| Perm::swap(x, name));
        let renaming = swaps.fold(Perm::default(), |all, swap| all.then(&swap));
        let th = star(alpha, &renaming, &variables.iter().copied().collect())?;
        Ok((th.discharge(alpha), names))
    })
}
