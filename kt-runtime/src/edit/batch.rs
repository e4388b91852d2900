//! Adding many elements at an end: all of them, or none.

use core::mem;

use super::balance::grow_spine;
use super::chunking::Chunking;
use super::form::donate;
use super::own_end::OwnEnd;
use crate::raw::{Chunk, Donation, Fallible, Handle, Long, Policy, Side, Spine, SpinePtr, Typed, Unique, View};

/// Adds so many of the new elements to a chunk.
type Fill<'a, 't, M> = &'a mut dyn FnMut(&mut Unique<'_, 't, M>, usize);

impl<T: Clone, S: Spine<M>, M: Policy> Typed<T, S, M> {
    /// If an element panics, it may keep some of those before it.
    pub fn push_batch(&mut self, side: Side, mut elements: impl ExactSizeIterator<Item = T>) -> Fallible<()> {
        self.edit(|value, brand| {
            let outcome = push_batch(value, side, elements.len(), Chunking::of(brand), &mut |chunk, count| {
                brand.fill(Some(chunk), side, &mut elements.by_ref().take(count), count);
            });
            if value.len() == 0 {
                // It gives back the root and the chunk that it got.
                value.replace(Handle::EMPTY);
            }
            outcome
        })
    }
}

/// The end is filled up, and the rest become new chunks. No old element leaves the end, so taking the new ones off again
/// needs no memory.
#[inline(never)]
fn push_batch<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    count: usize,
    chunking: Chunking<'t, M>,
    fill: Fill<'_, 't, M>,
) -> Fallible<()> {
    let first: usize = count.min(chunking.limit - value.end(side).len().min(chunking.limit));
    if count == 0 {
        return Ok(());
    } else if first < count {
        value.make_long(side)?;
    }
    own_end_with_room(value, side, first, chunking)?;
    fill(&mut OwnEnd::prepared(value, side, chunking.element).chunk, first);
    let Some(long) = value.long_mut().filter(|_| first < count) else { return Ok(()) };
    let outcome: Fallible<()> = add_chunks(long, side, count - first, chunking, fill);
    if outcome.is_err() {
        OwnEnd::prepared(value, side, chunking.element).chunk.sole().discard(side, first, side.opposite());
    }
    outcome
}

/// Unlike `make_room`, it never sends the end inwards.
fn own_end_with_room<'t, S, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    extra: usize,
    chunking: Chunking<'t, M>,
) -> Fallible<()> {
    let with_room = |mut end: Donation<'_, 't, M>| {
        let needed: usize = end.len() + extra;
        let capacity: usize = match &mut end {
            Donation::Moved(chunk) if chunk.room(side) >= extra => return Ok(None),
            Donation::Moved(chunk) if needed <= chunk.capacity() => {
                chunk.shift(side, chunk.capacity() - chunk.len());
                return Ok(None);
            }
            Donation::Moved(chunk) => needed.max(2 * chunk.capacity()).min(chunking.limit),
            Donation::Cloned(_) => needed,
        };
        Chunk::of(chunking.element, end, side, capacity).map(Some)
    };
    if value.is_short() {
        if let Some(chunk) = with_room(donate(value))? {
            value.replace(chunk.into());
        }
    } else {
        let end: &mut View<'t, M> = &mut value.make_long(side)?.ends[side];
        if let Some(chunk) = with_room(end.donate())? {
            *end = chunk.into();
        }
    }
    Ok(())
}

/// Sends the full end inwards, and adds `count` more elements. If it fails, nothing has changed.
fn add_chunks<'t, S: Spine<M>, M: Policy>(
    long: &mut Long<'t, S, M>,
    side: Side,
    count: usize,
    chunking: Chunking<'t, M>,
    fill: Fill<'_, 't, M>,
) -> Fallible<()> {
    let (mut spine, mut left): (SpinePtr<'t, S, M>, usize) = (long.spine.clone(), count);
    let mut end: Chunk<'t, M> = long.ends[side].whole().expect("the end was prepared").clone();
    let mut far: Option<Chunk<'t, M>> = None;
    while left > 0 {
        let len: usize = left.min(chunking.limit);
        let next: Chunk<'t, M> = Chunk::build(chunking.element, side.room(len), |chunk| fill(chunk, len))?;
        let full: Chunk<'t, M> = mem::replace(&mut end, next);
        if far.is_none() && long.ends[side.opposite()].is_empty() {
            far = Some(full);
        } else {
            grow_spine(&mut spine, side, full)?;
        }
        left -= len;
    }
    long.len += count;
    long.spine = spine;
    long.ends[side] = end.into();
    if let Some(far) = far {
        long.ends[side.opposite()] = far.into();
    }
    Ok(())
}
