//! Removing at the ends.

use super::value::Sequence;
use crate::error::Error;
use crate::raw::{Orientation, Policy, Side, Source, Spine};

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Removes the first element. It is cloned if another version shares it. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.pop_front(), Some(1));
    /// ```
    #[doc(alias = "pop")]
    #[inline]
    #[track_caller]
    pub fn pop_front(&mut self) -> Option<T> {
        Self::with_memory(self.stored.pop(self.orientation().stored(Side::Front)))
    }

    /// Removes the last element. It is cloned if another version shares it. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.pop_back(), Some(2));
    /// ```
    #[doc(alias = "eject")]
    #[inline]
    #[track_caller]
    pub fn pop_back(&mut self) -> Option<T> {
        Self::with_memory(self.stored.pop(self.orientation().stored(Side::Back)))
    }

    /// Removes the first element if `predicate` accepts it. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.pop_front_if(|first| *first == 2), None);
    /// assert_eq!(q.pop_front_if(|first| *first == 1), Some(1));
    /// ```
    #[track_caller]
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.front_mut()?) { self.pop_front() } else { None }
    }

    /// Removes the last element if `predicate` accepts it. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.pop_back_if(|last| *last == 2), Some(2));
    /// ```
    #[track_caller]
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.back_mut()?) { self.pop_back() } else { None }
    }

    /// The first element, and a new version without it. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::cadeque;
    /// assert_eq!(cadeque![1, 2].popped_front(), Some((1, cadeque![2])));
    /// ```
    #[inline]
    #[must_use = "this returns a new version; `pop_front` changes this one"]
    #[track_caller]
    pub fn popped_front(&self) -> Option<(T, Self)> {
        self.popped(Side::Front)
    }

    /// The last element, and a new version without it. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::cadeque;
    /// assert_eq!(cadeque![1, 2].popped_back(), Some((2, cadeque![1])));
    /// ```
    #[inline]
    #[must_use = "this returns a new version; `pop_back` changes this one"]
    #[track_caller]
    pub fn popped_back(&self) -> Option<(T, Self)> {
        self.popped(Side::Back)
    }

    #[inline]
    #[track_caller]
    fn popped(&self, side: Side) -> Option<(T, Self)> {
        Self::with_memory(self.stored.popped(self.orientation().stored(side)))
            .map(|(element, stored)| (element, Self { stored }))
    }

    /// [`pop_front`](Self::pop_front) that does not panic. Worst-case O(1).
    ///
    /// # Errors
    /// A pop may rebuild a few nodes, or part from other versions. If it gets no memory for that, it changes nothing.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].try_pop_front(), Ok(Some(1)));
    /// ```
    #[inline]
    pub fn try_pop_front(&mut self) -> Result<Option<T>, Error> {
        self.pop(self.orientation().stored(Side::Front))
    }

    /// [`pop_back`](Self::pop_back) that does not panic. Worst-case O(1).
    ///
    /// # Errors
    /// A pop may rebuild a few nodes, or part from other versions. If it gets no memory for that, it changes nothing.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2].try_pop_back(), Ok(Some(2)));
    /// ```
    #[inline]
    pub fn try_pop_back(&mut self) -> Result<Option<T>, Error> {
        self.pop(self.orientation().stored(Side::Back))
    }

    #[inline]
    fn pop(&mut self, side: Side) -> Result<Option<T>, Error> {
        self.stored.pop(side).or(Err(M::Source::REFUSAL))
    }
}
