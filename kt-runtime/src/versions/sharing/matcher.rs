//! How far two values agree from given places on. It skips what they share.

use core::ops::Range;
use core::ptr;

use crate::api::iter::Cursor;
use crate::raw::{Policy, Side};

/// Skipping a span costs about as much as comparing so many elements.
const SKIP: usize = 16;

/// A way to the parts of one value, by stored positions.
pub trait Locator<'a, T> {
    /// The chunk that holds `position`, and where in it that is.
    fn seek(&mut self, position: usize) -> Option<(&'a [T], usize)>;
    /// For two positions at the same place in a part that both values share: that place, and the part's length.
    fn meet(both: [&mut Self; 2], positions: [usize; 2]) -> Option<(usize, usize)>;
}

impl<'a, T, M: Policy> Locator<'a, T> for Cursor<'a, T, M> {
    #[inline]
    fn seek(&mut self, position: usize) -> Option<(&'a [T], usize)> {
        self.seek(position)
    }

    #[inline]
    fn meet(both: [&mut Self; 2], positions: [usize; 2]) -> Option<(usize, usize)> {
        Self::meet(both, positions)
    }
}

/// Sides and positions are as stored.
pub struct Matcher<L> {
    pub locators: [L; 2],
    /// How many more elements it may compare. This is tested only between chunks, so it may be overrun by up to a chunk.
    pub budget: usize,
}

impl<L> Matcher<L> {
    /// Takes the elements that are the same off `side` of both `ranges`, or as many as `budget` pays for. Returns how many.
    #[cfg(feature = "alloc")]
    pub fn trim<'a, T: 'a>(
        &mut self,
        side: Side,
        ranges: &mut [Range<usize>; 2],
        budget: &mut usize,
        is_same: &mut impl FnMut(&T, &T) -> bool,
    ) -> usize
    where
        L: Locator<'a, T>,
    {
        self.budget = *budget;
        let common: usize = self.common_len(side, ranges, is_same);
        ranges.iter_mut().for_each(|range| side.shorten(range, common));
        *budget = self.budget;
        common
    }

    /// How many elements at `side` of both `ranges` are the same, or fewer once the budget is spent.
    pub fn common_len<'a, T: 'a>(
        &mut self,
        side: Side,
        ranges: &[Range<usize>; 2],
        is_same: &mut impl FnMut(&T, &T) -> bool,
    ) -> usize
    where
        L: Locator<'a, T>,
    {
        let (most, [ours, theirs]): (usize, &mut [L; 2]) = (ranges[0].len().min(ranges[1].len()), &mut self.locators);
        let mut common: usize = 0;
        while common < most && self.budget > 0 {
            // How many of `len` elements lie at `index` or further in, and within the ranges.
            let ahead = |index: usize, len: usize| side.facing(len - index, index + 1).0.min(most - common);
            let positions: [usize; 2] =
                ranges.each_ref().map(|range| side.facing(range.start + common, range.end - 1 - common).0);
            if let Some((index, len)) = L::meet([ours, theirs], positions) {
                self.budget = self.budget.saturating_sub(ahead(index, len).min(SKIP));
                common += ahead(index, len);
                continue;
            }
            let (Some(ours), Some(theirs)) = (ours.seek(positions[0]), theirs.seek(positions[1])) else { break };
            let len: usize = ahead(ours.1, ours.0.len()).min(ahead(theirs.1, theirs.0.len()));
            let [ours, theirs]: [&[T]; 2] = [ours, theirs].map(|(chunk, index)| match side {
                Side::Front => &chunk[index..index + len],
                Side::Back => &chunk[index + 1 - len..=index],
            });
            self.budget = self.budget.saturating_sub(len);
            if !ptr::eq(ours, theirs) {
                if let Some(equal) = first_difference(side, ours.iter(), theirs.iter(), is_same) {
                    return common + equal;
                }
            }
            common += len;
        }
        common
    }
}

/// How many pairs that are the same come before it, counting from `side`.
pub fn first_difference<'a, T: 'a, I: DoubleEndedIterator<Item = &'a T>>(
    side: Side,
    ours: I,
    theirs: I,
    is_same: &mut impl FnMut(&T, &T) -> bool,
) -> Option<usize> {
    match side {
        Side::Front => ours.zip(theirs).position(|(ours, theirs)| !is_same(ours, theirs)),
        Side::Back => ours.rev().zip(theirs.rev()).position(|(ours, theirs)| !is_same(ours, theirs)),
    }
}
