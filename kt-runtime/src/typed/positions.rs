//! Writing at a position, within one chunk.

use core::mem;
use core::ops::Range;

use super::value::Typed;
use super::writer::Writer;
use crate::chunks::{Chunk, Run, Unique};
use crate::memory::Fallible;
use crate::policy::Policy;
use crate::side::Side;

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn get_mut(&mut self, position: usize) -> Fallible<Option<&mut T>> {
        debug_assert!(position < self.handle.len());
        Ok(self.chunk_mut(position)?.and_then(|(elements, index)| elements.get_mut(index)))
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

    /// The chunk that holds `position`, unshared, and where in it that is.
    #[inline]
    fn chunk_mut(&mut self, position: usize) -> Fallible<Option<(&mut [T], usize)>> {
        Ok(self.handle.open(position, Self::ELEMENT)?.map(|(chunk, index)| (Writer::elements(chunk), index)))
    }

    /// Both are positions of elements, and `first` is not the greater.
    #[inline]
    pub fn swap(&mut self, first: usize, last: usize) -> Fallible<()> {
        let Some((elements, index)) = self.chunk_mut(first)? else { return Ok(()) };
        if last - first < elements.len() - index {
            elements.swap(index, index + (last - first));
            return Ok(());
        }
        let first: *mut T = &raw mut elements[index];
        if let Some(last) = self.get_mut(last)? {
            debug_assert!(size_of::<T>() == 0 || first != last);
            // SAFETY: the first one's chunk is unshared, as is the path to it, so it stands at no other position.
            // Opening another chunk therefore neither moves nor borrows its elements.
            mem::swap(unsafe { &mut *first }, last);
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
