//! Small steps: edits that touch a few elements near an end, in place. They need that end to be the value's own.

use core::ops::Range;

use super::balance::is_balanced;
use super::chunking::{Chunking, short_len};
use super::own_end::OwnEnd;
use super::room::{OnFailure, make_room};
use crate::raw::target::HAS_SHORTCUTS;
use crate::raw::{Brand, Chunk, Form, Handle, Long, Policy, Side, Sole, Spine, Unique};

/// A small step reaches at most so far from its end.
pub const NEAR: usize = if HAS_SHORTCUTS { 8 } else { 0 };

/// The side that `range` is near to in a value of `len`, and how many elements lie between the two.
#[inline]
pub fn near_side(len: usize, range: &Range<usize>) -> Option<(Side, usize)> {
    let behind: usize = len - range.end;
    let (side, outer): (Side, usize) =
        if range.start < behind { (Side::Front, range.start) } else { (Side::Back, behind) };
    (NEAR > 0 && outer + range.len() <= NEAR).then_some((side, outer))
}

/// Whether `count` elements may simply leave an end. If not, a cut makes the rest short, or lifts what lies deep.
#[inline]
pub fn may_lose<S, M: Policy>(value: &Handle<'_, S, M>, count: usize, limit: usize) -> bool {
    let Form::Long(long) = value.form() else { return true };
    long.len() - count > short_len(limit) && is_balanced(long.spine(), limit)
}

/// The end that has `range` and can lose it, with the answer of [`near_side`].
#[inline(always)]
pub fn end_without<'a, 't, S, M: Policy>(
    value: &'a mut Handle<'t, S, M>,
    range: &Range<usize>,
    chunking: Chunking<'t, M>,
) -> Option<(OwnEnd<'a, 't, M>, Side, usize)> {
    let (side, outer) = near_side(value.len(), range).filter(|_| may_lose(value, range.len(), chunking.limit))?;
    let end: OwnEnd<'a, 't, M> = OwnEnd::of(value, side, chunking.element)?;
    (outer + range.len() < end.chunk.len()).then_some((end, side, outer))
}

/// Whether the end at `side` has the `reach` outermost elements and room for `extra`, which it makes if need be.
#[inline]
pub fn has_room<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    reach: usize,
    extra: usize,
    chunking: Chunking<'t, M>,
) -> bool {
    let measure = |value: &mut Handle<'t, S, M>| {
        let end: OwnEnd<'_, 't, M> =
            OwnEnd::of(value, side, chunking.element).filter(|end| end.chunk.len() >= reach)?;
        Some(end.chunk.room(side) >= extra)
    };
    measure(value).is_some_and(|has_room| {
        has_room
            || (extra <= chunking.floor
                && chunking.kept > 0
                && make_room(value, side, extra, OnFailure::Keep, chunking).is_ok()
                && measure(value) == Some(true))
    })
}

/// Has the `outer` elements at `side` change places with the `inner` ones next to them.
#[inline]
pub fn exchange<'t, T, M: Policy>(
    brand: Brand<'t, T, M>,
    end: &mut Unique<'_, 't, M>,
    side: Side,
    [outer, inner]: [usize; 2],
) {
    if outer > 0 && inner > 0 {
        let all: &mut [T] = brand.elements_mut(end.reborrow());
        let both: Range<usize> = side.outermost(outer + inner, all.len());
        all[both].rotate_left(side.facing(outer, inner).0);
    }
}

/// If the end at `side` has no more than the `reach` of a small step, merges the spine's next chunk into it. That is far
/// cheaper than a cut. It does nothing if either chunk is shared, or if memory runs out.
#[inline]
pub fn widen_end<S: Spine<M>, M: Policy>(long: &mut Long<'_, S, M>, side: Side, reach: usize, limit: usize) {
    if (long.ends[side].len()..=NEAR).contains(&reach) && NEAR > 0 {
        merge_next(long, side, limit);
    }
}

#[inline(never)]
fn merge_next<'t, S: Spine<M>, M: Policy>(long: &mut Long<'t, S, M>, side: Side, limit: usize) -> Option<()> {
    let mut end: Sole<'_, 't, M> = long.ends[side].sole()?;
    let next: &Chunk<'t, M> = long.spine.find_unshared(side.next(&mut (0..long.spine.weight()))?)?;
    let len: usize = end.len() + next.len();
    if len > limit || !next.is_held_by(1) || !next.has_type_of(&end) {
        return None;
    }
    let mut both: Chunk<'t, M> = Chunk::empty_like(&end, side.room(len)).ok()?;
    let mut next: Chunk<'t, M> = long.spine.pop(side).ok()??;
    let (mut target, mut next) = both.sole().zip(next.sole()).expect("nothing else holds them");
    target.absorb(side, &mut next);
    target.absorb(side, &mut end);
    long.ends[side] = both.into();
    Some(())
}
