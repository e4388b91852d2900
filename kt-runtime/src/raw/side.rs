//! The two ends of a sequence, so that each operation is written once.

use core::ops::{Index, IndexMut, Range};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Front, Self::Back];

    #[inline]
    pub fn opposite(self) -> Self {
        match self {
            Self::Front => Self::Back,
            Self::Back => Self::Front,
        }
    }

    /// Turns (first, last) into (near, far) as seen from this side, and back again.
    #[inline]
    pub fn facing<X>(self, first: X, last: X) -> (X, X) {
        match self {
            Self::Front => (first, last),
            Self::Back => (last, first),
        }
    }

    /// The `count` positions at this side of `len`.
    #[inline]
    pub fn outermost(self, count: usize, len: usize) -> Range<usize> {
        match self {
            Self::Front => 0..count,
            Self::Back => len - count..len,
        }
    }

    /// All of `capacity` at this side, and none at the other.
    #[inline]
    pub fn room(self, capacity: usize) -> [usize; 2] {
        self.facing(capacity, 0).into()
    }

    /// Takes `count` positions off this side of `range`, or all of them.
    #[inline]
    pub fn shorten(self, range: &mut Range<usize>, count: usize) {
        let count = count.min(range.len());
        match self {
            Self::Front => range.start += count,
            Self::Back => range.end -= count,
        }
    }

    /// The position at this side of `range` is at `offset` in a chunk of `len`. Takes all that the chunk
    /// covers off `range`, and returns where that lies in the chunk.
    #[inline]
    pub fn cut_run(self, range: &mut Range<usize>, offset: usize, len: usize) -> Range<usize> {
        let run = match self {
            Self::Front => offset..offset + range.len().min(len - offset),
            Self::Back => (offset + 1).saturating_sub(range.len())..offset + 1,
        };
        self.shorten(range, run.len());
        run
    }

    #[inline]
    pub fn next<I: DoubleEndedIterator>(self, items: &mut I) -> Option<I::Item> {
        match self {
            Self::Front => items.next(),
            Self::Back => items.next_back(),
        }
    }

    #[inline]
    pub fn nth<I: DoubleEndedIterator>(self, items: &mut I, skipped: usize) -> Option<I::Item> {
        match self {
            Self::Front => items.nth(skipped),
            Self::Back => items.nth_back(skipped),
        }
    }
}

impl<X, const N: usize> Index<Side> for [X; N] {
    type Output = X;

    #[inline]
    fn index(&self, side: Side) -> &X {
        &self[side as usize]
    }
}

impl<X, const N: usize> IndexMut<Side> for [X; N] {
    #[inline]
    fn index_mut(&mut self, side: Side) -> &mut X {
        &mut self[side as usize]
    }
}
