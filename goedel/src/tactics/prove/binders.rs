//! What a text calls its bound variables. A formula does not keep that.

use hf_core::notation::catalog::BRACES;
use hf_grammar::{self as grammar, Builtin, Node, Quantifier, Sort};

/// The variables that a counterexample to this formula or sequent gives values to, besides the free
/// ones: those that are universal, down the right side of its conclusion. The outermost is first.
pub fn leading_binders(text: &str) -> Vec<String> {
    let conclusion = text.rsplit("|-").next().and_then(|rest| rest.rsplit('⊢').next());
    let tokens = conclusion.and_then(|conclusion| grammar::lex(conclusion, BRACES).ok());
    let ast = tokens.as_ref().and_then(|tokens| grammar::parse(tokens, 0..0, Sort::Formula).ok());
    let Some(ast) = ast else { return Vec::new() };
    let (mut id, mut is_denied, mut binders) = (ast.root(), false, Vec::new());
    loop {
        id = match (&ast[id], is_denied) {
            (Node::Quantified(Quantifier::All, variable, _, body), false)
            | (Node::Quantified(Quantifier::Ex | Quantifier::Unique, variable, _, body), true)
                if let Node::Word(spelling) = &ast[*variable] =>
            {
                binders.push(spelling.clone());
                *body
            }
            (Node::Builtin(Builtin::Imp | Builtin::Disj, sides), false)
            | (Node::Builtin(Builtin::Conj, sides), true) => sides[1],
            (Node::Builtin(Builtin::Neg, denied), _) => {
                is_denied = !is_denied;
                denied[0]
            }
            (Node::Subst(inner, _), _) => *inner,
            _ => return binders,
        };
    }
}
