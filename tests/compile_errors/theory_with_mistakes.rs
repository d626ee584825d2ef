use goedel::prelude::*;

theory!("theory_with_mistakes.hf");

fn main() {
    let _ = fm!(EmptyP 0);
}
