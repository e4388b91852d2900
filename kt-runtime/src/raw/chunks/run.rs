//! Borrowed elements of one chunk: a slice, without the element type.

use core::marker::PhantomData;
use core::ops::Range;
use core::ptr::{self, NonNull};

use super::element::{Branded, ElementType};
use super::head::Head;
use crate::raw::fault::ensure;
use crate::raw::memory::{Header, Role, Storage};
use crate::raw::side::Side;

/// Invariant: `len` slots of `chunk`, from `first`, hold elements of this brand that are live and unwritten for `'a`.
pub struct Run<'a, 't, M: Storage> {
    chunk: *const Head<M>,
    first: usize,
    len: usize,
    lifetime: PhantomData<(&'a (), Branded<'t>)>,
}

impl<'a, M: Storage> Run<'a, '_, M> {
    /// The offset of the slots, added to null, is aligned and not null.
    pub(crate) const EMPTY: Self = Self { chunk: ptr::null(), first: 0, len: 0, lifetime: PhantomData };

    /// The elements of a chunk, without the `hidden` ones at its front and at its back.
    ///
    /// # Safety
    /// `chunk` starts a chunk of this brand with as many elements. The others are live and unwritten for `'a`.
    #[inline]
    pub(in crate::raw) unsafe fn new(chunk: NonNull<Header<M>>, hidden: [usize; 2]) -> Self {
        let chunk: *const Head<M> = chunk.as_ptr().cast();
        // SAFETY: the caller vouches for it.
        let head: &Head<M> = unsafe { &*chunk };
        debug_assert!(head.header.has_role(Role::Chunk) && hidden[0] + hidden[1] <= head.len());
        Self { chunk, first: head.start() + hidden[0], len: head.len() - hidden[0] - hidden[1], lifetime: PhantomData }
    }

    /// # Safety
    /// Its chunk has that brand.
    #[inline]
    pub(in crate::raw) unsafe fn rebranded<'new>(self) -> Run<'a, 'new, M> {
        Run { chunk: self.chunk, first: self.first, len: self.len, lifetime: PhantomData }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub(in crate::raw) fn unbranded(self) -> Run<'a, 'static, M> {
        // SAFETY: that brand stands for no type.
        unsafe { self.rebranded() }
    }

    #[inline]
    pub fn len(self) -> usize {
        self.len
    }

    /// Of the chunk, or zero.
    #[inline]
    pub fn address(self) -> usize {
        self.chunk.addr()
    }

    #[inline]
    pub(in crate::raw) fn first_slot(self) -> usize {
        self.first
    }

    /// Panics as slicing does.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) fn slice(self, range: Range<usize>) -> Self {
        ensure(range.start <= range.end && range.end <= self.len, "a range lies outside its run");
        Self { first: self.first + range.start, len: range.end - range.start, ..self }
    }

    /// Without the `count` elements at `side`, or all of them.
    #[inline]
    pub(crate) fn without(self, side: Side, count: usize) -> Self {
        debug_assert!(count <= self.len);
        let len: usize = self.len.saturating_sub(count);
        Self { first: self.first + side.facing(self.len - len, 0).0, len, ..self }
    }

    /// The first element, if they have the layout of `element`.
    #[inline]
    pub(in crate::raw) fn first(self, element: &ElementType) -> *const u8 {
        self.pointer(element.offset, element.size())
    }

    /// The first element, given where the slots start and how large they are. It is aligned even if there is none.
    #[inline]
    pub(in crate::raw) fn pointer(self, offset: usize, size: usize) -> *const u8 {
        #[cfg(debug_assertions)]
        // SAFETY: a chunk with live elements is live.
        if let Some(head) = unsafe { self.chunk.as_ref() } {
            let (element, _) = head.element.read();
            ensure(element.size() == size && element.offset == offset, "a run is read as another type");
        }
        self.chunk.cast::<u8>().wrapping_add(offset + self.first * size)
    }
}

impl<M: Storage> Clone for Run<'_, '_, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Storage> Copy for Run<'_, '_, M> {}

impl<M: Storage> PartialEq for Run<'_, '_, M> {
    /// Whether they are the very same elements.
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && (self.len == 0 || (self.chunk, self.first) == (other.chunk, other.first))
    }
}
