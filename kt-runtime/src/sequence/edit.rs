//! Inserting and removing by position: within one chunk if the result fits it, and else by split and concat.

use core::mem;
use core::ops::{Range, RangeBounds};

use super::Sequence;
use super::lookup::out_of_bounds;
use crate::chunk::Chunk;
use crate::error::{Error, Outcome, granted};
use crate::iter::Drain;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Catenable;
use crate::traverse::open_chunk;

/// Only a `Cadeque` has these.
impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Adds an element so that it stands at `index`. O(depth).
    ///
    /// # Panics
    /// If `index > len`.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 3];
    /// q.insert(1, 2);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[track_caller]
    pub fn insert(&mut self, index: usize, element: T) {
        match index {
            0 => return self.push_front(element),
            _ if index == self.len => return self.push_back(element),
            _ if index > self.len => out_of_bounds(index, self.len),
            _ => {}
        }
        let mut element = Some(element);
        let _spent = granted(self.edit_chunk(index..index, 1, |chunk, offset| {
            let spent = Self::fit(chunk, chunk.len() + 1)?;
            let mut chunk = chunk.unshare()?;
            element.take().into_iter().for_each(|element| chunk.insert(offset, element));
            Ok(spent)
        }));
        if let Some(element) = element {
            let (mut before, after) = self.split_at(index);
            before.push_back(element);
            *self = before + after;
        }
    }

    /// [`insert`](Self::insert) that lends the new element. O(depth).
    ///
    /// # Panics
    /// If `index > len`.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 3];
    /// *q.insert_mut(1, 1) += 1;
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[must_use = "use `insert` if the reference is not needed"]
    #[track_caller]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        &mut self[index]
    }

    /// Removes the element at `index`, if there is one. O(depth).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!((q.remove(1), q.remove(5)), (Some(2), None));
    /// ```
    #[track_caller]
    pub fn remove(&mut self, index: usize) -> Option<T> {
        match index {
            0 => return self.pop_front(),
            _ if index >= self.len => return None,
            _ if index == self.len - 1 => return self.pop_back(),
            _ => {}
        }
        let edited = granted(self.edit_chunk(index..index + 1, 0, |chunk, offset| {
            let spent = Self::fit(chunk, chunk.len())?;
            Ok((chunk.unshare()?.remove(offset), spent))
        }));
        if let Some((element, _spent)) = edited {
            return Some(element);
        }
        let (before, mut after) = self.split_at(index);
        let element = after.pop_front();
        *self = before + after;
        element
    }

    /// Replaces `range` by clones of `elements`. O(depth + k) for k new elements, and the dropping of the old.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// q.replace_range(1..3, &[9]);
    /// assert_eq!(q, [1, 9, 4]);
    /// ```
    #[doc(alias = "splice")]
    #[track_caller]
    pub fn replace_range(&mut self, range: impl RangeBounds<usize>, elements: &[T]) {
        let range = self.checked_range(range);
        let spent = granted(self.edit_chunk(range.clone(), elements.len(), |chunk, offset| {
            let old = chunk.as_slice();
            let new = Chunk::of_runs([&old[..offset], elements, &old[offset + range.len()..]])?;
            Ok(mem::replace(chunk, new))
        }));
        if spent.is_none() {
            let (mut before, rest) = self.split_at(range.start);
            before.extend_from_slice(elements);
            *self = before + rest.skip(range.len());
        }
    }

    /// Removes `range` at once, and iterates over it. O(depth), then O(1) for each element.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// assert!(q.drain(1..3).eq([2, 3]));
    /// assert_eq!(q, [1, 4]);
    /// ```
    #[track_caller]
    pub fn drain(&mut self, range: impl RangeBounds<usize>) -> Drain<'_, T, S, M> {
        let range = self.checked_range(range);
        let (before, rest) = self.split_at(range.start);
        let (drained, after) = rest.split_at(range.len());
        *self = before + after;
        // Rust leaks a function's result if one of its locals then panics in `drop`.
        drop(rest);
        Drain::new(drained)
    }

    /// Makes `chunk` unshared, with a capacity that suits `len`. Returns the chunk that it replaced, if any.
    fn fit(chunk: &mut Chunk<T, M>, len: usize) -> Outcome<Option<Chunk<T, M>>> {
        let capacity = match chunk.unique() {
            Some(unique) if (len..=2 * len).contains(&unique.capacity()) => return Ok(None),
            Some(_) => Self::CHUNK_LIMIT.min(len + len / 4),
            None => len,
        };
        chunk.relocate(Side::Back, capacity).map(Some)
    }

    /// If `range` lies in one chunk, and that keeps a fair size with `added` elements in its place, has `edit`
    /// make the change at an offset in it. `edit` changes nothing if it fails or panics, and drops no element.
    fn edit_chunk<R>(
        &mut self,
        range: Range<usize>,
        added: usize,
        edit: impl FnOnce(&mut Chunk<T, M>, usize) -> Outcome<R>,
    ) -> Outcome<Option<R>> {
        let new_len = (self.len - range.len()).checked_add(added).ok_or(Error::LengthOverflow)?;
        let fits = |len: usize, offset: usize, floor: usize| {
            range.len() <= len - offset && (floor..=Self::CHUNK_LIMIT).contains(&(len - range.len() + added))
        };
        let outcome = match (self.place(range.start), self.middle.root_mut()) {
            ((Some(side), offset), _) if fits(self.ends[side].len(), offset, 1) => {
                let end = &mut self.ends[side];
                if end.whole().is_none() {
                    end.make_mut()?;
                }
                let Some(chunk) = end.whole_mut() else { return Ok(None) };
                edit(chunk, offset)?
            }
            ((None, index), Some(root)) if range.len().max(added) <= Self::CHUNK_LIMIT => {
                let opened = open_chunk(root, index, 0)?;
                let fitting = opened.filter(|(chunk, offset)| fits(chunk.len(), *offset, Self::CHUNK_FLOOR));
                let Some((chunk, offset)) = fitting else { return Ok(None) };
                let outcome = edit(chunk, offset)?;
                open_chunk(root, index - offset, new_len.wrapping_sub(self.len))?;
                outcome
            }
            _ => return Ok(None),
        };
        self.len = new_len;
        Ok(Some(outcome))
    }
}
