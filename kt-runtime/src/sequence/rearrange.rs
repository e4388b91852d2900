//! Changing the order of the elements, or how many there are.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
#[cfg(feature = "alloc")]
use core::cmp::Ordering;
use core::{iter, mem};

use super::Sequence;
use super::lookup::out_of_bounds;
use crate::chunk::View;
use crate::policy::{Policy, Reversible};
use crate::spine::{Catenable, DequeSpine, Spine};

impl<T: Clone, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Exchanges two elements. O(depth).
    ///
    /// # Panics
    /// If either index is `>= len`.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.swap(0, 2);
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    #[track_caller]
    pub fn swap(&mut self, i: usize, j: usize) {
        if i.max(j) >= self.len {
            out_of_bounds(i.max(j), self.len);
        }
        let mut between = self.range_mut(i.min(j)..=i.max(j));
        if let (Some(first), Some(last)) = (between.next(), between.next_back()) {
            mem::swap(first, last);
        }
    }

    /// Removes the element at `index`, and puts the first in its place. O(depth).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!(q.swap_remove_front(2), Some(3));
    /// assert_eq!(q, [2, 1]);
    /// ```
    #[track_caller]
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        (index < self.len).then(|| self.swap(0, index))?;
        self.pop_front()
    }

    /// Removes the element at `index`, and puts the last in its place. O(depth).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!(q.swap_remove_back(0), Some(1));
    /// assert_eq!(q, [3, 2]);
    /// ```
    #[track_caller]
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        (index < self.len).then(|| self.swap(index, self.len - 1))?;
        self.pop_back()
    }

    /// Keeps the elements that `keep` accepts, visiting them in order. O(n).
    ///
    /// What it keeps after the first removal is cloned into new memory, so if `keep` panics nothing has changed.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// q.retain(|number| number % 2 == 0);
    /// assert_eq!(q, [2, 4]);
    /// ```
    #[track_caller]
    pub fn retain(&mut self, mut keep: impl FnMut(&T) -> bool) {
        let mut elements = self.iter();
        let Some(first_removed) = elements.position(|element| !keep(element)) else { return };
        let mut kept = self.take(first_removed);
        kept.extend(elements.filter(|element| keep(element)));
        *self = kept;
        self.ends.iter_mut().for_each(View::trim);
    }

    /// [`retain`](Self::retain), where `keep` may also change the elements. It works on clones of them all. O(n).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.retain_mut(|number| {
    ///     *number *= 2;
    ///     *number > 2
    /// });
    /// assert_eq!(q, [4, 6]);
    /// ```
    #[track_caller]
    pub fn retain_mut(&mut self, mut keep: impl FnMut(&mut T) -> bool) {
        *self = self.iter().cloned().filter_map(|mut element| keep(&mut element).then_some(element)).collect();
    }

    /// Truncates to `len`, or adds clones of `element` at the back. O(depth + k) for k added.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1];
    /// q.resize(3, 0);
    /// assert_eq!(q, [1, 0, 0]);
    /// ```
    #[track_caller]
    pub fn resize(&mut self, len: usize, element: T) {
        self.truncate(len);
        self.extend(iter::repeat_n(element, len - self.len));
    }

    /// Truncates to `len`, or adds what `generator` makes at the back. O(depth + k) for k added.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1];
    /// q.resize_with(3, Default::default);
    /// assert_eq!(q, [1, 0, 0]);
    /// ```
    #[track_caller]
    pub fn resize_with(&mut self, len: usize, generator: impl FnMut() -> T) {
        self.truncate(len);
        self.extend(iter::repeat_with(generator).take(len - self.len));
    }
}

/// These sort clones in a `Vec`, so they need the feature `alloc`. If a comparison panics, nothing has changed.
#[cfg(feature = "alloc")]
impl<T: Clone, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Sorts, and keeps equal elements in their order. O(n log n).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1, 2];
    /// q.sort();
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        self.as_vec(|elements| elements.sort());
    }

    /// [`sort`](Self::sort) by a comparison. O(n log n).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1, 2];
    /// q.sort_by(|a, b| b.cmp(a));
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    pub fn sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        self.as_vec(|elements| elements.sort_by(compare));
    }

    /// [`sort`](Self::sort) by a key. O(n log n).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque!["ccc", "a", "bb"];
    /// q.sort_by_key(|word| word.len());
    /// assert_eq!(q, ["a", "bb", "ccc"]);
    /// ```
    pub fn sort_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        self.as_vec(|elements| elements.sort_by_key(key));
    }

    /// Sorts, and may reorder equal elements. O(n log n).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1, 2];
    /// q.sort_unstable();
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        self.as_vec(|elements| elements.sort_unstable());
    }

    /// [`sort_unstable`](Self::sort_unstable) by a comparison. O(n log n).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1, 2];
    /// q.sort_unstable_by(|a, b| b.cmp(a));
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    pub fn sort_unstable_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        self.as_vec(|elements| elements.sort_unstable_by(compare));
    }

    /// [`sort_unstable`](Self::sort_unstable) by a key. O(n log n).
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![-3i32, 1, 2];
    /// q.sort_unstable_by_key(|number| number.abs());
    /// assert_eq!(q, [1, 2, -3]);
    /// ```
    pub fn sort_unstable_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        self.as_vec(|elements| elements.sort_unstable_by_key(key));
    }

    fn as_vec(&mut self, change: impl FnOnce(&mut Vec<T>)) {
        let mut elements = self.to_vec();
        change(&mut elements);
        *self = elements.into();
    }
}

/// Only a `Cadeque` has these.
impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Moves the first `count` elements to the back. O(depth).
    ///
    /// # Panics
    /// If `count > len`.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.rotate_left(1);
    /// assert_eq!(q, [2, 3, 1]);
    /// ```
    #[track_caller]
    pub fn rotate_left(&mut self, count: usize) {
        self.check_rotation(count);
        let (front, back) = self.split_at(count);
        *self = back + front;
    }

    /// Moves the last `count` elements to the front. O(depth).
    ///
    /// # Panics
    /// If `count > len`.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.rotate_right(1);
    /// assert_eq!(q, [3, 1, 2]);
    /// ```
    #[track_caller]
    pub fn rotate_right(&mut self, count: usize) {
        self.check_rotation(count);
        self.rotate_left(self.len - count);
    }

    /// Reverses a `Cadeque` in place. O(n), and O(depth) for each chunk.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.reverse();
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    #[track_caller]
    pub fn reverse(&mut self) {
        // Unsharing can fail or panic, so all of it comes first.
        self.iter_mut().for_each(|_| ());
        let mut elements = self.iter_mut();
        while let (Some(first), Some(last)) = (elements.next(), elements.next_back()) {
            mem::swap(first, last);
        }
    }

    #[track_caller]
    fn check_rotation(&self, count: usize) {
        assert!(count <= self.len, "cannot rotate by {count}: the length is {}", self.len);
    }
}

/// Only a `Deque` has this.
impl<T, M: Policy<Orientation = Reversible>> Sequence<T, DequeSpine<T, M>, M> {
    /// Reverses a `Deque`. O(1).
    ///
    /// ```
    /// let mut q = kt_cadeque::Deque::from([1, 2, 3]);
    /// q.reverse();
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    pub fn reverse(&mut self) {
        self.orientation.0 ^= true;
    }
}
