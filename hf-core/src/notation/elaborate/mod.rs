//! From a syntax tree to a term or formula. The macros, theory files and parsed text all come here.
//!
//! Only their leaves differ: text has [`words`], and a script has [`references`] to a table.

mod references;
mod words;

use hf_grammar::script::{Formula, Reference};
use hf_grammar::{Builtin, Code, INCLUSION, Id, Node as Tree, ORDINAL, Quantifier, Sort};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use self::words::Binding;
use super::catalog::{self, Meaning};
use super::limits::MAX_EXPANSION;
use super::vocabulary;
use crate::Error;
use crate::coding::{Tag, htuple};
use crate::pseudo::{Function, PseudoTm};
use crate::script::Table;
use crate::support::deep;
use crate::syntax::{Binder, Fm, Name, Node, Shape, Tm};

/// Why a part has no meaning.
pub struct Fault {
    pub id: Id,
    pub cause: Box<Error>,
}

type Elaborated<T = Node> = Result<T, Fault>;

/// A way to elaborate a part.
type Read<E> = fn(&mut E, Id) -> Elaborated;

type Arguments = SmallVec<[Node; 8]>;

/// What the part at `root` means, as something of this sort. `check` refuses only a pseudo-term, if
/// anything.
pub(crate) fn elaborate<T>(
    ast: &Formula,
    table: &Table<'_>,
    root: Id,
    sort: Sort,
    check: fn(Node) -> Option<T>,
) -> Elaborated<T> {
    let (scope, loans, depth, quotations, expansion) = Default::default();
    let mut elaborator =
        Elaborator { ast, table, scope, loans, depth, quotations, expansion, last_call: root };
    let node = Elaborator::reader(sort)(&mut elaborator, root)?;
    check(flattened(root, node)?).ok_or_else(|| elaborator.not_real())
}

/// Puts an error at `id`.
fn at<E: Into<Error>>(id: Id) -> impl Fn(E) -> Fault {
    move |cause| Fault { id, cause: Box::new(cause.into()) }
}

/// The real formula for a written one. A term stays as it is.
fn flattened(id: Id, node: Node) -> Elaborated {
    if node.has_calls() && !node.is_term() { node.flattened().map_err(at(id)) } else { Ok(node) }
}

fn tag(constructor: Code) -> Tag {
    match constructor {
        Code::Mem => Tag::Mem,
        Code::Eats => Tag::Eats,
        Code::Eq => Tag::Eq,
        Code::Disj => Tag::Disj,
        Code::Neg => Tag::Neg,
        Code::Ex => Tag::Ex,
        Code::Ind => Tag::Ind,
    }
}

struct Elaborator<'a, 'v> {
    ast: &'a Formula,
    table: &'a Table<'v>,
    /// What the words of a text are bound to, newest last.
    scope: FxHashMap<Name, Vec<Binding>>,
    /// The name of each binder of a script that is open, by its number.
    loans: Vec<(usize, Binder)>,
    /// How many binders of a text are open, and how many quotations.
    depth: u32,
    quotations: u32,
    /// The nodes that count against [`MAX_EXPANSION`].
    expansion: usize,
    /// The latest application of a function.
    last_call: Id,
}

impl Elaborator<'_, '_> {
    fn reader(sort: Sort) -> Read<Self> {
        match sort {
            Sort::Term => Self::term,
            Sort::Formula => Self::formula,
            Sort::Either | Sort::Number => Self::expression,
        }
    }

    fn terms(&mut self, ids: &[Id]) -> Elaborated<Arguments> {
        ids.iter().map(|&id| self.term(id)).collect()
    }

    fn term(&mut self, id: Id) -> Elaborated {
        let ast = self.ast;
        let found = match &ast[id] {
            Tree::Word(word) if catalog::is_addition(word) => self.variable(id)?,
            Tree::Subst(inner, map) => deep(|| self.substitution(*inner, map, Self::term))?,
            _ => self.expression(id)?,
        };
        match found {
            t if t.is_term() => Ok(t),
            _ => Err(self.error(id, Sort::Term.mismatch())),
        }
    }

    fn formula(&mut self, id: Id) -> Elaborated {
        match (self.expression(id)?, &self.ast[id]) {
            (a, _) if !a.is_term() => Ok(a),
            (_, Tree::Word(word)) if let Some(truth) = vocabulary::truth_value(word) => {
                let falsity = Fm::fls().node();
                Ok(if truth { falsity.negated() } else { falsity })
            }
            (_, Tree::Word(word)) if word.len() > 1 && word.starts_with(char::is_uppercase) => {
                Err(self.unknown(id, word))
            }
            _ => Err(self.error(id, Sort::Formula.mismatch())),
        }
    }

