use goedel::prelude::*;

theorem! {
    turns: |- x EQ x proof {
        calc x <= x by auto;
            _ >= x by auto;
    }

    jumps: |- x EQ x proof {
        calc x = x by auto;
            _ + 0 = x by auto;
    }
}

fn main() {}
