//! Cutting at a position. The halves share the chunk that is cut, so no element is cloned.

use core::ops::RangeBounds;

use super::Sequence;
use crate::chunk::View;
use crate::error::{Outcome, granted};
use crate::memory::Middle;
use crate::policy::{Orientation, Policy};
use crate::side::Side;
use crate::spine::Spine;

impl<T, S: Spine<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Keeps the first `at` elements, and returns the rest. O(depth).
    ///
    /// # Panics
    /// If `at > len`.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!(q.split_off(1), [2, 3]);
    /// assert_eq!(q, [1]);
    /// ```
    #[must_use = "use `truncate` if the other half is not needed"]
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> Self {
        let rest;
        (*self, rest) = self.split_at(at);
        rest
    }

    /// Two new versions: the first `at` elements, and the rest. O(depth).
    ///
    /// # Panics
    /// If `at > len`.
    ///
    /// ```
    /// # use kt_cadeque::cadeque;
    /// assert_eq!(cadeque![1, 2, 3].split_at(1), (cadeque![1], cadeque![2, 3]));
    /// ```
    #[must_use]
    #[track_caller]
    pub fn split_at(&self, at: usize) -> (Self, Self) {
        assert!(at <= self.len, "`at` out of bounds: the length is {} but `at` is {at}", self.len);
        let at = if self.orientation.is_flipped() { self.len - at } else { at };
        let (front, back) = granted(self.halves(at));
        self.orientation.stored(Side::Front).facing(front, back)
    }

    /// Keeps the first `len` elements, or all if there are fewer. O(depth), and the dropping of the rest.
    ///
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// q.truncate(2);
    /// assert_eq!(q, [1, 2]);
    /// ```
    #[track_caller]
    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            *self = self.take(len);
            self.ends.iter_mut().for_each(View::trim);
        }
    }

    /// A new version that holds `range`. O(depth).
    ///
    /// imbl's `slice` also removes the range; [`drain`](Self::drain) does that here.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3, 4].slice(1..3), [2, 3]);
    /// ```
    #[must_use = "this returns a new version; `drain` changes this one"]
    #[track_caller]
    pub fn slice(&self, range: impl RangeBounds<usize>) -> Self {
        let range = self.checked_range(range);
        self.take(range.end).skip(range.start)
    }

    /// A new version that holds the first `count` elements, or all if there are fewer. O(depth).
    ///
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3].take(2), [1, 2]);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn take(&self, count: usize) -> Self {
        self.split_at(count.min(self.len)).0
    }

    /// A new version without the first `count` elements; empty if there are fewer. O(depth).
    ///
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3].skip(2), [3]);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn skip(&self, count: usize) -> Self {
        self.split_at(count.min(self.len)).1
    }

    fn halves(&self, at: usize) -> Outcome<(Self, Self)> {
        let [front, back] = &self.ends;
        let cut = |view: &View<T, M>, at: usize| (view.narrowed(0..at), view.narrowed(at..view.len()));
        let half = |first, middle, last| self.assemble([first, last], middle);
        let Some(mut index) = at.checked_sub(front.len()) else {
            let (before, after) = cut(front, at);
            return Ok((half(before, Middle::EMPTY, View::EMPTY)?, half(after, self.middle.clone(), back.clone())?));
        };
        let Some((middle_before, chunk, middle_after)) = self.middle.split(&mut index)? else {
            let (before, after) = cut(back, at - (self.len - back.len()));
            return Ok((half(front.clone(), self.middle.clone(), before)?, half(View::EMPTY, Middle::EMPTY, after)?));
        };
        let (before, after) = cut(&chunk.into(), index);
        Ok((half(front.clone(), middle_before, before)?, half(after, middle_after, back.clone())?))
    }

    /// A sequence of these parts, in which an empty end is filled from the middle.
    fn assemble(&self, mut ends: [View<T, M>; 2], mut middle: Middle<T, S, M>) -> Outcome<Self> {
        let len = ends[0].len() + middle.weight() + ends[1].len();
        for side in Side::BOTH {
            if ends[side].is_empty() {
                ends[side] = middle.pop(side)?.map_or(View::EMPTY, View::from);
            }
        }
        Ok(Self { ends, middle, len, ..*self })
    }
}
