//! A user's program, for the tests in `workers.rs`. Its `main` prints, and may read a line.

use std::process::ExitCode;
use std::sync::OnceLock;
use std::time::Duration;
use std::{env, hint, io, process, thread};

use goedel::prelude::*;

static READ: OnceLock<String> = OnceLock::new();

/// Takes this many mebibytes for good, slowly enough to be seen, and proves `x EQ x`.
fn after_taking(mebibytes: usize) -> Result<Thm> {
    for _ in 0..mebibytes {
        hint::black_box(vec![1_u8; 1 << 20].leak());
        thread::sleep(Duration::from_millis(1));
    }
    Plain.thm()
}

nominal_primrec! {
    /// It is true, and says which process has read it first.
    Announced = { eprintln!("read by {}", process::id()); fm!(0 EQ 0) };
    /// To read it takes no memory, and never ends.
    Endless = { thread::sleep(Duration::MAX); fm!(0 EQ 0) };
}

theorem! {
    Plain: |- x EQ x by auto;
    Greedy: |- x EQ x by { after_taking(1000)? };
    Uses: |- 0 EQ 0 by rule(Greedy);
    Aborts: |- x EQ x by { if hint::black_box(true) { process::abort() } Plain.thm()? };
    Last: |- x SUBS x by auto(Subset);

    Half: |- x EQ x by { after_taking(60)? };
    Other_half: |- x EQ x by { after_taking(60)? };

    Prints: |- x EQ x by {
        println!("proving, with {:?}", READ.get());
        eprintln!("a remark");
        Plain.thm()?
    };
}

fn main() -> ExitCode {
    println!("before");
    eprintln!("starting");
    if env::var_os("READS_A_LINE").is_some() {
        READ.get_or_init(|| io::stdin().lines().flatten().next().unwrap_or_default());
    }
    let status = goedel::cli::main();
    println!("after");
    status
}
