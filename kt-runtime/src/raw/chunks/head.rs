//! How a chunk lies in memory: a head, slots for the elements, and perhaps a count of [turns](super::spare).

use core::marker::PhantomData;
use core::ptr::NonNull;

use super::element::{Branded, ElementType};
use super::ledger::{Ledger, TypeOrLedger};
use crate::raw::fault::OrFault;
use crate::raw::memory::{Count, Header, Narrow, NarrowOf, Storage};
use crate::raw::side::Side;
use crate::raw::target::HAS_SHORTCUTS;

#[repr(C, packed(2))]
pub(super) struct Slots {
    /// The slot of the first element.
    pub start: u32,
    /// One less than the capacity.
    pub last: u16,
}

/// Invariant: as many slots as the weight says, from `start`, hold elements of the type that `element` describes.
/// The exceptions are the dead ranks of a ledger, and slots that were [spare](super::spare): a view may read only what it
/// shows. A vacant type says nothing of the slots.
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

    /// The count of `rank`, which is not zero.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn rank_count(&self, rank: usize) -> &NarrowOf<M> {
        self.ledger().and_then(|ledger| ledger.count(rank)).or_fault("a rank is in the ledger")
    }

    /// Whether the count of `rank` is one.
    #[inline(always)]
    pub fn is_alone_at(&self, rank: usize) -> bool {
        if rank == 0 { self.header.count.is_one() } else { self.rank_count(rank).get() == 1 }
    }

    /// The side at which it has turns, if it has any.
    #[inline]
    pub fn side_of_turns(&self) -> Option<Side> {
        Side::BOTH.into_iter().find(|&side| self.has_turns_at(side))
    }

    #[inline]
    pub fn has_turns_at(&self, side: Side) -> bool {
        HAS_SHORTCUTS && self.header.tag.words() == 1 + side as usize
    }

    /// Where a chunk of `capacity` keeps its turns.
    #[inline]
    pub fn turns_offset(element: &ElementType, capacity: usize) -> usize {
        (element.offset + capacity * element.size()).next_multiple_of(align_of::<NarrowOf<M>>())
    }

    /// The turns at `side`, if it has any there.
    ///
    /// # Safety
    /// `head` starts a chunk that is live for `'a`, and whose head is not written during the call. `element` has its layout.
    #[inline]
    pub unsafe fn turns<'a>(head: NonNull<Self>, element: &ElementType, side: Side) -> Option<&'a NarrowOf<M>> {
        // SAFETY: the tag says that they were allocated and written there.
        unsafe {
            let this: &Self = head.as_ref();
            this.has_turns_at(side).then(|| head.byte_add(Self::turns_offset(element, this.capacity())).cast().as_ref())
        }
    }

    /// Leaves no slot spare, for a sole holder that has taken the hidden slots off the chunk.
    ///
    /// # Safety
    /// As for [`turns`](Self::turns). Nobody else holds any of it.
    #[inline]
    pub unsafe fn withdraw_spare(head: NonNull<Self>, element: &ElementType) {
        // SAFETY: the caller vouches for it.
        if let Some(turns) = unsafe { head.as_ref().side_of_turns().and_then(|it| Self::turns(head, element, it)) } {
            turns.set(1);
        }
    }

    /// The slot at `index` of the chunk that `head` starts.
    #[inline]
    pub fn slot(head: NonNull<Self>, element: &ElementType, index: usize) -> *mut u8 {
        head.as_ptr().cast::<u8>().wrapping_add(element.offset + index * element.size())
    }
}
