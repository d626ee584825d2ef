//! The strict twin of each atom and predicate, proved equivalent once, for variables.

use std::sync::Arc;

use hf_core::proof::Theorem;
use hf_core::support::Once;
use hf_core::{Definition, Equivalence, Name, Result, Thm};

use super::Reducer;
use crate::functions::positive::suffixed;
use crate::sets::{Extensionality, Mem_ext, Mem_irrefl, Subset, Zero_or_Mem};

nominal_primrec! {
    /// `z EQ Zero`.
    Zero_strict z = All2 u z (u IN u);
    /// `z EQ x`.
    Eq_strict z x = z SUBS x AND x SUBS z;
    /// `z EQ Eats x y`.
    Eats_strict z x y = All2 u z (u IN x OR Eq_strict u y) AND x SUBS z AND y IN z;
}

theorem! {
    pub(super) Zero_strict_iff: |- z EQ Zero IFF Zero_strict z
        by auto(Zero_strict, Mem_irrefl, Zero_or_Mem(x ::= z));
    pub(super) Eq_strict_iff: |- z EQ x IFF Eq_strict z x
        by auto(Eq_strict, Extensionality(x ::= z, y ::= x));
    pub(super) Eats_strict_iff: |- z EQ Eats x y IFF Eats_strict z x y proof {
        have All u (u EQ y IFF Eq_strict u y) proof { fix u; by rule(Eq_strict_iff); }
        by auto(Eats_strict, Subset, Mem_ext(x ::= z, y ::= Eats x y));
    }
}

/// An equivalence whose strict side stays strict when distinct variables are put for `params`.
#[derive(Clone, Debug)]
pub struct Twin {
    pub params: Vec<Name>,
    pub equivalence: Equivalence,
}

impl Twin {
    /// From `⊢ … IFF P x…`.
    pub fn stated(theorem: &'static Theorem) -> Result<Self> {
        memoised!(fn(&'static str) -> Twin, theorem.name(), {
            let th = theorem.thm()?;
            let equivalence = Equivalence::of_iff(&th)?;
            let args = equivalence.result.as_pred().map_or(&[][..], |(_, args)| args);
            Ok(Self { params: args.iter().filter_map(|t| t.as_var()).collect(), equivalence })
        })
    }

    /// Defines a predicate for the strict side.
    fn folded(spelling: &str, params: &[Name], open: &Equivalence) -> Result<Self> {
        let head = Definition::new(spelling, params, open.result)?.head();
        // ⊢ original IMP head, and the converse.
        let forward = open.forward.imp_trans(&Thm::folding(head)?)?;
        let backward = Thm::unfolding(head)?.imp_trans(&open.backward)?;
        Ok(Self { params: params.to_vec(), equivalence: Equivalence::new(forward, backward) })
    }

    /// For `x IN y`, which is its own twin.
    pub fn membership() -> Result<Self> {
        names!(x, y);
        Ok(Self { params: vec![x, y], equivalence: Equivalence::identity(fm!(x IN y))? })
    }

    /// For `z EQ HPair x y`. One instance of this saves five of the twin for `Eats`.
    pub fn pair() -> Result<&'static Self> {
        static PAIR: Once<Twin> = Once::new();
        PAIR.get("HPair_strict", || {
            names!(z, x, y);
            let open = Reducer::default().equation(z, tm!(HPair x y))?;
            Self::folded("HPair_strict", &[z, x, y], &open)
        })
    }

    /// For `P x…`: the new predicate `P_strict`, or P itself if that is strict.
    pub fn of(p: Definition) -> Result<Self> {
        // The cell keeps two threads from each defining a twin.
        let cell = memoised!(fn(Definition) -> Arc<Once<Twin>>, p, Ok(Arc::default()))?;
        let twin = cell.get(p.spelling(), || {
            let body = Reducer::default().formula(p.body())?;
            if body.is_identity() {
                let equivalence = Equivalence::identity(p.head())?;
                return Ok(Self { params: p.params().to_vec(), equivalence });
            }
            // ⊢ P x… IMP the strict form of its body, and the converse.
            let forward = Thm::unfolding(p.head())?.imp_trans(&body.forward)?;
            let backward = body.backward.imp_trans(&Thm::folding(p.head())?)?;
            Self::folded(&suffixed(p, "strict"), p.params(), &Equivalence::new(forward, backward))
        });
        twin.cloned()
    }
}
