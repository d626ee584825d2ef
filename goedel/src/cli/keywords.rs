//! What the notation's own words mean, for `show`. They are printed as names are, and declared
//! nowhere.

/// A use of each word, and what that abbreviates or else what it means.
const KEYWORDS: [(&str, &str, &str); 34] = [
    ("Eats", "Eats x y", ": the set x, with y as one more member"),
    ("SUCC", "SUCC x", " = Eats x x"),
    ("HPair", "HPair x y", " = Eats (Eats Zero (Eats (Eats Zero y) x)) (Eats (Eats Zero x) x)"),
    ("ORD_OF", "ORD_OF n", ": the numeral n, which is n times `SUCC` of `Zero`"),
    ("HTuple", "HTuple n", ": n + 1 times `HPair Zero` of `Zero`, which is the nth tag of a code"),
    ("Var", "Var x", ": the variable x"),
    ("Q_Mem", "Q_Mem x y", " = HPair (HTuple 0) (HPair x y)"),
    ("Q_Eats", "Q_Eats x y", " = HPair (HTuple 1) (HPair x y)"),
    ("Q_Eq", "Q_Eq x y", " = HPair (HTuple 2) (HPair x y)"),
    ("Q_Disj", "Q_Disj x y", " = HPair (HTuple 3) (HPair x y)"),
    ("Q_Neg", "Q_Neg x", " = HPair (HTuple 4) x"),
    ("Q_Ex", "Q_Ex x", " = HPair (HTuple 5) x"),
    ("Q_Ind", "Q_Ind k", " = HPair (HTuple 6) k"),
    ("quot", "quot A", ": the code of the term or formula A"),
    ("vquot", "vquot A", ": the code of A, but with its free variables left to stand for codes"),
    ("IN", "x IN y", ": x is a member of y"),
    ("Mem", "Mem x y", " = x IN y"),
    ("EQ", "x EQ y", ": x and y are the same set"),
    ("Eq", "Eq x y", " = x EQ y"),
    ("SUBS", "x SUBS y", " = Subset x y"),
    ("NEQ", "x NEQ y", " = OrdP x AND OrdP y AND (x IN y OR y IN x)"),
    ("Neg", "Neg A", ": A is false"),
    ("OR", "A OR B", ": at least one of A and B is true"),
    ("Disj", "Disj A B", " = A OR B"),
    ("AND", "A AND B", " = Neg (Neg A OR Neg B)"),
    ("Conj", "Conj A B", " = A AND B"),
    ("IMP", "A IMP B", " = Neg A OR B"),
    ("Imp", "Imp A B", " = A IMP B"),
    ("IFF", "A IFF B", " = (A IMP B) AND (B IMP A)"),
    ("Iff", "Iff A B", " = A IFF B"),
    ("Ex", "Ex x A", ": A is true of some set x"),
    ("All", "All x A", " = Neg (Ex x (Neg A))"),
    ("Ex2", "Ex2 x y A", " = Ex x (x IN y AND A)"),
    ("All2", "All2 x y A", " = All x (x IN y IMP A)"),
];

/// A line about `word`, if it is the notation's own and is no term or formula by itself.
pub fn explanation(word: &str) -> Option<String> {
    let (_, usage, meaning) = KEYWORDS.iter().find(|(keyword, ..)| *keyword == word)?;
    Some(format!("{usage}{meaning}"))
}
