//! Lets versions share a block from which some have popped, and still drops each element with its last holder.
//!
//! A ledger makes one side of a block a linked list in place. *Rank* `r` stands for the elements without the outermost
//! `r`. Each rank has a count: the views at that rank, and one for the rank before it while that lives. Rank 0 uses the
//! block's own count. When a rank dies it drops its one element and lets go of the next. The last drops all the rest.
//!
//! Only blocks whose elements need dropping get a ledger, and only while they are shared.

use core::alloc::Layout;
use core::ptr::{self, NonNull};
use core::sync::atomic::Ordering;
use core::{mem, slice};

use super::block::{self, Head};
use super::count::AtomicPtr;
use super::source::Purpose;
use super::{Block, Count, Fallible, Source, Storage};
use crate::side::Side;

/// Followed by the counts of the ranks from 1 to `last`.
#[repr(C)]
struct Ledger<M: Storage> {
    side: Side,
    last: u32,
    counts: [M::Count; 0],
}

fn layout<M: Storage>(last: usize) -> Layout {
    let size: usize = size_of::<Ledger<M>>() + last * size_of::<M::Count>();
    Layout::from_size_align(size, align_of::<Ledger<M>>()).unwrap_or(Layout::new::<Ledger<M>>())
}

/// A ledger as it is read: its side, and the counts from rank 1.
type Entries<'a, M> = (Side, &'a [<M as Storage>::Count]);

/// # Safety
/// `head` starts a block whose elements need dropping, and is live for `'a`.
#[inline]
unsafe fn cell<'a, M: Storage>(head: NonNull<Head<M>>) -> &'a AtomicPtr<u8> {
    // SAFETY: in such a block, this follows the head.
    unsafe { head.add(1).cast().as_ref() }
}

/// # Safety
/// As for `cell`. The ledger is not closed during `'a`.
#[inline]
unsafe fn entries<'a, M: Storage>(head: NonNull<Head<M>>) -> Option<Entries<'a, M>> {
    // SAFETY: `join` wrote all of a ledger before it published it.
    unsafe {
        let ledger: NonNull<Ledger<M>> = NonNull::new(cell(head).load(Ordering::Acquire))?.cast();
        let Ledger { side, last, .. } = *ledger.as_ptr();
        Some((side, slice::from_raw_parts(ledger.add(1).cast().as_ptr(), last as usize)))
    }
}

fn entries_of<M: Storage>(block: &Block<M>) -> Option<Entries<'_, M>> {
    // SAFETY: it has a cell. A ledger is freed only by the last holder, or by a transfer that alone reaches the block.
    block.element().needs_drop().then(|| unsafe { entries(block.head()) })?
}

/// The count of a rank above 0 that a view of `block` has.
pub(super) fn count<M: Storage>(block: &Block<M>, rank: usize) -> &M::Count {
    &entries_of(block).map_or(&[][..], |(_, counts)| counts)[rank - 1]
}

/// Takes a count on `rank`, counted from `side`, for a holder of a lower rank. False if the ledger has no such rank.
pub(super) fn join<M: Storage>(block: &Block<M>, side: Side, rank: usize) -> Fallible<bool> {
    // A longer ledger would spare copies, but a snapshot keeps the ledger of each block that a clone has popped from.
    let last: usize = (block.len() / 8).max(15).min(block.len() - 1);
    if rank > last || !block.element().needs_drop() {
        return Ok(false);
    }
    if entries_of(block).is_none() {
        // SAFETY: the block has a cell. The new ledger has room for its counts, and is ours until it is published.
        unsafe {
            let new: NonNull<Ledger<M>> = M::Source::allocate(layout::<M>(last), Purpose::Block)?.cast();
            new.write(Ledger { side, last: last as u32, counts: [] });
            (0..last).for_each(|index| new.add(1).cast::<M::Count>().add(index).write(M::Count::one()));
            if !M::Count::publish(cell(block.head()), new.as_ptr().cast()) {
                M::Source::release(new.cast(), layout::<M>(last), Purpose::Block);
            }
        }
    }
    let counts: Option<&[M::Count]> = entries_of(block).and_then(|(from, counts)| (from == side).then_some(counts));
    Ok(counts.inspect(|counts| counts[rank - 1].increment()).is_some())
}

