//! Goals as TPTP FOF problems, for other provers. `docs/tptp.md` says what one assumes.
//!
//! ```
//! let text = hf_core::tptp::problem("Ex y (x IN y)".parse()?, &[]);
//! assert!(text.ends_with("fof(goal, conjecture, (?[X1]: mem(c_x,X1))).\n"));
//! # Ok::<(), hf_core::Error>(())
//! ```
//!
//! # The translation
//!
//! | HF | TPTP |
//! |---|---|
//! | `Zero`, `Eats t u`, `t IN u`, `t EQ u` | `zero`, `eats(t,u)`, `mem(t,u)`, `t = u` |
//! | `SUCC t`, `HPair t u` | `succ(t)`, `hpair(t,u)`, each with its defining equation |
//! | a predicate `P` | `p_P`; a second of that spelling is `p2_P` |
//! | a function `F` | `f_F`, with its equations and laws as axioms |
//! | a name `x` in the goal or a fact | the constant `c_x` |
//! | a variable `x` of a lemma or a definition | `V_x`, universally quantified |
//! | a bound variable | `X1`, `X2`, … by depth |
//!
//! In a name, `_` becomes `__` and a prime becomes `_p`. A term of over 300 characters, or a formula of
//! over 4,000, is replaced by a new symbol `s1`, `s2`, … of its variables, with a definition. So a
//! problem grows with the distinct nodes, and not with the tree.
//!
//! # Roles
//!
//! | Role | Given to |
//! |---|---|
//! | `axiom` | HF1, HF2, and each cited lemma, since it may need induction and so not follow from the rest |
//! | `lemma` | The three consequences, which do follow from the axioms and definitions |
//! | `definition` | The equation or equivalence for `succ`, `hpair`, a predicate or a new symbol |
//! | `hypothesis` | A fact about the goal's constants |
//! | `conjecture` | The goal |

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::derived::Lemma;
use crate::pseudo::{Folding, Function, fold};
use crate::support::deep;
use crate::syntax::{Definition, Fm, Name, Node, Shape};

/// HF without its induction scheme, and the laws that [`Auto`](crate::auto::Auto) knows unasked.
///
/// TPTP keeps the role `lemma` for what follows from the rest of the problem, as these laws do.
const THEORY: &str = "\
fof(hf1, axiom, ![Z]: (Z = zero <=> ![U]: ~mem(U,Z))).
fof(hf2, axiom, ![Z,X,Y]: (Z = eats(X,Y) <=> ![U]: (mem(U,Z) <=> (mem(U,X) | U = Y)))).
fof(succ, definition, ![X]: succ(X) = eats(X,X)).
fof(hpair, definition, ![X,Y]:
    hpair(X,Y) = eats(eats(zero,eats(eats(zero,Y),X)),eats(eats(zero,X),X))).
fof(mem_zero, lemma, ![U]: ~mem(U,zero)).
fof(mem_eats, lemma, ![U,X,Y]: (mem(U,eats(X,Y)) <=> (mem(U,X) | U = Y))).
fof(hpair_injective, lemma, ![X,Y,Z,W]: (hpair(X,Y) = hpair(Z,W) => (X = Z & Y = W))).
";

/// A text longer than this gets a symbol, so that a problem grows with distinct nodes only.
const LONGEST_TERM: usize = 300;
const LONGEST_FORMULA: usize = 4000;

/// The problem of proving `goal` from the axioms, the lemmas, and every definition that these
/// depend on. To choose the definitions, or to give facts about the goal's variables, use
/// [`Auto::to_tptp`](crate::auto::Auto::to_tptp).
pub fn problem(goal: Fm, lemmas: &[&Lemma]) -> String {
    let lemmas: Vec<Fm> = lemmas.iter().map(|lemma| lemma.implication().concl()).collect();
    let mut pending = Vec::from_iter(lemmas.iter().chain([&goal]).flat_map(|a| a.predicates()));
    let (mut seen, mut definitions, mut laws) = (FxHashSet::default(), Vec::new(), Vec::new());
    pending.reverse();
    while let Some(p) = pending.pop() {
        let uses = match Function::of(p) {
            _ if !seen.insert(p) => continue,
            // A function is known by its laws. One whose proofs fail has none.
            Some(function) => {
                let known = [true, false].map(|is_cited| function.package().laws(is_cited));
                let first = laws.len();
                laws.extend(known.into_iter().flatten().flatten());
                laws[first..].iter().map(|law| law.implication().concl()).collect()
            }
            None => {
                definitions.push(p);
                vec![p.body()]
            }
        };
        pending.extend(uses.into_iter().flat_map(Fm::predicates).rev());
    }
    let mut problem = Problem::new(&definitions);
    laws.iter().for_each(|law| problem.law(law));
    for lemma in lemmas {
        problem.lemma(lemma, &Vec::from_iter(lemma.node().names()));
    }
    problem.finish(goal)
}

