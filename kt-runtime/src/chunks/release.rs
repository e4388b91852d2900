//! What happens when the last holder of a chunk, or of one of its ranks, lets go.

use core::mem::ManuallyDrop;
use core::ops::Range;
use core::ptr::NonNull;

use super::element::ElementType;
use super::head::Head;
use super::ledger::Ledger;
use super::space::Space;
use crate::memory::{Count, Header, Storage};
use crate::side::Side;

/// Drops the elements that no version holds any more, starting `from` that side, and frees the chunk if that is all.
///
/// # Safety
/// `chunk` starts a chunk, and the count of `rank` has just reached zero. Rank 0 is the chunk's own count.
#[inline(never)]
pub unsafe fn release<M: Storage>(chunk: NonNull<Header<M>>, rank: usize, from: Side) {
    let dead: DeadRank<M> = DeadRank { head: chunk.cast(), rank, from };
    let (element, None) = dead.head().element.read() else { return dead.release_ranks() };
    debug_assert_eq!(rank, 0);
    if element.needs_drop() && dead.head().len() > 0 { dead.release_whole(element) } else { drop(dead.into_space()) }
}

/// Invariant: `rank` of the chunk has lost its last holder, and so have all lower ranks. It keeps the chunk live, and
/// nobody else reaches the elements from this rank up to the next that is held.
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

    /// Only for elements that are ours, and only once.
    #[inline]
    fn drop_elements(&self, element: &ElementType, range: Range<usize>) {
        debug_assert!(range.end <= self.head().len());
        // SAFETY: they are the chunk's, and nobody uses them again.
        unsafe {
            element.drop::<M::Orientation>(
                Head::slot(self.head, element, self.head().start() + range.start),
                range.len(),
                self.from,
            )
        }
    }

    /// Only if no rank is held.
    #[inline]
    fn into_space(self) -> Space<M> {
        // SAFETY: then nobody else reaches the chunk or its ledger.
        unsafe {
            (*self.head.as_ptr()).element.close();
            Space::of(self.head)
        }
    }

    /// Without a ledger, all of it is ours.
    #[inline(never)]
    fn release_whole(self, element: &ElementType) {
        // It goes after the elements, even if one panics.
        let _space: Space<M> = Self { ..self }.into_space();
        self.drop_elements(element, 0..self.head().len());
    }

    #[inline(never)]
    fn release_ranks(self) {
        let mut next: Option<Self> = Some(self);
        while let Some(dead) = next {
            let (element, Some(ledger)): (&ElementType, Option<Ledger<'_, M>>) = dead.head().element.read() else {
                return;
            };
            let (next_held, len): (Option<usize>, usize) = (ledger.next_held(dead.rank), dead.head().len());
            let ranks: Range<usize> = dead.rank..next_held.unwrap_or(len);
            let first: usize = ledger.side.facing(ranks.start, len - ranks.end).0;
            let dying: Dying<M> = Dying { dead, next_held };
            dying.dead.drop_elements(element, first..first + ranks.len());
            next = ManuallyDrop::new(dying).pass_on();
        }
    }
}

/// Ranks whose elements are being dropped. If one of those panics the others still go, and dropping this carries on.
struct Dying<M: Storage> {
    dead: DeadRank<M>,
    next_held: Option<usize>,
}

impl<M: Storage> Dying<M> {
    /// Lets go of the next rank that is held, or else frees the chunk. Returns that rank if it has died meanwhile. It is
    /// called once, after the elements.
    fn pass_on(&self) -> Option<DeadRank<M>> {
        let Some(rank) = self.next_held else {
            drop(DeadRank { ..self.dead }.into_space());
            return None;
        };
        self.dead.head().element.read().1?.count(rank)?.decrement().then_some(DeadRank { rank, ..self.dead })
    }
}

impl<M: Storage> Drop for Dying<M> {
    fn drop(&mut self) {
        self.pass_on().into_iter().for_each(DeadRank::release_ranks);
    }
}
