//! Lookups that remember their path.

use core::fmt;

use super::borrowed::Between;
use crate::raw::{Orientation, Policy, Side};

/// Looks elements up, and remembers the way to the last one. Made by [`Sequence::cursor`](crate::Sequence::cursor).
#[must_use]
pub struct Cursor<'a, T, M: Policy> {
    /// The chunk of the last lookup, and the stored position of its first element.
    chunk: &'a [T],
    start: usize,
    len: usize,
    ends: [&'a [T]; 2],
    between: Between<'a, T, M>,
    orientation: M::Orientation,
}

impl<'a, T, M: Policy> Cursor<'a, T, M> {
    #[inline]
    pub(crate) fn new((ends, between): ([&'a [T]; 2], Between<'a, T, M>), orientation: M::Orientation) -> Self {
        let len: usize = ends[0].len() + between.len() + ends[1].len();
        Self { chunk: ends[Side::Front], start: 0, len, ends, between, orientation }
    }

    /// The element at `index`. O(1) in the chunk of the last one. Elsewhere it climbs only as far as it must, and
    /// costs at most O(depth).
    ///
    /// # Examples
    /// ```
    /// let q = kt_cadeque::cadeque![1, 2];
    /// let mut cursor = q.cursor();
    /// assert_eq!((cursor.get(1), cursor.get(0), cursor.get(2)), (Some(&2), Some(&1), None));
    /// ```
    #[inline]
    pub fn get(&mut self, index: usize) -> Option<&'a T> {
        let position: usize = self.orientation.position(index, self.len);
        self.chunk.get(position.wrapping_sub(self.start)).or_else(|| {
            let (chunk, index): (&'a [T], usize) = self.seek(position)?;
            chunk.get(index)
        })
    }

    /// The length of the sequence. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].cursor().len(), 2);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether the sequence is empty. O(1).
    ///
    /// # Examples
    /// ```
    /// assert!(!kt_cadeque::cadeque![1].cursor().is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The chunk that holds the stored `position`, and where in it that is.
    #[inline]
    pub(crate) fn seek(&mut self, position: usize) -> Option<(&'a [T], usize)> {
        let (chunk, index): (&'a [T], usize) = match self.in_spine(position) {
            Some(index) => self.between.seek(index)?,
            None if position < self.ends[Side::Front].len() => (self.ends[Side::Front], position),
            None if position < self.len => (self.ends[Side::Back], self.ends[Side::Back].len() - (self.len - position)),
            None => return None,
        };
        (self.chunk, self.start) = (chunk, position - index);
        Some((chunk, index))
    }

    /// For two stored positions at the same place in a part that both spines share: that place, and the part's length.
    #[inline]
    pub(crate) fn meet([ours, theirs]: [&mut Self; 2], positions: [usize; 2]) -> Option<(usize, usize)> {
        let positions: [usize; 2] = [ours.in_spine(positions[0])?, theirs.in_spine(positions[1])?];
        Between::meet([&mut ours.between, &mut theirs.between], positions)
    }

    #[inline]
    fn in_spine(&self, position: usize) -> Option<usize> {
        position.checked_sub(self.ends[Side::Front].len()).filter(|&index| index < self.between.len())
    }
}

impl<T, M: Policy> Clone for Cursor<'_, T, M> {
    fn clone(&self) -> Self {
        Self { between: self.between.clone(), ..*self }
    }
}

impl<T, M: Policy> fmt::Debug for Cursor<'_, T, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor").field("len", &self.len).finish_non_exhaustive()
    }
}
