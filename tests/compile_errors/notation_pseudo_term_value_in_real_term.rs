use goedel::prelude::*;

fn main() {
    let sum = ptm!(1 + 1);
    let _ = tm!(SUCC sum);
}
