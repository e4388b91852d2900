//! The part of a chunk that one version sees.

use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::ops::Range;
use core::ptr::{self, NonNull};

use super::chunk::{Chunk, Donation};
use super::element::{Branded, ElementType};
use super::head::{Element, Head};
use super::ledger;
use super::release::{close_ledger, let_go};
use super::run::Run;
use super::sole::Sole;
use crate::raw::fault::OrFault;
use crate::raw::memory::{Count, Fallible, Header, Narrow, NarrowOf, Storage};
use crate::raw::side::Side;

#[repr(C)] // For the debugger's script.
pub struct View<'t, M: Storage> {
    /// A live chunk of this brand. The view accounts for one in the count of its rank.
    pub(super) head: Option<NonNull<Head<M>>>,
    /// How many elements are hidden: at the front in the low half, and at the back in the high half. If any is, another
    /// is visible. If the elements need no drop, the rank is zero. If they do, the hidden ones are all at the side of the
    /// chunk's [ledger](super::ledger), and their number is the rank. Either way, hidden slots are never read.
    pub(super) hidden: u32,
    brand: Branded<'t>,
}

#[inline]
pub(super) fn packed([front, back]: [usize; 2]) -> u32 {
    debug_assert!(front.max(back) <= 0xffff);
    (front | back << 16) as u32
}

/// Reading.
impl<'t, M: Storage> View<'t, M> {
    pub(crate) const EMPTY: Self = Self { head: None, hidden: 0, brand: PhantomData };

    /// The caller takes the ownership over.
    #[inline]
    pub(in crate::raw) fn into_raw(self) -> Option<NonNull<Header<M>>> {
        ManuallyDrop::new(self).head.map(NonNull::cast)
    }

    /// # Safety
    /// The parts are as the fields say, and the caller gives up its count.
    #[inline]
    pub(in crate::raw) unsafe fn from_raw(chunk: NonNull<Header<M>>, hidden: [usize; 2]) -> Self {
        Self { head: Some(chunk.cast()), hidden: packed(hidden), brand: PhantomData }
    }

    #[inline]
    pub(super) fn head(&self) -> Option<&Head<M>> {
        // SAFETY: the chunk is live, and is written only when nothing else borrows it. Beyond that only cells change.
        self.head.map(|head| unsafe { head.as_ref() })
    }

    #[inline]
    pub(in crate::raw) fn hidden(&self) -> [usize; 2] {
        [(self.hidden & 0xffff) as usize, (self.hidden >> 16) as usize]
    }

    #[inline]
    pub(in crate::raw) fn has_rank(&self) -> bool {
        self.hidden != 0 && self.head().is_some_and(|head| head.element.has_ledger())
    }

    #[inline(always)]
    fn rank(&self) -> usize {
        let Some(ledger) = self.head().filter(|_| self.hidden != 0).and_then(Head::ledger) else { return 0 };
        debug_assert_eq!(self.hidden()[ledger.side.opposite()], 0);
        self.hidden()[0] + self.hidden()[1]
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn run(&self) -> Run<'_, 't, M> {
        // SAFETY: a view holds its visible elements. If a handle hides more for it, `LongView` takes those off the run.
        self.head.map_or(Run::EMPTY, |head| unsafe { Run::new(head.cast(), self.hidden()) })
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn len(&self) -> usize {
        self.run().len()
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The type that the chunk records.
    #[inline]
    pub(in crate::raw) fn element(&self) -> Option<&'static ElementType> {
        self.head().map(|head| head.element.read().0)
    }

    /// Whether it has a chunk whose elements need dropping.
    #[inline]
    pub(crate) fn needs_drop(&self) -> bool {
        self.element().is_some_and(ElementType::needs_drop)
    }

    /// Whether both have a chunk, and those record one type. After a coercion, a value's chunks can differ.
    #[inline]
    pub(crate) fn has_type_of(&self, other: &Self) -> bool {
        self.element().zip(other.element()).is_some_and(|(ours, theirs)| ours.is_same(theirs))
    }

    /// Whether another holder has the same rank.
    #[inline]
    pub(crate) fn is_shared(&self) -> bool {
        self.head().is_some_and(|head| !head.is_alone_at(self.rank()))
    }

    /// The chunk, if none of it is hidden.
    #[inline]
    pub(crate) fn whole(&self) -> Option<&Chunk<'t, M>> {
        // SAFETY: a pointer that holds rank 0 is a `Chunk`, which is transparent.
        self.head.as_ref().filter(|_| self.hidden == 0).map(|head| unsafe { &*ptr::from_ref(head).cast() })
    }
}

/// Writing.
impl<'t, M: Storage> View<'t, M> {
    #[inline]
    pub(crate) fn whole_mut(&mut self) -> Option<&mut Chunk<'t, M>> {
        // SAFETY: as in `whole`. Whatever is written through it is a whole chunk again.
        self.head.as_mut().filter(|_| self.hidden == 0).map(|head| unsafe { &mut *ptr::from_mut(head).cast() })
    }

