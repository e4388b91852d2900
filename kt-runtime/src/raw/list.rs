//! A short list on the stack.

use core::mem::{self, MaybeUninit};
use core::{ptr, slice};

/// Up to `N` items. It costs nothing to make or to drop while it is empty.
pub struct List<X, const N: usize> {
    /// So many of the items are written.
    len: usize,
    items: [MaybeUninit<X>; N],
}

impl<X, const N: usize> List<X, N> {
    pub const EMPTY: Self = Self { len: 0, items: [const { MaybeUninit::uninit() }; N] };

    /// Panics if it is full.
    #[inline]
    pub fn push(&mut self, item: X) {
        self.items[self.len].write(item);
        self.len += 1;
    }

    #[inline]
    pub fn all(&self) -> &[X] {
        // SAFETY: that is the invariant.
        unsafe { slice::from_raw_parts(self.items.as_ptr().cast(), self.len) }
    }

    #[inline]
    pub fn clear(&mut self) {
        let items: *mut [X] = ptr::slice_from_raw_parts_mut(self.items.as_mut_ptr().cast(), mem::take(&mut self.len));
        // SAFETY: they were written, and are no longer counted.
        unsafe { items.drop_in_place() }
    }
}

impl<X, const N: usize> Drop for List<X, N> {
    #[inline]
    fn drop(&mut self) {
        self.clear();
    }
}
