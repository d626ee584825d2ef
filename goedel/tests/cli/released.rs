//! What each release wrote still opens, whole. The files in `goedel/tests/released` never change.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use goedel::report::theorems_in;

use crate::folder::Folder;
use crate::{Run, goedel};

const RELEASES: [&str; 2] = ["1ae2baa", "d603bdc"];

fn stored(release: &str, name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(release).join(name)
}

#[test]
fn the_independent_checker_accepts_each_certificate_as_it_was_stated() {
    for release in RELEASES {
        let mut verify = Command::new(env!("CARGO_BIN_EXE_hf-verify"));
        verify.arg(stored(release, "proof.hfc"));
        Run::of(verify.arg("--statements").arg(stored(release, "proof.txt"))).ok();
    }
}

#[test]
fn the_kernel_reads_each_certificate_and_gives_back_its_statements() {
    for release in RELEASES {
        let folder = Folder::new(&format!("released-{release}"));
        let [from, statements] = ["proof.hfc", "proof.txt"].map(|name| stored(release, name));
        let (proof, again) = (folder.arg("proof.hfc"), folder.arg("proof.txt"));
        goedel(&["export", "--from", from.to_str().unwrap(), "-o", &proof, "--statements", &again])
            .ok();
        assert_eq!(folder.text("proof.txt"), fs::read_to_string(statements).unwrap());
    }
}

#[test]
fn a_released_book_is_known_for_one_and_replaced() {
    let folder = Folder::new("released-book");
    for entry in fs::read_dir(stored("d603bdc", "book")).unwrap().map(Result::unwrap) {
        fs::copy(entry.path(), folder.0.join(entry.file_name())).unwrap();
    }
    fs::write(folder.at("notes.html"), "mine").unwrap();
    assert!(folder.at("sets.foundation.html").exists());

    goedel(&["book", "Subset_refl", "-o", &folder.arg("")]).ok();
    assert!(folder.text("items.js").contains("Subset_refl"));
    assert!(!folder.at("sets.foundation.html").exists());
    assert_eq!(folder.text("notes.html"), "mine");
}

/// Each paragraph of the file is a module of that release, and then the theorems that it declared.
#[test]
fn each_released_module_and_those_around_it_keep_their_theorems() {
    for release in RELEASES {
        let text = fs::read_to_string(stored(release, "modules.txt")).unwrap();
        for (module, names) in text.split("\n\n").map(|part| part.split_once('\n').unwrap()) {
            let around = module.match_indices("::").map(|(end, _)| &module[..end]);
            for path in around.chain([module]) {
                let found = Vec::from_iter(theorems_in(path).iter().map(|it| it.name()));
                let lost =
                    Vec::from_iter(names.split_whitespace().filter(|it| !found.contains(it)));
                assert!(lost.is_empty(), "`{path}` had {lost:?} in {release}");
            }
        }
    }
}

#[test]
fn the_command_takes_the_released_name_of_each_module() {
    let text = fs::read_to_string(stored("d603bdc", "modules.txt")).unwrap();
    for (module, names) in text.split("\n\n").map(|part| part.split_once('\n').unwrap()) {
        // `show` takes `sequences::append` for the theorem of that name.
        let subcommand = if module == "goedel::sequences::append" { "check" } else { "show" };
        let shown = goedel(&[subcommand, module.trim_start_matches("goedel::")]).ok();
        for name in names.split_whitespace() {
            assert!(shown.contains(&format!("{name}:")), "`{module}` lacks {name}");
        }
    }
    assert!(goedel(&["check", "packages"]).ok().contains("Lookup_eq:"));
}

#[test]
fn an_item_that_has_moved_is_found_by_its_released_path_and_shown_with_it() {
    for (folder, file, name) in [
        ("all_codes", "sentences", "SentenceP"),
        ("all_codes", "sentences", "Q_Iff"),
        ("all_codes", "formulas", "FormP_DbFormP"),
        ("all_codes", "deduction", "PfP_with_deduction"),
        ("all_codes", "loeb", "Loeb_all"),
        ("all_codes", "second", "Loeb_with"),
        ("finite_sets", "algebra", "Union"),
        ("finite_sets", "apartness", "ApartP_iff"),
    ] {
        for path in [name.into(), format!("{folder}::{name}"), format!("{folder}::{file}::{name}")]
        {
            let shown = goedel(&["show", &path]).ok();
            assert!(shown.ends_with(&format!("use goedel::{folder}::{name};\n")), "{shown}");
        }
    }
}
