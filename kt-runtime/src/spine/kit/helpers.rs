//! Small functions that specifications call.

use crate::raw::Policy;

/// In a concatenation, a root that is this much heavier than its sibling and than the other operand stays on top.
#[inline]
pub fn outweighs(heavy: usize, sibling: usize, other: usize) -> bool {
    heavy / 4 > sibling.max(other)
}

/// Marks a repair case, for the tests. Not a method, so that no inherent one can take its place.
#[inline]
pub fn reached<M: Policy>(_case: &'static str) {
    #[cfg(feature = "test-hooks")]
    M::reached(_case);
}

/// Whether `index` lies beyond the next `weight` elements. If so, they are taken off it.
#[inline]
pub fn passes(index: &mut usize, weight: usize) -> bool {
    let is_beyond: bool = *index >= weight;
    if is_beyond {
        *index -= weight;
    }
    is_beyond
}