    fn expression(&mut self, id: Id) -> Elaborated {
        let ast = self.ast;
        deep(|| match &ast[id] {
            Tree::Word(word) if self.is_defined(id, word) => self.application(id, &[]),
            Tree::Rust(_) if self.is_linked(id) => self.applied(id, &[]),
            Tree::Word(_) | Tree::Rust(_) => self.variable(id),
            Tree::Var(name) if self.is_linked(*name) => Ok(Tm::var(self.name(*name)?).node()),
            Tree::Var(name) => self.variable(*name),
            Tree::Numeral(n) => Ok(Tm::ordinal(*n).node()),
            Tree::Builtin(builtin, args) => self.builtin(id, *builtin, args),
            Tree::Apply(head, args) if self.is_linked(*head) => self.applied(*head, args),
            Tree::Apply(head, args) => self.application(*head, args),
            Tree::Quantified(quantifier, variable, bound, body) => {
                self.quantified(id, *quantifier, *variable, *bound, *body)
            }
            Tree::Pseudo(coded, kept) if self.table.is_of_text() => {
                self.pseudo_code_in_text(id, *coded, *kept)
            }
            Tree::Pseudo(coded, kept) => self.pseudo_code(id, *coded, *kept),
            Tree::Subst(inner, map) => self.substitution(*inner, map, Self::expression),
        })
    }

    /// Whether the leaf is a script's, and not a text's.
    fn is_linked(&self, id: Id) -> bool {
        matches!(&self.ast[id], Tree::Rust(leaf) if !matches!(leaf, Reference::Braces(_)))
    }

    fn name(&self, id: Id) -> Elaborated<Name> {
        match &self.ast[id] {
            _ if self.is_linked(id) => self.value(id)?.name().map_err(at(id)),
            Tree::Word(word) => Name::new(word).map_err(at(id)),
            _ => Err(self.error(id, "braces hold Rust, which only the macros can run")),
        }
    }

    fn number(&self, id: Id) -> Elaborated<usize> {
        match self.ast[id] {
            Tree::Numeral(n) => Ok(n),
            _ if self.is_linked(id) => self.value(id)?.parameter().map_err(at(id)),
            _ => Err(self.error(id, Sort::Number.mismatch())),
        }
    }

    fn builtin(&mut self, id: Id, builtin: Builtin, args: &[Id]) -> Elaborated {
        Ok(match builtin {
            Builtin::Zero => Node::ZERO,
            Builtin::Eats => self.term(args[0])?.eats(self.term(args[1])?),
            Builtin::Succ => self.term(args[0]).map(|t| t.eats(t))?,
            Builtin::Pair => Node::pair(self.term(args[0])?, self.term(args[1])?),
            Builtin::OrdOf => Tm::ordinal(self.number(args[0])?).node(),
            Builtin::Tuple => {
                let n = self.number(args[0])?;
                self.spend(id, n.saturating_sub(8))?;
                htuple(n).node()
            }
            Builtin::Code(constructor) if let &[x, y] = args => {
                tag(constructor).mark(Node::pair(self.term(x)?, self.term(y)?))
            }
            Builtin::Code(constructor) => tag(constructor).mark(self.term(args[0])?),
            Builtin::Quot => self.quotation(id, args[0])?,
            Builtin::Operator(operator) => {
                let function = Function::of_operator(operator).map_err(at(id))?;
                let args = self.terms(args)?;
                self.last_call = id;
                Node::apply(function.graph(), args)
            }
            Builtin::Named(named) => {
                let args = self.terms(args)?;
                let missing = || self.error(id, "this notation needs the crate `goedel`");
                self.declared(
                    id,
                    catalog::of_library(named.spelling()).ok_or_else(missing)?,
                    &args,
                )?
            }
            Builtin::Ordinal => {
                let number = self.term(args[0])?;
                self.predicate(id, ORDINAL, &[number])?
            }
            Builtin::Fls => Fm::fls().node(),
            Builtin::Mem => Node::new(Shape::Mem(self.term(args[0])?, self.term(args[1])?)),
            Builtin::Eq => Node::new(Shape::Eq(self.term(args[0])?, self.term(args[1])?)),
            Builtin::Subs => {
                let args = [self.term(args[0])?, self.term(args[1])?];
                self.predicate(id, INCLUSION, &args)?
            }
            Builtin::Neq => {
                let (x, y) = (self.term(args[0])?, self.term(args[1])?);
                let mut is_ordinal = |t| self.predicate(id, ORDINAL, &[t]);
                let differ = Node::new(Shape::Mem(x, y)).or(Node::new(Shape::Mem(y, x)));
                is_ordinal(x)?.and(is_ordinal(y)?.and(differ))
            }
            Builtin::Neg => self.formula(args[0])?.negated(),
            Builtin::Disj => self.formula(args[0])?.or(self.formula(args[1])?),
            Builtin::Conj => self.formula(args[0])?.and(self.formula(args[1])?),
            Builtin::Imp => self.formula(args[0])?.imp(self.formula(args[1])?),
            Builtin::Iff => self.formula(args[0])?.iff(self.formula(args[1])?),
        })
    }

