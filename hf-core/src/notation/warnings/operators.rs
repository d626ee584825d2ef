//! Doubts about a sign that means one thing for numbers and another for sets.
//!
//! Every number is a set, so nothing here is an error. A term is taken for one or the other only if
//! its form shows that.

use hf_grammar::{Builtin, Id, Named, Node, Operator, Quantifier, Remark};
use rustc_hash::FxHashSet;

use super::{Reader, Tree};

/// What a term is evidently meant as.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Number,
    Set,
}

struct Terms<'a> {
    ast: &'a Tree<'a>,
    text: &'a str,
    /// The variables that are said to be in `ω`.
    numbers: FxHashSet<&'a str>,
    /// The terms that stand where a set is evidently meant.
    used_as_sets: FxHashSet<Id>,
    has_arithmetic: bool,
}

pub(super) fn check(reader: &mut Reader<'_>, ast: &Tree<'_>) {
    let terms = Terms::new(ast, reader.text);
    for id in ast.ids() {
        let Node::Builtin(builtin, args) = &ast[id] else { continue };
        let (span, sign) = (ast.place(id), reader.spelling(ast, id));
        if let Some((respelling, message)) = terms.doubt(id, *builtin, sign, args) {
            reader.warn(span, &[(span.clone(), respelling.unwrap_or(sign))], || message.into());
        }
    }
    for remark in ast.remarks() {
        if let Remark::Listed(call) = *remark
            && let Node::Apply(head, args) = &ast[call]
            && let ([_], Some(name)) = (&args[..], ast.word(*head))
            && (name.eq_ignore_ascii_case("pow") || name.eq_ignore_ascii_case("factorial"))
        {
            reader.warn(ast.place(*head), &[], || {
                format!("`{name}` takes one argument, so this is one pair: a power is `a ^ b`")
            });
        }
    }
}

impl<'a> Terms<'a> {
    fn new(ast: &'a Tree<'a>, text: &'a str) -> Self {
        let (numbers, used_as_sets) = (FxHashSet::default(), FxHashSet::default());
        let mut terms = Self { ast, text, numbers, used_as_sets, has_arithmetic: false };
        for id in ast.ids() {
            match &ast[id] {
                Node::Builtin(Builtin::Ordinal, args) => terms.numbers.extend(ast.word(args[0])),
                Node::Apply(head, args) if ast.word(*head) == Some(hf_grammar::ORDINAL) => {
                    terms.numbers.extend(ast.word(args[0]));
                }
                Node::Apply(head, args) if ast.word(*head) == Some(Named::Card.spelling()) => {
                    terms.used_as_sets.insert(args[0]);
                }
                Node::Builtin(builtin, args) => {
                    let is_set = |&t: &Id| terms.kind(t) == Some(Kind::Set);
                    let takes_set = |&n: &usize| match builtin {
                        Builtin::Named(named) => *named == Named::Card,
                        Builtin::Operator(_) => is_set(&id),
                        Builtin::Subs if terms.sign(id) == "⊆" => true,
                        // Two products of numbers do not vouch for each other.
                        Builtin::Eq | Builtin::Subs => {
                            is_set(&args[1 - n]) && !args.iter().all(|&t| terms.sign(t) == "×")
                        }
                        Builtin::Mem => n == 1 && is_set(&args[0]),
                        _ => false,
                    };
                    let sets = Vec::from_iter((0..args.len()).filter(takes_set).map(|n| args[n]));
                    terms.used_as_sets.extend(sets);
                    terms.has_arithmetic |= terms.kind(id) == Some(Kind::Number);
                }
                _ => {}
            }
        }
        terms
    }

