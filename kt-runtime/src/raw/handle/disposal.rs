//! Dropping the parts of a value in order: at once, or in bounded steps.

use core::marker::PhantomData;
use core::mem;

use super::long::Long;
use crate::raw::chunks::{Branded, Chunk, View};
use crate::raw::memory::{Allocation, Storage};
use crate::raw::nodes::{Graveyard, Owner};
use crate::raw::orientation::Orientation;
use crate::raw::side::Side;

impl<S, M: Storage> Long<'_, S, M> {
    /// Drops the parts in the user's order, and all of them even if an element panics.
    #[inline]
    pub(super) fn clear(&mut self, orientation: M::Orientation) {
        struct AfterPanic<'a, 't, S, M: Storage>(&'a mut Long<'t, S, M>, M::Orientation);

        impl<S, M: Storage> Drop for AfterPanic<'_, '_, S, M> {
            #[cold]
            fn drop(&mut self) {
                self.0.clear(self.1);
            }
        }
        let (rest, from): (AfterPanic<'_, '_, S, M>, Side) =
            (AfterPanic(self, orientation), orientation.stored(Side::Front));
        rest.0.ends[from].clear(from);
        // SAFETY: it is dropped at once.
        if let Some(top) = unsafe { rest.0.spine.take().into_owner() } {
            top.drop_as(orientation);
        }
        rest.0.ends[from.opposite()].clear(from);
        mem::forget(rest);
    }
}

/// Chunks and spines that wait to be dropped. The last to come is the first to go. It needs no memory.
pub struct Dying<'t, M: Storage>(Graveyard<M>, Branded<'t>);

impl<'t, M: Storage> Dying<'t, M> {
    /// If `orientation` is flipped, each part is dropped from its stored back.
    #[inline]
    pub fn new(orientation: M::Orientation) -> Self {
        Self(Graveyard::new(orientation), PhantomData)
    }

    #[inline]
    pub fn add(&mut self, chunk: Chunk<'t, M>) {
        // SAFETY: the graveyard has the chunk's brand.
        unsafe { Owner::of_chunk(chunk) }.bury(&mut self.0);
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Frees one chunk or node, if any is left.
    #[inline]
    pub fn step(&mut self) {
        self.0.step();
    }
}

/// An end that drops its elements from the user's front.
struct OrientedEnd<'t, M: Storage>(View<'t, M>, M::Orientation);

impl<M: Storage> OrientedEnd<'_, M> {
    fn clear(&mut self) {
        self.0.clear(self.1.stored(Side::Front));
    }
}

impl<M: Storage> Drop for OrientedEnd<'_, M> {
    fn drop(&mut self) {
        self.clear();
    }
}

/// What is left to free of a value, in the order of its fields. A graveyard cannot take an end that has a rank.
pub struct UntypedDisposal<'t, M: Storage> {
    root: Option<Allocation<M>>,
    first: OrientedEnd<'t, M>,
    graveyard: Dying<'t, M>,
    last: OrientedEnd<'t, M>,
}

impl<'t, M: Storage> UntypedDisposal<'t, M> {
    pub(super) fn new<S>(long: Long<'t, S, M>, root: Option<Allocation<M>>, orientation: M::Orientation) -> Self {
        let Long { ends: [front, back], spine, .. } = long;
        let (mut first, mut last) = orientation.stored(Side::Front).facing(front, back);
        let mut graveyard: Dying<'t, M> = Dying::new(orientation);
        // SAFETY: a graveyard only drops it.
        if let Some(chunk) = unsafe { last.take_chunk() } {
            graveyard.add(chunk);
        }
        // SAFETY: the graveyard has the spine's brand.
        if let Some(top) = unsafe { spine.into_owner() } {
            top.bury(&mut graveyard.0);
        }
        // SAFETY: a graveyard only drops it.
        if let Some(chunk) = unsafe { first.take_chunk() } {
            graveyard.add(chunk);
        }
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
