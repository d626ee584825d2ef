//! The page where every chain of links ends: the symbols, axioms and rules of HF.

use hf_core::coding::Tag;
use hf_core::notation::{Printer, Style};
use hf_core::{Axiom, Result};
use maud::{Markup, html};

use super::Book;

pub const FILE: &str = "calculus.html";

/// Each word of the notation, how it is written, and what it is.
pub const WORDS: [(&str, &str, &str); 8] = [
    ("IN", "t ∈ u", "Membership. It is primitive: the axioms say all that is known of it."),
    ("EQ", "t = u", "Equality. It is primitive too."),
    (
        "Eats",
        "t ◁ u",
        "The set t with u as one more member. The only other primitive term is 0, the empty set.",
    ),
    ("Fls", "⊥", "Falsehood, which is 0 ∈ 0."),
    (
        "SUCC",
        "SUCC t",
        "The successor t ◁ t. The numerals are made from 0 with it, so on them ∈ is less-than.",
    ),
    ("HPair", "⟨t, u⟩", "The ordered pair, which is 0 ◁ (0 ◁ u ◁ t) ◁ (0 ◁ t ◁ t)."),
    (
        "HTuple",
        "HTuple n",
        "A tuple of zeros: HTuple 0 is ⟨0, 0⟩, and each later one is ⟨0, the one before⟩.",
    ),
    ("NEQ", "t NEQ u", "Both are ordinals, and t ∈ u ∨ u ∈ t. Unlike t ≠ u, this is a Σ formula."),
];

const SCHEMES: [(&str, &str); 7] = [
    ("Ident", "A → A"),
    ("DisjI1", "A → A ∨ B"),
    ("DisjCont", "A ∨ A → A"),
    ("DisjAssoc", "A ∨ (B ∨ C) → (A ∨ B) ∨ C"),
    ("DisjConj", "C ∨ A → ¬C ∨ B → A ∨ B"),
    ("Special", "A(t) → ∃x. A(x)"),
    ("Induction", "A(0) → (∀x y. A(x) → A(y) → A(x ◁ y)) → ∀x. A(x)"),
];

const RULES: [(&str, &str); 5] = [
    ("Modus ponens", "From A → B and A, infer B."),
    ("Exists", "From A → B, infer (∃x. A) → B, if x is free in neither B nor a hypothesis."),
    ("Deduction", "From B with the hypothesis A, infer A → B without it."),
    ("Substitution", "Put terms for free variables, in the hypotheses too."),
    ("Abbreviation", "A defined predicate is equivalent to its body."),
];

const SINGLE_AXIOMS: [Axiom; 6] =
    [Axiom::Hf1, Axiom::Hf2, Axiom::Refl, Axiom::EqCong, Axiom::MemCong, Axiom::EatsCong];

/// Where a word of the notation is explained.
pub fn address(label: &str) -> Option<String> {
    let mut known = WORDS.into_iter().map(|(word, ..)| word).chain(Tag::ALL.map(Tag::spelling));
    known.any(|word| word == label).then(|| format!("{FILE}#{label}"))
}

impl Book {
    pub(super) fn calculus(&self) -> Result<Markup> {
        let printer = Printer::new(Style::Unicode).marking_names();
        let axioms = SINGLE_AXIOMS
            .into_iter()
            .map(|axiom| Ok((format!("{axiom:?}"), printer.print(axiom.formula()?))));
        let axioms = axioms.collect::<Result<Vec<_>>>()?;
        Ok(html! {
            h1 { "The calculus" }
            p {
                "HF is the theory of the hereditarily finite sets. Every definition in this book "
                "unfolds to what is on this page, and every theorem is derived from it (§3.1 of "
                "the paper)."
            }
            h2 { "Symbols" }
            p {
                "The primitive connectives are ∨, ¬ and ∃. The others abbreviate them as usual, "
                "and → groups to the right."
            }
            dl {
                @for (word, written, meaning) in WORDS {
                    div id=(word) { dt .formula { (written) } dd { (meaning) } }
                }
            }
            h2 { "Axioms" }
            dl {
                @for (name, formula) in &axioms {
                    div { dt { (name) } dd .formula { (self.formula(formula)) } }
                }
                @for (name, scheme) in SCHEMES { div { dt { (name) } dd .formula { (scheme) } } }
            }
            h2 { "Rules" }
            p {
                "{A, B} ⊢ C says that C is derived from the hypotheses A and B. A kernel step is "
                "a hypothesis, an axiom, or one use of a rule. The last three rules only keep "
                "derivations short, and can be eliminated."
            }
            dl { @for (name, rule) in RULES { div { dt { (name) } dd { (rule) } } } }
            h2 { "Codes" }
            p {
                "⌈A⌉ is the term that codes the formula A (§4.1). The code of 0 is 0, and that of "
                "a free variable is a numeral: 1 for a, 2 for b, and so on. ⌊A⌋ is the same, but "
                "each free variable stands for itself."
            }
            dl { @for tag in Tag::ALL { (constructor(tag)) } }
        })
    }
}

fn constructor(tag: Tag) -> Markup {
    let (parameters, content) = if tag.is_binary() { ("x y", "⟨x, y⟩") } else { ("x", "x") };
    let mark = html! { a href="#HTuple" { "HTuple" } " " (tag as usize) };
    html! {
        div id=(tag.spelling()) {
            dt .formula { (tag.spelling()) " " (parameters) }
            dd { span .formula { "⟨" (mark) ", " (content) "⟩" } ", the code of " (coded(tag)) "." }
        }
    }
}

fn coded(tag: Tag) -> &'static str {
    match tag {
        Tag::Mem => "a membership",
        Tag::Eats => "a term made with ◁",
        Tag::Eq => "an equation",
        Tag::Disj => "a disjunction",
        Tag::Neg => "a negation",
        Tag::Ex => "an existential formula",
        Tag::Ind => "a bound variable, whose de Bruijn index is x",
    }
}
