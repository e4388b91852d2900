// A panic cannot stand in for a type.

indexed::indexed! {
    pub fn step(count: Option<u8>) -> u8 {
        // twin: match count { Some(count) => count, None => 0 }
        count.unwrap()
    }
}

fn main() {}
