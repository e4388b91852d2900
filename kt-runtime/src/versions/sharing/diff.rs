//! What changed between two versions.

use alloc::vec::{self, Vec};
use core::iter::FusedIterator;
use core::ops::Range;

use super::anchors::{Anchor, Anchors, anchors};
use super::matcher::{Matcher, first_difference};
use crate::api::sequence::Sequence;
use crate::raw::{Orientation, Policy, Side, Span, Spine};

/// `old[change.old]` became `new[change.new]`. One of the ranges may be empty. See [`Sequence::diff`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Change {
    /// What was removed, by its positions in the old version.
    pub old: Range<usize>,
    /// What took its place, by its positions in the new version.
    pub new: Range<usize>,
}

/// The changes between two versions, in order. Made by [`Sequence::diff`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Diff(vec::IntoIter<Change>);

/// Limits on a comparison. Without them, equal values that repeat a part could take any time.
#[derive(Clone, Copy)]
pub struct Effort {
    /// Nodes to open.
    pub openings: usize,
    /// Elements to compare, beyond those that lie in memory unshared.
    pub comparisons: usize,
}

/// So many elements may be compared around any change.
const LEAST_BUDGET: usize = 4096;

impl<T: Eq, S: Spine<M>, M: Policy> Sequence<T, S, M> {
    /// The changes that make `new` of this value. They come in order and do not touch. Between them the two are equal.
    ///
    /// It skips what the versions share, so each edit costs about the depth and a chunk of comparisons. At worst, time
    /// grows with the memory that they do not share.
    ///
    /// The changes need not be the least. Between two shared parts there is one at most, from the first difference to
    /// the last. So edits that are a few hundred elements apart may come as one change, and so do all edits to a value
    /// that shares nothing with this one. A part that moved is removed in one change, and added in another.
    ///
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
        let effort: Effort = Effort { openings: usize::MAX, comparisons: 1 << 22 };
        let mut all: Vec<Change> = changes([self, new], effort, &mut T::eq).expect("it may open any number of nodes");
        if self.orientation().is_flipped() {
            all.reverse();
            for Change { old, new } in &mut all {
                (*old, *new) = (lens[0] - old.end..lens[0] - old.start, lens[1] - new.end..lens[1] - new.start);
            }
        }
        Diff(all.into_iter())
    }
}

fn change([old, new]: [Range<usize>; 2]) -> Option<Change> {
    (!old.is_empty() || !new.is_empty()).then_some(Change { old, new })
}

/// By stored positions. None if it takes more effort.
pub fn changes<T, S: Spine<M>, M: Policy>(
    values: [&Sequence<T, S, M>; 2],
    effort: Effort,
    is_same: &mut impl FnMut(&T, &T) -> bool,
) -> Option<Vec<Change>> {
    let mut matcher: Matcher<'_, T, M> = Matcher::new(values, 0);
    let mut trimmed = |mut ranges: [Range<usize>; 2], spare: &mut usize| {
        for side in Side::BOTH {
            matcher.budget = spare.saturating_add(LEAST_BUDGET);
            let common: usize = matcher.common_len(side, &ranges, is_same);
            ranges.iter_mut().for_each(|range| side.shorten(range, common));
            *spare = matcher.budget.min(*spare);
        }
        ranges
    };
    let ranges: [Range<usize>; 2] = trimmed(values.map(|value| 0..value.len()), &mut 0);
    if ranges.iter().any(Range::is_empty) {
        return Some(Vec::from_iter(change(ranges)));
    }
    let Anchors { shared, unshared } =
        anchors(values.map(|value| value.stored.spans().map(Span::untyped)), &ranges, effort.openings)?;
    let (mut starts, mut spare): ([usize; 2], usize) =
        (ranges.each_ref().map(|range| range.start), unshared.saturating_add(effort.comparisons));
    let last: Anchor = Anchor { positions: ranges.map(|range| range.end), len: 0 };
    let gaps = shared.into_iter().chain([last]).filter_map(|Anchor { positions: [old, new], len }| {
        let gap: [Range<usize>; 2] = [starts[0]..old, starts[1]..new];
        starts = [old + len, new + len];
        change(trimmed(gap, &mut spare))
    });
    Some(gaps.collect())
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
