//! Proving a scheme for any formula, with a predicate in its place.

use hf_core::{Definition, Fm, Name, Nominal, Result, Thm, Tm};

/// A formula with two places, folded so that the search does not look inside it.
pub struct Opaque {
    predicate: Definition,
    places: [Name; 2],
}

impl Opaque {
    pub fn new(r: impl Fn(Tm, Tm) -> Fm) -> Result<Self> {
        let others = r(Tm::ZERO, Tm::ZERO);
        let x = Name::fresh_for(&others);
        let places = [x, Name::fresh_for(&(x, others))];
        let params: Vec<Name> = places.into_iter().chain(others.support()).collect();
        let predicate = Definition::new("Scheme", &params, r(places[0].into(), places[1].into()))?;
        Ok(Self { predicate, places })
    }

    /// The same for `a`, whose places are these variables.
    pub fn of(a: Fm, x: Name, y: Name) -> Result<Self> {
        Self::new(|t, u| a.subst_all(&[(x, t), (y, u)]))
    }

    pub fn at(&self, x: Tm, y: Tm) -> Fm {
        self.predicate.head().subst_all(&[(self.places[0], x), (self.places[1], y)])
    }

    /// The formula, if its second place is idle.
    pub fn of_one(&self, x: Tm) -> Fm {
        self.at(x, Tm::ZERO)
    }

    /// `th`, with the formula written out in its conclusion.
    pub fn unfold(&self, th: &Thm) -> Result<Thm> {
        Ok(th.convert(th.concl().unfold_only(&[self.predicate]))?)
    }
}
