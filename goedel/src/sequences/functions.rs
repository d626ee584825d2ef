//! Relations and functions, as Σ formulas.

use crate::sets::*;

nominal_primrec! {
    /// `r` is a set of ordered pairs.
    pub RelationP r = All2 z r (Ex x (Ex y (z EQ HPair x y)));

    /// `r` is a function on ordinals. "Different or else" keeps this Σ, where "if equal" would not.
    pub HFun_Sigma r = All2 z r (All2 w r (Ex x (Ex y (Ex u (Ex v (
        z EQ HPair x y AND w EQ HPair u v AND OrdP x AND OrdP u AND (x NEQ u OR y EQ v)))))));

    /// The domain of `r` includes `d`.
    pub HDomain_Incl r d = All2 x d (Ex y (HPair x y IN r));

    /// `s` is a sequence that reaches at least the index `k`, where it has the entry `y`.
    pub LstSeqP s k y = OrdP k AND HDomain_Incl s (SUCC k) AND HFun_Sigma s AND HPair k y IN s;
}

theorem! {
    /// A function has one value at each argument.
    pub HFun_Sigma_unique: {HFun_Sigma r, HPair x y IN r, HPair x z IN r} |- z EQ y
        by auto(HFun_Sigma, Mem_irrefl);
    /// The members of a function are pairs that begin with an ordinal.
    pub HFun_Sigma_Mem: {HFun_Sigma r, z IN r} |- Ex x (Ex y (z EQ HPair x y AND OrdP x))
        by auto(HFun_Sigma);
    /// A function is a relation.
    pub HFun_Sigma_RelationP: {HFun_Sigma r} |- RelationP r by auto(HFun_Sigma_Mem, RelationP);
    /// Those two properties make a function.
    pub HFun_Sigma_intro: {
        pairs: All2 z r (Ex x (Ex y (z EQ HPair x y AND OrdP x))),
        single: All x (All y (All v (HPair x y IN r AND HPair x v IN r IMP y EQ v))),
    } |- HFun_Sigma r proof {
        unfold HFun_Sigma;
        fix z; assume _; fix w; assume _;
        obtain x y where z EQ HPair x y AND OrdP x by auto(pairs);
        obtain u v where w EQ HPair u v AND OrdP u by auto(pairs);
        witness x, y, u, v;
        by auto(single, OrdP_linear(x ::= x, y ::= u));
    }
    /// The empty function.
    pub HFun_Sigma_Zero: |- HFun_Sigma Zero by auto(HFun_Sigma);
    /// A function extends to a new argument.
    pub HFun_Sigma_Eats: {HFun_Sigma r, OrdP x, All v (Neg (HPair x v IN r))}
        |- HFun_Sigma (Eats r (HPair x y))
        by auto(HFun_Sigma_intro(r ::= Eats r (HPair x y)), HFun_Sigma_unique, HFun_Sigma_Mem);
    /// Part of a function is a function.
    pub HFun_Sigma_Subset: {HFun_Sigma r, q SUBS r} |- HFun_Sigma q by auto(HFun_Sigma, Subset);

    /// Every set has a domain.
    pub domain_exists: |- Ex d (All x (x IN d IFF Ex y (HPair x y IN r))) proof {
        induct r on sets;
        case Zero proof { witness Zero; by auto; }
        case Eats(r, z) proof {
            obtain d where All x (x IN d IFF Ex y (HPair x y IN r)) by taut;
            cases by auto;
            case x y where z EQ HPair x y proof { witness Eats d x; by auto; }
            case All x (All y (Neg (z EQ HPair x y))) proof { witness d; by auto; }
        }
    }

    /// A sequence has one entry at its last index.
    pub LstSeqP_unique: {LstSeqP s k y, LstSeqP s k z} |- z EQ y
        by auto(LstSeqP, HFun_Sigma_unique);
    /// A sequence can be cut short.
    pub LstSeqP_Mem: {LstSeqP s k y, m IN k, HPair m z IN s} |- LstSeqP s m z
        by auto(LstSeqP, HDomain_Incl, OrdP_Mem, OrdP_trans);
}
