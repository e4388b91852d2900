//! Adding at the ends.

use core::iter;

use super::value::Sequence;
use crate::error::{PushError, or_panic};
use crate::raw::{Orientation, Policy, Side, Spine};

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// Adds an element at the front. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![2];
    /// q.push_front(1);
    /// assert_eq!(q, [1, 2]);
    /// ```
    #[doc(alias = "push")]
    #[inline]
    #[track_caller]
    pub fn push_front(&mut self, element: T) {
        or_panic(self.try_push_front(element).map_err(Into::into));
    }

    /// Adds an element at the back. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1];
    /// q.push_back(2);
    /// assert_eq!(q, [1, 2]);
    /// ```
    #[doc(alias = "inject")]
    #[inline]
    #[track_caller]
    pub fn push_back(&mut self, element: T) {
        or_panic(self.try_push_back(element).map_err(Into::into));
    }

    /// Adds an element at the front, and lends it. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![2];
    /// *q.push_front_mut(0) += 1;
    /// assert_eq!(q, [1, 2]);
    /// ```
    #[must_use = "use `push_front` if the reference is not needed"]
    #[track_caller]
    pub fn push_front_mut(&mut self, element: T) -> &mut T {
        self.push_unshared(Side::Front, element);
        &mut self[0]
    }

    /// Adds an element at the back, and lends it. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1];
    /// *q.push_back_mut(1) += 1;
    /// assert_eq!(q, [1, 2]);
    /// ```
    #[must_use = "use `push_back` if the reference is not needed"]
    #[track_caller]
    pub fn push_back_mut(&mut self, element: T) -> &mut T {
        let index = self.len();
        self.push_unshared(Side::Back, element);
        &mut self[index]
    }

    /// Claims no slot: to lend an element from a shared chunk would replace it by a clone.
    #[inline]
    #[track_caller]
    fn push_unshared(&mut self, side: Side, element: T) {
        let side: Side = self.orientation().stored(side);
        or_panic(self.stored.extend_unreserved(side, &mut iter::once(element)));
    }

    /// A new version with one more element at the front. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let q = kt_cadeque::cadeque![2];
    /// assert_eq!(q.pushed_front(1), [1, 2]);
    /// assert_eq!(q, [2]);
    /// ```
    #[inline]
    #[must_use = "this returns a new version; `push_front` changes this one"]
    #[track_caller]
    pub fn pushed_front(&self, element: T) -> Self {
        self.pushed(Side::Front, element)
    }

    /// A new version with one more element at the back. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let q = kt_cadeque::cadeque![1];
    /// assert_eq!(q.pushed_back(2), [1, 2]);
    /// assert_eq!(q, [1]);
    /// ```
    #[inline]
    #[must_use = "this returns a new version; `push_back` changes this one"]
    #[track_caller]
    pub fn pushed_back(&self, element: T) -> Self {
        self.pushed(Side::Back, element)
    }

    #[inline]
    #[track_caller]
    fn pushed(&self, side: Side, element: T) -> Self {
        or_panic(self.check_growth(1));
        Self::version(self.stored.pushed(self.orientation().stored(side), element))
    }

    /// [`push_front`](Self::push_front) that does not panic. Worst-case O(1).
    ///
    /// # Errors
    /// If memory or the length runs out, gives the element back and changes nothing.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![2];
    /// assert!(q.try_push_front(1).is_ok());
    /// ```
    #[inline]
    pub fn try_push_front(&mut self, element: T) -> Result<(), PushError<T>> {
        self.stored.push(self.orientation().stored(Side::Front), element)
    }

    /// [`push_back`](Self::push_back) that does not panic. Worst-case O(1).
    ///
    /// # Errors
    /// If memory or the length runs out, gives the element back and changes nothing.
    ///
    /// # Examples
    /// ```
    /// let mut full = kt_cadeque::cadeque![0u8; usize::MAX];
    /// assert_eq!(full.try_push_back(7).unwrap_err().element, 7);
    /// ```
    #[inline]
    pub fn try_push_back(&mut self, element: T) -> Result<(), PushError<T>> {
        self.stored.push(self.orientation().stored(Side::Back), element)
    }
}
