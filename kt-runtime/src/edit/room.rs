//! Making room at an end. A full end that nobody shares sends most of its elements inwards and keeps a few, so that
//! pushing and popping across a chunk border does not reach the spine each time.

use super::balance::grow_spine;
use super::chunking::{Chunking, FIRST_CAPACITY, is_cramped, is_snug};
use super::form::donate;
use crate::raw::fault::OrFault;
use crate::raw::{Chunk, Donation, Element, Fallible, Handle, Long, Policy, Run, Side, Spine, Unique};

/// Whether a step that fails must leave its operand as it was. That costs a copy.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnFailure {
    Keep,
    Discard,
}

/// The chunk that takes the place of a shared end.
#[derive(Clone, Copy)]
pub enum Fresh {
    /// It has room for so many more elements.
    Plain(usize),
    /// It also has turns, and at least this capacity.
    WithTurns { extra: usize, capacity: usize },
}

impl Fresh {
    #[inline]
    pub fn end<'t, M: Policy>(
        self,
        element: Element<'t, M>,
        mut old: Donation<'_, 't, M>,
        side: Side,
    ) -> Fallible<Chunk<'t, M>> {
        let len: usize = old.len();
        match self {
            Self::Plain(extra) => Chunk::of(element, old, side, len + extra),
            Self::WithTurns { extra, capacity } => {
                let room: [usize; 2] = side.room(capacity.max(len + extra));
                Chunk::build_with_turns(element, room, Some(side), |chunk| old.add_to(chunk, side))
            }
        }
    }
}

/// What lies beside an end.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Beside {
    Nothing,
    OtherEnd,
    Spine,
}

/// What has become of an end that needed room.
enum Enlarged<'t, M: Policy> {
    InPlace,
    /// This chunk has its elements, and must take its place.
    Into(Chunk<'t, M>),
    /// Nothing: its elements should go inwards instead.
    TooLong,
}

/// Makes the end at `side` the value's [own](super::own_end::OwnEnd), with room for `extra`: at most the floor, or what fits in a short
/// value's own chunk. The contents stay as they are.
///
/// With `OnFailure::Discard` it may leave the end empty. Then the caller fills it, or else drops the value.
#[inline(never)]
pub fn make_room<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    extra: usize,
    on_failure: OnFailure,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    if value.is_short() && enlarge_short(value, side, extra, chunking)? {
        return Ok(());
    }
    make_room_in_long(value, side, extra, on_failure, chunking)
}

/// Has a short value make room for `extra` elements that are expected, if they fit in its chunk.
#[inline(never)]
pub fn reserve<'t, S, M: Policy>(value: &mut Handle<'t, S, M>, side: Side, extra: usize, chunking: Chunking<'t, M>) {
    if value.is_short() && extra <= chunking.limit - value.len() {
        // If that fails, the pushes will say so.
        _ = enlarge_short(value, side, extra, chunking);
    }
}

/// Finds the elements of `end` an unshared chunk with room for `extra` at `side`.
#[inline(never)]
fn enlarge<'t, M: Policy>(
    mut end: Donation<'_, 't, M>,
    side: Side,
    extra: usize,
    beside: Beside,
    chunking: Chunking<'t, M>,
) -> Fallible<Enlarged<'t, M>> {
    let (len, needed, limit): (usize, usize, usize) = (end.len(), end.len() + extra, chunking.limit);
    let is_short: bool = beside == Beside::Nothing;
    // A cramped pool must hold the old chunk beside the longest, so the last step is a long one.
    let cramped = |capacity: usize| if 4 * capacity > limit { limit } else { capacity };
    let is_cramped: bool = is_cramped::<M>() && beside != Beside::Spine;
    let capacity: usize = match &mut end {
        Donation::Cloned(_) if is_cramped && len == 0 => cramped(needed),
        // The next push will probably copy again, so a shared end stays short and has no spare room.
        Donation::Cloned(_) if len == 0 => needed.max(FIRST_CAPACITY.min(limit)),
        Donation::Cloned(_) if needed <= chunking.most_copied(is_short) => needed,
        Donation::Cloned(_) if needed <= limit && len < chunking.floor + chunking.kept => needed,
        Donation::Cloned(_) => return Ok(Enlarged::TooLong),
        Donation::Moved(chunk) if chunk.room(side) >= extra => return Ok(Enlarged::InPlace),
        Donation::Moved(chunk)
            if needed <= chunk.capacity()
                && (4 * len <= 3 * chunk.capacity() || (is_cramped && chunk.capacity() == limit)) =>
        {
            // A short value's other side may be the next to grow.
            let left_behind: usize = if is_short { (chunk.capacity() - needed) / 4 } else { 0 };
            chunk.shift(side, chunk.capacity() - len - left_behind);
            return Ok(Enlarged::InPlace);
        }
        Donation::Moved(chunk) if is_cramped && needed <= limit => cramped(needed.max(2 * chunk.capacity())),
        Donation::Moved(chunk)
            if needed <= limit && (len <= chunking.most_moved || (is_short && chunk.capacity() < limit)) =>
        {
            let growth: usize = if chunk.capacity() < chunking.short { 2 } else { 4 };
            let capacity: usize = if beside == Beside::Spine { limit } else { growth * chunk.capacity() };
            capacity.max(FIRST_CAPACITY).max(needed).min(limit)
        }
        Donation::Moved(_) => return Ok(Enlarged::TooLong),
    };
    Chunk::of(chunking.element, end, side, capacity).map(Enlarged::Into)
}

