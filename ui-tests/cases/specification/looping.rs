// A constant-time function cannot loop.

indexed::indexed! {
    pub fn step(again: bool) -> bool {
        // twin: return again;
        loop { return again; }
    }
}

fn main() {}
