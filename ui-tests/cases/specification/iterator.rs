// An iterator is a loop by another name.

indexed::indexed! {
    pub fn step(n: usize) -> bool {
        // twin: n < 9
        (0..n).all(|i| i < 9)
    }
}

fn main() {}
