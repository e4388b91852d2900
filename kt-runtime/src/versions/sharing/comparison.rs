//! Finds the changes between two values: first by what they share, and then by their elements.

use alloc::vec::Vec;
use core::ops::Range;

use super::anchors::{Anchor, Anchors, anchors};
use super::finger::Finger;
use super::matcher::Matcher;
use super::rejoin::{AGREEING, rejoin};
use crate::raw::{Policy, Side, Span, Typed};

/// `old[change.old]` became `new[change.new]`. One of the ranges may be empty. See [`Sequence::diff`](crate::Sequence::diff).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Change {
    /// What was removed, by its positions in the old version.
    pub old: Range<usize>,
    /// What took its place, by its positions in the new version.
    pub new: Range<usize>,
}

/// None if both are empty.
pub fn change([old, new]: [Range<usize>; 2]) -> Option<Change> {
    (!old.is_empty() || !new.is_empty()).then_some(Change { old, new })
}

/// Limits on a comparison. Without them, equal values that repeat a part could take any time.
#[derive(Clone, Copy)]
pub struct Effort {
    /// Nodes to open.
    pub openings: usize,
    /// Elements to compare, beyond those that the unshared ones pay for.
    pub comparisons: usize,
}

/// So many elements may be compared at each side of any change.
const LEAST_BUDGET: usize = 4096;
/// So many may be compared for each element that lies in memory unshared.
const PER_UNSHARED: usize = 8;

/// Of an old value and a new one. Sides and positions are as stored.
pub struct Comparison<'a, 'f, T, M: Policy, F> {
    spans: [[Span<'a, M>; 3]; 2],
    matcher: Matcher<Finger<'a, T, M>>,
    is_same: &'f mut F,
}

impl<'a, 'f, T: 'a, M: Policy, F: FnMut(&T, &T) -> bool> Comparison<'a, 'f, T, M, F> {
    pub fn new<S>(values: [&'a Typed<T, S, M>; 2], is_same: &'f mut F) -> Self {
        let matcher: Matcher<Finger<'a, T, M>> = Matcher { locators: values.map(Finger::new), budget: 0 };
        Self { spans: values.map(|value| value.spans().map(Span::untyped)), matcher, is_same }
    }

    /// See [`Matcher::trim`].
    pub fn trim(&mut self, side: Side, ranges: &mut [Range<usize>; 2], budget: &mut usize) -> usize {
        self.matcher.trim(side, ranges, budget, self.is_same)
    }

    fn trimmed(&mut self, mut ranges: [Range<usize>; 2], spare: &mut usize) -> [Range<usize>; 2] {
        for side in Side::BOTH {
            let mut budget: usize = spare.saturating_add(LEAST_BUDGET);
            self.trim(side, &mut ranges, &mut budget);
            *spare = budget.min(*spare);
        }
        ranges
    }

    /// The changes within `ranges`. None if it takes more effort.
    pub fn changes(&mut self, ranges: [Range<usize>; 2], effort: Effort) -> Option<Vec<Change>> {
        let ranges: [Range<usize>; 2] = self.trimmed(ranges, &mut 0);
        if ranges.iter().any(Range::is_empty) {
            return Some(Vec::from_iter(change(ranges)));
        }
        let Anchors { shared, unshared, has_repeats } = anchors(self.spans, &ranges, effort.openings)?;
        let budget: usize = unshared.saturating_mul(PER_UNSHARED).saturating_add(effort.comparisons);
        let (mut anchored, mut spare): (Vec<Change>, usize) = (Vec::new(), budget);
        let mut starts: [usize; 2] = ranges.each_ref().map(|range| range.start);
        let last: Anchor = Anchor { positions: ranges.each_ref().map(|range| range.end), len: 0 };
        for Anchor { positions: [old, new], len } in shared.into_iter().chain([last]) {
            let gap: [Range<usize>; 2] = self.trimmed([starts[0]..old, starts[1]..new], &mut spare);
            self.split(gap, &mut spare, &mut anchored);
            starts = [old + len, new + len];
        }
        if !has_repeats {
            return Some(anchored);
        }
        // A repeated span may have been paired with the wrong copy, so the elements get a try of their own.
        let mut in_order: Vec<Change> = Vec::new();
        self.split(ranges, &mut { budget }, &mut in_order);
        Some(if named(&in_order) < named(&anchored) { in_order } else { anchored })
    }

    /// Adds the changes within `ranges`, from the front. Once it loses track or `budget` is spent, the rest is one change.
    fn split(&mut self, mut ranges: [Range<usize>; 2], budget: &mut usize, changes: &mut Vec<Change>) {
        loop {
            self.matcher.budget = *budget;
            let edit: Option<[usize; 2]> = rejoin(&mut self.matcher, &ranges, self.is_same);
            *budget = self.matcher.budget;
            let Some(edit) = edit else { return changes.extend(change(ranges)) };
            changes.extend(change([0, 1].map(|value| ranges[value].start..ranges[value].start + edit[value])));
            (0..2).for_each(|value| ranges[value].start += edit[value] + AGREEING);
            self.trim(Side::Front, &mut ranges, budget);
        }
    }
}

/// How many elements `changes` remove and add.
fn named(changes: &[Change]) -> u128 {
    changes.iter().map(|change| change.old.len() as u128 + change.new.len() as u128).sum()
}
