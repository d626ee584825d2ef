use goedel::prelude::*;

fn main() {
    names!(x);
    let _ = tm!(x + 1);
}
