//! An export is refused where `mm0-c` would run out of room.

use goedel::prelude::*;
use hf_mm0::Export;

use crate::checker::Checker;
use crate::ident;

/// The longest name that is kept whole.
const LETTERS: usize = 60;

/// A name of this length that begins as few others do.
fn long_name(n: usize, length: usize) -> String {
    let digits = [n % 26, n / 26 % 26, n / 676].map(|digit| char::from(b'a' + digit as u8));
    format!("{:z<length$}", String::from_iter(digits))
}

/// Theorems with a variable each.
fn with_long_variables(count: usize) -> Vec<Thm> {
    let variable = |n| Name::new(&long_name(n, LETTERS)).unwrap();
    (0..count).map(|n| ident(fm!({variable(n)} IN Zero))).collect()
}

/// `P x … x OR P x … x`, where P has this many arguments.
fn repeated(arity: u64) -> Result<Fm> {
    let parameters = Vec::from_iter((0..arity).map(Name::nth));
    let atom =
        Definition::new("Wide", &parameters, Fm::fls())?.apply(&vec![Tm::ZERO; arity as _])?;
    Ok(atom.or(atom))
}

pub fn what_is_just_within_the_limits_is_accepted(checker: Checker) -> Result<()> {
    names!(x, y);
    let nested = |depth| (0..depth).fold(fm!(x IN y), |a, _| Fm::ex(x, a));
    let leftward = (0..250).fold(fm!(x IN y), |a, _| fm!(a OR x EQ y));
    let wide = (0..15_000).fold(fm!(x IN y), |a, _| fm!(x EQ y OR a));
    let generalised = ident(fm!(x IN x)).discharge(nested(53)).exists(y)?;
    let formulas = [nested(55), leftward, wide, fm!(x IN 20000), repeated(120)?];
    checker.accepts_all(formulas.map(ident).into_iter().chain([generalised]));
    checker.accepts_all(with_long_variables(540));
    Ok(())
}

pub fn a_broken_limit_is_named(_: Checker) -> Result<()> {
    names!(x, y);
    let nested = (0..56).fold(fm!(x IN y), |a, _| Fm::ex(x, a));
    let leftward = (0..300).fold(fm!(x IN y), |a, _| fm!(a OR x EQ y));
    let wide = (0..70_000).fold(fm!(x IN y), |a, _| fm!(x EQ y OR a));
    let numeral = fm!(x IN {Tm::ordinal(70_000)});
    for (theorems, limit) in [
        (vec![ident(nested)], "55 bound"),
        (vec![ident(leftward)], "256 parts"),
        (vec![ident(wide)], "65,536"),
        (vec![ident(repeated(130)?)], "repeats a part"),
        (vec![ident(numeral)], "32,000 characters"),
        (with_long_variables(600), "32,000 characters"),
    ] {
        let named = Vec::from_iter(theorems.into_iter().map(|th| ("large", th)));
        let message = Export::new(&named).err().expect(limit).to_string();
        assert!(message.contains(limit), "{message}");
        assert!(message.contains("`large`"), "{message}");
    }
    Ok(())
}

/// The last name of an export is made as long as it may be. With one more letter, `mm0-c` has no
/// room either.
pub fn the_tables_of_names_are_full_at_the_limit(checker: Checker) -> Result<()> {
    let with_variable = |name: &str| {
        let variable = Name::new(name).unwrap();
        ("theorem".to_owned(), ident(fm!(Ex y (variable IN y))))
    };
    fill(checker, 560, with_variable);
    fill(checker, 9_200, |name| (name.to_owned(), ident(Fm::fls())));
    Ok(())
}

/// Fills a table with fewer than `count` names, of which each has a theorem.
fn fill(checker: Checker, count: usize, theorem: impl Fn(&str) -> (String, Thm)) {
    fn borrowed(theorems: &[(String, Thm)]) -> Vec<(&str, Thm)> {
        theorems.iter().map(|(name, th)| (name.as_str(), th.clone())).collect()
    }
    let fits = |theorems: &[(String, Thm)]| Export::new(&borrowed(theorems)).is_ok();
    let mut theorems = Vec::from_iter((0..count).map(|n| theorem(&long_name(n, LETTERS))));
    let counts = Vec::from_iter(count * 19 / 20..=count);
    let whole = counts[counts.partition_point(|&n| fits(&theorems[..n]))] - 1;
    theorems.truncate(whole);

    let with_last = |length| [&theorems[..], &[theorem(&long_name(whole, length))]].concat();
    let lengths = Vec::from_iter(4..=LETTERS);
    let longest = lengths[lengths.partition_point(|&length| fits(&with_last(length))) - 1];
    let (last, files) =
        (long_name(whole, longest), checker.accepts(&borrowed(&with_last(longest))));
    let complaint = files.refusal(&last, &format!("{last}z"));
    assert!(complaint.contains("trie overflow"), "{complaint:.2000}");
}
