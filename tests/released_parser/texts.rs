//! Random texts, which are rich in the words and signs that have two meanings.
//!
//! Each is made by a grammar of old and new forms, and then perhaps has some tokens changed. Its
//! spaces are random too.

/// For each letter, what it can be replaced by: a Formula, Term, Argument, Variable, Modal formula
/// or Sequent. The first two choices end the recursion. A list with `/` is a choice of tokens.
const GRAMMAR: &[(&str, &[&str])] = &[
    ("S", &["F", "|- F", "{ F , F } |-/⊢ F", "V : { F , } |- F", "F , F |- F", "T", "M", "F", "F"]),
    (
        "F",
        &[
            "A RELATION A",
            "Fls/Con/⊥/OrdP~x",
            "T RELATION T",
            "T RELATION T",
            "T RELATION T RELATION T",
            "F CONNECTIVE F",
            "F CONNECTIVE F",
            "¬/!/~/not F",
            "( F )",
            "< F >",
            "Neg/Ex~x/All2~y~x < F >",
            "Neg/Ex~mod/All~iff ( F )",
            "OrdP/PrimeP/Ranked{2}/Subset#1~x A",
            "Subset/Mem/Eq/Card/DividesP A A",
            "Between/Min/Add A A A",
            "QUANTIFIER V . F",
            "QUANTIFIER V ∈/:/in T . F",
            "QUANTIFIER V ∈ T , V ∈ T . F",
            "QUANTIFIER V , V . F",
            "QUANTIFIER V V ∈/: ω/x/y/2 . F",
            "QUANTIFIER V , V ∈ T . F",
            "QUANTIFIER V , F",
            "QUANTIFIER V ( F )",
            "( F ) ( V ::= T )",
        ],
    ),
    (
        "T",
        &[
            "V",
            "0/1/2/∅/Ten",
            "A",
            "A",
            "T OPERATOR T",
            "T OPERATOR T",
            "SUCC/Card/Div/Factorial/𝒫/⋃ A",
            "Eats/HPair/Min/Mod A A",
            "quot/vquot < V = V >",
            "Var V",
        ],
    ),
    (
        "A",
        &[
            "V",
            "0/1/2/∅",
            "V",
            "V",
            "( T )",
            "< T >",
            "</⟨ T , T >/⟩",
            "( T , T )",
            "{ T , T }",
            "[ T ]",
            "{ V ∈/: T |/:/./∈/∨ F }",
            "{ T |/||/or V ∈/: T }",
            "{ x : x ∈/: F }",
            "⌈ V ∈ V ⌉",
            "⌊ V ∈ x ⌋{x}",
            "| T |",
            "V ( V := T )",
        ],
    ),
    ("M", &["p/mod/iff/False", "true/⊥", "[]/<>/□/!/~/⟨⟩ M", "( M )", "M CONNECTIVE M"]),
];

const CHOICES: &[(&str, &str)] = &[
    ("V", "x x x y y z mod iff div implies divides cup le emptyset min prime Min Card N True x2"),
    ("RELATION", "= = == ∈ in : ≤ <= ⊆ != ≠ ~: NEQ < > >= |"),
    ("CONNECTIVE", r"| | || & /\ \/ -> => ==> <-> <=> or IMP iff"),
    ("OPERATOR", r"<| <| ◁ + - - * ^ \ \ ∪ × mod /"),
    ("QUANTIFIER", "∀ ∃ ∃! forall ? Ex"),
    ("STRAY", r"< > | ! , . : ( ) { } - = \ mod iff x 2 Min OrdP"),
];

pub struct Text {
    pub written: String,
    /// Whether some quantifier has two variables before a bound, as in `∀x, y∈S`.
    pub shares_a_bound: bool,
}

pub struct Texts(u64);

impl Texts {
    pub fn seeded(seed: u64) -> Self {
        Self(seed)
    }

    /// A number below `bound`, from Knuth's linear congruential generator.
    fn below(&mut self, bound: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    fn pick<'a>(&mut self, all: &[&'a str]) -> &'a str {
        all[self.below(all.len())]
    }

    fn expand(&mut self, symbol: &'static str, depth: usize, tokens: &mut Vec<&'static str>) {
        if let Some((_, rules)) = GRAMMAR.iter().find(|(name, _)| *name == symbol) {
            let rule = self.pick(if depth == 0 { &rules[..2] } else { rules });
            rule.split(' ').for_each(|part| self.expand(part, depth.saturating_sub(1), tokens));
        } else if let Some((_, choices)) = CHOICES.iter().find(|(name, _)| *name == symbol) {
            tokens.push(self.pick(&Vec::from_iter(choices.split(' '))));
        } else {
            match self.pick(&Vec::from_iter(symbol.split('/'))) {
                "~" => tokens.push("~"),
                words => tokens.extend(words.split('~')),
            }
        }
    }
}

impl Iterator for Texts {
    type Item = Text;

    fn next(&mut self) -> Option<Text> {
        let (mut tokens, depth) = (Vec::new(), 2 + self.below(3));
        self.expand("S", depth, &mut tokens);
        for _ in 0..self.below(4).saturating_sub(1) {
            let (at, mut stray) = (self.below(tokens.len()), Vec::new());
            self.expand("STRAY", 0, &mut stray);
            let replaced = self.below(2);
            tokens.splice(at..at + replaced, stray);
        }

        let is_word = |token: &str| token.starts_with(|c: char| c.is_ascii_alphanumeric());
        let mut written = String::new();
        for token in &tokens {
            let would_join = written.ends_with(|c: char| c.is_alphanumeric()) && is_word(token);
            written += if would_join || self.below(2) == 0 { " " } else { "" };
            written += token;
        }
        let is_variable = |token: &&&str| is_word(token) && **token != "in";
        let begins_shared_bound = |at: usize| {
            let run = tokens[at + 1..].iter().take_while(|it| is_variable(it) || **it == ",");
            let after = tokens.get(at + 1 + run.clone().count());
            ["∀", "∃", "∃!", "forall", "?", "!", ","].contains(&tokens[at])
                && run.filter(is_variable).count() > 1
                && after.is_some_and(|after| ["∈", ":", "in"].contains(after))
        };
        Some(Text { shares_a_bound: (0..tokens.len()).any(begins_shared_bound), written })
    }
}
