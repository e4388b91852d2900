//! Writing at a position, within one chunk.

use core::mem;
use core::ops::Range;

use super::value::Typed;
use super::writer::Writer;
use crate::chunks::{Chunk, Run, Unique};
use crate::error::Error;
use crate::memory::Fallible;
use crate::policy::Policy;
use crate::side::Side;

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn get_mut(&mut self, position: usize) -> Fallible<Option<&mut T>> {
        debug_assert!(position < self.handle.len());
        Ok(self.handle.open(position, Self::ELEMENT)?.and_then(|(chunk, index)| Writer::elements(chunk).get_mut(index)))
    }

    /// A new version with `element` at `position`, which is that of an element.
    #[inline]
    pub fn updated(&self, position: usize, element: T) -> Fallible<Self> {
        let Some(old) = self.as_slice() else {
            let mut version: Self = self.clone();
            version.get_mut(position)?.into_iter().zip([element]).for_each(|(old, new)| *old = new);
            return Ok(version);
        };
        let fill = |new: &mut Unique<'_, M>| {
            Writer::of(new).add_clones(Side::Back, &old[..position]);
            Writer::of(new).push(Side::Back, element);
            Writer::of(new).add_clones(Side::Back, &old[position + 1..]);
        };
        Chunk::build(Self::ELEMENT, [0, old.len()], fill).map(|new| self.version(new.into()))
    }

    /// Both are positions of elements.
    #[inline]
    pub fn swap(&mut self, [one, other]: [usize; 2]) -> Result<(), Error> {
        let (mut near, mut lender) = self.lend(one.min(other)..one.max(other) + 1);
        if near.is_empty() {
            near = lender.next(Side::Front)?.unwrap_or_default();
        }
        match (near, lender.next(Side::Back)?) {
            ([first, ..], Some([.., last])) | ([first, .., last], None) => mem::swap(first, last),
            _ => {}
        }
        Ok(())
    }

    /// Gives the element back if the chunk at `position` is full.
    pub fn insert_in_chunk(&mut self, position: usize, element: T) -> Fallible<Option<T>> {
        let (mut element, mut spent): (Option<T>, Option<Chunk<M>>) = (Some(element), None);
        self.handle.edit_chunk(position..position, 1, Self::CHUNKING, &mut |chunk, offset| {
            spent = Self::CHUNKING.fit(chunk, chunk.len() + 1)?;
            if let Some(element) = element.take() {
                Writer::of(&mut chunk.unshare(Self::ELEMENT)?).insert(offset, element);
            }
            Ok(())
        })?;
        drop(spent);
        Ok(element)
    }

    /// Gives nothing if the chunk at `position` would become too short.
    pub fn remove_in_chunk(&mut self, position: usize) -> Fallible<Option<T>> {
        let (mut element, mut spent): (Option<T>, Option<Chunk<M>>) = (None, None);
        self.handle.edit_chunk(position..position + 1, 0, Self::CHUNKING, &mut |chunk, offset| {
            spent = Self::CHUNKING.fit(chunk, chunk.len())?;
            element = Some(Writer::of(&mut chunk.unshare(Self::ELEMENT)?).remove(offset));
            Ok(())
        })?;
        // Rust leaks a function's result if one of its locals then panics in `drop`.
        drop(spent);
        Ok(element)
    }

    /// Replaces `range` by clones of `elements`, if that can be done within a chunk. Returns whether it was.
    pub fn replace_in_chunk(&mut self, range: Range<usize>, elements: &[T]) -> Fallible<bool> {
        let mut spent: Option<Chunk<M>> = None;
        let is_done = self.handle.edit_chunk(range.clone(), elements.len(), Self::CHUNKING, &mut |chunk, before| {
            let after: usize = chunk.len() - before - range.len();
            let new: Chunk<M> = Chunk::build(Self::ELEMENT, [before, elements.len() + after], |new| {
                Writer::of(new).add_clones(Side::Back, elements);
                if let Some(mut old) = chunk.unique(Self::ELEMENT) {
                    new.take(Side::Front, before, &mut old, Side::Front);
                    new.take(Side::Back, after, &mut old, Side::Back);
                } else {
                    let old: Run<'_, M> = chunk.run();
                    new.add_clones(Side::Front, old.slice(0..before));
                    new.add_clones(Side::Back, old.slice(old.len() - after..old.len()));
                }
            })?;
            spent = Some(mem::replace(chunk, new));
            Ok(())
        });
        drop(spent);
        is_done
    }
}
