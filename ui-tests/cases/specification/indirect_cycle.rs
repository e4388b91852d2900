// Constant-time functions cannot call each other in a circle.

kt_macros::indexed! {
    pub fn first(count: u8) -> u8 {
        second(count)
    }

    fn second(count: u8) -> u8 {
        third(count)
    }

    fn third(count: u8) -> u8 {
        // twin: if count > 0 { count - 1 } else { 0 }
        if count > 0 { first(count - 1) } else { 0 }
    }
}

fn main() {}
