// A constant-time function cannot loop.

kt_macros::indexed! {
    pub fn step(again: bool) -> bool {
        // twin: return again;
        loop { return again; }
    }
}

fn main() {}
