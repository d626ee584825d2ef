use goedel::prelude::*;

fn main() {
    let _ = modal!([](p ->) -> q);
    let _ = modal!([]p q);
    let _ = modal!(p IN q);
    let _ = modal!("□p ∧");
}
