//! Sorting: the order is found on references first, and then the elements are moved.

use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;

use crate::api::sequence::Sequence;
use crate::raw::{Policy, Spine};

/// An element, and its index before the sort.
type Entry<'a, T> = (&'a T, usize);

/// These need the feature `alloc`, for up to four words an element. If a comparison panics, nothing has changed.
impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Sorts, and keeps equal elements in their order. O(n log n).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1, 2];
    /// q.sort();
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        self.sort_by(T::cmp);
    }

    /// [`sort`](Self::sort) by a comparison. O(n log n).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1, 2];
    /// q.sort_by(|a, b| b.cmp(a));
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    pub fn sort_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        self.reorder(move |entries| entries.sort_by(|a, b| compare(a.0, b.0)));
    }

    /// [`sort`](Self::sort) by a key. O(n log n).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque!["ccc", "a", "bb"];
    /// q.sort_by_key(|word| word.len());
    /// assert_eq!(q, ["a", "bb", "ccc"]);
    /// ```
    pub fn sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.sort_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Sorts, and may reorder equal elements. O(n log n).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1, 2];
    /// q.sort_unstable();
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    pub fn sort_unstable(&mut self)
    where
        T: Ord,
    {
        self.sort_unstable_by(T::cmp);
    }

    /// [`sort_unstable`](Self::sort_unstable) by a comparison. O(n log n).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![3, 1, 2];
    /// q.sort_unstable_by(|a, b| b.cmp(a));
    /// assert_eq!(q, [3, 2, 1]);
    /// ```
    pub fn sort_unstable_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        self.reorder(move |entries| entries.sort_unstable_by(|a, b| compare(a.0, b.0)));
    }

    /// [`sort_unstable`](Self::sort_unstable) by a key. O(n log n).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![-3i32, 1, 2];
    /// q.sort_unstable_by_key(|number| number.abs());
    /// assert_eq!(q, [1, 2, -3]);
    /// ```
    pub fn sort_unstable_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.sort_unstable_by(|a, b| key(a).cmp(&key(b)));
    }

    fn reorder(&mut self, sort: impl FnOnce(&mut [Entry<'_, T>])) {
        let may_move: bool = self.stored.shares_nothing();
        let mut entries: Vec<Entry<'_, T>> = self.iter().zip(0..).collect();
        sort(&mut entries);
        if may_move {
            let sources: Vec<usize> = entries.into_iter().map(|(_, index)| index).collect();
            permute(self.iter_mut().collect(), sources);
        } else {
            *self = entries.into_iter().map(|(element, _)| element.clone()).collect();
        }
    }
}

/// Gives each place the element that stood at its source, one cycle at a time.
fn permute<T>(mut places: Vec<&mut T>, mut sources: Vec<usize>) {
    for start in 0..places.len() {
        let mut target: usize = start;
        loop {
            // A place that is its own source is done.
            let source: usize = mem::replace(&mut sources[target], target);
            let (false, [a, .., b]) = (source == start, &mut places[target.min(source)..=target.max(source)]) else {
                break;
            };
            mem::swap(*a, *b);
            target = source;
        }
    }
}
