//! The way that most pushes and pops take.

use core::ptr::NonNull;

use crate::chunks::Unique;
use crate::memory::Storage;

/// The chunk at one end of a value, for writing. When this is dropped, the value's length follows the chunk's.
pub struct OwnEnd<'a, M: Storage> {
    pub chunk: Unique<'a, M>,
    /// The value's length. In a short value it is the chunk's own, so both forms take the same steps.
    len: NonNull<usize>,
    /// How many of the value's elements lie outside the chunk.
    elsewhere: usize,
}

impl<'a, M: Storage> OwnEnd<'a, M> {
    /// # Safety
    /// `len` holds `value_len`, the length of the value whose end `chunk` is. Nothing else reaches it for `'a`.
    #[inline(always)]
    pub(super) unsafe fn new(chunk: Unique<'a, M>, len: NonNull<usize>, value_len: usize) -> Self {
        Self { elsewhere: value_len - chunk.len(), chunk, len }
    }

    /// How many more elements the value's length can count.
    #[inline]
    pub fn headroom(&self) -> usize {
        usize::MAX - self.elsewhere - self.chunk.len()
    }
}

impl<M: Storage> Drop for OwnEnd<'_, M> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: only we reach the length.
        unsafe { self.len.write(self.elsewhere + self.chunk.len()) }
    }
}
