//! The comparison of witnesses, for any two Σ formulas.

use hf_core::macro_support::{
    About, Declaration, Declared, Entry, Is, Making, Shape, Symbol, Takes, Value, Visibility,
    register,
};
use hf_core::{Equivalence, Error, Fm, Name, Nominal, Result, Thm, Tm};

use super::stages::{reached, sound, within};
use crate::finite_sets::{Rank, Stage, Subset_Stage};
use crate::functions::positive::{equivalence, positive};
use crate::opaque::Opaque;
use crate::sets::*;

/// Declares a word of the notation that makes a formula of two others.
macro_rules! connective {
    ($(#[doc = $doc:literal])* $name:ident = $join:expr;) => {
        $(#[doc = $doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        const _: () = {
            static DECLARED: Declared = Declared {
                declaration: Declaration {
                    spelling: stringify!($name),
                    module: module_path!(),
                    line: line!(),
                    source: concat!(stringify!($name), " A B"),
                    binders: &[],
                    meaning: None,
                },
                shape: Shape::Connective(2),
                making: Making::Connective($join),
            };

            #[diagnostic::do_not_recommend]
            impl Symbol for $name {
                type Sort = Fm;
                const DECLARED: &'static Declared = &DECLARED;
                const IS_NOT_RECURSIVE: () = ();
            }

            impl Takes<2> for $name {
                type Args = (Is<Fm>, Is<Fm>);
                type Output = Fm;

                fn head(&self) -> Value<'_> {
                    Value::Symbol(&DECLARED)
                }
            }

            register! {
                Entry::Symbol {
                    symbol: &DECLARED,
                    about: About {
                        visibility: Visibility::Public,
                        address: None,
                        doc: concat!($($doc),*).trim_ascii(),
                        source: "",
                        preface: "The comparison of witnesses, for any two Σ formulas.",
                        file: "",
                    },
                }
            }
        };
    };
}

connective! {
    /// `Before A B`, for Σ formulas, says that A holds at a stage by which B has not. It is expanded
    /// at once, and the method `compare` has its laws.
    Before = |a, b| Ok(Comparison::new(a, b)?.first());
}

connective! {
    /// `NotAfter A B`, for Σ formulas, says that A holds at a stage before which B has not. It is
    /// expanded at once, and the method `compare` has its laws.
    NotAfter = |a, b| Ok(Comparison::new(b, a)?.second());
}

/// Which of two Σ formulas A and B is seen to be true first.
///
/// A formula holds *at the stage* n if `Stage n` has all the witnesses that it needs. Each side of
/// the comparison is Σ up to a provable equivalence, so [`complete`](crate::lifting::complete) and
/// D3 apply to it. The formulas may have free variables, pseudo-terms and bounded negations.
///
/// A proof needs no Rust for this: it can state the sides with [`Before`] and [`NotAfter`], and have
/// their laws [`by compare`](crate::lifting::compare).
///
/// ```
/// use goedel::all_codes::Comparison;
/// use goedel::prelude::*;
///
/// names!(x);
/// let (a, b) = (fm!(Ex y (x IN y)), fm!(Ex y (HaddP y y x)));
/// let race = Comparison::new(a, b)?;
/// assert_eq!(race.exhaustive()?.concl(), fm!(a OR b IMP {race.first()} OR {race.second()}));
/// assert_eq!(race.first_holds()?.concl(), race.first().imp(a));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Comparison {
    a: Staged,
    b: Staged,
}

/// A formula, and what it is to hold at a stage.
#[derive(Clone, Copy, Debug)]
struct Staged {
    formula: Fm,
    /// Its Σ form, A.
    sigma: Fm,
    /// `A[set]`.
    within: Fm,
    set: Name,
}

impl Comparison {
    /// The comparison of `a` with `b`. This runs no proof.
    #[hf_macros::listed(all_codes::Comparison)]
    pub fn new(a: Fm, b: Fm) -> Result<Self> {
        Ok(Self { a: Staged::new(a)?, b: Staged::new(b)? })
    }

