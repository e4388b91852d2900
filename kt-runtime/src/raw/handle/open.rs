//! Reaching elements for writing. Nothing here changes an element's position, or moves one that is already unshared.

use super::long::Long;
use super::words::Handle;
use crate::raw::chunks::{Chunk, Element, Unique};
use crate::raw::memory::{Fallible, Storage};
use crate::raw::side::Side;
use crate::raw::target::HAS_SHORTCUTS;

/// The elements of an unshared chunk, and a position that may be among them. It is a pointer, since some may be lent.
pub struct Opened {
    pub first: *mut u8,
    pub len: usize,
    pub index: usize,
}

impl Opened {
    #[inline]
    fn at<M: Storage>(chunk: &Unique<'_, '_, M>, index: usize) -> Self {
        Self { first: chunk.first(), len: chunk.len(), index }
    }
}

impl<'t, S, M: Storage> Handle<'t, S, M> {
    /// The chunk that holds `position`, unshared, as is the way to it.
    #[inline]
    pub(in crate::raw) fn open(&mut self, position: usize, element: Element<'t, M>) -> Fallible<Option<Opened>> {
        if !self.is_short() {
            return self
                .open_end(position, element)
                .map_or_else(|| self.open_long(position, element), |end| Ok(Some(end)));
        }
        let Some(chunk) = self.whole_chunk(element)? else { return Ok(None) };
        Ok(Some(Opened::at(&chunk.unshare(element)?, position)))
    }

    /// [`open`](Self::open), if `position` lies in a short value or an end that can be written as it is.
    #[inline(always)]
    pub(in crate::raw) fn open_end(&mut self, position: usize, element: Element<'t, M>) -> Option<Opened> {
        if self.is_short() {
            return Some(Opened::at(&self.chunk_mut()?.unique_if_plain(element)?, position));
        }
        let long: &mut Long<'t, S, M> = self.long_mut().filter(|_| HAS_SHORTCUTS)?;
        let (side, index): (Option<Side>, usize) = long.place(position);
        Some(Opened::at(&long.ends[side?].whole_mut()?.unique_if_plain(element)?, index))
    }

    /// [`open`](Self::open) for a long value.
    #[inline(never)]
    pub fn open_long(&mut self, position: usize, element: Element<'t, M>) -> Fallible<Option<Opened>> {
        let long: &mut Long<'t, S, M> = self.make_long(Side::Front)?;
        let opened: Option<(&mut Chunk<'t, M>, usize)> = match long.place(position) {
            (Some(side), index) => long.ends[side].make_whole(element)?.map(|chunk| (chunk, index)),
            // SAFETY: a copy has the same length.
            (None, index) => unsafe { long.spine.open(index) }?,
        };
        let Some((chunk, index)) = opened else { return Ok(None) };
        Ok(Some(Opened::at(&chunk.unshare(element)?, index)))
    }

    /// Whether no chunk is held by another version, or twice by this one. An empty end does not count. O(depth) for
    /// each chunk.
    #[inline(never)]
    pub fn shares_nothing(&mut self) -> bool {
        if self.is_short() {
            return self.len() == 0 || self.revealed().and_then(Chunk::sole).is_some();
        }
        let Some(long) = self.unshared_long() else { return false };
        let mut index: usize = 0;
        while index < long.spine.weight() {
            match long.spine.find_unshared(index) {
                Some(chunk) if chunk.is_held_by(1) => index += chunk.len(),
                _ => return false,
            }
        }
        long.ends.iter_mut().all(|end| end.is_empty() || end.sole().is_some())
    }
}
