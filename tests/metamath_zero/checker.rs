//! Running `mm0-c`, if there is one.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::PathBuf;
use std::process::{self, Command};
use std::sync::Once;
use std::sync::atomic::{AtomicUsize, Ordering};

use goedel::Thm;
use hf_mm0::Export;

use crate::reader;

pub struct Files {
    pub specification: String,
    proof: Vec<u8>,
}

impl Files {
    pub fn of(theorems: &[(&str, Thm)]) -> Self {
        let (export, mut proof) = (Export::new(theorems).unwrap(), Vec::new());
        export.write_proof(&mut proof).unwrap();
        Self { specification: export.specification().to_owned(), proof }
    }

    #[track_caller]
    pub fn accepted(self) -> Self {
        assert_eq!(
            reader::public_declarations(&self.proof),
            reader::declarations(&self.specification)
        );
        if let Some(Err(complaint)) = self.verdict(&self.specification) {
            panic!("mm0-c refuses the proof: {complaint:.2000}");
        }
        self
    }

    /// Requires a refusal once `right` is changed to `wrong`, where line breaks count as spaces.
    #[track_caller]
    pub fn refused_with(&self, right: &str, wrong: &str) {
        let words = self
            .specification
            .lines()
            .filter(|line| !line.starts_with("--"))
            .flat_map(str::split_whitespace);
        let flat = Vec::from_iter(words).join(" ");
        assert!(flat.contains(right), "the specification has no `{right}`");
        let verdicts = [flat.replacen(right, wrong, 1), flat]
            .map(|text| self.verdict(&text).map(|it| it.is_ok()));
        assert!(
            matches!(verdicts, [Some(false), Some(true)] | [None, None]),
            "with `{wrong}`: {verdicts:?}"
        );
    }

    fn verdict(&self, specification: &str) -> Option<Result<(), String>> {
        static RUNS: AtomicUsize = AtomicUsize::new(0);
        let name = format!("mm0-{}-{}", process::id(), RUNS.fetch_add(1, Ordering::Relaxed));
        let [mm0, mmb] = ["mm0", "mmb"].map(|kind| {
            PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(&name).with_extension(kind)
        });
        fs::write(&mm0, specification).and(fs::write(&mmb, &self.proof)).unwrap();
        let run = Command::new("mm0-c").arg(&mmb).stdin(fs::File::open(&mm0).unwrap()).output();
        fs::remove_file(mm0).and(fs::remove_file(mmb)).unwrap();
        if run.as_ref().is_err_and(|error| error.kind() == ErrorKind::NotFound) {
            say_that_it_is_missing();
            return None;
        }
        let run = run.unwrap();
        Some(
            run.status
                .success()
                .then_some(())
                .ok_or_else(|| String::from_utf8_lossy(&run.stderr).into()),
        )
    }
}

/// This goes past the capture of a test's output.
fn say_that_it_is_missing() {
    static SAID: Once = Once::new();
    let note = b"\nNOT RUN: mm0-c is not on the PATH, so the proofs are only read back\n";
    SAID.call_once(|| io::stderr().write_all(note).unwrap());
}
