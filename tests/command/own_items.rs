//! A user's theorems: some that panic, and some with unusual names.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use goedel::prelude::*;
use goedel::report;

use crate::{compiler, goedel};

/// The line of the `todo!` below.
const UNFINISHED_LINE: u32 = line!() + 3;

fn unfinished<T>(what: &str) -> T {
    todo!("the {what}")
}

nominal_primrec! {
    Double x y = Eats (Eats Zero x) y;
    Tall (n: usize) x = OrdP x AND Neg (ORD_OF n IN x);
}

theorem! {
    Unfinished: |- x SUBS SUCC x by { unfinished::<Thm>("proof") };
    Cites: |- 0 SUBS 1 by auto(Unfinished);
    Unstated: |- {unfinished::<Fm>("statement")} by auto;
    théorème: |- x IN Double x (HPair x y) by auto;
    r#try: |- x EQ x by auto;
}

pub fn a_panic_fails_its_theorem_and_those_that_cite_it() {
    let report = report::check(report::theorems_in(module_path!()));
    let errors = report.entries().iter().map(|entry| entry.result.as_ref().err());
    let errors: Vec<_> = errors.map(|error| error.map(ToString::to_string)).collect();
    let [Some(unfinished), Some(cites), Some(unstated), None, None] = &errors[..] else {
        panic!("{report}")
    };
    let place = format!("panicked at {}:{UNFINISHED_LINE}:", file!());
    for (error, what) in [(unfinished, "proof"), (cites, "proof"), (unstated, "statement")] {
        assert!(error.contains(&place), "{error}");
        assert!(error.contains(&format!("not yet implemented: the {what}")), "{error}");
    }
    assert!(report.to_string().contains("\n5 theorems (3 FAILED), "), "{report}");
}

pub fn the_command_survives_a_panic() {
    let (status, out, err) = goedel(&["check", module_path!()]);
    assert!(status == 1 && out.starts_with("FAILED Unfinished: "), "{out}");
    assert!(out.contains("\nthéorème: ") && out.contains("\n5 theorems (3 FAILED), "), "{out}");
    assert!(err.contains("not yet implemented: the proof"), "{err}");
    assert_eq!(goedel(&["graph", "théorème"]).0, 0);
    assert_eq!(goedel(&["graph", "Cites"]).0, 1);
}

pub fn check_with_no_names_takes_the_users_theorems() {
    let (status, out, err) = goedel(&["check"]);
    assert!(status == 1 && out.contains("\n6 theorems (3 FAILED), "), "{out}");
    assert!(err.contains("waiting for Unfinished") && err.contains("^^^^"), "{err}");
    let (_, json, _) = goedel(&["check", "--json"]);
    assert!(json.contains(r#""kind":"waiting","theorem":"Unfinished""#), "{json}");
    assert!(json.contains(r#""suggestion":"by auto("#), "{json}");
}

pub fn the_test_macro_fails_with_the_reports() {
    let program = "goedel::test_theorems!();
        mod inner { goedel::theorem! { absurd: |- Fls by auto; sound: |- x EQ x by auto; } }";
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("claims_Fls.rs");
    let tests = file.with_extension(env::consts::EXE_EXTENSION);
    let run = |program: &str| {
        fs::write(&file, program).unwrap();
        assert!(
            compiler().arg("--test").arg(&file).arg("-o").arg(&tests).status().unwrap().success()
        );
        let output = Command::new(&tests).output().unwrap();
        (output.status.success(), String::from_utf8(output.stdout).unwrap())
    };
    let (has_passed, out) = run(program);
    assert!(
        !has_passed && out.contains("FAILED absurd: |- Fls") && out.contains("^^^^^^^"),
        "{out}"
    );
    let (has_passed, out) = run(&program.replace("|- Fls", "|- Neg Fls"));
    assert!(has_passed && out.contains("1 passed"), "{out}");
    let (has_passed, out) = run("goedel::test_theorems!();");
    assert!(!has_passed && out.contains("there is no theorem to check"), "{out}");
}

pub fn the_search_tells_apart_theorems_of_one_name() {
    let program = "use goedel::prelude::*;
        nominal_primrec! { First x = x IN 1 AND Con; Middle x = x IN 2 AND Goedel; Last x = x IN 3 AND Goedel; }
        mod one {
            use super::*;
            theorem! { link: {First x} |- Middle x by auto(First, Middle, Con_iff_Goedel); }
        }
        mod two {
            use super::*;
            theorem! { link: {Middle x} |- Last x by auto(Middle, Last); }
        }
        fn main() -> std::process::ExitCode { goedel::cli::main() }";
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("namesakes.rs");
    let command = file.with_extension(env::consts::EXE_EXTENSION);
    fs::write(&file, program).unwrap();
    assert!(compiler().arg(&file).arg("-o").arg(&command).status().unwrap().success());
    let output = Command::new(&command).args(["prove", "{First x} |- Last x"]).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), "proved\tusing link, link\n");
}

pub fn a_bad_path_is_reported_before_any_proof() {
    let good = format!("{}/unfinished", env!("CARGO_TARGET_TMPDIR"));
    for options in [&["-o", "no/such/p"][..], &["-o", &good, "--statements", "no/such/p"]] {
        let (status, _, err) = goedel(&[&["export", "Unfinished"], options].concat());
        assert!(status == 2 && err.contains("no/such/p") && !err.contains("panicked"), "{err}");
    }
}

pub fn names_that_the_format_lacks_are_exported() {
    let path = format!("{}/unusual-names", env!("CARGO_TARGET_TMPDIR"));
    let (status, out, err) =
        goedel(&["export", "théorème", "try", "-o", &path, "--statements", "-"]);
    assert_eq!(status, 0, "{err}");
    assert!(
        out.starts_with("theorem th'e9'or'e8'me: ") && out.contains("\ntheorem try: "),
        "{out}"
    );
    assert_eq!(goedel::certificate::load(path).unwrap()[0].0, "th'e9'or'e8'me");
}

pub fn private_items_of_a_user_are_listed() {
    let entry = "théorème: |- x IN Double x (HPair x y)\n";
    assert_eq!(goedel(&["find", "x IN Double x (HPair x y)"]).1, entry);
    assert_eq!(
        goedel(&["show", "théorème"]).1,
        format!("{entry}use {}::théorème;\n", module_path!())
    );
}

pub fn a_family_is_typeset() {
    let (_, out, _) = goedel(&["show", "Tall", "--style", "latex"]);
    for part in [r"\mathsf{OrdP}", r"\land", r"\lnot", r"\mathsf{ORD\_OF}", r"\in"] {
        assert!(out.contains(part), "{out}");
    }
}
