//! Writing to a block that nobody else holds.

use core::marker::PhantomData;
use core::ptr::NonNull;

use super::block::Head;
use super::owner::Header;
use super::{Block, ElementType, Run, Storage};
use crate::side::Side;

/// Invariant: `head` is a live block with no ledger, which nothing else can reach for `'a`. Its elements, and those of
/// any run or block that a method is given, are of the type `element`.
///
/// Each method brings the head up to date before it runs any code of the user's.
pub struct Unique<'a, M: Storage> {
    head: NonNull<Head<M>>,
    /// Not read from the head, so that it is a constant where this is inlined into typed code.
    element: &'static ElementType,
    block: PhantomData<&'a mut Block<M>>,
}

impl<'a, M: Storage> Unique<'a, M> {
    /// Only for the sole holder of `block`.
    #[inline]
    pub(super) fn new(block: &'a mut Block<M>, element: &'static ElementType) -> Self {
        let mut unique: Self = Self { head: block.head(), element, block: PhantomData };
        // The block may have been made for a subtype, whose `Drop` and `Clone` do not suit what is written now.
        if element.needs_drop() {
            unique.head_mut().element = element;
        }
        unique
    }

    #[inline]
    fn header(&self) -> &Header<M> {
        // SAFETY: the head is live, and only `self` writes to it.
        &unsafe { self.head.as_ref() }.header
    }

    #[inline]
    fn head_mut(&mut self) -> &mut Head<M> {
        // SAFETY: the head is live, and only `self` reaches it.
        unsafe { self.head.as_mut() }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.header().weight
    }

    #[inline]
    pub(crate) fn capacity(&self) -> usize {
        self.header().form[1] as usize
    }

    #[inline]
    fn start(&self) -> usize {
        self.header().form[0] as usize
    }

    #[inline]
    fn slot(&self, position: usize) -> *mut u8 {
        self.head.as_ptr().cast::<u8>().wrapping_add(self.element.offset + position * self.element.size)
    }

    /// The first element.
    #[inline]
    pub(crate) fn first(&self) -> *mut u8 {
        self.slot(self.start())
    }

    /// The free slots at `side`.
    #[inline]
    pub(crate) fn room(&self, side: Side) -> usize {
        match side {
            Side::Front => self.start(),
            Side::Back => self.capacity() - self.start() - self.len(),
        }
    }

    /// The first of the `count` free slots next to the elements at `side`.
    #[inline]
    pub(crate) fn vacancy(&self, side: Side, count: usize) -> *mut u8 {
        assert!(count <= self.room(side), "no room in the chunk");
        self.slot(if side == Side::Front { self.start() - count } else { self.start() + self.len() })
    }

    /// # Safety
    /// The slots at `vacancy(side, count)` have been written.
    #[inline]
    pub(crate) unsafe fn claim(&mut self, side: Side, count: usize) {
        let header: &mut Header<M> = &mut self.head_mut().header;
        header.weight += count;
        if side == Side::Front {
            header.form[0] -= count as u32;
        }
    }

    /// Stops accounting for `count` elements at `side`, and returns the first. They leak unless moved or dropped.
    #[inline]
    pub(crate) fn give_up(&mut self, side: Side, count: usize) -> *mut u8 {
        assert!(count <= self.len(), "too few elements in the chunk");
        let first: *mut u8 = self.slot(self.start() + side.outermost(count, self.len()).start);
        let header: &mut Header<M> = &mut self.head_mut().header;
        header.weight -= count;
        if side == Side::Front {
            header.form[0] += count as u32;
        }
        first
    }

    /// Drops `count` elements at `side`, as the type that the block was last written as.
    pub(crate) fn discard(&mut self, side: Side, count: usize) {
        let first: *mut u8 = self.give_up(side, count);
        if let Some(drop) = self.element.drop {
            // SAFETY: they are elements of this type, and the block has given them up.
            unsafe { drop(first, count) }
        }
    }

    /// Adds at `side` the `count` nearest elements of `source`, the block that lies on that side.
    #[inline]
    pub(crate) fn take_from(&mut self, side: Side, count: usize, source: &mut Unique<'_, M>) {
        self.take_end(side, count, source, side.opposite());
    }

    /// Adds at `side` the `count` elements at `end` of `source`, in their order.
    #[inline]
    pub(crate) fn take_end(&mut self, side: Side, count: usize, source: &mut Unique<'_, M>, end: Side) {
        assert!(count <= self.room(side), "no room in the chunk");
        // SAFETY: two `Unique`s are two blocks, and the source gives the elements up.
        unsafe { self.extend_bitwise(side, source.give_up(end, count), count) }
    }

    /// # Safety
    /// `first` starts `count` elements outside this block. Only one of the two copies is used or dropped from now on.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(super) unsafe fn extend_bitwise(&mut self, side: Side, first: *const u8, count: usize) {
        // SAFETY: `vacancy` checks the room, and the slots are claimed once written.
        unsafe {
            self.vacancy(side, count).copy_from_nonoverlapping(first, count * self.element.size);
            self.claim(side, count);
        }
    }

    /// Adds clones of all of `run`, in their order, or none if a clone panics.
    #[inline]
    pub(crate) fn extend_cloned(&mut self, side: Side, run: Run<'_, M>) {
        // SAFETY: a run is live elements.
        unsafe { self.extend_cloned_from(side, run.pointer(self.element.offset, self.element.size), run.len()) }
    }

    /// # Safety
    /// `first` starts `count` elements of this type.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(crate) unsafe fn extend_cloned_from(&mut self, side: Side, first: *const u8, count: usize) {
        // SAFETY: `vacancy` checks the room, and the slots are claimed once all are written.
        unsafe {
            (self.element.clone)(first, self.vacancy(side, count), count);
            self.claim(side, count);
        }
    }

    /// Moves the elements so that all the room is at `side`.
    #[inline]
    pub(crate) fn shift(&mut self, side: Side) {
        let start: usize = if side == Side::Front { self.capacity() - self.len() } else { 0 };
        // SAFETY: both ranges are within the capacity, and the head follows the elements.
        unsafe { self.slot(start).copy_from(self.first(), self.len() * self.element.size) };
        self.head_mut().header.form[0] = start as u32;
    }
}
