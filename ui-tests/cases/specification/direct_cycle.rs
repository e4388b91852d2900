// A constant-time function cannot call itself.

indexed::indexed! {
    pub fn step(again: bool) -> bool {
        // twin: if again { false } else { true }
        if again { step(false) } else { true }
    }
}

fn main() {}
