//! Frees a structure of any depth, in the order of the sequence, with neither recursion nor memory of its own.

use core::mem;

use super::bundle_node::BundleNode;
use super::node::RawNode;
use super::plan::Plan;
use crate::raw::chunks;
use crate::raw::memory::{Allocation, Count, Header, Purpose, Role, Storage};
use crate::raw::orientation::Orientation;
use crate::raw::side::Side;
use crate::raw::target::HAS_SHORTCUTS;

type Next<M> = Option<RawNode<M>>;

/// A list of chunks and nodes that have no owner, linked through the places of their counts.
///
/// A segment in it carries the tail that belongs in its hole, if any, in the place of its weight. That is how a tail
/// gets between the parts of its body.
///
/// It stands for the owners that were buried, and like them must not outlive the elements' type.
pub struct Graveyard<M: Storage> {
    first: Next<M>,
    /// If it is flipped, the stored back goes first.
    orientation: M::Orientation,
}

/// Puts the children of one node at the start of a graveyard, in order.
pub(super) struct Burial<M: Storage> {
    /// The link that the next child takes over: in the graveyard, or in a dead node.
    place: *mut Next<M>,
    orientation: M::Orientation,
}

/// Where a dead segment keeps its tail.
#[inline]
fn carried_tail<M: Storage>(segment: RawNode<M>) -> *mut Next<M> {
    segment.0.as_ptr().wrapping_byte_add(mem::offset_of!(Header<M>, weight)).cast()
}

impl<M: Storage> Burial<M> {
    /// Gives up one count of `child`. Returns whether that was the last, and it is now in the list.
    ///
    /// # Safety
    /// The caller owns that count. If it is a segment and dies, the caller gives it its tail.
    #[inline]
    unsafe fn add(&mut self, child: RawNode<M>) -> bool {
        // SAFETY: only the count is borrowed until it has fallen. Then nobody reads it again, not even a view with a
        // rank. It comes first, and `Count` promises room for a pointer.
        unsafe {
            let is_dead: bool = (*child.0.as_ptr()).count.decrement();
            if is_dead {
                let link: *mut Next<M> = child.0.as_ptr().cast();
                link.write(self.place.replace(Some(child)));
                self.place = if self.orientation.is_flipped() { self.place } else { link };
            }
            is_dead
        }
    }

    /// Gives up one count of `child`, and one of the tail that belongs in or after it.
    ///
    /// # Safety
    /// The caller owns those counts.
    #[inline(never)]
    pub unsafe fn add_with_tail(&mut self, child: Next<M>, mut tail: Next<M>) {
        let mut next: Next<M> = child.or_else(|| tail.take());
        while let Some(child) = next {
            // SAFETY: a dead node is ours, and its weight is not read again.
            unsafe {
                if self.add(child) && child.header().has_role(Role::Segment) {
                    carried_tail(child).write(tail.take());
                }
            }
            next = tail.take();
        }
    }
}

impl<M: Storage> Graveyard<M> {
    #[inline]
    pub(in crate::raw) fn new(orientation: M::Orientation) -> Self {
        Self { first: None, orientation }
    }

    /// What dies in it is the next to be freed.
    ///
    /// # Safety
    /// The graveyard is not moved or used while the result is.
    #[inline]
    pub(super) unsafe fn burial(&mut self) -> Burial<M> {
        Burial { place: &raw mut self.first, orientation: self.orientation }
    }

    /// # Safety
    /// `dead` is a chunk or a node whose last owner has just let go.
    #[inline(never)]
    pub(super) unsafe fn free(dead: RawNode<M>, orientation: M::Orientation) {
        // SAFETY: it is ours, and in no graveyard.
        unsafe {
            if dead.header().has_role(Role::Segment) {
                carried_tail(dead).write(None);
            }
            Self::new(orientation).work(dead, true);
        }
    }

    /// Frees `dead`, and if `is_thorough` all that is in the graveyard then. If an element's `Drop` panics, the rest
    /// stays in it.
    ///
    /// # Safety
    /// As for `dismantle`.
    #[inline(never)]
    unsafe fn work(&mut self, mut dead: RawNode<M>, is_thorough: bool) {
        loop {
            // SAFETY: the caller vouches for the first, and `unlink` for the others.
            unsafe { self.dismantle(dead) };
            let Some(next) = (if is_thorough { self.unlink() } else { None }) else { return };
            dead = next;
        }
    }

    /// Takes the first out before it is dismantled, so a panic in an element's `Drop` cannot bring us back to it.
    #[inline]
    fn unlink(&mut self) -> Next<M> {
        let dead: RawNode<M> = self.first?;
        // SAFETY: a burial wrote the link.
        self.first = unsafe { dead.0.cast::<Next<M>>().read() };
        Some(dead)
    }

    /// # Safety
    /// `dead` has no owner, and is in no graveyard. A segment carries its tail.
    #[inline(always)]
    unsafe fn dismantle(&mut self, dead: RawNode<M>) {
        // SAFETY: the role tells what it is. Its members, or the places of its plan, each own one count.
        unsafe {
            if dead.header().has_role(Role::Chunk) {
                return chunks::release(dead.0, 0, self.orientation.stored(Side::Front));
            }
            let mut burial: Burial<M> = self.burial();
            if dead.header().is_bundle() {
                let members: &[RawNode<M>] = dead.0.cast::<BundleNode<RawNode<M>, M>>().as_ref().members();
                members.iter().for_each(|&member| _ = burial.add(member));
                return drop(Allocation::<M>::adopt(dead.0, BundleNode::<RawNode<M>, M>::LAYOUT, Purpose::Node));
            }
            if HAS_SHORTCUTS && dead.header().has_role(Role::Row) {
                // A row's plan is its first words, and none of them is a segment.
                for place in 1..=dead.header().plan().len() {
                    burial.add(dead.word::<RawNode<M>>(place).read());
                }
                return dead.free();
            }
            let mut tail: Next<M> =
                if dead.header().has_role(Role::Segment) { carried_tail(dead).read() } else { None };
            let child = |place: usize| (place != Plan::HOLE).then(|| dead.word::<RawNode<M>>(place).read());
            let mut plan: Plan = dead.header().plan();
            while !plan.is_empty() || tail.is_some() {
                match child(plan.take_entry()) {
                    Some(whole) if !whole.header().has_role(Role::Segment) => _ = burial.add(whole),
                    Some(segment) => {
                        burial.add_with_tail(Some(segment), child(plan.take_entry()).or_else(|| tail.take()))
                    }
                    None => burial.add_with_tail(None, tail.take()),
                }
            }
            dead.free();
        }
    }

    #[inline]
    pub(in crate::raw) fn is_empty(&self) -> bool {
        self.first.is_none()
    }

    /// Frees one chunk or node, if any is left.
    #[inline]
    pub(in crate::raw) fn step(&mut self) {
        self.resume(false);
    }

    #[inline]
    fn resume(&mut self, is_thorough: bool) {
        if let Some(dead) = self.unlink() {
            // SAFETY: it has just left the graveyard, and is as its last owner left it.
            unsafe { self.work(dead, is_thorough) }
        }
    }

    #[inline(never)]
    fn clear(&mut self) {
        // If an element's `Drop` panics, dropping the new graveyard frees what is left.
        Self { first: self.first.take(), orientation: self.orientation }.resume(true);
    }
}

impl<M: Storage> Drop for Graveyard<M> {
    #[inline]
    fn drop(&mut self) {
        if !self.is_empty() {
            self.clear();
        }
    }
}
