//! Removing one element, or a range.

use core::mem;
use core::ops::Range;

use super::chunking::{Chunking, chunk_limit};
use super::draft::{Draft, reveal};
use super::form::short_part;
use super::in_chunk::{edit_chunk, fit};
use super::near_end::{NEAR, end_without, exchange, may_lose, near_side, widen_end};
use super::own_end::{OwnEnd, whole_end};
use super::shed::shed;
use crate::error::Error;
use crate::raw::{
    Catenable, Chunk, Fallible, Gathered, Handle, Long, Orientation, Policy, Side, Sole, Source, Spine, Transfer, Typed,
};

impl<T: Clone, S: Catenable<M>, M: Policy> Typed<T, S, M> {
    /// `position` is that of an element.
    #[inline]
    pub fn remove(&mut self, position: usize) -> Result<Option<T>, Error> {
        // At an end, it is a pop.
        if position == 0 {
            return self.pop(Side::Front).or(Err(M::Source::REFUSAL));
        } else if position == self.len() - 1 {
            return self.pop(Side::Back).or(Err(M::Source::REFUSAL));
        }
        // Near an unshared end, it is moved there and popped.
        if let Some(element) = self.remove_in_end(position) {
            return Ok(Some(element));
        }
        let range: Range<usize> = position..position + 1;
        // Remove it within its chunk, if that stays long enough. But near an end that has too few elements, use the cut
        // below, which also refills that end.
        let in_chunk: Fallible<Option<T>> =
            if self.has_run_out(&range) { Ok(None) } else { self.remove_in_chunk(position) };
        let alone: Fallible<Self> = match in_chunk {
            Ok(Some(element)) => return Ok(Some(element)),
            // Otherwise the value is cut, and joined without it.
            Ok(None) => self.splice_by_cuts(range, &mut { Self::EMPTY }, true),
            Err(refusal) => Err(refusal),
        };
        let popped: Fallible<Option<T>> = match alone {
            Ok(mut alone) => alone.pop(Side::Front),
            // In a full pool, it goes to the back by swaps, where a pop is sure to work.
            Err(_) => {
                self.check_full_pool()?;
                self.rotate_by_swaps(position..self.len(), 1)?;
                self.pop(Side::Back)
            }
        };
        popped.or(Err(M::Source::REFUSAL))
    }

    /// Takes `range` out, and returns it.
    #[inline]
    pub fn take_out(&mut self, range: Range<usize>) -> Fallible<Self> {
        // A few elements near an unshared end are moved out of it. Otherwise the value is cut, and joined without them.
        self.take_in_end(range.clone()).map_or_else(|| self.splice_by_cuts(range, &mut { Self::EMPTY }, true), Ok)
    }

    #[inline]
    fn remove_in_end(&mut self, position: usize) -> Option<T> {
        self.edit(|value, brand| {
            let (mut end, side, outer) = end_without(value, &(position..position + 1), Chunking::of(brand))?;
            exchange(brand, &mut end.chunk, side, [outer, 1]);
            Some(brand.pop(&mut end.chunk, side))
        })
    }

    /// Whether `range` is near an end that is the value's own, but that is too short to lose it.
    #[inline]
    fn has_run_out(&mut self, range: &Range<usize>) -> bool {
        let Some((side, outer)) = near_side(self.len(), range) else { return false };
        self.edit(|value, brand| {
            OwnEnd::of(value, side, brand.element()).is_some_and(|end| end.chunk.len() <= outer + range.len())
        })
    }

