//! `goedel gl`.

mod drawing;
mod finding;

use std::cell::RefCell;
use std::path::{Path, PathBuf};
use std::time::Instant;

use hf_core::notation::{Warning, modal_warnings};
use hf_core::{Name, Thm, certificate};
use once_cell::sync::OnceCell;
use rustc_hash::FxHashMap;
use serde_json::json;

use self::drawing::{Drawing, picture};
use self::finding::{Finding, OUT_OF_TIME, search};
use crate::cli::answers::{self, Answer, Answerer, Printed};
use crate::cli::failure::{Failure, Outcome, Status, warn};
use crate::cli::files::{Output, ProofFiles};
use crate::cli::input::{Input, Text};
use crate::cli::lookup::in_reading_order;
use crate::cli::memory::{self, Limit};
use crate::cli::progress::Progress;
use crate::cli::timeout::{Allowance, Timeout};
use crate::cli::worker::{Job, Leftovers, Server, Worker, message};
use crate::modal::ModalProof;
use crate::report::theorems_in;

/// Decide a formula of the provability logic GL, and derive it in HF for all sentences
#[derive(clap::Args)]
#[command(after_help = "Write [] <> ~ & | -> <-> false true, or □ ◇ ¬ ∧ ∨ → ↔ ⊥ ⊤.\n\
    Example: goedel gl '[]([]p -> p) -> []p'")]
pub struct Args {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    timeout: Timeout,
    /// Print a JSON object for each formula
    #[arg(long)]
    json: bool,
    /// Give the verdict at once, with no derivation in HF
    #[arg(long, conflicts_with = "output")]
    decide_only: bool,
    /// Find the fixed point of the formula in this atom, which must occur only under []
    #[arg(long, value_name = "ATOM")]
    fixed_point: Option<Name>,
    /// Write a certificate of each theorem, for `hf-verify` or `export --from`
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Also write its statements, for `hf-verify --statements`
    #[arg(long, value_name = "FILE", requires = "output")]
    statements: Option<PathBuf>,
    /// Draw the countermodels in one picture, for Graphviz
    #[arg(long, value_name = "FILE")]
    dot: Option<PathBuf>,
    /// The theorems that this process has derived for the certificate, by their lines.
    #[arg(skip)]
    derived: RefCell<FxHashMap<Option<usize>, Vec<Thm>>>,
}

/// What an answer gives to the files.
pub struct Note {
    is_certified: bool,
    drawing: Option<Drawing>,
}

/// The job of making the certificate of these formulas, and its statements.
struct Certify {
    formulas: Vec<Text>,
}

message!(Note { is_certified, drawing });
message!(Certify { formulas });

impl Answerer for Args {
    type Note = Note;

    fn input(&self) -> &Input {
        &self.input
    }

    fn critic(&self) -> impl FnOnce(&str) -> Vec<Warning> + Send + 'static {
        modal_warnings
    }

    fn timeout(&self) -> Timeout {
        self.timeout
    }

    fn is_json(&self) -> bool {
        self.json
    }

    fn writes_files(&self) -> bool {
        self.output.is_some() || self.dot.is_some()
    }

    fn run(self) -> Outcome {
        let (certificate, dot) = self.files()?;
        let mut worker = answers::worker_for(&self);
        let (mut formulas, mut drawings) = (Vec::new(), Vec::new());
        let status = answers::each(&mut worker, self.timeout.allowance(), |text, note| {
            formulas.extend(note.is_certified.then(|| text.clone()));
            drawings.extend(note.drawing);
        })?;

        match (dot, picture(&drawings)) {
            (Some(dot), Some(picture)) => dot.replace(&picture)?,
            (Some(_), None) => warn("there is no countermodel, so nothing is drawn"),
            (None, _) => {}
        }
        match certificate {
            Some(_) if formulas.is_empty() => {
                warn("there is no theorem, so no certificate is written");
            }
            Some(files) => certify(formulas, &mut worker, &files)?,
            None => {}
        }
        Ok(status)
    }

    fn serve(self, limit: Limit) -> ! {
        let leftovers = if self.output.is_some() { Leftovers::Kept } else { Leftovers::Shed };
        Server::new(self, leftovers).offer::<Text>().offer::<Certify>().serve(limit.0)
    }

    fn answer(&self, text: &Text, mut allowance: Allowance) -> Outcome<Answer<Note>> {
        let (start, own, atom) = (Instant::now(), text.clone(), self.fixed_point);
        let found = allowance.run(move |deadline| search(&own, atom, Some(deadline)))?;
        let mut finding = found.unwrap_or(Finding::Unknown(OUT_OF_TIME.into()));
        let mut seconds = start.elapsed();

        let mut theorems = Vec::new();
        let proofs = finding.proofs().to_vec();
        if !self.decide_only && !proofs.is_empty() {
            derive_shared_lemmas()?;
            let start = Instant::now();
            match allowance.run(move |_| derive(&proofs))? {
                Some(derived) => theorems = derived,
                None => {
                    finding = Finding::Unknown(format!(
                        "{OUT_OF_TIME} in the derivation: try `--decide-only`"
                    ))
                }
            }
            seconds += start.elapsed();
        }

        let printed = if self.json {
            let mut object = finding.json(&theorems);
            object["line"] = json!(text.line());
            object["formula"] = json!(text.trimmed());
            object["seconds"] = json!(seconds.as_secs_f64());
            Printed::Json(object)
        } else {
            Printed::Text(finding.text(text, &theorems))
        };
        let drawing = match &finding {
            Finding::Invalid(model) if self.dot.is_some() => Some(Drawing::new(model, text)),
            _ => None,
        };
        let is_certified = self.output.is_some() && !theorems.is_empty();
        if is_certified {
            self.derived.borrow_mut().insert(text.line(), theorems);
        }
        let status = Status::of(!finding.proofs().is_empty());
        Ok(Answer { printed, status, note: Note { is_certified, drawing } })
    }
}

