//! The spine of a `Deque`: the non-catenable deque, of chunks.

use super::deque::{Deque, OnFailure};
use super::level::{Erased, Item, Stored, ground, unground};
use super::{Cut, Spine};
use crate::chunk::Chunk;
use crate::error::Fallible;
use crate::memory::{Graveyard, Slot};
use crate::policy::Policy;
use crate::side::Side;
use crate::traverse::{Edit, Editor, Flow, Part, Visitor};

/// These never hold a triple, so any part will do for that type.
type ChunkSlot<T, M> = Slot<T, DequeSpine<T, M>, M>;

// rustc quotes the next line to a user who concatenates a `Deque`.
pub struct DequeSpine<T, M: Policy>(Deque<ChunkSlot<T, M>, M>); // No concatenation: use a `Cadeque`.

fn chunk_of<T, M: Policy>(item: Item<ChunkSlot<T, M>, Erased>) -> Chunk<T, M> {
    unground(Stored::<_, Erased>::from_item(item))
}

impl<T, M: Policy> Spine for DequeSpine<T, M> {
    const EMPTY: Self = Self(Deque::EMPTY);

    fn push(&mut self, side: Side, chunk: Chunk<T, M>) -> Fallible<()> {
        self.0.push(side, ground::<_, _, _, Erased>(chunk).into_item(), OnFailure::Keep)
    }

    fn pop(&mut self, side: Side) -> Fallible<Option<Chunk<T, M>>> {
        Ok(self.0.pop(side, OnFailure::Keep)?.map(chunk_of))
    }

    fn split(&self, index: &mut usize) -> Fallible<Option<Cut<Self>>> {
        Ok(self.0.split(index)?.map(|(before, hit, after)| (Self(before), chunk_of(hit), Self(after))))
    }
}

impl<T, M: Policy> Clone for DequeSpine<T, M> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T, M: Policy> Part for DequeSpine<T, M> {
    type Element = T;
    type Memory = M;

    fn visit<'a, V: Visitor<'a, T, M>>(&'a self, visitor: &mut V) -> Flow<V::Found> {
        self.0.visit(visitor)
    }

    fn visit_mut(&mut self, editor: &mut Editor) -> Edit<'_, Self> {
        self.0.visit_mut(editor)
    }

    fn dismantle(self, graveyard: &mut Graveyard<M>) {
        self.0.dismantle(graveyard);
    }
}
