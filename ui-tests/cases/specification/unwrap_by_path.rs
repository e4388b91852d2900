// Nor can one that is called by its path.

indexed::indexed! {
    pub fn step(count: Option<u8>) -> u8 {
        // twin: match count { Some(count) => count, None => 0 }
        Option::unwrap(count)
    }
}

fn main() {}
