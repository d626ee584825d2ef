//! Whatever a release could parse means the same today.
//!
//! `scripts/released_parser.sh` builds this against a release, where it prints how each of some
//! random texts is read, and against this tree, where it is given that output and compares.

#![allow(unexpected_cfgs, reason = "the script sets `first_release`")]

mod texts;

use std::fmt::Display;
use std::process::ExitCode;
use std::str::FromStr;

use goedel::prelude::*;

const COUNT: usize = 60_000;

/// What stands for a text that is refused.
const REFUSED: &str = "-";

// A user's words that the notation also has a use for.
nominal_primrec! {
    Between a b c = a IN b AND b IN c;
    Ranked (n: usize) x = ORD_OF n IN x;
    Div x = Eats x x;
    Ten = ORD_OF 10;
}

fn reading<T: FromStr + Display>(text: &str) -> String {
    text.parse::<T>().map_or(REFUSED.to_owned(), |read| read.to_string())
}

/// How `text` is read as each kind of thing.
fn readings(text: &str) -> Vec<String> {
    let of_first_release = [reading::<Fm>, reading::<Tm>];
    #[cfg(first_release)]
    let later: [fn(&str) -> String; 0] = [];
    #[cfg(not(first_release))]
    let later = [reading::<goedel::PseudoTm>, reading::<goedel::modal::Modal>, |text: &str| {
        let shown = |it: goedel::proof::Sequent| format!("{:?} |- {}", it.hyps, it.concl);
        text.parse().map_or(REFUSED.to_owned(), shown)
    }];
    of_first_release.into_iter().chain(later).map(|read| read(text)).collect()
}

fn main() -> ExitCode {
    // Text can name a member of a family once it has been used.
    fm!(Ranked {2} 0).unfold();
    let texts = texts::Texts::seeded(1931).take(COUNT);
    let Some(path) = std::env::args_os().nth(1) else {
        texts.for_each(|text| println!("{}", readings(&text.written).join("\t")));
        return ExitCode::SUCCESS;
    };

    let released = std::fs::read_to_string(path).expect("the release's readings are a file");
    assert_eq!(released.lines().count(), COUNT);
    let (mut same, mut corrected, mut changed) = (0, 0, 0);
    for (text, line) in texts.zip(released.lines()) {
        let pairs = line.split('\t').zip(readings(&text.written));
        for (then, now) in pairs.filter(|(then, _)| *then != REFUSED) {
            if then == now {
                same += 1;
            } else if text.shares_a_bound && now != REFUSED {
                corrected += 1;
            } else {
                changed += 1;
                println!("{}\n  was {then}\n  is  {now}", text.written);
            }
        }
    }
    println!("{same} readings are the same, {corrected} now share a bound, {changed} have changed");
    // If few texts parse, the comparison says nothing.
    if changed == 0 && same > COUNT / 10 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
