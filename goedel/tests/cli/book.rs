//! `goedel book`: what it writes, and what it leaves alone. `tests/book` reads it in a browser.

use std::fs;

use crate::folder::Folder;
use crate::{Run, command, goedel};

fn book(folder: &Folder, names: &str) -> Run {
    Run::of(command(&["book", "-o", &folder.arg("")]).args(names.split(' ')))
}

/// The entry for `name` on its page, without the tags.
fn entry(page: &str, name: &str) -> String {
    let (_, rest) = page.split_once(&format!("<article id=\"{name}\">")).unwrap();
    let (article, _) = rest.split_once("</article>").unwrap();
    article.split('<').filter_map(|piece| Some(piece.split_once('>')?.1)).collect()
}

#[test]
fn an_entry_has_its_statement_proof_cost_and_neighbours() {
    let folder = Folder::new("book");
    assert!(book(&folder, "Extensionality").ok().ends_with("index.html\n"));
    let page = folder.text("sets.subset.html");
    let steps = goedel(&["check", "Extensionality", "--json"]).json()["steps"].to_string();
    let theorem = entry(&page, "Extensionality").replace(',', "");
    for part in [
        "⊢ x = y ↔ ",
        "Extensionality: |- ",
        "§3.2 of the paper",
        &format!("{steps} kernel steps"),
        "Uses ",
    ] {
        assert!(theorem.contains(part), "no `{part}` in {theorem}");
    }
    let definition = entry(&page, "Subset");
    assert!(
        definition.contains("Subset t u ≔ ∀z∈t. z ∈ u") && definition.contains("Subset_antisym"),
        "{definition}"
    );
}

#[test]
fn only_what_a_book_wrote_is_replaced_or_removed() {
    let folder = Folder::new("book-again");
    fs::write(folder.at("notes.html"), "mine").unwrap();
    book(&folder, "OrdP_linear Mem_irrefl").ok();
    fs::copy(folder.at("index.html"), folder.at("copy.html")).unwrap();
    assert!(folder.at("sets.ordinals.html").exists() && folder.at("sets.foundation.html").exists());
    fs::write(folder.at("sets.foundation.html"), "edited").unwrap();

    book(&folder, "Subset_refl").ok();
    assert!(!folder.at("sets.ordinals.html").exists() && folder.at("copy.html").exists());
    assert_eq!(
        [folder.text("notes.html"), folder.text("sets.foundation.html")],
        ["mine", "edited"]
    );

    let before = (folder.names(), folder.text("index.html"));
    book(&folder, "Mem_irrefl").refused("sets.foundation.html is in the way");
    assert_eq!((folder.names(), folder.text("index.html")), before);
}

#[test]
fn a_file_is_no_folder() {
    let folder = Folder::new("book-file");
    fs::write(folder.at("file"), "mine").unwrap();
    goedel(&["book", "-o", &folder.arg("file")]).refused("cannot use");
    assert_eq!(folder.text("file"), "mine");
}