    /// A holds at a stage by which B has not.
    pub fn first(self) -> Fm {
        first(|n| self.a.at(n), |n| self.b.at(n))
    }

    /// B holds at a stage before which A has not.
    pub fn second(self) -> Fm {
        second(|n| self.a.at(n), |n| self.b.at(n))
    }

    /// `⊢ first IMP A`.
    pub fn first_holds(self) -> Result<Thm> {
        self.a.follows_from(self.first())
    }

    /// `⊢ second IMP B`.
    pub fn second_holds(self) -> Result<Thm> {
        self.b.follows_from(self.second())
    }

    /// `⊢ second IMP Neg first`.
    pub fn exclusive(self) -> Result<Thm> {
        exclusive(&|n| self.a.at(n), &|n| self.b.at(n))
    }

    /// `⊢ A OR B IMP first OR second`.
    pub fn exhaustive(self) -> Result<Thm> {
        memoised!(fn(Fm, Fm) -> Thm, (self.a.formula, self.b.formula), {
            let at_some_stage = self.a.has_stage()?.or_mono(&self.b.has_stage()?)?;
            let decided = for_any_formulas(&|n| self.a.at(n), &|n| self.b.at(n), least_decides)?;
            Ok(at_some_stage.imp_trans(&decided)?)
        })
    }
}

/// What the two sides of a comparison are made of.
pub(super) struct Sides {
    n: Name,
    /// That A holds at the stage n, and that B does.
    at: [Fm; 2],
}

impl Sides {
    /// Those of the comparison that has this for its first or second side.
    pub fn of(side: Fm) -> Option<Self> {
        let n = Name::fresh_for(&side);
        let (holds, earlier) = side.as_ex()?.at(n).as_and()?.1.as_and()?;
        let other = earlier.as_all2()?.1.at(n).as_neg()?;
        let [as_first, as_second] = [[holds, other], [other, holds]].map(|at| Self { n, at });
        let is_second = || second(as_second.a(), as_second.b()) == side;
        if first(as_first.a(), as_first.b()) == side {
            Some(as_first)
        } else {
            is_second().then_some(as_second)
        }
    }

    fn a(&self) -> impl Fn(Tm) -> Fm {
        |t| self.at[0].subst(self.n, t)
    }

    fn b(&self) -> impl Fn(Tm) -> Fm {
        |t| self.at[1].subst(self.n, t)
    }

    /// The laws of the comparison. One that speaks of A or B needs that among the `candidates`.
    pub fn laws(&self, candidates: &[Fm]) -> Result<Vec<Thm>> {
        let [a, b] = self.at.map(|at| {
            let variables = at.subst(self.n, Tm::ZERO).support();
            let alike = candidates.iter().filter(|formula| formula.support() == variables);
            let staged = alike.filter_map(|&formula| Staged::new(formula).ok());
            Vec::from_iter(staged.filter(|staged| staged.at(self.n.into()) == at))
        });
        let mut laws = vec![exclusive(&self.a(), &self.b())];
        laws.extend(a.iter().map(|a| a.follows_from(first(self.a(), self.b()))));
        laws.extend(b.iter().map(|b| b.follows_from(second(self.a(), self.b()))));
        laws.extend(
            a.iter().flat_map(|&a| b.iter().map(move |&b| Comparison { a, b }.exhaustive())),
        );
        laws.into_iter().collect()
    }
}

/// `⊢ second IMP Neg first`.
fn exclusive(a: Property<'_>, b: Property<'_>) -> Result<Thm> {
    memoised!(fn(Fm) -> Thm, first(a, b), {
        for_any_formulas(
            a,
            b,
            |a, b| proof!(|- {second(a, b)} IMP Neg {first(a, b)} by auto(OrdP_linear)),
        )
    })
}

/// That one side holds, if either property does of some number: the least such number decides.
fn least_decides(a: Property<'_>, b: Property<'_>) -> Result<Thm> {
    let verdict = first(a, b).or(second(a, b));
    proof! {
        |- Ex n (OrdP n AND a n) OR Ex n (OrdP n AND b n) IMP verdict proof {
            have All n (OrdP n AND (a n OR b n) IMP verdict) proof {
                fix n;
                induct n on membership;
                by auto(OrdP_Mem);
            }
            by auto;
        }
    }
}

