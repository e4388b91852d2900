// A constant-time function cannot loop.

kt_macros::indexed! {
    pub fn step(mut count: u8) -> u8 {
        // twin: if count > 0 { count -= 1; }
        while count > 0 { count -= 1; }
        count
    }
}

fn main() {}
