//! Keeping a spine shallow, and a pool's reserve full.

use crate::raw::{Chunk, Fallible, Policy, Side, Source, Spine, SpinePtr};

/// A cut leaves a nesting of two for each doubling of the number of chunks, and this much more.
const SPARE_NESTING: u32 = 10;
/// Concatenation can repeat one deep part in countless places. A cut lifts only so many, to stay O(depth).
const MOST_RECUTS: usize = 16;

/// Pushes `chunk`, unless that would leave a pool without its reserve. If it fails, nothing has changed.
pub fn grow_spine<'t, S: Spine<M>, M: Policy>(
    spine: &mut SpinePtr<'t, S, M>,
    side: Side,
    chunk: Chunk<'t, M>,
) -> Fallible<()> {
    if !M::Source::HAS_RESERVE {
        return spine.push(side, chunk);
    }
    let mut grown: SpinePtr<'t, S, M> = spine.clone();
    grown.push(side, chunk)?;
    M::Source::restore_reserve()?;
    *spine = grown;
    Ok(())
}

/// Whether no part is nested further than ordinary editing takes it.
#[inline]
pub fn is_balanced<S, M: Policy>(spine: &SpinePtr<'_, S, M>, chunk_limit: usize) -> bool {
    let nesting: u32 = spine.nesting().into();
    nesting <= SPARE_NESTING
        || nesting <= 2 * (spine.weight() | 1).ilog2().saturating_sub(chunk_limit.ilog2()) + SPARE_NESTING
}

/// Lifts the parts that are nested too far, by cutting through each and joining again. Without the memory for that, they
/// stay.
#[inline(never)]
pub fn rebalance<S: Spine<M>, M: Policy>(spine: &mut SpinePtr<'_, S, M>, chunk_limit: usize) {
    for _ in 0..MOST_RECUTS {
        if is_balanced(spine, chunk_limit) {
            return;
        }
        let Ok(Some(lifted)) = spine.lifted() else { return };
        let Ok(()) = M::Source::restore_reserve() else { return };
        *spine = lifted;
    }
}
