//! The allocation that a chunk lies in.
//!
//! A shared push makes a chunk and a root, and one allocation is much quicker than two. So a chunk may have an *annex*:
//! a few words in front of it, which a handle uses for a root. The two live and die apart, and the allocation
//! goes with the last of them.

use core::alloc::Layout;
use core::mem::{ManuallyDrop, MaybeUninit};
use core::ptr::NonNull;

use super::element::{ANNEX_BYTES, ElementType};
use super::head::{Head, Slots};
use super::ledger::TypeOrLedger;
use crate::raw::memory::{Allocation, Count, Fallible, Header, NoMemory, Purpose, Role, Source, Storage, Tag};
use crate::raw::target::HAS_SHORTCUTS;

#[repr(C)]
struct AnnexWords<M: Storage> {
    room: [MaybeUninit<usize>; 8],
    /// How many of the chunk and the annex are in use.
    tenants: M::Count,
}

/// The use of a chunk's annex. Dropping it gives that up.
pub struct Annex<M: Storage>(NonNull<AnnexWords<M>>);

/// The use of a dead chunk's memory. Dropping it gives that up.
pub(super) struct Space<M: Storage>(NonNull<Head<M>>);

/// Whether a chunk of `element`s may have an annex. In a pool, one half would pin memory that the other needs.
#[inline]
fn allows_annex<M: Storage>(element: &ElementType) -> bool {
    HAS_SHORTCUTS && !M::Source::HAS_RESERVE && element.align <= align_of::<AnnexWords<M>>()
}

/// None if there can be no such chunk.
#[inline]
fn layout<M: Storage>(element: &ElementType, capacity: usize, has_annex: bool) -> Option<Layout> {
    const { assert!(size_of::<AnnexWords<M>>() <= ANNEX_BYTES) };
    let annex: usize = if has_annex { size_of::<AnnexWords<M>>() } else { 0 };
    // SAFETY: the alignment is a type's, and `most_slots` bounds the size.
    (capacity <= element.most_slots).then(|| unsafe {
        Layout::from_size_align_unchecked(annex + element.offset + capacity * element.size(), element.align)
    })
}

type Allocated<M> = (NonNull<Head<M>>, Option<Annex<M>>);

/// An empty chunk with one owner, `room` free slots at each side, and one slot at least. It has an annex if that is
/// wanted and allowed.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
pub(super) fn allocate<M: Storage>(
    element: &'static ElementType,
    [front, back]: [usize; 2],
    wants_annex: bool,
) -> Fallible<Allocated<M>> {
    let (capacity, has_annex): (usize, bool) =
        (front.saturating_add(back).max(1), wants_annex && allows_annex::<M>(element));
    let layout: Layout = layout::<M>(element, capacity, has_annex).ok_or(NoMemory)?;
    let head = || Head {
        header: Header::new(
            Tag::new(Role::Chunk, has_annex.into()),
            Slots { last: (capacity - 1) as u16, start: front as u32 },
        ),
        element: TypeOrLedger::new(element),
    };
    if !has_annex {
        return Ok((Allocation::<M>::starting_with(layout, Purpose::Other, head)?, None));
    }
    let both = || {
        let tenants: M::Count = Count::with(2);
        WithAnnex(AnnexWords { room: [MaybeUninit::uninit(); 8], tenants }, head())
    };
    let annex: Annex<M> = Annex(Allocation::<M>::starting_with(layout, Purpose::Other, both)?.cast());
    Ok((annex.head(), Some(annex)))
}

#[repr(C)]
struct WithAnnex<M: Storage>(AnnexWords<M>, Head<M>);

/// # Safety
/// `head` is that of a dead chunk with no ledger. Its annex, if it has one, is not in use either.
#[inline]
unsafe fn free<M: Storage>(head: NonNull<Head<M>>, has_annex: bool) {
    // SAFETY: the head is as its last owner left it, but for the count. `allocate` computed the layout this way.
    unsafe {
        let layout: Option<Layout> = layout::<M>(head.as_ref().element.read().0, head.as_ref().capacity(), has_annex);
        let start: NonNull<AnnexWords<M>> = head.cast().sub(has_annex.into());
        drop(Allocation::<M>::adopt(start, layout.unwrap_unchecked(), Purpose::Other));
    }
}

impl<M: Storage> Annex<M> {
    #[inline]
    fn head(&self) -> NonNull<Head<M>> {
        self.0.map_addr(|address| address.saturating_add(size_of::<AnnexWords<M>>())).cast()
    }

    /// Puts `content` into it. It leaks unless it comes back through `adopt`.
    #[inline]
    pub(in crate::raw) fn fill<X>(self, content: X) -> NonNull<X> {
        assert!(size_of::<X>() <= size_of::<[usize; 8]>() && align_of::<X>() <= align_of::<usize>());
        let place: NonNull<X> = ManuallyDrop::new(self).0.cast();
        // SAFETY: it fits, and only we use the room.
        unsafe { place.write(content) };
        place
    }

    /// # Safety
    /// `place` came from `fill`, and is not used once the result is dropped.
    #[inline]
    pub(in crate::raw) unsafe fn adopt<X>(place: NonNull<X>) -> Self {
        Self(place.cast())
    }
}

impl<M: Storage> Drop for Annex<M> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: we are one of the tenants. Only their count is borrowed until it has fallen.
        unsafe {
            if (*self.0.as_ptr()).tenants.decrement() {
                free(self.head(), true);
            }
        }
    }
}

impl<M: Storage> Space<M> {
    /// # Safety
    /// `head` is that of a chunk with no owner, which has no ledger and is not used once the result is dropped.
    #[inline]
    pub unsafe fn of(head: NonNull<Head<M>>) -> Self {
        Self(head)
    }
}

impl<M: Storage> Drop for Space<M> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the tag says whether an annex lies in front. If so, the chunk is a tenant as the annex is.
        unsafe {
            match HAS_SHORTCUTS && self.0.as_ref().header.tag.words() > 0 {
                true => drop(Annex::<M>::adopt(self.0.cast::<AnnexWords<M>>().sub(1))),
                false => free(self.0, false),
            }
        }
    }
}
