//! The three parallel iterators.

use core::fmt;
use core::ops::RangeBounds;

use rayon::iter::plumbing::{Consumer, ProducerCallback, UnindexedConsumer, bridge};
use rayon::iter::{IndexedParallelIterator, IntoParallelIterator, ParallelDrainRange, ParallelIterator};

use super::lent::Lent;
use super::producers::{Owned, Window};
use crate::api::sequence::Sequence;
use crate::error::or_panic;
use crate::raw::{Catenable, Local, Orientation, Policy, Reversible, Shareable, Spine};

/// Shared references to the elements, in parallel. Made by rayon's `par_iter`. Dividing it takes O(1) and copies nothing.
///
/// # Examples
/// ```
/// use kt_cadeque::SyncCadeque;
/// use rayon::prelude::*;
///
/// let squares: SyncCadeque<u64> = (1..=1000u64).into_par_iter().map(|number| number * number).collect();
/// assert_eq!(squares.par_iter().sum::<u64>(), 333_833_500);
/// ```
#[must_use = "iterators are lazy"]
pub struct ParIter<'a, T, S, M: Policy>(&'a Sequence<T, S, M>);

/// Mutable references to the elements, in parallel. Made by [`Sequence::par_iter_mut`].
#[must_use = "iterators are lazy"]
pub struct ParIterMut<'a, T>(Lent<'a, T>);

/// The elements by value, in parallel. Made by rayon's `into_par_iter`. Dividing it takes O(depth).
#[must_use = "iterators are lazy"]
pub struct IntoParIter<T, S, M: Policy>(Sequence<T, S, M>);

macro_rules! indexed_parallel_iterator {
    ([$($parameters:tt)*] $Iterator:ty => $Item:ty, [$($bounds:tt)*], |$this:ident| $len:expr, $producer:expr) => {
        impl<$($parameters)*> ParallelIterator for $Iterator where $($bounds)* {
            type Item = $Item;

            fn drive_unindexed<C: UnindexedConsumer<$Item>>(self, consumer: C) -> C::Result {
                bridge(self, consumer)
            }

            fn opt_len(&self) -> Option<usize> {
                Some(self.len())
            }
        }

        impl<$($parameters)*> IndexedParallelIterator for $Iterator where $($bounds)* {
            fn len(&self) -> usize {
                let $this: &Self = self;
                $len
            }

            fn drive<C: Consumer<$Item>>(self, consumer: C) -> C::Result {
                bridge(self, consumer)
            }

            fn with_producer<C: ProducerCallback<$Item>>(self, callback: C) -> C::Output {
                let $this: Self = self;
                callback.callback($producer)
            }
        }
    };
}

indexed_parallel_iterator!(
    ['a, T: Sync, S: Spine<M>, M: Policy] ParIter<'a, T, S, M> => &'a T, [Sequence<T, S, M>: Sync],
    |this| this.0.len(), Window(this.0, 0..this.0.len())
);
indexed_parallel_iterator!(
    ['a, T] ParIterMut<'a, T> => &'a mut T, [T: Send],
    |this| this.0.0.len(), this.0
);
indexed_parallel_iterator!(
    [T: Clone + Send, S: Spine<M>, M: Policy] IntoParIter<T, S, M> => T, [Sequence<T, S, M>: Send],
    |this| this.0.len(), Owned(this.0)
);

impl<'a, T: Sync, S: Spine<M>, M: Policy> IntoParallelIterator for &'a Sequence<T, S, M>
where
    Sequence<T, S, M>: Sync,
{
    type Item = &'a T;
    type Iter = ParIter<'a, T, S, M>;

    fn into_par_iter(self) -> Self::Iter {
        ParIter(self)
    }
}

impl<'a, T: Clone + Send, S: Spine<M>, M: Policy> IntoParallelIterator for &'a mut Sequence<T, S, M> {
    type Item = &'a mut T;
    type Iter = ParIterMut<'a, T>;

    fn into_par_iter(self) -> Self::Iter {
        let orientation: Reversible = Orientation::new(self.orientation().is_flipped());
        ParIterMut(Lent(or_panic(self.stored.unshare_for_threads()), orientation))
    }
}

impl<T: Clone + Send, S: Spine<M>, M: Policy> IntoParallelIterator for Sequence<T, S, M>
where
    Self: Send,
{
    type Item = T;
    type Iter = IntoParIter<T, S, M>;

    fn into_par_iter(self) -> Self::Iter {
        IntoParIter(self)
    }
}

// This can never be called. It is here for its error: of rayon's `par_iter`, rustc would say only that bounds are not
// satisfied. With `&mut self` it is tried last, so it hides no method that works.
impl<T: Sync, S, M: Policy<Count = Local>> Sequence<T, S, M> {
    #[doc(hidden)]
    pub fn par_iter(&mut self) -> rayon::iter::Empty<&T>
    where
        M: Shareable,
    {
        rayon::iter::empty()
    }
}

/// For a type that threads can share. Others have rayon's own `par_iter_mut`, which first copies all that is shared.
impl<T: Clone + Send + Sync, S: Spine<M>, M: Shareable> Sequence<T, S, M> {
    /// Iterates for writing, on several threads. Each chunk costs O(depth) when it is reached, and a copy if it is shared.
    ///
    /// # Examples
    /// ```
    /// use rayon::prelude::*;
    ///
    /// let mut q = kt_cadeque::sync_cadeque![1, 2];
    /// q.par_iter_mut().for_each(|number| *number *= 10);
    /// assert_eq!(q, [10, 20]);
    /// ```
    pub fn par_iter_mut(&mut self) -> ParIterMut<'_, T> {
        let orientation: Reversible = Orientation::new(self.orientation().is_flipped());
        ParIterMut(Lent(or_panic(self.stored.lend_to_threads()), orientation))
    }
}

impl<T: Clone + Send, S: Catenable<M>, M: Policy> ParallelDrainRange for &mut Sequence<T, S, M>
where
    Sequence<T, S, M>: Send,
{
    type Item = T;
    type Iter = IntoParIter<T, S, M>;

    fn par_drain<R: RangeBounds<usize>>(self, range: R) -> Self::Iter {
        IntoParIter(self.take_out(self.checked_range(range)))
    }
}

impl<T, S, M: Policy> Clone for ParIter<'_, T, S, M> {
    fn clone(&self) -> Self {
        Self(self.0)
    }
}

impl<T, S, M: Policy> Clone for IntoParIter<T, S, M> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: fmt::Debug, S: Spine<M>, M: Policy> fmt::Debug for ParIter<'_, T, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ParIter").field(self.0).finish()
    }
}

impl<T> fmt::Debug for ParIterMut<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ParIterMut").finish_non_exhaustive()
    }
}

impl<T: fmt::Debug, S: Spine<M>, M: Policy> fmt::Debug for IntoParIter<T, S, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoParIter").field(&self.0).finish()
    }
}
