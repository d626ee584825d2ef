use goedel::prelude::*;

fn main() {
    names!(x, y);
    let _ = fm!(x @ y IN y);
}
