//! The part of a chunk that one version sees.

use core::mem::ManuallyDrop;
use core::ops::Range;
use core::ptr::NonNull;

use super::chunk::Chunk;
use super::element::ElementType;
use super::ledger;
use super::run::Run;
use super::unique::{Donation, Unique};
use crate::memory::{Count, Fallible, Header, Storage};
use crate::side::Side;

/// Invariant: if anything is hidden, something is visible. Hidden elements that need no drop are still there. If they
/// do need dropping, they are all at the side of the chunk's [ledger](super::ledger), and their number is the view's rank.
#[repr(C)] // For the debugger's script.
pub struct View<M: Storage> {
    chunk: ManuallyDrop<Option<Chunk<M>>>,
    /// How many elements are hidden: at the front in the low half, and at the back in the high half.
    hidden: u32,
}

#[inline]
fn packed([front, back]: [usize; 2]) -> u32 {
    debug_assert!(front.max(back) <= 0xffff);
    (front | back << 16) as u32
}

impl<M: Storage> View<M> {
    pub(crate) const EMPTY: Self = Self { chunk: ManuallyDrop::new(None), hidden: 0 };

    /// The caller takes the ownership over.
    #[inline]
    pub(crate) fn into_raw(self) -> Option<NonNull<Header<M>>> {
        ManuallyDrop::new(self).chunk.as_ref().map(|chunk| chunk.0.cast())
    }

    /// # Safety
    /// The parts are those of a view that nothing else owns. More may be hidden, as [`hide`](Self::hide) allows.
    #[inline]
    pub(crate) unsafe fn from_raw(chunk: NonNull<Header<M>>, hidden: [usize; 2]) -> Self {
        Self { chunk: ManuallyDrop::new(Some(Chunk(chunk.cast()))), hidden: packed(hidden) }
    }

    #[inline]
    pub(crate) fn hidden(&self) -> [usize; 2] {
        [(self.hidden & 0xffff) as usize, (self.hidden >> 16) as usize]
    }

    #[inline]
    pub(crate) fn has_rank(&self) -> bool {
        self.hidden != 0 && self.chunk.as_ref().is_some_and(|chunk| chunk.head().element.has_ledger())
    }

    /// The view accounts for one in the count of this rank.
    #[inline(always)]
    fn rank(&self) -> usize {
        let Some(ledger) = self.chunk.as_ref().filter(|_| self.hidden != 0).and_then(Chunk::ledger) else { return 0 };
        debug_assert_eq!(self.hidden()[ledger.side.opposite()], 0);
        self.hidden()[0] + self.hidden()[1]
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn run(&self) -> Run<'_, M> {
        self.chunk.as_ref().map_or(Run::EMPTY, |chunk| chunk.visible(self.hidden()))
    }

