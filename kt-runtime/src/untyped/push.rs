//! Making room at an end. A full end that nobody shares sends most of its elements inwards and keeps a few, so that
//! pushing and popping across a chunk border does not reach the spine each time.

use super::chunking::Chunking;
use crate::chunks::{Chunk, Donation, ElementType, Run, Unique, View};
use crate::handle::{Form, Handle, Long};
use crate::memory::{Fallible, Storage};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;

/// The room that a push makes in an empty value.
pub(super) const FIRST_CAPACITY: usize = 4;

/// Whether a step that fails must leave its operand as it was. That costs a copy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnFailure {
    Keep,
    Discard,
}

/// What lies beside an end.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Beside {
    Nothing,
    OtherEnd,
    Spine,
}

/// What has become of an end that needed room.
enum Enlarged<M: Storage> {
    InPlace,
    /// This chunk has its elements, and must take its place.
    Into(Chunk<M>),
    /// Nothing: its elements should go inwards instead.
    TooLong,
}

/// Finds the elements of `end` an unshared chunk with room for `extra` at `side`.
#[inline(never)]
fn enlarge<M: Storage>(
    mut end: Donation<'_, M>,
    side: Side,
    extra: usize,
    beside: Beside,
    chunking: &'static Chunking,
) -> Fallible<Enlarged<M>> {
    let (len, needed, limit): (usize, usize, usize) = (end.len(), end.len() + extra, chunking.limit);
    let is_short: bool = beside == Beside::Nothing;
    let capacity: usize = match &mut end {
        // The next push will probably copy again, so a shared end stays short and has no spare room.
        Donation::Cloned(_) if len == 0 => needed.max(FIRST_CAPACITY.min(limit)),
        Donation::Cloned(_) if needed <= chunking.most_copied(is_short) => needed,
        Donation::Cloned(_) if needed <= limit && len < chunking.floor + chunking.kept => needed,
        Donation::Cloned(_) => return Ok(Enlarged::TooLong),
        Donation::Moved(chunk) if chunk.room(side) >= extra => return Ok(Enlarged::InPlace),
        Donation::Moved(chunk) if needed <= chunk.capacity() && 4 * len <= 3 * chunk.capacity() => {
            // A short value's other side may be the next to grow.
            let left_behind: usize = if is_short { (chunk.capacity() - needed) / 4 } else { 0 };
            chunk.shift(side, chunk.capacity() - len - left_behind);
            return Ok(Enlarged::InPlace);
        }
        Donation::Moved(chunk)
            if needed <= limit && (4 * len <= 3 * limit || (is_short && chunk.capacity() < limit)) =>
        {
            let growth: usize = if chunk.capacity() < chunking.short { 2 } else { 4 };
            let capacity: usize = if beside == Beside::Spine { limit } else { growth * chunk.capacity() };
            capacity.max(FIRST_CAPACITY).max(needed).min(limit)
        }
        Donation::Moved(_) => return Ok(Enlarged::TooLong),
    };
    Chunk::of(&chunking.element, end, side, capacity).map(Enlarged::Into)
}

