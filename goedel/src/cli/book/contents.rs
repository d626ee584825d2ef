//! Where the library's items stand: in the book, and in the paper.

use hf_core::proof::Theorem;

use crate::all_codes::{Goedel_II_all, Goedel_Rosser, Loeb_all, diagonal_all};
use crate::places::order::module_place;
use crate::prelude::{
    Con_iff_Goedel, Goedel_I_formalised, Goedel_II_formalised, Goedel_fixed_point, Henkin_provable,
};

/// What the library's book opens with.
pub static MAIN: [&Theorem; 8] = [
    &Goedel_fixed_point,
    &Goedel_I_formalised,
    &Con_iff_Goedel,
    &Goedel_II_formalised,
    &diagonal_all,
    &Loeb_all,
    &Goedel_II_all,
    &Goedel_Rosser,
];

/// The first module of each chapter, its title, and the sections of the paper that it serves.
const CHAPTERS: [(&str, &str, Option<&str>); 18] = [
    ("sets", "Sets and ordinals", Some("2.2, §3.2")),
    ("sequences", "Sequences", Some("3.2")),
    ("functions", "The algebra of sets", None),
    ("arithmetic", "Addition", Some("6.3")),
    ("arithmetic::functions", "Numbers and finite sets", None),
    ("coded_syntax", "Codes of syntax", Some("4.2, §4.5")),
    ("coded_syntax::de_bruijn", "De Bruijn indices", Some("4.1, §4.3")),
    ("coded_syntax::metatheory", "Formulas and sentences", None),
    ("provability", "The coded calculus", Some("4.4")),
    ("provability::d1", "Derivability conditions", Some("6")),
    ("provability::lifting", "The deduction theorem", None),
    ("incompleteness", "The Gödel sentence", Some("5")),
    ("incompleteness::metatheory", "Löb's theorem", None),
    ("incompleteness::second", "The second theorem", Some("7")),
    ("all_codes", "All codes at once", None),
    ("all_codes::fixed_points", "Rosser's theorem", None),
    ("modal", "Provability logic", None),
    ("sigma", "Lemmas for the methods", None),
];

/// The items that the paper has, by its section. A test compares this with `docs/paper.md`.
const IN_PAPER: [(&str, &str); 11] = [
    ("3.1", "PfP_with_deduction"),
    ("3.2", "Subset OrdP HFun_Sigma HDomain_Incl LstSeqP Extensionality HFun_Sigma_unique"),
    (
        "4.2",
        "SeqConstP ConstP SeqTermP TermP SeqCTermP SeqStTermP AbstFormP SubstFormP MakeFormP FormP",
    ),
    ("4.4", "Special_axP PrfP PfP PfP_with"),
    ("4.5", "SeqSubstFormP_unique SubstFormP_unique"),
    ("5", "WRP HRP KRP diagonal_all Goedel_fixed_point Goedel_I_formalised"),
    (
        "6.2",
        "SubstTermP_Zero SubstTermP_Eats SubstTermP_Const SubstFormP_Neg PfP_implies_ModPon_PfP",
    ),
    ("6.3", "QuoteP SeqQuoteP HaddP Q_Subset"),
    ("6.3", "QuoteP_Zero QuoteP_Eats exists_QuoteP QuoteP_imp_ConstP"),
    ("6.4", "QuoteP_Mem_imp_QMem QuoteP_Mem_imp_QSubset"),
    ("7", "Con_iff_Goedel Goedel_II_formalised Goedel_II_all"),
];

/// The title and the sections of the chapter that has this module of the library.
pub fn chapter(module: &str) -> (&'static str, Option<&'static str>) {
    let has_begun = |first: &str| module_place(&format!("goedel::{first}")) <= module_place(module);
    let (_, title, sections) =
        CHAPTERS.into_iter().rfind(|chapter| has_begun(chapter.0)).unwrap_or(CHAPTERS[0]);
    (title, sections)
}

/// How an item of the library stands to the paper.
pub fn section(module: &str, name: &str) -> String {
    let own = IN_PAPER.into_iter().find(|(_, names)| names.split(' ').any(|it| it == name));
    match (own, chapter(module).1) {
        (Some((section, _)), _) => format!("§{section} of the paper"),
        (None, Some(sections)) if module != Henkin_provable.module() => {
            format!("supports §{sections}")
        }
        _ => "past the paper".to_owned(),
    }
}
