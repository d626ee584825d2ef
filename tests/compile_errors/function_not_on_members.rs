use goedel::prelude::*;

function! {
    F x {
        F_eq: F x = [<y, F x> | y IN x];
    }
}

fn main() {
    let _ = fm!(F Zero EQ Zero);
}
