//! The state in which the code of one macro call builds its terms and formulas.
//!
//! A pseudo-term goes in as a real variable, its *placeholder*, so that every Rust function of
//! terms can take one. A formula is *settled* by substituting for its placeholders. That is done
//! before a binder or a quotation is put around it, and at the end.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeSet;

use super::{Binder, Definition, Fm, Name, Proof, Thm, Tm};
use super::{Operand, Proved, Real, Sort, Syntax, Takes, Value};
use crate::pseudo::{Function, Operator, PseudoTm};
use crate::{Error, Nominal, Result};

/// Builds one term or formula. It keeps the first error, and carries on with a dummy.
#[derive(Default)]
pub struct Builder {
    error: OnceCell<Error>,
    placeholders: RefCell<Vec<(Binder, PseudoTm)>>,
}

impl Builder {
    /// `default`, for code that may have no prelude.
    pub fn new() -> Self {
        Self::default()
    }

    /// A Rust value, as whatever its place calls for.
    pub fn operand<T: Clone, V: Operand<T>>(&self, value: &V) -> T {
        value.operand(self)
    }

    /// A Rust value, in a place that takes a term or a formula.
    pub fn syntax<V: Syntax>(&self, value: &V) -> V::Sort {
        value.syntax(self)
    }

    /// `head args…`.
    pub fn apply<const N: usize, H: Takes<N>>(&self, head: &H, args: H::Args) -> H::Output {
        self.keep(head.apply(args))
    }

    /// `quot value`.
    pub fn quot(&self, value: impl Sort) -> Tm {
        self.keep(self.settled(value).code())
    }

    /// `vquot kept value`.
    pub fn vquot(&self, value: impl Sort, kept: &BTreeSet<Name>) -> Tm {
        self.keep(self.settled(value).pseudo_code(kept))
    }

    /// `vquot value`, which keeps every variable.
    pub fn pattern(&self, value: impl Sort) -> Tm {
        let value = self.settled(value);
        self.vquot(value, &value.support())
    }

    /// The theorem that a Rust expression in a proof gave.
    pub fn proved(&self, value: impl Proved) -> Result<Thm> {
        value.proved()
    }

    /// The value, or a dummy.
    pub fn keep<S: Value>(&self, result: Result<S>) -> S {
        result.unwrap_or_else(|error| {
            self.error.get_or_init(|| error);
            S::dummy()
        })
    }

    /// The value built, unless something went wrong.
    pub fn finish<T>(&self, value: T) -> Result<T> {
        self.error.get().map_or(Ok(value), |error| Err(error.clone()))
    }

    /// As `finish`, with an error placed at the present step of `proof`.
    pub fn in_step<T>(&self, proof: &Proof, value: T) -> Result<T> {
        self.placeholders.take();
        proof.check(self.finish(value))
    }

    /// As `finish`, for `fm!` and `tm!`, which have no way to return an error.
    #[track_caller]
    pub fn expect<T>(&self, value: T) -> T {
        match self.finish(value) {
            Ok(value) => value,
            Err(error) => panic!("{error} (`try_fm!` and `try_tm!` return this as an error)"),
        }
    }
}

/// # Pseudo-terms
impl Builder {
    /// As [`operand`](Self::operand), in a place that takes no pseudo-term.
    pub fn real_operand<T: Clone, V: Operand<T, Kind: Real>>(&self, value: &V) -> T {
        value.operand(self)
    }

    /// As [`syntax`](Self::syntax), in a place that takes no pseudo-term.
    pub fn real_syntax<V: Syntax<Kind: Real>>(&self, value: &V) -> V::Sort {
        value.syntax(self)
    }

    /// The real term that stands for `t`.
    pub fn placeholder(&self, t: PseudoTm) -> Tm {
        let t = t.subst_all(&self.meanings(&t));
        t.to_tm().unwrap_or_else(|| {
            let binder = Binder::fresh();
            let placeholder = binder.name().into();
            self.placeholders.borrow_mut().push((binder, t));
            placeholder
        })
    }

    /// What each placeholder in `value` stands for.
    pub(super) fn meanings(&self, value: &impl Nominal) -> Vec<(Name, PseudoTm)> {
        let all = self.placeholders.borrow();
        let names = if all.is_empty() { BTreeSet::new() } else { value.support() };
        all.iter()
            .map(|(binder, t)| (binder.name(), *t))
            .filter(|(x, _)| names.contains(x))
            .collect()
    }

    /// The pseudo-term that `t` stands for.
    pub fn pseudo(&self, t: Tm) -> PseudoTm {
        PseudoTm::from(t).subst_all(&self.meanings(&t))
    }

    /// The value, with no placeholder left in it.
    pub fn settled<S: Sort>(&self, value: S) -> S {
        self.keep(value.settled(&self.meanings(&value)))
    }

    /// `a(x ::= t, …)`.
    pub fn substituted<S: Sort>(&self, a: S, map: &[(Name, Tm)]) -> S {
        a.substituted(self, map)
    }

    /// `t + u`, and the like.
    pub fn operation(&self, operator: Operator, args: &[Tm]) -> Tm {
        self.call(Function::of_operator(operator), args)
    }

    /// `function args…`.
    pub fn call(&self, function: Result<Function>, args: &[Tm]) -> Tm {
        self.placeholder(self.keep(function.and_then(|function| call(function, args))))
    }

    /// `predicate args…`, in the rules that define it.
    pub fn atom(&self, predicate: Definition, args: &[Tm]) -> Fm {
        self.keep(predicate.apply(args).map_err(Into::into))
    }

    /// `{x ∈ bound | property}`.
    pub fn separation(&self, x: Name, bound: Tm, property: Fm) -> Tm {
        self.placeholder(self.keep(PseudoTm::separation(x, bound.into(), property)))
    }

    /// `{value | x ∈ bound}`.
    pub fn image(&self, x: Name, bound: Tm, value: Tm) -> Tm {
        self.placeholder(self.keep(PseudoTm::image(x, bound.into(), self.pseudo(value))))
    }
}

/// `function args…`.
pub fn call(function: Function, args: &[Tm]) -> Result<PseudoTm> {
    function.apply(&Vec::from_iter(args.iter().map(|&t| t.into())))
}
