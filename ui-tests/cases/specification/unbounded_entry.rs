// The operations whose constant time is promised cannot opt out.

kt_macros::indexed! {
    // twin: #[hot]
    #[unbounded]
    pub fn pop_chunk() -> bool {
        true
    }
}

fn main() {}
