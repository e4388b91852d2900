//! Lets a push onto a shared chunk write next to its elements, where no other version can see it.
//!
//! A sole holder can *offer* the free slots at one side of its chunk. The chunk's length then counts them, and every version
//! hides them: they are *spare*. A version *claims* one by writing to it and hiding one slot fewer. Where a handle hides
//! them, its root's own view shows them, and so must not be read: `handle/long.rs` guards it.
//!
//! ```text
//! slots        a    b    c    d    _    _         turns: 3
//! versions          X         Y                   Y may claim; X must copy
//! ```
//!
//! Such a chunk has a counter of *turns*: the number of spare slots, plus one. The first push that finds no slot left sets it
//! from one to zero.
//!
//! **Invariant:** if there are `n + 1` turns, nobody shows or owns any of the `n` outermost slots at that side. So a chunk that
//! a version shows whole has one turn at most, and its sole holder can write to it as to any other.
//!
//! Why that is sound:
//!
//! - **One writer.** Only a view that hides just the spare slots may claim, and it first takes their turns by a
//!   compare-and-swap. So it has those slots to itself, and shows no slot that another version has claimed meanwhile.
//! - **Covariance.** A claimant may have been coerced to a shorter lifetime. But a view never shows a slot that it did not
//!   claim or inherit, so only versions that are made from the claimant read its element, and their type is the same or a
//!   supertype. For that reason no hidden slot is ever read, not even for a picture.
//! - **Drops.** A claimed element that needs dropping is a rank of the [ledger](super::ledger). So it is dropped with the last
//!   version that shows it, never with an older one. If such a version is leaked, so is the chunk.
//! - **Cycles.** A view keeps alive only slots that were written before it, and a claim of an element that needs dropping
//!   changes no shared view or root. The versions that an element holds when it is pushed are older than its slot, so none
//!   keeps it alive. Only interior mutability can make a cycle, as with an `Rc`.
//! - **Subtypes.** A chunk has one `Clone` and one `Drop` for all its slots, so a version of another type claims nothing.
//!   Types that differ only in free lifetimes count as one, since no code can depend on those.
//! - **Panics.** If a `Clone` panics after the turns are taken, no version matches them. Those slots stay empty, so
//!   it is harmless if they become spare again when the claimant's rank dies.
//!
//! When a rank dies, its slot becomes spare again. The thread that dropped its element sets the turns first, and only then
//! gives up its share in the next rank, after which the chunk may be gone. A claim in between gives that rank two shares for
//! lower ranks, which is harmless. Until the turns are set no claim can match them, so setting needs no critical section on
//! a chip without compare-and-swap, though bare metal offers no slots anyway. Elements that need no drop have no ledger, so
//! their slots are claimed only once for each offer.

use core::ptr::NonNull;

use super::element::ElementType;
use super::head::{Element, Head};
use super::ledger;
use super::view::{View, packed};
use crate::raw::memory::{Count, Narrow, NarrowOf, Storage};
use crate::raw::side::Side;

/// A chunk has at most so many spare slots, which is as many as a handle can hide and a ledger can count.
pub const MOST_SPARE: usize = u8::MAX as usize;

impl<'t, M: Storage> View<'t, M> {
    /// Whether its chunk has a count of turns at `side`.
    #[inline]
    pub(crate) fn has_turns_at(&self, side: Side) -> bool {
        self.head().is_some_and(|head| head.has_turns_at(side))
    }

    /// Whether the next turn at `side` is this view's, if its holder hides `more` there.
    #[inline]
    pub(in crate::raw) fn has_turn(&self, element: Element<'t, M>, side: Side, more: usize) -> bool {
        self.turns(element, side).is_some_and(|turns| turns.get() as usize == self.hidden()[side] + more + 1)
    }

    #[inline]
    fn turns(&self, element: Element<'t, M>, side: Side) -> Option<&NarrowOf<M>> {
        // SAFETY: the view keeps it live, and its elements have the layout of the brand's type.
        unsafe { Head::turns(self.head?, element.described(), side) }
    }

