//! Theorems with a name and a statement, proved on first use.

use std::fmt;

use hf_grammar::theory::Aspect;

use super::{Draft, Proof, Site, draft};
use crate::derived::Lemma;
use crate::environment::Environment;
use crate::kernel::Thm;
use crate::notation::Printer;
use crate::script::Origin;
use crate::support::{Once, caught};
use crate::syntax::Fm;
use crate::{Error, Result};

/// A statement `{hyps} |- concl`, which claims nothing until it is proved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sequent {
    /// The hypotheses, in the order in which they were written.
    pub hyps: Vec<Fm>,
    /// The conclusion.
    pub concl: Fm,
}

impl Sequent {
    /// `A IMP B IMP C`, for `{A, B} |- C`.
    pub fn implication(&self) -> Fm {
        self.hyps.iter().rfold(self.concl, |rest, hyp| hyp.imp(rest))
    }

    /// A theorem of exactly this sequent, from one of it or of one with fewer hypotheses.
    pub fn confirm(&self, th: &Thm) -> Result<Thm> {
        let is_allowed = |h: &Fm| self.hyps.contains(h) || (h.is_pending() && draft::is_running());
        if th.concl() != self.concl || !th.hyps().iter().all(is_allowed) {
            let message =
                format!("the proof is of another statement\n  stated: {self}\n  proved: {th}");
            return Err(Error::Refused(message));
        }
        Ok(self.hyps.iter().try_fold(th.clone(), |th, &h| th.weaken(h))?)
    }
}

impl fmt::Display for Sequent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Printer::default().sequent(&self.hyps, self.concl))
    }
}

/// What `theorem!` declares: a statement, and a proof that runs once, when it is first needed.
#[derive(Debug)]
pub struct Theorem {
    name: &'static str,
    module: &'static str,
    site: Site,
    binders: &'static [&'static str],
    /// The item that declares it, and what it is to that.
    origin: &'static dyn Origin,
    aspect: Aspect,
    proved: Once<(Thm, Lemma)>,
    /// The same from a hypothesis, for drafts and for searches that go by statements.
    assumed: Once<(Thm, Lemma)>,
}

/// Every theorem that the program declares, by file and line: those of the library's first release,
/// then the user's, then the library's others.
pub fn theorems() -> Vec<&'static Theorem> {
    Environment::current().theorems().to_vec()
}

impl Theorem {
    #[doc(hidden)]
    pub const fn new(
        name: &'static str,
        module: &'static str,
        site: Site,
        binders: &'static [&'static str],
        origin: &'static dyn Origin,
        aspect: Aspect,
    ) -> Self {
        Self {
            name,
            module,
            site,
            binders,
            origin,
            aspect,
            proved: Once::new(),
            assumed: Once::new(),
        }
    }

    /// What it is called.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The path of the module that declares it.
    pub fn module(&self) -> &'static str {
        self.module
    }

    /// Where it is declared.
    pub fn site(&self) -> Site {
        self.site
    }

    /// The spellings of the statement's bound variables, for [`Printer::binders`].
    pub fn binders(&self) -> &'static [&'static str] {
        self.binders
    }

    /// The statement. This does not run the proof.
    pub fn statement(&self) -> Result<Sequent> {
        caught(|| self.origin.statement(self.aspect))
    }

    /// The kernel theorem, whose hypotheses and conclusion are exactly those stated.
    ///
    /// A proof that has a hole or that panics has failed, like any other.
    pub fn thm(&self) -> Result<Thm> {
        Ok(self.proved()?.0.clone())
    }

    /// The theorem as a rule, with its hypotheses for premises.
    pub fn lemma(&self) -> Result<&Lemma> {
        Ok(&self.proved()?.1)
    }

    /// [`Lemma::apply`].
    pub fn apply(&self, facts: &[&Thm]) -> Result<Thm> {
        Ok(self.lemma()?.apply(facts)?)
    }

    /// [`Lemma::prove`].
    pub fn prove(&self, goal: Fm, facts: &[&Thm]) -> Result<Thm> {
        Ok(self.lemma()?.prove(goal, facts)?)
    }

    /// Runs the proof again, to find all that it lacks.
    #[doc(hidden)]
    pub fn draft(&self) -> Draft {
        let first_error = draft::strictly(|| self.proved().err());
        draft::of(self, first_error, || caught(|| self.derive()).err())
    }

    /// Makes the theorem fail with `error`, unless its proof has been run. This does not run it.
    #[doc(hidden)]
    pub fn give_up(&self, error: Error) {
        let _ = self.proved.get(self.name, || Err(error));
    }

    /// As [`lemma`](Self::lemma), but with the statement assumed. This does not run the proof.
    #[doc(hidden)]
    pub fn assumed_lemma(&self) -> Result<&Lemma> {
        Ok(&self.assumed()?.1)
    }

    fn proved(&self) -> Result<&(Thm, Lemma)> {
        match self.proved.get(self.name, || draft::strictly(|| self.derive())) {
            Err(error) if draft::may_assume(self, &error) => self.assumed(),
            result => result,
        }
    }

    fn derive(&self) -> Result<(Thm, Lemma)> {
        let statement = self.statement()?;
        let th = caught(|| self.origin.prove(self.aspect, &statement))
            .and_then(|th| statement.confirm(&th))
            .map_err(|cause| Proof::of(&statement, &[]).at(self.site).fail(cause))?;
        Ok((th.clone(), Lemma::new(&statement.hyps, &th)))
    }

    fn assumed(&self) -> Result<&(Thm, Lemma)> {
        self.assumed.get(self.name, || {
            let statement = self.statement()?;
            let premises: Vec<_> = statement.hyps.iter().map(|&h| Thm::assume(h)).collect();
            let th = Thm::pending(statement.implication())?.mp_all(&premises)?;
            Ok((th.clone(), Lemma::new(&statement.hyps, &th)))
        })
    }
}

/// The name and the statement.
impl fmt::Display for Theorem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printer = Printer::default().binders(self.binders);
        match self.statement() {
            Ok(Sequent { hyps, concl }) => {
                write!(f, "{}: {}", self.name, printer.sequent(&hyps, concl))
            }
            Err(error) => write!(f, "{}: {error}", self.name),
        }
    }
}
