//! Writing elements to a block.

use core::marker::PhantomData;
use core::{ptr, slice};

use crate::memory::{Storage, Unique};
use crate::side::Side;

/// Invariant: the block holds `T`. Only this floor makes one, from the blocks of a `Typed<T, ..>`.
pub(super) struct Chunk<'a, 'block, T, M: Storage>(&'a mut Unique<'block, M>, PhantomData<fn(T) -> T>);

/// Elements next to those of `block`, which it claims when this is dropped.
struct Written<'a, 'block, M: Storage> {
    block: &'a mut Unique<'block, M>,
    side: Side,
    count: usize,
    tally: &'a mut usize,
}

impl<M: Storage> Drop for Written<'_, '_, M> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `fill` counts a slot only once it is written.
        unsafe { self.block.claim(self.side, self.count) };
        *self.tally += self.count;
    }
}

impl<'a, 'block, T, M: Storage> Chunk<'a, 'block, T, M> {
    #[inline]
    pub fn of(block: &'a mut Unique<'block, M>) -> Self {
        Self(block, PhantomData)
    }

    /// Panics if there is no room at `side`.
    #[inline]
    pub fn push(self, side: Side, element: T) {
        // SAFETY: the slot is free, and is claimed once written.
        unsafe {
            self.0.vacancy(side, 1).cast::<T>().write(element);
            self.0.claim(side, 1);
        }
    }

    /// Panics if the chunk is empty.
    #[inline]
    pub fn pop(self, side: Side) -> T {
        // SAFETY: it is an element, and the block has given it up.
        unsafe { self.0.give_up(side, 1).cast::<T>().read() }
    }

    /// Adds clones of all `elements`, in their order, or none if a clone panics.
    #[inline]
    pub fn extend_cloned(self, side: Side, elements: &[T]) {
        // SAFETY: they are of the block's type.
        unsafe { self.0.extend_cloned_from(side, elements.as_ptr().cast(), elements.len()) }
    }

    /// Pushes from `elements` until they end, the room does, or `tally` reaches `usize::MAX`.
    /// Counts them in `tally`, even if the iterator panics. Returns whether it may have more.
    #[inline]
    pub fn fill(self, side: Side, elements: &mut impl Iterator<Item = T>, tally: &mut usize) -> bool {
        let room: usize = self.0.room(side).min(usize::MAX - *tally);
        let first: *mut T = self.0.vacancy(side, room).cast();
        let mut written: Written<'_, '_, M> = Written { block: self.0, side, count: 0, tally };
        while written.count < room {
            let Some(element) = elements.next() else { return false };
            let position: usize = if side == Side::Front { room - 1 - written.count } else { written.count };
            // SAFETY: `vacancy` checked `room` slots, and they are written from the elements outwards.
            unsafe { first.add(position).write(element) };
            written.count += 1;
        }
        true
    }

    /// Panics if the chunk is full, or `index` is past its length.
    pub fn insert(self, index: usize, element: T) {
        if self.0.room(Side::Back) == 0 {
            self.0.shift(Side::Back);
        }
        let moved: usize = self.0.len().checked_sub(index).expect("an index within the chunk");
        // SAFETY: the last `moved` elements go up into the free slot, and the gap is filled before the claim.
        unsafe {
            let gap: *mut T = self.0.vacancy(Side::Back, 1).cast::<T>().sub(moved);
            ptr::copy(gap, gap.add(1), moved);
            gap.write(element);
            self.0.claim(Side::Back, 1);
        }
    }

    /// Panics if `index` is not that of an element.
    pub fn remove(self, index: usize) -> T {
        let moved: usize = self.0.len().checked_sub(index + 1).expect("an index within the chunk");
        // SAFETY: the element is read once, and those after it close the gap, which frees the slot given up.
        unsafe {
            let gap: *mut T = self.0.give_up(Side::Back, 1).cast::<T>().sub(moved);
            let element: T = gap.read();
            ptr::copy(gap.add(1), gap, moved);
            element
        }
    }

    #[inline]
    pub fn elements(block: Unique<'block, M>) -> &'block mut [T] {
        // SAFETY: these slots hold `T`, and nothing else reaches them for as long as the `Unique` would have lasted.
        unsafe { slice::from_raw_parts_mut(block.first().cast(), block.len()) }
    }
}
