//! Visits the chunks of a spine from either end, in bounded memory.

use core::ops::Range;

use crate::memory::{Link, Step};
use crate::policy::Policy;
use crate::side::Side;

/// How many ancestors are remembered. Past them, a walk seeks again from the root by the counts.
const TRAIL: usize = 16;

/// A node, and the position of its first element.
type Mark<'a, T, M> = (Link<'a, T, M>, usize);

pub struct Walk<'a, T, M: Policy> {
    root: Option<Link<'a, T, M>>,
    left: Range<usize>,
    /// A ring of the nodes above the last chunk, in which a new one overwrites the highest.
    trail: [Option<Mark<'a, T, M>>; TRAIL],
    lowest: usize,
}

impl<'a, T, M: Policy> Walk<'a, T, M> {
    #[inline]
    pub fn new(root: Option<Link<'a, T, M>>, left: Range<usize>) -> Self {
        Self { root, left, trail: [None; TRAIL], lowest: 0 }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.left.len()
    }

    #[inline]
    pub fn skip(&mut self, side: Side, count: usize) {
        side.shorten(&mut self.left, count);
    }

    /// What is left of the next chunk at `side`.
    pub fn next(&mut self, side: Side) -> Option<&'a [T]> {
        let position = side.next(&mut self.left.clone())?;
        let (mut link, first) = self.climb_to(position)?;
        let mut index = position - first;
        loop {
            match link.step(&mut index)? {
                Step::Arrived(elements) => return elements.get(side.cut_run(&mut self.left, index, elements.len())),
                Step::Child(child) => link = child,
            }
            if link.is_contiguous() {
                self.lowest = self.lowest.wrapping_add(1);
                self.trail[self.lowest % TRAIL] = Some((link, position - index));
            }
        }
    }

    /// The lowest remembered node that holds `position`.
    #[inline]
    fn climb_to(&mut self, position: usize) -> Option<Mark<'a, T, M>> {
        while let Some((link, first)) = self.trail[self.lowest % TRAIL] {
            if position.wrapping_sub(first) < link.weight() {
                return Some((link, first));
            }
            self.trail[self.lowest % TRAIL] = None;
            self.lowest = self.lowest.wrapping_sub(1);
        }
        Some((self.root?, 0))
    }
}

impl<T, M: Policy> Clone for Walk<'_, T, M> {
    fn clone(&self) -> Self {
        Self { left: self.left.clone(), ..*self }
    }
}
