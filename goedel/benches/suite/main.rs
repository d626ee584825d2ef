//! Every benchmark, with HOL Light and E beside it where they are installed.
//!
//! `cargo bench` runs them all, and `cargo bench -- NAME…` some. Pelletier's problems are read from
//! the file that `PROBLEMS` names. Each benchmark has a process of its own, so it starts cold and
//! its peak memory is its own.

mod lemmas;
mod metamath_zero;
mod modal;
mod others;
mod problems;
mod provability;
mod released;
mod suggestions;
mod theory_files;

use std::process::Command;
use std::time::Instant;

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;
type Benchmark = (&'static str, fn() -> Outcome);

const BENCHMARKS: &[Benchmark] = &[
    ("lemmas", lemmas::chains),
    ("pelletier", problems::pelletier),
    ("propositional", problems::propositional),
    ("failures", problems::failures),
    ("suggestions", suggestions::recovered),
    ("facts", provability::facts),
    ("decide", provability::computation),
    ("d1", provability::d1),
    ("loeb", provability::loeb),
    ("all-codes", provability::all_codes),
    ("gl", modal::gl),
    ("derivation", provability::derivation),
    ("certificate", provability::certificate),
    ("mm0", metamath_zero::export_and_check),
    ("theory-files", theory_files::checked),
    ("released", released::compare),
    ("e", others::eprover),
    ("hol-light", others::hol_light),
];

fn main() -> Outcome {
    let args: Vec<String> = std::env::args().skip(1).filter(|arg| arg != "--bench").collect();
    if let [flag, name] = &args[..]
        && flag == "--alone"
    {
        return find(name)?.1();
    }
    let chosen = if args.is_empty() {
        BENCHMARKS.iter().collect()
    } else {
        args.iter().map(|name| find(name)).collect::<Outcome<Vec<_>>>()?
    };
    for (name, _) in chosen {
        println!("{name}");
        if !Command::new(std::env::current_exe()?).args(["--alone", name]).status()?.success() {
            return Err(format!("the benchmark `{name}` failed").into());
        }
    }
    Ok(())
}

fn find(name: &str) -> Outcome<&'static Benchmark> {
    let known = || BENCHMARKS.iter().map(|b| b.0).collect::<Vec<_>>().join(", ");
    Ok(BENCHMARKS
        .iter()
        .find(|b| b.0 == name)
        .ok_or_else(|| format!("no benchmark `{name}`: there are {}", known()))?)
}

/// The result of `work`, and the seconds it took.
fn timed<T, E>(work: impl FnOnce() -> Result<T, E>) -> Result<(T, f64), E> {
    let start = Instant::now();
    Ok((work()?, start.elapsed().as_secs_f64()))
}

/// Prints one figure, with the peak memory so far.
fn report(what: &str, seconds: f64, detail: impl std::fmt::Display) {
    let memory =
        goedel::report::peak_memory().map_or(String::new(), |bytes| format!("{} MB", bytes >> 20));
    println!("  {what:<42} {seconds:>8.3} s {memory:>8}  {detail}");
}
