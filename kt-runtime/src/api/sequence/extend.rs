//! Adding many elements at an end.

use core::ops::{Range, RangeBounds};

use super::value::Sequence;
use crate::edit::NEAR;
use crate::error::or_panic;
use crate::raw::{Catenable, OfCadeque, Orientation, Policy, Side, Spine};
use crate::spine::DequeSpine;

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Adds clones of `elements` at the back, a chunk at a time. O(k) for k elements.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1];
    /// q.extend_from_slice(&[2, 3]);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn extend_from_slice(&mut self, elements: &[T]) {
        self.extend(elements.iter().cloned());
    }

    /// Pushes each item at the front, so they end up reversed. O(k) for k items.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![3];
    /// q.extend_front([2, 1]);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn extend_front(&mut self, elements: impl IntoIterator<Item = T>) {
        self.extend_at(Side::Front, elements.into_iter());
    }

    /// Puts the items at the front, in their order. O(k) for k items.
    ///
    /// It pushes them and then turns them round. If the iterator can run backwards, `extend_front(items.rev())` spares
    /// that step.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![3];
    /// q.prepend([1, 2]);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[track_caller]
    pub fn prepend(&mut self, elements: impl IntoIterator<Item = T>) {
        /// Turns round what has been pushed onto a value of that length, even after a panic.
        struct Pushed<'a, T: Clone, S: Spine<M>, M: Policy>(&'a mut Sequence<T, S, M>, usize);

        impl<T: Clone, S: Spine<M>, M: Policy> Drop for Pushed<'_, T, S, M> {
            #[inline]
            fn drop(&mut self) {
                self.0.reverse_range(0..self.0.len() - self.1);
            }
        }
        let len: usize = self.len();
        Pushed(self, len).0.extend_front(elements);
    }

    /// Pushes clones of a range that is short. Returns the range if it is not.
    #[inline]
    #[track_caller]
    fn repeat_few(&mut self, range: impl RangeBounds<usize>) -> Option<Range<usize>> {
        let range: Range<usize> = self.checked_range(range);
        if range.len() > NEAR {
            return Some(range);
        }
        or_panic(self.check_growth(range.len()));
        range.for_each(|index| self.push_back(self[index].clone()));
        None
    }

    #[inline]
    #[track_caller]
    fn extend_at(&mut self, side: Side, elements: impl Iterator<Item = T>) {
        or_panic(self.stored.extend(self.orientation().stored(side), elements));
    }
}

/// That of a `Cadeque`.
impl<T: Clone, S: Catenable<M> + OfCadeque, M: Policy> Sequence<T, S, M> {
    /// Adds the elements of `range` at the back again. The two places share them, unless they are few. O(depth).
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.extend_from_within(..2);
    /// assert_eq!(q, [1, 2, 3, 1, 2]);
    /// ```
    #[track_caller]
    pub fn extend_from_within(&mut self, range: impl RangeBounds<usize>) {
        if let Some(range) = self.repeat_few(range) {
            self.append(self.slice(range));
        }
    }
}

/// That of a `Deque`.
impl<T: Clone, C: Spine<M>, M: Policy> Sequence<T, DequeSpine<M, C>, M> {
    /// Adds clones of the elements of `range` at the back. O(depth + k) for k elements.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::deque![1, 2, 3];
    /// q.extend_from_within(..2);
    /// assert_eq!(q, [1, 2, 3, 1, 2]);
    /// ```
    #[track_caller]
    pub fn extend_from_within(&mut self, range: impl RangeBounds<usize>) {
        let Some(range) = self.repeat_few(range) else { return };
        let mut clones: Self = Self::new();
        clones.extend(self.range(range));
        self.extend(clones);
    }
}

impl<T: Clone, S: Spine<M>, M: Policy> Extend<T> for Sequence<T, S, M> {
    /// Fills a chunk at a time. `size_hint` only sizes a short value's chunk, so a wrong one does no harm.
    #[inline]
    #[track_caller]
    fn extend<I: IntoIterator<Item = T>>(&mut self, elements: I) {
        self.extend_at(Side::Back, elements.into_iter());
    }
}

impl<'a, T: Clone, S: Spine<M>, M: Policy> Extend<&'a T> for Sequence<T, S, M> {
    #[inline]
    #[track_caller]
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, elements: I) {
        self.extend(elements.into_iter().cloned());
    }
}
