//! The allocation that a chunk lies in.

use core::alloc::Layout;
use core::ptr::NonNull;

use super::element::{ElementType, TURNS_BYTES};
use super::head::{Head, Slots};
use super::ledger::TypeOrLedger;
use crate::raw::memory::{Allocation, Fallible, Header, Narrow, NarrowOf, NoMemory, Purpose, Role, Storage, Tag};
use crate::raw::side::Side;
use crate::raw::target::HAS_SHORTCUTS;

/// None if there can be no such chunk.
#[inline]
fn layout<M: Storage>(element: &ElementType, capacity: usize, has_turns: bool) -> Option<Layout> {
    const { assert!(2 * size_of::<NarrowOf<M>>() <= TURNS_BYTES && align_of::<NarrowOf<M>>() <= align_of::<Head<M>>()) };
    let size = || match has_turns {
        true => Head::<M>::turns_offset(element, capacity) + size_of::<NarrowOf<M>>(),
        false => element.offset + capacity * element.size(),
    };
    // SAFETY: the alignment is a type's, and `most_slots` bounds the size.
    (capacity <= element.most_slots).then(|| unsafe { Layout::from_size_align_unchecked(size(), element.align) })
}

/// An empty chunk with one owner, `room` free slots at each side, and one slot at least. At `side_of_turns` it has one turn.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
pub(super) fn allocate<M: Storage>(
    element: &'static ElementType,
    [front, back]: [usize; 2],
    side_of_turns: Option<Side>,
) -> Fallible<NonNull<Head<M>>> {
    let (capacity, side_of_turns): (usize, Option<Side>) =
        (front.saturating_add(back).max(1), side_of_turns.filter(|_| HAS_SHORTCUTS));
    let layout: Layout = layout::<M>(element, capacity, side_of_turns.is_some()).ok_or(NoMemory)?;
    let head = || Head {
        header: Header::new(
            Tag::new(Role::Chunk, side_of_turns.map_or(0, |side| 1 + side as usize)),
            Slots { last: (capacity - 1) as u16, start: front as u32 },
        ),
        element: TypeOrLedger::new(element),
    };
    let head: NonNull<Head<M>> = Allocation::<M>::starting_with(layout, Purpose::Chunk, head)?;
    if side_of_turns.is_some() {
        // SAFETY: the layout has room for them there.
        unsafe { head.byte_add(Head::<M>::turns_offset(element, capacity)).cast().write(NarrowOf::<M>::with(1)) };
    }
    Ok(head)
}

/// The memory of a dead chunk.
///
/// # Safety
/// `head` is that of a chunk with no owner, which has no ledger and is not used once the result is dropped.
#[inline]
pub(super) unsafe fn adopt<M: Storage>(head: NonNull<Head<M>>) -> Allocation<M> {
    // SAFETY: the head is as its last owner left it, but for the count. `allocate` computed the layout this way.
    unsafe {
        let dead: &Head<M> = head.as_ref();
        let has_turns: bool = HAS_SHORTCUTS && dead.header.tag.words() > 0;
        let layout: Option<Layout> = layout::<M>(dead.element.read().0, dead.capacity(), has_turns);
        Allocation::adopt(head, layout.unwrap_unchecked(), Purpose::Chunk)
    }
}
