//! A chunk that nobody else holds: taking elements out, and rearranging them.

use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ops::Range;
use core::ptr::NonNull;
use core::slice;

use super::element::{Branded, ElementType};
use super::head::Head;
use crate::raw::fault::{OrFault, ensure};
use crate::raw::memory::Storage;
use crate::raw::side::Side;

/// It needs no knowledge of the element type, and so can take no elements of another. A [`Unique`](super::Unique) can.
///
/// Each method brings the head up to date before it runs any code of the user's.
pub struct Sole<'a, 't, M: Storage> {
    /// A live chunk with no ledger, which nothing else can reach for `'a`. The one exception is the last call of
    /// `View::offer`: it has just opened a ledger, and `count_in` writes only the bounds.
    head: NonNull<Head<M>>,
    /// The brand's type or a subtype, of which all the chunk's elements are valid values. It is not read from the head,
    /// so that it is a constant where this is inlined into typed code.
    element: &'static ElementType,
    borrow: PhantomData<(&'a mut (), Branded<'t>)>,
}

impl<'t, M: Storage> Sole<'_, 't, M> {
    /// # Safety
    /// The arguments are as the fields say.
    #[inline]
    pub(super) unsafe fn new(head: NonNull<Head<M>>, element: &'static ElementType) -> Self {
        let sole: Self = Self { head, element, borrow: PhantomData };
        debug_assert!(!sole.head().element.has_ledger() && sole.head().element.read().0.has_layout(element));
        sole
    }

    #[inline]
    pub(super) fn raw(&self) -> NonNull<Head<M>> {
        self.head
    }

    #[inline]
    pub(super) fn element(&self) -> &'static ElementType {
        self.element
    }

    /// # Safety
    /// `self.element` is the brand's own type. If not, the result could be given elements that `self` cannot hold.
    #[inline]
    pub(super) unsafe fn reborrow(&mut self) -> Sole<'_, 't, M> {
        Sole { head: self.head, element: self.element, borrow: PhantomData }
    }

    #[inline]
    fn head(&self) -> &Head<M> {
        // SAFETY: it is live, and written only through `&mut self`.
        unsafe { self.head.as_ref() }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.head().len()
    }

    #[inline]
    pub(crate) fn capacity(&self) -> usize {
        self.head().capacity()
    }

    /// The free slots at `side`.
    #[inline]
    pub(crate) fn room(&self, side: Side) -> usize {
        self.head().room(side)
    }

    /// # Safety
    /// The `len` slots from `start`, or from the present start, hold elements that nothing else owns.
    #[inline]
    unsafe fn set_bounds(&mut self, start: Option<usize>, len: usize) {
        debug_assert!(start.unwrap_or(self.head().start()) + len <= self.capacity());
        // SAFETY: only `self` reaches the head.
        let head: &mut Head<M> = unsafe { self.head.as_mut() };
        head.header.weight = len;
        if let Some(start) = start {
            head.header.details.start = start as u32;
        }
    }

    /// The element at `index`, or a free slot next to the elements.
    #[inline]
    fn pointer(&self, index: usize) -> *mut u8 {
        Head::slot(self.head, self.element, self.head().start().wrapping_add(index))
    }

    /// Where values of `self.element` may be written, as the element at `index`.
    #[inline]
    pub(super) fn place_to_write(&self, index: usize) -> *mut u8 {
        // The chunk may record a subtype, whose `Drop` and `Clone` do not suit what is written now.
        // SAFETY: there is no other holder and no ledger, and all the elements are valid values of this type.
        unsafe { self.head().element.set(self.element) };
        self.pointer(index)
    }

    /// The first of the `count` free slots next to the elements at `side`. Panics if there are fewer.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(in crate::raw) fn vacancy(&self, side: Side, count: usize) -> *mut u8 {
        ensure(count <= self.room(side), "no room in the chunk");
        self.place_to_write(side.facing(count.wrapping_neg(), self.len()).0)
    }

    /// # Safety
    /// Values of `self.element` have been written to the slots at `vacancy(side, count)`. Or else they are spare slots, which
    /// every view hides, and which nothing drops until they are claimed.
    #[inline]
    pub(in crate::raw) unsafe fn count_in(&mut self, side: Side, count: usize) {
        // SAFETY: those slots lie next to the elements.
        unsafe { self.set_bounds((side == Side::Front).then(|| self.head().start() - count), self.len() + count) }
    }

    /// Has `fill` write `count` slots at `side`, from the pointer that it is given, and then counts them in.
    ///
    /// # Safety
    /// It writes values of `self.element` to all of them, unless it panics.
    #[inline(always)]
    pub(in crate::raw) unsafe fn write(&mut self, side: Side, count: usize, fill: impl FnOnce(*mut u8)) {
        let (start, len): (usize, usize) = (self.head().start(), self.len());
        fill(self.vacancy(side, count));
        // SAFETY: those slots lie next to the elements.
        unsafe { self.set_bounds((side == Side::Front).then(|| start - count), len + count) }
    }

    /// Adds `count` elements at `side`: clones, or else copies of their bits.
    ///
    /// # Safety
    /// `first` starts as many values of `self.element`, outside this chunk. Without `is_cloned`, they are not used again.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(in crate::raw) unsafe fn add_from(&mut self, side: Side, first: *const u8, count: usize, is_cloned: bool) {
        let element: &ElementType = self.element;
        // SAFETY: either way all the slots are written, or none.
        unsafe {
            self.write(side, count, |slots| match is_cloned {
                true => element.clone_run(first, slots, count),
                false => slots.copy_from_nonoverlapping(first, count * element.size()),
            });
        }
    }

    /// Moves the `count` elements at `end` of `source` to `side`, in their order.
    ///
    /// # Safety
    /// They are values of `self.element`.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) unsafe fn take_from(&mut self, side: Side, count: usize, source: &mut Sole<'_, 't, M>, end: Side) {
        ensure(count <= self.room(side), "no room in the chunk");
        // SAFETY: two sole holders have two chunks, and the source gives the elements up.
        unsafe { self.add_from(side, source.give_up(end, count), count, false) }
    }

    /// Moves all of `source` to `side`. Panics if there is no room, or the two record different types.
    #[inline]
    pub(crate) fn absorb(&mut self, side: Side, source: &mut Sole<'_, 't, M>) {
        ensure(self.element.is_same(source.element), "two chunks hold different types");
        // SAFETY: neither type is vacant, since a transfer shares each chunk that is. So with one id they differ at most in
        // lifetimes, which their code does not depend on.
        unsafe { self.take_from(side, source.len(), source, side) }
    }

    /// Stops accounting for `count` elements at `side`, and returns the first. They leak unless moved or dropped.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    pub(in crate::raw) fn give_up(&mut self, side: Side, count: usize) -> *mut u8 {
        ensure(count <= self.len(), "too few elements in the chunk");
        let first: *mut u8 = self.pointer(side.outermost(count, self.len()).start);
        // SAFETY: the others stay.
        unsafe { self.set_bounds((side == Side::Front).then(|| self.head().start() + count), self.len() - count) };
        first
    }

    /// Takes `count` elements off `side`, and does not drop them.
    #[inline]
    pub(crate) fn forget(&mut self, side: Side, count: usize) {
        self.give_up(side, count);
    }

    /// Drops `count` elements at `side`, starting with the one that is nearest to `from`.
    pub(crate) fn discard(&mut self, side: Side, count: usize, from: Side) {
        // SAFETY: they are elements of this type, and the chunk has given them up.
        unsafe { self.element.drop_run::<M::Orientation>(self.give_up(side, count), count, from) }
    }

    /// The bytes of all the slots.
    ///
    /// # Safety
    /// The caller keeps each element whole, and has the bounds say where they are.
    #[inline]
    unsafe fn bytes(&mut self) -> &mut [MaybeUninit<u8>] {
        let first: *mut u8 = Head::slot(self.head, self.element, 0);
        // SAFETY: only `self` reaches the slots.
        unsafe { slice::from_raw_parts_mut(first.cast(), self.capacity() * self.element.size()) }
    }

    /// Where the elements of `range` lie in [`bytes`](Self::bytes).
    #[inline]
    fn bytes_of(&self, range: Range<usize>) -> Range<usize> {
        ensure(range.start <= range.end && range.end <= self.len(), "a range lies outside its chunk");
        let (start, size): (usize, usize) = (self.head().start(), self.element.size());
        (start + range.start) * size..(start + range.end) * size
    }

    /// Moves the elements so that `room` slots are free at `side`.
    pub(crate) fn shift(&mut self, side: Side, room: usize) {
        let other: usize = (self.capacity() - self.len()).checked_sub(room).or_fault("no more room than there is");
        let (start, all): (usize, Range<usize>) = (side.facing(room, other).0, self.bytes_of(0..self.len()));
        let to: usize = start * self.element.size();
        // SAFETY: all the elements move together, to `start`.
        unsafe {
            let bytes: &mut [MaybeUninit<u8>] = self.bytes();
            // With this, the copy needs no messages of its own, which take flash.
            ensure(all.start <= all.end && all.end <= bytes.len() && to <= bytes.len() - all.len(), "no room");
            bytes.copy_within(all, to);
            self.set_bounds(Some(start), self.len());
        }
    }

    /// Moves the first `count` elements of `range` to its back.
    pub(crate) fn rotate(&mut self, range: Range<usize>, count: usize) {
        ensure(count <= range.len(), "a range lies outside its chunk");
        let (range, size): (Range<usize>, usize) = (self.bytes_of(range), self.element.size());
        // SAFETY: whole elements change places.
        let bytes: &mut [MaybeUninit<u8>] = unsafe { self.bytes() };
        bytes[range].rotate_left(count * size);
    }
}
