//! The variables of an image: one for the context, and one for the code of each free variable.
//!
//! They must never be confused. The context is `_`. D1 meets a user's names, and moves any that
//! look like the context out of its way. D3 makes up its own, and takes them from [`unreserved`].

use std::ops::Range;

use hf_core::{Fm, Name, Result, Thm, Tm};
use once_cell::sync::Lazy;

use crate::coded_syntax::de_bruijn::{DbFormP, FreshP, FreshP_TermP, FreshP_exists};

/// The spelling of the context. It is the last name of one character, so seldom in the way.
const CONTEXT: &str = "_";

/// The numbers of the names that are left to contexts: from `_` to `_'`, in whole pairs.
///
/// D3 takes names in pairs, and needs [`code_name`] to leave the second of each as it is. Skipping
/// whole pairs keeps that one's number odd, while `_''` and the longer names like it have even
/// numbers, each being the last of its length.
static RESERVED: Lazy<Range<u64>> = Lazy::new(|| {
    let number = |spelling: &str| {
        Name::new(spelling).ok().and_then(Name::number).expect("a short name has a number")
    };
    number(CONTEXT)..(number(&format!("{CONTEXT}'")) + 1).next_multiple_of(2)
});

/// The variable g, for the context.
pub fn context_name() -> Name {
    Name::nth(RESERVED.start)
}

/// A variable h for a second context, which no [`unreserved`] name is.
pub fn second_context_name() -> Name {
    Name::nth(RESERVED.start + 1)
}

/// The name at this place, among those that are not left to contexts.
pub fn unreserved(place: u64) -> Name {
    let Range { start, end } = *RESERVED;
    Name::nth(if place < start { place } else { end + (place - start) })
}

/// The inverse of [`unreserved`].
pub fn place_of(x: Name) -> Option<u64> {
    let (Range { start, end }, number) = (RESERVED.clone(), x.number()?);
    if number < start { Some(number) } else { Some(start + number.checked_sub(end)?) }
}

/// The variable that stands for the code of `x`. It is `x` itself, except that `_`, `_'` and so on
/// each gain a prime, which leaves `_` to the context.
pub fn code_name(x: Name) -> Name {
    match x.as_str().trim_end_matches('\'') {
        CONTEXT => Name::new(&format!("{x}'")).unwrap_or(x),
        _ => x,
    }
}

/// The assumption `DbFormP Zero g`, that the context is a formula.
pub fn context() -> Result<Thm> {
    memoised!(fn() -> Thm, (), Ok(Thm::assume(try_fm!(DbFormP Zero {context_name()})?)))
}

/// `H ⊢ A`, from `H ∪ {FreshP v others, TermP v} ⊢ A`, where `v` is free in neither H nor A.
pub fn choose_fresh(th: &Thm, v: Name, others: Tm) -> Result<Thm> {
    let fresh = try_fm!(FreshP v others)?;
    // H ∪ {FreshP v others} ⊢ A
    let th = th.cut(&FreshP_TermP.apply(&[&Thm::assume(fresh)])?)?;
    // ⊢ Ex v (FreshP v others)
    let some = FreshP_exists.prove(Fm::ex(v, fresh), &[])?;
    Ok(th.discharge(fresh).exists(v)?.mp(&some)?)
}
