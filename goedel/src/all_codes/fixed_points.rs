//! Fixed points with parameters.
//!
//! For a predicate `F x n…`, let β be `F i n…`. Then `F ⌈β⌉ n…` is the diagonal of β, so F can
//! speak of its own instances by diagonalising x and filling in the parameters. [`InstanceP`] does
//! that.

use hf_core::auto::Auto;
use hf_core::{Definition, Error, Fm, Lemma, Name, Nominal, Result, Thm, Tm};

use crate::coded_syntax::instances::{diagonalised, substitute};
use crate::coded_syntax::predicates::*;
use crate::incompleteness::diagonal_variable;
use crate::lists::{conjoin, conjunction, conjuncts, discharge_existential, exists, terms, tuple};
use crate::provability::derived::QuoteP_TermP;

/// The most parameters that a fixed point may have. In β they are the names before `i`.
const MOST_PARAMETERS: usize = 8;

nominal_primrec! {
    /// `s` is the diagonal of the formula `x`, with a quotation of each component of the tuple `t`
    /// for one of its `k` parameters. See [`FixedPoint`].
    pub InstanceP(k: usize) x t s = {Filling::new(k)?.claim(x.into(), t.into(), s.into())?};
}

theorem! {
    SubstFormP_of_equal: {d EQ x, SubstFormP v c x y, SubstFormP v c d s} |- s EQ y
        by auto(SubstFormP_unique);
}

/// The sequence of formulas that a predicate `F x n…` describes in terms of that sequence.
///
/// Where F means "the formula of the sequence at m…", it says [`InstanceP`] `{k} x <m, …> s`. The
/// sequence is then `F code n…`, for the [`code`](Self::code) given here. A proof needs no Rust for
/// this: it can write that code as `quot (F i a …)`, and have the lemmas
/// [`by instances`](crate::lifting::instances).
///
/// ```
/// use goedel::all_codes::{FixedPoint, InstanceP};
/// use goedel::prelude::*;
///
/// nominal_primrec! {
///     /// The next formula of the sequence is provable.
///     NextP x n = Ex s (InstanceP {1} x (SUCC n) s AND PfP s);
/// }
///
/// let sequence = FixedPoint::new(NextP.definition()?)?;
/// let x = sequence.code();
/// names!(m, c);
/// let instance = sequence.instance()?.apply(&[&Thm::assume(fm!(QuoteP m c))])?;
/// assert_eq!(instance.concl(), fm!(InstanceP {1} x m (vquot (NextP x c))));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FixedPoint {
    code: Tm,
    parameters: usize,
}

impl FixedPoint {
    /// The fixed point of `F x n…`, which has from 1 to 8 parameters n. This runs no proof.
    #[hf_macros::listed(all_codes::FixedPoint)]
    pub fn new(predicate: Definition) -> Result<Self> {
        let parameters = predicate.params().len().saturating_sub(1);
        let variables =
            [&[diagonal_variable()], &Filling::new(parameters)?.parameters[..]].concat();
        Ok(Self { code: predicate.apply(&terms(&variables))?.quot()?, parameters })
    }

    /// The fixed point that `a` is about, if it is `InstanceP {k} code t s` for a given code.
    pub(super) fn of(a: Fm) -> Result<Option<Self>> {
        let Some((p, &[code, _, _])) = a.as_pred() else { return Ok(None) };
        let is_member = |&k: &usize| InstanceP.definition(k).is_ok_and(|member| member == p);
        let is_likely = p.spelling().starts_with("InstanceP{") && code.is_ground();
        let Some(k) = (1..=MOST_PARAMETERS).take_while(|_| is_likely).find(is_member) else {
            return Ok(None);
        };
        let names = [&[diagonal_variable()], &Filling::new(k)?.parameters[..]].concat();
        let cause = match code.decode_fm().map(|beta| beta.support()) {
            Ok(free) => match free.iter().find(|x| !names.contains(x)) {
                Some(x) => format!("has the variable `{x}`"),
                None => return Ok(Some(Self { code, parameters: k })),
            },
            Err(_) => "is not the code of a formula".into(),
        };
        let names = Vec::from_iter(names.iter().map(|x| x.as_str())).join(" ");
        Err(Error::Refused(format!(
            "the first argument of `{p}` {cause}: write `quot (F {names})`, with just those names"
        )))
    }

    /// The value for x.
    pub fn code(self) -> Tm {
        self.code
    }

    /// `{QuoteP t0 c0, …} ⊢ InstanceP {k} code <t0, …> ⌊F code c0 …⌋`.
    pub fn instance(self) -> Result<Lemma> {
        let filling = Filling::new(self.parameters)?;
        let (t, quoted) = (tuple(&filling.values), filling.quoted(&filling.values)?);
        let computation = self.computation(&filling, &quoted)?;
        let earlier = Vec::from_iter(computation[..self.parameters].iter().map(result));
        let s = result(&computation[self.parameters]);

        let claim = try_fm!(InstanceP {self.parameters} {self.code} t s)?;
        let conditions = conjoin(&[&[Thm::refl(t)?], &quoted[..], &computation].concat())?;
        let witnesses = [terms(&filling.values), terms(&filling.quotations), earlier].concat();
        let th = conditions.ex_intro_all(claim.unfold(), &witnesses)?.fold(claim)?;
        Ok(Lemma::new(&Vec::from_iter(quoted.iter().map(Thm::concl)), &th))
    }

