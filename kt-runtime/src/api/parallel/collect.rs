//! Building a sequence on several threads.

use rayon::iter::plumbing::{Consumer, Folder, Reducer, UnindexedConsumer};
use rayon::iter::{FromParallelIterator, IntoParallelIterator, ParallelExtend, ParallelIterator};

use crate::api::sequence::Sequence;
use crate::raw::{Catenable, OfCadeque, Policy, Spine};
use crate::spine::DequeSpine;

/// Each thread fills a piece of its own, and each two pieces are joined in O(1).
impl<T: Clone + Send, S: Catenable<M> + OfCadeque, M: Policy> ParallelExtend<T> for Sequence<T, S, M>
where
    Self: Send,
{
    fn par_extend<I: IntoParallelIterator<Item = T>>(&mut self, elements: I) {
        self.append(elements.into_par_iter().drive_unindexed(Piece(Self::new())));
    }
}

/// A `Deque` cannot join pieces, so one thread pushes what the others have made.
impl<T: Clone + Send, C: Spine<M>, M: Policy> ParallelExtend<T> for Sequence<T, DequeSpine<M, C>, M> {
    fn par_extend<I: IntoParallelIterator<Item = T>>(&mut self, elements: I) {
        elements.into_par_iter().collect_vec_list().into_iter().for_each(|piece| self.extend(piece));
    }
}

impl<'a, T: Clone + Send + Sync, S: Catenable<M> + OfCadeque, M: Policy> ParallelExtend<&'a T> for Sequence<T, S, M>
where
    Self: Send,
{
    fn par_extend<I: IntoParallelIterator<Item = &'a T>>(&mut self, elements: I) {
        self.par_extend(elements.into_par_iter().cloned());
    }
}

impl<'a, T: Clone + Send + Sync, C: Spine<M>, M: Policy> ParallelExtend<&'a T> for Sequence<T, DequeSpine<M, C>, M> {
    fn par_extend<I: IntoParallelIterator<Item = &'a T>>(&mut self, elements: I) {
        self.par_extend(elements.into_par_iter().cloned());
    }
}

impl<T: Send, S: Spine<M>, M: Policy> FromParallelIterator<T> for Sequence<T, S, M>
where
    Self: ParallelExtend<T>,
{
    fn from_par_iter<I: IntoParallelIterator<Item = T>>(elements: I) -> Self {
        let mut sequence: Self = Self::new();
        sequence.par_extend(elements);
        sequence
    }
}

/// What one thread has collected.
struct Piece<T, S, M: Policy>(Sequence<T, S, M>);

struct Join;

impl<T: Clone, S: Catenable<M>, M: Policy> Consumer<T> for Piece<T, S, M>
where
    Sequence<T, S, M>: Send,
{
    type Folder = Self;
    type Reducer = Join;
    type Result = Sequence<T, S, M>;

    fn split_at(self, _: usize) -> (Self, Self, Join) {
        (self.split_off_left(), self, Join)
    }

    fn into_folder(self) -> Self {
        self
    }

    fn full(&self) -> bool {
        false
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> UnindexedConsumer<T> for Piece<T, S, M>
where
    Sequence<T, S, M>: Send,
{
    fn split_off_left(&self) -> Self {
        Self(Sequence::new())
    }

    fn to_reducer(&self) -> Join {
        Join
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Folder<T> for Piece<T, S, M> {
    type Result = Sequence<T, S, M>;

    fn consume(mut self, element: T) -> Self {
        self.0.push_back(element);
        self
    }

    fn consume_iter<I: IntoIterator<Item = T>>(mut self, elements: I) -> Self {
        self.0.extend(elements);
        self
    }

    fn complete(self) -> Sequence<T, S, M> {
        self.0
    }

    fn full(&self) -> bool {
        false
    }
}

impl<T: Clone, S: Catenable<M>, M: Policy> Reducer<Sequence<T, S, M>> for Join {
    fn reduce(self, front: Sequence<T, S, M>, back: Sequence<T, S, M>) -> Sequence<T, S, M> {
        front + back
    }
}
