//! A place in a value, with the whole way to it. Unlike a cursor it needs memory, but moving on costs no more in a deep value.

use alloc::vec::Vec;

use super::matcher::Locator;
use crate::raw::{Of, Policy, Span, Typed};

/// A span, and a position relative to it.
type Within<'a, T, M> = (Span<'a, M, Of<T>>, usize);

pub struct Finger<'a, T, M: Policy> {
    tops: [Span<'a, M, Of<T>>; 3],
    /// From one of the tops down, each with the position of its first element.
    path: Vec<(Span<'a, M, Of<T>>, usize)>,
}

impl<'a, T, M: Policy> Finger<'a, T, M> {
    pub fn new<S>(value: &'a Typed<T, S, M>) -> Self {
        Self { tops: value.spans(), path: Vec::with_capacity(8) }
    }

    /// The lowest span of the path that holds `position`.
    #[inline(always)]
    fn climb(&mut self, position: usize) -> Option<Within<'a, T, M>> {
        while let Some(&(span, start)) = self.path.last() {
            if position.wrapping_sub(start) < span.len() {
                return Some((span, position - start));
            }
            self.path.pop();
        }
        let mut index: usize = position;
        for span in self.tops {
            if index < span.len() {
                self.path.push((span, position - index));
                return Some((span, index));
            }
            index -= span.len();
        }
        None
    }

    /// One step down from the end of the path, towards `position`.
    #[inline(always)]
    fn descend(&mut self, (span, mut index): Within<'a, T, M>, position: usize) -> Option<Within<'a, T, M>> {
        let child: Span<'a, M, Of<T>> = span.child(&mut index)?;
        self.path.push((child, position - index));
        Some((child, index))
    }
}

impl<'a, T, M: Policy> Locator<'a, T> for Finger<'a, T, M> {
    #[inline(always)]
    fn seek(&mut self, position: usize) -> Option<(&'a [T], usize)> {
        let mut place: Within<'a, T, M> = self.climb(position)?;
        loop {
            match place.0.elements() {
                Some(run) => return Some((run, place.1)),
                None => place = self.descend(place, position)?,
            }
        }
    }

    #[inline(always)]
    fn meet([ours, theirs]: [&mut Self; 2], positions: [usize; 2]) -> Option<(usize, usize)> {
        let (mut one, mut other): (Within<'a, T, M>, Within<'a, T, M>) =
            (ours.climb(positions[0])?, theirs.climb(positions[1])?);
        while (one.0.identity(), one.1) != (other.0.identity(), other.1) {
            // Open the longer span, since one that lies within both is no longer than the shorter. A run cannot be opened.
            if (!other.0.is_run(), other.0.len()) > (!one.0.is_run(), one.0.len()) {
                other = theirs.descend(other, positions[1])?;
            } else {
                one = ours.descend(one, positions[0])?;
            }
        }
        Some((one.1, one.0.len()))
    }
}
