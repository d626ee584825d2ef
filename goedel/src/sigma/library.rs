//! The predicates of the library that need no search.
//!
//! A [`Shortcut`] computes a fact from some of the arguments, and proves it as it goes. The search
//! takes its [`Reach`] on trust, so one that claims too much would make a true sentence seem false.

use std::cell::Cell;

use hf_core::auto::Auto;
use hf_core::proof::Theorem;
use hf_core::support::Once;
use hf_core::{Definition, Error, Fm, Result, Thm, Tm};

use super::abbreviations::{diagonal, induction, special};
use crate::coded_syntax::instances::*;
use crate::coded_syntax::predicates::*;
use crate::provability::{Induction_axP, PfP, Special_axP, proved_imp_proved_PfP};
use crate::sets::{OrdP, Subset};

/// A direct way to a fact about a predicate, from some of its arguments.
pub struct Shortcut {
    head: Fm,
    /// The places of the arguments that it needs.
    inputs: &'static [usize],
    /// It is given those arguments as canonical terms, and computes the others.
    run: fn(&[Tm]) -> Result<Thm>,
    pub reach: Reach,
}

/// How much a [`Shortcut`] tells.
#[derive(Clone, Copy)]
pub enum Reach {
    /// Its fact is the only one with those inputs, and if it refuses them there is none.
    Exact,
    /// The same, and this theorem says so: `{P x… y, P x… z} |- z EQ y`.
    Unique(&'static Theorem),
    /// There may be other facts, even if it refuses. The rules are run to find them.
    Example,
}

/// Every shortcut. The first that has its inputs is taken.
fn shortcuts() -> Result<Vec<Shortcut>> {
    use Reach::{Exact, Example, Unique};
    let new = |head, inputs, reach, run| Shortcut { head, inputs, run, reach };
    names!(v, u, x, y);
    Ok(vec![
        new(try_fm!(TermP x)?, &[0], Exact, |t| prove_TermP(t[0])),
        new(try_fm!(ConstP x)?, &[0], Exact, |t| prove_ConstP(t[0])),
        new(try_fm!(FormP x)?, &[0], Exact, |t| prove_FormP(t[0])),
        new(try_fm!(FormP x)?, &[], Example, |_| prove_FormP(Fm::fls().quot()?)),
        new(try_fm!(StTermP v u x y)?, &[0, 1, 2], Unique(&StTermP_unique), |t| {
            prove_StTermP(t[0], t[1], t[2])
        }),
        new(try_fm!(SubstFormP v u x y)?, &[0, 1, 2], Unique(&SubstFormP_unique), |t| {
            prove_SubstFormP(t[0], t[1], t[2])
        }),
        new(try_fm!(AbstFormP v u x y)?, &[0, 1, 2], Unique(&AbstFormP_unique), |t| {
            prove_AbstFormP(t[0], t[1], t[2])
        }),
        new(try_fm!(HRP x y)?, &[0], Unique(&HRP_unique), |t| nested_pairs(t[0])),
        new(try_fm!(KRP v x y)?, &[0, 1], Unique(&KRP_unique), |t| diagonal(t[0], t[1])),
        new(try_fm!(Special_axP x)?, &[0], Exact, |t| special(t[0])),
        new(try_fm!(Induction_axP x)?, &[0], Exact, |t| induction(t[0])),
        new(try_fm!(PfP x)?, &[0], Example, |t| provable(t[0].decode_folded()?)),
        // A set has many quotations, but a quotation denotes one set.
        new(try_fm!(QuoteP x y)?, &[1], Exact, |t| prove_QuoteP(t[0].decode_tm()?)),
        new(try_fm!(QuoteP x y)?, &[0], Example, |t| prove_QuoteP(t[0])),
    ])
}

/// `⊢ PfP ⌈a⌉` by D1, if `a` is a true Σ sentence or follows from its definitions by logic.
fn provable(a: Fm) -> Result<Thm> {
    // A sentence can say that it is provable itself, so the nesting has to be cut off.
    const NESTING: u8 = 2;
    thread_local!(static DEPTH: Cell<u8> = const { Cell::new(0) });
    if DEPTH.get() == NESTING {
        return Err(Error::Refused("`PfP` is nested too deeply".into()));
    }
    DEPTH.set(DEPTH.get() + 1);
    let true_sigma = super::Prover::new().budget(50_000).prove(a);
    DEPTH.set(DEPTH.get() - 1);
    let by_logic =
        |_| -> Result<Thm> { Ok(Auto::new().budget(2_000_000).prove(a.unfold_all())?.convert(a)?) };
    proved_imp_proved_PfP(&true_sigma.or_else(by_logic)?)
}

/// The arguments of a predicate. No other formula has any.
pub fn arguments(a: Fm) -> &'static [Tm] {
    a.as_pred().map_or(&[], |(_, args)| args)
}

impl Shortcut {
    /// The fact for these arguments, of which only the inputs are read, unless they are refused.
    pub fn fact(&self, argument: impl FnMut(&usize) -> Tm) -> Result<Option<Thm>> {
        match (self.run)(&self.inputs.iter().map(argument).collect::<Vec<_>>()) {
            Ok(th) => Ok(Some(th)),
            Err(Error::Refused(_) | Error::Decode(_) | Error::Unproved(_)) => Ok(None),
            Err(error) => Err(error),
        }
    }
}

/// The predicates that get special treatment.
pub struct Library {
    /// `OrdP` and `Subset` are read off the values: unfolded, `OrdP n` would take n³ steps.
    pub ordinal: Definition,
    pub subset: Definition,
    shortcuts: Vec<Shortcut>,
}

impl Library {
    pub fn get() -> Result<&'static Self> {
        static LIBRARY: Once<Library> = Once::new();
        LIBRARY.get("the shortcuts for Σ sentences", || {
            let (ordinal, subset) = (OrdP.definition()?, Subset.definition()?);
            Ok(Self { ordinal, subset, shortcuts: shortcuts()? })
        })
    }

    /// The shortcut for `p`, when the arguments in some places are known.
    pub fn shortcut(&self, p: Definition, is_known: impl Fn(usize) -> bool) -> Option<&Shortcut> {
        self.shortcuts.iter().find(|shortcut| {
            shortcut.head.as_pred().is_some_and(|(q, _)| q == p)
                && shortcut.inputs.iter().all(|&place| is_known(place))
        })
    }
}
