use goedel::prelude::*;

theorem! {
    none: |- x EQ x by auto within 0;
    named: |- x EQ x by auto within LOTS;
    matched: {OrdP x} |- OrdP (SUCC x) by rule(OrdP_SUCC) within 10;
}

fn main() {}
