//! Whether linear inequalities have a solution with no negative value, in the rationals.
//!
//! Each inequality has a slack variable. A row gives one *basic* variable in terms of the others,
//! which are zero. A row that is negative trades its variable for one that would raise it. If none
//! would, the row itself shows that there is no solution. Bland's rule, to take the least variable
//! each time, makes that end.

use hf_core::support::{Budget, Exhausted};

use super::polynomial::gcd;

/// So many entries of the table count as one step of the search.
const ENTRIES_PER_STEP: usize = 4;

/// Multiples of variables. The unknowns are numbered first, and then the slack variables.
pub type Combination = Vec<(i128, usize)>;

pub enum Outcome {
    /// This sum of variables, none of which is negative, is a negative constant.
    Infeasible(Combination),
    /// The value of each unknown.
    Integral(Vec<i128>),
    /// Gomory's cut: this sum has a common factor that its constant lacks.
    Fractional(Combination),
    /// The numbers grew too large.
    Overflow,
}

/// `denominator * basic = constant + Σ entries[j] * (the variable of column j)`.
#[derive(Clone)]
struct Row {
    basic: usize,
    denominator: i128,
    constant: i128,
    entries: Vec<i128>,
}

/// Each inequality is its constant and a coefficient for each unknown, and is not negative.
pub fn solve(
    unknowns: usize,
    inequalities: Vec<(i128, Vec<i128>)>,
    budget: &mut Budget,
) -> Result<Outcome, Exhausted> {
    let row = |((constant, entries), basic)| Row { basic, denominator: 1, constant, entries };
    let mut rows = Vec::from_iter(inequalities.into_iter().zip(unknowns..).map(row));
    let mut columns = Vec::from_iter(0..unknowns);
    while let Some(r) =
        (0..rows.len()).filter(|&r| rows[r].constant < 0).min_by_key(|&r| rows[r].basic)
    {
        budget.spend(1 + rows.len() * unknowns / ENTRIES_PER_STEP)?;
        let Row { basic, denominator, ref entries, .. } = rows[r];
        let Some(j) = (0..unknowns).filter(|&j| entries[j] > 0).min_by_key(|&j| columns[j]) else {
            let others = entries.iter().zip(columns).map(|(entry, variable)| (-entry, variable));
            return Ok(Outcome::Infeasible(others.chain([(denominator, basic)]).collect()));
        };
        if pivot(&mut rows, r, j, std::mem::replace(&mut columns[j], basic)).is_none() {
            return Ok(Outcome::Overflow);
        }
    }
    let fractional = rows.iter().filter(|row| row.constant % row.denominator != 0);
    if let Some(row) = fractional.min_by_key(|row| row.denominator) {
        let multiples = row.entries.iter().map(|entry| (-entry).rem_euclid(row.denominator));
        return Ok(Outcome::Fractional(multiples.zip(columns).collect()));
    }
    let mut values = vec![0; unknowns];
    for row in rows.iter().filter(|row| row.basic < unknowns) {
        values[row.basic] = row.constant / row.denominator;
    }
    Ok(Outcome::Integral(values))
}

/// Makes `entering`, which had column `j`, the basic variable of row `r`.
fn pivot(rows: &mut [Row], r: usize, j: usize, entering: usize) -> Option<()> {
    let old = &rows[r];
    let mut entries = Vec::from_iter(old.entries.iter().map(|entry| -entry));
    entries[j] = old.denominator;
    let solved =
        Row { basic: entering, denominator: old.entries[j], constant: -old.constant, entries };
    for (n, row) in rows.iter_mut().enumerate() {
        let factor = std::mem::take(&mut row.entries[j]);
        if n == r {
            row.clone_from(&solved);
        } else if factor != 0 {
            let combined = |own: i128, other: i128| {
                own.checked_mul(solved.denominator)?.checked_add(factor.checked_mul(other)?)
            };
            for (entry, &other) in row.entries.iter_mut().zip(&solved.entries) {
                *entry = combined(*entry, other)?;
            }
            row.constant = combined(row.constant, solved.constant)?;
            row.denominator = combined(row.denominator, 0)?;
            let divisor =
                row.entries.iter().fold(gcd(row.denominator, row.constant), |d, &e| gcd(d, e));
            let all = row.entries.iter_mut().chain([&mut row.constant, &mut row.denominator]);
            all.for_each(|number| *number /= divisor);
        }
    }
    Some(())
}
