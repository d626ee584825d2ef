use goedel::prelude::*;

function! {
    F n {
        F_SUCC: F (SUCC n) = F n + 2;
    }
}

fn main() {
    let _ = fm!(F Zero EQ Zero);
}
