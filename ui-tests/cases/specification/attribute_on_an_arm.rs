// `cfg` would give Rust and Rocq different programs.

indexed::indexed! {
    pub fn step(again: bool) -> bool {
        // twin: again
        { #[cfg(any())] return false; again }
    }
}

fn main() {}
