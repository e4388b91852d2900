// Nor can they call a function that has.

indexed::indexed! {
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
