//! The tree of declarations and proofs, which the interpreter runs.
//!
//! It has no word that needs looking up. Whatever a script names from outside is an *entry* of a
//! table, which Rust code or a theory file's environment fills. The variables and facts of a proof
//! are entries too, and the interpreter fills those.

mod packing;

pub use packing::{Packed, pack, unpack};

use crate::{Ast, Node};

/// A term or formula. It has a [`Reference`] in place of each word.
pub type Formula = Ast<(), Reference>;

/// What a word stood for.
#[derive(Clone, Debug)]
pub enum Reference {
    /// This entry of the table.
    Entry(usize),
    /// The variable of the formula's nth binder.
    Bound(usize),
    /// The name with this spelling.
    Spelt(String),
    /// The variables that a pseudo-code keeps.
    List(Vec<Reference>),
    /// What text that is parsed at run time has in braces. Only such text still has words.
    Braces(String),
}

/// Text that is parsed at run time, whose words are looked up as it is elaborated.
pub fn of_text<S>(ast: &Ast<S, &str>) -> Formula {
    let node = |id| match &ast[id] {
        Node::Word(word) => Node::Word(word.clone()),
        Node::Rust(text) => Node::Rust(Reference::Braces((*text).to_owned())),
        other => other.without_leaves(),
    };
    Ast::of_nodes(ast.ids().map(|id| (node(id), ())).collect(), ast.root())
}

/// The entry for what is being defined by recursion.
pub const OWN: usize = 0;

/// What an item says.
#[allow(missing_docs, reason = "the variants explain the fields")]
pub enum Definition {
    /// The parameters and the body of an abbreviation.
    Abbreviation(Vec<String>, Formula),
    /// An inductive predicate.
    Predicate(Predicate),
    /// The parameters and the value of a function.
    Term(Vec<String>, Formula),
    /// The parameters and the equations of a function.
    Equations(Vec<String>, Vec<Formula>),
    /// The parameters of a function, a variable for its value, and what holds of them.
    Description(Vec<String>, String, Sequent),
    /// The statement of a theorem.
    Statement(Sequent),
}

/// `{hyps} |- concl`.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Sequent {
    pub hyps: Vec<Formula>,
    pub concl: Formula,
}

/// `P args… for params… via sequence sequence_args… { rules }`.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Predicate {
    pub args: Vec<String>,
    pub params: Vec<String>,
    pub sequence: String,
    pub sequence_args: Vec<String>,
    pub rules: Vec<Rule>,
}

/// `name: sequent;`, and its variables in order of first occurrence, without the parameters.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Rule {
    pub name: String,
    pub variables: Vec<String>,
    pub sequent: Sequent,
}

/// The proof of a sequent.
pub struct Proof {
    /// Those of the hypotheses.
    pub labels: Vec<Label>,
    /// What the source calls the conclusion's leading universal variables.
    pub binders: Vec<String>,
    /// The last one proves the goal.
    pub steps: Vec<Step>,
}

/// A variable or a fact that a proof introduces.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Local {
    pub spelling: String,
    pub entry: usize,
}

/// The name of a fact, if it has one.
pub type Label = Option<Local>;

/// The budget of a step that ends with `within steps`.
pub type Within = Option<u64>;

/// Something that a proof does. It has at most one proof inside it.
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Step {
    pub source: Source,
    pub action: Action,
}

/// Where a step begins.
#[derive(Clone)]
pub struct Source {
    /// The path, as it was given.
    pub file: String,
    /// From 1.
    pub line: u32,
    /// The text of that line, or nothing if it could not be read.
    pub text: String,
    /// The characters of `text` that come before the step.
    pub column: u32,
}

/// A formula, and its proof.
pub struct Claim {
    /// What is claimed.
    pub formula: Formula,
    /// What the source calls its leading universal variables.
    pub binders: Vec<String>,
    /// The last one proves it.
    pub steps: Vec<Step>,
}

/// What a step does.
pub enum Action {
    /// `fix x…`.
    Fix(Vec<Local>),
    /// `assume A`, or `assume _`.
    Assume(Label, Option<Formula>),
    /// `let s = t`.
    Let(Local, Formula),
    /// A Rust `let`, which leaves the proof as it is.
    Pass,
    /// `have A`.
    Have(Label, Claim),
    /// `have label = rust`.
    Note(Local),
    /// `obtain x… where A`.
    Obtain(Vec<Local>, Label, Claim),
    /// `suffices A`.
    Suffices(Claim),
    /// `witness t`.
    Witness(Formula),
    /// `unfold P…`.
    Unfold(Vec<Citation>),
    /// `simplify(…)`.
    Simplify(Vec<Citation>, Within),
    /// `using …`.
    Using(Vec<Citation>),
    /// `show A`.
    Show(Formula),

    /// A line of `calc`: the entry for `_`, and whether its sides are reversed, as in `a > b`.
    Link(usize, bool, Claim),
    /// What those lines give together.
    Chain(Label),
    /// The goal, from the last fact.
    Conclude,

    /// `by method(…)`: its entry, its name, and what it cites.
    Method(usize, String, Vec<Citation>, Within),
    /// `by todo!("note")`.
    Hole(String),
    /// `by { rust }`.
    Code(Within),

    /// What one case of `cases` says: `x… where A`.
    Alternative(Vec<Local>, Formula),
    /// The proof that one of the alternatives holds.
    Exhaust(Vec<Step>),
    /// The proof of the goal in the next of them.
    Case(Label, Vec<Step>),
    /// The goal, from all those.
    Join,

    /// `induct …`, or `cases on …`.
    Split(Principle),
    /// `case Name(x, …)`.
    Named(String, Vec<Local>, Vec<Step>),
    /// The proof of each case that has no other.
    Rest(Vec<Step>),
    /// The goal, from all those.
    Gather,
}

impl Action {
    /// The proof that is inside it, if one is.
    pub fn inner(&self) -> Option<&[Step]> {
        match self {
            Self::Have(_, claim)
            | Self::Obtain(.., claim)
            | Self::Suffices(claim)
            | Self::Link(.., claim) => Some(&claim.steps),
            Self::Exhaust(steps)
            | Self::Case(_, steps)
            | Self::Named(.., steps)
            | Self::Rest(steps) => Some(steps),
            _ => None,
        }
    }
}

/// `cited`, or `cited(x ::= t, …)`.
pub struct Citation {
    /// As it was written, for a line that a report suggests.
    pub text: String,
    /// That of what is cited.
    pub entry: usize,
    /// The spelling of each x, and its t.
    pub values: Vec<(String, Formula)>,
}

/// What splits a goal into named cases. An induction ends with the variables that it generalises.
pub enum Principle {
    /// `induct x on sets`.
    Sets(Reference, Vec<Reference>),
    /// `induct x on membership`.
    Membership(Reference, Vec<Reference>),
    /// `induct x on ordinals`.
    Ordinals(Reference, Vec<Reference>),
    /// `induct on P`, with the entry of P.
    Rules(usize, Vec<Reference>),
    /// `cases on P`, likewise.
    Inversion(usize),
}
