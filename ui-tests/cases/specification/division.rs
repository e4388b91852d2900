// Division can panic.

indexed::indexed! {
    pub fn step(n: usize) -> usize {
        // twin: n
        1 / n
    }
}

fn main() {}
