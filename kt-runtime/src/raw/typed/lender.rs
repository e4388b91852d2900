//! Hands out a value's chunks for writing, all at the same time. A shared chunk is copied only when it is lent.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr;

use super::value::Typed;
use crate::error::Error;
use crate::raw::handle::Opened;
use crate::raw::memory::{Fallible, Source};
use crate::raw::policy::Policy;
use crate::raw::side::Side;

/// All the elements of a chunk, and a position among them.
pub type Lendable<T> = Option<(*mut [T], usize)>;

#[inline]
fn lendable<T>(Opened { first, len, index }: Opened) -> (*mut [T], usize) {
    (ptr::slice_from_raw_parts_mut(first.cast(), len), index)
}

/// A way to a value that is borrowed for writing.
///
/// # Safety
/// `open` gives what `Handle::open` does, always of the same value of `T`s.
pub unsafe trait Opener<T> {
    /// The chunk that holds `position`, unshared, as is the path to it.
    fn open(&mut self, position: usize) -> Result<Lendable<T>, Error>;
}

/// Invariant: `opener` leads to a value that is borrowed for `'a`. No position of `left` has been lent, or is left to
/// another lender.
pub struct Lender<'a, T, O> {
    opener: O,
    left: Range<usize>,
    elements: PhantomData<&'a mut T>,
}

/// The opener of one thread.
pub enum Direct<'a, T, S, M: Policy> {
    Of(&'a mut Typed<T, S, M>),
    NothingToLend,
}

pub type DirectLender<'a, T, S, M> = Lender<'a, T, Direct<'a, T, S, M>>;

// SAFETY: it opens its one value.
unsafe impl<T: Clone, S, M: Policy> Opener<T> for Direct<'_, T, S, M> {
    #[inline]
    fn open(&mut self, position: usize) -> Result<Lendable<T>, Error> {
        let Self::Of(value) = self else { return Ok(None) };
        value.open(position).or(Err(M::Source::REFUSAL))
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// As [`Opener::open`]. It is a pointer, since some of the elements may be lent already.
    #[inline]
    pub(super) fn open(&mut self, position: usize) -> Fallible<Lendable<T>> {
        self.edit(|handle, brand| Ok(handle.open(position, brand.element())?.map(lendable)))
    }

    /// The element at `position`, unshared.
    #[inline]
    pub fn get_mut(&mut self, position: usize) -> Fallible<Option<&mut T>> {
        // SAFETY: the chunk holds `T`, and only this value reaches it.
        Ok(self.open(position)?.and_then(|(all, index)| unsafe { &mut *all }.get_mut(index)))
    }

    /// The elements of `range`: at once if they lie in an end that is the value's own, and otherwise through a lender.
    #[inline]
    pub fn lend(&mut self, range: Range<usize>) -> (&mut [T], DirectLender<'_, T, S, M>) {
        let end: Lendable<T> = self.edit(|handle, brand| handle.open_end(range.start, brand.element()).map(lendable));
        // SAFETY: the chunk holds `T`, and only this value reaches it. If it is not returned, it is not used again.
        match end.and_then(|(all, start)| unsafe { &mut *all }.get_mut(start..)?.get_mut(..range.len())) {
            Some(elements) => (elements, Lender::default()),
            None => (&mut [], Lender { opener: Direct::Of(self), left: range, elements: PhantomData }),
        }
    }
}

impl<'a, T, O> Lender<'a, T, O> {
    /// # Safety
    /// The arguments are as the invariant says.
    #[cfg(feature = "rayon")]
    pub(super) unsafe fn new(opener: O, left: Range<usize>) -> Self {
        Self { opener, left, elements: PhantomData }
    }

    /// Its opener, and the positions that are left.
    #[cfg(feature = "rayon")]
    pub(super) fn parts(&self) -> (&O, Range<usize>) {
        (&self.opener, self.left.clone())
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.left.len()
    }

    #[inline]
    pub fn skip(&mut self, side: Side, count: usize) {
        side.shorten(&mut self.left, count);
    }

    /// What is left of the next chunk at `side`, unshared.
    pub fn next(&mut self, side: Side) -> Result<Option<&'a mut [T]>, Error>
    where
        O: Opener<T>,
    {
        let Some(position) = side.next(&mut self.left.clone()) else { return Ok(None) };
        let Some((all, index)) = self.opener.open(position)? else { return Ok(None) };
        assert!(index < all.len(), "the weights above a chunk are wrong");
        let wanted: Range<usize> = side.cut_run(&mut self.left, index, all.len());
        // SAFETY: the path to this chunk is unshared and its weights are true, so these elements stand at these
        // positions only, which have just left the range. Opening a chunk again neither moves nor borrows its
        // elements. The value is borrowed for `'a`, so nothing else can move or free them.
        Ok(Some(unsafe { &mut *ptr::slice_from_raw_parts_mut(all.cast::<T>().add(wanted.start), wanted.len()) }))
    }
}

impl<T, S, M: Policy> DirectLender<'_, T, S, M> {
    /// Passes over what [`next`](Self::next) would lend, and copies nothing. Returns whether anything was left.
    pub fn skip_chunk(&mut self, side: Side) -> bool {
        let Direct::Of(value) = &self.opener else { return false };
        let Some(position) = side.next(&mut self.left.clone()) else { return false };
        // Not `Typed::find`, whose slice could cover elements that are lent.
        let found = value.read(|handle, _| handle.find(position).map(|(run, index)| (run.len(), index)));
        let Some((len, index)) = found.filter(|(len, index)| index < len) else { return false };
        side.cut_run(&mut self.left, index, len);
        true
    }
}

impl<T, S, M: Policy> Default for DirectLender<'_, T, S, M> {
    #[inline]
    fn default() -> Self {
        Self { opener: Direct::NothingToLend, left: 0..0, elements: PhantomData }
    }
}