    /// Takes the last turn at `side`, if it hides nothing there. Only the first to ask gets it, so a `true` tells that one
    /// line of pushes has filled the chunk.
    #[inline]
    pub(crate) fn outgrow(&self, element: Element<'t, M>, side: Side) -> bool {
        self.turns(element, side).is_some_and(|turns| self.hidden()[side] == 0 && turns.exchange(1, 0))
    }

    /// Makes the free slots at `side` spare. It does nothing unless the chunk has turns there, is not empty and is this
    /// view's alone, and there is memory for a ledger if it needs one.
    pub(in crate::raw) fn offer(&mut self, side: Side) {
        let Some(mut chunk) = self.sole() else { return };
        let (pointer, element): (NonNull<Head<M>>, &'static ElementType) = (chunk.raw(), chunk.element());
        let spare: usize = chunk.room(side).min(MOST_SPARE);
        // SAFETY: the view keeps it live. They lie outside the head.
        let Some(turns) = (unsafe { Head::turns(pointer, element, side) }) else { return };
        if spare == 0 || chunk.len() == 0 {
            return;
        }
        let last_rank: u8 = ledger::last_rank::<M>(chunk.len() + spare).max(spare as u8);
        // SAFETY: we are the only holder, and hide the new slots before anything else happens. If they would need a drop,
        // they are dead ranks of a new ledger, in which our own rank has a count of one. `count_in` leaves the ledger alone,
        // and is the last use of `chunk`.
        unsafe {
            if element.needs_drop() && pointer.as_ref().element.open(element, side, last_rank).is_err() {
                return;
            }
            chunk.count_in(side, spare);
        }
        turns.set(spare as u32 + 1);
        self.hidden = packed(side.room(spare));
    }

    /// Claims the `count` slots next to the elements at `side`, and returns the first. Its holder hides `more` there.
    ///
    /// # Safety
    /// Only values of the brand's type are written to them. Only the caller comes to show them, once all are written.
    #[inline(always)]
    pub(in crate::raw) unsafe fn take_turns(
        &self,
        element: Element<'t, M>,
        side: Side,
        more: usize,
        count: usize,
    ) -> Option<*mut u8> {
        let (turns, element): (&NarrowOf<M>, &ElementType) = (self.turns(element, side)?, element.described());
        let (pointer, head): (NonNull<Head<M>>, &Head<M>) = self.head.zip(self.head())?;
        let hidden: usize = self.hidden()[side] + more;
        let left: usize = hidden.checked_sub(count).filter(|_| count > 0)?;
        let is_ours: bool =
            head.element.read().0.is_same(element) && turns.exchange(hidden as u32 + 1, left as u32 + 1);
        is_ours.then(|| Head::slot(pointer, element, head.start() + side.facing(left, head.len() - hidden).0))
    }

    /// Shows `count` more slots at `side`.
    ///
    /// # Safety
    /// [`take_turns`](Self::take_turns) has just given them to this view, and they are written. `element` is as it was there.
    #[inline(always)]
    pub(in crate::raw) unsafe fn show(&mut self, element: Element<'t, M>, side: Side, count: usize) {
        let old_rank: usize = self.hidden()[side];
        self.hidden -= packed(side.room(count));
        let Some(pointer) = self.head.filter(|_| element.needs_drop()) else { return };
        // Our share in the old rank becomes the one that lower ranks have in it. Each revived rank gets a count of one.
        for rank in old_rank - count..old_rank {
            // SAFETY: nobody else uses the count of a dead rank, since a view reads only those of its own rank and higher
            // ones. The chunk's own is a cell, so others may hold the head. It may hold a graveyard's link.
            unsafe {
                match rank {
                    0 => (&raw mut (*pointer.as_ptr()).header.count).write(Count::with(1)),
                    _ => pointer.as_ref().rank_count(rank).set(1),
                }
            }
        }
    }

    /// Stops hiding anything at `side`, and returns how much that was.
    ///
    /// # Safety
    /// The elements need no drop. From now on, each handle of the root that has this view hides those slots instead.
    #[inline]
    pub(in crate::raw) unsafe fn uncover(&mut self, side: Side) -> usize {
        let hidden: usize = self.hidden()[side];
        self.hidden -= packed(side.room(hidden));
        hidden
    }
}