/// What `scheme` proves of any two properties of a number, for these.
fn for_any_formulas(
    a: Property<'_>,
    b: Property<'_>,
    scheme: fn(Property<'_>, Property<'_>) -> Result<Thm>,
) -> Result<Thm> {
    let (a, b) = (Opaque::new(|n, _| a(n))?, Opaque::new(|n, _| b(n))?);
    b.unfold(&a.unfold(&scheme(&|n| a.of_one(n), &|n| b.of_one(n))?)?)
}

type Property<'a> = &'a dyn Fn(Tm) -> Fm;

fn first(a: impl Fn(Tm) -> Fm, b: impl Fn(Tm) -> Fm) -> Fm {
    fm!(Ex n (OrdP n AND a n AND All2 m (SUCC n) (Neg (b m))))
}

fn second(a: impl Fn(Tm) -> Fm, b: impl Fn(Tm) -> Fm) -> Fm {
    fm!(Ex n (OrdP n AND b n AND All2 m n (Neg (a m))))
}

impl Staged {
    fn new(formula: Fm) -> Result<Self> {
        let Some(sigma) = positive(formula)? else {
            let why = formula.non_sigma_part().unwrap_or_default();
            return Err(Error::Refused(format!("`{formula:.200}` is not a Σ formula: {why}")));
        };
        let set = Name::fresh_for(&formula);
        Ok(Self { formula, sigma, within: within(sigma, set)?, set })
    }

    /// It holds at the stage `n`.
    fn at(self, n: Tm) -> Fm {
        fm!(Ex s (Stage n s AND {self.within.subst(self.set, s)}))
    }

    /// `⊢ side IMP formula`, where `side` is `Ex n (OrdP n AND at n AND …)`.
    fn follows_from(self, side: Fm) -> Result<Thm> {
        let (n, s) = (Name::fresh_for(&side), Name::fresh_for(&(side, Name::fresh_for(&side))));
        let opened = |a: Fm, x| Thm::assume(a.as_ex().map_or(a, |body| body.at(x)));
        let at_stage = opened(side, n).and_right()?.and_left()?;
        let within = opened(at_stage.concl(), s).and_right()?;
        let sigma = sound(self.sigma, self.set)?.subst(&[(self.set, s.into())]).mp(&within)?;
        let holds = equivalence(self.formula)?.backward.mp(&at_stage.ex_elim(s, &sigma)?)?;
        Ok(Thm::assume(side).ex_elim(n, &holds)?.discharge(side))
    }

    /// `⊢ formula IMP Ex n (OrdP n AND at n)`.
    fn has_stage(self) -> Result<Thm> {
        let Equivalence { forward, .. } = equivalence(self.formula)?;
        let (at, within) = (|n| self.at(n), |s| self.within.subst(self.set, s));
        proof! {
            |- {self.formula} IMP Ex n (OrdP n AND at n) proof {
                assume holds: _;
                obtain r where large: All s (r SUBS s IMP within s)
                    by { reached(self.sigma, self.set)?.mp(&forward.mp(&holds)?) }
                obtain n s where stage: OrdP n AND Stage n s AND r SUBS s by rule(stage_above);
                have at_n: at n proof {
                    witness s;
                    let (is_stage, above) = (stage.and_right()?.and_left()?, stage.and_right()?.and_right()?);
                    by { is_stage.and_intro(&large.all_elim(s)?.mp(&above)?) }
                }
                witness n;
                by { stage.and_left()?.and_intro(&at_n) }
            }
        }
    }
}

theorem! {
    stage_above: |- Ex n (Ex s (OrdP n AND Stage n s AND r SUBS s)) proof {
        obtain n where OrdP n AND r SUBS Stage n
            proof { witness Rank r; by auto(Subset_Stage(x ::= r)); }
        witness n;
        by auto;
    }
}