/// [`enlarge`] for a short value. Returns whether it now has the room.
#[inline]
fn enlarge_short<'t, S, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    extra: usize,
    chunking: Chunking<'t, M>,
) -> Fallible<bool> {
    match enlarge(donate(value), side, extra, Beside::Nothing, chunking)? {
        Enlarged::InPlace => {}
        Enlarged::Into(chunk) => drop(value.replace(chunk.into())),
        Enlarged::TooLong => return Ok(false),
    }
    Ok(true)
}

#[inline(never)]
fn make_room_in_long<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    extra: usize,
    on_failure: OnFailure,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    let was_short: bool = value.is_short();
    let long: &mut Long<'t, S, M> = value.make_long(side)?;
    let beside: Beside = if long.spine.is_empty() { Beside::OtherEnd } else { Beside::Spine };
    let enlarged: Enlarged<'t, M> =
        if was_short { Enlarged::TooLong } else { enlarge(long.ends[side].donate(), side, extra, beside, chunking)? };
    match enlarged {
        Enlarged::InPlace => {}
        Enlarged::Into(chunk) => long.ends[side] = chunk.into(),
        Enlarged::TooLong => flush(long, side, Fresh::Plain(extra), on_failure, chunking)?,
    }
    Ok(())
}

/// Makes room by sending elements of the end at `side` inwards.
#[inline(never)]
pub fn flush<'t, S: Spine<M>, M: Policy>(
    long: &mut Long<'t, S, M>,
    side: Side,
    fresh: Fresh,
    on_failure: OnFailure,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    let (element, kept) = (chunking.element, chunking.kept);
    if kept > 0 && long.ends[side].sole().is_some() {
        return flush_by_moving(long, side, chunking);
    }
    if kept == 0 {
        // Dropping the old view may panic, which must not find the end empty.
        long.ends[side].make_whole(element)?;
    }
    // The end goes inwards as it is, unless that would waste memory or must not leave it empty.
    let may_go = |chunk: &&Chunk<'t, M>| kept == 0 || (on_failure == OnFailure::Discard && is_snug(chunk));
    let (run, len): (Run<'_, 't, M>, usize) = (long.ends[side].run(), long.ends[side].len());
    let (inner, kept): (Chunk<'t, M>, usize) = match long.ends[side].whole().filter(may_go) {
        Some(whole) => (whole.clone(), 0),
        None => (Chunk::copy_of(element, run.slice(side.opposite().outermost(len - kept, len)))?, kept),
    };
    let outer: Chunk<'t, M> = fresh.end(element, Donation::Cloned(run.slice(side.outermost(kept, len))), side)?;
    if long.ends[side.opposite()].is_empty() {
        long.ends[side.opposite()] = inner.into();
    } else {
        grow_spine(&mut long.spine, side, inner)?;
    }
    long.ends[side] = outer.into();
    Ok(())
}

fn flush_by_moving<'t, S: Spine<M>, M: Policy>(
    long: &mut Long<'t, S, M>,
    side: Side,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    let [front, back] = &mut long.ends;
    let (near, far) = side.facing(front, back);
    let mut end: Unique<'_, 't, M> = near.sole().or_fault("a shared end is flushed by cloning").typed(chunking.element);
    let count: usize = end.len() - chunking.kept;
    let mut inner: Chunk<'t, M> = Chunk::build(chunking.element, side.room(count), |inner| {
        inner.take(side, count, &mut end.sole(), side.opposite())
    })?;
    if far.is_empty() {
        *far = inner.into();
    } else if let Err(refusal) = grow_spine(&mut long.spine, side, inner.clone()) {
        inner.donate().add_to(&mut end, side.opposite());
        return Err(refusal);
    }
    let room: usize = end.capacity() - end.len();
    end.sole().shift(side, room);
    Ok(())
}