    /// A term or formula that is to be coded.
    fn real(&mut self, id: Id) -> Elaborated {
        let written = self.expression(id)?;
        Some(flattened(id, written)?).filter(|a| !a.has_calls()).ok_or_else(|| self.not_real())
    }

    fn not_real(&self) -> Fault {
        self.error(self.last_call, hf_grammar::NOT_REAL)
    }

    fn quotation(&mut self, id: Id, quoted: Id) -> Elaborated {
        self.quotations += 1;
        let quoted = self.real(quoted)?;
        self.quotations -= 1;
        self.charge(id, || unfolded(quoted)).map_err(|Fault { cause, .. }| {
            let advice = "for nested `PfP`, see `Box`";
            self.error(
                id,
                format!("{cause}, and each quotation multiplies them by eight: {advice}"),
            )
        })?;
        let code = quoted.to_fm().map_or_else(|| quoted.quot(), Fm::quot);
        code.map(Tm::node).map_err(at(id))
    }

    fn charge(&mut self, id: Id, node: impl FnOnce() -> Node) -> Elaborated<()> {
        if self.table.is_limited() {
            self.spend(id, node().primitive_nodes().count())
        } else {
            Ok(())
        }
    }

    fn spend(&mut self, id: Id, nodes: usize) -> Elaborated<()> {
        self.expansion += nodes;
        if self.expansion > MAX_EXPANSION && self.table.is_limited() {
            let message = format!("too large to expand: the limit is {MAX_EXPANSION} nodes");
            return Err(self.error(id, message));
        }
        Ok(())
    }

    /// A predicate that the notation relies on. Without a library, it is whatever is spelt so.
    fn predicate(&mut self, id: Id, spelling: &str, args: &[Node]) -> Elaborated {
        match catalog::of_library(spelling) {
            Some(symbol) => self.declared(id, symbol, args),
            None => self.apply(id, spelling, 1, args),
        }
    }

    /// What is spelt so and has this meaning, at these arguments.
    fn instance(&mut self, id: Id, spelling: &str, meaning: &Meaning, args: &[Node]) -> Elaborated {
        match *meaning {
            Meaning::Predicate(p)
                if args.len() != p.params().len()
                    && let Some(function) = Function::of(p) =>
            {
                let args = Vec::from_iter(args.iter().map(|&t| PseudoTm(t)));
                self.last_call = id;
                Ok(function.apply(&args).map_err(at(id))?.0)
            }
            Meaning::Predicate(p) => {
                p.check_arity(args.len()).map_err(at(id))?;
                Ok(Node::apply(p, args.iter().copied()))
            }
            Meaning::Term(ref params, body) if params.len() == args.len() => {
                let map: SmallVec<[_; 8]> =
                    params.iter().copied().zip(args.iter().copied()).collect();
                Ok(body.node().subst(&map))
            }
            Meaning::Term(ref params, _) => {
                let (wanted, found) = (params.len(), args.len());
                let message =
                    format!("`{spelling}` takes {wanted} argument(s), and was given {found}");
                Err(self.error(id, message))
            }
        }
    }

    fn quantified(
        &mut self,
        id: Id,
        quantifier: Quantifier,
        variable: Id,
        bound: Option<Id>,
        body: Id,
    ) -> Elaborated {
        let under = if self.is_linked(variable) { Self::under_reference } else { Self::under_word };
        let bound = bound.map(|bound| self.term(bound)).transpose()?;
        let body = under(self, variable, body, Self::reader(quantifier.signature().0))?;
        Ok(match (quantifier, bound) {
            (Quantifier::Ex, None) => body.exists(),
            (Quantifier::All, None) => body.for_all(),
            (Quantifier::Ex, Some(bound)) => body.exists_in(bound),
            (Quantifier::All, Some(bound)) => body.for_all_in(bound),
            (Quantifier::Unique, _) => {
                // The body is copied, so nesting can double the size at each level.
                self.charge(id, || body)?;
                let guarded = bound.and_then(|bound| body.exists_in(bound).as_ex());
                guarded.unwrap_or(body).exists_uniquely()
            }
            (Quantifier::Set(kind), _) => {
                self.charge(id, || body)?;
                self.last_call = id;
                let set = Node::comprehension(kind, bound.unwrap_or(Node::ZERO), body);
                set.map_err(at(id))?
            }
        })
    }

    fn substitution(&mut self, inner: Id, map: &[(Id, Id)], read: Read<Self>) -> Elaborated {
        match self.table.is_of_text() {
            true => self.substitution_in_text(inner, map, read),
            false => self.substitution_in_script(inner, map, read),
        }
    }

    fn error(&self, id: Id, message: impl Into<String>) -> Fault {
        at(id)(Error::Refused(message.into()))
    }
}

fn unfolded(node: Node) -> Node {
    node.to_fm().map_or(node, |a| a.unfold_all().node())
}
