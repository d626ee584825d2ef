//! Printed text in which each name is marked, so that it can be made a link.

/// What comes before a label, between that and what is shown for it, and after. No spelling has
/// these.
const MARKS: [char; 3] = ['\u{1}', '\u{2}', '\u{3}'];

/// Some of the text.
pub struct Piece<'a> {
    /// What is shown.
    pub text: &'a str,
    /// What it stands for, as the parser reads that: `Subset` for `⊆`, or `P#2`.
    pub label: Option<&'a str>,
}

/// `text`, with the marks that say that it stands for `label`. Spaces at its ends stay outside.
pub(super) fn marked(label: &str, text: &str) -> String {
    let [before, between, after] = MARKS;
    match text.trim() {
        "" => text.to_owned(),
        shown => text.replacen(shown, &format!("{before}{label}{between}{shown}{after}"), 1),
    }
}

/// The pieces of what a printer wrote [with marks](super::Printer::marking_names).
pub fn pieces(text: &str) -> impl Iterator<Item = Piece<'_>> {
    let [before, between, after] = MARKS;
    text.split([before, after]).map(move |piece| match piece.split_once(between) {
        Some((label, text)) => Piece { text, label: Some(label) },
        None => Piece { text: piece, label: None },
    })
}
