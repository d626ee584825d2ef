use goedel::prelude::*;

function! {
    F n {
        F_Zero: F Zero = 1;
        F_SUCC: F (SUCC (SUCC n)) = F n;
    }
}

fn main() {
    let _ = fm!(F Zero EQ Zero);
}
