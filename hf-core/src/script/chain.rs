//! The lines of a `calc`, and what they give together.

use hf_grammar::script::Formula;
use hf_grammar::{Builtin, Node};

use super::run::out_of_step;
use super::{Principles, Table};
use crate::proof::Proof;
use crate::pseudo::PseudoTm;
use crate::{Fm, Name, Result, Thm};

/// How two terms are related, from the weakest claim of a difference to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Order {
    /// `=`.
    Equal,
    /// `⊆`, which between numbers is `≤`.
    Within,
    /// `∈`, which between numbers is `<`.
    Below,
}

/// A fact `lower R upper`.
#[derive(Clone)]
#[allow(missing_docs, reason = "the type explains the fields")]
pub struct Link {
    pub lower: PseudoTm,
    pub order: Order,
    pub upper: PseudoTm,
    pub fact: Thm,
}

/// The lines so far, in the order in which they are written.
#[derive(Default)]
pub(super) struct Chain {
    links: Vec<Link>,
    /// The line whose proof is under way, and whether it is written with its upper side first.
    stated: Option<(PseudoTm, Order, PseudoTm, bool)>,
    /// Whether any is.
    descends: bool,
}

impl Chain {
    /// Begins a line.
    pub fn state(&mut self, table: &Table<'_>, line: &Formula, is_reversed: bool) -> Result<()> {
        let (order, sides) = match &line[line.root()] {
            Node::Builtin(Builtin::Eq, sides) => (Order::Equal, sides),
            Node::Builtin(Builtin::Subs, sides) => (Order::Within, sides),
            Node::Builtin(Builtin::Mem, sides) => (Order::Below, sides),
            _ => return Err(out_of_step()),
        };
        let (lower, upper) =
            (table.pseudo_term(line, sides[0])?, table.pseudo_term(line, sides[1])?);
        self.stated = Some((lower, order, upper, is_reversed));
        Ok(())
    }

    /// Ends it, and gives the term that the next begins with.
    pub fn prove(&mut self, fact: Thm) -> Result<PseudoTm> {
        let (lower, order, upper, is_reversed) = self.stated.take().ok_or_else(out_of_step)?;
        self.links.push(Link { lower, order, upper, fact });
        self.descends |= is_reversed;
        Ok(if is_reversed { lower } else { upper })
    }

    /// What they give together.
    pub fn join(mut self, proof: &Proof, principles: &Principles) -> Result<Thm> {
        if self.descends {
            // Each inequality has its lower side first already.
            self.links.reverse();
            for link in self.links.iter_mut().filter(|link| link.order == Order::Equal) {
                *link = link.reversed()?;
            }
        }
        let (first, rest) = self.links.split_first().ok_or_else(out_of_step)?;
        let join = |whole: Link, next| (principles.transitivity)(proof, &whole, next);
        Ok(rest.iter().try_fold(first.clone(), join)?.fact)
    }
}

impl Link {
    /// `upper = lower`, if this is an equation.
    fn reversed(&self) -> Result<Self> {
        let (x, y) = (Name::nth(0), Name::nth(1));
        let equation = Fm::equal(x.into(), y.into());
        let symmetry = Thm::assume(equation).sym()?.discharge(equation);
        let fact = symmetry.subst_pseudo(&[(x, self.lower), (y, self.upper)])?.mp(&self.fact)?;
        Ok(Self { lower: self.upper, order: self.order, upper: self.lower, fact })
    }
}
