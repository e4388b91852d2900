//! The part of a block that one version sees.

use core::mem::{self, ManuallyDrop};
use core::ops::Range;

use super::owner::Owner;
use super::{Block, Count, ElementType, Fallible, Graveyard, Run, Storage, Unique, ledger};
use crate::side::Side;

/// Invariant: if anything is hidden, something is visible. If the elements need dropping, all that is hidden is at the
/// side of the block's ledger, and `rank` says how much. Otherwise `rank` is zero.
pub struct View<M: Storage> {
    /// Above rank 0, it does not account for one in the block's own count, but in that rank's.
    block: ManuallyDrop<Option<Block<M>>>,
    /// How many elements are hidden: at the front in the low half, and at the back in the high half.
    hidden: u32,
    rank: u32,
}

impl<M: Storage> View<M> {
    pub(crate) const EMPTY: Self = Self { block: ManuallyDrop::new(None), hidden: 0, rank: 0 };

    #[inline]
    fn hidden(&self) -> [usize; 2] {
        [(self.hidden & 0xffff) as usize, (self.hidden >> 16) as usize]
    }

    #[inline]
    pub(crate) fn run(&self) -> Run<'_, M> {
        self.block.as_ref().map_or(Run::EMPTY, |block| block.run().without(self.hidden()))
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.run().len()
    }

    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The visible elements, and the hidden ones too if they need no drop, since those are sure to be there.
    #[cfg(feature = "alloc")]
    pub(crate) fn stored_run(&self) -> Run<'_, M> {
        self.block.as_ref().filter(|_| self.rank == 0).map_or(self.run(), Block::run)
    }

    #[inline]
    pub(super) fn element(&self) -> Option<&'static ElementType> {
        self.block.as_ref().map(Block::element)
    }

    /// The block, if none of it is hidden.
    #[inline]
    pub(crate) fn whole(&self) -> Option<&Block<M>> {
        self.block.as_ref().filter(|_| self.hidden == 0)
    }

    /// Access for writing, if nobody else holds any of the block. What was hidden is then gone from it.
    #[inline]
    pub(crate) fn unique(&mut self, element: &'static ElementType) -> Option<Unique<'_, M>> {
        if self.hidden != 0 && !self.reveal(element.needs_drop()) {
            return None;
        }
        self.block.as_mut()?.unique(element)
    }

    /// [`unique`](Self::unique) without its rare case, for the hottest paths.
    #[inline]
    pub(crate) fn unique_if_whole(&mut self, element: &'static ElementType) -> Option<Unique<'_, M>> {
        self.block.as_mut().filter(|_| self.hidden == 0)?.unique_if_plain(element)
    }

    /// [`unique`](Self::unique) as the type that the block was last written as, so only for taking elements out.
    #[inline]
    pub(crate) fn reclaim(&mut self) -> Option<Unique<'_, M>> {
        self.unique(self.element()?)
    }

    /// Whether the block has another owner. Only for elements that need no drop.
    #[inline]
    pub(crate) fn is_shared(&self) -> bool {
        self.block.as_ref().is_some_and(|block| !block.0.is_unique())
    }

    /// Cuts the block down to what is visible, if nobody else holds any of it.
    #[inline]
    fn reveal(&mut self, needs_drop: bool) -> bool {
        let is_alone = |block: &Block<M>| needs_drop || block.0.is_unique();
        self.block.as_ref().is_some_and(is_alone) && self.cut_down()
    }

    #[inline(never)]
    fn cut_down(&mut self) -> bool {
        let ([front, back], rank): ([usize; 2], usize) = (self.hidden(), self.rank as usize);
        let Some(block) = self.block.as_mut() else { return false };
        if rank == 0 {
            let mut unique: Unique<'_, M> = Unique::new(block, block.element());
            unique.give_up(Side::Front, front);
            unique.give_up(Side::Back, back);
        } else {
            // SAFETY: it has a rank, so its elements need dropping. The rank before would be a second holder.
            if !(ledger::count(block, rank).is_one() && unsafe { ledger::close(block, rank) }) {
                return false;
            }
        }
        (self.hidden, self.rank) = (0, 0);
        true
    }

    /// The block, copied first if some of it is hidden and another version holds it.
    #[inline]
    pub(crate) fn make_whole(&mut self, element: &'static ElementType) -> Fallible<Option<&mut Block<M>>> {
        if self.hidden != 0 && !self.reveal(element.needs_drop()) {
            *self = Block::copy_of(element, self.run(), Side::Back, self.len())?.into();
        }
        Ok(self.block.as_mut())
    }

    /// Hides one more element at `side`. Only for elements that need no drop, of which at least two are visible.
    #[inline]
    pub(crate) fn hide_one(&mut self, side: Side) {
        self.hidden += if side == Side::Front { 1 } else { 1 << 16 };
    }

    /// A view without the outermost element at `side`, of at least two `T`s.
    #[inline]
    pub(crate) fn without_one<T>(&self, side: Side) -> Fallible<Self> {
        if mem::needs_drop::<T>() {
            return self.part(side.opposite().outermost(self.len() - 1, self.len()));
        }
        let mut view: Self = self.share::<T>();
        view.hide_one(side);
        Ok(view)
    }

    /// A view of `range` within this one. It shares the block unless that would keep other elements from being dropped.
    pub(crate) fn part(&self, range: Range<usize>) -> Fallible<Self> {
        let run: Run<'_, M> = self.run().slice(range.clone());
        let Some(block) = self.block.as_ref().filter(|_| run.len() > 0) else { return Ok(Self::EMPTY) };
        let [front, back]: [usize; 2] = [self.hidden()[0] + range.start, self.hidden()[1] + self.len() - range.end];
        let hidden: u32 = (front | back << 16) as u32;
        if hidden == self.hidden || !block.element().needs_drop() {
            let mut view: Self = self.clone();
            view.hidden = hidden;
            return Ok(view);
        }
        let side: Side = if front > 0 { Side::Front } else { Side::Back };
        if front.min(back) == 0 && ledger::join(block, side, front + back)? {
            return Ok(Self { block: self.alias(), hidden, rank: (front + back) as u32 });
        }
        Block::copy_of(block.element(), run, Side::Back, run.len()).map(Self::from)
    }

    /// A clone that is quicker for knowing the type of the elements: only those that need dropping have ranks.
    #[inline]
    pub(crate) fn share<T>(&self) -> Self {
        if mem::needs_drop::<T>() {
            self.clone()
        } else {
            Self { block: self.block.clone(), hidden: self.hidden, rank: 0 }
        }
    }

    /// The same pointer, for a view that has taken a count of its own.
    #[inline]
    fn alias(&self) -> ManuallyDrop<Option<Block<M>>> {
        ManuallyDrop::new(self.block.as_ref().map(|block| Block(Owner(block.0.0))))
    }

    /// Leaves the freeing to `graveyard`, unless the view has a rank. Then it stays as it is.
    pub(crate) fn bury(&mut self, graveyard: &mut Graveyard<M>) {
        if self.rank == 0 {
            self.hidden = 0;
            self.block.take().into_iter().for_each(|block| graveyard.bury(block.0));
        }
    }
}

