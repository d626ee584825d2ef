//! What each release wrote still opens, whole. The files in `goedel/tests/released` never change.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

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