/// A term or formula in TPTP, and the variables that are free in it.
#[derive(Clone, Default)]
struct Text {
    text: String,
    variables: BTreeSet<Rc<str>>,
}

/// A problem that is being written.
#[derive(Default)]
pub(crate) struct Problem {
    text: String,
    entries: usize,
    /// The predicates that are defined here. A graph among them is written as a predicate.
    defined: Vec<Definition>,
    laws: FxHashSet<Fm>,
    predicates: FxHashMap<Definition, String>,
    spellings: FxHashMap<String, usize>,
    /// The names that the current entry quantifies. Any other is a constant.
    general: Vec<Name>,
    /// The text of a node under a number of binders, in the current entry.
    parts: FxHashMap<(Node, u32), Text>,
    /// The same for ground nodes, in any entry.
    ground_parts: FxHashMap<(Node, u32), Text>,
}

impl Problem {
    pub(crate) fn new(definitions: &[Definition]) -> Self {
        let mut problem =
            Self { text: THEORY.into(), defined: definitions.to_vec(), ..Self::default() };
        for p in definitions {
            problem.define(*p);
        }
        problem
    }

    /// A cited lemma may need induction, which the problem lacks, so to TPTP it is an axiom.
    pub(crate) fn lemma(&mut self, lemma: Fm, variables: &[Name]) {
        self.assert("axiom", lemma, variables);
    }

    /// A theorem about a function, unless it is here already.
    pub(crate) fn law(&mut self, law: &Lemma) {
        let a = law.implication().concl();
        if self.laws.insert(a) {
            self.lemma(a, &Vec::from_iter(a.node().names()));
        }
    }

    pub(crate) fn fact(&mut self, fact: Fm) {
        self.assert("hypothesis", fact, &[]);
    }

    pub(crate) fn finish(mut self, goal: Fm) -> String {
        let goal = self.translate(goal, &[]).text;
        self.text + &format!("fof(goal, conjecture, {goal}).\n")
    }

    /// The role asks for an equivalence, so the whole is never replaced by a symbol, however long.
    fn define(&mut self, p: Definition) {
        self.begin_entry(p.params());
        let text = self.infix(p.head().node(), " <=> ", self.written(p.body()), 0);
        self.entry("definition", &text);
    }

    fn assert(&mut self, role: &str, a: Fm, general: &[Name]) {
        let text = self.translate(a, general);
        self.entry(role, &text);
    }

    fn translate(&mut self, a: Fm, general: &[Name]) -> Text {
        self.begin_entry(general);
        self.part(self.written(a), 0)
    }

    fn written(&self, a: Fm) -> Node {
        fold(a.node(), Folding { except: &self.defined, has_equations: true })
    }

    fn begin_entry(&mut self, general: &[Name]) {
        (self.general, self.parts) = (general.into(), FxHashMap::default());
    }

    /// Asserts the universal closure.
    fn entry(&mut self, role: &str, Text { text, variables }: &Text) {
        self.entries += 1;
        let all = if variables.is_empty() { "" } else { &format!("![{}]: ", list(variables)) };
        self.text += &format!("fof({role}_{}, {role}, {all}{text}).\n", self.entries);
    }

    fn table(&mut self, node: Node) -> &mut FxHashMap<(Node, u32), Text> {
        if node.is_ground() { &mut self.ground_parts } else { &mut self.parts }
    }

    fn part(&mut self, node: Node, depth: u32) -> Text {
        let is_compound_term = matches!(node.shape(), Shape::Eats(..)) || node.as_call().is_some();
        let depth = if is_compound_term && node.loose() == 0 { 0 } else { depth };
        if let Some(known) = self.table(node).get(&(node, depth)) {
            return known.clone();
        }
        let mut part = deep(|| self.node(node, depth));
        if is_compound_term && part.text.len() > LONGEST_TERM {
            self.abbreviate(&mut part, "=");
        } else if !node.is_term() && part.text.len() > LONGEST_FORMULA {
            self.abbreviate(&mut part, "<=>");
        }
        self.table(node).insert((node, depth), part.clone());
        part
    }

