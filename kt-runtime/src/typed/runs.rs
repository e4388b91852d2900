//! A value's chunks as slices, for reading and for writing.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr;

use super::value::{Typed, elements};
use super::writer::Writer;
use crate::chunks::{Run, View};
use crate::handle::Long;
use crate::memory::{Fallible, Shareable};
use crate::nodes::{Trail, Walk};
use crate::parts::Ptr;
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Layered;
use crate::untyped::Contents;

/// The chunks of a spine. Invariant: they hold `T`.
pub struct Runs<'a, T, M: Policy, R>(Walk<'a, M, R>, PhantomData<&'a T>);

/// Hands out the chunks of a spine for writing, all at the same time.
///
/// Invariant: the chunks hold `T`, and none that `left` touches has been lent.
pub struct Lender<'a, T, S, M: Policy> {
    top: Option<&'a mut Ptr<Layered<S, M>, M>>,
    left: Range<usize>,
    elements: PhantomData<&'a mut T>,
}

/// The elements that lie in the two ends, and those in the spine.
type Borrowed<'a, T, M, R> = ([&'a [T]; 2], Runs<'a, T, M, R>);
type Lent<'a, T, S, M> = ([&'a mut [T]; 2], Lender<'a, T, S, M>);

impl<T, S, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn runs<R: Trail>(&self) -> Borrowed<'_, T, M, R> {
        let all: Contents<'_, M> = self.handle.contents();
        ([elements(all.ends[0]), elements(all.ends[1])], Runs(Walk::new(all.spine, 0..all.in_spine()), PhantomData))
    }

    #[inline]
    pub fn runs_of<R: Trail>(&self, range: Range<usize>) -> Borrowed<'_, T, M, R> {
        let all: Contents<'_, M> = self.handle.contents();
        let [in_front, in_spine, in_back]: [Range<usize>; 3] = all.divide(range);
        let ends: [&[T]; 2] = [elements(all.ends[0].slice(in_front)), elements(all.ends[1].slice(in_back))];
        (ends, Runs(Walk::new(all.spine, in_spine), PhantomData))
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn lend(&mut self, range: Range<usize>) -> Fallible<Lent<'_, T, S, M>> {
        if range.is_empty() {
            return Ok(Default::default());
        } else if !self.handle.is_short() {
            return self.lend_long(range);
        }
        let all: Option<&mut [T]> = self.handle.open(0, Self::ELEMENT)?.map(|(chunk, _)| Writer::elements(chunk));
        Ok(([&mut all.unwrap_or_default()[range], &mut []], Lender::default()))
    }

    fn lend_long(&mut self, range: Range<usize>) -> Fallible<Lent<'_, T, S, M>> {
        let [in_front, left, in_back]: [Range<usize>; 3] = self.handle.contents().divide(range);
        let Long { ends: [front, back], spine, .. } = self.handle.make_long(Side::Front)?;
        let ends: [&mut [T]; 2] = [Self::lend_end(front, in_front)?, Self::lend_end(back, in_back)?];
        Ok((ends, Lender { top: spine.0.as_mut(), left, elements: PhantomData }))
    }

    #[inline]
    fn lend_end(end: &mut View<M>, range: Range<usize>) -> Fallible<&mut [T]> {
        let Some(chunk) = (if range.is_empty() { None } else { end.make_whole(Self::ELEMENT)? }) else {
            return Ok(&mut []);
        };
        Ok(&mut Writer::elements(chunk.unshare(Self::ELEMENT)?)[range])
    }

    /// Moves the elements into a `Vec` a chunk at a time, as stored, if they need no drop and nothing is shared.
    #[cfg(feature = "alloc")]
    pub fn into_plain_vec(mut self) -> Result<alloc::vec::Vec<T>, Self> {
        if core::mem::needs_drop::<T>() || !self.shares_nothing() {
            return Err(self);
        }
        let mut all: alloc::vec::Vec<T> = alloc::vec::Vec::with_capacity(self.handle.len());
        let ([front, back], mut spine): Borrowed<'_, T, M, M::Trail> = self.runs();
        for run in [front].into_iter().chain(core::iter::from_fn(|| spine.next(Side::Front))).chain([back]) {
            all.reserve(run.len());
            // SAFETY: there is room. Each element is met once, and `self` is then freed without a look at them.
            unsafe {
                all.as_mut_ptr().add(all.len()).copy_from_nonoverlapping(run.as_ptr(), run.len());
                all.set_len(all.len() + run.len());
            }
        }
        Ok(all)
    }
}

