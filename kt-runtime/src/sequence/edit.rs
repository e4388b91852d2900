//! Inserting and removing by position: within one chunk if the result fits it, and else by split and concat.

use core::ops::{Range, RangeBounds};

use super::owned::Drain;
use super::value::{Sequence, out_of_bounds};
use crate::error::or_panic;
use crate::policy::Policy;
use crate::spine::Catenable;

/// Only a `Cadeque` has these.
impl<T: Clone, S: Catenable<M>, M: Policy> Sequence<T, S, M> {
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
            _ if index == self.len() => return self.push_back(element),
            _ if index > self.len() => out_of_bounds(index, self.len()),
            _ => {}
        }
        or_panic(self.check_growth(1));
        if let Some(element) = Self::with_memory(self.stored.insert_in_chunk(index, element)) {
            Self::with_memory(self.stored.splice(index..index, Self::new().pushed_back(element).stored, false));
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
            _ if index >= self.len() => return None,
            _ if index == self.len() - 1 => return self.pop_back(),
            _ => {}
        }
        match Self::with_memory(self.stored.remove_in_chunk(index)) {
            None => self.take_out(index..index + 1).pop_front(),
            removed => removed,
        }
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
        let range: Range<usize> = self.checked_range(range);
        or_panic(self.check_growth(elements.len().saturating_sub(range.len())));
        if !Self::with_memory(self.stored.replace_in_chunk(range.clone(), elements)) {
            let mut new: Self = Self::new();
            new.extend_from_slice(elements);
            Self::with_memory(self.stored.splice(range, new.stored, false));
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
        Drain::new(self.take_out(self.checked_range(range)))
    }

    #[track_caller]
    fn take_out(&mut self, range: Range<usize>) -> Self {
        Self::version(self.stored.splice(range, Self::new().stored, true))
    }
}
