//! The limit on the length, and the forms of edits and cuts that return an error. Each does all of its work or none.

use core::iter;
use core::ops::RangeBounds;

use super::value::Sequence;
use crate::error::{Error, PushError, out_of_bounds};
use crate::raw::{Catenable, Fallible, Orientation, Policy, Side, Source, Spine, Typed};
use crate::spine::Layered;

impl<T, S, M: Policy> Sequence<T, S, M> {
    /// The most elements that a value can have: the option `capacity`, or else `usize::MAX`.
    pub const CAPACITY: usize = M::CAPACITY;

    /// Whether the length has reached [`CAPACITY`](Self::CAPACITY). O(1).
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::{Error, kt_cadeque};
    /// #[kt_cadeque(capacity = 2)]
    /// type Pair = Cadeque<u8>;
    ///
    /// let mut pair = Pair::from([1, 2]);
    /// assert!(pair.is_full());
    /// assert_eq!(pair.try_push_back(3).unwrap_err().cause, Error::Full);
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_full(&self) -> bool {
        self.len() == M::CAPACITY
    }
}

impl<T, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// [`split_off`](Self::split_off) that returns an error. O(depth).
    ///
    /// # Errors
    /// If memory runs out, changes nothing.
    ///
    /// # Panics
    /// If `at` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!(q.try_split_off(1).unwrap(), [2, 3]);
    /// ```
    #[track_caller]
    pub fn try_split_off(&mut self, at: usize) -> Result<Self, Error> {
        self.check_cut(at);
        Self::attempted(self.stored.split_off(self.orientation().stored(Side::Back), self.len() - at, true))
    }

    /// [`truncate`](Self::truncate) that returns an error, at the same cost.
    ///
    /// # Errors
    /// If memory runs out, changes nothing. In a pool, a value that shares nothing is refused only while other values hold
    /// the reserve. If another thread or an interrupt takes that during the call, it may stop part of the way.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2, 3];
    /// assert_eq!(q.try_truncate(1), Ok(()));
    /// assert_eq!(q, [1]);
    /// ```
    pub fn try_truncate(&mut self, len: usize) -> Result<(), Error> {
        if len >= self.len() {
            return Ok(());
        }
        // A full pool's way of dropping chunk by chunk is sure to finish only with the reserve. A whole cut needs none.
        let is_cut: bool = M::Source::restore_reserve().is_err();
        Self::attempted(self.stored.split_off(self.orientation().stored(Side::Back), self.len() - len, is_cut))
            .map(drop)
    }

    /// [`slice`](Self::slice) that returns an error. O(depth).
    ///
    /// # Errors
    /// If memory runs out.
    ///
    /// # Panics
    /// If the range is out of bounds, or starts after its end.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3].try_slice(1..).unwrap(), [2, 3]);
    /// ```
    #[track_caller]
    pub fn try_slice(&self, range: impl RangeBounds<usize>) -> Result<Self, Error> {
        Self::attempted(self.stored.part(self.stored_range(self.checked_range(range))))
    }

    fn attempted(stored: Fallible<Typed<T, Layered<S, M>, M>>) -> Result<Self, Error> {
        stored.map(|stored| Self { stored }).or(Err(M::Source::REFUSAL))
    }
}

impl<T: Clone, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// `from` that returns an error for a slice. O(n).
    ///
    /// # Errors
    /// If memory or the length runs out.
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::Cadeque::try_from_slice(&[1, 2]).unwrap(), [1, 2]);
    /// ```
    pub fn try_from_slice(elements: &[T]) -> Result<Self, Error> {
        let mut sequence: Self = Self::new();
        sequence.try_extend_from_slice(elements).map(|()| sequence)
    }

    /// [`extend_from_slice`](Self::extend_from_slice) that returns an error. O(k) for k elements.
    ///
    /// # Errors
    /// If memory or the length runs out, changes nothing.
    ///
    /// # Examples
    /// ```
    /// let mut almost_full = kt_cadeque::cadeque![0u8; usize::MAX - 1];
    /// assert!(almost_full.try_extend_from_slice(&[1, 2]).is_err());
    /// assert_eq!(almost_full.back(), Some(&0));
    /// ```
    pub fn try_extend_from_slice(&mut self, elements: &[T]) -> Result<(), Error> {
        self.push_batch(elements.iter().cloned())
    }

    /// [`resize`](Self::resize) that returns an error, at the same cost.
    ///
    /// # Errors
    /// If memory or the length runs out, changes nothing. To shorten, it calls [`try_truncate`](Self::try_truncate).
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1];
    /// assert_eq!(q.try_resize(3, 0), Ok(()));
    /// assert_eq!(q, [1, 0, 0]);
    /// ```
    pub fn try_resize(&mut self, len: usize, element: T) -> Result<(), Error> {
        match len.checked_sub(self.len()) {
            Some(added) => self.push_batch(iter::repeat_n(element, added)),
            None => self.try_truncate(len),
        }
    }

    /// [`get_mut`](Self::get_mut) that returns an error. O(depth).
    ///
    /// # Errors
    /// If the element is shared, and there is no memory for a copy. The contents stay as they are.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.try_get_mut(1), Ok(Some(&mut 2)));
    /// assert_eq!(q.try_get_mut(2), Ok(None));
    /// ```
    pub fn try_get_mut(&mut self, index: usize) -> Result<Option<&mut T>, Error> {
        let Some(position) = self.stored_position(index) else { return Ok(None) };
        self.stored.get_mut(position).or(Err(M::Source::REFUSAL))
    }

    fn push_batch(&mut self, elements: impl ExactSizeIterator<Item = T>) -> Result<(), Error> {
        self.check_growth(elements.len())?;
        self.stored.push_batch(self.orientation().stored(Side::Back), elements).or(Err(M::Source::REFUSAL))
    }
}

/// **Not for a `Deque`:** these need concatenation.
impl<T: Clone, S: Catenable<M>, M: Policy> Sequence<T, S, M> {
    /// [`insert`](Self::insert) that returns an error. O(depth), or O(n) in a full pool.
    ///
    /// # Errors
    /// If memory or the length runs out, gives the element back and changes nothing.
    ///
    /// # Panics
    /// If `index` is greater than the length.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 3];
    /// assert!(q.try_insert(1, 2).is_ok());
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn try_insert(&mut self, index: usize, element: T) -> Result<(), PushError<T>> {
        if index > self.len() {
            out_of_bounds(index, self.len());
        }
        match self.check_growth(1) {
            Ok(()) => self.stored.insert(index, element),
            Err(cause) => Err(PushError { element, cause }),
        }
    }

    /// [`concat`](Self::concat) that returns an error. Worst-case O(1).
    ///
    /// # Errors
    /// If memory or the length runs out.
    ///
    /// # Examples
    /// ```
    /// let q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.try_concat(&q).unwrap(), [1, 2, 1, 2]);
    /// ```
    pub fn try_concat(&self, other: &Self) -> Result<Self, Error> {
        self.check_growth(other.len())?;
        Self::attempted(self.stored.concat(&other.stored))
    }
}
