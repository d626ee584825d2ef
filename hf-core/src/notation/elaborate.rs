//! The run-time parser: from a syntax tree to a term or formula.

use std::ops::Range;

use hf_grammar::{
    Ast, Builtin, Code, INCLUSION, Id, Node as Tree, ORDINAL, Quantifier, Sort, SyntaxError,
};
use rustc_hash::FxHashMap;

use super::catalog::{self, Meaning};
use super::limits::MAX_EXPANSION;
use super::vocabulary;
use crate::coding::{Tag, htuple};
use crate::pseudo::{Function, PseudoTm};
use crate::support::deep;
use crate::syntax::{Fm, Name, Node, Shape, Tm};

type Elaborated<T = Node> = Result<T, SyntaxError<Range<usize>>>;

/// What the part at `root` means, as something of this sort. `check` refuses only a pseudo-term, if
/// anything.
pub(super) fn elaborate<T>(
    ast: &Ast<Range<usize>, &str>,
    root: Id,
    sort: Sort,
    check: fn(Node) -> Option<T>,
) -> Elaborated<T> {
    let scope = FxHashMap::default();
    let mut elaborator =
        Elaborator { ast, scope, depth: 0, quotations: 0, expansion: 0, last_call: root };
    let node = match sort {
        Sort::Term => elaborator.term(root),
        Sort::Formula => elaborator.formula(root),
        Sort::Either | Sort::Number => elaborator.expression(root),
    };
    check(elaborator.flattened(root, node?)?).ok_or_else(|| elaborator.not_real())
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

/// What a variable stands for. Binders become indices at once, so nesting costs nothing.
#[derive(Clone, Copy)]
struct Binding {
    value: Node,
    is_quantified: bool,
    /// The binders and quotations that were open where `value` was made.
    depth: u32,
    quotations: u32,
}

struct Elaborator<'a> {
    ast: &'a Ast<Range<usize>, &'a str>,
    scope: FxHashMap<Name, Vec<Binding>>,
    depth: u32,
    quotations: u32,
    expansion: usize,
    /// The latest application of a function.
    last_call: Id,
}

