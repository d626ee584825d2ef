//! Small codes for folded predicates.
//!
//! The true code of `P t…` repeats each argument wherever the unfolding does, so every instance
//! costs hundreds of nodes. A long derivation is replayed with the *wrapper*
//! `Ex v… (v… EQ t… AND P v…)` in its place, where all but the equations is one fixed code.
//!
//! The two sides of a step that folds or unfolds P then have different codes, so its image is that
//! of [`wrapping`] or [`unwrapping`]. Those fold and unfold the wrapper itself, which is never
//! wrapped again. Only the conclusion needs its true code: see [`twins`](super::twins).

use hf_core::{Definition, Fm, Name, Result, Thm, Tm};

use crate::lists::{exists, terms};
use crate::memo::Memo;

static WRAPPERS: Memo<Definition, Definition> = Memo::new();

/// The predicate whose unfolding is coded in place of `p`'s.
pub fn wrapper(p: Definition) -> Definition {
    let make = || match p.params() {
        [] => Ok(p),
        _ => unwrapped("wrapped", p, Wrapper::new(p).formula()),
    };
    WRAPPERS.get(p, make).unwrap_or(p)
}

/// A predicate with `p`'s parameters that is coded as it stands.
pub fn unwrapped(prefix: &str, p: Definition, body: Fm) -> Result<Definition> {
    let made = Definition::new(&format!("{prefix}_{}", p.spelling()), p.params(), body)?;
    WRAPPERS.get(made, || Ok(made))
}

/// The substitution of `args` for the parameters of `p`.
pub fn arguments(p: Definition, args: &[Tm]) -> Vec<(Name, Tm)> {
    p.params().iter().copied().zip(args.iter().copied()).collect()
}

/// The parts of the wrapper of `P x…`, whose body is `A(x…)`.
struct Wrapper {
    p: Definition,
    /// A bound variable v for each parameter x.
    copies: Vec<Name>,
}

impl Wrapper {
    fn new(p: Definition) -> Self {
        let unused = (0..).map(Name::nth).filter(|x| !p.params().contains(x));
        Self { p, copies: unused.take(p.params().len()).collect() }
    }

    /// Each `v EQ x`.
    fn equations(&self) -> Vec<Fm> {
        self.copies.iter().zip(self.p.params()).map(|(&v, &x)| fm!(v EQ x)).collect()
    }

    /// The body, with copies for the parameters from this one on.
    fn body(&self, first: usize) -> Fm {
        self.p.body().subst_all(&arguments(self.p, &terms(&self.copies))[first..])
    }

    /// `v… EQ x… IMP Neg A(v…)`. Its negation says `v… EQ x… AND A(v…)`, in fewer nodes.
    fn denial(&self) -> Fm {
        let equations = self.equations().into_iter();
        equations.rfold(self.body(0).negated(), |rest, equation| equation.imp(rest))
    }

    /// `Ex v… (Neg denial)`.
    fn formula(&self) -> Fm {
        exists(&self.copies, self.denial().negated())
    }

    /// The denial, from `Neg A(x…)`.
    fn deny(&self, fails: &Thm) -> Result<Thm> {
        let (copied, equations) = (self.body(0), self.equations());
        // {v… EQ x…, A(v…)} ⊢ A(x…), one parameter at a time.
        let mut holds = Thm::assume(copied);
        for (n, &equation) in equations.iter().enumerate() {
            holds = Thm::assume(equation).formula_cong(self.copies[n], self.body(n))?.mp(&holds)?;
        }
        // {v… EQ x…} ⊢ Neg A(v…)
        let refuted = fails.neg_elim(&holds, copied.negated())?.neg_intro(copied)?;
        Ok(refuted.discharge_all(&equations))
    }
}

/// `⊢ wrapper IMP body`.
pub fn unwrapping(p: Definition) -> Result<Thm> {
    memoised!(fn(Definition) -> Thm, p, {
        let (parts, wrapped, body) = (Wrapper::new(p), wrapper(p).head(), p.body());
        let (denial, unfolded) = (parts.denial(), parts.formula());
        proof! {
            |- wrapped IMP body proof {
                have from_copies: Neg denial IMP body proof {
                    assume satisfied: Neg denial, fails: Neg body;
                    have denied: denial by { parts.deny(&fails) }
                    by { satisfied.neg_elim(&denied, Fm::fls()) }
                }
                have from_any: unfolded IMP body
                    by { parts.copies.iter().try_rfold(from_copies, |th, &v| th.exists(v)) }
                by { Thm::unfolding(wrapped)?.imp_trans(&from_any) }
            }
        }
    })
}

/// `⊢ body IMP wrapper`. The witness for each copy is the parameter itself.
pub fn wrapping(p: Definition) -> Result<Thm> {
    memoised!(fn(Definition) -> Thm, p, {
        let (parts, wrapped, body) = (Wrapper::new(p), wrapper(p).head(), p.body());
        let params = terms(p.params());
        let witnesses: Vec<_> = parts.copies.iter().copied().zip(params.clone()).collect();
        let (denial, unfolded) = (parts.denial().subst_all(&witnesses), parts.formula());
        let equations = params.iter().map(|&x| Thm::refl(x)).collect::<Result<Vec<_>, _>>()?;
        proof! {
            |- body IMP wrapped proof {
                assume holds: body;
                have satisfied: Neg denial proof {
                    assume denied: denial;
                    have fails: Neg body by { denied.mp_all(&equations) }
                    by { fails.neg_elim(&holds, Fm::fls()) }
                }
                have some: unfolded by { satisfied.ex_intro_all(unfolded, &params) }
                by { some.fold(wrapped) }
            }
        }
    })
}
