//! Only a library's released spellings come before a user's, whatever the library adds later.

use goedel::notation::catalog::{Meaning, meanings};
use goedel::prelude::*;

/// A library in a later release. It sorts before the user's module, and is used first.
mod library {
    use goedel::prelude::*;

    goedel::__rt::register! {
        goedel::__rt::Entry::Library { root: module_path!(), released: "OldP old_lemma" }
    }

    nominal_primrec! {
        pub OldP x = x EQ 1;
        pub SquareP x = x EQ 2;
        pub UnclaimedP x = x EQ 3;
        pub Double x = HPair x x;
        pub Origin = HPair 0 1;
        pub EvenP(strictly: bool) x = x EQ 4;
    }

    theorem! {
        pub old_lemma: |- 1 EQ 1 by auto;
        pub new_lemma: |- 2 EQ 2 by auto;
    }
}

mod user {
    use goedel::prelude::*;

    nominal_primrec! {
        pub OldP x = x IN 1;
        pub SquareP x = x IN 2;
        pub Double x = Eats x x;
        pub EvenP(strictly: bool) x = x IN 4;
    }

    theorem! {
        pub old_lemma: |- 0 IN 1 by auto;
        pub new_lemma: |- 0 IN 2 by auto;
    }
}

#[track_caller]
fn assert_spelt(a: Fm, text: &str) {
    assert_eq!(a.to_string(), text);
    assert_eq!(text.parse::<Fm>().unwrap(), a);
}

#[test]
fn an_addition_comes_after_the_users_predicate() {
    assert_spelt(fm!(library::SquareP 0), "SquareP#2 Zero");
    assert_spelt(fm!(user::SquareP 0), "SquareP Zero");
    assert_spelt(fm!(library::UnclaimedP 0), "UnclaimedP Zero");
}

#[test]
fn a_released_spelling_stays_first() {
    assert_spelt(fm!(user::OldP 0), "OldP#2 Zero");
    assert_spelt(fm!(library::OldP 0), "OldP Zero");
}

#[test]
fn the_same_holds_for_families_and_terms() -> Result<()> {
    let (theirs, ours) = (fm!(library::EvenP(true) 0), fm!(user::EvenP(true) 0));
    assert_spelt(ours, "EvenP{true} Zero");
    assert_spelt(theirs, "EvenP{true}#2 Zero");
    assert_eq!("Double 0".parse::<Tm>()?, tm!(Eats 0 0));
    Ok(())
}

#[test]
fn a_definition_made_at_run_time_comes_before_an_addition() -> Result<()> {
    mod later {
        goedel::__rt::register! {
            goedel::__rt::Entry::Library { root: module_path!(), released: "" }
        }
        goedel::prelude::nominal_primrec! { pub OddP x = x EQ 5; }
    }
    names!(x);
    let theirs = fm!(later::OddP x);
    let ours = Definition::new("OddP", &[x], fm!(x IN 5))?;
    assert_eq!(meanings("OddP").remove(0)?, Meaning::Predicate(ours));
    assert_spelt(theirs, "OddP#2 x");
    Ok(())
}

#[test]
fn a_word_that_was_a_variable_stays_one() -> Result<()> {
    for word in ["Origin", "UnclaimedP"] {
        let x = Name::new(word)?;
        assert_spelt(fm!(x IN x), &format!("{word} IN {word}"));
    }
    assert_eq!("Origin#1".parse::<Tm>()?, tm!(HPair 0 1));
    Ok(())
}

#[test]
fn theorems_are_ordered_likewise() {
    let first = |name| {
        let theorems = goedel::proof::theorems();
        theorems.into_iter().find(|theorem| theorem.name() == name).unwrap().module()
    };
    assert_eq!([first("old_lemma"), first("new_lemma")], ["spellings::library", "spellings::user"]);
}

#[test]
fn goedel_is_such_a_library() {
    use hf_core::registry::{Standing, standing};
    assert_eq!(standing("goedel::sets", "Subset"), Standing::Released);
    assert_eq!(standing("goedel::arithmetic", "PrimeP"), Standing::Addition);
    assert_eq!(standing("goedel_user", "Subset"), Standing::User);
}
