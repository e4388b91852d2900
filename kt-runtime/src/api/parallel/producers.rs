//! Dividing a borrowed or an owned sequence among threads.

use core::ops::Range;

use rayon::iter::plumbing::Producer;

use crate::api::iter::Iter;
use crate::api::sequence::{IntoIter, Sequence};
use crate::raw::{Policy, Spine};

pub struct Window<'a, T, S, M: Policy>(pub &'a Sequence<T, S, M>, pub Range<usize>);

impl<'a, T, S: Spine<M>, M: Policy> Producer for Window<'a, T, S, M>
where
    Sequence<T, S, M>: Sync,
{
    type Item = &'a T;
    type IntoIter = Iter<'a, T, M>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.range(self.1)
    }

    fn split_at(self, index: usize) -> (Self, Self) {
        let Self(all, Range { start, end }) = self;
        (Self(all, start..start + index), Self(all, start + index..end))
    }
}

pub struct Owned<T, S, M: Policy>(pub Sequence<T, S, M>);

impl<T: Clone, S: Spine<M>, M: Policy> Producer for Owned<T, S, M>
where
    Sequence<T, S, M>: Send,
{
    type Item = T;
    type IntoIter = IntoIter<T, S, M>;

    fn into_iter(self) -> Self::IntoIter {
        IntoIterator::into_iter(self.0)
    }

    fn split_at(mut self, index: usize) -> (Self, Self) {
        let rest: Self = Self(self.0.split_off(index));
        (self, rest)
    }
}
