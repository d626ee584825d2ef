use goedel::prelude::*;

function! {
    F n {
        F_Zero: F Zero = 1;
        F_SUCC: F (SUCC n) = F n + 2;
        F_again: F 0 = 2;
    }
}

fn main() {
    let _ = fm!(F Zero EQ Zero);
}
