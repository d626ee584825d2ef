//! The line to paste. Each `…_mended` theorem is that line, pasted.

use std::sync::atomic::{AtomicBool, Ordering};

use goedel::prelude::*;

use crate::{report_on, suggested};

nominal_primrec! {
    TransP x = All2 y x (y SUBS x);
    MarkP x = x EQ x;
    TagP x = x EQ x;
}

mod elsewhere {
    use goedel::prelude::*;

    use super::{MarkP, TagP};

    theorem! {
        secret: |- MarkP 1 AND TagP 1 by auto(MarkP, TagP);
        pub(crate) shared: {OrdP x} |- Ex y (HaddP x 1 y) by auto(HaddP_exists, OrdP_Zero, OrdP_SUCC);
    }
}

static HAS_RUN: AtomicBool = AtomicBool::new(false);

theorem! {
    unused: {OrdP y} |- OrdP (SUCC y) OR y IN y by {
        HAS_RUN.store(true, Ordering::Relaxed);
        proof!({OrdP y} |- OrdP (SUCC y) OR y IN y by auto(OrdP_SUCC))
    }

    forgot: {OrdP x, y IN x} |- OrdP (SUCC y) by auto(OrdP_SUCC);
    forgot_mended: {OrdP x, y IN x} |- OrdP (SUCC y) by auto(OrdP_SUCC, OrdP_Mem);
    needless: {x SUBS y, y SUBS z} |- x SUBS z by auto(Mem_irrefl);
    label: {r#in: x IN y, other: y IN z} |- Ex w (w IN y) proof {
        let _ = (&r#in, &other);
        by auto;
    }
    other_method: |- x IN SUCC x by taut;

    definition: {TransP x, y IN x} |- y SUBS x by auto;
    definition_mended: {TransP x, y IN x} |- y SUBS x by auto(TransP);

    outside_prelude: {goedel::coded_syntax::de_bruijn::DbFormP 0 a} |- FormP a by auto;
    outside_prelude_mended: {goedel::coded_syntax::de_bruijn::DbFormP 0 a} |- FormP a
        by auto(goedel::coded_syntax::de_bruijn::DbFormP_FormP);
    private_elsewhere: |- MarkP 1 by auto;
    visible_elsewhere: {OrdP x} |- Ex y (HaddP x 1 y) by taut;

    planned: {PfP x} |- FormP x by todo!();
    uses_plan: {PfP y, y EQ z} |- FormP z by auto;

    wrong: |- TagP x AND x IN x by auto;
    wrong_plan: |- TagP x AND x IN x by todo!();
    after_wrong: |- TagP 2 by auto;
    later: |- TagP 2 by auto(TagP);

    slow: |- Henkin OR Fls by auto;
    refuted: {OrdP x} |- x IN x by auto;
}

#[test]
fn a_forgotten_lemma_is_added() -> Result<()> {
    assert_eq!(suggested(&forgot), "by auto(OrdP_SUCC, OrdP_Mem)");
    assert!(!HAS_RUN.load(Ordering::Relaxed), "a theorem was derived and not used");
    assert!(!forgot.thm().unwrap_err().to_string().contains("try:"));
    forgot_mended.thm().map(drop)
}

#[test]
fn no_citation_is_needless() {
    assert_eq!(suggested(&needless), "by auto(Subset_trans)");
    assert_eq!(suggested(&label), "by auto(r#in)");
    assert_eq!(suggested(&other_method), "by auto");
}

#[test]
fn the_users_definitions_are_offered() -> Result<()> {
    assert_eq!(suggested(&definition), "by auto(TransP)");
    definition_mended.thm().map(drop)
}

#[test]
fn a_citation_has_a_path_that_compiles() -> Result<()> {
    let path = "goedel::coded_syntax::de_bruijn::DbFormP_FormP";
    assert_eq!(suggested(&outside_prelude), format!("by auto({path})"));
    assert_eq!(suggested(&private_elsewhere), "by auto(MarkP)");
    assert_eq!(suggested(&visible_elsewhere), "by auto(crate::suggestions::elsewhere::shared)");
    outside_prelude_mended.thm().map(drop)
}

#[test]
fn a_plan_is_offered_but_no_false_or_later_theorem() {
    assert_eq!(suggested(&uses_plan), "by auto(planned)");
    assert_eq!(suggested(&after_wrong), "by auto(TagP)");
}

#[test]
fn a_slow_theorem_is_chosen_by_its_statement() {
    assert_eq!(suggested(&slow), "by auto(Henkin_provable)");
    // Its proof replays a hundred thousand lines. Another test may have replayed a few.
    assert!(goedel::report::replayed_lines() < 1000);
}

#[test]
fn a_false_goal_gets_no_search() {
    assert!(report_on(&refuted).ends_with("counterexample: x = 0"));
}
