//! Where iteration starts.

use core::ops::{Range, RangeBounds};

use super::Sequence;
use crate::error::granted;
use crate::iter::{Chunks, IntoIter, Iter, IterMut};
use crate::memory::Lender;
use crate::policy::Policy;
use crate::spine::Spine;
use crate::traverse::Walk;

impl<T, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Iterates from front to back. O(1) to start, and allocates nothing.
    ///
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3].iter().sum::<i32>(), 6);
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<'_, T, M> {
        let [front, back] = &self.ends;
        let walk = Walk::new(self.middle.link(), 0..self.middle.weight());
        Iter::new(front.as_slice(), walk, back.as_slice(), self.orientation)
    }

    /// Iterates over `range`. O(depth) to reach the first element.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// ```
    /// assert!(kt_cadeque::cadeque![1, 2, 3].range(1..).eq(&[2, 3]));
    /// ```
    #[track_caller]
    pub fn range(&self, range: impl RangeBounds<usize>) -> Iter<'_, T, M> {
        let [in_front, in_middle, in_back] = self.divide(self.checked_range(range));
        let [front, back] = &self.ends;
        let walk = Walk::new(self.middle.link(), in_middle);
        Iter::new(&front.as_slice()[in_front], walk, &back.as_slice()[in_back], self.orientation)
    }

    /// Iterates over the runs of elements that lie together in memory. None is empty. O(1) to start.
    ///
    /// Where the runs end depends on how the value was built. A reversed `Deque` has runs of one.
    ///
    /// ```
    /// let q: kt_cadeque::Cadeque<u8> = (0..=255).cycle().take(5000).collect();
    /// assert_eq!(q.chunks().map(<[u8]>::len).sum::<usize>(), 5000);
    /// ```
    #[doc(alias = "leaves", alias = "as_slices")]
    #[inline]
    pub fn chunks(&self) -> Chunks<'_, T, M> {
        Chunks::new(self.iter())
    }

    /// The parts of the user's `range` that lie in the front chunk, the middle and the back chunk.
    fn divide(&self, range: Range<usize>) -> [Range<usize>; 3] {
        let range = self.stored_range(range);
        let mut start = 0;
        [self.ends[0].len(), self.middle.weight(), self.ends[1].len()].map(|len| {
            let [first, last] = [range.start, range.end].map(|bound| bound.saturating_sub(start).min(len));
            start += len;
            first..last
        })
    }
}

impl<T: Clone, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Iterates for writing. Each chunk costs O(depth) when it is reached, and a copy if it is shared.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// q.iter_mut().for_each(|number| *number *= 10);
    /// assert_eq!(q, [10, 20]);
    /// ```
    #[track_caller]
    pub fn iter_mut(&mut self) -> IterMut<'_, T, S, M> {
        self.range_mut(..)
    }

    /// [`iter_mut`](Self::iter_mut) over `range`. O(depth) to reach the first element.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.range_mut(1..).for_each(|number| *number = 0);
    /// assert_eq!(q, [1, 0, 0]);
    /// ```
    #[track_caller]
    pub fn range_mut(&mut self, range: impl RangeBounds<usize>) -> IterMut<'_, T, S, M> {
        let [in_front, in_middle, in_back] = self.divide(self.checked_range(range));
        let [front, back] = &mut self.ends;
        let front = if in_front.is_empty() { &mut [] } else { &mut granted(front.make_mut())[in_front] };
        let back = if in_back.is_empty() { &mut [] } else { &mut granted(back.make_mut())[in_back] };
        IterMut::new(front, Lender::new(&mut self.middle, in_middle), back, self.orientation)
    }
}

impl<'a, T, S: Spine<Element = T, Memory = M>, M: Policy> IntoIterator for &'a Sequence<T, S, M> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, M>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T: Clone, S: Spine<Element = T, Memory = M>, M: Policy> IntoIterator for &'a mut Sequence<T, S, M> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T, S, M>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

impl<T: Clone, S: Spine<Element = T, Memory = M>, M: Policy> IntoIterator for Sequence<T, S, M> {
    type Item = T;
    type IntoIter = IntoIter<T, S, M>;

    fn into_iter(self) -> Self::IntoIter {
        IntoIter::new(self)
    }
}
