//! Visits the blocks of a spine from either end, in bounded memory.

use core::ops::Range;

use crate::memory::{NodeRef, Run, Storage};
use crate::side::Side;

/// A node, and the position of its first element.
type Mark<'a, M> = (NodeRef<'a, M>, usize);

/// A node, and a position relative to it.
type Within<'a, M> = (NodeRef<'a, M>, usize);

/// Remembers `TRAIL` ancestors. Past them, it seeks again from the root by the counts.
pub struct Walk<'a, M: Storage, const TRAIL: usize> {
    root: Option<NodeRef<'a, M>>,
    /// The positions that have not been visited.
    pub left: Range<usize>,
    /// A ring of the nodes above the last block, in which a new one overwrites the highest.
    trail: [Option<Mark<'a, M>>; TRAIL],
    lowest: usize,
}

impl<'a, M: Storage, const TRAIL: usize> Walk<'a, M, TRAIL> {
    #[inline]
    pub fn new(root: Option<NodeRef<'a, M>>, left: Range<usize>) -> Self {
        Self { root, left, trail: [None; TRAIL], lowest: 0 }
    }

    /// What is left of the next block at `side`.
    #[inline(never)]
    pub fn next(&mut self, side: Side) -> Option<Run<'a, M>> {
        let position: usize = side.next(&mut self.left.clone())?;
        let (run, index): (Run<'a, M>, usize) = self.find(position)?;
        Some(run.slice(side.cut_run(&mut self.left, index, run.len())))
    }

    /// The block that holds `position`, and where in it that is.
    #[inline(never)]
    pub fn seek(&mut self, position: usize) -> Option<(Run<'a, M>, usize)> {
        self.find(position)
    }

    #[inline(always)]
    fn find(&mut self, position: usize) -> Option<(Run<'a, M>, usize)> {
        let (mut node, mut index): Within<'a, M> = self.climb_to(position)?;
        loop {
            node = node.step(&mut index)?;
            if let Some(run) = node.as_run() {
                return Some((run, index));
            }
            self.remember(node, position - index);
        }
    }

    /// Looks for a part that both spines have, with each position at the same place in it. Returns that place, and the
    /// weight of the part.
    #[inline(never)]
    pub fn meet(walks: [&mut Self; 2], positions: [usize; 2]) -> Option<(usize, usize)> {
        let mut both: [Within<'a, M>; 2] = [walks[0].climb_to(positions[0])?, walks[1].climb_to(positions[1])?];
        loop {
            let [(ours, index), (theirs, their_index)]: [Within<'a, M>; 2] = both;
            if (ours.address(), index) == (theirs.address(), their_index) && ours.is_contiguous() {
                return Some((index, ours.weight()));
            }
            // A shared part cannot be the heavier of two, nor a body.
            let urgency = |node: NodeRef<'a, M>| (node.as_run().is_none(), !node.is_contiguous(), node.weight());
            let turn: usize = usize::from(urgency(theirs) > urgency(ours));
            let (node, index): &mut Within<'a, M> = &mut both[turn];
            *node = node.step(index)?;
            if node.as_run().is_none() {
                walks[turn].remember(*node, positions[turn] - *index);
            }
        }
    }

    #[inline]
    fn remember(&mut self, node: NodeRef<'a, M>, first: usize) {
        if node.is_contiguous() {
            self.lowest = self.lowest.wrapping_add(1);
            self.trail[self.lowest % TRAIL] = Some((node, first));
        }
    }

    /// The lowest remembered node that holds `position`.
    #[inline]
    fn climb_to(&mut self, position: usize) -> Option<Within<'a, M>> {
        while let Some((node, first)) = self.trail[self.lowest % TRAIL] {
            if position.wrapping_sub(first) < node.weight() {
                return Some((node, position - first));
            }
            self.trail[self.lowest % TRAIL] = None;
            self.lowest = self.lowest.wrapping_sub(1);
        }
        Some((self.root?, position))
    }
}

impl<M: Storage, const TRAIL: usize> Clone for Walk<'_, M, TRAIL> {
    fn clone(&self) -> Self {
        Self { left: self.left.clone(), ..*self }
    }
}
