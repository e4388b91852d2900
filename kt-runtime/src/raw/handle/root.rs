//! The allocation of a long value.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::long::Long;
use crate::raw::memory::{Allocation, Count, Fallible, Purpose, Storage};

/// It starts as a chunk does: with a count, and then a length.
#[repr(C)]
pub(super) struct Root<'t, S, M: Storage> {
    count: M::Count,
    pub long: Long<'t, S, M>,
}

impl<'t, S, M: Storage> Root<'t, S, M> {
    /// A root with one owner.
    #[inline(always)]
    pub fn create(long: impl FnOnce() -> Long<'t, S, M>) -> Fallible<NonNull<Self>> {
        let root = || Self { count: Count::with(1), long: long() };
        Allocation::<M>::starting_with(Layout::new::<Self>(), Purpose::Other, root)
    }

    /// Has `empty` take the parts out where they lie, and returns the memory. Parts that it leaves would leak.
    ///
    /// # Safety
    /// `root` came from `create`, and has no owner. Only its layout matters, which is the same for any `S`.
    #[inline]
    pub unsafe fn dismantle(root: NonNull<Self>, empty: impl FnOnce(&mut Long<'t, S, M>)) -> Allocation<M> {
        // SAFETY: it is ours. Its memory goes back only after `empty`, even by a panic.
        unsafe {
            let memory: Allocation<M> = Allocation::adopt(root, Layout::new::<Self>(), Purpose::Other);
            empty(&mut (*root.as_ptr()).long);
            memory
        }
    }
}

/// The bytes of a root.
#[cfg(feature = "pool")]
pub const fn root_size<M: Storage>() -> usize {
    size_of::<Root<'static, (), M>>()
}
