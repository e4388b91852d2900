//! The public type.

use core::fmt;
use core::ops::RangeBounds;

use super::memo::Memo;
use super::query::Query;
use super::summary::Summary;
use crate::api::aliases::Parameters;
use crate::api::sequence::Sequence;
use crate::raw::{Orientation, Policy, Side};
use crate::spine::Layered;

/// Answers queries about the [`Summary`] `X` of sequences of the type `Q`, and remembers what it worked out.
///
/// One serves any number of values, and versions share what it remembers. The first query reads all that it covers. After
/// an edit, a query costs O(depth) and a few chunks of elements.
///
/// # Examples
/// ```
/// use kt_cadeque::{Cadeque, Summaries, Summary};
///
/// #[derive(Clone, Default)]
/// struct Lines(usize);
///
/// impl Summary<char> for Lines {
///     fn of(run: &[char]) -> Self {
///         Self(run.iter().filter(|&&letter| letter == '\n').count())
///     }
///
///     fn then(&self, next: &Self) -> Self {
///         Self(self.0 + next.0)
///     }
/// }
///
/// let text: Cadeque<char> = "one\ntwo\nthree".chars().collect();
/// let mut lines: Summaries<Cadeque<char>, Lines> = Summaries::new();
/// let Lines(line) = lines.of(&text, ..5);
/// assert_eq!(line, 1);
/// assert_eq!(lines.seek(&text, |so_far| so_far.0 > line), Some(7));
/// ```
///
/// # What it holds
/// It holds each chunk and node that it has a summary of, as an old version would, but never the chunk at an end. So a later
/// write may clone a chunk, and an element may outlive the last version that has it.
///
/// - It forgets a part only when no value has that any more.
/// - Each query looks for such parts, with a few steps for itself and for each part that it summarises. So no query pauses
///   to forget. Entries move to a larger table in the same steps; one query allocates that, and one frees the old one.
/// - In a loop of edits and queries, it keeps alive at most about twice the memory of the values that are left. After a large
///   value has gone, that takes a query for every few chunks of it, or one [`forget_unused`](Self::forget_unused).
///
/// It cannot see a change through a `Cell` or a lock in an element. [`clear`](Self::clear) it after one.
///
/// On a 32-bit target, a query may panic if over 5,000 of these hold the same value at once.
pub struct Summaries<Q: Parameters, X> {
    memo: Memo<Q::T, Q::M, X>,
}

impl<T, S, M: Policy, X> Summaries<Sequence<T, S, M>, X> {
    /// One that remembers nothing yet. It does not allocate.
    #[must_use]
    pub fn new() -> Self {
        Self { memo: Memo::new() }
    }

    /// The summary of `range` of `value`.
    ///
    /// # Panics
    /// If the range is reversed, or ends past the length.
    #[track_caller]
    pub fn of(&mut self, value: &Sequence<T, S, M>, range: impl RangeBounds<usize>) -> X
    where
        X: Summary<T>,
    {
        let range = value.checked_range(range);
        self.query(value).of(range)
    }

    /// The least `i` for which the summary of `..=i` passes `test`, if there is one. Once true, the test must stay true for
    /// longer prefixes; if it does not, the answer is some position or none.
    pub fn seek(&mut self, value: &Sequence<T, S, M>, mut test: impl FnMut(&X) -> bool) -> Option<usize>
    where
        X: Summary<T>,
    {
        self.query(value).seek(0, &mut test)
    }

    /// As [`seek`](Self::seek), for the summary of `start..=i`.
    ///
    /// # Panics
    /// If `start` is past the length.
    ///
    /// # Examples
    /// ```
    /// # use kt_cadeque::{Summaries, Summary, cadeque};
    /// # #[derive(Clone, Default)]
    /// # struct Sum(u32);
    /// # impl Summary<u32> for Sum {
    /// #     fn of(run: &[u32]) -> Self { Self(run.iter().sum()) }
    /// #     fn then(&self, next: &Self) -> Self { Self(self.0 + next.0) }
    /// # }
    /// let mut sums = Summaries::new();
    /// assert_eq!(sums.seek_from(&cadeque![9, 1, 2, 3], 1, |so_far: &Sum| so_far.0 >= 3), Some(2));
    /// ```
    #[track_caller]
    pub fn seek_from(
        &mut self,
        value: &Sequence<T, S, M>,
        start: usize,
        mut test: impl FnMut(&X) -> bool,
    ) -> Option<usize>
    where
        X: Summary<T>,
    {
        let start: usize = value.checked_range(start..).start;
        self.query(value).seek(start, &mut test)
    }

    /// Lets go of all that no value has any more. It takes time in proportion to all that it remembers.
    ///
    /// A part that another `Summaries` holds keeps those below it. If that one has summarised more, call it there first.
    pub fn forget_unused(&mut self) {
        self.memo.forget_unused();
    }

    /// Forgets everything.
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    #[inline]
    fn query<'a>(&'a mut self, value: &'a Sequence<T, S, M>) -> Query<'a, T, Layered<S, M>, M, X>
    where
        X: Summary<T>,
    {
        Query::new(&value.stored, &mut self.memo, value.orientation().stored(Side::Front))
    }
}

impl<T, S, M: Policy, X> Default for Summaries<Sequence<T, S, M>, X> {
    fn default() -> Self {
        Self::new()
    }
}

/// A clone remembers as much, so another thread need not read the elements again. O(1) for each part that it remembers.
impl<Q: Parameters, X: Clone> Clone for Summaries<Q, X> {
    fn clone(&self) -> Self {
        Self { memo: self.memo.clone() }
    }
}

impl<Q: Parameters, X> fmt::Debug for Summaries<Q, X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Summaries").field("parts", &self.memo.len()).finish_non_exhaustive()
    }
}
