//! `check FILE.hf`, and `--theory`.

use std::fs;

use serde_json::{Value, json};

use crate::folder::Folder;
use crate::{Run, command};

const EVENS: &str = "/// Even.
inductive EvenP n { EvenP_Zero: ⊢ EvenP 0; EvenP_step: {EvenP n} ⊢ EvenP (SUCC (SUCC n)); }
theorem one_is_odd: ⊢ ¬EvenP 1 by auto(EvenP_cases);
";

impl Folder {
    fn with(test: &str, files: &[(&str, &str)]) -> Self {
        let folder = Self::new(test);
        for (name, text) in files {
            fs::create_dir_all(folder.at(name).parent().unwrap()).unwrap();
            fs::write(folder.at(name), text).unwrap();
        }
        folder
    }

    fn goedel(&self, args: &[&str]) -> Run {
        Run::of(command(args).current_dir(&self.0))
    }
}

fn theorem<'a>(report: &'a Value, name: &str) -> &'a Value {
    report["theorems"].as_array().unwrap().iter().find(|it| it["name"] == name).unwrap()
}

#[test]
fn one_run_reports_every_error_hole_and_failure() {
    let text = "theorem broken: ⊢ x ∈ ∈ y by auto;
theorem user: ⊢ x = x by auto(broken);
theorem wrong: {a ⊆ b} ⊢ b ⊆ a by auto(Subset);
theorem lacking: {OrdP a} ⊢ OrdP (SUCC a) by auto;
theorem unwritten: ⊢ x = x by todo;
theorem fine: ⊢ x = x proof { have idle: ⊤ by taut; by auto; }";
    let folder = Folder::with("theory-report", &[("a.hf", text)]);
    let run = folder.goedel(&["check", "a.hf"]);
    assert_eq!(run.status, 2);
    for wanted in [
        "error: a.hf:1:23: expected a term or a formula",
        "waiting for broken",
        "counterexample: a = 0, b = 1",
        "4 | theorem lacking: {OrdP a} ⊢ OrdP (SUCC a) by auto;",
        "try: by auto(OrdP_SUCC)",
        "a.hf:5: hole",
        "warning: a.hf:6:36: `idle` is never cited",
    ] {
        assert!(run.err.contains(wanted), "{wanted}: {}", run.err);
    }
    assert!(run.out.contains("\nfine: |- x EQ x\n6 theorems (5 FAILED)"), "{}", run.out);

    let report: Value =
        serde_json::from_str(&folder.goedel(&["check", "--json", "a.hf"]).out).unwrap();
    assert_eq!((&report["errors"][0]["line"], &report["errors"][1]), (&json!(1), &Value::Null));
    assert!(report["warnings"][0].as_str().unwrap().starts_with("a.hf:6:36: `idle`"));
    assert_eq!(theorem(&report, "lacking")["problems"][0]["suggestion"], "by auto(OrdP_SUCC)");
    assert_eq!(theorem(&report, "fine")["ok"], true);
}

#[test]
fn a_hole_fails_the_check_with_status_1() {
    let folder = Folder::with("theory-hole", &[("a.hf", "theorem t: ⊢ x = x by todo;")]);
    assert_eq!(folder.goedel(&["check", "a.hf"]).status, 1);
    assert_eq!(folder.goedel(&["--theory", "a.hf", "export", "-o", "a.hfc"]).status, 1);
    assert_eq!(folder.names(), ["a.hf"]);
}

#[test]
fn a_missing_or_circular_import_names_the_files() {
    let files = [
        ("a.hf", "import \"sub/b.hf\";\ntheorem t: ⊢ Lost x by auto(lost);"),
        ("sub/b.hf", "import \"../a.hf\";\nimport \"c.hf\";"),
    ];
    let run = Folder::with("theory-imports", &files).goedel(&["check", "a.hf"]);
    let err = run.err.replace('\\', "/");
    assert!(err.contains("circle: a.hf imports sub/b.hf imports "), "{err}");
    assert!(err.contains("sub/b.hf:2:8: cannot read sub/c.hf"), "{err}");
    assert!(run.status == 2 && !err.contains("is called"), "{err}");
}

#[test]
fn two_files_may_have_the_same_names() {
    let file = |n| format!("definition P x = x = {n}; theorem t: ⊢ P {n} by auto(P);");
    let folder = Folder::with("theory-twins", &[("a.hf", &file(0)), ("b.hf", &file(1))]);
    let out = folder.goedel(&["check", "a.hf", "b.hf"]).ok();
    assert!(out.contains("t: |- P Zero\n") && out.contains("t: |- P 1\n2 theorems"), "{out}");
}

