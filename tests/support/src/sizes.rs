//! How long the long tests are.

use std::env;

/// Whether the tests have their full size. Only then must a search reach all that it looks for.
pub const IS_FULL: bool = !cfg!(miri);

/// Miri is about a thousand times slower, so it gets a smaller size.
pub fn sized(size: usize) -> usize {
    if IS_FULL { size } else { (size / 1000).max(size.isqrt() / 2).max(size.min(2)) }
}

/// The sanitizers run a part of each scenario.
pub fn scaled(operations: usize) -> usize {
    sized(operations) * env::var("KT_SCENARIO_PERCENT").map_or(100, |percent| percent.parse().unwrap()) / 100
}
