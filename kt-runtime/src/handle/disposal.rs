//! Dropping the parts of a value in order: at once, or in bounded steps.

use super::long::Long;
use crate::chunks::View;
use crate::memory::{Allocation, Storage};
use crate::nodes::{Graveyard, Owner};
use crate::orientation::Orientation;
use crate::parts::Ptr;
use crate::side::Side;

/// An end that drops its elements from the user's front.
struct OrientedEnd<M: Storage>(View<M>, M::Orientation);

struct OrientedSpine<M: Storage>(Option<Owner<M>>, M::Orientation);

impl<M: Storage> OrientedEnd<M> {
    #[inline]
    fn clear(&mut self) {
        self.0.clear(self.1.stored(Side::Front));
    }
}

impl<M: Storage> Drop for OrientedEnd<M> {
    #[inline]
    fn drop(&mut self) {
        self.clear();
    }
}

impl<M: Storage> Drop for OrientedSpine<M> {
    #[inline]
    fn drop(&mut self) {
        self.0.take().into_iter().for_each(|top| top.drop_as(self.1));
    }
}

/// The parts of a value, which are dropped in the user's order, and all of them even if an element panics.
pub(super) struct InOrder<M: Storage>(OrientedEnd<M>, OrientedSpine<M>, OrientedEnd<M>);

impl<M: Storage> InOrder<M> {
    #[inline]
    pub fn new<S>(Long { ends: [front, back], spine, .. }: Long<S, M>, orientation: M::Orientation) -> Self {
        let (first, last): (View<M>, View<M>) = orientation.stored(Side::Front).facing(front, back);
        let spine: OrientedSpine<M> = OrientedSpine(spine.0.map(Ptr::into_owner), orientation);
        Self(OrientedEnd(first, orientation), spine, OrientedEnd(last, orientation))
    }
}

/// What is left to free of a value, in the order of its fields. A graveyard cannot take an end that has a rank.
pub struct UntypedDisposal<M: Storage> {
    root: Option<Allocation<M>>,
    first: OrientedEnd<M>,
    graveyard: Graveyard<M>,
    last: OrientedEnd<M>,
}

impl<M: Storage> UntypedDisposal<M> {
    pub(super) fn new(InOrder(mut first, mut spine, mut last): InOrder<M>, root: Option<Allocation<M>>) -> Self {
        let mut graveyard: Graveyard<M> = Graveyard::new(spine.1);
        let owner = |end: &mut OrientedEnd<M>| end.0.take_chunk().map(Owner::from);
        [owner(&mut last), spine.0.take(), owner(&mut first)]
            .into_iter()
            .flatten()
            .for_each(|it| it.bury(&mut graveyard));
        Self { root, first, graveyard, last }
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
