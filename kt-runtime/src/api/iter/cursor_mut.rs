//! Lookups and writes that remember their chunk.

use core::{fmt, mem};

use crate::error::{or_panic, out_of_bounds};
use crate::raw::{Focus, Orientation, Policy, Source, Typed};
use crate::spine::Layered;

/// Reads and writes elements, and remembers the chunk of the last one. Made by
/// [`Sequence::cursor_mut`](crate::Sequence::cursor_mut).
#[must_use]
pub struct CursorMut<'a, T, S, M: Policy> {
    focus: Focus<'a, T, Layered<S, M>, M>,
    len: usize,
    orientation: M::Orientation,
}

impl<'a, T, S, M: Policy> CursorMut<'a, T, S, M> {
    #[inline]
    pub(crate) fn new(value: &'a mut Typed<T, Layered<S, M>, M>) -> Self {
        Self { len: value.len(), orientation: value.orientation(), focus: Focus::new(value) }
    }

    /// The element at `index`. O(1) in the chunk of the last one, and elsewhere O(depth). It copies nothing.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].cursor_mut().get(1), Some(&2));
    /// ```
    #[inline]
    pub fn get(&mut self, index: usize) -> Option<&T> {
        self.focus.get(self.orientation.position(index, self.len))
    }

    /// The length of the sequence. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].cursor_mut().len(), 2);
    /// ```
    #[must_use]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether the sequence is empty. O(1).
    ///
    /// # Examples
    /// ```
    /// assert!(!kt_cadeque::cadeque![1].cursor_mut().is_empty());
    /// ```
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }
}

impl<T: Clone, S, M: Policy> CursorMut<'_, T, S, M> {
    /// The element at `index`, for writing. O(1) in the chunk that was last written. Elsewhere it takes O(depth), and
    /// copies the chunk if that is shared.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// *q.cursor_mut().get_mut(1).unwrap() += 5;
    /// assert_eq!(q, [1, 7]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        let Ok(element) = self.focus.get_mut(self.orientation.position(index, self.len)) else {
            M::Source::REFUSAL.raise()
        };
        element
    }

    /// Replaces the element at `index`, and returns the old one. It costs what [`get_mut`](Self::get_mut) does.
    ///
    /// # Panics
    /// If `index >= len`.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].cursor_mut().set(1, 9), 2);
    /// ```
    #[inline]
    #[track_caller]
    pub fn set(&mut self, index: usize, element: T) -> T {
        let len: usize = self.len;
        let Some(place) = self.get_mut(index) else { out_of_bounds(index, len) };
        mem::replace(place, element)
    }

    /// Exchanges two elements. O(depth).
    ///
    /// # Panics
    /// If either index is `>= len`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// q.cursor_mut().swap(0, 1);
    /// assert_eq!(q, [2, 1]);
    /// ```
    #[track_caller]
    pub fn swap(&mut self, i: usize, j: usize) {
        if i.max(j) >= self.len {
            out_of_bounds(i.max(j), self.len);
        }
        let positions: [usize; 2] = [i, j].map(|index| self.orientation.position(index, self.len));
        or_panic(self.focus.value_mut().swap(positions));
    }
}

impl<T, S, M: Policy> fmt::Debug for CursorMut<'_, T, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CursorMut").field("len", &self.len).finish_non_exhaustive()
    }
}
