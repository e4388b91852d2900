//! Making room at an end. A full end that nobody shares sends most of its elements inwards and keeps a few, so that
//! pushing and popping across a chunk border does not reach the spine each time.

use core::mem;

use super::chunking::Chunking;
use crate::buffers::deque::OnFailure;
use crate::chunks::{Chunk, Donation, ElementType, Run, Unique, View};
use crate::handle::{FormMut, Handle, Long};
use crate::memory::{Fallible, Storage};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;

/// A view that is no longer needed. Dropping it may run the user's code, so that waits until the value is whole again.
pub type Spent<M> = View<M>;

/// The room that a push makes in an empty value.
pub(super) const FIRST_CAPACITY: usize = 4;

/// What lies beside an end.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Beside {
    Nothing,
    OtherEnd,
    Spine,
}

/// Makes `end` unshared, with room for `extra` at `side`. Gives nothing if its elements should go inwards instead.
#[inline(never)]
fn enlarge<M: Storage>(
    end: &mut View<M>,
    side: Side,
    extra: usize,
    beside: Beside,
    chunking: &'static Chunking,
) -> Fallible<Option<Spent<M>>> {
    let (len, needed, limit): (usize, usize, usize) = (end.len(), end.len() + extra, chunking.limit);
    let is_short: bool = beside == Beside::Nothing;
    let mut donation: Donation<'_, M> = end.donate(&chunking.element);
    let capacity: usize = match &mut donation {
        // The next push will probably copy again, so a shared end stays short and has no spare room.
        Donation::Cloned(_) if len == 0 => needed.max(FIRST_CAPACITY.min(limit)),
        Donation::Cloned(_) if needed <= chunking.most_copied(is_short) => needed,
        Donation::Cloned(_) if needed <= limit && len < chunking.floor + chunking.kept => needed,
        Donation::Cloned(_) => return Ok(None),
        Donation::Moved(chunk) if chunk.room(side) >= extra => return Ok(Some(View::EMPTY)),
        Donation::Moved(chunk) if needed <= chunk.capacity() && 4 * len <= 3 * chunk.capacity() => {
            // A short value's other side may be the next to grow.
            let left_behind: usize = if is_short { (chunk.capacity() - needed) / 4 } else { 0 };
            chunk.shift(side, chunk.capacity() - len - left_behind);
            return Ok(Some(View::EMPTY));
        }
        Donation::Moved(chunk)
            if needed <= limit && (4 * len <= 3 * limit || (is_short && chunk.capacity() < limit)) =>
        {
            let growth: usize = if chunk.capacity() < chunking.short { 2 } else { 4 };
            let capacity: usize = if beside == Beside::Spine { limit } else { growth * chunk.capacity() };
            capacity.max(FIRST_CAPACITY).clamp(needed, limit)
        }
        Donation::Moved(_) => return Ok(None),
    };
    let larger: Chunk<M> = Chunk::of(&chunking.element, donation, side, capacity)?;
    Ok(Some(mem::replace(end, larger.into())))
}

impl<S, M: Storage> Handle<S, M> {
    /// The chunk at `side` if it can be written as it is, and the length of a long value, which must follow.
    #[inline(always)]
    pub fn writable_end(
        &mut self,
        side: Side,
        element: &'static ElementType,
    ) -> Option<(Unique<'_, M>, Option<&mut usize>)> {
        match self.form_mut()? {
            FormMut::Short(chunk) => Some((chunk.unique_if_plain(element)?, None)),
            FormMut::Long(long) => Some((long.ends[side].whole_mut()?.unique_if_plain(element)?, Some(&mut long.len))),
        }
    }

    /// Has a short value make room for `extra` elements that are expected, if they fit in its chunk.
    #[inline(never)]
    pub fn reserve(&mut self, side: Side, extra: usize, chunking: &'static Chunking) {
        if self.is_short() && extra <= chunking.limit - self.len() {
            // If that fails, the pushes will say so.
            _ = self.edit_view(|view| enlarge(view, side, extra, Beside::Nothing, chunking));
        }
    }
}

