//! Writing to a chunk that has one owner.

use core::marker::PhantomData;
use core::{mem, ptr, slice};

use super::{Chunk, Head, slot};
use crate::policy::Policy;
use crate::side::Side;

/// Invariant: `head` is a live chunk of `T` that nothing else can reach for `'a`.
///
/// Each method brings the head up to date before it runs any code of the user's.
pub struct Unique<'a, T, M: Policy> {
    head: *mut Head<M>,
    chunk: PhantomData<&'a mut Chunk<T, M>>,
}

/// Elements that no chunk accounts for yet. They are dropped if a later `clone` panics.
struct Unclaimed<T> {
    first: *mut T,
    count: usize,
}

impl<T> Drop for Unclaimed<T> {
    fn drop(&mut self) {
        // SAFETY: these slots were written, and nothing else drops them.
        unsafe { ptr::drop_in_place(ptr::slice_from_raw_parts_mut(self.first, self.count)) }
    }
}

/// Elements next to those of `chunk`, which it claims when this is dropped.
struct Written<'a, 'chunk, T, M: Policy> {
    chunk: &'a mut Unique<'chunk, T, M>,
    side: Side,
    count: usize,
    tally: &'a mut usize,
}

impl<T, M: Policy> Drop for Written<'_, '_, T, M> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `fill` counts a slot only once it is written.
        unsafe { self.chunk.claim(self.side, self.count) };
        *self.tally += self.count;
    }
}

impl<'a, T, M: Policy> Unique<'a, T, M> {
    /// # Safety
    /// `chunk` is the only owner.
    #[inline]
    pub(super) unsafe fn new(chunk: &'a mut Chunk<T, M>) -> Self {
        // The chunk may have been made for a subtype of `T`, whose `Drop` does not suit what is written now.
        if mem::needs_drop::<T>() {
            // SAFETY: this is the only owner, and every element is a valid `T`.
            unsafe { (*chunk.head()).header.kind = Chunk::<T, M>::KIND };
        }
        Self { head: chunk.head(), chunk: PhantomData }
    }

    #[inline]
    fn head(&self) -> &Head<M> {
        // SAFETY: the head is live, and only `self` writes to it.
        unsafe { &*self.head }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.head().header.weight
    }

    #[inline]
    pub fn capacity(&self) -> usize {
        self.head().capacity as usize
    }

    #[inline]
    fn start(&self) -> usize {
        self.head().start as usize
    }

    /// The free slots at `side`.
    #[inline]
    pub fn room(&self, side: Side) -> usize {
        match side {
            Side::Front => self.start(),
            Side::Back => self.capacity() - self.start() - self.len(),
        }
    }

    /// The first of the `count` free slots next to the elements at `side`.
    #[inline]
    fn vacancy(&self, side: Side, count: usize) -> *mut T {
        assert!(count <= self.room(side), "no room in the chunk");
        let position = if side == Side::Front { self.start() - count } else { self.start() + self.len() };
        // SAFETY: the room was checked, so the position is within the capacity.
        unsafe { slot(self.head, position) }
    }

    /// # Safety
    /// The slots at `vacancy(side, count)` have been written.
    #[inline]
    unsafe fn claim(&mut self, side: Side, count: usize) {
        // SAFETY: only `self` reaches the head. `count` is within the room, so it fits a `u32`.
        unsafe {
            (*self.head).header.weight += count;
            if side == Side::Front {
                (*self.head).start -= count as u32;
            }
        }
    }

    /// Stops accounting for `count` elements at `side`, and returns the first. They leak unless moved or dropped.
    #[inline]
    fn give_up(&mut self, side: Side, count: usize) -> *mut T {
        assert!(count <= self.len(), "too few elements in the chunk");
        let position = self.start() + side.outermost(count, self.len()).start;
        // SAFETY: only `self` reaches the head, and the range of initialised slots only shrinks.
        unsafe {
            (*self.head).header.weight -= count;
            if side == Side::Front {
                (*self.head).start += count as u32;
            }
            slot(self.head, position)
        }
    }

    /// Panics if there is no room at `side`.
    #[inline]
    pub fn push(&mut self, side: Side, element: T) {
        // SAFETY: the slot is free, and is claimed once written.
        unsafe {
            self.vacancy(side, 1).write(element);
            self.claim(side, 1);
        }
    }

