//! Steps that touch a few elements near an end, in place. Each gives up, with the contents as they were, unless that
//! end is the value's own and holds the elements. The caller then takes the general way.

use core::mem;
use core::ops::Range;

use super::value::Typed;
use super::writer::Writer;
use crate::chunks::{Chunk, Unique};
use crate::orientation::Orientation;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;
use crate::untyped::OnFailure;
use crate::untyped::{NEAR, OwnEnd, chunk_limit};

impl<T, S: Spine<M>, M: Policy> Typed<T, S, M> {
    /// The side that `range` is near to, and how many elements lie between the two.
    #[inline]
    fn near_side(&self, range: &Range<usize>) -> Option<(Side, usize)> {
        let behind: usize = self.handle.len() - range.end;
        let (side, outer): (Side, usize) =
            if range.start < behind { (Side::Front, range.start) } else { (Side::Back, behind) };
        (NEAR > 0 && outer + range.len() <= NEAR).then_some((side, outer))
    }

    /// Drops the `count` elements at `side`, if the end there has more. Returns whether it did.
    #[inline]
    pub fn discard_in_end(&mut self, side: Side, count: usize) -> bool {
        let from: Side = self.handle.orientation().stored(Side::Front);
        if NEAR == 0 || !self.handle.may_lose(count, const { chunk_limit::<T, M>() }) {
            return false;
        }
        if let Some(mut end) = self.handle.own_end_as(side, Chunk::element) {
            return count < end.chunk.len() && {
                if mem::needs_drop::<T>() {
                    end.chunk.discard(side, count, from)
                } else {
                    _ = end.chunk.give_up(side, count)
                }
                true
            };
        }
        let hides: bool =
            !mem::needs_drop::<T>() && count < self.handle.end(side).len() && self.handle.can_hide(side.room(count));
        if hides {
            self.handle.hide(side.room(count));
        }
        hides
    }
}

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    /// The end that has `range` and can lose it, with the answer of [`near_side`](Self::near_side).
    #[inline]
    fn end_without(&mut self, range: &Range<usize>) -> Option<(OwnEnd<'_, M>, Side, usize)> {
        let (side, outer): (Side, usize) = self.near_side(range)?;
        self.handle.may_lose(range.len(), Self::CHUNKING.limit).then_some(())?;
        let end: OwnEnd<'_, M> = self.handle.own_end(side, Self::ELEMENT)?;
        (outer + range.len() < end.chunk.len()).then_some((end, side, outer))
    }

    /// Whether `range` is near an end that is the value's own, but that is too short to lose it.
    #[inline]
    pub fn has_run_out(&mut self, range: &Range<usize>) -> bool {
        let Some((side, outer)) = self.near_side(range) else { return false };
        self.handle.own_end(side, Self::ELEMENT).is_some_and(|end| end.chunk.len() <= outer + range.len())
    }

    /// Whether the end at `side` has the `reach` outermost elements and room for `extra`, which it makes if need be.
    #[inline]
    fn has_room(&mut self, side: Side, reach: usize, extra: usize) -> bool {
        let measure = |this: &mut Self| {
            let end: OwnEnd<'_, M> = this.handle.own_end(side, Self::ELEMENT).filter(|end| end.chunk.len() >= reach)?;
            Some(end.chunk.room(side) >= extra)
        };
        measure(self).is_some_and(|has_room| {
            has_room
                || (extra <= Self::CHUNKING.floor
                    && Self::CHUNKING.kept > 0
                    && self.handle.make_room(side, extra, OnFailure::Keep, Self::CHUNKING).is_ok()
                    && measure(self) == Some(true))
        })
    }

    /// Gives the element back if it cannot. The caller has checked the length.
    #[inline]
    pub fn insert_in_end(&mut self, position: usize, element: T) -> Option<T> {
        let near: Option<(Side, usize)> = self.near_side(&(position..position));
        let Some((side, outer)) = near.filter(|&(side, outer)| self.has_room(side, outer, 1)) else {
            return Some(element);
        };
        let end: &mut Unique<'_, M> = &mut self.handle.prepared_end(side, Self::ELEMENT).chunk;
        Writer::of(end).push(side, element);
        Writer::<T, M>::of(end).exchange(side, 1, outer);
        None
    }

    #[inline]
    pub fn remove_in_end(&mut self, position: usize) -> Option<T> {
        let (mut end, side, outer) = self.end_without(&(position..position + 1))?;
        Writer::<T, M>::of(&mut end.chunk).exchange(side, outer, 1);
        Some(Writer::of(&mut end.chunk).pop(side))
    }

    /// Takes `range` out, and returns it.
    #[inline]
    pub fn take_in_end(&mut self, range: Range<usize>) -> Option<Self> {
        let (mut end, side, outer) = self.end_without(&range).filter(|_| !range.is_empty())?;
        let fill = |removed: &mut Unique<'_, M>| {
            Writer::<T, M>::of(&mut end.chunk).exchange(side, outer, range.len());
            removed.take(Side::Back, range.len(), &mut end.chunk, side);
        };
        let removed: Chunk<M> = Chunk::build(Self::ELEMENT, [0, range.len()], fill).ok()?;
        drop(end);
        Some(self.version(removed.into()))
    }

    /// Moves the elements of `new` into the place of `range`, and returns what stood there. The caller has checked the
    /// length.
    #[inline]
    pub fn splice_in_end(&mut self, range: Range<usize>, new: &mut Self) -> Option<Self> {
        let count: usize = Some(new.handle.len()).filter(|&count| count <= NEAR && new.handle.is_short())?;
        let mut source: OwnEnd<'_, M> = new.handle.own_end(Side::Front, Self::ELEMENT)?;
        let (side, outer): (Side, usize) = self.near_side(&range)?;
        self.has_room(side, outer + range.len(), count).then_some(())?;
        let removed: Self = if range.is_empty() { Self::EMPTY } else { self.take_in_end(range)? };
        let end: &mut Unique<'_, M> = &mut self.handle.prepared_end(side, Self::ELEMENT).chunk;
        end.take(side, count, &mut source.chunk, side);
        Writer::<T, M>::of(end).exchange(side, count, outer);
        Some(removed)
    }

    /// Moves the `count` elements at `from` to the other side. Returns whether it did.
    #[inline]
    pub fn move_across(&mut self, from: Side, count: usize) -> bool {
        let to: Side = from.opposite();
        // With so few, moving them all is cheaper than a larger chunk.
        let is_worth_it: bool = NEAR > 0 && count <= NEAR && self.handle.len() > Self::CHUNKING.short;
        if !(is_worth_it && self.handle.may_lose(0, Self::CHUNKING.limit) && self.has_room(to, 0, count)) {
            return false;
        }
        let Some(long) = self.handle.long_mut() else {
            let all: &mut Unique<'_, M> = &mut self.handle.prepared_end(to, Self::ELEMENT).chunk;
            for _ in 0..count {
                let element: T = Writer::of(all).pop(from);
                Writer::of(all).push(to, element);
            }
            return true;
        };
        long.widen_end(from, count, Self::CHUNKING.limit);
        let [front, back] = long.ends.each_mut().map(|end| end.whole_mut()?.unique_if_plain(Self::ELEMENT));
        let (Some(mut source), Some(mut target)) = from.facing(front, back) else { return false };
        if source.len() <= count {
            return false;
        }
        target.take(to, count, &mut source, from);
        true
    }
}
