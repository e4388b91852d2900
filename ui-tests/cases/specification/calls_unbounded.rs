// Nor can they call a function that has.

kt_macros::indexed! {
    pub fn join() -> bool {
        search()
    }

    // twin: #[hot]
    #[unbounded]
    fn search() -> bool {
        true
    }
}

fn main() {}
