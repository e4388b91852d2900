//! Inserting and removing by position.

use core::ops::{Range, RangeBounds};

use super::owned::Drain;
use super::value::Sequence;
use crate::error::or_panic;
use crate::raw::{Catenable, Policy};

/// **Not for a `Deque`:** these need concatenation.
impl<T: Clone, S: Catenable<M>, M: Policy> Sequence<T, S, M> {
    /// Adds an element so that it stands at `index`. O(depth).
    ///
    /// # Panics
    /// If `index > len`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 3];
    /// q.insert(1, 2);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[track_caller]
    pub fn insert(&mut self, index: usize, element: T) {
        or_panic(self.try_insert(index, element).map_err(Into::into));
    }

    /// [`insert`](Self::insert) that lends the new element. O(depth).
    ///
    /// # Panics
    /// If `index > len`.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 3];
    /// *q.insert_mut(1, 1) += 1;
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[must_use = "use `insert` if the reference is not needed"]
    #[track_caller]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        if index == 0 {
            return self.push_front_mut(element);
        } else if index == self.len() {
            return self.push_back_mut(element);
        }
        self.insert(index, element);
        &mut self[index]
    }

    /// Removes the element at `index`, if there is one. O(depth).
    ///
    /// **If you come from imbl:** its `remove` panics out of range. This one returns `None`, as `VecDeque`'s does, so
    /// `q.remove(i);` still compiles and then does nothing. Write `q.remove(i).unwrap()` to keep the panic.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!((q.remove(1), q.remove(5)), (Some(2), None));
    /// ```
    #[track_caller]
    pub fn remove(&mut self, index: usize) -> Option<T> {
        if index < self.len() { or_panic(self.stored.remove(index)) } else { None }
    }

    /// Replaces `range` by clones of `elements`. O(depth + k) for k new elements, and the dropping of the old.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// q.replace_range(1..3, &[9]);
    /// assert_eq!(q, [1, 9, 4]);
    /// ```
    #[track_caller]
    pub fn replace_range(&mut self, range: impl RangeBounds<usize>, elements: &[T]) {
        let range: Range<usize> = self.checked_range(range);
        or_panic(self.check_growth(elements.len().saturating_sub(range.len())));
        or_panic(self.stored.replace_range(range, elements));
    }

    /// Replaces `range` by the items, and iterates over what it removed. O(depth + k) for k items.
    ///
    /// Unlike `Vec`'s, it does all of that at once. If the iterator of items panics, nothing has changed.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// assert!(q.splice(1..3, [7, 8, 9]).eq([2, 3]));
    /// assert_eq!(q, [1, 7, 8, 9, 4]);
    /// ```
    #[track_caller]
    pub fn splice(&mut self, range: impl RangeBounds<usize>, items: impl IntoIterator<Item = T>) -> Drain<'_, T, S, M> {
        let (range, mut new): (Range<usize>, Self) = (self.checked_range(range), Self::new());
        new.extend(items);
        or_panic(self.check_growth(new.len().saturating_sub(range.len())));
        Drain::new(Self::version(self.stored.splice(range, new.stored)))
    }

    /// Removes `range` at once, and iterates over it. O(depth), then O(1) for each element.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3, 4];
    /// assert!(q.drain(1..3).eq([2, 3]));
    /// assert_eq!(q, [1, 4]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn drain(&mut self, range: impl RangeBounds<usize>) -> Drain<'_, T, S, M> {
        Drain::new(self.take_out(self.checked_range(range)))
    }

    #[inline]
    #[track_caller]
    pub(crate) fn take_out(&mut self, range: Range<usize>) -> Self {
        Self::version(self.stored.take_out(range))
    }
}
