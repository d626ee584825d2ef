//! A coded proof, line by line through the kernel.

use hf_core::model::Set;
use hf_core::{Axiom, Error, Name, Result, Thm};

use super::values::Decoder;
use crate::shadow::{Instance, Reason};

/// The last line of a proof that has these reasons, and perhaps an extra axiom with the code `e`.
pub fn theorem(e: Option<Set>, reasons: &[Reason]) -> Result<Thm> {
    let mut decoder = Decoder::default();
    let mut lines: Vec<Thm> = Vec::with_capacity(reasons.len());
    let name = |n: usize| Name::nth(n as u64);
    for &reason in reasons {
        lines.push(match reason {
            Reason::Axiom(instance) => Thm::axiom(axiom(&mut decoder, instance)?)?,
            Reason::Extra => Thm::assume(decoder.formula(e.unwrap_or_default())?),
            Reason::ModPon(major, minor) => lines[major].mp(&lines[minor])?,
            Reason::Exists(p, Some(v)) => lines[p].exists(name(v))?,
            Reason::Exists(p, None) => lines[p].exists(Name::fresh_for(&lines[p].concl()))?,
            Reason::Subst(p, v, t) => lines[p].subst(&[(name(v), decoder.term(t)?)]),
        });
    }
    lines.pop().ok_or_else(|| Error::Refused("a coded proof has at least one line".into()))
}

fn axiom(decoder: &mut Decoder, instance: Instance) -> Result<Axiom> {
    let mut fm = |code| decoder.formula(code);
    Ok(match instance {
        Instance::Ident(a) => Axiom::Ident(fm(a)?),
        Instance::DisjI1(a, b) => Axiom::DisjI1(fm(a)?, fm(b)?),
        Instance::DisjCont(a) => Axiom::DisjCont(fm(a)?),
        Instance::DisjAssoc(a, b, c) => Axiom::DisjAssoc(fm(a)?, fm(b)?, fm(c)?),
        Instance::DisjConj(a, b, c) => Axiom::DisjConj(fm(a)?, fm(b)?, fm(c)?),
        Instance::Refl => Axiom::Refl,
        Instance::EqCong => Axiom::EqCong,
        Instance::MemCong => Axiom::MemCong,
        Instance::EatsCong => Axiom::EatsCong,
        Instance::Hf1 => Axiom::Hf1,
        Instance::Hf2 => Axiom::Hf2,
        Instance::Special(ex, t) => Axiom::Special(fm(ex)?, decoder.term(t)?),
        Instance::Induction(all) => {
            let all = fm(all)?;
            let body = all.as_all().expect("the shadow found a universal formula");
            let i = Name::fresh_for(&all);
            Axiom::Induction(body.at(i), i, Name::fresh_for(&(all, i)))
        }
    })
}
