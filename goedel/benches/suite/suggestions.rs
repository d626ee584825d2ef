//! How many of the library's own `auto` steps are recovered once their citations are removed.
//!
//! What `using` cites is removed too, and only earlier theorems are on offer. Every second step
//! is tried.

use std::time::Instant;

use goedel::__rt::suggestion;
use goedel::proof::theorems;
use goedel::report::is_slow;

use crate::Outcome;

const LIMIT: f64 = 5.0;

pub fn recovered() -> Outcome {
    let mut steps = Vec::new();
    for theorem in theorems().into_iter().filter(|theorem| !is_slow(theorem)) {
        let proved = theorem.draft().proved.into_iter();
        let cites = proved.filter(|step| step.method == "auto" && !step.cited.is_empty());
        steps.extend(cites.map(|step| (theorem, step)));
    }
    let (mut times, mut tried) = (Vec::new(), 0);
    for (theorem, mut step) in steps.into_iter().skip(1).step_by(2) {
        step.cited.clear();
        step.proof.standing_citations().clear();
        let start = Instant::now();
        let is_found = suggestion(&step, theorem).is_some();
        times.extend(Some(start.elapsed().as_secs_f64()).filter(|&time| is_found && time <= LIMIT));
        tried += 1;
    }
    times.sort_by(f64::total_cmp);
    let median = times.get(times.len() / 2).ok_or("no step was recovered")?;
    let (found, share) = (times.len(), 100 * times.len() / tried);
    println!(
        "  {found} of {tried} steps ({share}%) within {LIMIT} s each; the median is {median:.2} s"
    );
    Ok(())
}