    /// As [`Chunk::sole`]. What was hidden is then gone from the chunk.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn sole(&mut self) -> Option<Sole<'_, 't, M>> {
        self.reveal();
        self.whole_mut()?.sole()
    }

    /// The visible elements, for another chunk.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn donate(&mut self) -> Donation<'_, 't, M> {
        self.reveal();
        if self.hidden != 0 {
            return Donation::Cloned(self.run());
        }
        self.whole_mut().map_or(Donation::Cloned(Run::EMPTY), Chunk::donate)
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
        let Some((pointer, head)) = self.head.zip(self.head()) else { return };
        if !head.is_alone_at(rank) {
            return;
        }
        if rank == 0 {
            // SAFETY: elements that are hidden with no rank need no drop, so there is no ledger. The count is one.
            let mut chunk: Sole<'_, 't, M> = unsafe { Sole::new(pointer, head.element.read().0) };
            chunk.forget(Side::Front, front);
            chunk.forget(Side::Back, back);
            // SAFETY: the count is one.
            unsafe { Head::withdraw_spare(pointer, chunk.element()) };
            self.hidden = 0;
        // SAFETY: we hold that rank, and are borrowed for writing. If the ledger closes, we hide nothing more.
        } else if unsafe { close_ledger(pointer, rank) } {
            self.hidden = 0;
        }
    }

    /// The chunk, copied first if some of it is hidden and another version holds it.
    #[inline]
    pub(crate) fn make_whole(&mut self, element: Element<'t, M>) -> Fallible<Option<&mut Chunk<'t, M>>> {
        self.reveal();
        if self.hidden != 0 {
            *self = Chunk::copy_of(element, self.run())?.into();
        }
        Ok(self.whole_mut())
    }

    /// Hides `count` more elements at `side`.
    ///
    /// # Safety
    /// Unless that is none, they need no drop, and one stays visible.
    #[inline]
    pub(in crate::raw) unsafe fn hide(&mut self, side: Side, count: usize) {
        debug_assert!(count == 0 || (count < self.len() && !self.needs_drop()));
        self.hidden += packed(side.room(count));
    }

    /// Gives the view up. Whatever elements die with it are dropped starting `from` that side.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn clear(&mut self, from: Side) {
        let rank: usize = self.rank();
        self.hidden = 0;
        if let Some(head) = self.head.take() {
            // SAFETY: we held that rank.
            unsafe { let_go(head, rank, from) }
        }
    }

    /// Takes the chunk out, if none of it is hidden.
    #[inline]
    pub(crate) fn take_whole(&mut self) -> Option<Chunk<'t, M>> {
        // SAFETY: nothing is hidden.
        if self.hidden == 0 { unsafe { self.take_chunk() } } else { None }
    }

    /// Takes the chunk out, with what was hidden, unless the view has a rank.
    ///
    /// # Safety
    /// If anything was hidden, the result is only dropped.
    #[inline]
    pub(in crate::raw) unsafe fn take_chunk(&mut self) -> Option<Chunk<'t, M>> {
        if self.has_rank() {
            return None;
        }
        self.hidden = 0;
        // SAFETY: our one in the chunk's own count passes on.
        self.head.take().map(|head| unsafe { Chunk::from_raw(head.cast()) })
    }
}

/// Other views of its elements. They need no knowledge of the element type. A range panics as in slicing.
impl<'t, M: Storage> View<'t, M> {
    /// A view of `range` within this one. It shares the chunk unless that would keep other elements from being dropped.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) fn part(&self, range: Range<usize>) -> Fallible<Self> {
        let run: Run<'_, 't, M> = self.run().slice(range.clone());
        let Some(head) = self.head().filter(|_| run.len() > 0) else { return Ok(Self::EMPTY) };
        let [front, back]: [usize; 2] = [self.hidden()[0] + range.start, self.hidden()[1] + self.len() - range.end];
        let (hidden, side): (u32, Side) = (packed([front, back]), if front > 0 { Side::Front } else { Side::Back });
        if hidden == 0 || !head.element.read().0.needs_drop() {
            head.header.count.increment();
        // SAFETY: the elements need dropping, and the new view hides all that we do.
        } else if front.min(back) > 0 || !unsafe { join_rank(head, side, front + back) }? {
            return self.copy(range).map(Self::from);
        }
        Ok(Self { head: self.head, hidden, brand: PhantomData })
    }

    /// A new chunk of clones of `range`, with no room to spare.
    #[cfg_attr(target_os = "none", inline(never))]
    pub(crate) fn copy(&self, range: Range<usize>) -> Fallible<Chunk<'t, M>> {
        // SAFETY: it is used only with our elements. If it is vacant, it panics when it is asked to clone them.
        let element: Element<'t, M> = unsafe { Element::recorded(self.element().or_fault("an empty view is copied")) };
        Chunk::copy_of(element, self.run().slice(range))
    }
}

/// Takes a count on `rank`, counted from `side`. False if the ledger has no such rank.
///
/// # Safety
/// The elements need dropping, and the caller holds that rank or a lower one.
#[inline(always)]
unsafe fn join_rank<M: Storage>(head: &Head<M>, side: Side, rank: usize) -> Fallible<bool> {
    if let (element, None) = head.element.read() {
        // Ledgers are kept short, since each lasts as long as its chunk. Past the last rank, a pop copies what is left.
        let last_rank: u8 = ledger::last_rank::<M>(head.len());
        if rank > last_rank.into() {
            return Ok(false);
        }
        // SAFETY: the elements need dropping.
        unsafe { head.element.open(element, side, last_rank) }?;
    }
    let count: Option<&NarrowOf<M>> = head.ledger().filter(|ledger| ledger.side == side).and_then(|it| it.count(rank));
    Ok(count.inspect(|count| count.increment()).is_some())
}

impl<'t, M: Storage> From<Chunk<'t, M>> for View<'t, M> {
    #[inline]
    fn from(chunk: Chunk<'t, M>) -> Self {
        Self { head: Some(chunk.into_raw().cast()), hidden: 0, brand: PhantomData }
    }
}

impl<M: Storage> Clone for View<'_, M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn clone(&self) -> Self {
        match (self.head(), self.rank()) {
            (Some(head), 0) => head.header.count.increment(),
            (Some(head), rank) => head.rank_count(rank).increment(),
            (None, _) => {}
        }
        Self { ..*self }
    }
}

impl<M: Storage> Drop for View<'_, M> {
    #[inline]
    fn drop(&mut self) {
        self.clear(Side::Front);
    }
}
