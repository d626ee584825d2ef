//! `goedel gl`.

use std::path::{Path, PathBuf};
use std::time::Instant;

use hf_core::auto::Unproved;
use hf_core::notation::Printer;
use hf_core::{Error, Name, Thm, count_steps};
use once_cell::sync::OnceCell;
use serde_json::{Value, json};

use crate::cli::failure::{Failure, Outcome, Status, warn};
use crate::cli::files::{Output, ProofFiles};
use crate::cli::input::{Input, Text};
use crate::cli::lookup::in_reading_order;
use crate::cli::output::{abbreviations, in_full, say};
use crate::cli::progress::Progress;
use crate::cli::timeout::{Allowance, Timeout};
use crate::modal::{Decision, Modal, ModalProof, Model, Prover};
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
    /// Draw each countermodel, for Graphviz
    #[arg(long, value_name = "FILE")]
    dot: Option<PathBuf>,
}

/// What the search says of a formula.
enum Finding {
    Valid(ModalProof),
    Invalid(Model),
    /// The fixed point, and the proofs that it is one and is unique.
    Solved(Modal, [ModalProof; 2]),
    /// Why there is no verdict.
    Unknown(String),
}

/// What has been found so far, for the files.
#[derive(Default)]
struct Results {
    theorems: Vec<(String, Thm)>,
    drawings: String,
}

const OUT_OF_TIME: &str = "the time ran out";

impl Args {
    pub fn run(self) -> Outcome {
        let (certificate, dot) = self.files()?;
        let mut results = Results::default();
        let status = self.input.each_within(
            self.timeout,
            self.timeout.allowance(),
            self.json,
            |text, time| self.answer(text, time, &mut results),
        )?;

        if let Some(certificate) = certificate {
            let theorems = Vec::from_iter(
                results.theorems.iter().map(|(name, th)| (name.as_str(), th.clone())),
            );
            match theorems[..] {
                [] => warn("there is no theorem, so no certificate is written"),
                _ => certificate.write_certificate(&theorems, Progress::start(&[]))?,
            }
        }
        match dot {
            Some(_) if results.drawings.is_empty() => {
                warn("there is no countermodel, so nothing is drawn")
            }
            Some(dot) => dot.replace(&results.drawings)?,
            None => {}
        }
        Ok(status)
    }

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
        let certificate =
            self.output.as_deref().map(|path| ProofFiles::new(path, self.statements.as_deref()));
        let (certificate, dot) =
            (certificate.transpose()?, self.dot.as_deref().map(Output::new).transpose()?);
        if let (Some(ProofFiles { proofs, statements }), Some(dot)) = (&certificate, &dot) {
            proofs.check_apart("--output", dot, "--dot")?;
            statements
                .iter()
                .try_for_each(|file| file.check_apart("--statements", dot, "--dot"))?;
        }
        Ok((certificate, dot))
    }

    fn answer(&self, text: &Text, mut allowance: Allowance, results: &mut Results) -> Outcome {
        let (start, own, atom) = (Instant::now(), text.clone(), self.fixed_point);
        let found = allowance.run(move |deadline| search(&own, atom, deadline))?;
        let mut finding = found.unwrap_or(Finding::Unknown(OUT_OF_TIME.into()));
        let mut seconds = start.elapsed();

        let mut theorems = Vec::new();
        let proofs = finding.proofs().to_vec();
        if !self.decide_only && !proofs.is_empty() {
            derive_shared_lemmas()?;
            let start = Instant::now();
            match allowance
                .run(move |_| proofs.iter().map(|proof| Ok(proof.derive()?)).collect())?
            {
                Some(derived) => theorems = derived,
                None => {
                    finding = Finding::Unknown(format!(
                        "{OUT_OF_TIME} in the derivation: try `--decide-only`"
                    ))
                }
            }
            seconds += start.elapsed();
        }

        if self.json {
            let mut object = finding.json(&theorems);
            object["line"] = json!(text.line());
            object["formula"] = json!(text.trimmed());
            object["seconds"] = json!(seconds.as_secs_f64());
            say(object)?;
        } else {
            say(finding.text(text, &theorems))?;
        }
        let names: &[&str] =
            if self.fixed_point.is_some() { &["fixed_point", "unique"] } else { &["gl"] };
        let name =
            |stem: &&str| text.line().map_or((*stem).to_owned(), |line| format!("{stem}_{line}"));
        if self.output.is_some() {
            results.theorems.extend(names.iter().map(name).zip(theorems));
        }
        if let (Finding::Invalid(model), Some(_)) = (&finding, &self.dot) {
            results.drawings += &model.dot();
        }
        Ok(Status::of(!finding.proofs().is_empty()))
    }
}

