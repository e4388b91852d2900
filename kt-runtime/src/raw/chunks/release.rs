//! What happens when a holder of a chunk, or of one of its ranks, lets go or finds itself alone.

use core::mem::ManuallyDrop;
use core::ops::Range;
use core::ptr::{self, NonNull};

use super::element::ElementType;
use super::head::Head;
use super::space;
use crate::raw::memory::{Allocation, Count, Header, Narrow, NarrowOf, Storage};
use crate::raw::side::Side;

/// Gives up one in the count of `rank`. Whatever elements die are dropped starting `from` that side.
///
/// # Safety
/// The caller holds that one, and the elements' type is still valid.
#[inline(always)]
pub(super) unsafe fn let_go<M: Storage>(head: NonNull<Head<M>>, rank: usize, from: Side) {
    // SAFETY: only the count is borrowed while it falls, since another thread may free the rest as soon as it has.
    unsafe {
        let was_last: bool = match rank {
            0 => (*head.as_ptr()).header.count.decrement(),
            _ => (*ptr::from_ref(head.as_ref().rank_count(rank))).decrement(),
        };
        if was_last {
            release::<M>(head.cast(), rank, from);
        }
    }
}

/// If the caller is the only holder left: frees the ledger, and leaves a chunk of the elements that `rank` sees, with a
/// count of one. Returns whether it did.
///
/// # Safety
/// The caller holds `rank`, and nothing borrows from it. After a `true` it holds the whole chunk instead.
#[inline(never)]
pub(super) unsafe fn close_ledger<M: Storage>(mut head: NonNull<Head<M>>, rank: usize) -> bool {
    // SAFETY: the caller keeps it live.
    let shared: &Head<M> = unsafe { head.as_ref() };
    let Some(ledger) = shared.ledger() else { return false };
    // A lower rank that was held would add one to this count.
    let (is_alone, side): (bool, Side) = (shared.is_alone_at(rank) && ledger.next_held(rank).is_none(), ledger.side);
    if is_alone {
        // SAFETY: nobody else reaches it.
        let head: &mut Head<M> = unsafe {
            Head::withdraw_spare(head, shared.element.read().0);
            head.as_mut()
        };
        head.element.close();
        head.header.count = Count::with(1);
        // The lower ranks have dropped their elements.
        head.header.weight -= rank;
        head.header.details.start += side.room(rank)[Side::Front] as u32;
    }
    is_alone
}

/// Drops the elements that no version holds any more, starting `from` that side, and frees the chunk if that is all.
///
/// # Safety
/// `chunk` starts a chunk, and the count of `rank` has just reached zero. Rank 0 is the chunk's own count.
#[inline(never)]
pub unsafe fn release<M: Storage>(chunk: NonNull<Header<M>>, rank: usize, from: Side) {
    let dead: DeadRank<M> = DeadRank { head: chunk.cast(), rank, from };
    let (element, None) = dead.head().element.read() else { return dead.release_ranks() };
    debug_assert_eq!(rank, 0);
    // SAFETY: without a ledger, no rank is held.
    unsafe {
        if element.needs_drop() && dead.head().len() > 0 { dead.release_whole(element) } else { drop(dead.space()) }
    }
}

/// Invariant: `rank` of the chunk has lost its last holder, and so have all lower ranks. This keeps the chunk live, and
/// owns the elements from this rank up to the next that is held.
struct DeadRank<M: Storage> {
    head: NonNull<Head<M>>,
    rank: usize,
    from: Side,
}

impl<M: Storage> DeadRank<M> {
    #[inline]
    fn head(&self) -> &Head<M> {
        // SAFETY: the chunk is live.
        unsafe { self.head.as_ref() }
    }

    /// # Safety
    /// `element` is the type that the chunk records. The elements are ours, and are not used again.
    #[inline]
    unsafe fn drop_elements(&self, element: &ElementType, range: Range<usize>) {
        debug_assert!(range.end <= self.head().len());
        let first: *mut u8 = Head::slot(self.head, element, self.head().start() + range.start);
        // SAFETY: the caller vouches for them.
        unsafe { element.drop_run::<M::Orientation>(first, range.len(), self.from) }
    }

    /// # Safety
    /// No rank is held. It is called once, and `self` is not used once the result is dropped.
    #[inline]
    unsafe fn space(&self) -> Allocation<M> {
        // SAFETY: then nobody else reaches the chunk or its ledger.
        unsafe {
            (*self.head.as_ptr()).element.close();
            space::adopt(self.head)
        }
    }

    /// # Safety
    /// The chunk records `element`, and has no ledger.
    #[inline(never)]
    unsafe fn release_whole(self, element: &ElementType) {
        // SAFETY: all of it is ours. The space goes after the elements, even if one panics.
        unsafe {
            let _space: Allocation<M> = self.space();
            self.drop_elements(element, 0..self.head().len());
        }
    }

    #[inline(never)]
    fn release_ranks(self) {
        let mut next: Option<Self> = Some(self);
        while let Some(dead) = next {
            let (element, Some(ledger)) = dead.head().element.read() else { return };
            let (next_held, len): (Option<usize>, usize) = (ledger.next_held(dead.rank), dead.head().len());
            let ranks: Range<usize> = dead.rank..next_held.unwrap_or(len);
            let first: usize = ledger.side.facing(ranks.start, len - ranks.end).0;
            let dying: DyingRanks<M> = DyingRanks { dead, next_held };
            // SAFETY: these are the elements up to the next rank that is held. `ManuallyDrop` keeps the guard from
            // passing on a second time.
            next = unsafe {
                dying.dead.drop_elements(element, first..first + ranks.len());
                ManuallyDrop::new(dying).pass_on()
            };
        }
    }
}

/// Ranks whose elements are being dropped. If one of those panics the others still go, and dropping this carries on.
struct DyingRanks<M: Storage> {
    dead: DeadRank<M>,
    /// The lowest rank that was held when they died. Its count has one for them.
    next_held: Option<usize>,
}

impl<M: Storage> DyingRanks<M> {
    /// Lets go of the next rank that is held, or else frees the chunk. Returns that rank if it has died meanwhile.
    ///
    /// # Safety
    /// The elements have been dropped, and `self` is not used again.
    unsafe fn pass_on(&self) -> Option<DeadRank<M>> {
        let Some(rank) = self.next_held else {
            // SAFETY: no rank is held.
            drop(unsafe { self.dead.space() });
            return None;
        };
        let (element, Some(ledger)) = self.dead.head().element.read() else { return None };
        // SAFETY: the chunk is live until the decrement.
        if let Some(turns) = unsafe { Head::turns(self.dead.head, element, ledger.side) } {
            // The slots of all lower ranks are empty now, and so are spare.
            turns.set(rank as u32 + 1);
        }
        let count: *const NarrowOf<M> = ledger.count(rank)?;
        // SAFETY: the dead ranks have one share in it, and give that up here.
        unsafe { (*count).decrement() }.then_some(DeadRank { rank, ..self.dead })
    }
}

impl<M: Storage> Drop for DyingRanks<M> {
    fn drop(&mut self) {
        // SAFETY: this runs only when an element has panicked, after the others were dropped.
        if let Some(dead) = unsafe { self.pass_on() } {
            dead.release_ranks();
        }
    }
}
