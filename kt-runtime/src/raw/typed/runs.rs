//! A value's chunks as slices.

use core::marker::PhantomData;
use core::ops::Range;
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::value::Typed;
use crate::raw::nodes::{Owner, Trail, Walk};
use crate::raw::policy::{Policy, Shareable};
use crate::raw::side::Side;

/// The chunks of a spine. Invariant: they hold `T`.
pub struct Runs<'a, T, M: Policy, R>(Walk<'a, M, R>, PhantomData<&'a T>);

/// The elements that lie in the two ends, and those in the spine.
type Borrowed<'a, T, M, R> = ([&'a [T]; 2], Runs<'a, T, M, R>);

impl<T, S, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn runs<R: Trail>(&self) -> Borrowed<'_, T, M, R> {
        self.runs_within(|len| 0..len)
    }

    #[inline]
    pub fn runs_of<R: Trail>(&self, range: Range<usize>) -> Borrowed<'_, T, M, R> {
        let mut passed: usize = 0;
        self.runs_within(|len| {
            let start: usize = passed;
            passed += len;
            range.start.saturating_sub(start).min(len)..range.end.saturating_sub(start).min(len)
        })
    }

    /// `wanted` is given the lengths of the front end, the spine and the back end in turn, and picks a range of each.
    #[inline(always)]
    fn runs_within<R: Trail>(&self, mut wanted: impl FnMut(usize) -> Range<usize>) -> Borrowed<'_, T, M, R> {
        // SAFETY: the runs are ours, and a walk makes no owner.
        unsafe {
            let ([front, back], spine) = self.contents();
            let top: Option<&Owner<M>> = spine.and_then(|spine| spine.unbranded()).map(|top| top.owner());
            let front: &[T] = Self::elements(front.slice(wanted(front.len())));
            let between: Walk<'_, M, R> = Walk::new(top, wanted(top.map_or(0, Owner::weight)));
            ([front, Self::elements(back.slice(wanted(back.len())))], Runs(between, PhantomData))
        }
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// Moves the elements into a `Vec` a chunk at a time, as stored, if they need no drop and nothing is shared.
    #[cfg(feature = "alloc")]
    pub fn into_plain_vec(mut self) -> Result<alloc::vec::Vec<T>, Self> {
        if core::mem::needs_drop::<T>() || !self.shares_nothing() {
            return Err(self);
        }
        let mut all: alloc::vec::Vec<T> = alloc::vec::Vec::with_capacity(self.len());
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
        // SAFETY: that is the invariant.
        self.0.next(side).map(|run| unsafe { Typed::<T, (), M>::elements(run) })
    }

    /// The whole chunk that holds `position`, whether it was visited or not, and where in it that is.
    #[inline]
    pub fn seek(&mut self, position: usize) -> Option<(&'a [T], usize)> {
        // SAFETY: that is the invariant.
        self.0.seek(position).map(|(run, index)| (unsafe { Typed::<T, (), M>::elements(run) }, index))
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

impl<T, M: Policy, R: Trail> Clone for Runs<'_, T, M, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

// SAFETY: it gives shared access to elements and weights. Beside them, only atomic counts, ledgers and turns change, and
// spare slots, which it does not reach.
unsafe impl<T: Sync, M: Shareable, R> Send for Runs<'_, T, M, R> {}
// SAFETY: as for `Send`.
unsafe impl<T: Sync, M: Shareable, R> Sync for Runs<'_, T, M, R> {}

// It only reads elements, as a `&[T]` does.
impl<T: RefUnwindSafe, M: Policy, R> UnwindSafe for Runs<'_, T, M, R> {}
impl<T: RefUnwindSafe, M: Policy, R> RefUnwindSafe for Runs<'_, T, M, R> {}
