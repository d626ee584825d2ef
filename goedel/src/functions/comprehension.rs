//! The function behind the sets of one shape: `{x ∈ t | A}` or `{u | x ∈ t}`.
//!
//! They exist by the schemes of separation and replacement. The formula says what the members are
//! with bounded quantifiers, so that the graph is Σ if the body allows.

use std::sync::Arc;

use hf_core::pseudo::{Abstraction, Comprehension, Notation};
use hf_core::support::Once;
use hf_core::{Fm, Function, Name, PseudoTm, Result, Thm, Tm};

use super::{Case, Defined, Outcome, Scheme, Signature, plain};
use crate::opaque::Opaque;
use crate::sets::{Mem_ext, Replacement, Separation};

/// The one function for this shape.
pub fn of_shape(shape: Abstraction) -> Result<Function> {
    // The cell keeps two threads from each defining one.
    let cell = memoised!(fn(Abstraction) -> Arc<Once<Function>>, shape, Ok(Arc::default()))?;
    let function = cell.get("a set", || {
        let name = format!("{:?}{{{:016x}}}", shape.kind(), shape.fingerprint());
        let signature = Signature::new(name.leak(), &shape.params(), None)?;
        let scheme = Box::new(Collected::new(&signature, shape)?);
        Defined::register(signature, scheme, Notation::Set(shape), None, None)
    });
    function.copied()
}

struct Collected {
    bound: Name,
    z: Name,
    /// The member, and for an image its value.
    x: Name,
    y: Name,
    /// A, or else `y EQ u`.
    body: Fm,
    /// u, for an image.
    value: Option<PseudoTm>,
}

/// The body, or a predicate for it.
type Body<'a> = &'a dyn Fn(Tm, Tm) -> Fm;

impl Collected {
    fn new(signature: &Signature, shape: Abstraction) -> Result<Self> {
        let args = Vec::from_iter(signature.params.iter().map(|&x| x.into()));
        let x = Name::fresh_for(&signature.names());
        let y = Name::fresh_for(&(x, signature.names()));
        let is_image = shape.kind() == Comprehension::Image;
        let value = is_image.then(|| shape.value(&args, x.into())).transpose()?;
        let body = value.map_or_else(|| shape.property(&args, x.into()), |u| try_fm!(y EQ u))?;
        Ok(Self { bound: signature.params[0], z: signature.z, x, y, body, value })
    }

    /// That `z` is the set, with bounded quantifiers.
    fn bounded(&self, body: Body<'_>, z: Tm) -> Fm {
        let t = self.bound;
        match self.value {
            Some(_) => fm!(All2 x t (Ex2 y z (body x y)) AND All2 y z (Ex2 x t (body x y))),
            None => fm!(All2 x z (x IN t AND body x 0) AND All2 x t (body x 0 IMP x IN z)),
        }
    }

    /// The same, by its members.
    fn members(&self, body: Body<'_>, z: Tm) -> Fm {
        let t = self.bound;
        match self.value {
            Some(_) => fm!(All y (y IN z IFF Ex2 x t (body x y))),
            None => fm!(All x (x IN z IFF x IN t AND body x 0)),
        }
    }

    fn written(&self, x: Tm, y: Tm) -> Fm {
        self.body.subst_all(&[(self.x, x), (self.y, y)])
    }

    /// That an image's relation is total, and that it is single-valued.
    fn functional(&self, body: Body<'_>) -> [Fm; 2] {
        [
            fm!(All x (Ex y (body x y))),
            fm!(All x (All y (All w (body x y IMP body x w IMP w EQ y)))),
        ]
    }

    /// What `prove` gives for a predicate in place of the body, with the body written out. It is
    /// given the facts of [`functional`](Self::functional), for an image.
    fn scheme(&self, prove: impl FnOnce(Body<'_>, &[Thm]) -> Result<Thm>) -> Result<Thm> {
        let opaque = Opaque::of(self.body, self.x, self.y)?;
        let (folded, mut facts) = (|x, y| opaque.at(x, y), Vec::new());
        if let Some(u) = self.value {
            let [total, single] = self.functional(&|x, y| self.written(x, y));
            let at = |t: Tm| u.subst_all(&[(self.x, t.into())]);
            let proved = [
                proof!(|- total proof { fix x; witness at x; by plain; })?,
                proof!(|- single by plain)?,
            ];
            for (th, goal) in proved.iter().zip(self.functional(&folded)) {
                facts.push(th.convert(goal)?);
            }
        }
        opaque.unfold(&prove(&folded, &facts)?)
    }
}

impl Scheme for Collected {
    fn formula(&self) -> Fm {
        self.bounded(&|x, y| self.written(x, y), self.z.into())
    }

    fn exists(&self, _: &Defined) -> Result<Thm> {
        self.scheme(|body, facts| {
            let some = match facts {
                [_, single] => Replacement(body, self.bound.into())?.cut(single)?,
                _ => Separation(|x| body(x, Tm::ZERO), self.bound.into())?,
            };
            let (members, bounded) = (|z| self.members(body, z), |z| self.bounded(body, z));
            proof! {
                |- Ex z (bounded z) proof {
                    obtain z where members z by taut(some);
                    witness z;
                    by auto(facts);
                }
            }
        })
    }

    fn determined(&self, function: &Defined) -> Result<Thm> {
        let Signature { z, w, .. } = function.signature;
        self.scheme(|body, facts| {
            let bounded = |z| self.bounded(body, z);
            proof!(|- bounded z IMP bounded w IMP w EQ z by auto(facts, Mem_ext(x ::= w, y ::= z)))
        })
    }

    fn cases(&self, function: &Defined) -> Result<Vec<Case>> {
        Ok(vec![Case::only(&function.signature, Outcome::Such(self.formula()))])
    }

    fn introduction(&self, _: &Defined, _: usize) -> Result<Thm> {
        Ok(Thm::assume(self.formula()))
    }

    fn properties(&self, function: &Defined) -> Result<Vec<Thm>> {
        let Self { bound, z, x, .. } = *self;
        let implication = self.scheme(|body, facts| {
            let (bounded, members) = (self.bounded(body, z.into()), self.members(body, z.into()));
            proof!(|- bounded IMP members by auto(facts))
        })?;
        let members = implication.mp(&function.equivalence()?.backward.undischarge()?)?;
        let Some(u) = self.value else { return Ok(vec![members]) };
        // No search would make up the term u.
        let of_value = members.all_elim(self.y)?.subst_pseudo(&[(self.y, u)])?;
        let has_value = proof!({{of_value.concl()}} |- x IN bound IMP u IN z by plain)?;
        Ok(vec![members, has_value.cut(&of_value)?.all_intro(x)?])
    }
}