    /// Defines a new symbol, of the part's free variables, and puts it in the part's place.
    fn abbreviate(&mut self, part: &mut Text, sign: &str) {
        let symbol = applied(&format!("s{}", self.entries + 1), &list(&part.variables));
        part.text = format!("({symbol} {sign} {})", part.text);
        self.entry("definition", part);
        part.text = symbol;
    }

    fn node(&mut self, node: Node, depth: u32) -> Text {
        let variable = |text: String| Text { variables: [text.as_str().into()].into(), text };
        let constant = |text: String| Text { text, ..Text::default() };
        match node.shape() {
            Shape::Zero => constant("zero".into()),
            Shape::Var(x) if self.general.contains(&x) => {
                variable(format!("V_{}", word(x.as_str())))
            }
            Shape::Var(x) => constant(format!("c_{}", word(x.as_str()))),
            Shape::Ind(k) => variable(format!("X{}", depth - k)),
            _ if let Some((a, b)) = node.as_pair() => self.apply("hpair", &[a, b], depth),
            Shape::Eats(t, u) if t == u => self.apply("succ", &[t], depth),
            Shape::Eats(t, u) => self.apply("eats", &[t, u], depth),
            Shape::Mem(t, u) => self.apply("mem", &[t, u], depth),
            Shape::Eq(t, u) => self.infix(t, " = ", u, depth),
            _ if let Some((a, b)) = node.as_iff() => self.infix(a, " <=> ", b, depth),
            _ if let Some((a, b)) = node.as_and() => self.infix(a, " & ", b, depth),
            _ if let Some((a, b)) = node.as_imp() => self.infix(a, " => ", b, depth),
            _ if let Some(body) = node.as_all() => self.quantifier('!', body, depth),
            Shape::Disj(a, b) => self.infix(a, " | ", b, depth),
            Shape::Neg(a) => self.join(&[a], "", depth, |a| format!("(~{a})")),
            Shape::Ex(body) => self.quantifier('?', body, depth),
            Shape::Pred(p, _) => {
                let mut symbol = self.predicate(p);
                if node.as_call().is_some() {
                    symbol.replace_range(..1, "f");
                }
                self.apply(&symbol, &Vec::from_iter(node.shape().children()), depth)
            }
        }
    }

    fn apply(&mut self, symbol: &str, args: &[Node], depth: u32) -> Text {
        self.join(args, ",", depth, |args| applied(symbol, args))
    }

    fn infix(&mut self, a: Node, sign: &str, b: Node, depth: u32) -> Text {
        self.join(&[a, b], sign, depth, |text| format!("({text})"))
    }

    fn quantifier(&mut self, sign: char, body: Node, depth: u32) -> Text {
        let x = format!("X{}", depth + 1);
        let mut whole = self.join(&[body], "", depth + 1, |body| format!("({sign}[{x}]: {body})"));
        whole.variables.remove(x.as_str());
        whole
    }

    fn join(
        &mut self,
        nodes: &[Node],
        sign: &str,
        depth: u32,
        wrap: impl Fn(&str) -> String,
    ) -> Text {
        let parts = nodes.iter().map(|&node| self.part(node, depth));
        let (texts, variables): (Vec<_>, Vec<_>) = parts.map(|p| (p.text, p.variables)).unzip();
        Text { text: wrap(&texts.join(sign)), variables: variables.into_iter().flatten().collect() }
    }

    /// `p_P`, and `p2_P`, `p3_P`, … for other predicates that are written alike. A function has
    /// `f` for `p`.
    fn predicate(&mut self, p: Definition) -> String {
        let symbol = self.predicates.entry(p).or_insert_with(|| {
            let spelling = p.spelling().replace(|c: char| !c.is_ascii_alphanumeric(), "_");
            match self.spellings.entry(spelling.clone()).and_modify(|n| *n += 1).or_insert(1) {
                1 => format!("p_{spelling}"),
                n => format!("p{n}_{spelling}"),
            }
        });
        symbol.clone()
    }
}

fn list(variables: &BTreeSet<Rc<str>>) -> String {
    Vec::from_iter(variables.iter().cloned()).join(",")
}

fn applied(symbol: &str, args: &str) -> String {
    if args.is_empty() { symbol.into() } else { format!("{symbol}({args})") }
}

/// A name with no primes. Different names stay different.
fn word(name: &str) -> String {
    name.replace('_', "__").replace('\'', "_p")
}
