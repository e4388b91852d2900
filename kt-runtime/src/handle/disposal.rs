//! Dropping the parts of a value in order: at once, or in bounded steps.

use core::mem;

use super::long::Long;
use super::root::RootMemory;
use crate::chunks::View;
use crate::memory::Storage;
use crate::nodes::{Graveyard, Owner};
use crate::orientation::Orientation;
use crate::parts::Ptr;
use crate::side::Side;

impl<S, M: Storage> Long<S, M> {
    /// Drops the parts in the user's order, and all of them even if an element panics.
    #[inline]
    pub(super) fn clear(&mut self, orientation: M::Orientation) {
        struct AfterPanic<'a, S, M: Storage>(&'a mut Long<S, M>, M::Orientation);

        impl<S, M: Storage> Drop for AfterPanic<'_, S, M> {
            #[cold]
            fn drop(&mut self) {
                self.0.clear(self.1);
            }
        }
        let (rest, from): (AfterPanic<'_, S, M>, Side) =
            (AfterPanic(self, orientation), orientation.stored(Side::Front));
        rest.0.ends[from].clear(from);
        rest.0.spine.0.take().into_iter().for_each(|top| top.into_owner().drop_as(orientation));
        rest.0.ends[from.opposite()].clear(from);
        mem::forget(rest);
    }
}

/// An end that drops its elements from the user's front.
struct OrientedEnd<M: Storage>(View<M>, M::Orientation);

impl<M: Storage> OrientedEnd<M> {
    fn clear(&mut self) {
        self.0.clear(self.1.stored(Side::Front));
    }
}

impl<M: Storage> Drop for OrientedEnd<M> {
    fn drop(&mut self) {
        self.clear();
    }
}

/// What is left to free of a value, in the order of its fields. A graveyard cannot take an end that has a rank.
pub struct UntypedDisposal<M: Storage> {
    root: Option<RootMemory<M>>,
    first: OrientedEnd<M>,
    graveyard: Graveyard<M>,
    last: OrientedEnd<M>,
}

impl<M: Storage> UntypedDisposal<M> {
    pub(super) fn new<S>(long: Long<S, M>, root: Option<RootMemory<M>>, orientation: M::Orientation) -> Self {
        let Long { ends: [front, back], spine, .. } = long;
        let (mut first, mut last): (View<M>, View<M>) = orientation.stored(Side::Front).facing(front, back);
        let owners: [Option<Owner<M>>; 3] =
            [last.take_chunk().map(Owner::from), spine.0.map(Ptr::into_owner), first.take_chunk().map(Owner::from)];
        let mut graveyard: Graveyard<M> = Graveyard::new(orientation);
        owners.into_iter().flatten().for_each(|owner| owner.bury(&mut graveyard));
        Self { root, first: OrientedEnd(first, orientation), graveyard, last: OrientedEnd(last, orientation) }
    }

    pub fn is_empty(&self) -> bool {
        self.root.is_none() && self.first.0.is_empty() && self.graveyard.is_empty() && self.last.0.is_empty()
    }

    /// Lets go of the root, of one node or of one chunk.
    pub fn step(&mut self) {
        if self.root.is_some() {
            self.root = None;
        } else if !self.first.0.is_empty() {
            self.first.clear();
        } else if !self.graveyard.is_empty() {
            self.graveyard.step();
        } else {
            self.last.clear();
        }
    }
}
