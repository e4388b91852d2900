//! The root of the crate that `benches/released` builds around an earlier commit.

pub use kt_cadeque::*;

pub mod saved;
