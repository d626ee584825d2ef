use goedel::prelude::*;

function! {
    F x = x + y;
}

fn main() {
    let _ = fm!(F Zero EQ Zero);
}
