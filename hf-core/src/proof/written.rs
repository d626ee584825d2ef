//! The steps of a written proof. They know their source, and in a
//! [draft](super::draft) they go on past a gap. A tactic's own steps do neither, since a tactic may
//! try something that fails.

use std::fmt;

use hf_grammar::script;

use super::methods::prover;
use super::{Citation, Cite, Method, Proof, Sequent, Site, draft};
use crate::auto::Auto;
use crate::kernel::Thm;
use crate::place::{Setting, Surroundings};
use crate::support::{caught, within};
use crate::syntax::Fm;
use crate::{Error, Result};

/// Where a step begins, with the text of its line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source {
    /// The file and line.
    pub site: Site,
    /// Empty, if it could not be read.
    pub text: &'static str,
    /// The characters of `text` that come before the step.
    pub column: u32,
}

impl From<&'static script::Source> for Source {
    fn from(script::Source { file, line, text, column }: &'static script::Source) -> Self {
        Self { site: Site { file, line: *line }, text, column: *column }
    }
}

impl From<Site> for Source {
    fn from(site: Site) -> Self {
        Self { site, text: "", column: 0 }
    }
}

/// A step `by …`, with all that is needed to try it in another way.
#[derive(Clone, Debug)]
pub struct Attempt {
    /// The goal and the facts.
    pub proof: Proof,
    /// As it was written, or empty for Rust code.
    pub method: &'static str,
    /// The text of each citation, and what it cites.
    pub cited: Vec<(&'static str, Vec<Citation>)>,
}

/// The step as it was written, but for any `within`.
impl fmt::Display for Attempt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cited = Vec::from_iter(self.cited.iter().map(|&(text, _)| text)).join(", ");
        match self.method.replace(' ', "") {
            method if method.is_empty() => f.write_str("by { … }"),
            method if cited.is_empty() => write!(f, "by {method}"),
            method => write!(f, "by {method}({cited})"),
        }
    }
}

impl Proof {
    /// The proof of a `theorem!`, which in a draft goes on past a step that fails.
    pub(crate) fn of_theorem(statement: &Sequent, labels: &[Option<&'static str>]) -> Self {
        let mut proof = Self::of(statement, labels);
        proof.is_of_theorem = true;
        proof
    }

    /// As [`at`](Self::at).
    pub(crate) fn reach(&mut self, source: Source) -> &mut Self {
        (self.source, self.steps) = (source, None);
        self
    }

    /// Says that the step just reached ends with `within steps`, if it does.
    pub(crate) fn allow(&mut self, steps: Option<u64>) {
        self.steps = steps;
    }

    /// `by todo!(note)`.
    pub(crate) fn by_hole(&self, note: &str) -> Result<Thm> {
        self.go_past(self.hole(note))
    }

    /// `by method(cited…)`, where `texts` has the method and then each citation.
    pub(crate) fn by_method(
        &self,
        method: Method,
        cited: &[&dyn Cite],
        texts: &[&'static str],
    ) -> Result<Thm> {
        let attempt = || {
            let (&method, texts) = texts.split_first()?;
            let cite = |(&text, &item)| Some((text, Citation::all(&[item]).ok()?));
            let cited = texts.iter().zip(cited).map(cite).collect::<Option<_>>()?;
            Some(Attempt { proof: self.snapshot(), method, cited })
        };
        self.justify(&mut || method(self, &self.citations(cited)?), &attempt)
    }

    /// `by { code }`.
    pub(crate) fn by_code(&self, code: &mut dyn FnMut() -> Result<Thm>) -> Result<Thm> {
        let attempt = || Some(Attempt { proof: self.snapshot(), method: "", cited: Vec::new() });
        self.justify(code, &attempt)
    }

    fn justify(
        &self,
        prove: &mut dyn FnMut() -> Result<Thm>,
        attempt: &dyn Fn() -> Option<Attempt>,
    ) -> Result<Thm> {
        if let Some(error) = draft::known_failure(self) {
            return self.recover(Err(error));
        }
        let (proved, exhausted) =
            within(self.steps, || if self.is_of_theorem { caught(prove) } else { prove() });
        match self.finish(proved) {
            Ok(th) => {
                if self.is_drafting() {
                    attempt().into_iter().for_each(draft::record_proved);
                }
                Ok(th)
            }
            Err(Error::Proof(error)) if error.source_line() == self.source => {
                let attempt = attempt();
                let written = attempt.as_ref().map_or("by …".to_owned(), Attempt::to_string);
                self.recover(Err(error.with_attempt(attempt).out_of(exhausted, &written).into()))
            }
            failure => self.recover(failure),
        }
    }

    /// The result of some steps. In the draft of a theorem, they have not failed but left a gap.
    pub(crate) fn recover(&self, result: Result<Thm>) -> Result<Thm> {
        match result {
            Err(error) if self.is_of_theorem => self.go_past(self.fail(error)),
            other => other,
        }
    }

    /// In a draft, the theorem first stated, on the assumption that the facts imply the goal.
    fn go_past(&self, gap: Error) -> Result<Thm> {
        if !draft::is_running() {
            return Err(gap);
        }
        draft::record(&gap);
        let assumed = Thm::pending(self.claim()).and_then(|th| th.mp_all(self.facts()));
        self.finish(assumed.map_err(Into::into))
    }

    /// How the source of this proof writes an identifier.
    #[doc(hidden)]
    pub fn spelling(&self, word: &str) -> String {
        if self.is_in_file() { word.to_owned() } else { as_identifier(word) }
    }

    /// Whether it is written in a theory file, and not in Rust.
    pub(super) fn is_in_file(&self) -> bool {
        matches!(self.setting, Some(Setting { surroundings: Surroundings::File, .. }))
    }

    pub(super) fn is_drafting(&self) -> bool {
        self.is_of_theorem && draft::is_running()
    }

    /// Whether both are at one step of the source, in one state.
    pub(super) fn is_same_step(&self, other: &Self) -> bool {
        (self.source, self.goal, &self.cases) == (other.source, other.goal, &other.cases)
            && self.facts().map(Thm::concl).eq(other.facts().map(Thm::concl))
    }

    /// The facts in scope, each with its label if it has one.
    #[doc(hidden)]
    pub fn labelled(&self) -> impl DoubleEndedIterator<Item = (Option<&'static str>, &Thm)> {
        self.facts.iter().map(|(label, th)| (*label, th))
    }

    /// Says what the source calls the goal's leading universal variables, outermost first.
    pub(crate) fn spelt(mut self, binders: &'static [String]) -> Self {
        self.binders = binders;
        self
    }

    /// What `by auto(cited…)` would run here.
    #[doc(hidden)]
    pub fn prover(&self, cited: &[Citation]) -> Auto {
        prover(self, &[cited, &self.cited].concat())
    }

    /// What `using` has cited, other than facts.
    #[doc(hidden)]
    pub fn standing_citations(&mut self) -> &mut Vec<Citation> {
        &mut self.cited
    }

    /// The facts and the goal, as one formula.
    #[doc(hidden)]
    pub fn claim(&self) -> Fm {
        self.facts().rfold(self.goal, |rest, fact| fact.concl().imp(rest))
    }
}

/// A label or the name of a case, as Rust must have it.
pub fn as_identifier(word: &str) -> String {
    const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum \
        extern false final fn for gen if impl in let loop macro match mod move mut override priv pub \
        ref return static struct trait true try type typeof unsafe unsized use virtual where while yield";
    let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword == word);
    format!("{}{word}", if is_keyword { "r#" } else { "" })
}
