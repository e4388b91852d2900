//! Iterators over the runs of elements that lie together in memory.

use core::iter::{self, FusedIterator};
use core::{fmt, slice};

use super::borrowed::{Iter, IterMut};
use crate::raw::{Orientation, Policy, Side, Spine};

/// The runs of elements that lie together in memory. Made by [`Sequence::chunks`](crate::Sequence::chunks).
#[must_use = "iterators are lazy"]
pub struct Chunks<'a, T, M: Policy>(pub(crate) Iter<'a, T, M>);

/// [`Chunks`] for writing. Made by [`Sequence::chunks_mut`](crate::Sequence::chunks_mut).
#[must_use = "iterators are lazy"]
pub struct ChunksMut<'a, T, S, M: Policy>(pub(crate) IterMut<'a, T, S, M>);

macro_rules! chunk_iterator {
    ([$($parameters:tt)*] $Iterator:ty => $Item:ty, $of_one:expr, $of_run:expr) => {
        impl<$($parameters)*> $Iterator {
            #[inline]
            fn next_at(&mut self, side: Side) -> Option<$Item> {
                let elements = &mut self.0.0;
                if elements.orientation.is_flipped() {
                    return elements.next(side).map($of_one);
                }
                elements.next_run(side).map($of_run)
            }

            /// Lends nothing that it passes over.
            fn nth_at(&mut self, side: Side, skipped: usize) -> Option<$Item> {
                let elements = &mut self.0.0;
                if elements.orientation.is_flipped() {
                    return elements.nth(side, skipped).map($of_one);
                }
                (0..skipped).all(|_| elements.skip_run(side)).then(|| self.next_at(side))?
            }
        }

        impl<$($parameters)*> Iterator for $Iterator {
            type Item = $Item;

            #[inline]
            fn next(&mut self) -> Option<$Item> {
                self.next_at(Side::Front)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.0.len().min(1), Some(self.0.len()))
            }

            fn nth(&mut self, skipped: usize) -> Option<$Item> {
                self.nth_at(Side::Front, skipped)
            }

            fn count(self) -> usize {
                let mut elements = self.0.0;
                match elements.orientation.is_flipped() {
                    true => elements.len(),
                    false => iter::from_fn(|| elements.skip_run(Side::Front).then_some(())).count(),
                }
            }

            fn last(mut self) -> Option<$Item> {
                self.next_back()
            }
        }

        impl<$($parameters)*> DoubleEndedIterator for $Iterator {
            #[inline]
            fn next_back(&mut self) -> Option<$Item> {
                self.next_at(Side::Back)
            }

            fn nth_back(&mut self, skipped: usize) -> Option<$Item> {
                self.nth_at(Side::Back, skipped)
            }
        }

        impl<$($parameters)*> FusedIterator for $Iterator {}
    };
}

chunk_iterator!(['a, T, M: Policy] Chunks<'a, T, M> => &'a [T], slice::from_ref, |run| run.as_slice());
chunk_iterator!(
    ['a, T: Clone, S: Spine<M>, M: Policy] ChunksMut<'a, T, S, M> => &'a mut [T],
    slice::from_mut,
    slice::IterMut::into_slice
);

impl<T, M: Policy> Clone for Chunks<'_, T, M> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T, M: Policy> Default for Chunks<'_, T, M> {
    fn default() -> Self {
        Self(Iter::default())
    }
}

impl<T, S, M: Policy> Default for ChunksMut<'_, T, S, M> {
    fn default() -> Self {
        Self(IterMut::default())
    }
}

impl<T: fmt::Debug, M: Policy> fmt::Debug for Chunks<'_, T, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Chunks").field(&self.0).finish()
    }
}

impl<T, S, M: Policy> fmt::Debug for ChunksMut<'_, T, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ChunksMut").finish_non_exhaustive()
    }
}
