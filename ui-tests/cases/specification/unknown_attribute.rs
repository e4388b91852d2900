// A misspelt attribute would silently do nothing.

indexed::indexed! {
    // twin: #[unbounded]
    #[unbonded]
    pub fn step() -> bool {
        true
    }
}

fn main() {}