impl<S, M: Storage> Handle<S, M> {
    /// A new version of a long value, with a copy of the end at `side` and `room` beside that, where `add` adds elements.
    #[inline(always)]
    pub fn with_copied_end(
        (long, hidden): (&Long<S, M>, [usize; 2]),
        side: Side,
        room: usize,
        chunking: &'static Chunking,
        add: impl FnOnce(&mut Unique<'_, M>),
    ) -> Fallible<Self> {
        let (old, mut len): (Run<'_, M>, usize) = (long.end(side, hidden), long.len - hidden[0] - hidden[1]);
        // A full one is about to go inwards, where its annex would be wasted for good.
        let wants_annex: bool = old.len() + room < chunking.shared_limit;
        let (end, annex) =
            Chunk::build_with_annex(&chunking.element, side.room(old.len() + room), wants_annex, |end| {
                end.add_clones(side, old);
                add(end);
                len += end.len() - old.len();
            })?;
        Self::long(annex, || long.with_end(side, end.into(), hidden, len))
    }

    /// [`enlarge`] for a short value. Returns whether it now has the room.
    #[inline]
    fn enlarge_short(&mut self, side: Side, extra: usize, chunking: &'static Chunking) -> Fallible<bool> {
        match enlarge(self.donate(&chunking.element), side, extra, Beside::Nothing, chunking)? {
            Enlarged::InPlace => {}
            Enlarged::Into(chunk) => drop(self.replace(chunk.into())),
            Enlarged::TooLong => return Ok(false),
        }
        Ok(true)
    }

    /// Has a short value make room for `extra` elements that are expected, if they fit in its chunk.
    #[inline(never)]
    pub fn reserve(&mut self, side: Side, extra: usize, chunking: &'static Chunking) {
        if self.is_short() && extra <= chunking.limit - self.len() {
            // If that fails, the pushes will say so.
            _ = self.enlarge_short(side, extra, chunking);
        }
    }
}

impl<S: Spine<M>, M: Policy> Handle<S, M> {
    /// Makes the end at `side` its [own](Self::own_end), with room for `extra`: at most the floor, or what fits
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
    ) -> Fallible<()> {
        if self.is_short() && self.enlarge_short(side, extra, chunking)? {
            return Ok(());
        }
        self.make_room_in_long(side, extra, on_failure, chunking)
    }

    #[inline(never)]
    fn make_room_in_long(
        &mut self,
        side: Side,
        extra: usize,
        on_failure: OnFailure,
        chunking: &'static Chunking,
    ) -> Fallible<()> {
        let was_short: bool = self.is_short();
        // This only saves an allocation, which is not worth its flash.
        if let (false, Form::Long(long, hidden)) = (cfg!(target_os = "none"), self.form()) {
            if self.is_shared() && long.end(side, hidden).len() + extra <= chunking.shared_limit {
                self.replace(Self::with_copied_end((long, hidden), side, extra, chunking, |_| ())?);
                return Ok(());
            }
        }
        let long: &mut Long<S, M> = self.make_long(side)?;
        let beside: Beside = if long.spine.is_empty() { Beside::OtherEnd } else { Beside::Spine };
        match if was_short {
            Enlarged::TooLong
        } else {
            enlarge(long.ends[side].donate(&chunking.element), side, extra, beside, chunking)?
        } {
            Enlarged::InPlace => {}
            Enlarged::Into(chunk) => long.ends[side] = chunk.into(),
            Enlarged::TooLong => long.flush(side, extra, on_failure, chunking)?,
        }
        Ok(())
    }

    /// Adds `donation` at `side`, on the terms of [`make_room`](Self::make_room).
    #[inline]
    pub fn push_all(
        &mut self,
        side: Side,
        donation: Donation<'_, M>,
        on_failure: OnFailure,
        chunking: &'static Chunking,
    ) -> Fallible<()> {
        let count: usize = donation.len();
        if self.own_end(side, &chunking.element).is_none_or(|end| end.chunk.room(side) < count) {
            self.make_room(side, count, on_failure, chunking)?;
        }
        self.prepared_end(side, &chunking.element).chunk.add(side, donation);
        Ok(())
    }
}

impl<S: Spine<M>, M: Policy> Long<S, M> {
    /// Makes room by sending elements of the end at `side` inwards.
    #[inline(never)]
    fn flush(&mut self, side: Side, extra: usize, on_failure: OnFailure, chunking: &'static Chunking) -> Fallible<()> {
        let (element, kept): (&'static ElementType, usize) = (&chunking.element, chunking.kept);
        if kept > 0 && self.ends[side].unique(element).is_some() {
            return self.flush_by_moving(side, chunking);
        }
        if kept == 0 {
            // Dropping the old view may panic, which must not find the end empty.
            self.ends[side].make_whole(element)?;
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
        self.ends[side] = outer.into();
        Ok(())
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
