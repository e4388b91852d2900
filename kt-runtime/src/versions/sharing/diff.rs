//! What changed between two versions.

use alloc::vec::{self, Vec};
use core::iter::FusedIterator;

use super::comparison::{Change, Comparison, Effort, change};
use super::matcher::first_difference;
use super::table::Table;
use crate::api::sequence::Sequence;
use crate::raw::{Identity, Orientation, Policy, Side, Span, Spine};

/// The changes between two versions, in order. Made by [`Sequence::diff`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Diff(vec::IntoIter<Change>);

/// So many elements may be compared beyond those that memory pays for.
const SPARE_COMPARISONS: usize = 1 << 22;
/// Values are tested for equality in full unless they are so many times as long as what they store.
const MOST_REPEATS: usize = 64;

impl<T: Eq, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// The changes that make `new` of this value. They come in order and do not touch. Between them the two are equal.
    ///
    /// - **There is none just if the two are equal.** Only values of over four million elements that repeat a part, so that
    ///   they are 64 times as long as what they store, may be equal and still get changes.
    /// - **Small edits come apart.** An edit is small if it removes and adds at most 64 elements, and two are told apart by
    ///   16 equal elements between them. Larger edits come apart where a shared chunk lies between them.
    /// - The changes need not be the least. A part that moved is removed in one change, and added in another. A `Deque`
    ///   and a reversed one get one change at most.
    ///
    /// It skips what the versions share, so each edit costs about the depth and a chunk of comparisons. Beyond that it
    /// compares at most four million elements, and a few for each that the two do not share. What it has not reached by
    /// then counts as changed. But two values of one length are first compared up to their first difference, which is O(n)
    /// if they share nothing at the same positions.
    ///
    /// # Examples
    /// ```
    /// use kt_cadeque::{Cadeque, Change};
    ///
    /// let old: Cadeque<u32> = (0..1_000_000).collect();
    /// let mut new = old.update(1000, 0);
    /// new.remove(900_000);
    /// let changes: Vec<Change> = old.diff(&new).collect();
    /// assert_eq!(changes[0], Change { old: 1000..1001, new: 1000..1001 });
    /// assert_eq!(changes[1..], [Change { old: 900_000..900_001, new: 900_000..900_000 }]);
    /// ```
    pub fn diff(&self, new: &Self) -> Diff {
        let lens: [usize; 2] = [self.len(), new.len()];
        if self.orientation().is_flipped() != new.orientation().is_flipped() {
            // Nothing that they share has the same order in both.
            let common = |side: Side| first_difference(side, self.iter(), new.iter(), &mut T::eq);
            let prefix: usize = common(Side::Front).unwrap_or(lens[0].min(lens[1]));
            let suffix: usize = common(Side::Back).unwrap_or(usize::MAX).min(lens[0].min(lens[1]) - prefix);
            return Diff(Vec::from_iter(change(lens.map(|len| prefix..len - suffix))).into_iter());
        }
        let (mut ranges, is_same) = (lens.map(|len| 0..len), &mut T::eq);
        let mut comparison = Comparison::new([&self.stored, &new.stored], is_same);
        if lens[0] == lens[1] {
            let mut budget: usize = SPARE_COMPARISONS;
            comparison.trim(Side::Front, &mut ranges, &mut budget);
            if budget == 0 {
                budget = stored_len([self, new]).saturating_mul(MOST_REPEATS);
                comparison.trim(Side::Front, &mut ranges, &mut budget);
            }
        }
        let effort: Effort = Effort { openings: usize::MAX, comparisons: SPARE_COMPARISONS };
        let mut all: Vec<Change> = comparison.changes(ranges, effort).expect("it may open any number of nodes");
        if self.orientation().is_flipped() {
            all.reverse();
            for Change { old, new } in &mut all {
                (*old, *new) = (lens[0] - old.end..lens[0] - old.start, lens[1] - new.end..lens[1] - new.start);
            }
        }
        Diff(all.into_iter())
    }
}

/// How many elements lie in the chunks of `values`, with each chunk counted once.
fn stored_len<T, S, M: Policy>(values: [&Sequence<T, S, M>; 2]) -> usize {
    let mut pending: Vec<Span<'_, M>> =
        values.iter().flat_map(|value| value.stored.spans().map(Span::untyped)).collect();
    let (mut met, mut len): (Table<Identity, ()>, usize) = (Table::default(), 0);
    while let Some(span) = pending.pop() {
        match met.insert(span.identity(), ()) {
            Some(()) => {}
            None if span.is_run() => len = len.saturating_add(span.len()),
            None => pending.extend(span.children(Side::Front)),
        }
    }
    len
}

impl Iterator for Diff {
    type Item = Change;

    fn next(&mut self) -> Option<Change> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

/// Applied from the back, each change finds its `old` range where it was.
impl DoubleEndedIterator for Diff {
    fn next_back(&mut self) -> Option<Change> {
        self.0.next_back()
    }
}

impl ExactSizeIterator for Diff {}

impl FusedIterator for Diff {}
