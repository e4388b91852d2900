//! The part of a chunk that one version sees. A pop from a shared chunk only narrows it.

use core::ops::Range;

use super::{Chunk, Unique};
use crate::error::Outcome;
use crate::policy::Policy;
use crate::side::Side;

/// Invariant: the hidden elements are, together, no more than the chunk holds; none, if there is no chunk.
pub struct View<T, M: Policy> {
    chunk: Option<Chunk<T, M>>,
    /// How many elements at each side belong to other versions only.
    hidden: [u32; 2],
}

impl<T, M: Policy> View<T, M> {
    pub const EMPTY: Self = Self { chunk: None, hidden: [0; 2] };

    #[inline]
    pub fn len(&self) -> usize {
        self.chunk.as_ref().map_or(0, |chunk| chunk.len() - (self.hidden[0] + self.hidden[1]) as usize)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn as_slice(&self) -> &[T] {
        let Some(chunk) = &self.chunk else { return &[] };
        // SAFETY: no more are hidden than the chunk holds.
        unsafe { chunk.as_slice().get_unchecked(self.hidden[0] as usize..chunk.len() - self.hidden[1] as usize) }
    }

    /// The chunk, if none of it is hidden.
    #[inline]
    pub fn whole(&self) -> Option<&Chunk<T, M>> {
        self.chunk.as_ref().filter(|_| self.hidden == [0; 2])
    }

    #[inline]
    pub fn whole_mut(&mut self) -> Option<&mut Chunk<T, M>> {
        self.chunk.as_mut().filter(|_| self.hidden == [0; 2])
    }

    /// The chunk, whatever is hidden.
    #[cfg(feature = "alloc")]
    pub fn chunk(&self) -> Option<&Chunk<T, M>> {
        self.chunk.as_ref()
    }

    pub fn into_chunk(self) -> Option<Chunk<T, M>> {
        self.chunk
    }

    /// Access for writing, if this is the only owner and nothing is hidden.
    #[inline]
    pub fn unique(&mut self) -> Option<Unique<'_, T, M>> {
        self.whole_mut()?.unique()
    }

    /// Drops the hidden elements, if no other version is left to see them.
    #[inline]
    pub fn trim(&mut self) {
        if self.hidden != [0; 2]
            && let Some(mut chunk) = self.chunk.as_mut().and_then(Chunk::unique)
        {
            for side in Side::BOTH {
                chunk.discard(side, core::mem::take(&mut self.hidden[side]) as usize);
            }
        }
    }

    /// Another view, of `range` within this one.
    #[inline]
    pub fn narrowed(&self, range: Range<usize>) -> Self {
        if self.as_slice()[range.clone()].is_empty() {
            return Self::EMPTY;
        }
        let hidden = [self.hidden[0] + range.start as u32, self.hidden[1] + (self.len() - range.end) as u32];
        Self { chunk: self.chunk.clone(), hidden }
    }
}

impl<T: Clone, M: Policy> View<T, M> {
    /// Moves the element at `side` out of an unshared chunk, or clones it from a shared one.
    #[inline]
    pub fn pop(&mut self, side: Side) -> Option<T> {
        // Trimming spares the clones that follow. Without drop glue they are mostly plain copies.
        if core::mem::needs_drop::<T>() {
            self.trim();
        }
        if let Some(mut chunk) = self.unique() {
            return chunk.pop(side);
        }
        let element = side.next(&mut self.as_slice().iter())?.clone();
        self.hidden[side] += 1;
        Some(element)
    }

    /// The visible elements, copied first if another version can see the chunk.
    pub fn make_mut(&mut self) -> Outcome<&mut [T]> {
        self.trim();
        if self.hidden != [0; 2] {
            *self = Chunk::copy_of(self.as_slice(), Side::Back, self.len())?.into();
        }
        match &mut self.chunk {
            Some(chunk) => Ok(chunk.unshare()?.into_slice()),
            None => Ok(&mut []),
        }
    }
}

impl<T, M: Policy> From<Chunk<T, M>> for View<T, M> {
    #[inline]
    fn from(chunk: Chunk<T, M>) -> Self {
        Self { chunk: Some(chunk), hidden: [0; 2] }
    }
}

impl<T, M: Policy> Clone for View<T, M> {
    #[inline]
    fn clone(&self) -> Self {
        Self { chunk: self.chunk.clone(), hidden: self.hidden }
    }
}
