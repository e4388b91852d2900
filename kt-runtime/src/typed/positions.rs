//! Writing at a position, within one chunk.

use core::mem;
use core::ops::Range;

use super::Typed;
use super::chunk::Chunk;
use crate::memory::{Block, Fallible, Run};
use crate::policy::Policy;
use crate::side::Side;

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn get_mut(&mut self, position: usize) -> Fallible<Option<&mut T>> {
        Ok(self
            .untyped
            .open(position, Self::CHUNKING)?
            .and_then(|(block, index)| Chunk::elements(block).get_mut(index)))
    }

    /// Gives the element back if the chunk at `position` is full.
    pub fn insert_in_chunk(&mut self, position: usize, element: T) -> Fallible<Option<T>> {
        let (mut element, mut spent): (Option<T>, Option<Block<M>>) = (Some(element), None);
        self.untyped.edit_chunk(position..position, 1, Self::CHUNKING, &mut |block, offset| {
            spent = Self::CHUNKING.fit(block, block.len() + 1)?;
            if let Some(element) = element.take() {
                Chunk::of(&mut block.unshare(Self::ELEMENT)?).insert(offset, element);
            }
            Ok(())
        })?;
        drop(spent);
        Ok(element)
    }

    /// Gives nothing if the chunk at `position` would become too short.
    pub fn remove_in_chunk(&mut self, position: usize) -> Fallible<Option<T>> {
        let (mut element, mut spent): (Option<T>, Option<Block<M>>) = (None, None);
        self.untyped.edit_chunk(position..position + 1, 0, Self::CHUNKING, &mut |block, offset| {
            spent = Self::CHUNKING.fit(block, block.len())?;
            element = Some(Chunk::of(&mut block.unshare(Self::ELEMENT)?).remove(offset));
            Ok(())
        })?;
        // Rust leaks a function's result if one of its locals then panics in `drop`.
        drop(spent);
        Ok(element)
    }

    /// Replaces `range` by clones of `elements`, if that can be done within a chunk. Returns whether it was.
    pub fn replace_in_chunk(&mut self, range: Range<usize>, elements: &[T]) -> Fallible<bool> {
        let mut spent: Option<Block<M>> = None;
        let is_done = self.untyped.edit_chunk(range.clone(), elements.len(), Self::CHUNKING, &mut |block, before| {
            let after: usize = block.len() - before - range.len();
            let new: Block<M> = Block::build(Self::ELEMENT, [before, elements.len() + after], |new| {
                Chunk::of(new).extend_cloned(Side::Back, elements);
                if let Some(mut old) = block.unique(Self::ELEMENT) {
                    new.take_end(Side::Front, before, &mut old, Side::Front);
                    new.take_end(Side::Back, after, &mut old, Side::Back);
                } else {
                    let old: Run<'_, M> = block.run();
                    new.extend_cloned(Side::Front, old.slice(0..before));
                    new.extend_cloned(Side::Back, old.slice(old.len() - after..old.len()));
                }
            })?;
            spent = Some(mem::replace(block, new));
            Ok(())
        });
        drop(spent);
        is_done
    }
}
