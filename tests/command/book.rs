//! The book of a user's crate.

use std::fs;
use std::path::Path;

use goedel::prelude::*;

use crate::goedel;

nominal_primrec! {
    /// <script>alert(1)</script>
    ///
    /// [A link](javascript:alert(2)), ![a picture](https://example.com/p.png) and <b
    /// onclick="x">[`Subset`]</b>.
    Marked (text: &'static str) x = x SUBS x;
}

theorem! {
    /// Cites `Marked`.
    Tagged: |- Marked {"<i>"} x proof {
        // </pre><img src=x>
        by auto(Marked.definition("<i>")?, Subset_refl);
    }
}

/// The exit status, and the text of all the pages.
fn book(folder: &str, names: &[&str]) -> (i32, String) {
    let folder =
        Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{folder}-{}", std::process::id()));
    let (status, ..) = goedel(&[&["book", "-o", folder.to_str().unwrap()], names].concat());
    let files = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path());
    let pages = files.filter(|path| path.extension().is_some_and(|it| it == "html"));
    let text = pages.map(|path| fs::read_to_string(path).unwrap()).collect();
    fs::remove_dir_all(folder).unwrap();
    (status, text)
}

pub fn a_users_text_stays_text() {
    // Some of this program's theorems fail.
    let (status, text) = book("own-book", &[]);
    assert!(status == 1 && text.contains("not yet implemented: the proof"));
    for shown in [
        "&lt;script&gt;alert(1)",
        "A link, a picture and &lt;b",
        "// &lt;/pre&gt;&lt;img",
        "&lt;i&gt;",
        "théorème",
    ] {
        assert!(text.contains(shown), "no page has `{shown}`");
    }
    for markup in ["<script>", "javascript:", "<img", "<b onclick", "example.com", "\"<i>"] {
        assert!(!text.contains(markup), "a page has `{markup}`");
    }
    assert!(text.contains("id=\"Subset_refl\"") && !text.contains("id=\"Euclid\""));
}

pub fn sections_are_those_of_the_manual() {
    let (status, text) =
        book("paper-book", &["Con_iff_Goedel", "Goedel_II_all", "provability::d3"]);
    let rows = include_str!("../../docs/paper.md")
        .lines()
        .map(|row| Vec::from_iter(row.split('|').map(str::trim)));
    let mut compared = 0;
    for row in rows {
        let ["", section, _, names, "theorem" | "definition", ""] = row[..] else { continue };
        for name in names.split(", ").map(|name| name.trim_matches('`')) {
            let Some((_, rest)) = text.split_once(&format!("<article id=\"{name}\">")) else {
                continue;
            };
            let (entry, _) = rest.split_once("</article>").unwrap();
            let expected = if section.is_empty() {
                "past the paper".into()
            } else {
                format!("§{section} of the paper")
            };
            assert!(entry.contains(&expected), "{name} is not marked `{expected}`");
            compared += 1;
        }
    }
    assert!(status == 0 && compared > 35, "{compared}");
}
