//! Writing within one chunk.

use core::ops::Range;

use super::chunking::{Chunking, NEAR};
use super::push::FIRST_CAPACITY;
#[cfg(feature = "rayon")]
use crate::chunks::View;
use crate::chunks::{Chunk, ElementType, Unique};
use crate::handle::{Handle, Long};
use crate::memory::{Fallible, Storage};
use crate::side::Side;

/// A chunk for writing, and a position in it.
type Opened<'a, M> = Fallible<Option<(Unique<'a, M>, usize)>>;

/// Changes a chunk at an offset.
type Edit<'a, M> = &'a mut dyn FnMut(&mut Chunk<M>, usize) -> Fallible<()>;

impl Chunking {
    /// Makes `chunk` unshared, with a capacity that suits `len`. Returns the chunk that it replaced, if any.
    #[inline(never)]
    pub fn fit<M: Storage>(&'static self, chunk: &mut Chunk<M>, len: usize) -> Fallible<Option<Chunk<M>>> {
        let capacity: usize = match chunk.unique(&self.element) {
            Some(unique) if (len..=2 * len.max(FIRST_CAPACITY)).contains(&unique.capacity()) => return Ok(None),
            Some(_) => self.limit.min(len + len / 4 + 1),
            None => len,
        };
        chunk.relocate(&self.element, capacity).map(Some)
    }
}

impl<S, M: Storage> Handle<S, M> {
    /// The chunk of a short value, copied first if some of it is hidden and another version holds it.
    #[inline]
    pub fn whole_chunk(&mut self, element: &'static ElementType) -> Fallible<Option<&mut Chunk<M>>> {
        if self.chunk_mut().is_none() {
            self.make_whole(element)?;
        }
        Ok(self.chunk_mut())
    }

    #[inline(never)]
    fn make_whole(&mut self, element: &'static ElementType) -> Fallible<()> {
        self.edit_view(|view| view.make_whole(element).map(drop))
    }

