//! The chunks of a spine as slices, for reading and for writing.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr;

use super::chunk::Chunk;
use super::{Typed, elements};
use crate::memory::{Fallible, Ptr, Run, Shareable, View};
use crate::policy::Policy;
use crate::side::Side;
use crate::spine::Layered;
use crate::untyped::{Untyped, Walk};

/// Invariant: the walk is over blocks of `T`.
pub struct Runs<'a, T, M: Policy, const TRAIL: usize>(Walk<'a, M, TRAIL>, PhantomData<&'a T>);

/// Hands out the chunks of a spine for writing, all at the same time.
///
/// Invariant: the blocks hold `T`, and none that `left` touches has been lent.
pub struct Lender<'a, T, S, M: Policy> {
    root: Option<&'a mut Ptr<Layered<S, M>, M>>,
    left: Range<usize>,
    elements: PhantomData<&'a mut T>,
}

/// The elements of a range that lie in the front chunk, in the middle and in the back chunk.
type Lent<'a, T, S, M> = (&'a mut [T], Lender<'a, T, S, M>, &'a mut [T]);

impl<T, S, M: Policy> Typed<T, S, M> {
    /// Over `range` of the middle.
    #[inline]
    pub fn runs<const TRAIL: usize>(&self, range: Range<usize>) -> Runs<'_, T, M, TRAIL> {
        Runs(Walk::new(self.untyped.middle.root(), range), PhantomData)
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    #[inline]
    pub fn lend(&mut self, range: Range<usize>) -> Fallible<Lent<'_, T, S, M>> {
        let [in_front, left, in_back]: [Range<usize>; 3] = self.untyped.divide(range);
        let Untyped { ends: [front, back], middle, .. } = &mut self.untyped;
        let lender: Lender<'_, T, S, M> = Lender { root: middle.0.as_mut(), left, elements: PhantomData };
        Ok((Self::lend_end(front, in_front)?, lender, Self::lend_end(back, in_back)?))
    }

    #[inline]
    fn lend_end(end: &mut View<M>, range: Range<usize>) -> Fallible<&mut [T]> {
        let Some(block) = (if range.is_empty() { None } else { end.make_whole(Self::ELEMENT)? }) else {
            return Ok(&mut []);
        };
        Ok(&mut Chunk::elements(block.unshare(Self::ELEMENT)?)[range])
    }

    /// Moves the elements into a `Vec` a chunk at a time, if they need no drop and nothing is shared.
    #[cfg(feature = "alloc")]
    pub fn into_plain_vec(mut self) -> Result<alloc::vec::Vec<T>, Self> {
        if core::mem::needs_drop::<T>() || !self.shares_nothing() {
            return Err(self);
        }
        let mut all: alloc::vec::Vec<T> = alloc::vec::Vec::with_capacity(self.len());
        let mut middle: Runs<'_, T, M, 16> = self.runs(0..self.untyped.middle.weight());
        let middle = core::iter::from_fn(|| middle.next(Side::Front));
        for run in [self.end(Side::Front)].into_iter().chain(middle).chain([self.end(Side::Back)]) {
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

impl<'a, T, M: Policy, const TRAIL: usize> Runs<'a, T, M, TRAIL> {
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
        self.0.next(side).map(Self::elements)
    }

    /// The whole chunk that holds `position`, whether it was visited or not, and where in it that is.
    #[inline]
    pub fn seek(&mut self, position: usize) -> Option<(&'a [T], usize)> {
        let (run, index): (Run<'a, M>, usize) = self.0.seek(position)?;
        Some((Self::elements(run), index))
    }

    /// As [`Walk::meet`].
    #[inline]
    pub fn meet([ours, theirs]: [&mut Self; 2], positions: [usize; 2]) -> Option<(usize, usize)> {
        Walk::meet([&mut ours.0, &mut theirs.0], positions)
    }

    /// Only for a run of the walk.
    #[inline]
    fn elements(run: Run<'a, M>) -> &'a [T] {
        // SAFETY: the walk is over blocks of `T`.
        unsafe { elements(run) }
    }
}

impl<T, M: Policy, const TRAIL: usize> Default for Runs<'_, T, M, TRAIL> {
    fn default() -> Self {
        Self(Walk::new(None, 0..0), PhantomData)
    }
}

impl<T, S, M: Policy> Default for Lender<'_, T, S, M> {
    fn default() -> Self {
        Self { root: None, left: 0..0, elements: PhantomData }
    }
}

impl<T, M: Policy, const TRAIL: usize> Clone for Runs<'_, T, M, TRAIL> {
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
        let (Some(index), Some(root)) = (side.next(&mut self.left.clone()), &mut self.root) else {
            return Ok(None);
        };
        let Some((block, offset)) = root.open_block(index)? else { return Ok(None) };
        let elements: &mut [T] = Chunk::elements(block.unshare(Typed::<T, S, M>::ELEMENT)?);
        let wanted: Range<usize> = side.cut_run(&mut self.left, offset, elements.len());
        // SAFETY: the path to this block is unshared and its weights are true, so the block stands at these positions
        // only, and they have just left the range. Later calls therefore neither copy nor borrow its elements; at most
        // they read its header. The spine is borrowed for `'a`, so nothing else can move or free it.
        Ok(Some(unsafe { &mut *ptr::from_mut(&mut elements[wanted]) }))
    }
}

// SAFETY: it gives shared access to elements and weights. Beside them, only atomic counts and ledgers change.
unsafe impl<T: Sync, M: Policy<Count: Shareable>, const TRAIL: usize> Send for Runs<'_, T, M, TRAIL> {}
// SAFETY: as for `Send`.
unsafe impl<T: Sync, M: Policy<Count: Shareable>, const TRAIL: usize> Sync for Runs<'_, T, M, TRAIL> {}
// SAFETY: it can do no more than a `&mut Typed<T, S, M>`.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Send for Lender<'_, T, S, M> {}
// SAFETY: a shared reference only tells its length.
unsafe impl<T: Send + Sync, S, M: Policy<Count: Shareable>> Sync for Lender<'_, T, S, M> {}
