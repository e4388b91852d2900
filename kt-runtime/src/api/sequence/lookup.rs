//! Reaching one element.

use core::ops::{Index, IndexMut};
use core::{mem, slice};

use super::value::Sequence;
use crate::api::iter::{Cursor, CursorMut};
use crate::error::out_of_bounds;
use crate::raw::{Orientation, Policy, Side, Spine};

impl<T, S, M: Policy> Sequence<T, S, M> {
    /// The first element. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].front(), Some(&1));
    /// ```
    #[doc(alias = "head")]
    #[inline]
    #[must_use]
    pub fn front(&self) -> Option<&T> {
        self.stored.outermost(self.orientation().stored(Side::Front))
    }

    /// The last element. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].back(), Some(&2));
    /// ```
    #[inline]
    #[must_use]
    pub fn back(&self) -> Option<&T> {
        self.stored.outermost(self.orientation().stored(Side::Back))
    }

    /// [`front`](Self::front), by the name that slices use. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].first(), Some(&1));
    /// ```
    #[inline]
    #[must_use]
    pub fn first(&self) -> Option<&T> {
        self.front()
    }

    /// [`back`](Self::back), by the name that slices use. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].last(), Some(&2));
    /// ```
    #[inline]
    #[must_use]
    pub fn last(&self) -> Option<&T> {
        self.back()
    }

    #[inline]
    pub(super) fn stored_position(&self, index: usize) -> Option<usize> {
        (index < self.len()).then(|| self.stored_range(index..index + 1).start)
    }
}

impl<T, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// The element at `index`. O(depth).
    ///
    /// # Examples
    /// ```
    /// let q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!((q.get(1), q.get(2)), (Some(&2), None));
    /// ```
    #[inline]
    #[must_use]
    pub fn get(&self, index: usize) -> Option<&T> {
        let (chunk, index): (&[T], usize) = self.stored.find(self.orientation().position(index, self.len()))?;
        chunk.get(index)
    }

    /// The slice that holds `index`, and the position of its first element. It is one of [`chunks`](Self::chunks).
    /// O(depth).
    ///
    /// # Examples
    /// ```
    /// let q: kt_cadeque::Cadeque<usize> = (0..10_000).collect();
    /// let (start, chunk) = q.chunk_at(5000).unwrap();
    /// assert_eq!((chunk[0], chunk[5000 - start]), (start, 5000));
    /// assert_eq!(q.chunk_at(10_000), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn chunk_at(&self, index: usize) -> Option<(usize, &[T])> {
        if self.orientation().is_flipped() {
            return self.get(index).map(|element| (index, slice::from_ref(element)));
        }
        let (chunk, offset): (&[T], usize) = self.stored.find(index)?;
        (offset < chunk.len()).then(|| (index - offset, chunk))
    }

    /// Makes lookups near one another cheap, in either direction. O(1), and allocates nothing.
    ///
    /// # Examples
    /// ```
    /// let q: kt_cadeque::Cadeque<u32> = (0..10_000).collect();
    /// let mut cursor = q.cursor();
    /// assert!((1..q.len()).all(|index| cursor.get(index - 1) < cursor.get(index)));
    /// ```
    #[doc(alias = "focus")]
    #[inline]
    pub fn cursor(&self) -> Cursor<'_, T, M> {
        Cursor::new(self.stored.runs(), self.orientation())
    }

    /// Makes reads and writes near one another cheap. It copies only the shared chunks that it writes. O(1).
    ///
    /// # Examples
    /// ```
    /// let mut sums = kt_cadeque::cadeque![1, 2, 3];
    /// let mut cursor = sums.cursor_mut();
    /// for index in 1..cursor.len() {
    ///     let before = *cursor.get(index - 1).unwrap();
    ///     *cursor.get_mut(index).unwrap() += before;
    /// }
    /// assert_eq!(sums, [1, 3, 6]);
    /// ```
    #[doc(alias = "focus_mut")]
    #[inline]
    pub fn cursor_mut(&mut self) -> CursorMut<'_, T, S, M> {
        CursorMut::new(&mut self.stored)
    }
}

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// The first element, for writing. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// *q.front_mut().unwrap() = 0;
    /// assert_eq!(q, [0, 2]);
    /// ```
    #[track_caller]
    pub fn front_mut(&mut self) -> Option<&mut T> {
        self.get_mut(0)
    }

    /// The last element, for writing. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// *q.back_mut().unwrap() = 0;
    /// assert_eq!(q, [1, 0]);
    /// ```
    #[track_caller]
    pub fn back_mut(&mut self) -> Option<&mut T> {
        self.get_mut(self.len().checked_sub(1)?)
    }

    /// [`front_mut`](Self::front_mut), by the name that slices use. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].first_mut(), Some(&mut 1));
    /// ```
    #[track_caller]
    pub fn first_mut(&mut self) -> Option<&mut T> {
        self.front_mut()
    }

    /// [`back_mut`](Self::back_mut), by the name that slices use. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].last_mut(), Some(&mut 2));
    /// ```
    #[track_caller]
    pub fn last_mut(&mut self) -> Option<&mut T> {
        self.back_mut()
    }

    /// The element at `index`, for writing. O(depth); allocates only where another version shares the path.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// *q.get_mut(1).unwrap() += 5;
    /// assert_eq!(q, [1, 7]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        let position: usize = self.stored_position(index)?;
        Self::with_memory(self.stored.get_mut(position))
    }

    /// Replaces the element at `index`, and returns the old one. O(depth).
    ///
    /// # Panics
    /// If `index >= len`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.set(1, 9), 2);
    /// ```
    #[track_caller]
    pub fn set(&mut self, index: usize, element: T) -> T {
        mem::replace(&mut self[index], element)
    }

    /// A new version with another element at `index`. O(depth).
    ///
    /// # Panics
    /// If `index >= len`.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].update(1, 9), [1, 9]);
    /// ```
    #[must_use = "this returns a new version; `set` changes this one"]
    #[inline]
    #[track_caller]
    pub fn update(&self, index: usize, element: T) -> Self {
        let Some(position) = self.stored_position(index) else { out_of_bounds(index, self.len()) };
        Self::version(self.stored.updated(position, element))
    }
}

impl<T, S: Spine<M>, M: Policy> Index<usize> for Sequence<T, S, M> {
    type Output = T;

    #[inline]
    fn index(&self, index: usize) -> &T {
        let Some(element) = self.get(index) else { out_of_bounds(index, self.len()) };
        element
    }
}

impl<T: Clone, S: Spine<M>, M: Policy> IndexMut<usize> for Sequence<T, S, M> {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut T {
        let len = self.len();
        let Some(element) = self.get_mut(index) else { out_of_bounds(index, len) };
        element
    }
}
