//! The allocation of a long value.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::long::Long;
use crate::raw::chunks::Annex;
use crate::raw::memory::{Allocation, Count, Fallible, Purpose, Storage};
use crate::raw::target::HAS_SHORTCUTS;

/// It starts as a chunk does: with a count, and then a length.
#[repr(C)]
pub(super) struct Root<'t, S, M: Storage> {
    count: M::Count,
    pub long: Long<'t, S, M>,
    is_in_annex: bool,
}

/// The memory of a root that has been emptied. Dropping it gives that back.
#[expect(dead_code, reason = "it is only held")]
pub(super) enum RootMemory<M: Storage> {
    Own(Allocation<M>),
    Annex(Annex<M>),
}

impl<'t, S, M: Storage> Root<'t, S, M> {
    /// A root with one owner, in `annex` if there is one.
    #[inline(always)]
    pub fn create(annex: Option<Annex<M>>, long: impl FnOnce() -> Long<'t, S, M>) -> Fallible<NonNull<Self>> {
        let root = |is_in_annex: bool| Self { count: Count::with(1), long: long(), is_in_annex };
        match annex {
            Some(annex) => Ok(annex.fill(root(true))),
            None => Allocation::<M>::starting_with(Layout::new::<Self>(), Purpose::Other, || root(false)),
        }
    }

    /// Has `empty` take the parts out where they lie, and returns the memory. Parts that it leaves would leak.
    ///
    /// # Safety
    /// `root` came from `create`, and has no owner. Only its layout matters, which is the same for any `S`.
    #[inline]
    pub unsafe fn dismantle(root: NonNull<Self>, empty: impl FnOnce(&mut Long<'t, S, M>)) -> RootMemory<M> {
        // SAFETY: it is ours, and says where its memory came from. That goes back only after `empty`, even by a panic.
        unsafe {
            let memory: RootMemory<M> = match HAS_SHORTCUTS && root.as_ref().is_in_annex {
                true => RootMemory::Annex(Annex::adopt(root)),
                false => RootMemory::Own(Allocation::adopt(root, Layout::new::<Self>(), Purpose::Other)),
            };
            empty(&mut (*root.as_ptr()).long);
            memory
        }
    }
}
