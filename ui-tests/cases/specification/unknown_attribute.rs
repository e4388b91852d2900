// A misspelt attribute would silently do nothing.

kt_macros::indexed! {
    // twin: #[unbounded]
    #[unbonded]
    pub fn step() -> bool {
        true
    }
}

fn main() {}
