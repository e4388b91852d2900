// `cfg` would give Rust and Rocq different programs.

kt_macros::indexed! {
    pub fn step(again: bool) -> bool {
        // twin: again
        { #[cfg(any())] return false; again }
    }
}

fn main() {}
