//! `goedel completions`, under the name of a user's program.

use std::os::unix::fs::symlink;
use std::process::Command;

use crate::Run;
use crate::folder::Folder;

#[test]
fn a_script_completes_the_program_that_printed_it() {
    let folder = Folder::new("completions");
    for name in ["proofs", "my-proofs", "my_own-proofs", "proofs-0.2"] {
        symlink(env!("CARGO_BIN_EXE_goedel"), folder.at(name)).unwrap();
        let script =
            |shell| Run::of(Command::new(folder.at(name)).args(["completions", shell])).ok();

        // This is what bash does when the key is pressed after `NAME show --max`.
        let completion = format!(
            "{}
            [[ $(complete -p {name}) =~ -F\\ ([^ ]+) ]]
            COMP_WORDS=({name} show --max) COMP_CWORD=2
            ${{BASH_REMATCH[1]}} {name} --max show
            echo ${{COMPREPLY[@]}}",
            script("bash")
        );
        assert_eq!(Run::of(Command::new("bash").args(["-c", &completion])).ok(), "--max-lines\n");

        for (shell, registration) in [
            ("zsh", format!("#compdef {name}\n")),
            ("fish", format!("complete -c {name} ")),
            ("elvish", format!("arg-completer[{name}]")),
            ("powershell", format!("-CommandName '{name}'")),
        ] {
            assert!(script(shell).contains(&registration), "{shell} for {name}");
        }
    }
}
