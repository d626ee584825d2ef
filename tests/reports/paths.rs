//! A suggestion names each item in a way that compiles. Each `…_mended` theorem is one, pasted.

use goedel::prelude::*;

use crate::suggested;

/// Predicates that only a rule proves, so that the rule has to be cited.
mod colours {
    use goedel::prelude::*;

    inductive! {
        pub RedP x { red_base: |- RedP 0; }
    }
}

mod outer {
    mod inner {
        use goedel::prelude::*;

        inductive! {
            pub GlobP x { by_glob: |- GlobP 0; }
        }
    }
    mod listed {
        pub mod deeper {
            use goedel::prelude::*;

            inductive! {
                pub AliasP x { by_alias: |- AliasP 0; }
                pub ModuleP x { by_module: |- ModuleP 0; }
                pub ShutP x { shut_in: |- ShutP 0; }
            }
        }
    }
    pub mod narrow {
        use goedel::prelude::*;

        nominal_primrec! { pub NarrowP x = x EQ x; }
        theorem! { pub(super) for_parent: |- NarrowP 0 by auto(NarrowP); }
    }
    pub mod r#mod {
        pub use super::listed::deeper::ShutP;
    }

    pub use inner::*;

    pub(crate) use self::listed::deeper::{AliasP, ModuleP, by_alias as renamed};
    use goedel::prelude::*;
    theorem! {
        pub within: |- narrow::NarrowP 0 OR Fls by taut;
        pub beside: |- ModuleP 0 by auto;
        pub beside_mended: |- ModuleP 0 by auto(crate::paths::outer::listed::deeper::by_module);
    }
}

use colours::RedP;
use outer::r#mod::ShutP;
use outer::narrow::NarrowP;
use outer::{AliasP, GlobP};

theorem! {
    glob: |- GlobP 0 by auto;
    glob_mended: |- GlobP 0 by auto(crate::paths::outer::by_glob);
    alias: |- AliasP 0 by auto;
    alias_mended: |- AliasP 0 by auto(crate::paths::outer::renamed);
    shut: |- ShutP 0 by auto;
    outside: |- NarrowP 0 OR Fls by taut;
}

#[test]
fn a_private_module_is_passed_by_what_exports_its_items() -> Result<()> {
    assert_eq!(suggested(&glob), "by auto(crate::paths::outer::by_glob)");
    assert_eq!(suggested(&alias), "by auto(crate::paths::outer::renamed)");
    let inside = "by auto(crate::paths::outer::listed::deeper::by_module)";
    assert_eq!(suggested(&outer::beside), inside);
    for mended in [&glob_mended, &alias_mended, &outer::beside_mended] {
        mended.thm()?;
    }
    Ok(())
}

#[test]
fn what_cannot_be_named_is_not_offered() {
    let report = crate::report_on(&shut);
    assert!(!report.contains("shut_in") && !report.contains("by_module"), "{report}");
    assert_eq!(suggested(&outer::within), "by auto(crate::paths::outer::narrow::for_parent)");
    assert_eq!(suggested(&outside), "by auto(crate::paths::outer::narrow::NarrowP)");
}

nominal_primrec! { LocalP x = x EQ x; }

fn with_a_lemma() -> &'static Theorem {
    theorem! {
        local: |- LocalP 0 by auto(LocalP);
        near: |- LocalP 0 OR Fls by taut;
    }
    &near
}

fn in_two_blocks() -> &'static Theorem {
    {
        theorem! { enclosed: |- LocalP 1 by auto(LocalP); }
    }
    theorem! { after: |- LocalP 1 OR Fls by taut; }
    &after
}

theorem! { far: |- LocalP 0 OR Fls by taut; }

#[test]
fn an_item_in_a_function_is_offered_only_in_its_block() {
    assert_eq!(suggested(with_a_lemma()), "by auto(local)");
    assert_eq!(suggested(in_two_blocks()), "by auto(LocalP)");
    assert_eq!(suggested(&far), "by auto(LocalP)");
}

inductive! {
    PinkP x { start: |- PinkP 1; }
}

theorem! {
    plain: |- PinkP 1 by auto;
    stated: |- PinkP 1 OR start IN start by auto;
    stated_mended: |- PinkP 1 OR start IN start by auto(self::start);
    labelled: {start: 0 IN 1} |- PinkP 1 proof { let _ = &start; by auto; }
    fixed: |- All x (x EQ x AND PinkP 1) proof { fix start; by auto; }
    inline: |- PinkP 1 by { proof!(|- PinkP 1 by auto) }
    library: {Subset_trans: a SUBS b, b SUBS c} |- a SUBS c by auto(Subset_trans);
    library_mended: {Subset_trans: a SUBS b, b SUBS c} |- a SUBS c
        by auto(Subset_trans, goedel::sets::Subset_trans);
    lost: {h: a IN b} |- All x (x EQ x AND a IN b) proof { let _ = &h; fix h; by auto; }
}

#[test]
fn a_name_that_the_proof_hides_gets_a_path() -> Result<()> {
    assert_eq!(suggested(&plain), "by auto(start)");
    for hiding in [&stated, &labelled, &fixed, &inline] {
        assert_eq!(suggested(hiding), "by auto(self::start)", "{hiding}");
    }
    assert_eq!(suggested(&library), "by auto(Subset_trans, goedel::sets::Subset_trans)");
    assert!(!crate::report_on(&lost).contains("try: by auto(h)"));
    stated_mended.thm().and(library_mended.thm()).map(drop)
}

mod helper {
    use goedel::prelude::*;

    pub fn prove() -> Result<Thm> {
        proof!(|- super::PinkP 1 AND super::RedP 0 by auto(super::colours::red_base))
    }
}

theorem! { delegated: |- PinkP 1 AND RedP 0 by { helper::prove() } }

#[test]
fn a_path_is_for_the_module_of_the_step() {
    assert_eq!(suggested(&delegated), "by auto(super::colours::red_base, crate::paths::start)");
}
