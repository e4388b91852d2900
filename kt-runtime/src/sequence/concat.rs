//! Concatenation. The two end chunks that meet form a seam, which is merged and sent into the spine.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Range};

use super::Sequence;
use crate::chunk::{Chunk, View};
use crate::error::{Error, Outcome, granted};
use crate::memory::{Middle, Source};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Catenable;

/// Neighbouring views that hold at most two chunks' worth of elements.
type Seam<'a, T, M> = [&'a View<T, M>; 3];

/// One chunk, or two in the order of the sequence.
type Packed<T, M> = (Chunk<T, M>, Option<Chunk<T, M>>);

/// Only a `Cadeque` has these.
impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Sequence<T, S, M> {
    /// Adds all of `other` at the back. Worst-case O(1).
    ///
    /// `VecDeque` takes `&mut other` and empties it. Here, pass `other` itself, or `other.clone()` to keep it.
    ///
    /// ```
    /// # use kt_cadeque::cadeque;
    /// let mut q = cadeque![1, 2];
    /// q.append(cadeque![3]);
    /// assert_eq!(q, [1, 2, 3]);
    /// ```
    #[inline]
    #[track_caller]
    pub fn append(&mut self, other: Self) {
        granted(self.try_append(&other));
    }

    /// A new version that holds this sequence and then `other`. Worst-case O(1).
    ///
    /// ```
    /// let q = kt_cadeque::cadeque![1, 2];
    /// assert_eq!(q.concat(&q), [1, 2, 1, 2]);
    /// ```
    #[must_use = "this returns a new version; `append` changes this one"]
    #[track_caller]
    pub fn concat(&self, other: &Self) -> Self {
        granted(self.joined(other))
    }

    /// [`append`](Self::append) that does not panic. Worst-case O(1).
    ///
    /// # Errors
    /// If memory or the length runs out, changes nothing.
    ///
    /// ```
    /// # use kt_cadeque::{Error, cadeque};
    /// let mut q = cadeque![1u8];
    /// assert_eq!(q.try_append(&cadeque![0; usize::MAX]), Err(Error::LengthOverflow));
    /// assert_eq!(q, [1]);
    /// ```
    pub fn try_append(&mut self, other: &Self) -> Result<(), Error> {
        let (only, _) = other.outer_and_inner(Side::Back);
        let is_short = Self::KEPT > 0 && (1..=Self::CHUNK_FLOOR).contains(&other.len) && only.len() == other.len;
        if is_short && !self.is_empty() {
            let _spent = self.make_room(Side::Back, other.len)?;
            self.ends[Side::Back].unique().expect("room was made").extend_cloned(Side::Back, only.as_slice());
            self.len += other.len;
        } else {
            *self = self.joined(other)?;
        }
        Ok(())
    }

    /// `count` copies of `element`, which share their memory. O(log count) time and memory.
    ///
    /// ```
    /// # use kt_cadeque::Cadeque;
    /// assert_eq!(Cadeque::from_elem('x', 3), ['x', 'x', 'x']);
    /// ```
    #[must_use]
    #[track_caller]
    pub fn from_elem(element: T, count: usize) -> Self {
        let halvings = (count / Self::CHUNK_LIMIT).checked_ilog2().unwrap_or(0);
        let mut copies: Self = core::iter::repeat_n(element, count >> halvings).collect();
        for bit in (0..halvings).rev() {
            copies = copies.concat(&copies);
            if (count >> bit) & 1 == 1 {
                copies.push_back(copies[0].clone());
            }
        }
        copies
    }

    /// The end that holds the outermost element at `side`, and the other one.
    #[inline]
    fn outer_and_inner(&self, side: Side) -> (&View<T, M>, &View<T, M>) {
        let (near, far) = side.facing(&self.ends[0], &self.ends[1]);
        if near.is_empty() { (far, near) } else { (near, far) }
    }

    pub(super) fn joined(&self, other: &Self) -> Outcome<Self> {
        let len = self.len.checked_add(other.len).ok_or(Error::LengthOverflow)?;
        if self.is_empty() || other.is_empty() {
            return Ok(if other.is_empty() { self } else { other }.clone());
        }
        let ((front, left), (back, right)) = (self.outer_and_inner(Side::Front), other.outer_and_inner(Side::Back));
        let mut ends = [front.clone(), back.clone()];
        let (mut before, mut after) = (self.middle.clone(), other.middle.clone());

        // A seam joins an end that it touches if they fit in one chunk. A tiny one needs some neighbour.
        let seam_len = left.len() + right.len();
        let is_tiny = seam_len < Self::CHUNK_FLOOR;
        let joins = |end: &View<T, M>, between: &Middle<T, S, M>| {
            between.is_empty() && (is_tiny || end.len() + seam_len <= Self::CHUNK_LIMIT)
        };
        let inwards = if seam_len == 0 {
            [None, None]
        } else if joins(front, &before) {
            let (first, second) = Self::pack([front, left, right])?;
            ends[Side::Front] = first.into();
            [second, None]
        } else if joins(back, &after) {
            let (first, second) = Self::pack([left, right, back])?;
            let (inner, outer) = second.map_or((None, first.clone()), |second| (Some(first), second));
            ends[Side::Back] = outer.into();
            [inner, None]
        } else {
            let neighbour = if is_tiny { before.pop(Side::Back)? } else { None };
            let (first, second) = Self::pack([&neighbour.map_or(View::EMPTY, View::from), left, right])?;
            [Some(first), second]
        };

        if before.is_empty() {
            inwards.into_iter().rev().flatten().try_for_each(|chunk| after.push_unreserved(Side::Front, chunk))?;
        } else {
            inwards.into_iter().flatten().try_for_each(|chunk| before.push_unreserved(Side::Back, chunk))?;
        }
        let middle = before.concat(after)?;
        M::Source::restore_reserve()?;
        Ok(Self { ends, middle, len, ..*self })
    }

    fn pack(seam: Seam<'_, T, M>) -> Outcome<Packed<T, M>> {
        let len = seam.iter().map(|view| view.len()).sum();
        if len <= Self::CHUNK_LIMIT {
            return Ok((Self::gather(seam, 0..len)?, None));
        }
        // An existing border may let a chunk be shared instead of copied.
        let existing = len - seam[2].len();
        let allowed = Self::CHUNK_FLOOR..=Self::CHUNK_LIMIT;
        let border =
            if allowed.contains(&existing) && allowed.contains(&(len - existing)) { existing } else { len / 2 };
        Ok((Self::gather(seam, 0..border)?, Some(Self::gather(seam, border..len)?)))
    }

    /// A chunk of the elements at `range` of the seam.
    fn gather(seam: Seam<'_, T, M>, range: Range<usize>) -> Outcome<Chunk<T, M>> {
        let mut start = 0;
        let mut runs: [&[T]; 3] = [&[]; 3];
        for (view, run) in seam.into_iter().zip(&mut runs) {
            let end = start + view.len();
            if let Some(whole) = view.whole()
                && range == (start..end)
                && 2 * whole.capacity() <= 3 * whole.len()
            {
                return Ok(whole.clone());
            }
            *run = &view.as_slice()[range.start.clamp(start, end) - start..range.end.clamp(start, end) - start];
            start = end;
        }
        Chunk::of_runs(runs)
    }
}

impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Add for Sequence<T, S, M> {
    type Output = Self;

    #[track_caller]
    fn add(self, other: Self) -> Self {
        self + &other
    }
}

impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Add<&Self> for Sequence<T, S, M> {
    type Output = Self;

    #[track_caller]
    fn add(mut self, other: &Self) -> Self {
        self += other;
        self
    }
}

impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Add for &Sequence<T, S, M> {
    type Output = Sequence<T, S, M>;

    #[track_caller]
    fn add(self, other: Self) -> Self::Output {
        self.concat(other)
    }
}

impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Add<Sequence<T, S, M>> for &Sequence<T, S, M> {
    type Output = Sequence<T, S, M>;

    #[track_caller]
    fn add(self, other: Self::Output) -> Self::Output {
        self.concat(&other)
    }
}

impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> AddAssign for Sequence<T, S, M> {
    #[track_caller]
    fn add_assign(&mut self, other: Self) {
        self.append(other);
    }
}

impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> AddAssign<&Self> for Sequence<T, S, M> {
    #[track_caller]
    fn add_assign(&mut self, other: &Self) {
        granted(self.try_append(other));
    }
}

impl<T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Sum for Sequence<T, S, M> {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        parts.fold(Self::new(), Add::add)
    }
}

impl<'a, T: Clone, S: Catenable<Element = T, Memory = M>, M: Policy> Sum<&'a Self> for Sequence<T, S, M> {
    fn sum<I: Iterator<Item = &'a Self>>(parts: I) -> Self {
        parts.fold(Self::new(), Add::add)
    }
}