    fn sign(&self, id: Id) -> &'a str {
        &self.text[self.ast.place(id).clone()]
    }

    fn kind(&self, id: Id) -> Option<Kind> {
        use Operator::{Add, Exp, Monus, Mul};
        match &self.ast[id] {
            Node::Numeral(_) => Some(Kind::Number),
            Node::Word(x) => self.numbers.contains(x.as_str()).then_some(Kind::Number),
            Node::Builtin(Builtin::Named(Named::DividesP), _) => None,
            Node::Builtin(Builtin::Operator(Add | Monus | Mul | Exp) | Builtin::Named(_), _) => {
                Some(Kind::Number)
            }
            Node::Builtin(Builtin::Operator(_) | Builtin::Pair, _)
            | Node::Quantified(Quantifier::Set(_), ..) => Some(Kind::Set),
            Node::Builtin(Builtin::Zero | Builtin::Eats, _) => {
                ["{", "[", r"\{", "∅", r"\emptyset"].contains(&self.sign(id)).then_some(Kind::Set)
            }
            _ => None,
        }
    }

    /// A plainer sign for what was read, if there is one, and the doubt.
    fn doubt(
        &self,
        id: Id,
        builtin: Builtin,
        sign: &str,
        args: &[Id],
    ) -> Option<(Option<&'static str>, &'static str)> {
        let has = |kind| args.iter().any(|&t| self.kind(t) == Some(kind));
        let is_used_as_set = self.used_as_sets.contains(&id);
        let is_of_sets = has(Kind::Set) || (is_used_as_set && !has(Kind::Number));
        Some(match builtin {
            Builtin::Operator(Operator::Monus) if sign != "∸" && is_of_sets => {
                (Some("∸"), "`-` subtracts numbers: the difference of sets is `a ∖ b`, or `a \\ b`")
            }
            Builtin::Named(Named::Div) if has(Kind::Set) => {
                (None, "`/` divides numbers: the difference of sets is `a ∖ b`, or `a \\ b`")
            }
            Builtin::Operator(Operator::Add) if has(Kind::Set) => {
                (None, "`+` adds numbers: the union of sets is `a ∪ b`")
            }
            Builtin::Operator(Operator::Mul) if has(Kind::Set) => {
                (None, "this multiplies numbers: the product of sets is `a × b`")
            }
            Builtin::Operator(Operator::Exp) if has(Kind::Set) => (
                None,
                "this is a power of numbers, and braces make a set: bracket an exponent as in \
                 `x ^ (n + 1)`, and write `𝒫 a` or `a × a` for sets",
            ),
            Builtin::Operator(Operator::Product)
                if has(Kind::Number) && !has(Kind::Set) && !is_used_as_set =>
            {
                (None, "`×` makes a set of pairs, as `Product a b` does: numbers multiply with `*`")
            }
            Builtin::Operator(Operator::Diff) if sign == r"\" && self.is_command(id) => (
                Some("∖ "),
                "this is a difference, and the word after it is a variable: write the symbol \
                 that the command stands for",
            ),
            Builtin::Named(Named::Card) if self.is_difference_of_numbers(args[0]) => (
                None,
                "the bars count members, and `a - b` is 0 if b is the greater: \
                 the distance of two numbers is `(a - b) + (b - a)`",
            ),
            Builtin::Named(Named::DividesP)
                if sign == "|" && !self.has_arithmetic && !has(Kind::Number) =>
            {
                (Some("∣"), "a bar between terms is \"divides\": a variable is never a formula")
            }
            Builtin::Mem if ["<", ">"].contains(&sign) && has(Kind::Set) => (
                Some(if sign == "<" { "∈" } else { "∋" }),
                "less-than is membership: a proper subset is `a ⊊ b`",
            ),
            Builtin::Conj if self.is_ambiguous_inclusion(sign, args) => (
                Some(if ["⊂", r"\subset", r"\<subset>"].contains(&sign) { "⊊" } else { "⊋" }),
                "this sign is a proper inclusion: if the sets may be equal, write `⊆` or `⊇`",
            ),
            Builtin::Neg if sign == "!=" && self.may_be_factorial(id, args[0]) => {
                (Some(" ≠ "), "`!=` is `≠`: for a factorial, put a space before the `=`")
            }
            Builtin::Conj if self.is_chain_of_inequations(id, args) => {
                (None, "a chain compares only neighbours: say so too if the first and last differ")
            }
            _ => return None,
        })
    }

    fn is_command(&self, id: Id) -> bool {
        hf_grammar::is_command(&self.text[self.ast.place(id).start..])
    }

    fn is_difference_of_numbers(&self, id: Id) -> bool {
        matches!(&self.ast[id], Node::Builtin(Builtin::Operator(Operator::Monus), args)
            if args.iter().any(|&t| self.kind(t) == Some(Kind::Number)))
    }

    fn is_ambiguous_inclusion(&self, sign: &str, args: &[Id]) -> bool {
        ["⊂", "⊃", r"\subset", r"\supset", r"\<subset>", r"\<supset>"].contains(&sign)
            && matches!(self.ast[args[0]], Node::Builtin(Builtin::Subs, _))
    }

    /// Whether the `!=` at `id` touches what may be a number. No factorial is 0.
    fn may_be_factorial(&self, id: Id, equation: Id) -> bool {
        let Node::Builtin(Builtin::Eq, sides) = &self.ast[equation] else { return false };
        let before = &self.text[..self.ast.place(id).start];
        before.ends_with(|c: char| c.is_alphanumeric() || c == ')')
            && sides.iter().any(|&t| self.kind(t) == Some(Kind::Number))
            && !matches!(self.ast[sides[1]], Node::Numeral(0))
    }

    /// Whether the conjunction at `id` is `a ≠ b ≠ c`, and so has the place of its first part.
    fn is_chain_of_inequations(&self, id: Id, parts: &[Id]) -> bool {
        let is_inequation =
            |&part: &Id| ["≠", "!=", "~=", r"\neq", r"\ne"].contains(&self.sign(part));
        self.ast.place(id) == self.ast.place(parts[0]) && parts.iter().all(is_inequation)
    }
}
