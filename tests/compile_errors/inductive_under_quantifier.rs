use goedel::prelude::*;

inductive! {
    P x {
        P_all: {All y (P y)} |- P x;
    }
}

fn main() {
    let _ = fm!(P Zero);
}
