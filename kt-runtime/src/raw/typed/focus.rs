//! Reading and writing near the last position, with no new descent.

use core::ptr;

use super::value::Typed;
use crate::raw::memory::Fallible;
use crate::raw::policy::{Policy, Shareable};

/// A value, and the chunk that was last reached.
///
/// Invariant: `chunk` is the value's elements from `start` on. The first `writable` of them, which is all or none, are
/// unshared. The value changes only through this.
pub struct Focus<'a, T, S, M: Policy> {
    value: &'a mut Typed<T, S, M>,
    chunk: *mut [T],
    start: usize,
    writable: usize,
}

impl<'a, T, S, M: Policy> Focus<'a, T, S, M> {
    #[inline]
    pub fn new(value: &'a mut Typed<T, S, M>) -> Self {
        Self { value, chunk: &mut [], start: 0, writable: 0 }
    }

    #[inline]
    pub fn get(&mut self, position: usize) -> Option<&T> {
        if position.wrapping_sub(self.start) >= self.chunk.len() {
            (self.chunk, self.start, self.writable) = Self::seek(self.value, position)?;
        }
        debug_assert!(position - self.start < self.chunk.len());
        // SAFETY: it is within the chunk, and the value is borrowed through `self`.
        Some(unsafe { &*self.chunk.cast::<T>().add(position - self.start) })
    }

    /// It does not take `self`, so that a focus can stay in registers. Nor does `open`.
    #[cold]
    #[inline(never)]
    fn seek(value: &Typed<T, S, M>, position: usize) -> Option<(*mut [T], usize, usize)> {
        let (all, index): (&[T], usize) = value.find(position)?;
        (index < all.len()).then(|| (ptr::from_ref(all).cast_mut(), position - index, 0))
    }
}

impl<T: Clone, S, M: Policy> Focus<'_, T, S, M> {
    #[inline]
    pub fn get_mut(&mut self, position: usize) -> Fallible<Option<&mut T>> {
        if position.wrapping_sub(self.start) >= self.writable {
            // Opening may replace the chunk, and then fail or panic.
            (self.chunk, self.writable) = (&mut [], 0);
            let Some(opened) = Self::open(self.value, position)? else { return Ok(None) };
            (self.chunk, self.start, self.writable) = opened;
        }
        debug_assert!(position - self.start < self.chunk.len() && self.writable == self.chunk.len());
        // SAFETY: it is within a chunk that only this value holds, at this position only.
        Ok(Some(unsafe { &mut *self.chunk.cast::<T>().add(position - self.start) }))
    }

    #[cold]
    #[inline(never)]
    fn open(value: &mut Typed<T, S, M>, position: usize) -> Fallible<Option<(*mut [T], usize, usize)>> {
        let opened = if position < value.len() { value.open(position)? } else { None };
        Ok(opened.filter(|(all, index)| *index < all.len()).map(|(all, index)| (all, position - index, all.len())))
    }

    /// Lends the whole value.
    #[inline]
    pub fn value_mut(&mut self) -> &mut Typed<T, S, M> {
        (self.chunk, self.writable) = (&mut [], 0);
        self.value
    }
}

// SAFETY: it can do no more than a `&mut Typed<T, S, M>`.
unsafe impl<T: Send + Sync, S, M: Shareable> Send for Focus<'_, T, S, M> {}
// SAFETY: a shared reference can do nothing.
unsafe impl<T: Send + Sync, S, M: Shareable> Sync for Focus<'_, T, S, M> {}
