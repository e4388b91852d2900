//! Where iteration starts.

use core::ops::{Range, RangeBounds};

use super::value::Sequence;
use crate::api::iter::{Chunks, ChunksMut, Iter, IterMut};
use crate::raw::{Policy, Spine};

impl<T, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Iterates from front to back. O(1) to start, and allocates nothing.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3].iter().sum::<i32>(), 6);
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<'_, T, M> {
        Iter::new(self.stored.runs(), self.orientation())
    }

    /// Iterates over `range`. O(depth) to reach the first element.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// assert!(kt_cadeque::cadeque![1, 2, 3].range(1..).eq(&[2, 3]));
    /// ```
    #[track_caller]
    pub fn range(&self, range: impl RangeBounds<usize>) -> Iter<'_, T, M> {
        Iter::new(self.stored.runs_of(self.stored_range(self.checked_range(range))), self.orientation())
    }

    /// Iterates over the runs of elements that lie together in memory. None is empty. O(1) to start.
    ///
    /// Where the runs end depends on how the value was built. A reversed `Deque` has runs of one.
    ///
    /// # Examples
    /// ```
    /// let q: kt_cadeque::Cadeque<u8> = (0..=255).cycle().take(5000).collect();
    /// assert_eq!(q.chunks().map(<[u8]>::len).sum::<usize>(), 5000);
    /// ```
    #[doc(alias = "leaves", alias = "as_slices")]
    #[inline]
    pub fn chunks(&self) -> Chunks<'_, T, M> {
        Chunks(self.iter())
    }

    /// [`chunks`](Self::chunks) of `range`. O(depth) to reach the first.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let text = kt_cadeque::Cadeque::from(*b"one two");
    /// assert_eq!(text.chunks_in(4..).collect::<Vec<&[u8]>>().concat(), b"two");
    /// ```
    #[track_caller]
    pub fn chunks_in(&self, range: impl RangeBounds<usize>) -> Chunks<'_, T, M> {
        Chunks(self.range(range))
    }
}

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Iterates for writing. Each chunk costs O(depth) when it is reached, and a copy if it is shared.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// q.iter_mut().for_each(|number| *number *= 10);
    /// assert_eq!(q, [10, 20]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn iter_mut(&mut self) -> IterMut<'_, T, S, M> {
        self.range_mut(..)
    }

    /// [`iter_mut`](Self::iter_mut) over `range`. O(depth) to reach the first element.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.range_mut(1..).for_each(|number| *number = 0);
    /// assert_eq!(q, [1, 0, 0]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn range_mut(&mut self, range: impl RangeBounds<usize>) -> IterMut<'_, T, S, M> {
        let range: Range<usize> = self.stored_range(self.checked_range(range));
        let orientation: M::Orientation = self.orientation();
        IterMut::new(self.stored.lend(range), orientation)
    }

    /// [`chunks`](Self::chunks) for writing. Each costs O(depth) when it is reached, and a copy if it is shared.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// q.chunks_mut().for_each(|chunk| chunk.fill(0));
    /// assert_eq!(q, [0, 0]);
    /// ```
    #[doc(alias = "leaves_mut", alias = "as_mut_slices")]
    #[track_caller]
    pub fn chunks_mut(&mut self) -> ChunksMut<'_, T, S, M> {
        ChunksMut(self.iter_mut())
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T, S: Spine<M>, M: Policy> IntoIterator for &'a Sequence<T, S, M> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T, M>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: Clone, S: Spine<M>, M: Policy> IntoIterator for &'a mut Sequence<T, S, M> {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T, S, M>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}
