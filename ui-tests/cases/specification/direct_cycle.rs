// A constant-time function cannot call itself.

kt_macros::indexed! {
    pub fn step(again: bool) -> bool {
        // twin: if again { false } else { true }
        if again { step(false) } else { true }
    }
}

fn main() {}
