//! Concatenation.

use core::iter::Sum;
use core::ops::{Add, AddAssign};

use super::value::Sequence;
use crate::edit::chunk_limit;
use crate::error::{Error, or_panic};
use crate::raw::{Catenable, Policy, Source};

/// **Not for a `Deque`:** these need concatenation.
impl<T: Clone, S: Catenable<M>, M: Policy> Sequence<T, S, M> {
    /// Adds all of `other` at the back. Worst-case O(1).
    ///
    /// `VecDeque` takes `&mut other` and empties it. Here, pass `other` itself, or `other.clone()` to keep it.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::cadeque;
    /// let mut q = cadeque![1, 2];
    /// q.append(cadeque![3]);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn append(&mut self, other: Self) {
        or_panic(self.check_growth(other.len()));
        Self::with_memory(self.stored.append(other.stored));
    }

    /// A new version that holds this sequence and then `other`. Worst-case O(1).
    ///
    /// # Examples
    /// ```
    /// let q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.concat(&q), [1, 2, 1, 2]);
    /// ```
    #[must_use = "this returns a new version; `append` changes this one"]
    #[inline]
    #[track_caller]
    pub fn concat(&self, other: &Self) -> Self {
        or_panic(self.check_growth(other.len()));
        Self::version(self.stored.concat(&other.stored))
    }

    /// [`append`](Self::append) that does not panic. `other` stays, so the two share its elements. Worst-case O(1).
    ///
    /// # Errors
    /// If memory or the length runs out, changes nothing.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::{Error, cadeque};
    /// let mut q = cadeque![1u8];
    /// assert_eq!(q.try_append(&cadeque![0; usize::MAX]), Err(Error::LengthOverflow));
    /// assert_eq!(q, [1]);
    /// ```
    pub fn try_append(&mut self, other: &Self) -> Result<(), Error> {
        self.check_growth(other.len())?;
        self.stored.append_shared(&other.stored).or(Err(M::Source::REFUSAL))
    }

    /// `count` copies of `element`, which share their memory. O(log count) time and memory.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::Cadeque;
    /// assert_eq!(Cadeque::from_elem('x', 3), ['x', 'x', 'x']);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn from_elem(element: T, count: usize) -> Self {
        let halvings = (count / const { chunk_limit::<T, M>() }).checked_ilog2().unwrap_or(0);
        let mut copies: Self = core::iter::repeat_n(element, count >> halvings).collect();
        for bit in (0..halvings).rev() {
            copies = copies.concat(&copies);
            if (count >> bit) & 1 == 1 {
                copies.push_back(copies[0].clone());
            }
        }
        copies
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Add for Sequence<T, S, M> {
    type Output = Self;

    #[track_caller]
    fn add(mut self, other: Self) -> Self {
        self.append(other);
        self
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Add<&Self> for Sequence<T, S, M> {
    type Output = Self;

    #[track_caller]
    fn add(mut self, other: &Self) -> Self {
        self += other;
        self
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Add for &Sequence<T, S, M> {
    type Output = Sequence<T, S, M>;

    #[track_caller]
    fn add(self, other: Self) -> Self::Output {
        self.concat(other)
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Add<Sequence<T, S, M>> for &Sequence<T, S, M> {
    type Output = Sequence<T, S, M>;

    #[track_caller]
    fn add(self, other: Self::Output) -> Self::Output {
        self.clone() + other
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> AddAssign for Sequence<T, S, M> {
    #[track_caller]
    fn add_assign(&mut self, other: Self) {
        self.append(other);
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> AddAssign<&Self> for Sequence<T, S, M> {
    #[track_caller]
    fn add_assign(&mut self, other: &Self) {
        or_panic(self.try_append(other));
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Sum for Sequence<T, S, M> {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        let mut sum: Self = Self::new();
        parts.for_each(|part| sum += part);
        sum
    }
}

impl<'a, T: Clone, S: Catenable<M>, M: Policy> Sum<&'a Self> for Sequence<T, S, M> {
    fn sum<I: Iterator<Item = &'a Self>>(parts: I) -> Self {
        let mut sum: Self = Self::new();
        parts.for_each(|part| sum += part);
        sum
    }
}
