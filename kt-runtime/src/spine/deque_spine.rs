//! The spine of a `Deque`: the non-catenable deque, of bundles.

use super::contract::Spine;
use crate::buffers::deque::{Deque, OnFailure};
use crate::kit::{Erased, Stored, unground};
use crate::memory::Fallible;
use crate::nodes::Bundle;
use crate::parts::{Gap, Part, Slot, Visitor};
use crate::policy::Policy;
use crate::side::Side;

/// Its slots never hold a triple, so any part will do for that type.
// rustc quotes the next line to a user who concatenates a `Deque`.
pub struct DequeSpine<M: Policy>(Deque<Gap<M>, M>); // No concatenation: use a `Cadeque`.

// SAFETY: it shows its one part.
unsafe impl<M: Policy> Part for DequeSpine<M> {
    type Storage = M;

    #[inline]
    fn visit<'a, V: Visitor<'a, M>>(&'a self, visitor: &mut V) {
        self.0.visit(visitor);
    }
}

fn bundle_of<M: Policy>(slot: Slot<Gap<M>, M>) -> Bundle<M> {
    unground(Stored::<_, _, Erased>::new(slot))
}

// SAFETY: it has no other source of bundles.
unsafe impl<M: Policy> Spine<M> for DequeSpine<M> {
    const EMPTY: Self = Self(Deque::EMPTY);

    fn push(&mut self, side: Side, bundle: Bundle<M>) -> Fallible<()> {
        self.0.push(side, Slot::of_bundle(bundle), OnFailure::Keep)
    }

    fn pop(&mut self, side: Side) -> Fallible<Option<Bundle<M>>> {
        Ok(self.0.pop(side, OnFailure::Keep)?.map(bundle_of))
    }

    fn split(&self, index: &mut usize) -> Fallible<Option<(Self, Bundle<M>, Self)>> {
        Ok(self.0.split(index)?.map(|(before, hit, after)| (Self(before), bundle_of(hit), Self(after))))
    }
}
