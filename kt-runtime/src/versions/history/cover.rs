//! Finds the pieces of a version: first what it keeps of one earlier version, its *base*, and then in the rest the spans
//! that were met before. No chunk is written twice, and the work for a version grows only with its new spans.

use alloc::vec::Vec;
use core::ops::Range;

use super::format::Piece;
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Identity, Policy, Side, Span};
use crate::versions::sharing::{Change, Effort, Matcher, Table, changes};

/// A change costs a file about as much as so many elements.
const PER_CHANGE: usize = 16;

/// A position in a version.
#[derive(Clone, Copy)]
struct Place {
    version: usize,
    position: usize,
}

/// A span of the version at hand, and where it was first met.
struct Met {
    range: Range<usize>,
    first: Place,
}

/// Each span of the versions so far, with the place where it was first met.
pub struct Known<'a, T, S, M: Policy> {
    versions: &'a [Sequence<T, S, M>],
    places: Table<Identity, Place>,
}

/// The pieces of one version so far. They reach up to `done`.
#[derive(Default)]
struct Pieces {
    all: Vec<Piece<Range<usize>>>,
    done: usize,
}

impl Pieces {
    fn new_up_to(&mut self, end: usize) {
        if self.done < end {
            self.all.push(Piece::New(self.done..end));
            self.done = end;
        }
    }

    fn copy(&mut self, version: usize, range: Range<usize>) {
        if !range.is_empty() {
            self.done += range.len();
            self.all.push(Piece::Copy { version, range });
        }
    }
}

impl<'a, T, S: Catenable<M>, M: Policy> Known<'a, T, S, M> {
    pub fn new(versions: &'a [Sequence<T, S, M>]) -> Self {
        Self { versions, places: Table::default() }
    }

    /// For each version in turn. A new piece is given by its positions in that version.
    pub fn cover(&mut self, number: usize, is_same: &mut impl FnMut(&T, &T) -> bool) -> Vec<Piece<Range<usize>>> {
        let (met, effort): (Vec<Met>, Effort) = self.meet(number);
        let whole = || (number, Vec::from([Change { old: 0..0, new: 0..self.versions[number].len() }]));
        let (base, changes): (usize, Vec<Change>) = self.base(number, &met, effort, is_same).unwrap_or_else(whole);
        let (mut pieces, mut kept_from, mut budget): (Pieces, usize, usize) =
            (Pieces::default(), 0, effort.comparisons);
        for Change { old, new } in changes {
            pieces.copy(base, kept_from..old.start);
            for span in &met[met.partition_point(|span| span.range.end <= new.start)..] {
                if span.range.start >= new.end || pieces.done == new.end {
                    break;
                } else if span.range.end > pieces.done {
                    self.copy_around(number, span, new.end, &mut pieces, &mut budget, is_same);
                }
            }
            pieces.new_up_to(new.end);
            kept_from = old.end;
        }
        pieces.copy(base, kept_from..kept_from + (self.versions[number].len() - pieces.done));
        pieces.all
    }

    /// Records the new spans of a version. Returns its longest known ones, in order, and the effort that it deserves.
    fn meet(&mut self, version: usize) -> (Vec<Met>, Effort) {
        let (mut met, mut position): (Vec<Met>, usize) = (Vec::new(), 0);
        let mut effort: Effort = Effort { openings: 16, comparisons: 1024 };
        let mut pending: Vec<Span<'a, M>> =
            self.versions[version].stored.spans().map(Span::untyped).into_iter().rev().collect();
        pending.retain(|span| span.len() > 0);
        while let Some(span) = pending.pop() {
            if let Some(&first) = self.places.get(&span.identity()) {
                met.push(Met { range: position..position + span.len(), first });
                position += span.len();
                continue;
            }
            self.places.insert(span.identity(), Place { version, position });
            effort.openings += 4;
            if span.is_run() {
                position += span.len();
                effort.comparisons = effort.comparisons.saturating_add(2 * span.len());
            } else {
                pending.extend(span.children(Side::Back));
            }
        }
        effort.comparisons = effort.comparisons.saturating_add(PER_CHANGE * met.len());
        (met, effort)
    }

    /// The nearer of two guesses: the version before, and the last one that brought in a span of this one. In a tree of
    /// versions that is mostly the parent.
    fn base(
        &self,
        number: usize,
        met: &[Met],
        effort: Effort,
        is_same: &mut impl FnMut(&T, &T) -> bool,
    ) -> Option<(usize, Vec<Change>)> {
        let mut against =
            |base: usize| Some((base, changes([&self.versions[base], &self.versions[number]], effort, is_same)?));
        let cost = |(_, changes): &(usize, Vec<Change>)| {
            changes.iter().fold(0, |sum: usize, change| sum.saturating_add(change.new.len()).saturating_add(PER_CHANGE))
        };
        let previous: Option<(usize, Vec<Change>)> = against(number.checked_sub(1)?);
        if previous.as_ref().is_some_and(|guess| cost(guess) < 2 * PER_CHANGE) {
            return previous;
        }
        let youngest: Option<usize> = met.iter().map(|span| span.first.version).filter(|&it| it < number).max();
        previous.into_iter().chain(youngest.filter(|&it| it + 1 < number).and_then(against)).min_by_key(cost)
    }

    /// Copies `span` from where it was first met, with all around it that is the same there, up to `end`.
    fn copy_around(
        &self,
        number: usize,
        Met { range, first }: &Met,
        end: usize,
        pieces: &mut Pieces,
        budget: &mut usize,
        is_same: &mut impl FnMut(&T, &T) -> bool,
    ) {
        let here: Range<usize> = range.start.max(pieces.done)..range.end.min(end);
        let there: Range<usize> =
            first.position + (here.start - range.start)..first.position + (here.end - range.start);
        let source: &Sequence<T, S, M> = &self.versions[first.version];
        // A version can only copy from its own pieces so far.
        let (is_own, mut matcher): (bool, Matcher<'_, T, M>) =
            (first.version == number, Matcher::new([source, &self.versions[number]], *budget));
        let lowest: usize = if is_own { pieces.done.max(there.end) } else { pieces.done };
        let before: usize = matcher.common_len(Side::Back, &[0..there.start, lowest..here.start], is_same);
        let highest: usize = if is_own { here.start - before } else { source.len() };
        let after: usize = matcher.common_len(Side::Front, &[there.end..highest, here.end..end], is_same);
        // Each piece may look a little further, whatever those before it spent.
        *budget = matcher.budget.max(1024);
        pieces.new_up_to(here.start - before);
        pieces.copy(first.version, there.start - before..there.end + after);
    }
}