#[cold]
fn join_rank<M: Storage>(block: ManuallyDrop<Block<M>>, rank: u32) {
    ledger::count(&block, rank as usize).increment();
}

#[cold]
fn leave_rank<M: Storage>(block: ManuallyDrop<Block<M>>, rank: u32) {
    if ledger::count(&block, rank as usize).decrement() {
        // SAFETY: a block with ranks has elements that need dropping, and that was the last holder of this one.
        unsafe { ledger::release_from(block.head(), rank as usize) }
    }
}

impl<M: Storage> From<Block<M>> for View<M> {
    #[inline]
    fn from(block: Block<M>) -> Self {
        Self { block: ManuallyDrop::new(Some(block)), hidden: 0, rank: 0 }
    }
}

impl<M: Storage> Clone for View<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn clone(&self) -> Self {
        match &*self.block {
            Some(block) if self.rank == 0 => mem::forget(block.clone()),
            Some(block) => join_rank(ManuallyDrop::new(Block(Owner(block.0.0))), self.rank),
            None => {}
        }
        Self { block: self.alias(), hidden: self.hidden, rank: self.rank }
    }
}

impl<M: Storage> Drop for View<M> {
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn drop(&mut self) {
        match ManuallyDrop::into_inner(self.alias()) {
            Some(block) if self.rank != 0 => leave_rank(ManuallyDrop::new(block), self.rank),
            whole => drop(whole),
        }
    }
}
