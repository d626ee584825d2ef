use goedel::prelude::*;

function! {
    F x = x + x;
}

fn main() {
    let _ = tm!(SUCC (F 1));
}