impl Elaborator<'_> {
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
            Tree::Word(_) | Tree::Rust(_) => self.variable(id),
            Tree::Var(name) => self.variable(*name),
            Tree::Numeral(n) => Ok(Tm::ordinal(*n).node()),
            Tree::Builtin(builtin, args) => self.builtin(id, *builtin, args),
            Tree::Apply(head, args) => self.application(*head, args),
            Tree::Quantified(quantifier, variable, bound, body) => {
                self.quantified(id, *quantifier, *variable, *bound, *body)
            }
            Tree::Pseudo(coded, kept) => self.pseudo_code(id, *coded, *kept),
            Tree::Subst(inner, map) => self.substitution(*inner, map, Self::expression),
        })
    }

    /// Whether a word on its own is a constant rather than a variable.
    fn is_defined(&self, id: Id, word: &str) -> bool {
        let is_bound =
            self.name(id).is_ok_and(|x| self.scope.get(&x).is_some_and(|b| !b.is_empty()));
        !is_bound && !catalog::meanings(word).is_empty()
    }

    fn name(&self, id: Id) -> Elaborated<Name> {
        match &self.ast[id] {
            Tree::Word(word) => Name::new(word).map_err(|e| self.error(id, e.to_string())),
            _ => Err(self.error(id, "braces hold Rust, which only the macros can run")),
        }
    }

    fn variable(&mut self, id: Id) -> Elaborated {
        self.meaning(id, self.name(id)?)
    }

    fn meaning(&mut self, id: Id, name: Name) -> Elaborated {
        let mut bindings = self.scope.get(&name).into_iter().flatten().rev();
        // A code has no variables, so a substitution does not reach inside a quotation.
        match bindings.find(|b| b.is_quantified || b.quotations == self.quotations).copied() {
            None => Ok(Tm::var(name).node()),
            Some(binding) if binding.quotations < self.quotations => Err(self.error(
                id,
                format!("`{name}` is bound outside this quotation, so it has no code: rename one"),
            )),
            Some(Binding { value, depth, is_quantified, .. }) => {
                if !is_quantified && value.loose() > 0 {
                    self.charge(id, value)?;
                }
                Ok(value.shift(self.depth - depth))
            }
        }
    }

    fn number(&self, id: Id) -> Elaborated<usize> {
        match self.ast[id] {
            Tree::Numeral(n) => Ok(n),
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
                let function = Function::of_operator(operator).map_err(|e| self.refusal(id, &e))?;
                let args: Vec<_> = args.iter().map(|&t| self.term(t)).collect::<Result<_, _>>()?;
                self.last_call = id;
                Node::apply(function.graph(), args)
            }
            Builtin::Named(named) => {
                let meaning = catalog::of_library(named.spelling());
                let args: Vec<_> = args.iter().map(|&t| self.term(t)).collect::<Result<_, _>>()?;
                self.instance(id, named.spelling(), meaning, &args)?
            }
            Builtin::Ordinal => {
                let number = self.term(args[0])?;
                self.apply(id, ORDINAL, 1, &[number])?
            }
            Builtin::Fls => Fm::fls().node(),
            Builtin::Mem => Node::new(Shape::Mem(self.term(args[0])?, self.term(args[1])?)),
            Builtin::Eq => Node::new(Shape::Eq(self.term(args[0])?, self.term(args[1])?)),
            Builtin::Subs => {
                let args = [self.term(args[0])?, self.term(args[1])?];
                self.apply(id, INCLUSION, 1, &args)?
            }
            Builtin::Neq => {
                let (x, y) = (self.term(args[0])?, self.term(args[1])?);
                let mut is_ordinal = |t| self.apply(id, ORDINAL, 1, &[t]);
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
        Some(self.flattened(id, written)?).filter(|a| !a.has_calls()).ok_or_else(|| self.not_real())
    }

    /// The real formula for a written one. A term stays as it is.
    fn flattened(&self, id: Id, node: Node) -> Elaborated {
        if node.is_term() { Ok(node) } else { node.flattened().map_err(|e| self.refusal(id, &e)) }
    }

    fn not_real(&self) -> SyntaxError<Range<usize>> {
        self.error(self.last_call, hf_grammar::NOT_REAL)
    }

    fn refusal(&self, id: Id, error: &crate::Error) -> SyntaxError<Range<usize>> {
        self.error(id, error.to_string())
    }

    fn quotation(&mut self, id: Id, quoted: Id) -> Elaborated {
        self.quotations += 1;
        let quoted = self.real(quoted)?;
        self.quotations -= 1;
        self.charge(id, unfolded(quoted)).map_err(|mut error| {
            error.message +=
                ", and each quotation multiplies them by eight: for nested `PfP`, see `Box`";
            error
        })?;
        let code = quoted.to_fm().map_or_else(|| quoted.quot(), Fm::quot);
        code.map(Tm::node).map_err(|e| self.error(id, e.to_string()))
    }

    /// The variables that are kept are coded as themselves, and then get their meaning from
    /// outside.
    fn pseudo_code(&mut self, id: Id, coded: Id, kept: Option<Id>) -> Elaborated {
        let kept: Option<Vec<Name>> = match kept.map(|kept| (kept, &self.ast[kept])) {
            Some((kept, Tree::Rust(list))) => {
                let names = list.split([',', ' ']).filter(|x| !x.is_empty()).map(Name::new);
                Some(names.collect::<Result<_, _>>().map_err(|e| self.error(kept, e.to_string()))?)
            }
            Some((kept, _)) => {
                return Err(self.error(kept, "list the variables to keep, as `{x, y}`"));
            }
            None => None,
        };
        let outside = std::mem::take(&mut self.scope);
        let coded = self.real(coded)?;
        self.scope = outside;
        let unfolded = unfolded(coded);
        self.charge(id, unfolded)?;
        let is_kept = |x| kept.as_ref().is_none_or(|kept| kept.contains(&x));
        let code = unfolded.vquot(&is_kept).map_err(|e| self.error(id, e.to_string()))?;
        let mut map = Vec::new();
        for x in unfolded.names() {
            if is_kept(x) {
                map.push((x, self.meaning(id, x)?));
            } else if self.scope.get(&x).is_some_and(|all| all.iter().any(|b| b.is_quantified)) {
                return Err(
                    self.error(id, format!("`{x}` is bound outside this code, so it must be kept"))
                );
            }
        }
        Ok(code.node().subst(&map))
    }

    fn charge(&mut self, id: Id, node: Node) -> Elaborated<()> {
        self.spend(id, node.primitive_nodes().count())
    }

    fn spend(&mut self, id: Id, nodes: usize) -> Elaborated<()> {
        self.expansion += nodes;
        if self.expansion > MAX_EXPANSION {
            let message = format!("too large to expand: the limit is {MAX_EXPANSION} nodes");
            return Err(self.error(id, message));
        }
        Ok(())
    }

    /// `P{…}#n t…`, where the braces and the number are part of the predicate's label.
    fn application(&mut self, head: Id, mut args: &[Id]) -> Elaborated {
        let mut spelling = self.name(head)?.as_str().to_owned();
        let mut number = 1;
        while let [first, rest @ ..] = args {
            match &self.ast[*first] {
                Tree::Rust(parameter) => spelling = format!("{spelling}{{{parameter}}}"),
                Tree::Word(word) if let Some(Ok(n)) = word.strip_prefix('#').map(str::parse) => {
                    number = n;
                }
                _ => break,
            }
            args = rest;
        }
        let args: Vec<Node> = args.iter().map(|&arg| self.term(arg)).collect::<Result<_, _>>()?;
        let spelling = vocabulary::completed(&spelling).unwrap_or(spelling);
        self.apply(head, &spelling, number, &args)
    }

    fn apply(&mut self, id: Id, spelling: &str, number: usize, args: &[Node]) -> Elaborated {
        let meaning = catalog::meanings(spelling).into_iter().nth(number.wrapping_sub(1));
        self.instance(id, spelling, meaning.ok_or_else(|| self.unknown(id, spelling))?, args)
    }

    /// What is spelt so and has this meaning, at these arguments.
    fn instance(
        &mut self,
        id: Id,
        spelling: &str,
        meaning: crate::Result<Meaning>,
        args: &[Node],
    ) -> Elaborated {
        match meaning.map_err(|e| self.error(id, e.to_string()))? {
            Meaning::Predicate(p)
                if let Some(function) = Function::of(p)
                    && args.len() != p.params().len() =>
            {
                let args = Vec::from_iter(args.iter().map(|&t| PseudoTm(t)));
                self.last_call = id;
                Ok(function.apply(&args).map_err(|e| self.refusal(id, &e))?.0)
            }
            Meaning::Predicate(p) => {
                p.check_arity(args.len()).map_err(|e| self.error(id, e.to_string()))?;
                Ok(Node::apply(p, args.iter().copied()))
            }
            Meaning::Term(params, body) if params.len() == args.len() => {
                let map: Vec<_> = params.into_iter().zip(args.iter().copied()).collect();
                Ok(body.node().subst(&map))
            }
            Meaning::Term(params, _) => {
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
        let name = self.name(variable)?;
        let bound = bound.map(|bound| self.term(bound)).transpose()?;
        self.depth += 1;
        self.bind(name, Node::new(Shape::Ind(0)), true);
        let body = match quantifier.signature().0 {
            Sort::Term => self.term(body)?,
            _ => self.formula(body)?,
        };
        self.scope.entry(name).or_default().pop();
        self.depth -= 1;
        Ok(match (quantifier, bound) {
            (Quantifier::Ex, None) => body.exists(),
            (Quantifier::All, None) => body.for_all(),
            (Quantifier::Ex, Some(bound)) => body.exists_in(bound),
            (Quantifier::All, Some(bound)) => body.for_all_in(bound),
            (Quantifier::Unique, _) => {
                // The body is copied, so nesting can double the size at each level.
                self.charge(id, body)?;
                let guarded = bound.and_then(|bound| body.exists_in(bound).as_ex());
                guarded.unwrap_or(body).exists_uniquely()
            }
            (Quantifier::Set(kind), _) => {
                self.charge(id, body)?;
                self.last_call = id;
                let set = Node::comprehension(kind, bound.unwrap_or(Node::ZERO), body);
                set.map_err(|e| self.refusal(id, &e))?
            }
        })
    }

    fn substitution(
        &mut self,
        inner: Id,
        map: &[(Id, Id)],
        read: fn(&mut Self, Id) -> Elaborated,
    ) -> Elaborated {
        let mut values = FxHashMap::default();
        for &(variable, term) in map {
            let name = self.name(variable)?;
            if values.insert(name, self.term(term)?).is_some() {
                return Err(self.error(variable, format!("`{name}` is substituted twice")));
            }
        }
        values.iter().for_each(|(&name, &value)| self.bind(name, value, false));
        let result = read(self, inner);
        for name in values.into_keys() {
            self.scope.entry(name).or_default().pop();
        }
        result
    }

    fn bind(&mut self, name: Name, value: Node, is_quantified: bool) {
        let (depth, quotations) = (self.depth, self.quotations);
        self.scope.entry(name).or_default().push(Binding {
            value,
            is_quantified,
            depth,
            quotations,
        });
    }

    fn unknown(&self, id: Id, spelling: &str) -> SyntaxError<Range<usize>> {
        let known = catalog::listed().map(|d| d.spelling);
        let advice = match catalog::nearest(spelling, known) {
            Some(near) if near != spelling => format!("did you mean `{near}`?"),
            _ if spelling.len() == 1 => {
                format!("define it, or put an operator after it, as in `{spelling} * (…)`")
            }
            _ => "define it, or put an operator after it if it is a variable".to_owned(),
        };
        self.error(id, format!("unknown predicate `{spelling:.60}`: {advice}"))
    }

    fn error(&self, id: Id, message: impl Into<String>) -> SyntaxError<Range<usize>> {
        SyntaxError::new(self.ast.place(id), message)
    }
}

fn unfolded(node: Node) -> Node {
    node.to_fm().map_or(node, |a| a.unfold_all().node())
}
