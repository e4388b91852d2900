//! Changing the order of the elements, or how many there are.

use core::iter;
use core::ops::Range;

use super::value::Sequence;
use crate::error::{or_panic, out_of_bounds};
use crate::raw::{Catenable, OfCadeque, Orientation, Policy, Spine};
use crate::spine::DequeSpine;

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Exchanges two elements. O(depth).
    ///
    /// # Panics
    /// If either index is `>= len`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.swap(0, 2);
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    #[track_caller]
    pub fn swap(&mut self, i: usize, j: usize) {
        if i.max(j) >= self.len() {
            out_of_bounds(i.max(j), self.len());
        }
        or_panic(self.stored.swap([i, j].map(|index| self.orientation().position(index, self.len()))));
    }

    /// Removes the element at `index`, and puts the first in its place. O(depth).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!(q.swap_remove_front(2), Some(3));
    /// assert_eq!(q, [2, 1]);
    /// ```
    #[track_caller]
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        (index < self.len()).then(|| self.swap(0, index))?;
        self.pop_front()
    }

    /// Removes the element at `index`, and puts the last in its place. O(depth).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!(q.swap_remove_back(0), Some(1));
    /// assert_eq!(q, [3, 2]);
    /// ```
    #[track_caller]
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        (index < self.len()).then(|| self.swap(index, self.len() - 1))?;
        self.pop_back()
    }

    /// Truncates to `len`, or adds clones of `element` at the back. O(depth + k) for k added.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1];
    /// q.resize(3, 0);
    /// assert_eq!(q, [1, 0, 0]);
    /// ```
    #[track_caller]
    pub fn resize(&mut self, len: usize, element: T) {
        self.truncate(len);
        self.extend(iter::repeat_n(element, len - self.len()));
    }

    /// Truncates to `len`, or adds what `generator` makes at the back. O(depth + k) for k added.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1];
    /// q.resize_with(3, Default::default);
    /// assert_eq!(q, [1, 0, 0]);
    /// ```
    #[track_caller]
    pub fn resize_with(&mut self, len: usize, generator: impl FnMut() -> T) {
        self.truncate(len);
        self.extend(iter::repeat_with(generator).take(len - self.len()));
    }

    /// If `range` is unshared, this cannot fail.
    #[inline]
    #[track_caller]
    pub(crate) fn reverse_range(&mut self, range: Range<usize>) {
        or_panic(self.stored.reverse(self.stored_range(range)));
    }

    /// Moves the first `count` elements of `range` to its back, by swaps.
    #[track_caller]
    pub(crate) fn rotate_range(&mut self, range: Range<usize>, count: usize) {
        let count: usize = if self.orientation().is_flipped() { range.len() - count } else { count };
        or_panic(self.stored.rotate_by_swaps(self.stored_range(range), count));
    }
}

/// **Not for a `Deque`:** these need concatenation.
impl<T: Clone, S: Catenable<M> + OfCadeque, M: Policy> Sequence<T, S, M> {
    /// Moves the first `count` elements to the back. O(depth).
    ///
    /// # Panics
    /// If `count > len`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.rotate_left(1);
    /// assert_eq!(q, [2, 3, 1]);
    /// ```
    #[track_caller]
    pub fn rotate_left(&mut self, count: usize) {
        self.check_rotation(count);
        Self::with_memory(self.stored.rotate(count));
    }

    /// Moves the last `count` elements to the front. O(depth).
    ///
    /// # Panics
    /// If `count > len`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.rotate_right(1);
    /// assert_eq!(q, [3, 1, 2]);
    /// ```
    #[track_caller]
    pub fn rotate_right(&mut self, count: usize) {
        self.check_rotation(count);
        self.rotate_left(self.len() - count);
    }

    /// Reverses a `Cadeque` in place. O(n), and O(depth) for each chunk.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.reverse();
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    #[track_caller]
    pub fn reverse(&mut self) {
        // Unsharing can fail or panic, so all of it comes first.
        self.iter_mut().for_each(|_| ());
        self.reverse_range(0..self.len());
    }

    #[track_caller]
    fn check_rotation(&self, count: usize) {
        assert!(count <= self.len(), "cannot rotate by {count}: the length is {}", self.len());
    }
}

/// Only a `Deque` has this.
impl<T, C: Spine<M>, M: Policy> Sequence<T, DequeSpine<M, C>, M> {
    /// Reverses a `Deque`. O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::Deque::from([1, 2, 3]);
    /// q.reverse();
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    pub fn reverse(&mut self) {
        const { assert!(M::Orientation::CAN_FLIP) };
        self.stored.flip();
    }
}
