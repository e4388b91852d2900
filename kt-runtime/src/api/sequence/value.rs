//! The public type, and what all its methods use.

use core::fmt;
use core::ops::{Bound, Range, RangeBounds};

use crate::error::Error;
use crate::raw::{Fallible, Orientation, Policy, Source, Spine, Typed, too_long};
use crate::spine::Layered;

/// A persistent sequence. `Cadeque`, `Deque` and every `#[kt_cadeque]` alias are this type, so their methods are here.
///
/// Name it through an alias. `T` is the element, and `S` and `M` are generated. Code that serves any declaration bounds
/// them by [`Spine`] or [`Catenable`](crate::Catenable), and by [`Policy`].
///
/// A clone is a snapshot: it takes O(1), and no later change to either copy shows in the other.
///
/// # Examples
/// ```
/// use kt_cadeque::cadeque;
///
/// let mut tasks = cadeque!["wash", "dry"];
/// let before = tasks.clone();
/// tasks.pop_front();
/// tasks.append(cadeque!["fold"]);
/// assert_eq!(tasks, ["dry", "fold"]);
/// assert_eq!(before, ["wash", "dry"]);
/// ```
///
/// # Costs
///
/// | Cost | Methods |
/// |---|---|
/// | worst-case O(1) | [`push_back`](Self::push_back), [`pop_front`](Self::pop_front) and the like, [`append`](Self::append), `clone` |
/// | O(depth) | [`get`](Self::get), [`insert`](Self::insert), [`remove`](Self::remove), [`split_off`](Self::split_off), [`slice`](Self::slice) |
/// | O(n) | iteration, comparison, dropping the last owner (see [`dispose`](Self::dispose)) |
///
/// *Depth* is O(log n) in a `Deque`. In a `Cadeque`, tests and searches find at most 4 log₂ n + 24 where there are cuts among
/// the edits, since a cut lifts up to sixteen deep places. Between cuts, m concatenations can reach O(log n · log m). Popping
/// most of a value away, over and over, can take it further.
///
/// # Elements
///
/// A value that shares nothing clones nothing: it moves its elements, as a `VecDeque` does. An element is dropped as
/// soon as no version holds it.
///
/// A write or a cut in a part that other versions share clones a chunk or two of elements. By default a chunk is at
/// most 2 KiB, or 1 KiB if the elements need dropping.
///
/// # Panics
///
/// A method that needs memory panics with the message of an [`Error`] if it gets none, or if the
/// length would pass [`CAPACITY`](Self::CAPACITY). The `try_` methods return the error instead.
pub struct Sequence<T, S, M: Policy> {
    pub(crate) stored: Typed<T, Layered<S, M>, M>,
}

impl<T, S, M: Policy> Sequence<T, S, M> {
    /// An empty sequence. O(1), and allocates nothing.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::Cadeque;
    /// const NOTHING: Cadeque<u8> = Cadeque::new();
    /// assert!(NOTHING.is_empty());
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self { stored: Typed::EMPTY }
    }

    /// The number of elements. O(1).
    ///
    /// # Examples
    /// ```
    /// assert_eq!(kt_cadeque::cadeque![1, 2, 3].len(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn len(&self) -> usize {
        self.stored.len()
    }

    /// Whether there are no elements. O(1).
    ///
    /// # Examples
    /// ```
    /// assert!(!kt_cadeque::cadeque![1].is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Removes every element. O(n) for what no other version shares.
    ///
    /// # Examples
    /// ```
    /// let mut q = kt_cadeque::cadeque![1, 2];
    /// q.clear();
    /// assert!(q.is_empty());
    /// ```
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// Translates the user's sides to the stored ones.
    #[inline]
    pub(crate) fn orientation(&self) -> M::Orientation {
        self.stored.orientation()
    }

    /// A new version, or a panic at the user's call.
    #[inline]
    #[track_caller]
    pub(crate) fn version(stored: Fallible<Typed<T, Layered<S, M>, M>>) -> Self {
        Self { stored: Self::with_memory(stored) }
    }

    /// Turns a refusal of memory into a panic at the user's call.
    #[inline]
    #[track_caller]
    pub(crate) fn with_memory<X>(result: Fallible<X>) -> X {
        // Converting to `Result<X, Error>` first would be slower: with a one-byte error, the compiler copies `X` in
        // unaligned pieces, which stalls the processor.
        let Ok(value) = result else { M::Source::REFUSAL.raise() };
        value
    }

    /// Whether `added` more elements would fit.
    #[inline]
    pub(crate) fn check_growth(&self, added: usize) -> Result<(), Error> {
        self.len().checked_add(added).filter(|&len| len <= M::CAPACITY).map(drop).ok_or(too_long::<M>())
    }

    /// Where the user's `range` is stored.
    #[inline]
    pub(crate) fn stored_range(&self, range: Range<usize>) -> Range<usize> {
        if self.orientation().is_flipped() { self.len() - range.end..self.len() - range.start } else { range }
    }

    /// Panics as slicing does.
    #[inline]
    #[track_caller]
    pub(crate) fn checked_range(&self, range: impl RangeBounds<usize>) -> Range<usize> {
        let len = self.len();
        let after = |bound: usize| bound.checked_add(1).expect("range bound overflows usize");
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&start) => after(start),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&end) => after(end),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => len,
        };
        assert!(end <= len, "range end index {end} out of range for sequence of length {len}");
        assert!(start <= end, "range starts at {start} but ends at {end}");
        start..end
    }
}

impl<T, S, M: Policy> Clone for Sequence<T, S, M> {
    /// A snapshot. O(1), and clones no element.
    #[inline]
    fn clone(&self) -> Self {
        Self { stored: self.stored.clone() }
    }
}

impl<T, S, M: Policy> Default for Sequence<T, S, M> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: fmt::Debug, S: Spine<M>, M: Policy> fmt::Debug for Sequence<T, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
