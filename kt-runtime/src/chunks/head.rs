//! How a chunk lies in memory: a head, and then slots for the elements.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::element::ElementType;
use super::ledger::TypeOrLedger;
use crate::memory::{Header, Storage};

/// No chunk has more slots.
pub const LONGEST_CHUNK: usize = 1 << 16;

#[repr(C, packed(2))]
pub(super) struct Slots {
    /// One less than the capacity.
    pub last: u16,
    /// The slot of the first element.
    pub start: u32,
}

/// Invariant: as many slots as the weight says, from `start`, hold elements of the type that `element` describes.
/// Only the dead ranks of a ledger have lost theirs.
#[repr(C)]
pub(super) struct Head<M: Storage> {
    pub header: Header<M, Slots>,
    pub element: TypeOrLedger<M>,
}

/// Where in a chunk the slots start, for elements of this alignment.
#[inline]
pub const fn slots_offset<M: Storage>(align: usize) -> usize {
    (size_of::<Head<M>>() + align - 1) & !(align - 1)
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

    /// None if no allocation can be so large.
    #[inline]
    pub fn layout(element: &ElementType, capacity: usize) -> Option<Layout> {
        let size: usize = element.size.checked_mul(capacity)?.checked_add(slots_offset::<M>(element.align))?;
        Layout::from_size_align(size, element.align.max(align_of::<Self>())).ok()
    }

    /// The slot at `index` of the chunk that `head` starts.
    #[inline]
    pub fn slot(head: NonNull<Self>, element: &ElementType, index: usize) -> *mut u8 {
        head.as_ptr().cast::<u8>().wrapping_add(slots_offset::<M>(element.align) + index * element.size)
    }
}
