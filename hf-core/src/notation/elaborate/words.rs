//! The words of a text that is parsed at run time, which mean what the catalog says.
//!
//! Binders and substitutions are kept in a scope and applied at each variable, so the work is linear
//! however deeply they nest.

use hf_grammar::script::Reference;
use hf_grammar::{Id, Node as Tree};
use rustc_hash::FxHashMap;

use super::{Elaborated, Elaborator, Fault, Read, at, unfolded};
use crate::notation::{catalog, vocabulary};
use crate::syntax::{Name, Node, Shape, Tm};

/// What a variable stands for.
#[derive(Clone, Copy)]
pub(super) struct Binding {
    value: Node,
    is_quantified: bool,
    /// The binders and quotations that were open where `value` was made.
    depth: u32,
    quotations: u32,
}

impl Elaborator<'_, '_> {
    /// Whether a word on its own is a constant rather than a variable.
    pub(super) fn is_defined(&self, id: Id, word: &str) -> bool {
        let is_bound =
            self.name(id).is_ok_and(|x| self.scope.get(&x).is_some_and(|b| !b.is_empty()));
        !is_bound && !catalog::meanings(word).is_empty()
    }

    pub(super) fn variable(&mut self, id: Id) -> Elaborated {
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
                    self.charge(id, || value)?;
                }
                Ok(value.shift(self.depth - depth))
            }
        }
    }

    /// The variables that are kept are coded as themselves, and then get their meaning from
    /// outside.
    pub(super) fn pseudo_code_in_text(
        &mut self,
        id: Id,
        coded: Id,
        kept: Option<Id>,
    ) -> Elaborated {
        let kept: Option<Vec<Name>> = match kept.map(|kept| (kept, &self.ast[kept])) {
            Some((kept, Tree::Rust(Reference::Braces(list)))) => {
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
        self.charge(id, || unfolded)?;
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

    /// `P{…}#n t…`, where the braces and the number are part of the predicate's label.
    pub(super) fn application(&mut self, head: Id, mut args: &[Id]) -> Elaborated {
        let mut spelling = self.name(head)?.as_str().to_owned();
        let mut number = 1;
        while let [first, rest @ ..] = args {
            match &self.ast[*first] {
                Tree::Rust(Reference::Braces(parameter)) => {
                    spelling = format!("{spelling}{{{parameter}}}")
                }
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

    pub(super) fn apply(
        &mut self,
        id: Id,
        spelling: &str,
        number: usize,
        args: &[Node],
    ) -> Elaborated {
        let meaning = catalog::meanings(spelling).into_iter().nth(number.wrapping_sub(1));
        let meaning = meaning.ok_or_else(|| self.unknown(id, spelling))?.map_err(at(id))?;
        self.instance(id, spelling, &meaning, args)
    }

    pub(super) fn substitution_in_text(
        &mut self,
        inner: Id,
        map: &[(Id, Id)],
        read: Read<Self>,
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

    /// What `read` gives, with the index 0 for the `variable`.
    pub(super) fn under_word(&mut self, variable: Id, body: Id, read: Read<Self>) -> Elaborated {
        let name = self.name(variable)?;
        self.depth += 1;
        self.bind(name, Node::new(Shape::Ind(0)), true);
        let body = read(self, body);
        self.scope.entry(name).or_default().pop();
        self.depth -= 1;
        body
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

    pub(super) fn unknown(&self, id: Id, spelling: &str) -> Fault {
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
}
