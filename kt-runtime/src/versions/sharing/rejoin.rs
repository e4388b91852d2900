//! Finds where two values agree again after a difference, by comparing the elements near it.

use core::ops::Range;

use super::matcher::{Locator, Matcher};

/// Two values agree again where so many neighbouring elements are the same.
pub const AGREEING: usize = 16;
/// It finds the end of any edit that removes and adds at most so many elements.
const NEAR: usize = 64;
/// It finds that of an edit of up to so many, if it only adds, only removes or only overwrites.
const FAR: usize = 1024;

/// How many elements an edit removes, and how many it adds.
type Edit = [usize; 2];

struct Search<'s, L, F> {
    matcher: &'s mut Matcher<L>,
    ranges: &'s [Range<usize>; 2],
    is_same: &'s mut F,
}

/// The edit at the start of `ranges`, after which [`AGREEING`] elements are the same. Each comparison takes one of the
/// matcher's budget.
pub fn rejoin<'a, T: 'a, L: Locator<'a, T>>(
    matcher: &mut Matcher<L>,
    ranges: &[Range<usize>; 2],
    is_same: &mut impl FnMut(&T, &T) -> bool,
) -> Option<Edit> {
    if ranges.iter().any(|range| range.len() < AGREEING) {
        return None;
    }
    let mut search = Search { matcher, ranges, is_same };
    // Probing every `AGREEING`th offset is enough, since any `AGREEING` neighbouring elements include one of them.
    (AGREEING - 1..NEAR + AGREEING).step_by(AGREEING).find_map(|offset| search.near(offset)).or_else(|| search.far())
}

impl<L, F> Search<'_, L, F> {
    /// Lower is better. Among repeats many edits fit, and the best leaves the least to do: it counts the elements that it
    /// names, and those by which the lengths then still differ.
    fn rank(&self, [removed, added]: Edit) -> (usize, usize) {
        let left: usize =
            self.ranges[0].len().saturating_sub(removed).abs_diff(self.ranges[1].len().saturating_sub(added));
        let is_detour: bool = left > self.ranges[0].len().abs_diff(self.ranges[1].len());
        (left.saturating_add(removed).saturating_add(added), is_detour.into())
    }

    /// Whether the elements `offset` past `edit` are the same.
    #[inline]
    fn agrees<'a, T: 'a>(&mut self, edit: Edit, offset: usize) -> bool
    where
        L: Locator<'a, T>,
        F: FnMut(&T, &T) -> bool,
    {
        if self.matcher.budget == 0 {
            return false;
        }
        let mut element = |value: usize| {
            let position: usize = self.ranges[value].clone().nth(edit[value].checked_add(offset)?)?;
            self.matcher.locators[value].seek(position).map(|(run, index)| &run[index])
        };
        let Some((ours, theirs)) = element(0).zip(element(1)) else { return false };
        self.matcher.budget -= 1;
        (self.is_same)(ours, theirs)
    }

    /// Compares the element at `offset` in each range with those up to `NEAR` further on in the other. Of the matches that
    /// extend to `AGREEING` equal elements, it returns the best edit that leads up to them.
    fn near<'a, T: 'a>(&mut self, offset: usize) -> Option<Edit>
    where
        L: Locator<'a, T>,
        F: FnMut(&T, &T) -> bool,
    {
        let (mut best, earliest): (Option<Edit>, usize) = (None, offset + 1 - AGREEING);
        for shift in (0..=NEAR).flat_map(|shift| [[0, shift], [shift, 0]]).skip(1) {
            let edit = |start: usize| shift.map(|shift| shift + start);
            let is_better =
                |this: &Self, start: usize| best.is_none_or(|best| this.rank(edit(start)) < this.rank(best));
            if !is_better(self, earliest) || !self.agrees(shift, offset) {
                continue;
            }
            let start: usize = offset - (earliest..offset).rev().take_while(|&at| self.agrees(shift, at)).count();
            if is_better(self, start) && (offset + 1..start + AGREEING).all(|at| self.agrees(shift, at)) {
                best = Some(edit(start));
            }
        }
        best
    }

    /// It also tries the edit that makes the lengths equal. Chance agreements lie far too, so it asks for a longer run.
    fn far<'a, T: 'a>(&mut self) -> Option<Edit>
    where
        L: Locator<'a, T>,
        F: FnMut(&T, &T) -> bool,
    {
        let [old, new]: [usize; 2] = self.ranges.each_ref().map(Range::len);
        let mut lengths = (NEAR + 1..=FAR.min(old.max(new))).chain([old.abs_diff(new)]);
        lengths.find_map(|len| {
            let mut edits: [Edit; 3] = [[len, len], [0, len], [len, 0]];
            edits.sort_unstable_by_key(|&edit| self.rank(edit));
            edits.into_iter().find(|&edit| (0..2 * AGREEING).all(|at| self.agrees(edit, at)))
        })
    }
}
