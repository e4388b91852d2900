//! Finds the pieces of a version: first what it keeps of one earlier version, its *base*, and then in the rest the spans
//! that were met before. No chunk is written twice, and the work for a version grows only with its new spans.

use alloc::vec::Vec;
use core::mem;
use core::ops::Range;

use super::ends::{Cousins, Ends, Families, ends_of, overhang};
use super::format::Piece;
use crate::api::sequence::Sequence;
use crate::raw::{Catenable, Identity, Of, Policy, Side, Span};
use crate::versions::sharing::{Change, Comparison, Effort, Finger, Matcher, Table, change};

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
    families: Families,
    /// The runs of the latest version that were new, each with its position.
    new_runs: Vec<(usize, &'a [T])>,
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
        Self { versions, places: Table::default(), families: Families::default(), new_runs: Vec::new() }
    }

    /// For each version in turn. A new piece is given by its positions in that version.
    pub fn cover(&mut self, number: usize, is_same: &mut impl FnMut(&T, &T) -> bool) -> Vec<Piece<Range<usize>>> {
        let (met, effort): (Vec<Met>, Effort) = self.meet(number);
        let whole = || (number, Vec::from([Change { old: 0..0, new: 0..self.versions[number].len() }]));
        let (base, changes): (usize, Vec<Change>) = self.base(number, &met, effort, is_same).unwrap_or_else(whole);
        let (mut pieces, mut kept_from, mut budget): (Pieces, usize, usize) =
            (Pieces::default(), 0, effort.comparisons);
        let mut fingers: Table<usize, Finger<'a, T, M>> = Table::default();
        let mut matcher: Option<Matcher<Finger<'a, T, M>>> = None;
        for Change { old, new } in changes {
            pieces.copy(base, kept_from..old.start);
            for span in &met[met.partition_point(|span| span.range.end <= new.start)..] {
                if span.range.start >= new.end || pieces.done == new.end {
                    break;
                } else if span.range.end > pieces.done {
                    // Each version keeps its finger, since a walk from the top for each span is slow in a deep value.
                    let finger = |version: usize| Finger::new(&self.versions[version].stored);
                    let matcher =
                        matcher.get_or_insert_with(|| Matcher { locators: [number; 2].map(finger), budget: 0 });
                    let source = fingers.entry(span.first.version).or_insert_with(|| finger(span.first.version));
                    mem::swap(source, &mut matcher.locators[0]);
                    let trim = |side: Side, mut ranges: [Range<usize>; 2]| {
                        matcher.trim(side, &mut ranges, &mut budget, is_same)
                    };
                    self.copy_around(number, span, new.end, &mut pieces, trim);
                    mem::swap(source, &mut matcher.locators[0]);
                    // Each piece may look a little further, whatever those before it spent.
                    budget = budget.max(1024);
                }
            }
            pieces.new_up_to(new.end);
            kept_from = old.end;
        }
        pieces.copy(base, kept_from..kept_from + (self.versions[number].len() - pieces.done));
        pieces.all
    }

    /// The elements of a new piece of the latest version. It needs no walk, which would be slow in a deep value.
    pub fn elements(&self, range: Range<usize>) -> impl Iterator<Item = &'a T> {
        let first: usize = self.new_runs.partition_point(|(start, run)| start + run.len() <= range.start);
        let runs = self.new_runs[first..].iter().take_while(move |(start, _)| *start < range.end);
        runs.flat_map(move |&(start, run)| &run[range.start.saturating_sub(start)..run.len().min(range.end - start)])
    }

    /// Records the new spans of a version. Returns its longest known ones, in order, and the effort that it deserves.
    fn meet(&mut self, version: usize) -> (Vec<Met>, Effort) {
        let (mut met, mut position): (Vec<Met>, usize) = (Vec::new(), 0);
        let mut effort: Effort = Effort { openings: 16, comparisons: 1024 };
        let mut pending: Vec<Span<'a, M, Of<T>>> = self.versions[version].stored.spans().into_iter().rev().collect();
        self.new_runs.clear();
        pending.retain(|span| span.len() > 0);
        while let Some(span) = pending.pop() {
            if let Some(&first) = self.places.get(&span.identity()) {
                met.push(Met { range: position..position + span.len(), first });
                position += span.len();
                continue;
            }
            self.places.insert(span.identity(), Place { version, position });
            effort.openings += 4;
            if let Some(run) = span.elements() {
                self.new_runs.push((position, run));
                position += span.len();
                effort.comparisons = effort.comparisons.saturating_add(2 * span.len());
            } else {
                pending.extend(span.children(Side::Back));
            }
        }
        effort.comparisons = effort.comparisons.saturating_add(PER_CHANGE * met.len());
        (met, effort)
    }

    /// One of its own family, if there is one. If not, the nearest of some guesses: the version before, the last one that
    /// brought in a span of this one, and the latest with the same spine. In a tree of versions that is mostly the parent.
    fn base(
        &mut self,
        number: usize,
        met: &[Met],
        effort: Effort,
        is_same: &mut impl FnMut(&T, &T) -> bool,
    ) -> Option<(usize, Vec<Change>)> {
        let relative: Option<usize> = self.families.add(&self.versions[number].stored, number);
        let cousins: Cousins = self.families.cousins(&self.versions[number].stored, number);
        let mut against = |base: usize| Some((base, self.changes([base, number], effort, is_same)?));
        if let Some(found) = relative.and_then(&mut against) {
            return Some(found);
        }
        let cost = |(_, changes): &(usize, Vec<Change>)| {
            let each = |change: &Change| change.new.len().saturating_add(PER_CHANGE + change.old.len().min(2));
            changes.iter().map(each).fold(0, usize::saturating_add)
        };
        // Pushes and pops on two branches of a tree leave versions that differ a little at an end, but share no end.
        let is_at_end = |change: &Change| change.new.start == 0 || change.new.end == self.versions[number].len();
        let may_be_cousin = |change: &Change| is_at_end(change) && change.old.len() + change.new.len() > 1;
        let previous: Option<(usize, Vec<Change>)> = against(number.checked_sub(1)?);
        if previous.as_ref().is_some_and(|guess| cost(guess) < 2 * PER_CHANGE && !guess.1.iter().any(may_be_cousin)) {
            return previous;
        }
        let youngest: Option<usize> = met.iter().map(|span| span.first.version).filter(|&it| it < number).max();
        let guesses = youngest.into_iter().chain(cousins.into_iter().flatten()).filter(|&it| it + 1 < number);
        // Loading pays for a change in the middle with a copy of its chunk.
        let copies = |(_, changes): &(usize, Vec<Change>)| changes.iter().filter(|change| !is_at_end(change)).count();
        let all = previous.into_iter().chain(guesses.filter_map(against));
        all.min_by_key(|guess| cost(guess).saturating_add(PER_CHANGE * copies(guess)))
    }

    /// The changes between two versions, with pushes and pops at the very ends. None if it takes more effort.
    fn changes(
        &self,
        numbers: [usize; 2],
        effort: Effort,
        is_same: &mut impl FnMut(&T, &T) -> bool,
    ) -> Option<Vec<Change>> {
        let values = numbers.map(|number| &self.versions[number].stored);
        let (ends, mut inner): ([Ends; 2], [Range<usize>; 2]) = (values.map(ends_of), values.map(|it| 0..it.len()));
        let mut outer: [Option<[Range<usize>; 2]>; 2] = [None, None];
        for side in Side::BOTH {
            // In a value that shares with itself, the two overhangs could overlap.
            let fits = |counts: &[usize; 2]| counts[0] < inner[0].len() && counts[1] < inner[1].len();
            let Some(counts) = overhang(ends.each_ref(), side).filter(fits) else { continue };
            outer[side] = Some([0, 1].map(|value| side.outermost(counts[value], values[value].len())));
            (0..2).for_each(|value| side.shorten(&mut inner[value], counts[value]));
        }
        let mut comparison = Comparison::new(values, is_same);
        if outer[Side::Front].is_none() {
            // The front has changed. Matching from the back leaves a push or a pop there at the very front.
            comparison.trim(Side::Back, &mut inner, &mut { effort.comparisons });
        }
        let mut all: Vec<Change> = comparison.changes(inner, effort)?;
        let [front, back]: [Option<Change>; 2] = outer.map(|ranges| ranges.and_then(change));
        all.splice(..0, front);
        all.extend(back);
        Some(all)
    }

    /// Copies `span` from where it was first met, with all around it that is the same there, up to `end`. `trim` counts the
    /// elements that are the same at a side of a range there and a range here.
    fn copy_around(
        &self,
        number: usize,
        Met { range, first }: &Met,
        end: usize,
        pieces: &mut Pieces,
        mut trim: impl FnMut(Side, [Range<usize>; 2]) -> usize,
    ) {
        let here: Range<usize> = range.start.max(pieces.done)..range.end.min(end);
        let there: Range<usize> =
            first.position + (here.start - range.start)..first.position + (here.end - range.start);
        let source: &Sequence<T, S, M> = &self.versions[first.version];
        // A version can only copy from its own pieces so far.
        let is_own: bool = first.version == number;
        let lowest: usize = if is_own { pieces.done.max(there.end) } else { pieces.done };
        let before: usize = trim(Side::Back, [0..there.start, lowest..here.start]);
        let highest: usize = if is_own { here.start - before } else { source.len() };
        let after: usize = trim(Side::Front, [there.end..highest, here.end..end]);
        pieces.new_up_to(here.start - before);
        pieces.copy(first.version, there.start - before..there.end + after);
    }
}