impl<S: Spine<M>, M: Policy> Handle<S, M> {
    /// Makes the end at `side` [writable](Self::writable_end), with room for `extra`: at most the floor, or what fits
    /// in a short value's own chunk. The contents stay as they are.
    ///
    /// With `OnFailure::Discard` it may leave the end empty. Then the caller fills it, or else drops the value.
    #[inline(never)]
    pub fn make_room(
        &mut self,
        side: Side,
        extra: usize,
        on_failure: OnFailure,
        chunking: &'static Chunking,
    ) -> Fallible<Spent<M>> {
        let spent: Option<Spent<M>> = if self.is_short() {
            self.edit_view(|view| enlarge(view, side, extra, Beside::Nothing, chunking))?
        } else {
            let Long { ends, spine, .. } = self.make_long(side)?;
            enlarge(
                &mut ends[side],
                side,
                extra,
                if spine.is_empty() { Beside::OtherEnd } else { Beside::Spine },
                chunking,
            )?
        };
        spent.map_or_else(|| self.make_long(side)?.flush(side, extra, on_failure, chunking), Ok)
    }

    /// Adds `donation` at `side`, on the terms of [`make_room`](Self::make_room).
    #[inline]
    pub(super) fn push_all(
        &mut self,
        side: Side,
        donation: Donation<'_, M>,
        on_failure: OnFailure,
        chunking: &'static Chunking,
    ) -> Fallible<Spent<M>> {
        let count: usize = donation.len();
        let has_room: bool = self.writable_end(side, &chunking.element).is_some_and(|(end, _)| end.room(side) >= count);
        let spent: Spent<M> = if has_room { View::EMPTY } else { self.make_room(side, count, on_failure, chunking)? };
        let (mut end, len) = self.writable_end(side, &chunking.element).expect("room was made");
        end.add(side, donation);
        len.into_iter().for_each(|len| *len += count);
        Ok(spent)
    }
}

impl<S: Spine<M>, M: Policy> Long<S, M> {
    /// Makes room by sending elements of the end at `side` inwards.
    #[inline(never)]
    fn flush(
        &mut self,
        side: Side,
        extra: usize,
        on_failure: OnFailure,
        chunking: &'static Chunking,
    ) -> Fallible<Spent<M>> {
        let (element, kept): (&'static ElementType, usize) = (&chunking.element, chunking.kept);
        if kept > 0 && self.ends[side].unique(element).is_some() {
            return self.flush_by_moving(side, chunking).map(|()| View::EMPTY);
        }
        // The end goes inwards as it is, unless that would waste memory or must not leave it empty.
        let may_go = |chunk: &&Chunk<M>| kept == 0 || (on_failure == OnFailure::Discard && chunk.is_snug());
        let (run, len): (Run<'_, M>, usize) = (self.ends[side].run(), self.ends[side].len());
        let (inner, kept): (Chunk<M>, usize) = match self.ends[side].whole().filter(may_go) {
            Some(whole) => (whole.clone(), 0),
            None => (Chunk::copy_of(element, run.slice(side.opposite().outermost(len - kept, len)))?, kept),
        };
        let outer: Chunk<M> =
            Chunk::of(element, Donation::Cloned(run.slice(side.outermost(kept, len))), side, kept + extra)?;
        if self.ends[side.opposite()].is_empty() {
            self.ends[side.opposite()] = inner.into();
        } else {
            self.spine.push(side, inner)?;
        }
        Ok(mem::replace(&mut self.ends[side], outer.into()))
    }

    fn flush_by_moving(&mut self, side: Side, chunking: &'static Chunking) -> Fallible<()> {
        let element: &'static ElementType = &chunking.element;
        let [front, back]: &mut [View<M>; 2] = &mut self.ends;
        let (near, far): (&mut View<M>, &mut View<M>) = side.facing(front, back);
        let mut end: Unique<'_, M> = near.unique(element).expect("a shared end is flushed by cloning");
        let count: usize = end.len() - chunking.kept;
        let mut inner: Chunk<M> =
            Chunk::build(element, side.room(count), |inner| inner.take(side, count, &mut end, side.opposite()))?;
        if far.is_empty() {
            *far = inner.into();
        } else if let Err(refusal) = self.spine.push(side, inner.clone()) {
            end.add(side.opposite(), Donation::Moved(inner.unique(element).expect("a refused chunk is let go")));
            return Err(refusal);
        }
        end.shift(side, end.capacity() - end.len());
        Ok(())
    }
}