    #[inline]
    pub fn pop(&mut self, side: Side) -> Option<T> {
        // SAFETY: the element is initialised, and the chunk has given it up.
        (self.len() > 0).then(|| unsafe { self.give_up(side, 1).read() })
    }

    /// Pushes from `elements` until they end, the room does, or `tally` reaches `usize::MAX`.
    /// Counts them in `tally`, even if the iterator panics. Returns whether it may have more.
    #[inline]
    pub fn fill(&mut self, side: Side, elements: &mut impl Iterator<Item = T>, tally: &mut usize) -> bool {
        let room = self.room(side).min(usize::MAX - *tally);
        let first = self.vacancy(side, room);
        let mut written = Written { chunk: self, side, count: 0, tally };
        while written.count < room {
            let Some(element) = elements.next() else { return false };
            let position = if side == Side::Front { room - 1 - written.count } else { written.count };
            // SAFETY: `vacancy` checked `room` slots, and they are written from the elements outwards.
            unsafe { first.add(position).write(element) };
            written.count += 1;
        }
        true
    }

    /// Drops `count` elements at `side`.
    pub fn discard(&mut self, side: Side, count: usize) {
        drop(Unclaimed { first: self.give_up(side, count), count });
    }

    /// Adds at `side` the `count` nearest elements of `source`, the chunk that lies on that side.
    #[inline]
    pub fn take_from(&mut self, side: Side, count: usize, source: &mut Unique<'_, T, M>) {
        let target = self.vacancy(side, count);
        // SAFETY: two `Unique`s are two chunks. The source gives the elements up, and the target is free.
        unsafe {
            ptr::copy_nonoverlapping(source.give_up(side.opposite(), count), target, count);
            self.claim(side, count);
        }
    }

    /// Moves the elements so that all the room is at `side`.
    #[inline]
    pub fn shift(&mut self, side: Side) {
        let start = if side == Side::Front { self.capacity() - self.len() } else { 0 };
        // SAFETY: both ranges are within the capacity, and the head follows the elements.
        unsafe {
            ptr::copy(slot::<T, M>(self.head, self.start()), slot(self.head, start), self.len());
            (*self.head).start = start as u32;
        }
    }

    /// Panics if the chunk is full, or `index` is past its length.
    pub fn insert(&mut self, index: usize, element: T) {
        if self.room(Side::Back) == 0 {
            self.shift(Side::Back);
        }
        assert!(index <= self.len(), "index past the chunk");
        let (end, moved) = (self.vacancy(Side::Back, 1), self.len() - index);
        // SAFETY: the last `moved` elements go up into the free slot, and the gap is filled before the claim.
        unsafe {
            let gap = end.sub(moved);
            ptr::copy(gap, gap.add(1), moved);
            gap.write(element);
            self.claim(Side::Back, 1);
        }
    }

    /// Panics if `index` is not that of an element.
    pub fn remove(&mut self, index: usize) -> T {
        assert!(index < self.len(), "index past the chunk");
        let moved = self.len() - index - 1;
        // SAFETY: the element is read once, and those after it close the gap, which frees the slot given up.
        unsafe {
            let gap = self.give_up(Side::Back, 1).sub(moved);
            let element = gap.read();
            ptr::copy(gap.add(1), gap, moved);
            element
        }
    }

    #[inline]
    pub fn into_slice(self) -> &'a mut [T] {
        // SAFETY: these slots are initialised, and nothing else reaches them for `'a`.
        unsafe { slice::from_raw_parts_mut(slot(self.head, self.start()), self.len()) }
    }
}

impl<T: Clone, M: Policy> Unique<'_, T, M> {
    /// Adds clones of all `elements`, in their order, or none if a clone panics.
    #[inline]
    pub fn extend_cloned(&mut self, side: Side, elements: &[T]) {
        let mut written = Unclaimed { first: self.vacancy(side, elements.len()), count: 0 };
        for element in elements {
            // SAFETY: `vacancy` checked that there is a free slot for each.
            unsafe { written.first.add(written.count).write(element.clone()) };
            written.count += 1;
        }
        mem::forget(written);
        // SAFETY: all were written.
        unsafe { self.claim(side, elements.len()) };
    }
}
