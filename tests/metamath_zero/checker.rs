//! The two readers of an export: `mm0b_parser`, and `mm0-c`.

use std::fs;
use std::io::ErrorKind;
use std::path::PathBuf;
use std::process::{self, Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};

use goedel::Thm;
use hf_mm0::Export;

use crate::reader;

#[derive(Clone, Copy)]
pub enum Checker {
    /// The proof is well formed, and declares what the specification does.
    ReadBack,
    /// `mm0-c` accepts it.
    Reference,
}

pub struct Files {
    pub specification: String,
    proof: Vec<u8>,
}

pub fn has_reference() -> bool {
    let run = Command::new("mm0-c").stdin(Stdio::null()).output();
    !run.is_err_and(|error| error.kind() == ErrorKind::NotFound)
}

impl Checker {
    #[track_caller]
    pub fn accepts(self, theorems: &[(&str, Thm)]) -> Files {
        let (export, mut proof) = (Export::new(theorems).unwrap(), Vec::new());
        export.write_proof(&mut proof).unwrap();
        let files = Files { specification: export.specification().to_owned(), proof };
        match self {
            Self::ReadBack => assert_eq!(
                reader::public_declarations(&files.proof),
                reader::declarations(&files.specification)
            ),
            Self::Reference => files
                .verdict(&files.specification)
                .unwrap_or_else(|complaint| panic!("mm0-c refuses the proof: {complaint:.2000}")),
        }
        files
    }

    /// The same, under numbered names.
    #[track_caller]
    pub fn accepts_all(self, theorems: impl IntoIterator<Item = Thm>) -> Files {
        self.accepts(&Vec::from_iter(theorems.into_iter().map(|th| ("theorem", th))))
    }
}

impl Files {
    /// What `mm0-c` says once each `right` is changed to `wrong`, where line breaks count as spaces.
    #[track_caller]
    pub fn refusal(&self, right: &str, wrong: &str) -> String {
        let lines = self.specification.lines().filter(|line| !line.starts_with("--"));
        let flat = Vec::from_iter(lines.flat_map(str::split_whitespace)).join(" ");
        assert!(flat.contains(right), "the specification has no `{right}`");
        assert_eq!(self.verdict(&flat), Ok(()));
        self.verdict(&flat.replace(right, wrong)).expect_err(wrong)
    }

    fn verdict(&self, specification: &str) -> Result<(), String> {
        static RUNS: AtomicUsize = AtomicUsize::new(0);
        let name = format!("mm0-{}-{}", process::id(), RUNS.fetch_add(1, Ordering::Relaxed));
        let [mm0, mmb] = ["mm0", "mmb"].map(|kind| {
            PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(&name).with_extension(kind)
        });
        fs::write(&mm0, specification).and(fs::write(&mmb, &self.proof)).unwrap();
        let run = Command::new("mm0-c").arg(&mmb).stdin(fs::File::open(&mm0).unwrap()).output();
        fs::remove_file(mm0).and(fs::remove_file(mmb)).unwrap();
        let run = run.unwrap();
        run.status
            .success()
            .then_some(())
            .ok_or_else(|| String::from_utf8_lossy(&run.stderr).into())
    }
}
