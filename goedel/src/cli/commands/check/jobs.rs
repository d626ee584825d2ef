//! What `check` asks of its worker. A theorem is named by its place in the list that both have.

use std::ptr;
use std::time::Instant;

use hf_core::environment::Environment;
use hf_core::proof::Theorem;
use hf_core::{Error, count_steps};
use rustc_hash::FxHashSet;
use serde_json::{Value, json};

use crate::cli::memory::Limit;
use crate::cli::output::statement;
use crate::cli::progress::Progress;
use crate::cli::worker::{Job, Leftovers, Server, message};
use crate::report::{Checked, Problem, Report, prove_ahead};
use crate::theory_file::TheoryFile;

pub struct Checker {
    pub theorems: Vec<&'static Theorem>,
    /// The one in which each is printed.
    environments: Vec<Environment>,
    start: Instant,
}

/// Starts to prove them all on another core. Only the first worker does, so that what ends a later
/// one is known to be the theorem in hand.
pub struct Begin {}

pub struct Prove {
    pub subject: Subject,
}

/// Finds all that a failed theorem lacks.
pub struct Explain {
    pub subject: Subject,
}

pub struct CountSteps {
    pub places: Vec<usize>,
}

/// A theorem, and those whose proofs must not be run, with their errors.
pub struct Subject {
    pub place: usize,
    pub abandoned: Vec<(usize, String)>,
}

pub struct Proved {
    /// As it is printed, or why there is none.
    pub statement: Result<String, String>,
    pub error: Option<String>,
    pub seconds: f64,
}

/// A [`Problem`], in words and as the text of an object in JSON.
pub struct Lack {
    pub report: String,
    object: String,
    /// Whether it is a mistake in the theorem's text, which is reported with those of its file.
    pub is_fault: bool,
}

message!(Begin {});
message!(Prove { subject });
message!(Explain { subject });
message!(CountSteps { places });
message!(Subject { place, abandoned });
message!(Proved { statement, error, seconds });
message!(Lack { report, object, is_fault });

impl Checker {
    /// For the theorems of these files, and then those that are `named`.
    pub fn new(named: Vec<&'static Theorem>, files: &[TheoryFile]) -> Self {
        let of_files = files
            .iter()
            .flat_map(|file| file.theorems().iter().map(|&it| (it, file.environment())));
        let all = of_files.chain(named.into_iter().map(|it| (it, Environment::current())));
        let mut seen = FxHashSet::default();
        let (theorems, environments) =
            all.filter(|&(it, _)| seen.insert(ptr::from_ref(it))).unzip();
        Self { theorems, environments, start: Instant::now() }
    }

    pub fn serve(self, limit: Limit) -> ! {
        let server = Server::new(self, Leftovers::Kept).offer::<Begin>().offer::<Prove>();
        server.offer::<Explain>().offer::<CountSteps>().serve(limit.0)
    }

    /// Checks the theorem and has `describe` say how it went. Progress is shown until then.
    fn check<T>(&self, subject: &Subject, describe: impl FnOnce(&Checked) -> T) -> T {
        for (place, error) in &subject.abandoned {
            self.theorems[*place].give_up(Error::Refused(error.clone()));
        }
        let theorem = self.theorems[subject.place];
        let progress = Progress::resume(&self.theorems, subject.place, self.start.elapsed());
        let work = || progress.during(theorem, || describe(Report::default().check(theorem)));
        self.environments[subject.place].enter(work)
    }
}

impl Job<Checker> for Begin {
    type Reply = ();

    fn run(&self, checker: &Checker) {
        prove_ahead(&checker.theorems);
    }
}

impl Job<Checker> for Prove {
    type Reply = Proved;

    fn run(&self, checker: &Checker) -> Proved {
        checker.check(&self.subject, |Checked { theorem, result, time, .. }| Proved {
            statement: statement(theorem).map_err(|error| match error {
                Error::Faulty { .. } => "it cannot be stated".to_owned(),
                other => other.to_string(),
            }),
            error: result.as_ref().err().map(ToString::to_string),
            seconds: time.as_secs_f64(),
        })
    }
}

impl Job<Checker> for Explain {
    type Reply = Vec<Lack>;

    fn run(&self, checker: &Checker) -> Vec<Lack> {
        checker.check(&self.subject, |checked| checked.problems().iter().map(Lack::of).collect())
    }
}

impl Job<Checker> for CountSteps {
    type Reply = usize;

    fn run(&self, checker: &Checker) -> usize {
        let derived = self.places.iter().flat_map(|&place| checker.theorems[place].thm());
        count_steps(&Vec::from_iter(derived))
    }
}

impl Lack {
    /// A failure that is at no step.
    pub fn failure(report: String) -> Self {
        Self::new(json!({ "kind": "failure" }), report)
    }

    fn of(problem: &Problem) -> Self {
        let fields = match problem {
            Problem::Step { error, suggestion, .. } => json!({
                "kind": if error.is_hole() { "hole" } else { "failure" },
                "file": error.site().file,
                "line": error.site().line,
                "goal": error.goal().to_string(),
                "suggestion": suggestion,
            }),
            Problem::Waiting(name, _) => json!({ "kind": "waiting", "theorem": name }),
            Problem::Other(Error::Faulty { site, .. }) => {
                let fields = json!({ "kind": "failure", "file": site.file, "line": site.line });
                return Self { is_fault: true, ..Self::new(fields, problem.to_string()) };
            }
            Problem::Other(_) => return Self::failure(problem.to_string()),
        };
        Self::new(fields, problem.to_string())
    }

    fn new(mut fields: Value, report: String) -> Self {
        fields["report"] = json!(report);
        Self { report, object: fields.to_string(), is_fault: false }
    }

    pub fn json(&self) -> Value {
        self.object.parse().unwrap_or_default()
    }
}
