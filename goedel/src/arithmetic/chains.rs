//! What joins the lines of a `calc`.

use hf_core::proof::Proof;
use hf_core::script::{Link, Order};
use hf_core::{Error, Fm, Name, Result, Thm};

use super::arith::arith;
use crate::sets::*;

/// `a R c`, from `a R₁ b` and `b R₂ c`, where R is the stronger relation.
///
/// `a ⊆ b ∈ c` needs a and c to be numbers, and `a ∈ b ∈ c` needs c to be. The facts must show that.
pub fn transitivity(proof: &Proof, first: &Link, second: &Link) -> Result<Link> {
    names!(a, b, c);
    let values = [(a, first.lower), (b, first.upper), (c, second.upper)];
    let mut fact = law(first.order, second.order)?
        .subst_pseudo(&values)?
        .mp_all([&first.fact, &second.fact])?;
    for x in numbers(first.order, second.order) {
        let is_number = try_fm!(OrdP x)?.subst_pseudo(&values)?;
        let unknown = |_| {
            Error::Refused(format!("`<` is transitive between numbers: show `{is_number}` first"))
        };
        fact = fact.mp(&proof.nested(is_number).by(arith, &[]).map_err(unknown)?)?;
    }
    Ok(Link { lower: first.lower, order: first.order.max(second.order), upper: second.upper, fact })
}

/// Which of a, b and c must be numbers.
fn numbers(first: Order, second: Order) -> Vec<Name> {
    names!(a, c);
    match (first, second) {
        (Order::Within, Order::Below) => vec![a, c],
        (Order::Below, Order::Below) => vec![c],
        _ => Vec::new(),
    }
}

/// `⊢ a R₁ b IMP b R₂ c IMP OrdP … IMP a R c`.
fn law(first: Order, second: Order) -> Result<Thm> {
    memoised!(fn(Order, Order) -> Thm, (first, second), {
        names!(a, b, c);
        let related = |order, x: Name, y: Name| match order {
            Order::Equal => try_fm!(x EQ y),
            Order::Within => try_fm!(x SUBS y),
            Order::Below => try_fm!(x IN y),
        };
        let (lower, upper) = (related(first, a, b)?, related(second, b, c)?);
        let whole = related(first.max(second), a, c)?;
        let conditions = numbers(first, second).into_iter().map(|x| fm!(OrdP x));
        let rest: Fm = conditions.rfold(whole, |rest, condition| condition.imp(rest));
        match (first, second) {
            (Order::Within, Order::Below) => proof!(|- lower IMP upper IMP rest
                by auto(Subset, OrdP_linear(x ::= a, y ::= c), Mem_irrefl, Mem_asym)),
            (Order::Below, Order::Below) => proof!(|- lower IMP upper IMP rest by auto(OrdP_trans)),
            _ => proof!(|- lower IMP upper IMP rest by auto(Subset)),
        }
    })
}
