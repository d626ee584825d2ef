//! What makes a recursion a definition: every case once, and calls only on parts.

use hf_grammar::theory::{Checked, Faults};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{Expr, Token, parse::Parser};

use super::parse::{Arm, Constructor, Function};
use crate::host::{Macro, Place};
use crate::tokens::{is_punct, words};

pub fn validate(function: &Function, block: &[Function]) -> Checked<Macro, ()> {
    let subject = &function.subject;
    let Some(place) = function.params.iter().position(|(x, _)| x == subject) else {
        return Err(Faults::at(&subject.span().into(), "match on a parameter of the function"));
    };
    let mut faults = Faults::default();
    check_cases(function, &mut faults);
    for arm in &function.arms {
        faults.keep(check_freshness(function, arm));
        let calls = Calls { function, block, place, parts: smaller_parts(arm) };
        calls.check(arm.body.to_token_stream(), &mut faults);
    }
    faults.finish()
}

fn check_cases(function: &Function, faults: &mut Faults<Place>) {
    use Constructor::{Disj, Eats, Eq, Ex, Mem, Neg, Var, Zero};
    let mut missing = if function.is_over_terms() {
        vec![(Zero, "Zero"), (Var, "Var k"), (Eats, "Eats t u")]
    } else {
        vec![(Mem, "Mem t u"), (Eq, "Eq t u"), (Disj, "Disj a b"), (Neg, "Neg a"), (Ex, "Ex k a")]
    };
    for arm in &function.arms {
        let before = missing.len();
        missing.retain(|&(constructor, _)| arm.constructor.is_some_and(|c| c != constructor));
        if missing.len() == before {
            faults.push(
                &arm.span.into(),
                "this case is covered already, or is of the other sort: remove it",
            );
        }
    }
    for (_, pattern) in missing {
        faults.push(
            &function.subject.span().into(),
            format!("a case is missing: add `{pattern} => …`"),
        );
    }
}

fn check_freshness(function: &Function, arm: &Arm) -> Checked<Macro, ()> {
    let Some(condition) = &arm.condition else { return Ok(()) };
    let refuse = |x: &Ident, why| {
        Err(Faults::at(&x.span().into(), format!("this freshness condition does not hold: {why}")))
    };
    if arm.constructor != Some(Constructor::Ex) || condition.atom != arm.parts[0] {
        return refuse(&condition.atom, "only the name that `Ex` binds is fresh");
    }
    let is_argument =
        |x: &Ident| !arm.parts.contains(x) && function.params.iter().any(|(param, _)| param == x);
    match condition.others.iter().find(|x| !is_argument(x)) {
        Some(x) => {
            refuse(x, "the bound name is fresh for the function's parameters only, so remove this")
        }
        None => Ok(()),
    }
}

/// The parts of the same sort as the whole, unless the case binds their identifiers again.
fn smaller_parts(arm: &Arm) -> Vec<&Ident> {
    let parts = match arm.constructor {
        Some(Constructor::Eats | Constructor::Disj | Constructor::Neg) => &arm.parts[..],
        Some(Constructor::Ex) => &arm.parts[1..],
        _ => &[],
    };
    let rebound = arm.locals();
    parts.iter().filter(|part| !rebound.contains(part)).collect()
}

/// Calls are found among the tokens, because most of them are inside `fm!`.
struct Calls<'a> {
    function: &'a Function,
    block: &'a [Function],
    /// Which argument must get smaller.
    place: usize,
    parts: Vec<&'a Ident>,
}

impl Calls<'_> {
    fn check(&self, tokens: TokenStream, faults: &mut Faults<Place>) {
        let trees: Vec<_> = tokens.into_iter().collect();
        let name = &self.function.name;
        for (n, tree) in trees.iter().enumerate() {
            let is_method = n > 0 && is_punct(&trees[n - 1], '.');
            let complaint = match tree {
                TokenTree::Group(group) => {
                    self.check(group.stream(), faults);
                    continue;
                }
                TokenTree::Literal(text)
                    if text.to_string().replace("{r#", "{").contains(&format!("{{{name}(")) =>
                {
                    "make the recursive call outside the string, where it can be checked".to_owned()
                }
                TokenTree::Ident(called)
                    if called.unraw() == *name
                        && !is_method
                        && !self.is_structural(trees.get(n + 1)) =>
                {
                    let parts: Vec<_> = self.parts.iter().map(|part| format!("`{part}`")).collect();
                    let advice = match &parts[..] {
                        [] => "this case has no smaller part to call it on".to_owned(),
                        _ => format!("call it on {}", parts.join(" or ")),
                    };
                    format!("this recursion is not structural: {advice}")
                }
                TokenTree::Ident(called)
                    if called.unraw() != *name
                        && !is_method
                        && self.leads_back(&called.unraw().to_string(), &mut Vec::new()) =>
                {
                    format!(
                        "`{called}` calls `{name}` in turn: \
                         mutual recursion is not structural, so merge them"
                    )
                }
                _ => continue,
            };
            faults.push(&tree.span().into(), complaint);
        }
    }

    fn is_structural(&self, arguments: Option<&TokenTree>) -> bool {
        let Some(TokenTree::Group(group)) = arguments else { return false };
        let arguments = Punctuated::<Expr, Token![,]>::parse_terminated.parse2(group.stream());
        let argument = arguments.ok().and_then(|all| all.into_iter().nth(self.place));
        let Some(Expr::Path(x)) = argument else { return false };
        group.delimiter() == Delimiter::Parenthesis
            && x.path.get_ident().is_some_and(|x| self.parts.contains(&&x.unraw()))
    }

    fn leads_back(&self, called: &str, seen: &mut Vec<String>) -> bool {
        if self.function.name == called {
            return true;
        }
        let Some(callee) =
            self.block.iter().find(|f| f.name == called && !seen.iter().any(|s| s == called))
        else {
            return false;
        };
        seen.push(called.to_owned());
        let mut mentioned = callee.arms.iter().flat_map(|arm| words(arm.body.to_token_stream()));
        mentioned.any(|word| self.leads_back(&word, seen))
    }
}
