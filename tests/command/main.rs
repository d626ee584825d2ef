//! The command as a user's program has it, with that program's theorems linked in.
//!
//! This program starts itself to be the command, so it has no test harness.

mod book;
mod own_items;
mod paths;
#[cfg(target_os = "linux")]
mod workers;

use std::path::PathBuf;
use std::process::{Command, ExitCode};
use std::{env, fs};

/// Set where this program is to be the command.
const AS_COMMAND: &str = "BE_THE_GOEDEL_COMMAND";

macro_rules! named {
    ($($(#[$only:meta])? $test:path),* $(,)?) => {
        [$($(#[$only])? (stringify!($test), $test as fn())),*]
    };
}

fn main() -> ExitCode {
    if env::var_os(AS_COMMAND).is_some() {
        return goedel::cli::main();
    }
    let filter = env::args().skip(1).find(|arg| !arg.starts_with('-')).unwrap_or_default();
    let tests = named![
        book::a_users_text_stays_text,
        book::sections_are_those_of_the_manual,
        own_items::a_panic_fails_its_theorem_and_those_that_cite_it,
        own_items::the_command_survives_a_panic,
        own_items::check_with_no_names_takes_the_users_theorems,
        own_items::the_test_macro_fails_with_the_reports,
        own_items::the_search_tells_apart_theorems_of_one_name,
        own_items::a_bad_path_is_reported_before_any_proof,
        own_items::names_that_the_format_lacks_are_exported,
        own_items::private_items_of_a_user_are_listed,
        own_items::a_family_is_typeset,
        paths::every_listed_item_can_be_cited,
        #[cfg(target_os = "linux")]
        workers::a_theorem_past_the_limit_fails_by_name,
        #[cfg(target_os = "linux")]
        workers::theorems_that_fit_only_apart_are_all_proved,
        #[cfg(target_os = "linux")]
        workers::what_main_and_the_proofs_print_is_printed_once,
        #[cfg(target_os = "linux")]
        workers::a_main_that_reads_its_input_gets_no_worker,
        #[cfg(target_os = "linux")]
        workers::a_step_that_overruns_its_time_ends_with_its_worker,
    ];
    for (name, test) in tests.into_iter().filter(|(name, _)| name.contains(&filter)) {
        test();
        println!("test {name} ... ok");
    }
    ExitCode::SUCCESS
}

fn goedel(args: &[&str]) -> (i32, String, String) {
    outcome(Command::new(env::current_exe().unwrap()).args(args).env(AS_COMMAND, "1"))
}

/// The exit status, standard output and standard error.
fn outcome(command: &mut Command) -> (i32, String, String) {
    let output = command.output().unwrap();
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    (output.status.code().unwrap(), text(&output.stdout), text(&output.stderr))
}

/// `rustc`, with the library that Cargo last built for the tests. To build it again takes minutes.
fn compiler() -> Command {
    let built = env::current_exe().unwrap().with_file_name("");
    let is_library = |path: &PathBuf| {
        let name = path.file_name().unwrap().to_string_lossy();
        name.starts_with("libgoedel-") && name.ends_with(".rlib")
    };
    let libraries = fs::read_dir(&built).unwrap().map(|entry| entry.unwrap().path());
    let newest = libraries
        .filter(is_library)
        .max_by_key(|path| path.metadata().unwrap().modified().unwrap());
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.arg("--edition=2024").arg("-L").arg(&built);
    rustc.arg(format!("--extern=goedel={}", newest.unwrap().display()));
    rustc
}
