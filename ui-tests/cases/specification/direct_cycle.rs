// A constant-time function cannot call itself.

kt_macros::indexed! {
    pub fn step(count: u8) -> u8 {
        // twin: if count > 0 { count - 1 } else { 0 }
        if count > 0 { step(count - 1) } else { 0 }
    }
}

fn main() {}
