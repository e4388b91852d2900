//! Iterators that borrow a sequence's elements.

use core::iter::FusedIterator;
use core::{fmt, slice};

use super::flat::Flat;
use crate::raw::{DirectLender, Orientation, Policy, Runs, Side, Spine};
use crate::spine::Layered;

pub(super) type Between<'a, T, M> = Runs<'a, T, M, <M as Policy>::Trail>;

/// Lends the chunks that an [`IterMut`] has not reached.
type Unreached<'a, T, S, M> = DirectLender<'a, T, Layered<S, M>, M>;

/// Shared references to the elements. Made by [`Sequence::iter`](crate::Sequence::iter).
///
/// `nth` and `nth_back` take O(depth), however far they skip.
#[must_use = "iterators are lazy"]
pub struct Iter<'a, T, M: Policy>(pub(super) Flat<slice::Iter<'a, T>, Between<'a, T, M>, M::Orientation>);

/// Mutable references to the elements. Made by [`Sequence::iter_mut`](crate::Sequence::iter_mut).
///
/// `nth` and `nth_back` take O(depth), however far they skip.
#[must_use = "iterators are lazy"]
pub struct IterMut<'a, T, S, M: Policy>(pub(super) Flat<slice::IterMut<'a, T>, Unreached<'a, T, S, M>, M::Orientation>);

impl<'a, T, M: Policy> Iter<'a, T, M> {
    #[inline]
    pub(crate) fn new(
        ([front, back], between): ([&'a [T]; 2], Between<'a, T, M>),
        orientation: M::Orientation,
    ) -> Self {
        Self(Flat { ends: [front.iter(), back.iter()], between, orientation })
    }
}

impl<'a, T, S, M: Policy> IterMut<'a, T, S, M> {
    #[inline]
    pub(crate) fn new((front, between): (&'a mut [T], Unreached<'a, T, S, M>), orientation: M::Orientation) -> Self {
        Self(Flat { ends: [front.iter_mut(), Default::default()], between, orientation })
    }
}

macro_rules! flat_iterator {
    ([$($parameters:tt)*] $Iterator:ty => $Item:ty) => {
        impl<$($parameters)*> Iterator for $Iterator {
            type Item = $Item;

            #[inline]
            fn next(&mut self) -> Option<$Item> {
                self.0.next(Side::Front)
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.0.len(), Some(self.0.len()))
            }

            fn nth(&mut self, skipped: usize) -> Option<$Item> {
                self.0.nth(Side::Front, skipped)
            }

            fn count(self) -> usize {
                self.0.len()
            }

            fn last(mut self) -> Option<$Item> {
                self.next_back()
            }

            #[inline]
            fn fold<B, F: FnMut(B, $Item) -> B>(self, start: B, step: F) -> B {
                self.0.fold(Side::Front, start, step)
            }
        }

        impl<$($parameters)*> DoubleEndedIterator for $Iterator {
            #[inline]
            fn next_back(&mut self) -> Option<$Item> {
                self.0.next(Side::Back)
            }

            fn nth_back(&mut self, skipped: usize) -> Option<$Item> {
                self.0.nth(Side::Back, skipped)
            }

            #[inline]
            fn rfold<B, F: FnMut(B, $Item) -> B>(self, start: B, step: F) -> B {
                self.0.fold(Side::Back, start, step)
            }
        }

        impl<$($parameters)*> ExactSizeIterator for $Iterator {}
        impl<$($parameters)*> FusedIterator for $Iterator {}
    };
}
#[cfg(feature = "rayon")]
pub(crate) use flat_iterator;

flat_iterator!(['a, T, M: Policy] Iter<'a, T, M> => &'a T);
flat_iterator!(['a, T: Clone, S: Spine<M>, M: Policy] IterMut<'a, T, S, M> => &'a mut T);

impl<T, M: Policy> Clone for Iter<'_, T, M> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T, M: Policy> Default for Iter<'_, T, M> {
    fn default() -> Self {
        Self::new(Default::default(), Orientation::new(false))
    }
}

impl<T, S, M: Policy> Default for IterMut<'_, T, S, M> {
    fn default() -> Self {
        Self::new(Default::default(), Orientation::new(false))
    }
}

impl<T: fmt::Debug, M: Policy> fmt::Debug for Iter<'_, T, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct Listed<I>(I);

        impl<I: Clone + Iterator<Item: fmt::Debug>> fmt::Debug for Listed<I> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_list().entries(self.0.clone()).finish()
            }
        }

        f.debug_tuple("Iter").field(&Listed(self.clone())).finish()
    }
}

impl<T, S, M: Policy> fmt::Debug for IterMut<'_, T, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("IterMut").finish_non_exhaustive()
    }
}
