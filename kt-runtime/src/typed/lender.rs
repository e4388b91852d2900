//! Hands out a value's chunks for writing, all at the same time. A shared chunk is copied only when it is lent.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr;

use super::value::Typed;
use super::writer::Writer;
use crate::chunks::Unique;
use crate::error::Error;
use crate::memory::{Fallible, Source};
use crate::policy::Policy;
use crate::side::Side;

/// All the elements of a chunk, and a position among them.
pub type Opened<T> = Option<(*mut [T], usize)>;

/// A way to a value that is borrowed for writing. Only this folder can make a [`Lender`] of one.
pub trait Opener<T> {
    /// The chunk that holds `position`, unshared, as is the path to it.
    fn open(&mut self, position: usize) -> Result<Opened<T>, Error>;
}

/// Invariant: `opener` leads to a value that is borrowed for `'a`. No position of `left` has been lent, or is left to
/// another lender.
pub struct Lender<'a, T, O> {
    pub(super) opener: O,
    pub(super) left: Range<usize>,
    pub(super) elements: PhantomData<&'a mut T>,
}

/// The opener of one thread.
pub enum Direct<'a, T, S, M: Policy> {
    Of(&'a mut Typed<T, S, M>),
    NothingToLend,
}

pub type DirectLender<'a, T, S, M> = Lender<'a, T, Direct<'a, T, S, M>>;

impl<T: Clone, S, M: Policy> Opener<T> for Direct<'_, T, S, M> {
    #[inline]
    fn open(&mut self, position: usize) -> Result<Opened<T>, Error> {
        let Self::Of(value) = self else { return Ok(None) };
        value.open(position).or(Err(M::Source::REFUSAL))
    }
}

impl<T: Clone, S, M: Policy> Typed<T, S, M> {
    /// As [`Opener::open`]. It is a pointer, since some of the elements may be lent already.
    #[inline]
    pub(super) fn open(&mut self, position: usize) -> Fallible<Opened<T>> {
        Ok(self.handle.open(position, Self::ELEMENT)?.map(|(chunk, index)| (Writer::place_of_elements(&chunk), index)))
    }

    /// The elements of `range`: at once if they lie in an end that is the value's own, and otherwise through a lender.
    #[inline]
    pub fn lend(&mut self, range: Range<usize>) -> (&mut [T], DirectLender<'_, T, S, M>) {
        if self.own_slice(range.clone()).is_none() {
            return (&mut [], Lender { opener: Direct::Of(self), left: range, elements: PhantomData });
        }
        (self.own_slice(range).unwrap_or_default(), Lender::default())
    }

    #[inline]
    fn own_slice(&mut self, range: Range<usize>) -> Option<&mut [T]> {
        let (chunk, start): (Unique<'_, M>, usize) = match self.handle.is_short() {
            true => (self.handle.chunk_mut()?.unique_if_plain(Self::ELEMENT)?, range.start),
            false => self.handle.open_end(range.start, Self::ELEMENT)?,
        };
        Writer::elements(chunk).get_mut(start..)?.get_mut(..range.len())
    }
}

impl<'a, T, O> Lender<'a, T, O> {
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
        let found = side.next(&mut self.left.clone()).and_then(|position| value.handle.find(position));
        found.map(|(run, index)| side.cut_run(&mut self.left, index, run.len())).is_some()
    }
}

impl<T, S, M: Policy> Default for DirectLender<'_, T, S, M> {
    #[inline]
    fn default() -> Self {
        Self { opener: Direct::NothingToLend, left: 0..0, elements: PhantomData }
    }
}
