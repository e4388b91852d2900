// A panic cannot stand in for a type.

kt_macros::indexed! {
    pub fn step(count: Option<u8>) -> u8 {
        // twin: count.unwrap_or(0)
        count.unwrap()
    }
}

fn main() {}