    /// The visible elements, and the hidden ones too if they are still there.
    #[cfg(feature = "alloc")]
    pub(crate) fn stored_run(&self) -> Run<'_, M> {
        self.chunk.as_ref().filter(|_| !self.has_rank()).map_or(self.run(), Chunk::run)
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.run().len()
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The type that the chunk was last written as.
    #[inline]
    pub(crate) fn element(&self) -> Option<&'static ElementType> {
        self.chunk.as_ref().map(Chunk::element)
    }

    /// The chunk, if none of it is hidden.
    #[inline]
    pub(crate) fn whole(&self) -> Option<&Chunk<M>> {
        self.chunk.as_ref().filter(|_| self.hidden == 0)
    }

    #[inline]
    pub(crate) fn whole_mut(&mut self) -> Option<&mut Chunk<M>> {
        self.chunk.as_mut().filter(|_| self.hidden == 0)
    }

    /// Access for writing, if nobody else holds any of the chunk. What was hidden is then gone from it.
    #[inline]
    pub(crate) fn unique(&mut self, element: &'static ElementType) -> Option<Unique<'_, M>> {
        self.reveal();
        self.whole_mut()?.unique(element)
    }

    /// [`unique`](Self::unique) as the type that the chunk was last written as, so only for taking elements out.
    #[inline]
    pub(crate) fn reclaim(&mut self) -> Option<Unique<'_, M>> {
        self.unique(self.element()?)
    }

    /// The visible elements, for another chunk.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn donate(&mut self, element: &'static ElementType) -> Donation<'_, M> {
        self.reveal();
        if self.hidden != 0 {
            return Donation::Cloned(self.run());
        }
        self.chunk.as_mut().map_or(Donation::Cloned(Run::EMPTY), |chunk| chunk.donate(element))
    }

    /// Cuts the chunk down to what is visible, if nobody else holds any of it.
    #[inline]
    pub(crate) fn reveal(&mut self) {
        if self.hidden != 0 {
            self.cut_down();
        }
    }

    #[inline(never)]
    fn cut_down(&mut self) {
        let (rank, [front, back]): (usize, [usize; 2]) = (self.rank(), self.hidden());
        let Some(chunk) = self.chunk.as_mut().filter(|chunk| chunk.count(rank).is_one()) else { return };
        if rank == 0 {
            let mut unique: Unique<'_, M> = Unique::new(chunk, chunk.element());
            unique.give_up(Side::Front, front);
            unique.give_up(Side::Back, back);
        } else if !chunk.close_ledger(rank) {
            return;
        }
        self.hidden = 0;
    }

    /// The chunk, copied first if some of it is hidden and another version holds it.
    #[inline]
    pub(crate) fn make_whole(&mut self, element: &'static ElementType) -> Fallible<Option<&mut Chunk<M>>> {
        self.reveal();
        if self.hidden != 0 {
            *self = Chunk::copy_of(element, self.run())?.into();
        }
        Ok(self.chunk.as_mut())
    }

    /// Whether the chunk has another owner. Only for elements that need no drop.
    #[inline]
    pub(crate) fn is_shared(&self) -> bool {
        debug_assert!(!self.has_rank());
        self.chunk.as_ref().is_some_and(|chunk| !chunk.head().header.count.is_one())
    }

    /// Hides `count` more elements at `side`. Unless that is none, they must need no drop, and one must stay visible.
    #[inline]
    pub(crate) fn hide(&mut self, side: Side, count: usize) {
        debug_assert!(count == 0 || (count < self.len() && self.element().is_some_and(|it| !it.needs_drop())));
        self.hidden += packed(side.room(count));
    }

    /// A view of `range` within this one. It shares the chunk unless that would keep other elements from being dropped.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn part(&self, range: Range<usize>) -> Fallible<Self> {
        let run: Run<'_, M> = self.run().slice(range.clone());
        let Some(chunk) = self.chunk.as_ref().filter(|_| run.len() > 0) else { return Ok(Self::EMPTY) };
        let [front, back]: [usize; 2] = [self.hidden()[0] + range.start, self.hidden()[1] + self.len() - range.end];
        let (hidden, element): (u32, &'static ElementType) = (packed([front, back]), chunk.element());
        let side: Side = if front > 0 { Side::Front } else { Side::Back };
        if hidden == 0 || !element.needs_drop() {
            chunk.head().header.count.increment();
        } else if front.min(back) > 0 || !join_rank(chunk, side, front + back)? {
            return Chunk::copy_of(element, run).map(Self::from);
        }
        Ok(Self { chunk: self.alias(), hidden })
    }

    /// The same pointer, for a view that has taken a count of its own.
    #[inline]
    fn alias(&self) -> ManuallyDrop<Option<Chunk<M>>> {
        ManuallyDrop::new(self.chunk.as_ref().map(|chunk| Chunk(chunk.0)))
    }

    /// Gives the view up. Whatever elements die with it are dropped starting `from` that side.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn clear(&mut self, from: Side) {
        let rank: usize = self.rank();
        self.hidden = 0;
        if let Some(chunk) = self.chunk.take() {
            chunk.let_go(rank, from);
        }
    }

    /// Takes the chunk out, with what was hidden, unless the view has a rank.
    #[inline]
    pub(crate) fn take_chunk(&mut self) -> Option<Chunk<M>> {
        (!self.has_rank()).then(|| self.hidden = 0).and_then(|()| self.chunk.take())
    }
}

/// Takes a count on `rank`, counted from `side`, for a holder of that rank or a lower one. False if the ledger has no
/// such rank.
#[inline(always)]
fn join_rank<M: Storage>(chunk: &Chunk<M>, side: Side, rank: usize) -> Fallible<bool> {
    if let (element, None) = chunk.head().element.read() {
        // A longer ledger would spare copies, but a snapshot keeps the ledger of each chunk that a clone has popped from.
        let last_rank: u8 = ledger::last_rank(chunk.len());
        if rank > last_rank.into() {
            return Ok(false);
        }
        chunk.head().element.open(element, side, last_rank)?;
    }
    let count: Option<&M::Count> = chunk.ledger().filter(|ledger| ledger.side == side).and_then(|it| it.count(rank));
    Ok(count.inspect(|count| count.increment()).is_some())
}

impl<M: Storage> From<Chunk<M>> for View<M> {
    #[inline]
    fn from(chunk: Chunk<M>) -> Self {
        Self { chunk: ManuallyDrop::new(Some(chunk)), hidden: 0 }
    }
}

impl<M: Storage> Clone for View<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn clone(&self) -> Self {
        if let Some(chunk) = &*self.chunk {
            chunk.count(self.rank()).increment();
        }
        Self { chunk: self.alias(), hidden: self.hidden }
    }
}

impl<M: Storage> Drop for View<M> {
    #[inline]
    fn drop(&mut self) {
        self.clear(Side::Front);
    }
}
