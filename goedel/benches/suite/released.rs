//! This tree beside the first release, by CPU time and peak memory.
//!
//! The release is taken from the repository's history and built here. The two take turns at each
//! piece of work, so that a busy machine slows both, and each is given its median.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use wait4::Wait4;

use crate::Outcome;

const COMMIT: &str = "1ae2baa";
const ROUNDS: usize = 3;
const BUILD_ROUNDS: usize = 1;

/// What each README advises for larger proofs.
const OPTIMISED: &str = "[profile.dev.package.hf-core]\nopt-level = 3\n";

/// A source tree, and its two commands.
struct Version {
    source: PathBuf,
    goedel: PathBuf,
    verify: PathBuf,
}

/// What a process and its children used.
#[derive(Clone, Copy)]
pub struct Cost {
    pub cpu_seconds: f64,
    pub megabytes: f64,
}

pub fn compare() -> Outcome {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("released");
    let versions = [Version::released(&scratch)?, Version::current()];
    let row = |what: &str, rounds, work: &dyn Fn(&Version) -> Outcome<Cost>| -> Outcome {
        let (mut before, mut now) = (Vec::new(), Vec::new());
        for _ in 0..rounds {
            before.push(work(&versions[0])?);
            now.push(work(&versions[1])?);
        }
        print_row(what, Cost::median(&before), Cost::median(&now));
        Ok(())
    };
    let export = |version: &Version, file: &Path| {
        run(Command::new(&version.goedel).args(["export", "Goedel_II_formalised", "-o"]).arg(file))
    };

    row("goedel", ROUNDS, &|version| run(&mut Command::new(&version.goedel)))?;
    row("goedel check Henkin_provable", ROUNDS, &|version| {
        run(Command::new(&version.goedel).args(["check", "Henkin_provable"]))
    })?;
    let certificate = scratch.join("second.hfc");
    row("goedel export Goedel_II_formalised", ROUNDS, &|version| export(version, &certificate))?;
    export(&versions[0], &certificate)?;
    row("hf-verify on the release's certificate", ROUNDS, &|version| {
        run(Command::new(&version.verify).arg(&certificate))
    })?;
    row("the first debug build of a user's crate", BUILD_ROUNDS, &|version| {
        version.first_build(&scratch.join("user"), "")
    })?;
    row("the same, with hf-core optimised", BUILD_ROUNDS, &|version| {
        version.first_build(&scratch.join("user"), OPTIMISED)
    })
}

impl Version {
    fn current() -> Self {
        Self {
            source: Path::new(env!("CARGO_MANIFEST_DIR")).join(".."),
            goedel: env!("CARGO_BIN_EXE_goedel").into(),
            verify: env!("CARGO_BIN_EXE_hf-verify").into(),
        }
    }

    fn released(scratch: &Path) -> Outcome<Self> {
        let source = scratch.join(COMMIT);
        if !source.join("Cargo.toml").exists() {
            let (repository, archive) = (Self::current().source, scratch.join("source.tar"));
            fs::create_dir_all(&source)?;
            run(Command::new("git")
                .args(["archive", COMMIT, "-o"])
                .arg(&archive)
                .current_dir(repository))?;
            run(Command::new("tar").arg("-xf").arg(&archive).current_dir(&source))?;
        }
        run(cargo(&source).args(["build", "--release", "--locked", "--package", "goedel"]))?;
        let built = source.join("target/release");
        Ok(Self { goedel: built.join("goedel"), verify: built.join("hf-verify"), source })
    }

    /// Builds the README's program in a new crate, which is set up as the README says.
    fn first_build(&self, folder: &Path, options: &str) -> Outcome<Cost> {
        let readme = fs::read_to_string(self.source.join("README.md"))?;
        let block = |language| {
            let found = readme.split("```").find(|block| block.starts_with(language))?;
            Some(found.split_once('\n')?.1)
        };
        let program = block("rust").ok_or("the README has no Rust")?;
        let profile = block("toml").unwrap_or_default();
        if folder.exists() {
            fs::remove_dir_all(folder)?;
        }
        fs::create_dir_all(folder.join("src"))?;
        fs::write(folder.join("src/main.rs"), program)?;
        let manifest = "[workspace]\n[package]\nname = \"user\"\nedition = \"2024\"\n";
        fs::write(folder.join("Cargo.toml"), [manifest, profile, options].concat())?;
        fs::copy(self.source.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        let library = self.source.join("goedel");
        run(cargo(folder).args(["add", "goedel", "--no-default-features", "--path"]).arg(library))?;
        run(cargo(folder).arg("fetch"))?;
        run(cargo(folder).arg("build"))
    }
}

fn cargo(folder: &Path) -> Command {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.arg("--quiet").current_dir(folder).env("CARGO_TARGET_DIR", folder.join("target"));
    cargo
}

pub fn run(command: &mut Command) -> Outcome<Cost> {
    let ended = command.stdout(Stdio::null()).spawn()?.wait4()?;
    if !ended.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    let cpu_seconds = (ended.rusage.utime + ended.rusage.stime).as_secs_f64();
    Ok(Cost { cpu_seconds, megabytes: (ended.rusage.maxrss >> 20) as f64 })
}

impl Cost {
    fn median(runs: &[Self]) -> Self {
        let median = |figure: fn(&Self) -> f64| {
            let mut figures: Vec<_> = runs.iter().map(figure).collect();
            figures.sort_by(f64::total_cmp);
            figures[figures.len() / 2]
        };
        Self { cpu_seconds: median(|run| run.cpu_seconds), megabytes: median(|run| run.megabytes) }
    }
}

fn print_row(what: &str, before: Cost, now: Cost) {
    let time = format!("{:.2} s of {:.2}", now.cpu_seconds, before.cpu_seconds);
    let memory = format!("{} MB of {}", now.megabytes, before.megabytes);
    let shares = (now.cpu_seconds / before.cpu_seconds, now.megabytes / before.megabytes);
    println!("  {what:<42} {time:>17} = {:.2} {memory:>17} = {:.2}", shares.0, shares.1);
}
