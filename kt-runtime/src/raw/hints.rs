//! Hints for the optimiser, which the oldest Rust that we support does not have.

/// Marks the path that calls it as unlikely.
#[cold]
#[inline]
pub fn cold_path() {}

/// A choice that no branch predictor could guess. The optimiser would make a branch of an `if`, or of a mask.
#[inline(always)]
pub fn select(condition: bool, if_true: usize, if_false: usize) -> usize {
    [if_false, if_true][usize::from(condition)]
}
