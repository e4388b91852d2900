//! Taking out the elements that a test picks, one at a time.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Range, RangeBounds};

use super::gaps::Gaps;
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, OfCadeque, Policy, Spine};
use crate::spine::DequeSpine;

/// Removes the element at an index. The later ones move up, unless it leaves a gap.
type Removal<Q, T> = fn(&mut Q, &mut Gaps, usize) -> Option<T>;

/// The elements that a test picks. Made by [`Sequence::extract_if`]. What it does not reach stays in the sequence.
#[must_use = "iterators are lazy; `retain_mut` removes elements without giving them"]
pub struct ExtractIf<'a, T: Clone, F, S: Spine<M>, M: Policy> {
    sequence: &'a mut Sequence<T, S, M>,
    /// Only a `Deque` has any.
    gaps: Gaps,
    /// The positions that have not been tested.
    left: Range<usize>,
    test: F,
    remove: Removal<Sequence<T, S, M>, T>,
}

/// That of a `Cadeque`.
impl<T: Clone, S: Catenable<M> + OfCadeque, M: Policy> Sequence<T, S, M> {
    /// Iterates over the elements of `range` that `test` picks, and removes each as it comes. O(1) for each element that
    /// is tested, and O(depth) for each that is picked.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4, 6];
    /// assert!(q.extract_if(..4, |number| *number % 2 == 0).eq([2, 4]));
    /// assert_eq!(q, [1, 3, 6]);
    /// ```
    #[track_caller]
    pub fn extract_if<F: FnMut(&mut T) -> bool>(
        &mut self,
        range: impl RangeBounds<usize>,
        test: F,
    ) -> ExtractIf<'_, T, F, S, M> {
        let remove: Removal<Self, T> = |sequence, _, index| sequence.remove(index);
        ExtractIf { left: self.checked_range(range), sequence: self, gaps: Gaps::NONE, test, remove }
    }
}

/// That of a `Deque`.
impl<T: Clone, C: Spine<M>, M: Policy> Sequence<T, DequeSpine<M, C>, M> {
    /// Iterates over the elements of `range` that `test` picks, and removes each as it comes. O(n log k) for
    /// k that are picked.
    ///
    /// It unshares the elements that it tests. The others stay shared until it has emptied as many chunks as one chunk has
    /// elements; then it unshares all that follow. If the iterator is leaked, those that stay may be in another order.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::deque![1, 2, 3, 4, 6];
    /// assert!(q.extract_if(..4, |number| *number % 2 == 0).eq([2, 4]));
    /// assert_eq!(q, [1, 3, 6]);
    /// ```
    #[track_caller]
    pub fn extract_if<F: FnMut(&mut T) -> bool>(
        &mut self,
        range: impl RangeBounds<usize>,
        test: F,
    ) -> ExtractIf<'_, T, F, DequeSpine<M, C>, M> {
        let remove: Removal<Self, T> = |sequence, gaps, index| gaps.remove(sequence, index);
        ExtractIf { left: self.checked_range(range), sequence: self, gaps: Gaps::NONE, test, remove }
    }
}

impl<T: Clone, F: FnMut(&mut T) -> bool, S: Spine<M>, M: Policy> Iterator for ExtractIf<'_, T, F, S, M> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        while !self.left.is_empty() {
            if self.left.start == self.sequence.len() {
                // What is left to test has been used to fill gaps.
                let fillers: usize = self.gaps.close(self.sequence);
                self.left = self.left.start - fillers..self.left.end - fillers;
            }
            let at_hand: Range<usize> = self.left.start..self.left.end.min(self.sequence.len());
            let is_picked = |element: &mut T| {
                let is_picked: bool = (self.test)(element);
                self.left.start += usize::from(!is_picked);
                is_picked
            };
            if self.sequence.range_mut(at_hand).any(is_picked) {
                let fillers: usize = self.gaps.len();
                let element: Option<T> = (self.remove)(self.sequence, &mut self.gaps, self.left.start);
                if self.gaps.len() > fillers {
                    self.left.start += 1
                } else {
                    self.left.end -= 1
                }
                return element;
            }
        }
        None
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.left.len()))
    }
}

impl<T: Clone, F: FnMut(&mut T) -> bool, S: Spine<M>, M: Policy> FusedIterator for ExtractIf<'_, T, F, S, M> {}

impl<T: Clone, F, S: Spine<M>, M: Policy> Drop for ExtractIf<'_, T, F, S, M> {
    fn drop(&mut self) {
        self.gaps.close(self.sequence);
    }
}

impl<T: Clone, F, S: Spine<M>, M: Policy> fmt::Debug for ExtractIf<'_, T, F, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExtractIf").finish_non_exhaustive()
    }
}
