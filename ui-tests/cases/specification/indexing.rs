// Indexing can panic.

indexed::indexed! {
    pub fn step(a: [u8; 2], n: usize) -> u8 {
        // twin: { let [first, _] = a; first }
        a[n]
    }
}

fn main() {}