/// Decides the formula, or finds its fixed point in `atom`.
fn search(text: &Text, atom: Option<Name>, deadline: Instant) -> Outcome<Finding> {
    let (a, prover) = (text.parse::<Modal>()?, Prover::new().budget(u64::MAX).deadline(deadline));
    let found = match atom {
        Some(p) => prover
            .fixed_point(a, p)
            .map(|it| Finding::Solved(it.formula, [it.is_fixed, it.is_unique])),
        None => prover.decide(a).map(|decision| match decision {
            Decision::Valid(proof) => Finding::Valid(proof),
            Decision::Invalid(model) => Finding::Invalid(model),
        }),
    };
    found.or_else(|error| match error {
        Error::Unproved(Unproved::Deadline) => Ok(Finding::Unknown(OUT_OF_TIME.into())),
        Error::Unproved(limit) => Ok(Finding::Unknown(limit.to_string())),
        other => Err(text.error(other.to_string())),
    })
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

impl Finding {
    fn proofs(&self) -> &[ModalProof] {
        match self {
            Self::Valid(proof) => std::slice::from_ref(proof),
            Self::Solved(_, proofs) => proofs,
            Self::Invalid(_) | Self::Unknown(_) => &[],
        }
    }

    fn verdict(&self) -> &'static str {
        match self {
            Self::Valid(_) | Self::Solved(..) => "valid",
            Self::Invalid(_) => "invalid",
            Self::Unknown(_) => "unknown",
        }
    }

    /// The verdict or the fixed point, and then the details. For a line of a file they are one
    /// line.
    fn text(&self, input: &Text, theorems: &[Thm]) -> String {
        let (first, details) = match self {
            Self::Invalid(model) => {
                (self.verdict().into(), model.to_string().lines().map(String::from).collect())
            }
            Self::Unknown(why) => (self.verdict().into(), vec![why.clone()]),
            Self::Valid(_) => {
                (self.verdict().into(), Vec::from_iter(theorems.iter().map(statement)))
            }
            Self::Solved(formula, _) => {
                (formula.to_string(), theorems.iter().map(statement).collect())
            }
        };
        match input.line() {
            Some(_) => {
                input.result(&first, Some(details.join("; ").as_str()).filter(|it| !it.is_empty()))
            }
            None => [vec![first], details].concat().join("\n"),
        }
    }

    fn json(&self, theorems: &[Thm]) -> Value {
        let mut object = match self {
            Self::Valid(_) => json!({}),
            Self::Solved(formula, _) => json!({ "fixed_point": formula.to_string() }),
            Self::Invalid(model) => json!({ "countermodel": countermodel(model) }),
            Self::Unknown(why) => json!({ "reason": why }),
        };
        object["verdict"] = json!(self.verdict());
        for (key, th) in ["statement", "uniqueness"].into_iter().zip(theorems) {
            object[key] = json!(statement(th));
        }
        if !theorems.is_empty() {
            object["steps"] = json!(count_steps(theorems));
        }
        object
    }
}

fn statement(th: &Thm) -> String {
    let mut hyps = th.hyps().to_vec();
    // Those about the atoms come first, and those that name a box follow.
    hyps.sort_by_cached_key(|h| {
        h.as_pred().map(|(_, args)| (args.len(), args.last().and_then(|t| t.as_var())))
    });
    in_full(Printer::default().abbreviations(abbreviations()), |printer| {
        printer.sequent(&hyps, th.concl())
    })
}

fn countermodel(model: &Model) -> Value {
    json!({
        "worlds": model.worlds(),
        "edges": Vec::from_iter(model.edges()),
        "valuation": Value::from_iter(model.valuation().map(|(p, worlds)| (p.as_str(), worlds))),
    })
}