#[test]
fn every_encoding_and_line_ending_is_read() {
    let text = format!("{EVENS}theorem\u{a0}later: ⊢ ⊥ by todo; // é\n");
    let utf16 = |text: String, bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    };
    let latin1 =
        b"// \xe9\n\ntheorem one_is_odd: |- x = x by auto;\ntheorem later: |- Fls by todo;";
    let folder = Folder::new("theory-encodings");
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        utf16(format!("\u{feff}{text}"), u16::to_le_bytes),
        utf16(format!("\u{feff}{text}").replace('\n', "\r\n"), u16::to_be_bytes),
        utf16(text.clone(), u16::to_le_bytes),
        latin1.to_vec(),
    ] {
        fs::write(folder.at("a.hf"), bytes).unwrap();
        let Run { status, out, err } = folder.goedel(&["check", "a.hf"]);
        assert!(status == 1 && out.contains("(1 FAILED)"), "{out}{err}");
        assert!(err.contains("a.hf:4: hole"), "{err}");
    }
}

#[test]
fn every_subcommand_has_the_files_items() {
    let folder = Folder::with("theory-option", &[("evens.hf", EVENS)]);
    let run = |args: &[&str]| folder.goedel(&[args, &["--theory", "evens.hf"]].concat()).ok();
    assert_eq!(run(&["eval", "EvenP 4"]), "true\n");
    assert!(run(&["prove", "EvenP n → EvenP (SUCC (SUCC n))"]).starts_with("proved"));
    assert!(run(&["show", "EvenP"]).contains("EvenP_Zero: |- EvenP Zero"));
    assert!(run(&["find", "Neg (EvenP n)"]).contains("one_is_odd"));
    assert!(run(&["tptp", "one_is_odd", "--using", "EvenP_cases"]).contains("conjecture"));
    assert!(run(&["size", "EvenP x"]).contains("nodes"));
    assert!(run(&["graph"]).contains("one_is_odd"));
    assert!(run(&["check", "one_is_odd"]).starts_with("one_is_odd: |- Neg (EvenP 1)\n1 theorem"));

    fs::write(folder.at("lines.txt"), "EvenP 2\nEvenP 3\n").unwrap();
    assert_eq!(run(&["eval", "--file", "lines.txt"]), "true\tEvenP 2\nfalse\tEvenP 3\n");

    run(&["export", "-o", "evens.hfc", "--statements", "evens.txt"]);
    assert!(folder.text("evens.txt").contains("one_is_odd"));
    let mut verify = std::process::Command::new(env!("CARGO_BIN_EXE_hf-verify"));
    Run::of(verify.args(["evens.hfc", "--statements", "evens.txt"]).current_dir(&folder.0)).ok();

    run(&["book", "-o", "site"]);
    assert!(folder.text("site/index.html").contains("one_is_odd"));
}

#[test]
fn other_subcommands_refuse_a_faulty_theory_and_never_write_over_one() {
    let files = [("evens.hf", EVENS), ("a.hf", "import \"evens.hf\";"), ("bad.hf", "theorem")];
    let folder = Folder::with("theory-refusals", &files);
    folder.goedel(&["--theory", "bad.hf", "eval", "0 = 0"]).refused("bad.hf:1:");
    folder.goedel(&["--theory", "none.hf", "eval", "0 = 0"]).refused("cannot read none.hf");
    folder
        .goedel(&["--theory", "a.hf", "export", "one_is_odd", "-o", "evens.hf"])
        .refused("evens.hf");
    assert_eq!(folder.text("evens.hf"), EVENS);
}

#[test]
fn the_tutorial_goes_as_it_says() {
    let page = include_str!("../../../docs/tutorial.md");
    let blocks = |language: &'static str| {
        Vec::from_iter(page.split("```").filter_map(move |block| block.strip_prefix(language)))
    };
    let (&[predicate, stated, split, outline, function], reports) =
        (&blocks("hf\n")[..], blocks("text\n"))
    else {
        panic!("the tutorial has other stages");
    };
    let folder = Folder::new("theory-tutorial");
    let check = |theorems: &str| {
        fs::write(folder.at("evens.hf"), format!("{predicate}\n{theorems}")).unwrap();
        folder.goedel(&["check", "evens.hf"])
    };
    let uncited = outline.replace("by todo", "by auto");
    for (stage, report) in [stated, split, &uncited].into_iter().zip(reports) {
        let Run { out, err, .. } = check(stage);
        for line in report.lines() {
            assert!(out.contains(line) || err.contains(line), "{line}\n{out}{err}");
        }
    }
    assert!(check(outline).err.contains("waiting for one_is_odd"));
    assert!(check(&uncited).err.contains("try: by auto(EvenP_cases, SUCC_inject)"));

    let pasted = outline.replacen("todo", "auto(EvenP_cases)", 1);
    check(&(pasted.replace("todo", "auto(EvenP_cases, SUCC_inject)") + function)).ok();
    for session in blocks("console\n").concat().split("$ goedel ").skip(1) {
        let (line, output) = session.split_once('\n').unwrap();
        let (words, quoted) = line.trim_end_matches('\'').split_once(" '").unwrap();
        let args = Vec::from_iter(words.split(' ').chain([quoted]));
        assert_eq!(folder.goedel(&args).out, output, "{line}");
    }
}