impl<'a, T, M: Policy, R: Trail> Runs<'a, T, M, R> {
    #[inline]
    pub fn len(&self) -> usize {
        self.0.left.len()
    }

    #[inline]
    pub fn skip(&mut self, side: Side, count: usize) {
        side.shorten(&mut self.0.left, count);
    }

    /// What is left of the next chunk at `side`.
    #[inline]
    pub fn next(&mut self, side: Side) -> Option<&'a [T]> {
        self.0.next(side).map(elements)
    }

    /// The whole chunk that holds `position`, whether it was visited or not, and where in it that is.
    #[inline]
    pub fn seek(&mut self, position: usize) -> Option<(&'a [T], usize)> {
        let (run, index): (Run<'a, M>, usize) = self.0.seek(position)?;
        Some((elements(run), index))
    }

    /// As [`Walk::meet`].
    #[inline]
    pub fn meet([ours, theirs]: [&mut Self; 2], positions: [usize; 2]) -> Option<(usize, usize)> {
        Walk::meet([&mut ours.0, &mut theirs.0], positions)
    }
}

impl<T, M: Policy, R: Trail> Default for Runs<'_, T, M, R> {
    fn default() -> Self {
        Self(Walk::new(None, 0..0), PhantomData)
    }
}

impl<T, S, M: Policy> Default for Lender<'_, T, S, M> {
    #[inline]
    fn default() -> Self {
        Self { top: None, left: 0..0, elements: PhantomData }
    }
}

impl<T, M: Policy, R: Trail> Clone for Runs<'_, T, M, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T, S, M: Policy> Lender<'_, T, S, M> {
    pub fn len(&self) -> usize {
        self.left.len()
    }

    pub fn skip(&mut self, side: Side, count: usize) {
        side.shorten(&mut self.left, count);
    }
}

impl<'a, T: Clone, S, M: Policy> Lender<'a, T, S, M> {
    /// What is left of the next chunk at `side`, unshared.
    pub fn next(&mut self, side: Side) -> Fallible<Option<&'a mut [T]>> {
        let (Some(index), Some(top)) = (side.next(&mut self.left.clone()), &mut self.top) else {
            return Ok(None);
        };
        let Some((chunk, offset)) = top.open(index, 0)? else { return Ok(None) };
        let elements: &mut [T] = Writer::elements(chunk.unshare(Typed::<T, S, M>::ELEMENT)?);
        debug_assert!(offset < elements.len(), "the weights above a chunk are wrong");
        let wanted: Range<usize> = side.cut_run(&mut self.left, offset, elements.len());
        // SAFETY: the path to this chunk is unshared and its weights are true, so the chunk stands at these positions
        // only, and they have just left the range. Later calls therefore neither copy nor borrow its elements; at most
        // they read its header. The spine is borrowed for `'a`, so nothing else can move or free it.
        Ok(Some(unsafe { &mut *ptr::from_mut(&mut elements[wanted]) }))
    }
}

// SAFETY: it gives shared access to elements and weights. Beside them, only atomic counts and ledgers change.
unsafe impl<T: Sync, M: Policy<Count: Shareable>, R> Send for Runs<'_, T, M, R> {}
// SAFETY: as for `Send`.
unsafe impl<T: Sync, M: Policy<Count: Shareable>, R> Sync for Runs<'_, T, M, R> {}
// SAFETY: it can do no more than a `&mut Typed<T, S, M>`.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Send for Lender<'_, T, S, M> {}
// SAFETY: a shared reference only tells its length.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Sync for Lender<'_, T, S, M> {}
