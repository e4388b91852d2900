//! A sequence of blocks: one at each end, and a spine between them. It is compiled once for all element types.
//!
//! This is safe code that the `unsafe` code around it trusts, and that nothing outside the crate can call:
//! - it mixes only blocks of values that it is given together, and makes new ones only of their element type;
//! - it puts each [`Piece`](crate::memory::Piece) into exactly one result, or discards it.

mod chunking;
mod draft;
mod edit;
mod ends;
mod rebuild;
mod remains;
mod seam;
mod short;
mod walk;

pub use chunking::{Chunking, chunk_limit};
pub use remains::Remains;
pub use walk::Walk;

use core::ops::Range;

use crate::memory::{Run, View};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Middle;

/// Sides and positions are as stored. Lengths are checked against `usize::MAX` by the caller.
pub struct Untyped<S, M: Policy> {
    /// Neither is empty unless the middle is.
    pub ends: [View<M>; 2],
    pub middle: Middle<S, M>,
    pub len: usize,
}

/// Where a position lies: in the end at a side, or else in the middle.
pub type Place = (Option<Side>, usize);

impl<S, M: Policy> Untyped<S, M> {
    pub const EMPTY: Self = Self { ends: [View::EMPTY, View::EMPTY], middle: Middle::EMPTY, len: 0 };

    #[inline]
    pub fn place(&self, position: usize) -> Place {
        let Some(index) = position.checked_sub(self.ends[Side::Front].len()) else {
            return (Some(Side::Front), position);
        };
        match index.checked_sub(self.middle.weight()) {
            Some(index) => (Some(Side::Back), index),
            None => (None, index),
        }
    }

    /// The run that holds `position`, and where in it that is.
    #[inline]
    pub fn find(&self, position: usize) -> Option<(Run<'_, M>, usize)> {
        match self.place(position) {
            (Some(side), index) => Some((self.ends[side].run(), index)),
            (None, index) => self.middle.root()?.find(index),
        }
    }

    /// The parts of `range` that lie in the front chunk, the middle and the back chunk.
    #[inline]
    pub fn divide(&self, range: Range<usize>) -> [Range<usize>; 3] {
        let mut start: usize = 0;
        [self.ends[0].len(), self.middle.weight(), self.ends[1].len()].map(|len| {
            let [first, last]: [usize; 2] = [range.start, range.end].map(|bound| bound.saturating_sub(start).min(len));
            start += len;
            first..last
        })
    }

    #[inline]
    fn share(&self) -> Self {
        Self { ends: self.ends.clone(), middle: self.middle.clone(), len: self.len }
    }

    pub fn ptr_eq(&self, other: &Self) -> bool {
        Side::BOTH.iter().all(|&side| self.ends[side].run() == other.ends[side].run())
            && self.middle.ptr_eq(&other.middle)
    }

    /// Whether no chunk is held by another version, or twice by this one. O(depth) for each chunk.
    pub fn shares_nothing(&mut self) -> bool {
        let mut index: usize = 0;
        while let Some(root) = self.middle.root().filter(|root| index < root.weight()) {
            match root.find_unshared(index) {
                Some(block) if block.is_held_by(1) => index += block.len(),
                _ => return false,
            }
        }
        self.ends.iter_mut().all(|end| end.is_empty() || end.reclaim().is_some())
    }
}