impl Args {
    /// Where the certificate and the drawings go.
    fn files(&self) -> Outcome<(Option<ProofFiles<'_>>, Option<Output<'_>>)> {
        if [&self.output, &self.statements, &self.dot]
            .iter()
            .any(|path| path.as_deref() == Some(Path::new("-")))
        {
            return Err(Failure::input(
                "standard output has the verdicts: name a file, and not `-`",
            ));
        }
        let statements = self.statements.as_deref();
        let certificate =
            self.output.as_deref().map(|path| ProofFiles::new(path, statements)).transpose()?;
        let dot = self.dot.as_deref().map(|path| Output::new("--dot", path)).transpose()?;

        let of_proofs = || certificate.iter().flat_map(ProofFiles::outputs);
        if let Some(dot) = &dot {
            of_proofs().try_for_each(|output| output.check_apart(dot))?;
        }
        of_proofs().chain(&dot).try_for_each(Output::check_keeps_stdout)?;
        if let Some(source) = self.input.source() {
            source.check_unwritten(of_proofs().chain(&dot))?;
        }
        Ok((certificate, dot))
    }

    /// The theorems of a formula that was found valid, with their names in the certificate.
    fn theorems(&self, formula: &Text) -> Outcome<Vec<(String, Thm)>> {
        let theorems = match self.derived.borrow().get(&formula.line()) {
            Some(theorems) => theorems.clone(),
            // An earlier worker derived them, so this is known to end.
            None => derive(search(formula, self.fixed_point, None)?.proofs())?,
        };
        let stems: &[&str] =
            if self.fixed_point.is_some() { &["fixed_point", "unique"] } else { &["gl"] };
        let suffix = formula.line().map(|line| format!("_{line}")).unwrap_or_default();
        Ok(stems.iter().map(|stem| format!("{stem}{suffix}")).zip(theorems).collect())
    }
}

fn certify(
    formulas: Vec<Text>,
    worker: &mut Worker<'_, Args>,
    files: &ProofFiles<'_>,
) -> Outcome<()> {
    let progress = Progress::start(&[]);
    progress.stage("making the certificate");
    let made = worker.run(&Certify { formulas });
    let made = made.unwrap_or_else(|stop| Err(memory::explain("the certificate", &stop)));
    let (proofs, statements) = made.map_err(Failure::input)?;
    files.write(progress, |out| Ok(out.write_all(&proofs)?), || Ok(statements))
}

impl Job<Args> for Certify {
    /// The bytes of the certificate and the text of its statements, if those are wanted.
    type Reply = Result<(Vec<u8>, String), String>;

    fn run(&self, args: &Args) -> Self::Reply {
        let mut named = Vec::new();
        for formula in &self.formulas {
            named.extend(args.theorems(formula).map_err(|failure| failure.message())?);
        }
        let theorems = Vec::from_iter(named.iter().map(|(name, th)| (name.as_str(), th.clone())));
        let mut proofs = Vec::new();
        certificate::write(&theorems, &mut proofs).map_err(|error| error.to_string())?;
        let statements = args.statements.as_ref().map(|_| certificate::statements(&theorems));
        Ok((proofs, statements.transpose().map_err(|error| error.to_string())?.unwrap_or_default()))
    }
}

fn derive(proofs: &[ModalProof]) -> Outcome<Vec<Thm>> {
    proofs.iter().map(|proof| Ok(proof.derive()?)).collect()
}

/// Derives what every proof rests on, the first time.
fn derive_shared_lemmas() -> Outcome<()> {
    static DERIVED: OnceCell<()> = OnceCell::new();
    let derive = || {
        let lemmas = in_reading_order(theorems_in("goedel::modal"));
        let progress = Progress::start(&lemmas);
        lemmas.iter().try_for_each(|lemma| progress.during(lemma, || lemma.thm().map(drop)))
    };
    Ok(DERIVED.get_or_try_init(derive).copied()?)
}
