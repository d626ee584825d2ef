use goedel::prelude::*;

fn main() {
    let a = fm!(0 IN 1);
    let _ = modal!([]{a});
}