    #[inline]
    pub(super) fn take_in_end(&mut self, range: Range<usize>) -> Option<Self> {
        self.edit(|value, brand| {
            let (mut end, side, outer) =
                end_without(value, &range, Chunking::of(brand)).filter(|_| !range.is_empty())?;
            let removed = Chunk::build(brand.element(), [0, range.len()], |removed| {
                exchange(brand, &mut end.chunk, side, [outer, range.len()]);
                removed.take(Side::Back, range.len(), &mut end.chunk.sole(), side);
            });
            Some(brand.value(removed.ok()?.into()))
        })
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// Gives nothing if the chunk would become too short.
    pub fn remove_in_chunk(&mut self, position: usize) -> Fallible<Option<T>> {
        self.edit(|value, brand| {
            let (mut element, mut spent): (Option<T>, Option<Chunk<'_, M>>) = (None, None);
            edit_chunk(value, position..position + 1, 0, Chunking::of(brand), &mut |chunk, offset| {
                spent = fit(chunk, chunk.len(), Chunking::of(brand))?;
                let mut chunk = chunk.unshare(brand.element())?;
                brand.elements_mut(chunk.reborrow())[offset..].rotate_left(1);
                element = Some(brand.pop(&mut chunk, Side::Back));
                Ok(())
            })?;
            // Rust leaks a function's result if one of its locals then panics in `drop`.
            drop(spent);
            Ok(element)
        })
    }
}

/// These need no `T: Clone`, since a chunk knows how to clone its own elements.
impl<T, S: Spine<M>, M: Policy> Typed<T, S, M> {
    /// Takes off the `count` elements at `side`. Returns them if they are `wanted`, and else drops them.
    #[inline]
    pub fn split_off(&mut self, side: Side, count: usize, wanted: bool) -> Fallible<Self> {
        // An end that has more than that drops them, or hides them.
        if !wanted && self.discard_in_end(side, count) {
            return Ok(Self::EMPTY);
        }
        self.edit(|value, brand| {
            let removed: Handle<'_, S, M> = split_off(value, side, count, wanted, const { chunk_limit::<T, M>() })?;
            Ok(brand.value(value.orient(removed)))
        })
    }

    /// Drops the `count` elements at `side`, if the end there has more. Returns whether it did.
    #[inline]
    pub fn discard_in_end(&mut self, side: Side, count: usize) -> bool {
        if NEAR == 0 || !self.read(|value, _| may_lose(value, count, const { chunk_limit::<T, M>() })) {
            return false;
        }
        let from: Side = self.orientation().stored(Side::Front);
        let in_own_end: Option<bool> = self.edit(|value, _| {
            let (end, root_len) = whole_end(value, side)?;
            let mut end: Sole<'_, '_, M> = end.sole()?;
            if count >= end.len() {
                return Some(false);
            }
            if let Some(len) = root_len {
                *len -= count;
            }
            if mem::needs_drop::<T>() {
                end.discard(side, count, from)
            } else {
                end.forget(side, count)
            }
            Some(true)
        });
        in_own_end.unwrap_or_else(|| self.hide(side, count))
    }

    /// Fails unless the value is in a pool and shares nothing. Then it can always shrink at its ends.
    #[inline]
    pub(super) fn check_full_pool(&mut self) -> Result<(), Error> {
        if M::Source::IS_POOL && self.shares_nothing() { Ok(()) } else { Err(M::Source::REFUSAL) }
    }
}

/// The general ways of [`Typed::split_off`].
#[inline(never)]
pub fn split_off<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    side: Side,
    count: usize,
    wanted: bool,
    limit: usize,
) -> Fallible<Handle<'t, S, M>> {
    // They lie in one chunk.
    if let Some(removed) = remove_in_one_chunk(value, side.outermost(count, value.len()), wanted, limit) {
        return removed;
    }
    // Otherwise the value is cut.
    let at: usize = side.facing(count, value.len() - count).0;
    reveal(value);
    let removed: Fallible<Handle<'t, S, M>> =
        Transfer::run(None, [value, &mut Handle::default()], |transfer, [value, _]| {
            let front = &mut Draft::moving(value);
            let back = &mut front.split_off(at, (!wanted).then_some(side.opposite()))?;
            let (removed, kept) = side.facing(front, back);
            let removed: Handle<'_, S, M> = removed.settle_if(wanted, limit, transfer)?;
            Ok([kept.settle(limit, transfer)?, removed])
        });
    match removed {
        // In a full pool, their chunks are popped.
        Err(_) if M::Source::IS_POOL && !wanted => shed(value, side, count).map(|()| Handle::EMPTY),
        removed => removed,
    }
}

