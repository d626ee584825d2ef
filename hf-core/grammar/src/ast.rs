//! The syntax tree. It is one flat vector, so that dropping a deep tree does not recurse.

use std::collections::HashMap;
use std::ops::Index;

use crate::Level;

/// A parsed term, formula or sequent. A part that is written once and meant twice, as `b` is in
/// `a < b < c`, is one node.
#[derive(Debug)]
pub struct Ast<S, R> {
    pub(super) nodes: Vec<(Node<R>, S)>,
    pub(super) root: Id,
    pub(super) hypotheses: Vec<Id>,
    pub(super) remarks: Vec<Remark<S>>,
}

/// A choice of the parser's that the tree does not show.
#[derive(Debug)]
#[allow(missing_docs, reason = "`first` and `last` are the places of tokens")]
pub enum Remark<S> {
    /// This `↔`, after a `→` or another `↔`, joins only what is from `first` to `last`.
    Grouped { sign: S, first: S, last: S },
    /// The quantifier on `variable`, which has no dot, reaches from `first` to `last`.
    Scope { variable: Id, first: S, last: S },
    /// The arguments of this application are written `(a, b)`, which could be one pair.
    Listed(Id),
}

/// The place of a node in its [`Ast`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(pub(super) usize);

/// A node. The parser has checked the arity of builtins, and the sorts that it can know.
#[derive(Clone, Debug)]
pub enum Node<R> {
    /// An identifier: a variable, or something defined.
    Word(String),
    /// `{…}`.
    Rust(R),
    /// A numeral.
    Numeral(usize),
    /// `Var x`.
    Var(Id),
    /// A form of the notation itself, prefix or infix.
    Builtin(Builtin, Vec<Id>),
    /// A `Word` or `Rust` applied to arguments.
    Apply(Id, Vec<Id>),
    /// A binder, its variable (a `Word` or `Rust`), any bound, and its body.
    Quantified(Quantifier, Id, Option<Id>, Id),
    /// `⌊A⌋V`, where V is a `Word` or `Rust`. With no V, every free variable is kept.
    Pseudo(Id, Option<Id>),
    /// `A(x ::= t, …)`.
    Subst(Id, Vec<(Id, Id)>),
}

impl<R> Node<R> {
    /// A copy with another type of leaf. A leaf itself becomes a numeral.
    pub(crate) fn without_leaves<T>(&self) -> Node<T> {
        match self {
            Self::Word(_) | Self::Rust(_) => Node::Numeral(0),
            Self::Numeral(n) => Node::Numeral(*n),
            Self::Var(name) => Node::Var(*name),
            Self::Builtin(builtin, args) => Node::Builtin(*builtin, args.clone()),
            Self::Apply(head, args) => Node::Apply(*head, args.clone()),
            Self::Quantified(kind, x, bound, body) => Node::Quantified(*kind, *x, *bound, *body),
            Self::Pseudo(coded, kept) => Node::Pseudo(*coded, *kept),
            Self::Subst(inner, map) => Node::Subst(*inner, map.clone()),
        }
    }

    /// What it is made of, from left to right.
    pub fn parts(&self) -> Vec<Id> {
        match self {
            Self::Word(_) | Self::Rust(_) | Self::Numeral(_) => Vec::new(),
            Self::Var(name) => vec![*name],
            Self::Builtin(_, args) => args.clone(),
            Self::Apply(head, args) => [&[*head], &args[..]].concat(),
            Self::Quantified(_, variable, bound, body) => {
                [*variable].into_iter().chain(*bound).chain([*body]).collect()
            }
            Self::Pseudo(coded, kept) => [*coded].into_iter().chain(*kept).collect(),
            Self::Subst(inner, map) => {
                [*inner].into_iter().chain(map.iter().flat_map(|&(x, t)| [x, t])).collect()
            }
        }
    }
}

/// What binds a variable, with or without a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantifier {
    /// `Ex`, `Ex2`.
    Ex,
    /// `All`, `All2`.
    All,
    /// `∃!`.
    Unique,
    /// A set, which always has a bound.
    Set(Comprehension),
}

/// A way to make a set from the members of another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comprehension {
    /// `{x ∈ t | A}`.
    Separation,
    /// `{u | x ∈ t}`.
    Image,
}

impl Quantifier {
    /// The sorts of the body, and of the result.
    pub fn signature(self) -> (Sort, Sort) {
        match self {
            Self::Ex | Self::All | Self::Unique => (Sort::Formula, Sort::Formula),
            Self::Set(Comprehension::Separation) => (Sort::Formula, Sort::Term),
            Self::Set(Comprehension::Image) => (Sort::Term, Sort::Term),
        }
    }
}

