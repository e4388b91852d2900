//! How a chunk lies in memory: a head, and then slots for the elements.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::element::ElementType;
use super::ledger::TypeOrLedger;
use crate::memory::{Header, Storage};
use crate::side::Side;

#[repr(C, packed(2))]
pub(super) struct Slots {
    /// The slot of the first element.
    pub start: u32,
    /// One less than the capacity.
    pub last: u16,
}

/// Invariant: as many slots as the weight says, from `start`, hold elements of the type that `element` describes.
/// Only the dead ranks of a ledger have lost theirs.
#[repr(C)]
pub(super) struct Head<M: Storage> {
    pub header: Header<M, Slots>,
    pub element: TypeOrLedger<M>,
}

/// Where in a chunk the slots start.
pub const fn slots_offset<T, M: Storage>() -> usize {
    size_of::<Head<M>>().next_multiple_of(align_of::<T>())
}

/// The description of `T` for chunks of `M`.
pub const fn element_type<T: Clone, M: Storage>() -> ElementType {
    ElementType::new::<T>(Layout::new::<Head<M>>())
}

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

    /// The slot at `index` of the chunk that `head` starts.
    #[inline]
    pub fn slot(head: NonNull<Self>, element: &ElementType, index: usize) -> *mut u8 {
        head.as_ptr().cast::<u8>().wrapping_add(element.offset + index * element.size)
    }
}
