//! How a chunk lies in memory: a head, and then slots for the elements.

use core::marker::PhantomData;
use core::ptr::NonNull;

use super::element::{Branded, ElementType};
use super::ledger::{Ledger, TypeOrLedger};
use crate::raw::memory::{Header, Storage};
use crate::raw::side::Side;

#[repr(C, packed(2))]
pub(super) struct Slots {
    /// The slot of the first element.
    pub start: u32,
    /// One less than the capacity.
    pub last: u16,
}

/// Invariant: as many slots as the weight says, from `start`, hold elements of the type that `element` describes.
/// Only the dead ranks of a ledger have lost theirs. A vacant type says nothing of the slots.
#[repr(C)]
pub(super) struct Head<M: Storage> {
    pub header: Header<M, Slots>,
    pub element: TypeOrLedger<M>,
}

/// Where in a chunk the slots start.
pub const fn slots_offset<T, M: Storage>() -> usize {
    size_of::<Head<M>>().next_multiple_of(align_of::<T>())
}

/// The type that the brand `'t` stands for, described for code that does not know it.
pub struct Element<'t, M>(&'static ElementType, Branded<'t>, PhantomData<fn(M) -> M>);

impl<M: Storage> Element<'_, M> {
    /// # Safety
    /// The brand stands for `T`.
    #[inline]
    pub(in crate::raw) unsafe fn of<T: Clone>() -> Self {
        // SAFETY: an `Element` is used only with chunks of its `M`.
        Self(const { unsafe { ElementType::of::<T, Head<M>>() } }, PhantomData, PhantomData)
    }

    /// # Safety
    /// `element` is the brand's type or a subtype, and the result is used only with elements of that very type.
    #[inline]
    pub(super) unsafe fn recorded(element: &'static ElementType) -> Self {
        Self(element, PhantomData, PhantomData)
    }

    #[inline]
    pub(in crate::raw) fn described(self) -> &'static ElementType {
        self.0
    }

    #[inline]
    pub(crate) fn needs_drop(self) -> bool {
        self.0.needs_drop()
    }
}

impl<M> Clone for Element<'_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M> Copy for Element<'_, M> {}

impl<M: Storage> Head<M> {
    #[inline]
    pub fn len(&self) -> usize {
        self.header.weight
    }

    #[inline]
    pub fn start(&self) -> usize {
        self.header.details.start as usize
    }

    #[inline]
    pub fn capacity(&self) -> usize {
        usize::from(self.header.details.last) + 1
    }

    #[inline]
    pub fn room(&self, side: Side) -> usize {
        match side {
            Side::Front => self.start(),
            Side::Back => self.capacity() - self.start() - self.len(),
        }
    }

    #[inline]
    pub fn ledger(&self) -> Option<Ledger<'_, M>> {
        self.element.read().1
    }

    /// The count of `rank`.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn count(&self, rank: usize) -> &M::Count {
        if rank == 0 {
            return &self.header.count;
        }
        self.ledger().and_then(|ledger| ledger.count(rank)).expect("a rank is in the ledger")
    }

    /// The slot at `index` of the chunk that `head` starts.
    #[inline]
    pub fn slot(head: NonNull<Self>, element: &ElementType, index: usize) -> *mut u8 {
        head.as_ptr().cast::<u8>().wrapping_add(element.offset + index * element.size())
    }
}
