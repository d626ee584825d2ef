//! The theory files of the examples and the manual.

use std::fs;
use std::path::PathBuf;

use goedel::theory_file::TheoryFile;

use crate::{check, proves};

fn files(folder: &str, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == extension)).collect()
}

#[test]
fn every_example_checks() {
    let examples = files("examples", "hf");
    assert!(!examples.is_empty());
    for path in examples {
        check(TheoryFile::load(path).unwrap()).result().unwrap();
    }
}

/// The tutorial's blocks have holes, and the tests of the command follow it.
#[test]
fn every_block_of_the_reference_checks() {
    let pages = files("docs", "md").into_iter().chain(["README.md".into()]);
    let mut blocks = 0;
    for page in pages.filter(|page| !page.ends_with("tutorial.md")) {
        let text = fs::read_to_string(page).unwrap();
        for block in text.split("```").filter_map(|block| block.strip_prefix("hf\n")) {
            proves(block);
            blocks += 1;
        }
    }
    assert!(blocks > 0);
}