/// What may stand in a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    /// A term.
    Term,
    /// A formula.
    Formula,
    /// A term or a formula.
    Either,
    /// A natural number.
    Number,
}

/// The forms that the notation defines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the paper's names")]
pub enum Builtin {
    Zero,
    Eats,
    Succ,
    Pair,
    OrdOf,
    Tuple,
    Code(Code),
    Quot,
    Operator(Operator),
    Named(Named),
    /// `OrdP t`, as the bound `ω` says it.
    Ordinal,
    Fls,
    Mem,
    Eq,
    Subs,
    Neq,
    Neg,
    Disj,
    Conj,
    Imp,
    Iff,
}

/// The pseudo-functions that have a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs, reason = "`SPELLINGS` shows each one")]
pub enum Operator {
    Add,
    Monus,
    Mul,
    Exp,
    Union,
    Inter,
    Diff,
    Product,
    BigUnion,
    Pow,
}

impl Operator {
    /// How tightly it binds: sums 0, products 1 and powers 2. `None` is for a prefix.
    pub fn precedence(self) -> Option<u8> {
        let levels = [Level::Sum, Level::Product, Level::Power];
        (0..).zip(levels).find_map(|(rank, level)| (level == self.into()).then_some(rank))
    }
}

/// What has a symbol in what is read, and is printed by its name in the library.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Named {
    /// `a / b`.
    Div,
    /// `a % b`, `a mod b`.
    Mod,
    /// `n!`.
    Factorial,
    /// `|x|`.
    Card,
    /// `a ∣ b`.
    DividesP,
}

impl Named {
    /// The library's name for it.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::Div => "Div",
            Self::Mod => "Mod",
            Self::Factorial => "Factorial",
            Self::Card => "Card",
            Self::DividesP => "DividesP",
        }
    }
}

/// The constructors of codes: `Q_Mem` and its kin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "the paper's names")]
pub enum Code {
    Mem,
    Eats,
    Eq,
    Disj,
    Neg,
    Ex,
    Ind,
}

impl Builtin {
    /// The builtin that `word` applies, if any.
    pub fn from_word(word: &str) -> Option<Self> {
        Some(match word {
            "Zero" => Self::Zero,
            "Eats" => Self::Eats,
            "SUCC" => Self::Succ,
            "HPair" => Self::Pair,
            "ORD_OF" => Self::OrdOf,
            "HTuple" => Self::Tuple,
            "quot" => Self::Quot,
            "Fls" => Self::Fls,
            "Mem" => Self::Mem,
            "Eq" => Self::Eq,
            "Neg" => Self::Neg,
            "Disj" => Self::Disj,
            "Conj" => Self::Conj,
            "Imp" => Self::Imp,
            "Iff" => Self::Iff,
            "Q_Mem" => Self::Code(Code::Mem),
            "Q_Eats" => Self::Code(Code::Eats),
            "Q_Eq" => Self::Code(Code::Eq),
            "Q_Disj" => Self::Code(Code::Disj),
            "Q_Neg" => Self::Code(Code::Neg),
            "Q_Ex" => Self::Code(Code::Ex),
            "Q_Ind" => Self::Code(Code::Ind),
            _ => return None,
        })
    }

    /// The sorts of the arguments, and of the result.
    pub fn signature(self) -> (&'static [Sort], Sort) {
        use Sort::{Either, Formula, Number, Term};
        match self {
            Self::Zero => (&[], Term),
            Self::Code(Code::Mem | Code::Eats | Code::Eq | Code::Disj) => (&[Term, Term], Term),
            Self::Succ | Self::Code(_) => (&[Term], Term),
            Self::Eats | Self::Pair => (&[Term, Term], Term),
            Self::OrdOf | Self::Tuple => (&[Number], Term),
            Self::Quot => (&[Either], Term),
            Self::Operator(operator) if operator.precedence().is_some() => (&[Term, Term], Term),
            Self::Operator(_) => (&[Term], Term),
            Self::Named(Named::Div | Named::Mod) => (&[Term, Term], Term),
            Self::Named(Named::Factorial | Named::Card) => (&[Term], Term),
            Self::Named(Named::DividesP) => (&[Term, Term], Formula),
            Self::Ordinal => (&[Term], Formula),
            Self::Fls => (&[], Formula),
            Self::Mem | Self::Eq | Self::Subs | Self::Neq => (&[Term, Term], Formula),
            Self::Neg => (&[Formula], Formula),
            Self::Disj | Self::Conj | Self::Imp | Self::Iff => (&[Formula, Formula], Formula),
        }
    }
}

