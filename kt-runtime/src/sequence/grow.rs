//! Making room at an end. A full end sends most of its elements inwards and keeps a few, so that pushing and
//! popping across a chunk border does not reach the spine each time.

use core::mem;

use super::Sequence;
use crate::chunk::{Chunk, View};
use crate::error::{Error, Outcome};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Spine;

/// A view that is no longer needed. Dropping it may run the user's code, so that waits until the length is true.
pub(super) type Spent<T, M> = View<T, M>;

/// Small values start small.
const FIRST_CAPACITY: usize = 4;

impl<T: Clone, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// How many elements a full end keeps.
    pub(super) const KEPT: usize = if Self::CHUNK_LIMIT < 4 { 0 } else { Self::SHARED_LIMIT.div_ceil(8) };

    /// Makes the end at `side` unshared, with room for `extra`, which is at most `CHUNK_FLOOR`.
    /// The contents stay as they are. With chunks of under four, the end is empty until the caller fills it.
    #[inline]
    pub(super) fn make_room(&mut self, side: Side, extra: usize) -> Outcome<Spent<T, M>> {
        self.len.checked_add(extra).ok_or(Error::LengthOverflow)?;
        let limit = Self::CHUNK_LIMIT;
        if (1..FIRST_CAPACITY.min(limit)).contains(&self.len) && self.ends[side].is_empty() {
            self.ends.swap(0, 1);
        }
        let end = &mut self.ends[side];
        end.trim();
        let (len, needed) = (end.len(), end.len() + extra);
        let Some(mut chunk) = end.unique() else {
            // The next push will probably copy again, so a shared end stays short and has no spare room.
            if needed > Self::SHARED_LIMIT && len >= Self::CHUNK_FLOOR + Self::KEPT {
                return self.flush_by_cloning(side, extra);
            }
            let copy = Chunk::copy_of(end.as_slice(), side, needed.max(FIRST_CAPACITY.min(limit)))?;
            return Ok(mem::replace(end, copy.into()));
        };
        let capacity = chunk.capacity();
        if chunk.room(side) >= extra {
            Ok(View::EMPTY)
        } else if needed <= capacity && 4 * len <= 3 * capacity {
            chunk.shift(side);
            Ok(View::EMPTY)
        } else if needed <= limit && 4 * len <= 3 * limit {
            let capacity = if self.middle.is_empty() { (4 * capacity).clamp(needed, limit) } else { limit };
            let larger = Chunk::build(side, capacity, |larger| larger.take_from(side, len, &mut chunk))?;
            Ok(mem::replace(end, larger.into()))
        } else if Self::KEPT == 0 {
            self.flush_by_cloning(side, extra)
        } else {
            self.flush_by_moving(side).map(|()| View::EMPTY)
        }
    }

    #[inline(never)]
    fn flush_by_moving(&mut self, side: Side) -> Outcome<()> {
        let [front, back] = &mut self.ends;
        let (near, far) = side.facing(front, back);
        let Some(mut end) = near.unique() else { return Ok(()) };
        let count = end.len() - Self::KEPT;
        let mut inner = Chunk::build(side, count, |inner| inner.take_from(side, count, &mut end))?;
        if far.is_empty() {
            *far = inner.into();
        } else if let Err(error) = self.middle.push(side, inner.clone()) {
            end.take_from(side.opposite(), count, &mut inner.unshare()?);
            return Err(error);
        }
        end.shift(side);
        Ok(())
    }

    #[inline(never)]
    fn flush_by_cloning(&mut self, side: Side, extra: usize) -> Outcome<Spent<T, M>> {
        let [front, back] = &mut self.ends;
        let (near, far) = side.facing(front, back);
        let (elements, kept) = (near.as_slice(), Self::KEPT);
        let outer = Chunk::copy_of(&elements[side.outermost(kept, elements.len())], side, kept + extra)?;
        let inner = match near.whole() {
            Some(whole) if kept == 0 => whole.clone(),
            _ => {
                let rest = &elements[side.opposite().outermost(elements.len() - kept, elements.len())];
                Chunk::copy_of(rest, side, rest.len())?
            }
        };
        if far.is_empty() {
            *far = inner.into();
        } else {
            self.middle.push(side, inner)?;
        }
        Ok(mem::replace(near, outer.into()))
    }
}
