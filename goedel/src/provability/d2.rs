//! D2: modus ponens, inside `PfP`.

use super::definition::{ModPonP, PfP, PfP_ModPon};
use crate::coded_syntax::predicates::Q_Imp;

theorem! {
    /// D2: provability is closed under modus ponens.
    pub PfP_implies_ModPon_PfP: {PfP (Q_Imp x y), PfP x} |- PfP y
        by auto(PfP_ModPon(x ::= x, y ::= Q_Imp x y, z ::= y), ModPonP);
}