impl Sort {
    /// What to say when the other sort stands where this one belongs.
    pub fn mismatch(self) -> &'static str {
        match self {
            Self::Term => "expected a term, found a formula: `quot A` is the term that codes A",
            Self::Number => "expected a number, such as `3`",
            Self::Formula | Self::Either => {
                "expected a formula, found a term: relate it with `IN` or `EQ`, \
                 and bracket a formula that is an argument, as in `Neg (x IN y)`"
            }
        }
    }
}

impl<R: Clone> Ast<(), R> {
    pub(crate) fn of_nodes(nodes: Vec<(Node<R>, ())>, root: Id) -> Self {
        Self { nodes, root, hypotheses: Vec::new(), remarks: Vec::new() }
    }

    /// The part at `root`, in which each node keeps its [`Id`].
    pub fn part(&self, root: Id) -> Self {
        Self::of_nodes(self.nodes[..=root.0].to_vec(), root)
    }
}

impl<S, R> Ast<S, R> {
    /// What the part at `id` applies, under any substitutions, and to how many arguments.
    pub fn head(&self, mut id: Id) -> (Id, usize) {
        while let Node::Subst(inner, _) = self[id] {
            id = inner;
        }
        if let Node::Apply(head, args) = &self[id] { (*head, args.len()) } else { (id, 0) }
    }

    /// The whole expression, or the conclusion of a sequent.
    pub fn root(&self) -> Id {
        self.root
    }

    /// Those of a sequent.
    pub fn hypotheses(&self) -> &[Id] {
        &self.hypotheses
    }

    /// Every node, each after its parts.
    pub fn ids(&self) -> impl Iterator<Item = Id> + use<S, R> {
        (0..self.nodes.len()).map(Id)
    }

    /// The parser's choices.
    pub fn remarks(&self) -> &[Remark<S>] {
        &self.remarks
    }

    /// The word at `id`, if that is one.
    pub fn word(&self, id: Id) -> Option<&str> {
        match &self[id] {
            Node::Word(word) => Some(word),
            _ => None,
        }
    }

    /// Each `Word` and `Rust` in the part at `root` that no quantifier there binds.
    pub fn free(&self, root: Id) -> Vec<Id> {
        enum Task<'a> {
            Visit(Id),
            Bind(&'a str),
            Release(&'a str),
        }
        let (mut free, mut binders) = (Vec::new(), HashMap::<&str, usize>::new());
        let mut tasks = vec![Task::Visit(root)];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Bind(word) => *binders.entry(word).or_default() += 1,
                Task::Release(word) => *binders.entry(word).or_default() -= 1,
                Task::Visit(id) => match &self[id] {
                    Node::Word(word) if binders.get(word.as_str()).is_some_and(|&n| n > 0) => {}
                    Node::Word(_) | Node::Rust(_) => free.push(id),
                    Node::Quantified(_, x, bound, body) if let Some(x) = self.word(*x) => {
                        tasks.extend([Task::Release(x), Task::Visit(*body), Task::Bind(x)]);
                        tasks.extend(bound.map(Task::Visit));
                    }
                    other => tasks.extend(other.parts().into_iter().rev().map(Task::Visit)),
                },
            }
        }
        free
    }

    /// The token that stands for a node: its operator, or else its first.
    pub fn place(&self, id: Id) -> &S {
        &self.nodes[id.0].1
    }

    /// The sort of a node, or `Either` where that depends on what an identifier means.
    pub fn sort(&self, mut id: Id) -> Sort {
        loop {
            return match &self[id] {
                Node::Word(_) | Node::Rust(_) | Node::Apply(..) => Sort::Either,
                Node::Numeral(_) | Node::Var(_) | Node::Pseudo(..) => Sort::Term,
                Node::Builtin(builtin, _) => builtin.signature().1,
                Node::Quantified(quantifier, ..) => quantifier.signature().1,
                Node::Subst(inner, _) => {
                    id = *inner;
                    continue;
                }
            };
        }
    }
}

impl<S, R> Index<Id> for Ast<S, R> {
    type Output = Node<R>;

    fn index(&self, id: Id) -> &Node<R> {
        &self.nodes[id.0].0
    }
}