    /// The chunk that holds `position`, unshared, and where in it that is.
    #[inline]
    pub fn open(&mut self, position: usize, element: &'static ElementType) -> Opened<'_, M> {
        if !self.is_short() {
            // Asked twice, since a borrow cannot be returned from one branch alone.
            return match self.open_end(position, element).is_some() {
                true => Ok(self.open_end(position, element)),
                false => self.open_long(position, element),
            };
        }
        let Some(chunk) = self.whole_chunk(element)? else { return Ok(None) };
        Ok(Some((chunk.unshare(element)?, position)))
    }

    /// [`open`](Self::open), if `position` lies in an end that is a long value's own.
    #[inline(always)]
    pub fn open_end(&mut self, position: usize, element: &'static ElementType) -> Option<(Unique<'_, M>, usize)> {
        let Long { len, ends: [front, back], .. } = self.long_mut().filter(|_| NEAR > 0)?;
        let (end, index): (&mut Chunk<M>, usize) = match front.whole_mut().filter(|end| position < end.len()) {
            Some(end) => (end, position),
            None => {
                back.whole_mut().and_then(|end| end.len().checked_sub(*len - position).map(|index| (end, index)))?
            }
        };
        Some((end.unique_if_plain(element)?, index))
    }

    #[inline(never)]
    pub(crate) fn open_long(&mut self, position: usize, element: &'static ElementType) -> Opened<'_, M> {
        let long: &mut Long<S, M> = self.make_long(Side::Front)?;
        let opened: Option<(&mut Chunk<M>, usize)> = match (long.place(position), &mut long.spine.0) {
            ((Some(side), index), _) => long.ends[side].make_whole(element)?.map(|chunk| (chunk, index)),
            ((None, index), Some(top)) => top.open(index, 0)?,
            ((None, _), None) => None,
        };
        let Some((chunk, index)) = opened else { return Ok(None) };
        Ok(Some((chunk.unshare(element)?, index)))
    }

    /// A share in the chunk at `position`, if [`open`](Self::open) would copy that. It runs no code of the user's, and
    /// gives nothing unless the root is the value's own.
    #[cfg(feature = "rayon")]
    pub fn shared_chunk(&mut self, position: usize, element: &'static ElementType) -> Fallible<Option<View<M>>> {
        let Some(long) = self.long_mut() else { return Ok(None) };
        Ok(match (long.place(position), &mut long.spine.0) {
            ((Some(side), _), _) => long.ends[side].unique(element).is_none().then(|| long.ends[side].clone()),
            ((None, index), Some(top)) => {
                top.open(index, 0)?.and_then(|(chunk, _)| chunk.unique(element).is_none().then(|| chunk.clone().into()))
            }
            ((None, _), None) => None,
        })
    }

    /// Has `copy` change places with the chunk at `position`, if that is still `shared`.
    ///
    /// Trusted: `copy` is a whole chunk of clones of what `shared` shows.
    #[cfg(feature = "rayon")]
    pub fn swap_in_copy(&mut self, position: usize, shared: &View<M>, copy: &mut View<M>) -> Fallible<()> {
        debug_assert!(copy.whole().is_some() && copy.len() == shared.len());
        let Some(long) = self.long_mut() else { return Ok(()) };
        match (long.place(position), &mut long.spine.0) {
            ((Some(side), _), _) if long.ends[side].run() == shared.run() => {
                core::mem::swap(&mut long.ends[side], copy)
            }
            ((None, index), Some(top)) => {
                let held: Option<&mut Chunk<M>> = top.open(index, 0)?.map(|(chunk, _)| chunk);
                if let Some((held, copy)) = held.filter(|held| held.run() == shared.run()).zip(copy.whole_mut()) {
                    core::mem::swap(held, copy);
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// If `range` lies in one chunk, and that keeps a fair size with `added` elements in its place, has `edit` make the
    /// change at an offset in it. Returns whether it did.
    ///
    /// Trusted: `edit` changes the chunk's length by just that. If it fails or panics it changes nothing, and it drops no
    /// element.
    #[inline(never)]
    pub fn edit_chunk(
        &mut self,
        range: Range<usize>,
        added: usize,
        chunking: &'static Chunking,
        edit: Edit<'_, M>,
    ) -> Fallible<bool> {
        let fits = |len: usize, offset: usize, floor: usize| {
            range.len() <= len - offset && (floor..=chunking.limit).contains(&(len - range.len()).saturating_add(added))
        };
        if added < range.len() {
            self.shrink(chunking);
        }
        if self.is_short() {
            let chunk = if fits(self.len(), range.start, 1) { self.whole_chunk(&chunking.element)? } else { None };
            return chunk.map_or(Ok(false), |chunk| edit(chunk, range.start).map(|()| true));
        }
        let long: &mut Long<S, M> = self.make_long(Side::Front)?;
        match (long.place(range.start), &mut long.spine.0) {
            ((Some(side), offset), _) if fits(long.ends[side].len(), offset, 1) => {
                let Some(chunk) = long.ends[side].make_whole(&chunking.element)? else { return Ok(false) };
                edit(chunk, offset)?;
            }
            ((None, index), Some(top)) if range.len().max(added) <= chunking.limit => {
                let Some((chunk, offset)) = top.open(index, 0)? else { return Ok(false) };
                let len: usize = chunk.len();
                if !fits(len, offset, chunking.floor) {
                    return Ok(false);
                }
                edit(chunk, offset)?;
                debug_assert_eq!(chunk.len(), len - range.len() + added);
                if added != range.len() {
                    // The path is unshared by now, so this cannot fail.
                    top.open(index - offset, added.wrapping_sub(range.len()))?;
                }
            }
            _ => return Ok(false),
        }
        long.len = long.len - range.len() + added;
        Ok(true)
    }
}
