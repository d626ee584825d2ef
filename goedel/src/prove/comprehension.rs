//! Showing that a set exists, by separating it from a larger one.

use hf_core::proof::{Proof, Theorem};
use hf_core::{Definition, Fm, Name, Nominal, Result, Tm};

use crate::sets::{BigUnionP, BigUnionP_exists, PowP, PowP_exists, Separation, Subset};

/// Where the members are looked for, in terms of the goal's variables.
#[derive(Clone, Copy)]
pub enum Bound {
    /// Among their members.
    Members,
    /// Among them, their members, and the members of those.
    Descendants,
    /// Among the sets of their members.
    Subsets,
    /// Among the sets of those, where the ordered pairs are.
    Families,
}

impl Bound {
    pub const ALL: [Self; 4] = [Self::Members, Self::Descendants, Self::Subsets, Self::Families];
}

/// u and A, if the goal is `Ex z (All u (u IN z IFF A))` and A does not mention z. It may go on to
/// say more of z, such as that it is unique.
pub fn property(goal: Fm) -> Option<(Name, Fm)> {
    let z = Name::fresh_for(&goal);
    let u = Name::fresh_for(&(goal, z));
    let body = goal.as_ex()?.at(z);
    let (member, a) = body.as_and().map_or(body, |(first, _)| first).as_all()?.at(u).as_iff()?;
    (member == Fm::mem(u.into(), z.into()) && !a.mentions(z)).then_some((u, a))
}

/// Gives the goal, for its witness, the members of `bound` for which A holds of u.
pub fn separate(proof: &mut Proof, (u, a): (Name, Fm), bound: Bound) -> Result<()> {
    let variables = proof.goal().support().into_iter().map(Tm::var).fold(Tm::ZERO, Tm::eats);
    let members = obtain(proof, &BigUnionP_exists, variables)?;
    let larger = match bound {
        Bound::Members => members,
        Bound::Descendants => {
            let below = obtain(proof, &BigUnionP_exists, members)?;
            obtain(proof, &BigUnionP_exists, Tm::ZERO.eats(variables).eats(members).eats(below))?
        }
        Bound::Subsets => obtain(proof, &PowP_exists, members)?,
        Bound::Families => {
            let subsets = obtain(proof, &PowP_exists, members)?;
            obtain(proof, &PowP_exists, subsets)?
        }
    };
    let z = proof.variable("z")?;
    proof.obtain(None, &[z], &Separation(|t| a.subst(u, t), larger)?)?;
    proof.witness(z.into())
}

/// The predicates in the facts that [`separate`] adds.
pub fn definitions() -> Result<[Definition; 3]> {
    Ok([BigUnionP.definition()?, PowP.definition()?, Subset.definition()?])
}

/// A new variable for the set that `existence` makes from `argument`.
fn obtain(proof: &mut Proof, existence: &Theorem, argument: Tm) -> Result<Tm> {
    let th = existence.thm()?;
    let map: Vec<_> = th.concl().support().into_iter().map(|x| (x, argument)).collect();
    let w = proof.variable("w")?;
    proof.obtain(None, &[w], &th.subst(&map))?;
    Ok(w.into())
}
