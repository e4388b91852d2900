//! What happens when the last holder of a chunk, or of one of its ranks, lets go.

use core::mem::ManuallyDrop;
use core::ops::Range;
use core::ptr::NonNull;

use super::element::ElementType;
use super::head::Head;
use super::space::Space;
use crate::memory::{Count, Header, Storage};
use crate::side::Side;

/// Drops the elements that no version holds any more, starting `from` that side, and frees the chunk if that is all.
///
/// # Safety
/// `chunk` starts a chunk, and the count of `rank` has just reached zero. Rank 0 is the chunk's own count.
#[inline(never)]
pub unsafe fn release<M: Storage>(chunk: NonNull<Header<M>>, rank: usize, from: Side) {
    let head: NonNull<Head<M>> = chunk.cast();
    // SAFETY: the chunk is live until we free it. Without a ledger there is only rank 0, so all of it is ours.
    unsafe {
        let (element, None) = head.as_ref().element.read() else { return release_ranks(head, rank, from) };
        debug_assert_eq!(rank, 0);
        if element.needs_drop() && head.as_ref().len() > 0 {
            release_whole(head, element, from)
        } else {
            drop(Space::of(head))
        }
    }
}

/// # Safety
/// As for [`release`], and the chunk has no ledger.
#[inline(never)]
unsafe fn release_whole<M: Storage>(head: NonNull<Head<M>>, element: &ElementType, from: Side) {
    // SAFETY: all of it is ours. The space goes after the elements, even if one panics.
    unsafe {
        let _space: Space<M> = Space::of(head);
        element.drop(Head::slot(head, element, head.as_ref().start()), head.as_ref().len(), from);
    }
}

/// # Safety
/// As for [`release`], and the chunk has a ledger.
#[inline(never)]
unsafe fn release_ranks<M: Storage>(head: NonNull<Head<M>>, rank: usize, from: Side) {
    let mut dead: Option<usize> = Some(rank);
    while let Some(rank) = dead {
        // SAFETY: the dead rank keeps the chunk live until it is passed on. No version holds a lower rank, nor any
        // before `next_held`, and none can get there: so the elements of those ranks are ours.
        unsafe {
            let (element, Some(ledger)) = head.as_ref().element.read() else { return };
            let (next_held, len): (Option<usize>, usize) = (ledger.next_held(rank), head.as_ref().len());
            let ranks: Range<usize> = rank..next_held.unwrap_or(len);
            let first: usize = head.as_ref().start() + ledger.side.facing(ranks.start, len - ranks.end).0;
            let dying: DyingRanks<M> = DyingRanks { head, next_held, from };
            element.drop(Head::slot(head, element, first), ranks.len(), from);
            dead = ManuallyDrop::new(dying).pass_on();
        }
    }
}

/// Ranks whose elements are being dropped. If one of those panics, dropping this carries on from there.
struct DyingRanks<M: Storage> {
    head: NonNull<Head<M>>,
    next_held: Option<usize>,
    from: Side,
}

impl<M: Storage> DyingRanks<M> {
    /// Lets go of the next rank that is held, or else frees the chunk. Returns that rank if it has died meanwhile.
    ///
    /// # Safety
    /// The elements have been dropped, and this is called once.
    unsafe fn pass_on(&self) -> Option<usize> {
        // SAFETY: the chunk is live until then. If no rank is held, nobody reads it or its ledger again.
        unsafe {
            let (_, ledger) = self.head.as_ref().element.read();
            let Some(rank) = self.next_held else {
                self.head.as_ref().element.close();
                drop(Space::of(self.head));
                return None;
            };
            ledger?.count(rank)?.decrement().then_some(rank)
        }
    }
}

impl<M: Storage> Drop for DyingRanks<M> {
    fn drop(&mut self) {
        // SAFETY: a run is dropped whole even if it panics. A rank that `pass_on` gives has lost its last holder.
        unsafe { self.pass_on().into_iter().for_each(|rank| release_ranks(self.head, rank, self.from)) }
    }
}