/// Whether no view has a rank above `rank`. Views only ever climb, so none can slip past this search from below.
pub(super) fn is_idle_after<M: Storage>(block: &Block<M>, rank: usize) -> bool {
    entries_of(block).is_none_or(|(_, counts)| counts[rank..].iter().all(Count::is_one))
}

/// If no higher rank has a view: frees the ledger, and makes this the sole owner of a block of what is left.
///
/// # Safety
/// The block's elements need dropping, this is the only holder of `rank`, and the lower ranks are dead.
#[inline]
pub(super) unsafe fn close<M: Storage>(block: &mut Block<M>, rank: usize) -> bool {
    // SAFETY: the caller's promise is passed on.
    unsafe { is_absent(block) || close_if_idle(block, rank) }
}

/// # Safety
/// The block's elements need dropping.
#[inline]
pub(super) unsafe fn is_absent<M: Storage>(block: &Block<M>) -> bool {
    // SAFETY: so it has a cell.
    unsafe { cell(block.head()) }.load(Ordering::Acquire).is_null()
}

/// # Safety
/// As for `close`.
#[inline(never)]
unsafe fn close_if_idle<M: Storage>(block: &mut Block<M>, rank: usize) -> bool {
    let is_idle: bool = is_idle_after(block, rank);
    if is_idle {
        // SAFETY: nobody else holds any of the block. The lower ranks have dropped their elements.
        unsafe {
            let side: Option<Side> = free(block.head());
            let header = &mut block.head().as_mut().header;
            ptr::write(&raw mut header.count, M::Count::one());
            header.weight -= rank;
            header.form[0] += if side == Some(Side::Front) { rank as u32 } else { 0 };
        }
    }
    is_idle
}

/// Frees the ledger, if there is one, and returns its side.
///
/// # Safety
/// As for `cell`. No view has a rank above 0 from now on.
pub(super) unsafe fn free<M: Storage>(head: NonNull<Head<M>>) -> Option<Side> {
    // SAFETY: `join` allocated it with this layout, and it leaves the cell.
    unsafe {
        let (side, last): (Side, usize) = entries(head).map(|(side, counts)| (side, counts.len()))?;
        let ledger: NonNull<u8> = NonNull::new(cell(head).load(Ordering::Relaxed))?;
        cell(head).store(ptr::null_mut(), Ordering::Relaxed);
        M::Source::release(ledger, layout::<M>(last), Purpose::Block);
        Some(side)
    }
}

/// A dead rank whose elements are being dropped. If one of them panics, dropping this carries on from there.
struct Dying<M: Storage> {
    head: NonNull<Head<M>>,
    rank: usize,
    is_last: bool,
}

impl<M: Storage> Dying<M> {
    /// Lets go of the next rank, or frees the block. Returns whether that rank is dead in turn.
    fn pass_on(&self) -> bool {
        // SAFETY: a rank keeps the block live until it lets go of the next. After the last, nobody holds any of it.
        unsafe {
            if self.is_last {
                free(self.head);
                block::release(self.head);
                return false;
            }
            let next: *const M::Count = entries(self.head).map_or(ptr::null(), |(_, counts)| &counts[self.rank]);
            (*next).decrement()
        }
    }
}

impl<M: Storage> Drop for Dying<M> {
    fn drop(&mut self) {
        if self.pass_on() {
            // SAFETY: that was its last holder.
            unsafe { release_from(self.head, self.rank + 1) }
        }
    }
}

/// # Safety
/// As for `cell`. The count of `rank` has just reached zero.
#[inline(never)]
pub(super) unsafe fn release_from<M: Storage>(head: NonNull<Head<M>>, mut rank: usize) {
    loop {
        // SAFETY: the rank keeps the block live. Its elements are seen by no higher rank, and no lower one is left.
        let dying: Dying<M> = unsafe {
            let Head { header, element } = head.as_ref();
            let (side, last): (Side, usize) = entries(head).map_or((Side::Front, 0), |(side, all)| (side, all.len()));
            let dying: Dying<M> = Dying { head, rank, is_last: rank == last };
            let count: usize = if dying.is_last { header.weight - rank } else { 1 };
            let skipped: usize = if side == Side::Front { rank } else { header.weight - rank - count };
            let first: usize = element.offset + (header.form[0] as usize + skipped) * element.size;
            element.drop.unwrap_unchecked()(head.as_ptr().cast::<u8>().add(first), count);
            dying
        };
        if !mem::ManuallyDrop::new(dying).pass_on() {
            return;
        }
        rank += 1;
    }
}
