// The operations whose constant time is promised cannot opt out.

indexed::indexed! {
    // twin: #[hot]
    #[unbounded]
    pub fn pop_chunk() -> bool {
        true
    }
}

fn main() {}
