//! Cutting at a position.

use core::ops::RangeBounds;

use super::value::Sequence;
use crate::raw::{Orientation, Policy, Side, Spine};

impl<T, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Keeps the first `at` elements, and returns the rest. O(depth).
    ///
    /// # Panics
    /// If `at > len`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!(q.split_off(1), [2, 3]);
    /// assert_eq!(q, [1]);
    /// ```
    #[must_use = "use `truncate` if the other half is not needed"]
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> Self {
        self.check_cut(at);
        Self::version(self.stored.split_off(self.orientation().stored(Side::Back), self.len() - at, true))
    }

    /// Two new versions: the first `at` elements, and the rest. O(depth).
    ///
    /// # Panics
    /// If `at > len`.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::cadeque;
    /// assert_eq!(cadeque![1, 2, 3].split_at(1), (cadeque![1], cadeque![2, 3]));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn split_at(&self, at: usize) -> (Self, Self) {
        self.check_cut(at);
        let (front, back) = Self::with_memory(self.stored.halves(self.stored_range(at..at).start));
        self.orientation().stored(Side::Front).facing(Self { stored: front }, Self { stored: back })
    }

    /// Keeps the first `len` elements, or all if there are fewer. O(depth), and the dropping of the rest.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.truncate(2);
    /// assert_eq!(q, [1, 2]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn truncate(&mut self, len: usize) {
        self.keep_without(Side::Back, len);
    }

    /// Keeps the last `len` elements, or all if there are fewer. O(depth), and the dropping of the rest.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.truncate_front(2);
    /// assert_eq!(q, [2, 3]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn truncate_front(&mut self, len: usize) {
        self.keep_without(Side::Front, len);
    }

    /// A new version that holds `range`. O(depth).
    ///
    /// imbl's `slice` also removes the range; [`drain`](Self::drain) does that here.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3, 4].slice(1..3), [2, 3]);
    /// ```
    #[must_use = "this returns a new version; `drain` changes this one"]
    #[inline]
    #[track_caller]
    pub fn slice(&self, range: impl RangeBounds<usize>) -> Self {
        Self::version(self.stored.part(self.stored_range(self.checked_range(range))))
    }

    /// A new version that holds the first `count` elements, or all if there are fewer. O(depth).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3].take(2), [1, 2]);
    /// ```
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn take(&self, count: usize) -> Self {
        self.slice(..count.min(self.len()))
    }

    /// A new version without the first `count` elements; empty if there are fewer. O(depth).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3].skip(2), [3]);
    /// ```
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn skip(&self, count: usize) -> Self {
        self.slice(count.min(self.len())..)
    }

    /// Lets tests bury a value sooner than pops would.
    #[cfg(feature = "test-hooks")]
    #[doc(hidden)]
    #[must_use]
    pub fn __skip_without_rebalancing(&self, count: usize) -> Self {
        Self::version(self.stored.unbalanced_part(self.stored_range(self.checked_range(count..))))
    }

    /// Drops elements at `side` until at most `len` are left.
    #[inline]
    #[track_caller]
    fn keep_without(&mut self, side: Side, len: usize) {
        if len < self.len() {
            Self::with_memory(self.stored.split_off(self.orientation().stored(side), self.len() - len, false));
        }
    }

    #[track_caller]
    pub(super) fn check_cut(&self, at: usize) {
        assert!(at <= self.len(), "`at` out of bounds: the length is {} but `at` is {at}", self.len());
    }
}
