//! Making room at an end. A full end that nobody shares sends most of its elements inwards and keeps a few, so that
//! pushing and popping across a chunk border does not reach the spine each time.

use core::mem;

use super::{Chunking, Untyped};
use crate::memory::{Block, ElementType, Fallible, Run, Unique, View};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;

/// A view that is no longer needed. Dropping it may run the user's code, so that waits until the length is true.
pub type Spent<M> = View<M>;

/// Small values start small.
const FIRST_CAPACITY: usize = 4;

impl<S: Spine<M>, M: Policy> Untyped<S, M> {
    /// Makes the end at `side` unshared, with room for `extra`, which is at most the floor.
    /// The contents stay as they are. The end may be left empty only if the caller `fills_it` with nothing that can panic.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn make_room(
        &mut self,
        side: Side,
        extra: usize,
        fills_it: bool,
        chunking: &'static Chunking,
    ) -> Fallible<Spent<M>> {
        let (element, limit): (&ElementType, usize) = (&chunking.element, chunking.limit);
        if (1..FIRST_CAPACITY.min(limit)).contains(&self.len) && self.ends[side].is_empty() {
            self.ends.swap(0, 1);
        }
        let end: &mut View<M> = &mut self.ends[side];
        let (len, needed): (usize, usize) = (end.len(), end.len() + extra);
        let Some(mut chunk) = end.unique(element) else {
            // The next push will probably copy again, so a shared end stays short and has no spare room.
            if needed > chunking.shared_limit && len >= chunking.floor + chunking.kept {
                return if fills_it {
                    self.flush(side, extra, chunking)
                } else {
                    self.flush_by_cloning(side, extra, chunking)
                };
            }
            let copy: Block<M> = Block::copy_of(element, end.run(), side, needed.max(FIRST_CAPACITY.min(limit)))?;
            return Ok(mem::replace(end, copy.into()));
        };
        let capacity: usize = chunk.capacity();
        if chunk.room(side) >= extra {
            Ok(View::EMPTY)
        } else if needed <= capacity && 4 * len <= 3 * capacity {
            chunk.shift(side);
            Ok(View::EMPTY)
        } else if needed <= limit && 4 * len <= 3 * limit {
            let capacity: usize = if self.middle.is_empty() { (4 * capacity).min(limit).max(needed) } else { limit };
            let larger = Block::build(element, side.room(capacity), |larger| larger.take_from(side, len, &mut chunk))?;
            Ok(mem::replace(end, larger.into()))
        } else if chunking.kept == 0 {
            self.flush(side, extra, chunking)
        } else {
            self.flush_by_moving(side, chunking).map(|()| View::EMPTY)
        }
    }

    /// [`make_room`](Self::make_room) in one copy for all element types.
    #[inline(never)]
    pub fn make_room_out_of_line(
        &mut self,
        side: Side,
        extra: usize,
        fills_it: bool,
        chunking: &'static Chunking,
    ) -> Fallible<Spent<M>> {
        self.make_room(side, extra, fills_it, chunking)
    }

    #[inline(never)]
    fn flush_by_moving(&mut self, side: Side, chunking: &'static Chunking) -> Fallible<()> {
        let element: &ElementType = &chunking.element;
        let [front, back]: &mut [View<M>; 2] = &mut self.ends;
        let (near, far): (&mut View<M>, &mut View<M>) = side.facing(front, back);
        let mut end: Unique<'_, M> = near.unique(element).expect("a shared end is flushed by cloning");
        let count: usize = end.len() - chunking.kept;
        let mut inner = Block::build(element, side.room(count), |inner| inner.take_from(side, count, &mut end))?;
        if far.is_empty() {
            *far = inner.into();
        } else if let Err(refusal) = self.middle.push(side, inner.clone()) {
            end.take_from(side.opposite(), count, &mut inner.unique(element).expect("a refused block is let go"));
            return Err(refusal);
        }
        end.shift(side);
        Ok(())
    }

    /// The whole end goes inwards as it is, unless that would waste memory, and an empty one takes its place.
    #[inline(always)]
    fn flush(&mut self, side: Side, extra: usize, chunking: &'static Chunking) -> Fallible<Spent<M>> {
        let is_fit = |block: &&Block<M>| chunking.kept == 0 || block.is_snug();
        let Some(whole) = self.ends[side].whole().filter(is_fit).cloned() else {
            return self.flush_by_cloning(side, extra, chunking);
        };
        let outer: Block<M> = Block::build(&chunking.element, side.room(extra), |_| ())?;
        self.send_inwards(side, whole)?;
        Ok(mem::replace(&mut self.ends[side], outer.into()))
    }

    #[inline]
    fn send_inwards(&mut self, side: Side, block: Block<M>) -> Fallible<()> {
        if self.ends[side.opposite()].is_empty() {
            self.ends[side.opposite()] = block.into();
            return Ok(());
        }
        self.middle.push(side, block)
    }

    #[inline(never)]
    fn flush_by_cloning(&mut self, side: Side, extra: usize, chunking: &'static Chunking) -> Fallible<Spent<M>> {
        let (element, kept): (&ElementType, usize) = (&chunking.element, chunking.kept);
        let (run, len): (Run<'_, M>, usize) = (self.ends[side].run(), self.ends[side].len());
        let outer: Block<M> = Block::copy_of(element, run.slice(side.outermost(kept, len)), side, kept + extra)?;
        let rest: Run<'_, M> = run.slice(side.opposite().outermost(len - kept, len));
        self.send_inwards(side, Block::copy_of(element, rest, side, rest.len())?)?;
        Ok(mem::replace(&mut self.ends[side], outer.into()))
    }

    /// Makes the end at `side` the one that holds the outermost element there. False if there is none.
    #[inline]
    pub fn bring_to(&mut self, side: Side) -> bool {
        if self.len > 0 && self.ends[side].is_empty() {
            self.ends.swap(0, 1);
        }
        self.len > 0
    }
}