    /// `{InstanceP {k} code <t0, …> s} ⊢ Ex c0 … (QuoteP t0 c0 AND … AND s EQ ⌊F code c0 …⌋)`.
    pub fn only_instances(self) -> Result<Lemma> {
        let (k, s) = (self.parameters, Tm::var(Name::new("s")?));
        let public = numbered("t", k)?;
        let filling = Filling { values: numbered("u", k)?, ..Filling::new(k)? };
        let body = conjunction(&filling.conditions(self.code, tuple(&public), s)?);
        let conditions = conjuncts(&Thm::assume(body), 2 * k + 2)?;
        let (same_tuple, quoted, steps) =
            (&conditions[0], &conditions[1..=k], &conditions[k + 1..]);

        // Each code is the one that is computed, and so s is the last of them.
        let computation = self.computation(&filling, quoted)?;
        let mut same = KRP_unique.apply(&[&computation[0], &steps[0]])?;
        for (computed, step) in computation.iter().zip(steps).skip(1) {
            same = SubstFormP_of_equal.apply(&[&same, computed, step])?;
        }
        // The quotations are of t0 and so on, since the tuples are equal.
        let mut parts = Vec::new();
        for (of_value, wanted) in quoted.iter().zip(filling.quoted(&public)?) {
            parts.push(Auto::new().fact(same_tuple).fact(of_value).prove(wanted.concl())?);
        }
        parts.push(same);

        let found = conjoin(&parts)?;
        let some = found.ex_intro_all(
            exists(&filling.quotations, found.concl()),
            &terms(&filling.quotations),
        )?;
        let given = Thm::assume(try_fm!(InstanceP {k} {self.code} {tuple(&public)} s)?);
        let th = discharge_existential(&some, &filling.variables(), body)?.mp(&given.unfold()?)?;
        Ok(Lemma::from(&th))
    }

    /// That `KRP` gives the diagonal of β, and what `SubstFormP` then gives for each parameter.
    fn computation(self, filling: &Filling, quoted: &[Thm]) -> Result<Vec<Thm>> {
        let mut steps = vec![diagonalised(try_tm!(quot {diagonal_variable()})?, self.code)?];
        for (n, quotes) in quoted.iter().enumerate() {
            let (v, c) = (try_tm!(quot {filling.parameters[n]})?, filling.quotations[n].into());
            let step = substitute(v, c, &QuoteP_TermP.apply(&[quotes])?, result(&steps[n]))?;
            // The quotations that are already in the code are constants.
            let constant =
                |th: Thm, earlier| Result::<_>::Ok(th.cut(&QuoteP_imp_ConstP.apply(&[earlier])?)?);
            steps.push(quoted[..n].iter().try_fold(step, constant)?);
        }
        Ok(steps)
    }
}

/// The last argument of a fact about `KRP` or `SubstFormP`.
fn result(step: &Thm) -> Tm {
    step.concl().as_pred().and_then(|(_, args)| args.last().copied()).unwrap_or(Tm::ZERO)
}

fn numbered(stem: &str, count: usize) -> Result<Vec<Name>> {
    (0..count).map(|n| Ok(Name::new(&format!("{stem}{n}"))?)).collect()
}

/// The variables of the definition of [`InstanceP`], with one of each kind for each parameter.
struct Filling {
    /// The parameters of β.
    parameters: Vec<Name>,
    values: Vec<Name>,
    quotations: Vec<Name>,
    /// The code in which the parameter is replaced.
    codes: Vec<Name>,
}

impl Filling {
    fn new(k: usize) -> Result<Self> {
        if !(1..=MOST_PARAMETERS).contains(&k) {
            let message = format!("a fixed point has 1 to {MOST_PARAMETERS} parameters, not {k}");
            return Err(Error::Refused(message));
        }
        Ok(Self {
            parameters: (0..k as u64).map(Name::nth).collect(),
            values: numbered("t", k)?,
            quotations: numbered("c", k)?,
            codes: numbered("d", k)?,
        })
    }

    fn variables(&self) -> Vec<Name> {
        [&self.values[..], &self.quotations, &self.codes].concat()
    }

    /// The assumption `QuoteP t c`, for each of these values.
    fn quoted(&self, values: &[Name]) -> Result<Vec<Thm>> {
        let pairs = values.iter().zip(&self.quotations);
        pairs.map(|(&t, &c)| Ok(Thm::assume(try_fm!(QuoteP t c)?))).collect()
    }

    /// `t` is the tuple of the values, they are quoted, and `KRP` and `SubstFormP` lead from `x` to
    /// `s`.
    fn conditions(&self, x: Tm, t: Tm, s: Tm) -> Result<Vec<Fm>> {
        let codes = [terms(&self.codes), vec![s]].concat();
        let mut conditions = vec![try_fm!(t EQ {tuple(&self.values)})?];
        conditions.extend(self.quoted(&self.values)?.iter().map(Thm::concl));
        conditions.push(try_fm!(KRP (quot {diagonal_variable()}) x {codes[0]})?);
        for (n, (&v, &c)) in self.parameters.iter().zip(&self.quotations).enumerate() {
            conditions.push(try_fm!(SubstFormP (quot v) c {codes[n]} {codes[n + 1]})?);
        }
        Ok(conditions)
    }

    fn claim(&self, x: Tm, t: Tm, s: Tm) -> Result<Fm> {
        Ok(exists(&self.variables(), conjunction(&self.conditions(x, t, s)?)))
    }
}