/// Takes `range` out with no draft, if the value is short or that lies in an unshared end. Returns it if it is `wanted`,
/// and else drops it.
#[inline]
pub fn remove_in_one_chunk<'t, S: Spine<M>, M: Policy>(
    value: &mut Handle<'t, S, M>,
    range: Range<usize>,
    wanted: bool,
    limit: usize,
) -> Option<Fallible<Handle<'t, S, M>>> {
    if value.is_short() {
        return Some(remove_from_short(value, range, wanted));
    }
    let from: Side = value.orientation().stored(Side::Front);
    let long: &mut Long<'t, S, M> = may_lose(value, range.len(), limit).then(|| value.unshared_long())??;
    widen_end(long, Side::Front, range.end, limit);
    widen_end(long, Side::Back, long.len - range.start, limit);
    let (Some(side), start) = long.place(range.start) else { return None };
    let (count, held): (usize, usize) = (range.len(), long.ends[side].len());
    let mut end = ((1..held).contains(&count) && count <= held - start).then(|| long.ends[side].sole())??;
    Some(remove_from(&mut end, start..start + count, wanted, from, &mut long.len))
}

#[inline(never)]
fn remove_from_short<'t, S, M: Policy>(
    value: &mut Handle<'t, S, M>,
    range: Range<usize>,
    wanted: bool,
) -> Fallible<Handle<'t, S, M>> {
    let (len, from): (usize, Side) = (value.len(), value.orientation().stored(Side::Front));
    if range.is_empty() {
        return Ok(Handle::EMPTY);
    } else if range.len() == len {
        let all: Handle<'t, S, M> = value.replace(Handle::EMPTY);
        return Ok(if wanted { all } else { Handle::EMPTY });
    }
    if let Some(mut chunk) = value.revealed().and_then(Chunk::sole) {
        return remove_from(&mut chunk, range, wanted, from, &mut { len });
    }
    let removed: Handle<'t, S, M> = if wanted { short_part(value, range.clone())? } else { Handle::EMPTY };
    let kept: Handle<'t, S, M> = match (range.start, len - range.end) {
        (0, _) => short_part(value, range.end..len)?,
        (_, 0) => short_part(value, 0..range.start)?,
        _ => value.with_view(|view| {
            let part = |range: Range<usize>| Gathered { view, range, moves: false, position: 0 };
            Transfer::cloning().gather(&[part(0..range.start), part(range.end..len)]).map(Handle::from)
        })?,
    };
    value.replace(kept);
    Ok(removed)
}

/// Takes `range` out of a chunk, and off the `len` of its value. Returns that if it is `wanted`, and else drops it,
/// starting `from` that side.
fn remove_from<'t, S, M: Policy>(
    chunk: &mut Sole<'_, 't, M>,
    range: Range<usize>,
    wanted: bool,
    from: Side,
    len: &mut usize,
) -> Fallible<Handle<'t, S, M>> {
    let count: usize = range.len();
    // A chunk can only lose elements at a side. Rotating `turned` left by `turn` brings the range to the nearer one.
    let (side, turned, turn): (Side, Range<usize>, usize) = match range.start < chunk.len() - range.end {
        true => (Side::Front, 0..range.end, range.start),
        false => (Side::Back, range.start..chunk.len(), count),
    };
    if turned.len() > count {
        chunk.rotate(turned.clone(), turn);
    }
    if !wanted {
        *len -= count;
        chunk.discard(side, count, from);
        return Ok(Handle::EMPTY);
    }
    let removed: Chunk<'t, M> =
        Chunk::split_from(chunk, side, count).inspect_err(|_| chunk.rotate(turned.clone(), turned.len() - turn))?;
    *len -= count;
    Ok(removed.into())
}
